#include "longhand/accuracy/error_norms.hpp"

#include "longhand/method/isoparametric/stiffness.hpp"

namespace longhand {
namespace {

/// The exact strain (or gradient), where the solution is `value`, by central differences over `step`.
Components exact_strain(const Problem& problem, const Point& at, const Components& value, double step) {
    // B is linear in a shape function and its derivatives, so each component of u can stand in for one.
    Components strain = Components::Zero(count(problem.physics().labels.strain));
    for (int c = 0; c < problem.dofs.per_node(); ++c) {
        const Expression& u = (*problem.exact)[c];
        Gradients slopes(2, 1);
        for (int axis = 0; axis < 2; ++axis) {
            const Point ahead = at + step * Point::Unit(axis);
            const Point behind = at - step * Point::Unit(axis);
            slopes(axis) = (u(ahead.x(), ahead.y()) - u(behind.x(), behind.y())) / (ahead[axis] - behind[axis]);
        }
        strain += problem.physics().B(ShapeValues::Constant(1, value[c]), slopes, at).col(c);
    }
    return strain;
}

} // namespace

ErrorNorms measure_errors(const Setup& setup, const Vector& d) {
    const Problem& problem = setup.problem;
    const Mesh& mesh = problem.mesh;
    const Index per_node = problem.dofs.per_node();
    ErrorNorms errors;

    Vector nodal = Vector::Zero(d.size());
    for (int node = 0; node < mesh.node_count(); ++node) {
        if (problem.topology.part[node] >= 0) {
            const Index first = problem.dofs.at(node, 0);
            nodal.segment(first, per_node) = d.segment(first, per_node) - problem.exact->at(mesh.nodes[node]);
        }
    }
    setup.global.in_place(Step::error_nodal, nodal);
    errors.nodal = setup.global(Step::error_max, largest(nodal));

    std::map<Kind, std::vector<Sample>> samples;
    for (const Kind kind : mesh.kinds()) {
        const MasterElement& master = master_element(kind, mesh.numbering);
        samples[kind] = tabulate(master, fine_rule_for(master));
    }
    for (int e = 0; e < mesh.element_count(); ++e) {
        const Element element(setup, e);
        const ElementVector d_e = element.gather(d);
        const double size = element_size(element.xy);
        for (const Sample& sample : samples[mesh.kind(e)]) {
            const MappedPoint p = map_point(element, sample);
            const double step = 1e-4 * p.detJ / size; // A small part of the element's narrow way.
            const Components u = problem.exact->at(p.x);
            const Components miss = p.B * d_e - exact_strain(problem, p.x, u, step);
            errors.L2 += p.w * p.detJ * (interpolate(p.N, d_e) - u).squaredNorm();
            errors.energy += element.measure(p.x) * p.w * p.detJ * miss.dot(element.D(p.x) * miss);
        }
    }
    errors.L2 = setup.global(Step::error_L2, std::sqrt(errors.L2));
    errors.energy = setup.global(Step::error_energy, std::sqrt(errors.energy));
    return errors;
}

} // namespace longhand
