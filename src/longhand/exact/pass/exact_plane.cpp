#include "longhand/exact/pass/exact_plane.hpp"

#include "longhand/algebra/functions.hpp"
#include "longhand/element/mapping.hpp"
#include "longhand/physics/stress_measures.hpp"

namespace longhand {

ExactPlaneElement::ExactPlaneElement(const ExactData& shared, int index, std::unique_ptr<ExactPhysics> physics)
    : ExactElement(shared, index), physics_(std::move(physics)), xy_(step(Step::e_xy, shared.xy(index))) {
    if (!material.varies()) {
        const ExactMatrix D = step(Step::e_D, D_at({}));
        data.global.part(data.problem.material_of[number]).keep(Working::material_D, data.global(Step::D, D));
    }
    show_geometry();
    for (const GaussPointOf<Exact>& point : rule_of(data.solved.point_count(number))) {
        const ExactTap at_point = step.part(count(points_));
        const Mapped& p = points_.emplace_back(mapped(point, at_point));
        K += at_point(Step::gp_K, p.B.transpose() * (p.dV * p.D * p.B).lowest_terms());
    }
    K = terms[Step::K_conduction] = step(Step::e_K_conduction, K);
    if (!material.c.is_zero()) {
        K += K_reaction = step(Step::e_K_reaction, reaction_matrix());
    }
    f = terms[Step::f_edge] = step(Step::e_f_edge, side_loads());
    K = step(Step::e_K, K + K_convection);
    f += terms[Step::f_body] = step(Step::e_f_body, body_load());
    f += terms[Step::f_point] = step(Step::e_f_point, point_load());
    f += terms[Step::f_thermal] = step(Step::e_f_thermal, thermal_load());
    f = step(Step::e_f, f);
}

/// The first half of map_point(), which is all that a load needs.
ExactPlaneElement::Mapped ExactPlaneElement::placed(const GaussPointOf<Exact>& p, ExactTap at_point) const {
    at_point(Step::gp_xi, ExactMatrix::column({p.xi, p.eta}));
    const Exact w = at_point(Step::gp_w, p.w);
    const ExactMatrix N = at_point(Step::gp_N, exact_values(master, p.xi, p.eta));
    const ExactMatrix xy = at_point(Step::gp_xy, xy_.transpose() * N);
    const ExactMatrix J = at_point(Step::gp_dNdxi, exact_derivatives(master, p.xi, p.eta)) * xy_;
    const Exact detJ = at_point(Step::gp_detJ, determinant(J.as<Eigen::Matrix2<Exact>>()));
    const ExactPlace x{xy[0], xy[1], 0};
    return {N, x, J, detJ, at_point(Step::gp_measure, measure(x)) * w * detJ};
}

ExactPlaneElement::Mapped ExactPlaneElement::mapped(const GaussPointOf<Exact>& p, ExactTap at_point) const {
    Mapped point = placed(p, at_point);
    const ExactMatrix invJ = 1 / point.detJ * ExactMatrix(adjugate(point.J.as<Eigen::Matrix2<Exact>>()));
    const bool transposes = data.problem.notation.jacobian_transposed;
    at_point(Step::gp_J, transposes ? point.J.transpose() : point.J);
    at_point(Step::gp_invJ, transposes ? invJ.transpose() : invJ);
    const ExactMatrix dNdx = at_point(Step::gp_dNdx, invJ * exact_derivatives(master, p.xi, p.eta));
    point.B = at_point(Step::gp_B, physics_->B(point.N, dNdx, point.x));
    point.D = at_point(Step::gp_D, D_at(point.x));
    return point;
}

const RuleOf<Exact>& ExactPlaneElement::rule_of(Index points) const {
    return exact_rule(master, static_cast<int>(points), data.problem.notation.gauss_order);
}

ExactMatrix ExactPlaneElement::D_at(const ExactPlace& x) const {
    const Index size = material.given.rows();
    return size == 0 ? physics_->D(material, x) : ExactMatrix::of(size, size, [&](Index i, Index j) {
        return (data.read(material.given_as_typed[size * i + j]) + data.read(material.given_as_typed[size * j + i])) /
               2;
    });
}

Exact ExactPlaneElement::measure(const ExactPlace& x) const {
    return data.physics.body == Body::ring ? data.read(data.problem.sector) * x[0]
                                           : data.read(data.problem.thickness_of(material), x);
}

/// α ΔT.
Exact ExactPlaneElement::expansion(const ExactPlace& x) const {
    return material.alpha ? data.read(*material.alpha, x) * data.temperature_change(number, x) : 0;
}

ExactMatrix ExactPlaneElement::stress_at(const Mapped& p, const ExactMatrix& strain) const {
    return physics_->stress(p.D, strain - physics_->thermal_strain(p.D, expansion(p.x)));
}

ExactMatrix ExactPlaneElement::recover(const ExactMatrix& d_e) {
    d_ = d_e;
    ExactMatrix at_points(count(points_), points_[0].D.rows());
    for (int i = 0; i < count(points_); ++i) {
        const ExactMatrix strain = step.part(i)(data.physics.steps.strain, points_[i].B * d_);
        stresses_.push_back(step.part(i)(data.physics.steps.stress, stress_at(points_[i], strain)));
        at_points.set_row(i, stresses_.back().entries());
    }
    const ExactMatrix P = step(Step::e_extrapolation, exact_extrapolation(master, rule_of(count(points_))));
    return step(data.physics.steps.extrapolated, P * at_points);
}

std::vector<Exact> ExactPlaneElement::measure_stresses() const {
    std::vector<Exact> equivalent;
    for (int i = 0; data.physics.judges_stress && i < count(points_); ++i) {
        const ExactTap at_point = step.part(i);
        const ExactMatrix& stress = stresses_[i];
        const Exact across = physics_->stress_across(points_[i].D, stress, expansion(points_[i].x), at_point);
        const auto [first, second] = principal_of(stress[0], stress[1], stress[2]);
        at_point(Step::gp_principal, ExactMatrix::column({first, second}));
        at_point(Step::gp_angle, exact_function("atan2d", {2 * stress[2], stress[0] - stress[1]}) / 2);
        equivalent.push_back(at_point(Step::gp_von_mises, von_mises_of(first, second, across)));
    }
    return equivalent;
}

ExactPointResult ExactPlaneElement::at(const ExactPlace& place, const Point& near) const {
    const ExactMatrix xi = master_coordinates(place, near);
    const Mapped p = mapped({xi[0], xi[1], 0});
    const Index per_node = data.problem.dofs.per_node();
    const ExactMatrix by_node =
        ExactMatrix::of(per_node, master.node_count(), [&](Index c, Index i) { return d_[per_node * i + c]; });
    return {by_node * p.N, stress_at(p, p.B * d_), xi, p.N};
}

/// As in error_norms.cpp, each component of the exact solution stands in for a shape function in B.
std::array<Exact, 2> ExactPlaneElement::squared_errors() const {
    const Mapped p = mapped({data.xi, data.eta, 1});
    const ExactReader& read = data.read;
    const auto here = [&](const Exact& polynomial) {
        return polynomial_at(polynomial_at(polynomial, read.x(), p.x[0]), read.y(), p.x[1]);
    };
    const int per_node = data.problem.dofs.per_node();
    Exact squares;
    ExactMatrix miss = p.B * d_;
    for (int c = 0; c < per_node; ++c) {
        const Exact u = read(data.problem.exact.value()[c], {read.x(), read.y(), 0});
        const ExactMatrix slopes =
            ExactMatrix::column({here(derivative_of(u, read.x())), here(derivative_of(u, read.y()))});
        miss = miss - physics_->B(ExactMatrix::column({here(u)}), slopes, p.x).transpose().row(c);
        Exact error = -here(u);
        for (int i = 0; i < master.node_count(); ++i) {
            error += p.N[i] * d_[per_node * i + c];
        }
        squares += error * error;
    }
    return {over_master(p.detJ * squares), over_master(p.dV * (miss.transpose() * (p.D * miss))[0])};
}

std::unique_ptr<ExactElement> exact_plane_element(const ExactData& data, int element) {
    for (const auto twin : {exact_elasticity, exact_poisson}) {
        if (std::unique_ptr<ExactPhysics> physics = twin(data)) {
            return std::make_unique<ExactPlaneElement>(data, element, std::move(physics));
        }
    }
    return nullptr;
}

} // namespace longhand
