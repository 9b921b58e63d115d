#include "longhand/accuracy/error_norms.hpp"

#include "longhand/method/element.hpp"
#include "longhand/method/recovery.hpp"

namespace longhand {
namespace {

/// The exact strain (or gradient), by central differences over the distance `step`.
Components exact_strain(const Problem& problem, const Point& at, double step) {
    const auto slope = [&](int component, int axis) {
        const Point ahead = at + step * Point::Unit(axis);
        const Point behind = at - step * Point::Unit(axis);
        const Expression& u = (*problem.exact)[component];
        return (u(ahead.x(), ahead.y()) - u(behind.x(), behind.y())) / (ahead[axis] - behind[axis]);
    };
    if (problem.is_elastic()) {
        return Eigen::Vector3d(slope(0, 0), slope(1, 1), slope(0, 1) + slope(1, 0));
    }
    return Point(slope(0, 0), slope(0, 1));
}

Components exact_value(const Problem& problem, const Point& at) {
    const Field& u = *problem.exact;
    return Point(u[0](at.x(), at.y()), u[1](at.x(), at.y())).head(problem.dofs_per_node());
}

} // namespace

ErrorNorms measure_errors(const Setup& setup, const Vector& d) {
    const Problem& problem = setup.problem;
    const Mesh& mesh = problem.mesh;
    const Index per_node = problem.dofs_per_node();
    ErrorNorms errors;

    Vector nodal = Vector::Zero(d.size());
    for (int node = 0; node < mesh.node_count(); ++node) {
        if (problem.topology.part[node] >= 0) {
            nodal.segment(per_node * node, per_node) =
                d.segment(per_node * node, per_node) - exact_value(problem, mesh.nodes[node]);
        }
    }
    setup.global(Step::error_nodal, nodal);
    errors.nodal = largest(nodal);
    setup.global(Step::error_max, errors.nodal);

    std::map<Kind, std::vector<Sample>> samples;
    for (const Kind kind : mesh.kinds()) {
        const MasterElement& master = master_element(kind, mesh.numbering);
        samples[kind] = tabulate(master, fine_rule_for(master));
    }
    for (int e = 0; e < mesh.element_count(); ++e) {
        const Element element(setup, e, {});
        const ElementVector d_e = element.gather(d);
        const double size = element_size(element.xy);
        for (const Sample& sample : samples[mesh.kind(e)]) {
            const MappedPoint point = element.at(sample);
            const double step = 1e-4 * point.detJ / size; // A small part of the element's narrow way.
            const Components miss = point.B.lazyProduct(d_e) - exact_strain(problem, point.xy, step);
            errors.L2 +=
                point.w * point.detJ * (interpolate(point.N, d_e) - exact_value(problem, point.xy)).squaredNorm();
            errors.energy += problem.thickness * point.w * point.detJ * miss.dot(element.D.lazyProduct(miss));
        }
    }
    errors.L2 = std::sqrt(errors.L2);
    setup.global(Step::error_L2, errors.L2);
    errors.energy = std::sqrt(errors.energy);
    setup.global(Step::error_energy, errors.energy);
    return errors;
}

} // namespace longhand
