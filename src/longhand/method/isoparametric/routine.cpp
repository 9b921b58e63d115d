#include "longhand/method/isoparametric/routine.hpp"

#include "longhand/method/isoparametric/loads.hpp"
#include "longhand/method/isoparametric/thermal.hpp"

namespace longhand {
namespace {

/// The map and its Jacobian as polynomials, for a report.
void show_map(const Element& element) {
    const SymbolicMap map = symbolic_map(element.master, element.xy);
    for (int i = 0; i < 2; ++i) {
        element.step.part(i).keep(Working::map_position, map.x[i].coefficients());
        for (int j = 0; j < 2; ++j) {
            element.step.part(2 * i + j).keep(Working::map_J, map.J[i][j].coefficients());
        }
    }
    element.step.keep(Working::map_detJ, map.detJ.coefficients());
}

/// The steps pass with no point number, so that a recorder can alter B here as it does at the Gauss points.
/// B does not exist in a flat corner, where det J = 0, so such a point is moved a hair inwards.
MappedPoint probed_point(const Element& element, const Point& xi) {
    const MasterElement& master = element.master;
    MappedPoint point = map_point(element, sample_at(master, xi), element.step);
    if (point.detJ / map_point(element, sample_at(master, master.centre())).detJ <= 1e-9) {
        point.B = map_point(element, sample_at(master, xi + 1e-6 * (master.centre() - xi))).B;
    } else if (element.physics.body == Body::ring && point.x.x() <= 1e-8 * element_size(element.xy)) {
        // A probe is located by iteration, which may just miss the axis, where B takes its limit.
        const Gradients dNdxi = master.derivatives(xi);
        const Matrix2 J = jacobian(dNdxi, element.X);
        const Matrix2 invJ = adjugate(J) / determinant(J);
        point.B = element.step(Step::gp_B, element.physics.B(point.N, invJ * dNdxi, {0, point.x.y()}));
    }
    return point;
}

class Isoparametric : public ElementRoutine {
public:
    /// Kᵉ = ∫ t BᵀDB dA + ∫ t c NᵀN dA + ∫ t h NᵀN dℓ, and fᵉ = ∫ t Nᵀb dA + ∫ t Nᵀt̄ dℓ + Σ NᵀP + ∫ t BᵀD ε₀ dA.
    ElementSystem system(const Setup& setup, int e, Tap line) const override {
        const Element element(setup, e, line);
        const Tap step = element.step;
        if (step.keeps_workings()) {
            show_map(element);
        }
        PlacedPoints placed;
        ElementSystem system{stiffness(element, placed), {}};
        if (element.physics.keys.takes_convection) {
            step.in_place(Step::e_K_conduction, system.K);
        }
        if (!element.material.c.is_zero()) {
            system.K += step(Step::e_K_reaction, reaction_matrix(element));
        }

        ElementVector f_edge = ElementVector::Zero(element.dof_count());
        if (const auto loaded = setup.loaded_sides.find(e); loaded != setup.loaded_sides.end()) {
            for (const auto& [side, loads] : loaded->second) {
                const SideTerms terms = side_terms(element, side, loads);
                f_edge += terms.f;
                if (terms.K.size() > 0) {
                    system.K += terms.K;
                }
            }
        }
        step.in_place(Step::e_K, system.K);

        system.f = step(Step::e_f_body, body_load(element, placed));
        system.f += step(Step::e_f_edge, f_edge);
        if (setup.inner_loads.act_on(e)) {
            system.f += step(Step::e_f_point, point_load(element));
        }
        if (is_heated(element)) {
            system.f += step(Step::e_f_thermal, thermal_load(element));
        }
        step.in_place(Step::e_f, system.f);
        return system;
    }

    /// ε = B dᵉ and σ = D (ε − ε₀) at each Gauss point; then σ at the nodes, by extrapolation.
    ElementResults results(const Setup& setup, int e, const Vector& d, bool at_nodes, Tap line) const override {
        const Element element(setup, e, line);
        const Physics& physics = element.physics;
        const ElementVector d_e = element.step(Step::e_d, element.gather(d));
        const int points = count(element.points.stiffness);

        ElementResults results;
        MatrixUpTo<most_points, most_components> stresses;
        for (int i = 0; i < points; ++i) {
            const Tap step = element.step.part(i);
            const MappedPoint p = map_point(element, element.points.stiffness[i], step);
            const Components strain = step(physics.steps.strain, p.B * d_e);
            const Components elastic = elastic_strain(element, strain, p.x, step);
            const Components stress = step(physics.steps.stress, physics.stress(element.D(p.x, step), elastic));
            const Components whole = with_thermal_stress_zz(element, stress, p.x);
            stresses.resize(points, whole.size());
            stresses.row(i) = whole;
            if (const auto equivalent = physics.equivalent_stress(element.material, whole, step)) {
                results.equivalent_stresses.resize(points);
                results.equivalent_stresses[i] = *equivalent;
            }
        }
        if (at_nodes) {
            const auto P =
                element.step(Step::e_extrapolation, MatrixUpTo<most_nodes, most_points>(element.points.extrapolation));
            results.at_nodes = P * stresses;
            Value components(results.at_nodes.data(), P.rows(), count(physics.labels.stress));
            element.step.in_place(physics.steps.extrapolated, components);
        }
        return results;
    }

    PointResult at(const Setup& setup, const Location& location, const Vector& d, Tap line) const override {
        const Element element(setup, location.element, line);
        const MappedPoint p = probed_point(element, location.xi);
        const ElementVector d_e = element.step(Step::e_d, element.gather(d));
        const Components elastic = elastic_strain(element, p.B * d_e, p.x, element.step);
        return {interpolate(p.N, d_e), element.physics.stress(element.D(p.x, element.step), elastic)};
    }

    double absorbed(const Setup& setup, int e, const Vector& d) const override {
        const Element element(setup, e);
        return element.material.c.is_zero() ? 0 : (reaction_matrix(element) * element.gather(d)).sum();
    }

    Point convected(const Setup& setup, int e, const Vector& d) const override {
        const Element element(setup, e);
        Point totals = Point::Zero();
        for (auto [side, loads] : setup.loaded_sides.at(e)) {
            if (const ElementMatrix H = side_terms(element, side, loads).K; H.size() > 0) {
                std::erase_if(loads, [](const EdgeLoad* load) { return !load->is_convection(); });
                totals += Point((H * element.gather(d)).sum(), side_terms(element, side, loads).f.sum());
            }
        }
        return totals;
    }

    double width(const Mesh& mesh, std::optional<int> e) const override {
        if (!e) {
            const auto [low, high] = mesh.bounds();
            return std::sqrt((high - low).prod() / mesh.element_count());
        }
        const Coordinates xy = mesh.xy(*e);
        return std::abs(element_area(mesh.master(*e), xy)) / element_size(xy);
    }
};

} // namespace

const ElementRoutine& isoparametric_routine() {
    static const Isoparametric routine;
    return routine;
}

} // namespace longhand
