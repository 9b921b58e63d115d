#include "longhand/math/quadrature.hpp"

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

/// Adds the three points that have two area coordinates equal to a.
void add_orbit(Rule& rule, double a, double w) {
    rule.insert(rule.end(), {{a, a, w}, {1 - 2 * a, a, w}, {a, 1 - 2 * a, w}});
}

} // namespace

Rule line_rule(int n) {
    switch (n) {
    case 1: return {{0, 0, 2}};
    case 2: {
        const double a = 1 / std::sqrt(3.0);
        return {{-a, 0, 1}, {a, 0, 1}};
    }
    case 3: {
        const double a = std::sqrt(0.6);
        return {{-a, 0, 5.0 / 9}, {0, 0, 8.0 / 9}, {a, 0, 5.0 / 9}};
    }
    case 4: {
        const double a = std::sqrt((3 - 2 * std::sqrt(1.2)) / 7);
        const double b = std::sqrt((3 + 2 * std::sqrt(1.2)) / 7);
        const double wa = (18 + std::sqrt(30.0)) / 36;
        return {{-b, 0, 1 - wa}, {-a, 0, wa}, {a, 0, wa}, {b, 0, 1 - wa}};
    }
    case 5: {
        const double a = std::sqrt(5 - 2 * std::sqrt(10.0 / 7)) / 3;
        const double b = std::sqrt(5 + 2 * std::sqrt(10.0 / 7)) / 3;
        const double wa = (322 + 13 * std::sqrt(70.0)) / 900;
        const double wb = (322 - 13 * std::sqrt(70.0)) / 900;
        return {{-b, 0, wb}, {-a, 0, wa}, {0, 0, 128.0 / 225}, {a, 0, wa}, {b, 0, wb}};
    }
    default: throw std::invalid_argument("a line rule has 1 to 5 points");
    }
}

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

Rule triangle_rule(int points) {
    constexpr double third = 1.0 / 3;
    Rule rule;
    switch (points) {
    case 1: rule.push_back({third, third, 0.5}); break;
    case 3: add_orbit(rule, 1.0 / 6, 1.0 / 6); break;
    case 4:
        rule.push_back({third, third, -27.0 / 96});
        add_orbit(rule, 0.2, 25.0 / 96);
        break;
    case 6: {
        const double root = std::sqrt(10.0);
        const double spread = std::sqrt(38 - 44 * std::sqrt(0.4));
        const double tilt = std::sqrt(213125 - 53320 * root);
        add_orbit(rule, (8 - root - spread) / 18, (620 - tilt) / 7440);
        add_orbit(rule, (8 - root + spread) / 18, (620 + tilt) / 7440);
        break;
    }
    case 7: {
        const double root = std::sqrt(15.0);
        rule.push_back({third, third, 9.0 / 80});
        add_orbit(rule, (6 - root) / 21, (155 - root) / 2400);
        add_orbit(rule, (6 + root) / 21, (155 + root) / 2400);
        break;
    }
    default: throw std::invalid_argument("a triangle rule has 1, 3, 4, 6 or 7 points");
    }
    return rule;
}

int triangle_rule_degree(int points) { return points == 1 ? 1 : points < 6 ? points - 1 : points - 2; }

Rule fine_triangle_rule() {
    Rule rule = square_rule(5);
    for (GaussPoint& p : rule) {
        const double eta = (1 + p.eta) / 2;
        p = {(1 + p.xi) / 2 * (1 - eta), eta, p.w * (1 - eta) / 4};
    }
    return rule;
}

} // namespace longhand
