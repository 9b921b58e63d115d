#include "longhand/math/quadrature.hpp"

#include "longhand/math/gauss_formulas.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <stdexcept>
#include <tuple>

namespace longhand {
namespace {

/// Sorts by ring, then corners before the others, then by the angle from the (−, −) diagonal.
std::tuple<double, bool, double> counter_clockwise_rank(const GaussPoint& p) {
    const double ring = std::max(std::abs(p.xi), std::abs(p.eta));
    const double angle = std::atan2(p.xi - p.eta, -p.xi - p.eta);
    return {-ring, std::abs(p.xi) != std::abs(p.eta), angle < 0 ? angle + 2 * std::numbers::pi : angle};
}

} // namespace

Rule line_rule(int n) { return line_rule_in<double>(n); }

Rule square_rule(int n, GaussOrder order) {
    const Rule line = line_rule(n);
    Rule rule;
    for (const GaussPoint& slow : line) {
        for (const GaussPoint& fast : line) {
            rule.push_back(order == GaussOrder::xi_fastest ? GaussPoint{fast.xi, slow.xi, slow.w * fast.w}
                                                           : GaussPoint{slow.xi, fast.xi, slow.w * fast.w});
        }
    }
    if (order == GaussOrder::counter_clockwise) {
        std::ranges::sort(rule, {}, counter_clockwise_rank);
    }
    return rule;
}

Rule triangle_rule(int points) { return triangle_rule_in<double>(points); }

int triangle_rule_degree(int points) { return points == 1 ? 1 : points < 6 ? points - 1 : points - 2; }

Rule fine_triangle_rule() { return squeezed_onto_triangle(square_rule(5)); }

} // namespace longhand
