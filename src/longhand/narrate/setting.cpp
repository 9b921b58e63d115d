// What is solved, in which conventions, and on which mesh.

#include "longhand/element/mapping.hpp"
#include "longhand/narrate/names.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/trace/trace.hpp"
#include <algorithm>

namespace longhand {
namespace {

/// "u_{x1}, u_{y1}, ", for all the unknowns of a node and at least two.
std::string first_dofs(const Narrator& n, int most) {
    std::string text;
    for (int dof = 0; dof < std::min(most, std::max(2, n.problem.dofs.per_node())); ++dof) {
        text += n.dof(dof) + ", ";
    }
    return text;
}

/// All the degrees of freedom, or the first and the last.
std::string all_dofs(const Narrator& n) {
    const int last = n.problem.dofs.size() - 1;
    return first_dofs(n, last) +
           (last > std::max(2, n.problem.dofs.per_node()) || !n.physics.is_of_lines() ? R"(\dots, )" : "") +
           n.dof(last);
}

/// How an element lists its nodes.
Prose local_order(const Narrator& n) {
    const bool corners_first = n.mesh.numbering == Numbering::corners_first;
    if (n.physics.is_of_lines()) {
        return std::ranges::count(n.mesh.kinds(), Kind::L3) == 0
                   ? "Within an element they follow its list of nodes."
                   : fill_in("Within an element they follow its list of nodes, which for an L3 is #.",
                             corners_first ? "end, end, middle" : "end, middle, end");
    }
    return fill_in(R"(Each element lists its nodes counter-clockwise#. Its side 1 runs from its first corner to its
                   second.)",
                   !n.mesh.master(0).is_quadratic() ? ""
                   : corners_first                  ? ", the corners first and then the mid-sides"
                                                    : ", corner and mid-side in turn");
}

/// Where a plane element's Gauss points and its first node lie, and the layout of J.
Prose plane_conventions(const Narrator& n) {
    Prose text;
    for (const Kind kind : n.mesh.kinds()) {
        const MasterElement& master = master_element(kind, n.mesh.numbering);
        std::vector<std::string> points;
        for (const GaussPoint& point : rule_for(master, n.problem.rule_size(master), n.problem.notation.gauss_order)) {
            points.push_back(fill_in("$(#, #)$", tex_fraction(point.xi, 4), tex_fraction(point.eta, 4)));
        }
        if (kind != Kind::T3 || (n.physics.body == Body::ring && points.size() > 1)) {
            text += fill_in(
                R"(The Gauss points of a # are, in order, $(\xi, \eta)$ = #; its local node 1 is at $(#, #)$. )",
                master.name, listed(points, "and", 9), n.number(master.nodes[0].x()), n.number(master.nodes[0].y()));
        }
    }
    if (n.mesh.kinds() != std::vector{Kind::T3}) {
        text += fill_in(R"(The first row of $@J$ is $(\partial x / \partial \xi,\ #)$.)",
                        n.problem.notation.jacobian_transposed ? R"(\partial x / \partial \eta)"
                                                               : R"(\partial y / \partial \xi)");
    }
    return text;
}

/// The same for a line element, if it has a Gauss rule.
Prose line_conventions(const Narrator& n) {
    if (!n.problem.line_rule) {
        return "";
    }
    std::vector<std::string> points;
    for (const GaussPoint& point : rule_for(n.mesh.master(0), *n.problem.line_rule, n.problem.notation.gauss_order)) {
        points.push_back(math(tex_fraction(point.xi, 4)));
    }
    return fill_in(R"(An element's first node is at $\xi = -1$, and its Gauss points are, in order, at $\xi$ = #. )",
                   listed(points));
}

/// What only some problems need to have said.
Prose conventions_of_supports(const Narrator& n) {
    const Problem& problem = n.problem;
    Prose text;
    if (!problem.constraints.inclined().empty()) {
        text += R"( In `free`, `K_F`, `rhs_F` and `d_F`, a node on an inclined roller has $u_t$, along the direction of
                sliding, and $u_n$, 90° counter-clockwise from it; `d` and `r` are in the global axes.)";
    }
    if (!problem.springs.empty()) {
        text += " A spring to the ground is part of $@K$, and its force is not among the reactions.";
    }
    if (!problem.idle_dofs.empty()) {
        text += " A rotation that nothing resists keeps its place, is 0, and is not among the unknowns.";
    }
    return text;
}

} // namespace

void tell_equation(const Narrator& n) {
    n.wording.tell_equation(n);
    if (!n.physics.is_of_lines()) { // A wording of line elements names its own method.
        tell_galerkin(n);
    }
}

void tell_galerkin(const Narrator& n) {
    n.why(fill_in(R"(Within each element the # is interpolated from its values at the nodes, which are collected in
               $@d$. Galerkin's method weights the differential equation with each interpolating function in turn, and
               integrates. That gives $@K @d = @f + @r$, with the stiffness matrix $@K$, the loads $@f$, and the
               reactions $@r$ where values are prescribed.)",
                  n.wording.nouns.field));
}

void tell_conventions(const Narrator& n) {
    std::vector<Prose> items = n.wording.sentences.conventions;
    items.push_back(fill_in(R"(The nodal values, or *degrees of freedom*, run node by node, $#$, and are counted from 1
                            to #. #)",
                            all_dofs(n), n.problem.dofs.size(), local_order(n)));
    items.push_back(
        n.exact != nullptr
            ? fill_in(R"(Results are exact#. Where a closed form would be too long to help, its decimal is
                                  printed instead, to # significant digits, and `results.json` has the form.)",
                      n.uses_symbols() ? "" : ", with fractions and roots", n.style.digits)
            : fill_in(R"(Results are printed to # significant digits, but computed to about 16. Where numbers are
                         put into a formula, they carry the digits that a calculator needs to give the printed result;
                         a result of 0 may leave a tiny remainder.)",
                      n.style.digits));
    items.push_back(fill_in(R"(The name in typewriter letters beside a result, such as `e1.K`, is its id: # prints it,
                         and it names the result when you have your own work checked.)",
                            n.viewer()));
    n.say("The conventions are these:");
    n.list(std::move(items));
}

void tell_answer_conventions(const Narrator& n) {
    Prose text = n.wording.sentences.conventions_in_brief;
    text += fill_in(R"(The degrees of freedom run $#\dots$, and within an element they follow its list of nodes. )",
                    first_dofs(n, n.problem.dofs.size()));
    text += (n.physics.is_of_lines() ? line_conventions(n) : plane_conventions(n)) + conventions_of_supports(n);
    n.aside(Aside::Kind::note, "Conventions", {text});
}

void tell_mesh(const Narrator& n) {
    if (n.mesh.node_count() > 200 || n.mesh.element_count() > (n.physics.is_of_lines() ? 100 : 60)) {
        n.say(fill_in("The mesh has # nodes, too many to list here; their coordinates are in `nodes`.",
                      n.mesh.node_count()));
        return;
    }
    n.say("The coordinates of the nodes (`nodes`):");
    const std::vector<std::string> axes = coordinate_symbols(n);
    Table nodes{{"node"}, {}, ""};
    for (const std::string& axis : axes) {
        nodes.header.push_back(n.column(axis, Step::nodes));
    }
    for (int node = 0; node < n.mesh.node_count(); ++node) {
        nodes.rows.push_back({fill_in("**#**", n.mesh.tag(node))});
        for (int axis = 0; axis < count(axes); ++axis) {
            nodes.rows.back().push_back(math(n.coordinate(n.place_of(node)[axis])));
        }
    }
    n.table(side_by_side(nodes, std::min(4, (n.mesh.node_count() + 2) / 3)));
    n.say("The nodes of each element, in local order:");
    const bool has_kinds = n.physics.kinds.size() > 1;
    Table elements = has_kinds ? Table{{"element", "kind", "nodes"}, {}, "rll"} : Table{{"element", "nodes"}, {}, "rl"};
    const bool several = n.problem.materials.size() > 1;
    if (several) {
        elements.header.emplace_back("material");
    }
    for (int e = 0; e < n.mesh.element_count(); ++e) {
        elements.rows.push_back({fill_in("**#**", e + 1)});
        if (has_kinds) {
            elements.rows.back().push_back(n.problem.material_in(e).stiffness ? "spring" : n.mesh.master(e).name);
        }
        elements.rows.back().push_back(join(n.mesh.tags_of(n.mesh.nodes_of(e)), ", "));
        if (several) {
            elements.rows.back().push_back(std::to_string(n.problem.material_of[e] + 1));
        }
    }
    const int most = (!has_kinds ? 4 : n.mesh.master(0).is_quadratic() ? 2 : 3) - (several ? 1 : 0);
    n.table(side_by_side(elements, std::min(most, (n.mesh.element_count() + 1) / 2)));
}

} // namespace longhand
