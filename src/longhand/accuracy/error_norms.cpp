#include "longhand/accuracy/error_norms.hpp"
#include "longhand/method/line/routines.hpp"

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

/// Adds the squares of the L2 and the energy error.
void add_plane_errors(const Setup& setup, const Vector& d, ErrorNorms& errors) {
    const Problem& problem = setup.problem;
    const Mesh& mesh = problem.mesh;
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
}

/// The first or the second derivative of a function of x, by central differences of the fourth order.
double derivative_at(const Expression& u, double x, double step, int order) {
    const std::array weights{std::array{1, -8, 0, 8, -1}, std::array{-1, 16, -30, 16, -1}};
    double sum = 0;
    for (int i = 0; i < 5; ++i) {
        sum += weights[order - 1][i] * u(x + (i - 2) * step);
    }
    return sum / (12 * std::pow(step, order));
}

/// The same squares along a line. A beam's energy lies in the second derivative.
void add_line_errors(const Setup& setup, const Vector& d, ErrorNorms& errors) {
    const Problem& problem = setup.problem;
    const Expression& u = (*problem.exact)[0];
    const bool bends = problem.physics().bends;
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        const double step = (bends ? 1e-2 : 1e-3) * element_size(problem.mesh.xy(e));
        for (const FieldSample& p : line_routine(problem).samples(setup, e, d, step > 0 ? line_rule(5) : Rule())) {
            errors.L2 += p.ds * std::pow(p.u - u(p.x), 2);
            errors.energy += p.ds * p.rigidity * std::pow(p.strain - derivative_at(u, p.x, step, bends ? 2 : 1), 2);
        }
    }
}

/// A beam's exact rotation at each node, where only its deflection is given: the slope, taken from within an element.
void add_rotation_errors(const Problem& problem, const Vector& d, Vector& nodal) {
    const Expression& v = (*problem.exact)[0];
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        const std::array<int, 2> ends = problem.mesh.ends_of(e);
        for (int end = 0; end < 2; ++end) {
            const double x = problem.mesh.nodes[ends[end]].x();
            const double h = 2e-3 * (problem.mesh.nodes[ends[1 - end]].x() - x);
            const double slope = (-137 * v(x) + 300 * v(x + h) - 300 * v(x + 2 * h) + 200 * v(x + 3 * h) -
                                  75 * v(x + 4 * h) + 12 * v(x + 5 * h)) /
                                 (60 * h);
            const int dof = problem.dofs.at(ends[end], 1);
            const double noise = 1e-12 * (std::abs(v(x)) + std::abs(v(x + 500 * h))) / std::abs(h);
            if (!problem.hinges_of(e)[end]) {
                nodal[dof] = std::abs(d[dof] - slope) <= noise + 1e-10 * std::abs(slope) ? 0 : d[dof] - slope;
            }
        }
    }
}

} // namespace

ErrorNorms measure_errors(const Setup& setup, const Vector& d) {
    const Problem& problem = setup.problem;
    const Mesh& mesh = problem.mesh;
    const Index per_node = count(problem.exact->components);
    ErrorNorms errors;

    Vector nodal = Vector::Zero(d.size());
    for (int node = 0; node < mesh.node_count(); ++node) {
        if (problem.topology.part[node] >= 0) {
            const Index first = problem.dofs.at(node, 0);
            nodal.segment(first, per_node) = d.segment(first, per_node) - problem.exact->at(mesh.nodes[node]);
        }
    }
    if (per_node < problem.dofs.per_node()) {
        add_rotation_errors(problem, d, nodal);
    }
    setup.global.in_place(Step::error_nodal, nodal);
    // A rotation has another unit than a deflection.
    errors.nodal = setup.global(Step::error_max,
                                problem.physics().bends ? largest(problem.dofs.component(nodal, 0)) : largest(nodal));

    mesh.is_of_lines() ? add_line_errors(setup, d, errors) : add_plane_errors(setup, d, errors);
    errors.L2 = setup.global(Step::error_L2, std::sqrt(errors.L2));
    errors.energy = setup.global(Step::error_energy, std::sqrt(errors.energy));
    return errors;
}

} // namespace longhand
