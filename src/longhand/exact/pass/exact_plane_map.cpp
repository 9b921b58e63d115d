// The map of a plane element as polynomials in ξ and η, and its inverse.
#include "longhand/exact/pass/exact_plane.hpp"

namespace longhand {
namespace {

constexpr const char* gap_of_curved_map = "a point within a curved element has no master coordinates in closed form";

Exact exact_factorial(int n) { return n < 2 ? 1 : n * exact_factorial(n - 1); }

Exact exact_cross(const ExactMatrix& a, const ExactMatrix& b) { return a[0] * b[1] - a[1] * b[0]; }

} // namespace

/// The coefficient of ξⁱ ηʲ stands in row i and column j.
ExactMatrix ExactPlaneElement::coefficients_in_xi(const Exact& polynomial) const {
    std::vector<std::vector<Exact>> rows;
    int columns = 0;
    for (const Exact& in_eta : coefficients_of(polynomial, data.xi)) {
        columns = std::max(columns, count(rows.emplace_back(coefficients_of(in_eta, data.eta))));
    }
    return ExactMatrix::of(count(rows), columns, [&](Index i, Index j) { return j < count(rows[i]) ? rows[i][j] : 0; });
}

/// ∫ ξⁱ ηʲ is i! j! / (i + j + 2)! on the triangle; on the square, 4 / ((i + 1)(j + 1)) if both are even.
Exact ExactPlaneElement::over_master(const Exact& polynomial) const {
    const ExactMatrix c = coefficients_in_xi(polynomial);
    Exact sum;
    for (int i = 0; i < c.rows(); ++i) {
        for (int j = 0; j < c.cols(); ++j) {
            sum +=
                c(i, j) * (master.is_triangle() ? exact_factorial(i) * exact_factorial(j) / exact_factorial(i + j + 2)
                                                : Exact(i % 2 + j % 2 == 0 ? 4 : 0) / ((i + 1) * (j + 1)));
        }
    }
    return sum;
}

void ExactPlaneElement::show_geometry() const {
    const Mapped anywhere = placed({data.xi, data.eta, 1});
    for (int i = 0; i < 2; ++i) {
        step.part(i).keep(Working::map_position, coefficients_in_xi(anywhere.x[i]));
        for (int j = 0; j < 2; ++j) {
            step.part(2 * i + j).keep(Working::map_J, coefficients_in_xi(anywhere.J(i, j)));
        }
    }
    step.keep(Working::map_detJ, coefficients_in_xi(anywhere.detJ));
    step(Step::e_area, over_master(anywhere.detJ));
    ExactMatrix abc(3, 3);
    for (int i = 0; i < 3 && master.kind == Kind::T3; ++i) {
        const ExactMatrix j = xy_.row((i + 1) % 3);
        const ExactMatrix k = xy_.row((i + 2) % 3);
        abc.set_row(i, {exact_cross(j, k), j[1] - k[1], k[0] - j[0]});
    }
    for (int column = 0; const Step id : {Step::e_a, Step::e_b, Step::e_c}) {
        step(id, abc.transpose().row(column++).transpose());
    }
}

/// With straight sides the map is x = a + b ξ + c η + d ξη, which leaves at most a quadratic equation for ξ. In a
/// curved element only the nodes and the centre are found.
ExactMatrix ExactPlaneElement::master_coordinates(const ExactPlace& place, const Point& near) const {
    const ExactMatrix target = ExactMatrix::column({place[0], place[1]});
    const auto miss = [&](const Exact& xi, const Exact& eta) {
        return xy_.transpose() * exact_values(master, xi, eta) - target;
    };
    const auto is_hit = [&](const ExactMatrix& xi) {
        return std::ranges::all_of(miss(xi[0], xi[1]).entries(), &Exact::is_zero);
    };
    const ExactMatrix a = miss(0, 0);
    const ExactMatrix b = miss(1, 0) - a;
    const ExactMatrix c = miss(0, 1) - a;
    const ExactMatrix d = miss(1, 1) - a - b - c;
    // a + b ξ is parallel to c + d ξ, so that A ξ² + B ξ + C = 0.
    const Exact A = exact_cross(b, d);
    const Exact B = exact_cross(a, d) + exact_cross(b, c);
    const Exact C = exact_cross(a, c);
    const Exact root = A.is_zero() ? 0 : sqrt(B * B - 4 * A * C);
    std::vector<ExactMatrix> candidates;
    for (const Exact& xi :
         A.is_zero() ? std::vector{-C / B} : std::vector{(root - B) / (2 * A), (-root - B) / (2 * A)}) {
        const ExactMatrix along = c + xi * d;
        const int axis = std::abs(along[0].value()) > std::abs(along[1].value()) ? 0 : 1;
        candidates.push_back(ExactMatrix::column({xi, -(a + xi * b)[axis] / along[axis]}));
    }
    for (const Point& node : master.nodes) {
        candidates.push_back(ExactMatrix::column({master_constant(node.x()), master_constant(node.y())}));
    }
    candidates.push_back(Exact(master.is_triangle() ? 1 : 0) / 3 * ExactMatrix::column({1, 1}));
    for (const ExactMatrix& xi : candidates) {
        if ((Point(xi[0].value(), xi[1].value()) - near).norm() < 1e-6 && is_hit(xi)) {
            return xi;
        }
    }
    return ExactMatrix::column({Exact::gap(gap_of_curved_map), Exact::gap(gap_of_curved_map)});
}

} // namespace longhand
