// What is solved, in which conventions, and on which mesh.

#include "longhand/element/mapping.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/trace/trace.hpp"

namespace longhand {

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
    const int last = n.problem.dofs.size() - 1;
    items.push_back(fill_in(R"(The nodal values, or *degrees of freedom*, run node by node, $#, #, \dots, #$, and are
                            counted from 1 to #. Each element lists its nodes counter-clockwise#. Its side 1 runs
                            from its first corner to its second.)",
                            n.dof(0), n.dof(1), n.dof(last), last + 1,
                            !n.mesh.master(0).is_quadratic() ? ""
                            : n.mesh.numbering == Numbering::corners_first
                                ? ", the corners first and then the mid-sides"
                                : ", corner and mid-side in turn"));
    items.push_back(fill_in(R"(Results are printed to # significant digits, but computed to about 16. Where numbers are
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
    text +=
        fill_in(R"(The degrees of freedom run $#, #, \dots$, and within an element they follow its list of nodes. )",
                n.dof(0), n.dof(1));
    for (const Kind kind : n.mesh.kinds()) {
        const MasterElement& master = master_element(kind, n.mesh.numbering);
        std::vector<std::string> points;
        for (const GaussPoint& point : rule_for(master, n.problem.rule_size(master), n.problem.notation.gauss_order)) {
            points.push_back(fill_in("$(#, #)$", tex_fraction(point.xi, 4), tex_fraction(point.eta, 4)));
        }
        if (kind != Kind::T3) {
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
    n.aside(Aside::Kind::note, "Conventions", {text});
}

void tell_mesh(const Narrator& n) {
    if (n.mesh.node_count() > 200 || n.mesh.element_count() > 60) {
        n.say(fill_in("The mesh has # nodes, too many to list here; their coordinates are in `nodes`.",
                      n.mesh.node_count()));
        return;
    }
    n.say("The coordinates of the nodes (`nodes`):");
    Table nodes{{"node", n.column("x", Step::nodes), n.column("y", Step::nodes)}, {}, ""};
    for (int node = 0; node < n.mesh.node_count(); ++node) {
        const Point& at = n.mesh.nodes[node];
        nodes.rows.push_back(
            {fill_in("**#**", n.mesh.tag(node)), math(n.coordinate(at.x())), math(n.coordinate(at.y()))});
    }
    n.table(side_by_side(nodes, std::min(4, (n.mesh.node_count() + 2) / 3)));
    n.say("The nodes of each element, in local order:");
    Table elements{{"element", "kind", "nodes"}, {}, "rll"};
    const bool several = n.problem.materials.size() > 1;
    if (several) {
        elements.header.emplace_back("material");
    }
    for (int e = 0; e < n.mesh.element_count(); ++e) {
        elements.rows.push_back(
            {fill_in("**#**", e + 1), n.mesh.master(e).name, join(n.mesh.tags_of(n.mesh.nodes_of(e)), ", ")});
        if (several) {
            elements.rows.back().push_back(std::to_string(n.problem.material_of[e] + 1));
        }
    }
    const int most = (n.mesh.master(0).is_quadratic() ? 2 : 3) - (several ? 1 : 0);
    n.table(side_by_side(elements, std::min(most, (n.mesh.element_count() + 1) / 2)));
}

} // namespace longhand
