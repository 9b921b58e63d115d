// Which elements are worked in full, and the order of the steps within one.

#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/element/terms.hpp"
#include "longhand/narrate/steps.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// The matrix entries that a report may print for its elements: some ten pages of them.
constexpr int entry_budget = 2600;

std::vector<int> recorded_elements(const Narrator& n) {
    std::vector<int> found;
    for (const Trace::Entry& entry : n.solved.trace.entries()) {
        if (entry.id.step == Step::e_K) {
            found.push_back(entry.id.owner);
        }
    }
    std::ranges::sort(found);
    return found;
}

bool nearly_equal(const Matrix& a, const Matrix& b) {
    return a.rows() == b.rows() && a.cols() == b.cols() && largest(a - b) <= 1e-10 * largest(a);
}

bool has_same_stiffness(const Narrator& n, int a, int b) {
    if (!nearly_equal(n.solved.trace[{Step::e_K, a}], n.solved.trace[{Step::e_K, b}])) {
        return false;
    }
    const auto are_same_row = [&](const std::vector<Amount>& first, const std::vector<Amount>& second) {
        return std::ranges::equal(first, second, [&](const Amount& x, const Amount& y) { return stay_equal(n, x, y); });
    };
    return !n.uses_symbols() || std::ranges::equal(n.amounts({Step::e_K, a}), n.amounts({Step::e_K, b}), are_same_row);
}

/// Whether b is a, merely shifted.
bool is_shifted_copy(const Narrator& n, int a, int b) {
    const auto shape = [&](int e) { return Matrix(n.mesh.xy(e).rowwise() - n.mesh.xy(e).row(0)); };
    return has_same_stiffness(n, a, b) && nearly_equal(shape(a), shape(b));
}

/// "(x, y)" of the step from the first node of a to that of b.
std::string shift_between(const Narrator& n, int a, int b) {
    const PlaneSpot from = n.place_of(n.mesh.nodes_of(a)[0]);
    const PlaneSpot to = n.place_of(n.mesh.nodes_of(b)[0]);
    return fill_in("(#, #)", worked_coordinate(n, to[0] - from[0]), worked_coordinate(n, to[1] - from[1]));
}

std::vector<int> loaded_sides(const Narrator& n, int e) {
    std::vector<int> sides;
    for (int side = 0; side < count(n.mesh.master(e).sides); ++side) {
        if (n.has({Step::edge_f, e, side})) {
            sides.push_back(side);
        }
    }
    return sides;
}

/// Whether no earlier element shows one of the loads on this side.
bool is_first_under_its_load(const Narrator& n, Side side) {
    return std::ranges::any_of(n.problem.edge_loads, [&](const EdgeLoad& load) {
        return std::ranges::count(load.sides, side) > 0 && std::ranges::none_of(load.sides, [&](Side other) {
                   return other.element < side.element && n.has({Step::e_K, other.element});
               });
    });
}

/// Whether no earlier element has this step.
bool is_first_with(const Narrator& n, Step step, int e) {
    return std::ranges::none_of(recorded_elements(n), [&](int other) { return other < e && n.has({step, other}); });
}

/// The conduction matrix, where the steps around it would not print it.
void tell_conduction(const Narrator& n, int e) {
    n.say("The part of this element's matrix that comes from conduction alone:");
    n.result({Step::e_K_conduction, e},
             fill_in(in_body(n, R"(@K^{(#)}_{\text{conduction}} = \int_A &t\, @B@T @D @B \, dA)"), e + 1));
}

/// With nothing added it is the whole matrix, and is a step of its own only where it is left to be filled in.
void tell_blank_conduction(const Narrator& n, int e) {
    if (n.blanks.touches({Step::e_K_conduction, e}) && added_terms(n, e).empty()) {
        tell_conduction(n, e);
    }
}

void tell_in_short(const Narrator& n, int e, const std::vector<int>& earlier, int& budget) {
    const Id K{Step::e_K, e};
    const std::string nodes = listed(n.mesh.tags_of(n.mesh.nodes_of(e)));
    const bool shows_matrix = budget > 0;
    const auto original = std::ranges::find_if(earlier, [&](int other) { return is_shifted_copy(n, other, e); });
    if (original != earlier.end()) {
        n.say(fill_in(
            R"(On nodes #, this is element # shifted by $#$. So it has the same $@B$, and $@K^{(#)} = @K^{(#)}$ (#).)",
            nodes, *original + 1, shift_between(n, *original, e), e + 1, *original + 1, n.id_text(K)));
    } else if (shows_matrix) {
        n.say(fill_in("The same steps on nodes # give (# shows them all):", nodes, n.tracer(e)));
        n.result({Step::e_area, e}, "A");
        if (is_one_point_triangle(n, e)) {
            n.result({Step::gp_B, e, 0}, "@B");
        }
        n.result(K, fill_in("@K^{(#)}", e + 1));
        budget -= static_cast<int>(n.solved.trace[K].size());
    } else {
        n.say(fill_in("The same steps on nodes # give #; # shows them all.", nodes, n.id_text(K), n.tracer(e)));
    }
    const bool shows_terms = !added_terms(n, e).empty() && original == earlier.end() && shows_matrix;
    if (n.blanks.touches({Step::e_K_conduction, e}) || shows_terms) {
        tell_conduction(n, e);
    }
    if (has_reaction_matrix(n, e) && (n.blanks.touches({Step::e_K_reaction, e}) || shows_terms)) {
        tell_reaction_matrix(n, e, is_first_with(n, Step::e_K_reaction, e));
    }
    tell_loads(n, e, false);
}

} // namespace

void tell_loads(const Narrator& n, int e, bool explained) {
    const std::vector<int> sides = loaded_sides(n, e);
    std::vector<std::string> parts;
    if (n.has({Step::e_body_points, e})) {
        tell_body_load(n, e, explained || is_first_with(n, Step::e_body_points, e));
        parts.emplace_back(R"(@f_{\text{body}})");
    }
    for (const int side : sides) {
        tell_edge_load(n, e, side, explained || is_first_under_its_load(n, {e, side}));
        parts.push_back(fill_in(R"(@f_{\text{side #}})", side + 1));
    }
    if (n.has({Step::e_f_point, e})) {
        tell_plane_inner_loads(n, e);
        parts.emplace_back(R"(@f_{\text{point}})");
    }
    if (n.has({Step::e_f_thermal, e})) {
        tell_plane_thermal_load(n, e, is_first_with(n, Step::e_f_thermal, e) || (explained && !n.style.traced.empty()));
        parts.emplace_back(R"(@f_{\text{thermal}})");
    }
    if (parts.size() > 1) {
        if (explained) {
            n.why("The element's load vector is the sum of these:");
        }
        n.result({Step::e_f, e}, fill_in("@f^{(#)} = #", e + 1, join(parts, " + ")));
    } else if (explained && parts.size() == 1) {
        n.say(fill_in("This is the element's only load, so it is also its whole load vector $@f^{(#)}$ (##).", e + 1,
                      sides.empty() ? "" : n.id_text({Step::e_f_edge, e}) + ", ", n.id_text({Step::e_f, e})));
    } else if (explained) {
        n.say(fill_in("No distributed load acts on this element, so $@f^{(#)} = \\mathbf{0}$ (#).", e + 1,
                      n.id_text({Step::e_f, e})));
    }
}

void tell_element(const Narrator& n, int e, bool explained) {
    tell_coordinates(n, e, explained);
    if (is_one_point_triangle(n, e)) {
        n.heading(3, "Area, shape functions and $@B$");
        tell_triangle(n, e, explained);
        n.heading(3, "Stiffness");
        tell_blank_conduction(n, e);
        const std::vector<int> all = recorded_elements(n);
        const int twin = *std::ranges::find_if(all, [&](int other) { return has_same_stiffness(n, other, e); });
        if (twin != e && !explained && n.style.traced.empty() && added_terms(n, e).empty()) {
            n.say(fill_in(
                in_body(n, R"(Multiplying out $&t A \, @B@T @D @B$ gives the matrix of element # again, entry for entry:
                       $@K^{(#)} = @K^{(#)}$ (#).)"),
                twin + 1, e + 1, twin + 1, n.id_text({Step::e_K, e})));
        } else {
            tell_triangle_stiffness(n, e, explained);
        }
    } else {
        n.heading(3, "The map and its Jacobian");
        tell_map(n, e);
        tell_gauss_points(n, e, explained);
        n.heading(3, "Stiffness");
        tell_blank_conduction(n, e);
        tell_stiffness(n, e);
    }
    if (!n.problem.edge_loads.empty() || !n.problem.body_loads.empty() || n.has({Step::e_f_point, e}) ||
        has_temperature(n, e)) {
        n.heading(3, "Loads");
        tell_loads(n, e, true);
    }
}

std::vector<int> elements_in_full(const Narrator& n) {
    if (!n.style.traced.empty()) {
        return n.style.traced;
    }
    std::vector<int> chosen;
    int budget = entry_budget;
    for (const int e : recorded_elements(n)) {
        const int cost =
            std::max(250, (n.solved.point_count(e) + 4) * static_cast<int>(n.solved.trace[{Step::e_K, e}].size()));
        const bool new_kind =
            std::ranges::none_of(chosen, [&](int other) { return n.mesh.kind(other) == n.mesh.kind(e); });
        const bool copy = std::ranges::any_of(chosen, [&](int other) { return is_shifted_copy(n, other, e); });
        if (new_kind || (!copy && cost <= budget)) {
            chosen.push_back(e);
            budget -= cost;
        }
    }
    return chosen;
}

void tell_elements(const Narrator& n) {
    const std::vector<int> in_full = elements_in_full(n);
    std::vector<int> earlier;
    std::set<Kind> explained;
    int budget = entry_budget;
    for (const int e : recorded_elements(n)) {
        n.heading(2, fill_in("Element #", e + 1), fill_in("e#", e + 1));
        if (std::ranges::count(in_full, e) > 0) {
            tell_element(n, e, explained.insert(n.mesh.kind(e)).second);
        } else {
            tell_in_short(n, e, earlier, budget);
        }
        earlier.push_back(e);
    }
}

} // namespace longhand
