// From the elements' loads, and those at the nodes, to f.

#include "longhand/narrate/symbols/amounts.hpp"
#include "longhand/narrate/system/assembly_parts.hpp"
#include "longhand/narrate/wording.hpp"

namespace longhand {
namespace {

/// The part of an entry of `f_point` that no element has brought in.
Amount load_at_node(const Narrator& n, int dof) {
    if (!n.has({Step::f_point}) || n.problem.point_loads.empty()) {
        return 0;
    }
    const Amount whole = n.amount({Step::f_point}, dof);
    Amount rest = whole;
    for (const auto& [e, i, j] : to_entry(n, dof, dof)) {
        rest -= n.has({Step::e_f_point, e}) ? n.amount({Step::e_f_point, e}, i) : 0;
    }
    return Amount(std::abs(rest.value()) <= 1e-12 * std::abs(whole.value()) ? 0 : rest.value(), rest.formula());
}

} // namespace

void tell_load_assembly(const Narrator& n) {
    const Id f{Step::f};
    const Id points{Step::f_point};
    const bool is_of_lines = n.physics.is_of_lines();
    tell_assembled_term(n, Step::f_body,
                        "the " + (is_of_lines ? "loads along the elements" : n.wording.nouns.body_load),
                        R"(@f_{\text{body}})");
    tell_assembled_term(n, Step::f_edge, is_of_lines ? "convection and the given fluxes" : "the loaded sides",
                        R"(@f_{\text{edge}})");
    tell_assembled_term(n, Step::f_thermal, "the change of temperature", R"(@f_{\text{thermal}})",
                        n.mesh.element_count() > 1);
    if (!n.problem.has_loads()) {
        n.say(R"(There are no loads, so $@f = \mathbf{0}$ (`f`).)");
        return;
    }
    if (is_of_lines && n.has(points) && n.problem.inner_loads.empty() && n.solved[points] == n.solved[f] &&
        n.blanks.empty()) {
        n.say(R"(The loads all act at nodes (`f_point`). Each goes straight into the row of its degree of freedom, in
              the global load vector:)");
        n.result(f, "@f");
        return;
    }
    if (n.has(points)) {
        n.say(
            n.problem.inner_loads.empty()
                ? n.wording.nouns.point_loads + " belong to no element, and go straight into the rows of their nodes:"
                : fill_in(R"(Collect the point loads. #Those inside an element come by its nodal shares, and are in its
                            load vector already:)",
                          n.problem.point_loads.empty() ? "" : "Those at a node go straight into its rows. "));
        n.result(points, R"(@f_{\text{point}})");
    }
    const auto shares = [&](const Narrator& k, int dof) {
        std::vector<std::pair<std::string, std::string>> found;
        for (const auto& [e, i, j] : to_entry(n, dof, dof)) {
            if (n.has({Step::e_f, e}) && !is_always_zero(n, n.amount({Step::e_f, e}, i))) {
                found.emplace_back(fill_in("@{f}^{(#)}_{#}", e + 1, i + 1), k.entry({Step::e_f, e}, i));
            }
        }
        if (const Amount load = load_at_node(n, dof); !is_always_zero(n, load)) {
            found.emplace_back(n.problem.inner_loads.empty() ? R"(@{f}_{\text{point}})"
                                                             : R"(@{f}_{\text{at the node}})",
                               k.shown(points, load, Cell(dof, 0)));
        }
        return found;
    };
    const int row = busiest_dof(n, {}, [&](int dof) { return shares(n, dof).size() > 1; });
    if (n.is_full() && shares(n, row).size() > 1) {
        n.say(fill_in(R"(The elements' loads are added into the same rows of the global load vector $@f$. Row #, and
                      then the whole:)",
                      row + 1));
        const auto sum = [&](const Narrator& k, bool in_numbers) {
            std::vector<std::string> terms;
            for (const auto& [symbol, number] : shares(k, row)) {
                terms.push_back(in_numbers ? number : symbol);
            }
            return Terms() + sum_of(terms);
        };
        n.formula(Terms{fill_in("@{f}_{#} =", row + 1)} + sum(n, false) +
                  n.worked_out(f, {row, 0}, [&](const Narrator& k) { return sum(k, true); }));
    } else {
        n.say("The global load vector $@f$ has each load in the row of its degree of freedom:");
    }
    n.result(f, "@f");
}

} // namespace longhand
