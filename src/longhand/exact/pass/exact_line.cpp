#include "longhand/exact/pass/exact_line.hpp"

namespace longhand {

ExactLineElement::ExactLineElement(const ExactData& shared, int index) : ExactElement(shared, index) {
    const ExactMatrix xy = step(Step::e_xy, data.xy(number));
    start_ = xy.row(0).transpose();
    const ExactMatrix chord = xy.row(master.sides[1][0]).transpose() - start_;
    L = step(Step::e_length, hypot(chord[0], chord[1]));
    cs = step(Step::e_cs, L.is_zero() ? ExactMatrix::column({1, 0}) : 1 / L * chord);
    distances_ = ExactMatrix::of(xy.rows(), 1, [&](Index i, Index /*only*/) {
        return i == master.sides[1][0] ? L : ((xy.row(i) - start_) * cs)[0];
    });
    for (const GaussPointOf<Exact>& rule : exact_rule(master, data.problem.line_rule.value_or(0))) {
        const ExactTap at_point = step.part(count(gauss_points));
        ExactLinePoint& p = gauss_points.emplace_back(point_at(at_point(Step::gp_xi, rule.xi)));
        p.w = at_point(Step::gp_w, rule.w);
        at_point(Step::gp_N, p.N);
        at_point(Step::gp_xy, ExactMatrix::column({p.place[0], p.place[1]}));
        at_point(Step::gp_dNdxi, p.J * p.dNds);
        at_point(Step::gp_invJ, 1 / at_point(Step::gp_detJ, at_point(Step::gp_J, p.J)));
        at_point(Step::gp_dNdx, p.dNds);
    }
}

ExactLinePoint ExactLineElement::point_at(const Exact& xi) const {
    const ExactMatrix N = exact_values(master, xi);
    const ExactMatrix dNdxi = exact_derivatives(master, xi).row(0);
    const Exact s = (N.transpose() * distances_)[0];
    const Exact J = (dNdxi * distances_)[0];
    const ExactMatrix x = (start_ + s * cs).lowest_terms();
    return {xi, J, {x[0], x[1], s}, N, (J.is_zero() ? 0 : 1 / J) * dNdxi};
}

/// s = s(0) + (L/2) ξ + a ξ², as in LineMap::xi_at().
Exact ExactLineElement::xi_at(const ExactPlace& place) const {
    const Exact middle = point_at(0).place[2];
    const Exact a = L / 2 - middle;
    const Exact rest = (cs.transpose() * (ExactMatrix::column({place[0], place[1]}) - start_))[0] - middle;
    return a.is_zero() ? 2 * rest / L : 2 * rest / (L / 2 + sqrt(L * L / 4 + 4 * a * rest));
}

ExactMatrix ExactLineElement::integral_up_to(const Exact& xi, const ExactAlongLine& g) const {
    const ExactLinePoint p = point_at(data.xi);
    const ExactMatrix in_xi = p.J * g(p);
    return ExactMatrix::of(in_xi.rows(), in_xi.cols(),
                           [&](Index i, Index j) { return integral_between(in_xi(i, j), data.xi, -1, xi); });
}

ExactMatrix ExactLineElement::integral(const ExactAlongLine& g) const {
    if (gauss_points.empty() || material.stiffness) {
        return integral_up_to(1, g);
    }
    ExactMatrix sum;
    for (const ExactLinePoint& p : gauss_points) {
        sum += p.w * p.J * g(p);
    }
    return sum;
}

ExactMatrix ExactLineElement::stiffness(const ExactAlongLine& B, const ExactAlongLine& D) const {
    const auto integrand = [&](const ExactLinePoint& p) { return B(p).transpose() * (D(p) * B(p)); };
    for (int i = 0; const ExactLinePoint& p : gauss_points) {
        step.part(i)(Step::gp_B, B(p));
        step.part(i++)(Step::gp_K, p.w * p.J * integrand(p));
    }
    return integral(integrand);
}

std::array<Exact, 2> ExactLineElement::squared_errors_of(const ExactAlongLine& u_strain_and_rigidity, int order) const {
    const Exact& x = data.read.x();
    const Exact u = data.read(data.problem.exact.value()[0], {x, 0, 0});
    const Exact strain = order == 1 ? derivative_of(u, x) : derivative_of(derivative_of(u, x), x);
    const ExactMatrix squares = integral_up_to(1, [&](const ExactLinePoint& p) {
        const ExactMatrix own = u_strain_and_rigidity(p);
        return ExactMatrix::column({pow(own[0] - polynomial_at(u, x, p.place[0]), 2),
                                    own[2] * pow(own[1] - polynomial_at(strain, x, p.place[0]), 2)});
    });
    return {squares[0], squares[1]};
}

} // namespace longhand
