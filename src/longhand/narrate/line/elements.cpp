// The order of a line element's steps, and the short forms for elements that bring nothing new.

#include "longhand/exact/closed_forms.hpp"
#include "longhand/narrate/line/parts.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// The matrix entries that may be printed for the elements that are not worked: some four pages of them.
constexpr int short_form_budget = 480;

bool have_same(const Narrator& n, Step step, int a, int b) {
    if (!n.has({step, a}) || !n.has({step, b})) {
        return n.has({step, a}) == n.has({step, b});
    }
    if (n.uses_symbols()) { // Two letters may well have been given the same value.
        const Formulas* own = n.exact->of(Id{step, a});
        const Formulas* other = n.exact->of(Id{step, b});
        if (own != nullptr && other != nullptr) {
            return *own == *other;
        }
    }
    const Matrix& first = n.solved.trace[{step, a}];
    const Matrix& second = n.solved.trace[{step, b}];
    return first.size() == second.size() &&
           (Matrix(first - second).cwiseAbs().array() <= 1e-9 * first.cwiseAbs().array() + 1e-14 * largest(first))
               .all();
}

/// The first recorded element before `e` that agrees with it in all these steps.
std::optional<int> earlier_twin(const Narrator& n, int e, const std::vector<Step>& steps) {
    for (const int other : recorded_lines(n)) {
        if (other < e && std::ranges::all_of(steps, [&](Step step) { return have_same(n, step, other, e); })) {
            return other;
        }
    }
    return {};
}

/// Such a load may be zero at the given values, as w₁ − w₂ is.
bool has_load_in_letters(const Narrator& n, const Id& id) {
    return n.uses_symbols() && std::ranges::any_of(n.amounts(id), [](const auto& row) { return !vanishes(row[0]); });
}

bool has_nodal_loads(const Narrator& n, int e) {
    return std::ranges::any_of(
        std::array{Step::e_f, Step::e_f_body, Step::e_f_point, Step::e_f_thermal}, [&](Step step) {
            return n.has({step, e}) && (largest(n.solved.trace[{step, e}]) > 0 || has_load_in_letters(n, {step, e}));
        });
}

/// Whether some formula that reaches the element depends on the position.
bool has_varying_data(const Narrator& n, const LineData& line) {
    const auto any = [&](const auto& tables, const auto& varies) {
        return std::ranges::any_of(tables, [&](const auto& table) { return reaches(table, line.e) && varies(table); });
    };
    const Problem& p = n.problem;
    return line.material.has_formula() || any(p.distributed_loads, [](const auto& q) { return q.varies(); }) ||
           any(p.body_loads, [](const auto& b) { return b.value.varies(); }) ||
           any(p.temperatures, [](const auto& t) { return !t.change.is_constant(); }) || any(p.fins, [](const Fin& f) {
               return !f.h.is_constant() || !f.perimeter.is_constant() || !f.ambient.is_constant();
           });
}

void tell_position_along(const Narrator& n, const LineData& line) {
    std::vector<std::string> coordinates;
    for (int axis = 0; axis < (line.is_in_plane ? 2 : 1); ++axis) {
        const PolynomialInS p({line.start()[axis], line.direction()[axis]});
        coordinates.push_back(fill_in("$# = #$", axis == 0 ? "x" : "y", join(terms_in_s(n, line, p), " ")));
    }
    if (has_varying_data(n, line) && !has_blank_between(n, line.e, Step::e_xy, Step::e_T)) {
        n.why(fill_in("At the distance $#$ from its first node, #.", line.s, listed(coordinates)));
    }
}

void check_line_matrix(const Narrator& n, const LineData& line) {
    const Matrix K = n.solved.trace[line.id(line.is_heat ? Step::e_K_conduction : Step::e_K)];
    const int per_node = n.problem.dofs.per_node();
    const Index motions = n.physics.rigid_motions(Point::Zero()).cols();
    Matrix rigid(K.rows(), motions);
    for (int i = 0; i < line.node_count(); ++i) {
        rigid.middleRows(i * per_node, per_node) = n.physics.rigid_motions(line.map.nodes[i] * line.map.direction);
    }
    const Matrix forces = K * rigid;
    const bool holds = largest(K - Matrix(K.transpose())) <= 1e-9 * largest(K) &&
                       largest(forces) <= 1e-9 * largest(K) * largest(rigid);
    n.check(holds,
            line.is_heat ? "The conduction matrix is symmetric, and each of its rows adds up to zero: where $u$ "
                           "is the same everywhere, no heat is conducted."
            : per_node == 1
                ? "The matrix is symmetric, and each of its rows adds up to zero: moving all its nodes "
                  "alike takes no force."
                : "The matrix is symmetric, and gives no forces for a shift or a small turn of the whole member.");
}

/// The matrix of an element, or the name of an earlier one that has the same.
void tell_line_stiffness(const Narrator& n, const LineData& line, bool explained) {
    using enum Step;
    const int e = line.e;
    const bool may_refer = !explained && !has_blank_between(n, e, e_xy, e_K) &&
                           std::ranges::count(n.style.traced, e) == 0 && !introduces(n, e, LineTopic::turned) &&
                           !introduces(n, e, LineTopic::loaded_end);
    const std::optional<int> twin =
        may_refer ? earlier_twin(n, e, {e_length, e_K, e_K_local, e_K_rigid, e_K_conduction}) : std::nullopt;
    if (twin) {
        n.say(fill_in("Its matrix# has the same entries as that of element #, for its own unknowns $#$.",
                      id_in_brackets(n, line.id(e_K)), *twin + 1, join(n.labelled(line.id(e_K)).row_labels, ", ")));
        return;
    }
    const std::optional<int> local_twin =
        may_refer && !line.is_aligned && n.physics.bends ? earlier_twin(n, e, {e_K_local, e_K_rigid}) : std::nullopt;
    if (local_twin) {
        n.say(fill_in("In its own axes, its matrix# is that of element #.", id_in_brackets(n, line.id(e_K_local)),
                      *local_twin + 1));
    } else {
        tell_local_matrix(n, e, explained);
        tell_hinge(n, e, explained || introduces(n, e, LineTopic::hinge));
    }
    tell_rotation(n, e, explained);
    if (explained) {
        check_line_matrix(n, line);
    }
}

Table table_of_lines(const Narrator& n, const std::vector<int>& elements) {
    struct Column {
        Step step;
        Index row;
        std::string symbol;
    };
    std::vector<Column> columns{{Step::e_length, 0, "L"},
                                {Step::e_cs, 0, "C"},
                                {Step::e_cs, 1, "S"},
                                {Step::e_axial_stiffness, 0, "EA/L"},
                                {Step::e_bending_stiffness, 0, "EI/L^3"},
                                {Step::e_conductance, 0, "kA/L"}};
    std::erase_if(columns, [&](const Column& column) {
        return (column.step == Step::e_cs && n.physics.body != Body::framework) ||
               std::ranges::none_of(elements, [&](int e) {
                   return n.has({column.step, e});
               });
    });
    if (std::ranges::any_of(elements, [&](int e) { return LineData(n, e).is_spring; })) {
        std::ranges::find(columns, Step::e_axial_stiffness, &Column::step)->symbol = R"(k \text{ or } EA/L)";
    }
    Table table{{"element", "nodes"}, {}, "ll"};
    for (const Column& column : columns) {
        table.header.push_back(n.column(column.symbol, column.step));
    }
    table.header.emplace_back("matrix");
    for (const int e : elements) {
        std::vector<Prose> row{fill_in("`e#`", e + 1), node_list(n, e)};
        for (const Column& column : columns) {
            row.push_back(n.has({column.step, e}) ? math(n.entry({column.step, e}, column.row)) : "");
        }
        row.push_back(fill_in("$@K^{(#)}$", earlier_twin(n, e, {Step::e_K}).value_or(e) + 1));
        table.rows.push_back(row);
    }
    return table;
}

void tell_other_lines(const Narrator& n, const std::vector<int>& elements) {
    n.heading(2, "The other elements");
    n.say(fill_in(R"(The same steps give the numbers below; # shows them all for one element. Where two elements have
                  the same matrix, the last column names the first of them.)",
                  n.tracer(elements.front())));
    n.table(table_of_lines(n, elements));
    int budget = short_form_budget;
    bool is_complete = true;
    for (const Step step : {Step::e_K, Step::e_f}) {
        for (const int e : elements) {
            if (step == Step::e_K ? earlier_twin(n, e, {step}).has_value() : !has_nodal_loads(n, e)) {
                continue;
            }
            budget -= std::max(8, static_cast<int>(n.solved.trace[{step, e}].size()));
            is_complete = budget >= 0;
            if (is_complete) {
                n.result({step, e}, LineData(n, e).global(step == Step::e_K ? "@K" : "@f"));
            }
        }
    }
    if (!is_complete) {
        n.say(fill_in("The rest are left out to save room; # prints any of them.", n.viewer()));
    }
}

} // namespace

void tell_line_element(const Narrator& n, int e, bool explained) {
    const LineData line(n, e);
    tell_line_geometry(n, e, explained);
    tell_position_along(n, line);
    tell_line_stiffness(n, line, explained);
    if (has_nodal_loads(n, e)) {
        n.heading(3, "Loads");
    } else if (explained && !line.is_spring && n.problem.has_loads() &&
               !has_blank_between(n, e, Step::edge_f, Step::e_f)) {
        n.why(fill_in(R"(Nothing acts between this element's nodes, so $# = \mathbf{0}$#. Loads at the nodes are
                      added in the assembly.)",
                      line.global("@f"), id_in_brackets(n, line.id(Step::e_f))));
    }
    if (has_nodal_loads(n, e) || has_blank_between(n, e, Step::edge_f, Step::e_f)) {
        tell_line_loads(n, e, explained);
    }
}

std::vector<int> line_elements_in_full(const Narrator& n) { return lines_in_full(n, Step::e_xy, Step::e_f); }

void tell_line_elements(const Narrator& n) {
    const std::vector<int> in_full = line_elements_in_full(n);
    for (const int e : in_full) {
        n.heading(2, fill_in("Element #", e + 1), fill_in("e#", e + 1));
        tell_line_element(n, e, e == in_full.front());
    }
    std::vector<int> others = recorded_lines(n);
    std::erase_if(others, [&](int e) { return std::ranges::binary_search(in_full, e); });
    if (!others.empty()) {
        tell_other_lines(n, others);
    }
}

} // namespace longhand
