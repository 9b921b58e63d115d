/// \file
/// The points and weights of the Gauss rules, as templates that serve any kind of number.
#pragma once

#include "longhand/math/quadrature.hpp"

#include <cmath>
#include <stdexcept>

namespace longhand {

/// p/q, divided in that kind of number.
template <typename Scalar> Scalar ratio_of(int p, int q = 1) { return Scalar(p) / Scalar(q); }

/// The rule of line_rule().
template <typename Scalar> RuleOf<Scalar> line_rule_in(int n) {
    using std::sqrt;
    constexpr auto over = [](int p, int q = 1) { return ratio_of<Scalar>(p, q); };
    switch (n) {
    case 1: return {{0, 0, 2}};
    case 2: {
        const Scalar a = 1 / sqrt(over(3));
        return {{-a, 0, 1}, {a, 0, 1}};
    }
    case 3: {
        const Scalar a = sqrt(over(3, 5));
        return {{-a, 0, over(5, 9)}, {0, 0, over(8, 9)}, {a, 0, over(5, 9)}};
    }
    case 4: {
        const Scalar a = sqrt((3 - 2 * sqrt(over(6, 5))) / 7);
        const Scalar b = sqrt((3 + 2 * sqrt(over(6, 5))) / 7);
        const Scalar wa = (18 + sqrt(over(30))) / 36;
        return {{-b, 0, 1 - wa}, {-a, 0, wa}, {a, 0, wa}, {b, 0, 1 - wa}};
    }
    case 5: {
        const Scalar a = sqrt(5 - 2 * sqrt(over(10, 7))) / 3;
        const Scalar b = sqrt(5 + 2 * sqrt(over(10, 7))) / 3;
        const Scalar wa = (322 + 13 * sqrt(over(70))) / 900;
        const Scalar wb = (322 - 13 * sqrt(over(70))) / 900;
        return {{-b, 0, wb}, {-a, 0, wa}, {0, 0, over(128, 225)}, {a, 0, wa}, {b, 0, wb}};
    }
    default: throw std::invalid_argument("a line rule has 1 to 5 points");
    }
}

/// The rule of triangle_rule().
template <typename Scalar> RuleOf<Scalar> triangle_rule_in(int points) {
    using std::sqrt;
    constexpr auto over = [](int p, int q = 1) { return ratio_of<Scalar>(p, q); };
    RuleOf<Scalar> rule;
    const auto add_centre = [&](const Scalar& w) { rule.push_back({over(1, 3), over(1, 3), w}); };
    const auto add_orbit = [&](const Scalar& a, const Scalar& w) { // The three points with two area coordinates a.
        rule.insert(rule.end(), {{a, a, w}, {1 - 2 * a, a, w}, {a, 1 - 2 * a, w}});
    };
    switch (points) {
    case 1: add_centre(over(1, 2)); break;
    case 3: add_orbit(over(1, 6), over(1, 6)); break;
    case 4:
        add_centre(over(-27, 96));
        add_orbit(over(1, 5), over(25, 96));
        break;
    case 6: {
        const Scalar root = sqrt(over(10));
        const Scalar spread = sqrt(38 - 44 * sqrt(over(2, 5)));
        const Scalar tilt = sqrt(213125 - 53320 * root);
        add_orbit((8 - root - spread) / 18, (620 - tilt) / 7440);
        add_orbit((8 - root + spread) / 18, (620 + tilt) / 7440);
        break;
    }
    case 7: {
        const Scalar root = sqrt(over(15));
        add_centre(over(9, 80));
        add_orbit((6 - root) / 21, (155 - root) / 2400);
        add_orbit((6 + root) / 21, (155 + root) / 2400);
        break;
    }
    default: throw std::invalid_argument("a triangle rule has 1, 3, 4, 6 or 7 points");
    }
    return rule;
}

/// A rule on the square, squeezed onto the triangle.
template <typename Scalar> RuleOf<Scalar> squeezed_onto_triangle(RuleOf<Scalar> rule) {
    for (GaussPointOf<Scalar>& p : rule) {
        const Scalar eta = (1 + p.eta) / 2;
        p = {(1 + p.xi) / 2 * (1 - eta), eta, p.w * (1 - eta) / 4};
    }
    return rule;
}

} // namespace longhand
