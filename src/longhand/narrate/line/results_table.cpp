// The results of all the line elements together.

#include "longhand/narrate/line/parts.hpp"

#include <algorithm>

namespace longhand {

Table line_results_table(const Narrator& n) {
    const std::vector<int> elements = recorded_lines(n);
    std::vector<std::pair<Step, std::string>> columns{{Step::e_strain, R"(\varepsilon)"},
                                                      {Step::e_stress, R"(\sigma)"},
                                                      {Step::e_axial, "N"},
                                                      {Step::e_grad, "du/dx"},
                                                      {Step::e_flux, "q_x"}};
    std::erase_if(columns, [&](const auto& column) {
        return n.physics.bends || std::ranges::none_of(elements, [&](int e) { return n.has({column.first, e}); });
    });
    Table table{{"element", "nodes"}, {}, "ll"};
    for (const auto& [step, symbol] : columns) {
        table.header.push_back(n.column(symbol, step));
    }
    const int per_node = n.problem.dofs.per_node();
    const int forces = n.physics.bends ? 2 * per_node : 0;
    for (int i = 0; i < forces; ++i) {
        constexpr std::array symbols{"F_{x'i}", "F_{y'i}", "M_i", "F_{x'j}", "F_{y'j}", "M_j"};
        table.header[1] = "nodes $i, j$";
        table.header.push_back(
            n.column(symbols[i / per_node * 3 + i % per_node + 3 - per_node], Step::e_end_forces, i % per_node));
    }
    const bool has_state = n.physics.stretches && !n.physics.bends;
    if (has_state) {
        table.alignment += std::string(columns.size(), 'r') + "l";
        table.header.emplace_back("state");
    }
    for (const int e : elements) {
        std::vector<Prose> row{fill_in("`e#`", e + 1), node_list(n, e)};
        for (const auto& [step, symbol] : columns) {
            row.push_back(n.has({step, e}) ? math(n.entry({step, e})) : "");
        }
        for (int i = 0; i < forces; ++i) {
            row.push_back(math(repeats_blank_axial(n, e, i) ? empty_box : n.entry({Step::e_end_forces, e}, i)));
        }
        if (has_state) {
            row.push_back(axial_state(n, e));
        }
        table.rows.push_back(row);
    }
    return table;
}

void tell_line_results(const Narrator& n) {
    const std::vector<int> all = recorded_lines(n);
    std::vector<int> worked =
        n.style.page.detail == Detail::answers ? all : lines_in_full(n, Step::e_d, Step::e_nodal_flux);
    if (!n.is_full()) {
        std::erase_if(worked, [&](int e) { return !has_blank_between(n, e, Step::e_d, Step::e_nodal_flux); });
    }
    for (const int e : worked) {
        n.heading(2, fill_in("In element #", e + 1));
        tell_line_result(n, e, e == worked.front());
    }
    if (all.size() > 1 || worked.empty()) {
        if (!worked.empty()) {
            n.heading(2, is_small(n.problem) ? "All the elements" : "The traced elements");
        }
        n.say(n.physics.bends ? "The end forces, in each element's own axes and with moments counter-clockwise:"
                              : "The results at the middle of each element:");
        n.table(line_results_table(n));
    }
    if (const std::optional<int> node = n.is_full() ? joint_to_check(n) : std::nullopt) {
        n.heading(2, fill_in(n.physics.stretches || n.physics.bends ? "Equilibrium of node #" : "The balance at node #",
                             n.mesh.tag(*node)));
        tell_joint(n, *node);
    }
}

} // namespace longhand
