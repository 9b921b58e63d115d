#include "longhand/element/mapping.hpp"

namespace longhand {

Sample sample_at(const MasterElement& master, const Point& xi, double w) {
    return {xi, w, master.values(xi), master.derivatives(xi)};
}

std::vector<Sample> tabulate(const MasterElement& master, const Rule& rule) {
    std::vector<Sample> samples;
    for (const GaussPoint& p : rule) {
        samples.push_back(sample_at(master, {p.xi, p.eta}, p.w));
    }
    return samples;
}

Rule rule_for(const MasterElement& master, int size, GaussOrder order) {
    if (master.is_line()) {
        return size == 0 ? Rule() : line_rule(size);
    }
    return master.is_triangle() ? triangle_rule(size) : square_rule(size, order);
}

Rule fine_rule_for(const MasterElement& master) {
    return master.is_triangle() ? fine_triangle_rule() : rule_for(master, 5);
}

Components interpolate(const ShapeValues& N, const ElementVector& d) {
    return Eigen::Map<const Matrix>(d.data(), d.size() / N.size(), N.size()).lazyProduct(N);
}

double element_area(const MasterElement& master, const Coordinates& xy) {
    const Coordinates relative = xy.rowwise() - xy.row(0);
    double area = 0;
    for (const GaussPoint& p : rule_for(master, master.default_rule)) {
        area += p.w * determinant(jacobian(master.derivatives({p.xi, p.eta}), relative));
    }
    return area;
}

double element_size(const Coordinates& xy) { return (xy.colwise().maxCoeff() - xy.colwise().minCoeff()).norm(); }

std::optional<Point> master_coordinates(const MasterElement& master, const Coordinates& xy, const Point& target) {
    const Coordinates relative = xy.rowwise() - target.transpose();
    const double close_enough = 1e-14 * element_size(xy);
    Point xi = master.centre();
    for (int iteration = 0; iteration < 60 && xi.allFinite(); ++iteration) {
        const Point miss = position(master.values(xi), relative);
        if (miss.norm() <= close_enough) {
            return xi;
        }
        const Matrix2 J = jacobian(master.derivatives(xi), relative);
        const Point step = adjugate(J).transpose() * miss / determinant(J);
        xi -= step / std::max(1.0, 2 * step.norm()); // Short steps keep a curved map from leading astray.
    }
    return std::nullopt;
}

SymbolicMap symbolic_map(const MasterElement& master, const Coordinates& xy) {
    SymbolicMap map;
    std::array<double, 2> round_off{};
    for (int c = 0; c < 2; ++c) {
        for (int i = 0; i < master.node_count(); ++i) {
            map.x[c] = map.x[c] + xy(i, c) * master.N[i];
        }
        round_off[c] = 1e-14 * xy.col(c).cwiseAbs().maxCoeff();
        map.x[c] = map.x[c].without_terms_below(round_off[c]);
        map.J[0][c] = map.x[c].derivative(0);
        map.J[1][c] = map.x[c].derivative(1);
    }
    map.detJ = (map.J[0][0] * map.J[1][1] - map.J[0][1] * map.J[1][0])
                   .without_terms_below(4 * (round_off[0] + round_off[1]) * element_size(xy));
    return map;
}

} // namespace longhand
