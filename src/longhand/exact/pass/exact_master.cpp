#include "longhand/exact/pass/exact_master.hpp"

#include "longhand/element/extrapolation.hpp"
#include "longhand/math/gauss_formulas.hpp"

#include <map>

namespace longhand {
namespace {

Exact exact_value_of(const Polynomial& polynomial, const Exact& xi, const Exact& eta) {
    Exact sum;
    for (const auto& [coefficient, i, j] : polynomial.terms()) {
        sum += master_constant(coefficient) * pow(xi, i) * pow(eta, j);
    }
    return sum;
}

/// Each point of the decimal rule is made of two of the line's, which tell the exact ones.
RuleOf<Exact> exact_square_rule(int n, GaussOrder order) {
    const Rule decimal = line_rule(n);
    const RuleOf<Exact> line = line_rule_in<Exact>(n);
    const auto twin = [&](double xi) {
        return line[std::ranges::find(decimal, xi, &GaussPoint::xi) - decimal.begin()];
    };
    RuleOf<Exact> rule;
    for (const GaussPoint& p : square_rule(n, order)) {
        rule.push_back({twin(p.xi).xi, twin(p.eta).xi, twin(p.xi).w * twin(p.eta).w});
    }
    return rule;
}

RuleOf<Exact> new_exact_rule(const MasterElement& master, int points, GaussOrder order) {
    if (master.is_line()) {
        return points == 0 ? RuleOf<Exact>() : line_rule_in<Exact>(points);
    }
    if (!master.is_triangle()) {
        return exact_square_rule(static_cast<int>(std::lround(std::sqrt(points))), order);
    }
    return points == count(fine_triangle_rule()) ? squeezed_onto_triangle(exact_square_rule(5, GaussOrder::eta_fastest))
                                                 : triangle_rule_in<Exact>(points);
}

} // namespace

Exact master_constant(double value) {
    static std::map<double, Exact> known;
    const auto [kept, is_new] = known.try_emplace(value);
    if (is_new) {
        const double sixteenths = 16 * value;
        kept->second =
            sixteenths == std::round(sixteenths) ? Exact(std::lround(sixteenths)) / 16 : Exact::gap(gaps::undefined);
    }
    return kept->second;
}

ExactMatrix exact_values(const MasterElement& master, const Exact& xi, const Exact& eta) {
    return ExactMatrix::of(master.node_count(), 1,
                           [&](Index i, Index /*only*/) { return exact_value_of(master.N[i], xi, eta); });
}

ExactMatrix exact_derivatives(const MasterElement& master, const Exact& xi, const Exact& eta) {
    return ExactMatrix::of(2, master.node_count(),
                           [&](Index c, Index i) { return exact_value_of(master.dN[c][i], xi, eta); });
}

const RuleOf<Exact>& exact_rule(const MasterElement& master, int points, GaussOrder order) {
    static std::map<std::tuple<std::size_t, int, GaussOrder>, RuleOf<Exact>> known;
    const auto [kept, is_new] = known.try_emplace({master.sides.size(), points, order});
    return is_new ? kept->second = new_exact_rule(master, points, order) : kept->second;
}

ExactMatrix exact_extrapolation(const MasterElement& master, const RuleOf<Exact>& rule) {
    static std::map<std::pair<const MasterElement*, const RuleOf<Exact>*>, ExactMatrix> known;
    const auto [kept, is_new] = known.try_emplace({&master, &rule});
    const int degree = extrapolation_degree(master, count(rule));
    if (degree == 0 || !is_new) {
        return degree > 0 ? kept->second : ExactMatrix::column(std::vector<Exact>(master.nodes.size(), 1));
    }
    const MasterElement& basis = extrapolation_basis(master, degree);
    ExactMatrix at_points(count(rule), basis.node_count());
    for (int p = 0; p < count(rule); ++p) {
        at_points.set_row(p, exact_values(basis, rule[p].xi, rule[p].eta).entries());
    }
    ExactMatrix at_nodes(master.node_count(), basis.node_count());
    for (int i = 0; i < master.node_count(); ++i) {
        const Point& node = master.nodes[i];
        at_nodes.set_row(i, exact_values(basis, master_constant(node.x()), master_constant(node.y())).entries());
    }
    return kept->second = at_nodes * solve_exactly(at_points.transpose() * at_points, at_points.transpose());
}

} // namespace longhand
