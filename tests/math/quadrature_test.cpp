#include "longhand/math/quadrature.hpp"

#include "testing.hpp"

using namespace longhand;

namespace {

double monomial_sum(const Rule& rule, int i, int j) {
    double sum = 0;
    for (const GaussPoint& p : rule) {
        sum += p.w * std::pow(p.xi, i) * std::pow(p.eta, j);
    }
    return sum;
}

double line_integral(int i) { return i % 2 == 1 ? 0 : 2.0 / (i + 1); }

/// The worst error on the monomials of one degree. Over the triangle, ∫ ξⁱηʲ = i! j! / (i + j + 2)!.
double triangle_error(const Rule& rule, int degree) {
    double worst = 0;
    for (int i = 0; i <= degree; ++i) {
        const double exact = std::tgamma(i + 1) * std::tgamma(degree - i + 1) / std::tgamma(degree + 3);
        worst = std::max(worst, std::abs(monomial_sum(rule, i, degree - i) - exact));
    }
    return worst;
}

std::string signs_of(const Rule& rule) {
    std::string signs;
    for (const GaussPoint& p : rule) {
        for (const double coordinate : {p.xi, p.eta}) {
            signs += coordinate < 0 ? '-' : coordinate > 0 ? '+' : '0';
        }
        signs += ' ';
    }
    return signs;
}

} // namespace

TEST_CASE("n Gauss points each way are exact to degree 2n - 1, and no further") {
    for (int n = 1; n <= 5; ++n) {
        INFO(n);
        for (int i = 0; i < 2 * n; ++i) {
            CHECK(std::abs(monomial_sum(line_rule(n), i, 0) - line_integral(i)) < 1e-15);
            for (int j = 0; j < 2 * n; ++j) {
                for (const auto order :
                     {GaussOrder::eta_fastest, GaussOrder::xi_fastest, GaussOrder::counter_clockwise}) {
                    CHECK(std::abs(monomial_sum(square_rule(n, order), i, j) - line_integral(i) * line_integral(j)) <
                          4e-15);
                }
            }
        }
        CHECK(std::abs(monomial_sum(line_rule(n), 2 * n, 0) - line_integral(2 * n)) > 1e-3);
    }
}

TEST_CASE("each triangle rule is exact to its degree, and no further") {
    for (const auto& [points, degree] : {std::pair(1, 1), {3, 2}, {4, 3}, {6, 4}, {7, 5}, {25, 8}}) {
        INFO(points);
        const Rule rule = points == 25 ? fine_triangle_rule() : triangle_rule(points);
        CHECK(count(rule) == points);
        CHECK((points == 25 || triangle_rule_degree(points) == degree));
        for (int k = 0; k <= degree; ++k) {
            CHECK(triangle_error(rule, k) < 1e-15);
        }
        CHECK(triangle_error(rule, degree + 1) > 1e-7);
    }
}

TEST_CASE("Gauss points are numbered in the order that is asked for") {
    CHECK(signs_of(square_rule(2)) == "-- -+ +- ++ ");
    CHECK(signs_of(square_rule(2, GaussOrder::xi_fastest)) == "-- +- -+ ++ ");
    CHECK(signs_of(square_rule(2, GaussOrder::counter_clockwise)) == "-- +- ++ -+ ");
    CHECK(signs_of(square_rule(3, GaussOrder::counter_clockwise)) == "-- +- ++ -+ 0- +0 0+ -0 00 ");
    CHECK(std::abs(triangle_rule(3)[1].xi - 2.0 / 3) < 1e-15);
    CHECK(std::abs(triangle_rule(3)[2].eta - 2.0 / 3) < 1e-15);
}
