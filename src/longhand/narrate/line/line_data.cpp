#include "longhand/narrate/line/line_data.hpp"

#include "longhand/document/repeats.hpp"
#include "longhand/physics/line/formulas.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// Up to so many elements, each is worked.
constexpr int most_lines_in_full = 8;

bool needs_topic(const Narrator& n, int e, LineTopic topic) {
    const LineData line(n, e);
    const auto has = [&](Step step, int part = -1) { return n.has({step, e, part}); };
    const auto reaches_it = [&](const auto& load) { return reaches(load, e); };
    switch (topic) {
    case LineTopic::spring: return line.is_spring;
    case LineTopic::two_nodes: return !line.is_spring && line.node_count() == 2 && line.bends == n.physics.bends;
    case LineTopic::three_nodes: return line.node_count() == 3;
    case LineTopic::off_centre: return !line.map.is_even();
    case LineTopic::pin_ended: return n.physics.bends && !line.bends;
    case LineTopic::turned: return !line.is_aligned && (!line.is_in_plane || line.map.direction.y() != 0);
    case LineTopic::integrated:
        return !has(Step::e_axial_stiffness) && !has(Step::e_bending_stiffness) && !has(Step::e_conductance);
    case LineTopic::hinge: return has(Step::e_K_rigid);
    case LineTopic::spread_load:
        return std::ranges::any_of(n.problem.distributed_loads, reaches_it) ||
               std::ranges::any_of(n.problem.body_loads, reaches_it);
    case LineTopic::point_load: return has(Step::e_f_point);
    case LineTopic::temperature: return has(Step::e_f_thermal);
    case LineTopic::reaction_term: return has(Step::e_K_reaction);
    case LineTopic::fin: return has(Step::e_K_fin);
    case LineTopic::loaded_end: return has(Step::edge_f, 0) || has(Step::edge_f, 1);
    default: return false;
    }
}

std::optional<int> first_to_need(const Narrator& n, const std::vector<int>& elements, LineTopic topic) {
    const auto first = std::ranges::find_if(elements, [&](int e) { return needs_topic(n, e, topic); });
    return first == elements.end() ? std::nullopt : std::optional(*first);
}

} // namespace

LineData::LineData(const Narrator& n, int element)
    : e(element), material(n.problem.material_in(e)), map(n.mesh.master(e), n.mesh.xy(e)),
      hinges(n.problem.hinges_of(e)), is_heat(!n.physics.stretches && !n.physics.bends),
      is_in_plane(n.physics.body == Body::framework), is_spring(material.stiffness.has_value()),
      bends(material.I.has_value()),
      is_aligned(is_heat || (map.direction == Point::UnitX() && (!is_in_plane || n.physics.bends))),
      has_closed_forms(!n.problem.line_rule && map.is_even()), s(is_heat ? R"(\bar{x})" : "s"), exact(n.exact) {}

double LineData::value(const Expression& formula, double distance) const {
    const Point x = map.start + distance * map.direction;
    return formula.is_constant() ? formula() : formula.unchecked(x.x(), x.y(), distance);
}

std::vector<int> recorded_lines(const Narrator& n) {
    std::vector<int> found;
    for (const Trace::Entry& entry : n.solved.trace.entries()) {
        if (entry.id.step == Step::e_f) {
            found.push_back(entry.id.owner);
        }
    }
    std::ranges::sort(found);
    return found;
}

bool introduces(const Narrator& n, int e, LineTopic topic) {
    return needs_topic(n, e, topic) && first_to_need(n, recorded_lines(n), topic) == e;
}

bool has_blank_between(const Narrator& n, int e, Step first, Step last) {
    return !n.blanks.empty() && std::ranges::any_of(n.solved.trace.entries(), [&](const Trace::Entry& entry) {
        const Id& id = entry.id;
        return id.owner == e && belongs_to_element(id.step) && lies_between(id.step, first, last) &&
               n.blanks.touches(id);
    });
}

std::vector<int> lines_in_full(const Narrator& n, Step first, Step last) {
    std::vector<int> chosen = recorded_lines(n);
    if (count(chosen) > most_lines_in_full) {
        std::set<int> wanted(n.style.traced.begin(), n.style.traced.end());
        for (int topic = 0; topic < static_cast<int>(LineTopic::end_of_list); ++topic) {
            wanted.insert(first_to_need(n, chosen, static_cast<LineTopic>(topic)).value_or(chosen.front()));
        }
        std::erase_if(chosen, [&](int e) { return !wanted.contains(e) && !has_blank_between(n, e, first, last); });
    }
    return chosen;
}

bool motion_is_secret(const Narrator& n) {
    using enum Step;
    return n.blanks.touches_any({d_F, d_rotated, d, e_d, e_d_local, e_d_hinged, p_u});
}

bool forces_are_secret(const Narrator& n) {
    using enum Step;
    return n.blanks.touches_any({r, spring_forces, e_end_forces, e_stress, e_axial, e_flux, gp_stress, gp_flux,
                                 e_nodal_stress, e_nodal_flux, n_stress, n_flux, p_stress, p_flux, p_forces});
}

void tell_worked(const Narrator& n, const Id& id, const std::string& symbol, const Numbers& numbers) {
    n.result(id, symbol, n.substituted(id, [&](const Narrator& k) { return Terms{numbers(k)}; }));
}

void tell_factor(const Narrator& n, const Id& id, const char* name, const std::string& symbol, const Numbers& numbers) {
    tell_worked(n, id, is_its_own_value(n, symbol, n.entry(id)) ? fill_in(R"(\text{#})", name) : symbol, numbers);
}

std::string shown_unless_blank(const Narrator& n, const std::vector<Id>& holders, double value) {
    const auto hides = [&](const Id& id) {
        if (!n.has(id) || n.blanks.empty()) {
            return false;
        }
        const Matrix& values = n.solved.trace[id];
        for (Index k = 0; k < values.size(); ++k) {
            if (std::abs(std::abs(values(k)) - std::abs(value)) < 1e-8 * std::abs(value) &&
                n.is_box(id, k % values.rows(), k / values.rows())) {
                return true;
            }
        }
        return n.blanks.covers(id);
    };
    return std::ranges::any_of(holders, hides) ? empty_box : n.number(value);
}

std::string shown_unless_blank(const Narrator& n, const std::vector<Id>& holders, const Amount& amount) {
    return shown_unless_blank(n, holders, amount.value()) == empty_box ? empty_box : n.number(amount);
}

Terms worked_terms(const Narrator& n, const std::vector<Id>& holders, const Amount& amount, const Numbers& numbers) {
    const std::string result = "= " + shown_unless_blank(n, holders, amount);
    if (!n.is_full() || numbers(n) == n.number(amount)) {
        return {result};
    }
    return n.substituted(Amounts{{amount}}, [&](const Narrator& k) { return Terms{numbers(k)}; }) + Terms{result};
}

Grid grid_unless_blank(const Narrator& n, const std::vector<Id>& holders, const Matrix& values) {
    Amounts decimals(values.rows());
    for (Index k = 0; k < values.size(); ++k) {
        decimals[k % values.rows()].emplace_back(values(k));
    }
    return grid_unless_blank(n, holders, decimals);
}

Grid grid_unless_blank(const Narrator& n, const std::vector<Id>& holders, const Amounts& values) {
    Grid grid = n.grid(values);
    for (int i = 0; i < count(values); ++i) {
        for (int j = 0; j < count(values[i]); ++j) {
            if (shown_unless_blank(n, holders, values[i][j].value()) == empty_box) {
                grid.cells[i][j] = empty_box;
            }
        }
    }
    return grid;
}

bool is_its_own_value(const Narrator& n, const std::string& symbol, const std::string& value) {
    return n.uses_symbols() && without_repeats({symbol, "= " + value}).size() == 1;
}

std::string as_coefficient(const std::string& tex) { return is_sum(tex) ? "(" + tex + ")" : tex; }

Amounts as_column(const std::vector<Amount>& entries) {
    Amounts column;
    for (const Amount& entry : entries) {
        column.push_back({entry});
    }
    return column;
}

void tell_equals(const Narrator& n, const std::vector<Id>& ids, const std::string& symbol, const Terms& steps) {
    const auto blank = std::ranges::find_if(ids, [&](const Id& id) { return n.blanks.touches(id); });
    const Id& printed = blank == ids.end() ? ids.front() : *blank;
    n.result(printed, symbol, steps);
    std::vector<std::string> others;
    const bool is_first = printed.owner == recorded_lines(n).front();
    for (const Id& id : ids) { // That local and global agree is said once.
        const bool is_local = id.step == Step::e_K_local || id.step == Step::e_f_local || id.step == Step::e_d_local;
        if (id != printed && (is_first || !is_local || n.blanks.touches(id))) {
            others.push_back(n.id_text(id));
        }
    }
    if (!others.empty() && n.style.with_ids) {
        n.say(fill_in("For this element, that is also #.", listed(others)));
    }
}

Grid after_number(Grid grid) {
    grid.factor.insert(0, grid.factor.empty() ? "" : R"(\cdot )");
    return grid;
}

Prose id_in_brackets(const Narrator& n, const Id& id) { return n.style.with_ids ? " (" + n.id_text(id) + ")" : ""; }

Grid column_as_row(const Narrator& n, const Id& id) {
    Grid row = n.transposed_grid(id);
    row.transposed = true;
    return row;
}

Grid pattern_grid(const MasterElement& master, const Matrix& pattern) {
    const std::vector<int>& order = master.standard;
    return number_grid(submatrix(pattern, order, pattern.cols() == 1 ? std::vector{0} : order), 4);
}

Grid bending_pattern(const std::string& six, const std::string& four, const std::string& two) {
    const std::string less = "-" + six;
    return formula_grid(
        {{"12", six, "-12", six}, {six, four, less, two}, {"-12", less, "12", less}, {six, two, less, four}});
}

Terms stiffness_pattern(const MasterElement& master, const std::string& k) {
    const bool is_linear = master.node_count() == 2;
    return {is_linear ? k : R"(\frac{1}{3} \cdot )" + k,
            pattern_grid(master, rod_stiffness(master.node_count(), is_linear ? 1.0 : 3.0))};
}

Terms overlap_pattern(const MasterElement& master, const std::string& aL) {
    const int divisor = master.node_count() == 2 ? 6 : 30;
    return {fill_in(R"(\frac{#}{#})", aL, divisor),
            pattern_grid(master, rod_mass(master.node_count(), 1.0, static_cast<double>(divisor)))};
}

std::vector<std::string> row_times_column(const Narrator& n, const Id& matrix, Index row, const Id& column) {
    const Amounts left = n.amounts(matrix);
    const Amounts right = n.amounts(column);
    std::vector<std::string> terms;
    for (Index j = 0; j < count(right); ++j) {
        if ((!vanishes(left[row][j]) || n.is_box(matrix, row, j)) && (!vanishes(right[j][0]) || n.is_box(column, j))) {
            terms.push_back(product_of({n.entry(matrix, row, j), n.entry(column, j)}));
        }
    }
    return sum_of(terms);
}

std::string node_list(const Narrator& n, int e) { return join(n.mesh.tags_of(n.mesh.nodes_of(e)), ", "); }

} // namespace longhand
