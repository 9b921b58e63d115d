// The results of all the line elements together.

#include "longhand/narrate/line/results.hpp"

#include <algorithm>

namespace longhand {

namespace {

/// A frame's closed forms are long, so each end of a member has a row of its own.
bool has_row_for_each_end(const Narrator& n) { return n.uses_symbols() && n.physics.stretches; }

Table end_forces_table(const Narrator& n) {
    const int per_node = n.problem.dofs.per_node();
    const int forces = has_row_for_each_end(n) ? per_node : 2 * per_node;
    Table table{{"element", forces == per_node ? "node $i$" : "nodes $i, j$"}, {}, "ll"};
    for (int i = 0; i < forces; ++i) {
        constexpr std::array symbols{"F_{x'i}", "F_{y'i}", "M_i", "F_{x'j}", "F_{y'j}", "M_j"};
        table.header.push_back(
            n.column(symbols[i / per_node * 3 + i % per_node + 3 - per_node], Step::e_end_forces, i % per_node));
    }
    std::vector<std::vector<ResultCell>> rows;
    for (const int e : recorded_lines(n)) {
        for (int i = 0; i < 2 * per_node; ++i) {
            if (i % forces == 0) {
                const int node = n.mesh.ends_of(e)[i / per_node];
                rows.push_back({{i == 0 ? fill_in("`e#`", e + 1) : ""},
                                {forces == per_node ? std::to_string(n.mesh.tag(node)) : node_list(n, e)}});
            }
            rows.back().push_back(repeats_blank_axial(n, e, i) ? ResultCell{math(empty_box)}
                                                               : result_cell(n, {Step::e_end_forces, e}, i));
        }
    }
    return fitted_table(table, rows);
}

Table middle_results_table(const Narrator& n) {
    const std::vector<int> elements = recorded_lines(n);
    std::vector<std::pair<Step, std::string>> columns{{Step::e_strain, R"(\varepsilon)"},
                                                      {Step::e_stress, R"(\sigma)"},
                                                      {Step::e_axial, "N"},
                                                      {Step::e_grad, "du/dx"},
                                                      {Step::e_flux, "q_x"}};
    std::erase_if(columns, [&](const auto& column) {
        return std::ranges::none_of(elements, [&](int e) { return n.has({column.first, e}); });
    });
    Table table{{"element", "nodes"}, {}, "ll"};
    for (const auto& [step, symbol] : columns) {
        table.header.push_back(n.column(symbol, step));
    }
    if (n.physics.stretches) {
        const bool is_general = std::ranges::all_of(elements, [&](int e) {
            return keeps_its_sign(n, n.amount({Step::e_axial, e}));
        });
        table.alignment += std::string(columns.size(), 'r') + "l";
        table.header.emplace_back(is_general ? "state" : "at the given values");
    }
    std::vector<std::vector<ResultCell>> rows;
    for (const int e : elements) {
        rows.push_back({{fill_in("`e#`", e + 1)}, {node_list(n, e)}});
        for (const auto& [step, symbol] : columns) {
            rows.back().push_back(n.has({step, e}) ? result_cell(n, {step, e}) : ResultCell());
        }
        if (n.physics.stretches) {
            rows.back().push_back({axial_state(n, e)});
        }
    }
    return fitted_table(table, rows);
}

} // namespace

Table line_results_table(const Narrator& n) { return n.physics.bends ? end_forces_table(n) : middle_results_table(n); }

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
