#include "longhand/method/recovery.hpp"

#include "longhand/math/dense.hpp"
#include "longhand/method/element.hpp"
#include "longhand/physics/physics.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// σ = D ε, but q = −k ∇u: heat runs downhill.
Components stress_from(const Element& element, const Components& strain) {
    return (element.setup.problem.is_elastic() ? 1.0 : -1.0) * element.D.lazyProduct(strain);
}

/// Principal and von Mises stresses at one Gauss point, and the running extremes.
void judge_stress(const Element& element, int point, const Components& stress, Solution& solution) {
    const Problem& problem = element.setup.problem;
    const Material& material = problem.materials[problem.material_of[element.number]];
    const Tap tap = element.tap.part(point);
    const std::optional<double> ratio = out_of_plane_ratio(material, problem.analysis);
    double stress_zz = ratio.value_or(0) * (stress[0] + stress[1]);
    if (ratio && problem.analysis == Analysis::plane_strain) {
        tap(Step::gp_stress_zz, stress_zz);
    }
    Point principal = principal_stresses(stress);
    tap(Step::gp_principal, principal);
    if (tap) {
        double angle = principal_angle(stress);
        tap(Step::gp_angle, angle);
    }
    if (!ratio) {
        return;
    }
    double mises = von_mises(principal, stress_zz);
    tap(Step::gp_von_mises, mises);
    // The margin gives a tie to the first point, whichever way the round-off falls.
    constexpr double margin = 1 + 1e-11;
    if (!solution.max_von_mises || mises > margin * solution.max_von_mises->value) {
        solution.max_von_mises = {mises, element.number, point};
    }
    if (material.yield && mises > 1e-12 * *material.yield &&
        (!solution.safety_factor || margin * *material.yield / mises < solution.safety_factor->value)) {
        solution.safety_factor = {*material.yield / mises, element.number, point};
    }
}

/// One row for each Gauss point.
MatrixUpTo<25, 3> stresses_at_points(const Element& element, Solution& solution) {
    const bool elastic = element.setup.problem.is_elastic();
    const std::vector<Sample>& samples = element.setup.stiffness_points(element.master.kind);
    ElementVector d = element.gather(solution.d);
    element.tap(Step::e_d, d);
    MatrixUpTo<25, 3> stresses(count(samples), element.D.rows());
    for (int p = 0; p < count(samples); ++p) {
        const Tap tap = element.tap.part(p);
        Components strain = element.at(samples[p], tap).B.lazyProduct(d);
        tap(elastic ? Step::gp_strain : Step::gp_grad, strain);
        Components stress = stress_from(element, strain);
        tap(elastic ? Step::gp_stress : Step::gp_flux, stress);
        stresses.row(p) = stress;
        if (elastic) {
            judge_stress(element, p, stress, solution);
        }
    }
    return stresses;
}

void add_to_averages(const Element& element, const MatrixUpTo<25, 3>& stresses, MatrixUpTo<most_nodes, 25> E,
                     NodalAverage& average) {
    const Problem& problem = element.setup.problem;
    element.tap(Step::e_extrapolation, E);
    MatrixUpTo<most_nodes, 3> nodal = E.lazyProduct(stresses);
    element.tap(problem.is_elastic() ? Step::e_nodal_stress : Step::e_nodal_flux, nodal);
    if (average.elements.empty()) {
        average.values.setZero(problem.mesh.node_count(), nodal.cols());
        average.elements.resize(problem.mesh.nodes.size());
    }
    const std::span<const int> nodes = problem.mesh.nodes_of(element.number);
    for (int i = 0; i < count(nodes); ++i) {
        average.values.row(nodes[i]) += nodal.row(i);
        ++average.elements[nodes[i]];
    }
}

/// Stress jumps where materials meet, so each material keeps an average of its own.
void finish_averages(const Setup& setup, std::vector<NodalAverage>& averages) {
    for (int node = 0; node < setup.problem.mesh.node_count(); ++node) {
        const auto reaches = [&](const NodalAverage& a) { return !a.elements.empty() && a.elements[node] > 0; };
        const bool shared = std::ranges::count_if(averages, reaches) > 1;
        for (int m = 0; m < count(averages); ++m) {
            if (reaches(averages[m])) {
                Components mean = averages[m].values.row(node) / averages[m].elements[node];
                Tap(setup.recorder, Scope::node, node)
                    .part(shared ? m : -1)(setup.problem.is_elastic() ? Step::n_stress : Step::n_flux, mean);
                averages[m].values.row(node) = mean;
            }
        }
    }
}

/// The steps pass with no point number, so that a recorder can alter B here as it does at the Gauss points.
/// B does not exist in a flat corner, where det J = 0, so such a point is moved a hair inwards.
MappedPoint probed_point(const Element& element, const Point& xi) {
    MappedPoint point = element.at(sample_at(element.master, xi), element.tap);
    if (point.detJ / element.at(sample_at(element.master, element.master.centre())).detJ <= 1e-9) {
        point.B = element.at(sample_at(element.master, xi + 1e-6 * (element.master.centre() - xi))).B;
    }
    return point;
}

} // namespace

int extrapolation_degree(const MasterElement& master, int points) {
    if (points == 1) {
        return 0;
    }
    return master.is_quadratic() && points >= 6 ? 2 : 1;
}

Matrix extrapolation_matrix(const MasterElement& master, const std::vector<Sample>& points) {
    const int degree = extrapolation_degree(master, count(points));
    if (degree == 0) {
        return Matrix::Ones(master.node_count(), 1);
    }
    const Kind kind = master.is_triangle() ? (degree == 1 ? Kind::T3 : Kind::T6) : (degree == 1 ? Kind::Q4 : Kind::Q9);
    const MasterElement& basis = master_element(kind);
    Matrix at_points(count(points), basis.node_count());
    for (int p = 0; p < count(points); ++p) {
        at_points.row(p) = basis.values(points[p].xi);
    }
    Matrix at_nodes(master.node_count(), basis.node_count());
    for (int i = 0; i < master.node_count(); ++i) {
        at_nodes.row(i) = basis.values(master.nodes[i]);
    }
    const Matrix transposed = at_points.transpose();
    return at_nodes * solve_dense(transposed * at_points, transposed).value();
}

Components interpolate(const ShapeValues& N, const ElementVector& d) {
    return Eigen::Map<const Matrix>(d.data(), d.size() / N.size(), N.size()).lazyProduct(N);
}

void recover(const Setup& setup, bool everywhere, Solution& solution) {
    const Problem& problem = setup.problem;
    const Mesh& mesh = problem.mesh;
    std::map<Kind, Matrix> extrapolation;
    for (const Kind kind : mesh.kinds()) {
        extrapolation[kind] = extrapolation_matrix(master_element(kind, mesh.numbering), setup.stiffness_points(kind));
    }
    std::vector<bool> wanted(mesh.nodes.size(), everywhere);
    for (int node = 0; !everywhere && node < mesh.node_count(); ++node) {
        wanted[node] = static_cast<bool>(Tap(setup.recorder, Scope::node, node));
    }

    std::vector<NodalAverage> averages(problem.materials.size());
    for (int e = 0; e < mesh.element_count(); ++e) {
        const Tap tap(setup.recorder, Scope::element, e);
        const bool averaged = tap || std::ranges::any_of(mesh.nodes_of(e), [&](int node) { return wanted[node]; });
        if (averaged || problem.is_elastic()) {
            const Element element(setup, e, tap);
            const MatrixUpTo<25, 3> stresses = stresses_at_points(element, solution);
            if (averaged) {
                add_to_averages(element, stresses, extrapolation[mesh.kind(e)], averages[problem.material_of[e]]);
            }
        }
    }
    finish_averages(setup, averages);
    if (everywhere) {
        solution.averages = std::move(averages);
    }
    if (solution.max_von_mises) {
        setup.global(Step::max_von_mises, solution.max_von_mises->value);
    }
    if (solution.safety_factor) {
        // With one material the factor follows from the peak, as it has been passed.
        if (problem.materials.size() == 1) {
            solution.safety_factor->value = *problem.materials[0].yield / solution.max_von_mises->value;
        }
        setup.global(Step::safety_factor, solution.safety_factor->value);
    }
}

void evaluate_probes(const Setup& setup, Solution& solution) {
    const Problem& problem = setup.problem;
    for (const Probe& probe : problem.probes) {
        ProbeResult result{Components::Zero(problem.dofs_per_node()), Components::Zero(setup.D[0].rows())};
        for (const Location& location : probe.locations) {
            const Element element(setup, location.element);
            const MappedPoint point = probed_point(element, location.xi);
            ElementVector d = element.gather(solution.d);
            element.tap(Step::e_d, d);
            result.u += interpolate(point.N, d) / count(probe.locations);
            result.stress += stress_from(element, point.B.lazyProduct(d)) / count(probe.locations);
        }
        const Tap tap(setup.recorder, Scope::probe, count(solution.probes));
        tap(Step::p_u, result.u);
        tap(problem.is_elastic() ? Step::p_stress : Step::p_flux, result.stress);
        solution.probes.push_back(result);
    }
}

} // namespace longhand
