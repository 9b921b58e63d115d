// The integrals that bars, beams and conducting rods have in common, and the loads that enter them.

#include "longhand/math/integration.hpp"
#include "longhand/math/quadrature.hpp"
#include "longhand/narrate/line/along.hpp"

#include <numeric>

namespace longhand {
namespace {

/// A number of the Gauss rule, with the closed form that the element's own point has.
Amount of_rule(const Narrator& n, const Id& id, double value) {
    return Amount(value, n.has(id) ? n.amount(id).formula() : "");
}

/// Σ w J g, and its terms as numbers, with g written as these factors.
std::pair<Amount, Substitution> gauss_sum(const Narrator& n, const LineData& line, const std::vector<Along>& factors,
                                          const Along& g, const Rule& rule) {
    Amount sum;
    double size = 0;
    Amounts products;
    for (int i = 0; i < count(rule); ++i) {
        const Amount xi = of_rule(n, line.id(Step::gp_xi, i), rule[i].xi);
        const Amount s = line.distance_at(xi);
        std::vector values{of_rule(n, line.id(Step::gp_w, i), rule[i].w), line.jacobian_at(xi)};
        const Amount term = line.settled(values[0] * values[1] * g.amount(s));
        sum += term;
        size += std::abs(term.value());
        for (const Along& factor : factors) {
            const double scale = std::max(std::abs(factor.at(0)), std::abs(factor.at(line.map.length)));
            values.push_back(line.settled(factor.amount(s), std::isfinite(scale) ? 1e-12 * scale : 0));
        }
        products.push_back(values);
    }
    const auto numbers = [=](const Narrator& k) {
        std::vector<std::string> terms;
        for (int i = 0; i < count(products); ++i) {
            const std::array<std::vector<Id>, 4> holders{{{line.id(Step::gp_w, i)},
                                                          {line.id(Step::gp_J, i), line.id(Step::gp_detJ, i)},
                                                          {},
                                                          {line.id(Step::gp_N, i)}}};
            std::vector<std::string> values;
            for (int j = 0; j < count(products[i]); ++j) {
                values.push_back(shown_unless_blank(k, holders[std::min(j, 3)], products[i][j]));
            }
            terms.push_back(product_of(values));
        }
        return Terms() + sum_of(terms);
    };
    return {line.settled(sum, 1e-12 * size), numbers};
}

/// Σ cᵢ Lⁱ⁺¹/(i + 1), and its terms as numbers.
std::pair<Amount, Substitution> closed_integral(const LineData& line, const Along& integrand) {
    const PolynomialInS p = simplified(line, integrand).polynomial.value_or(PolynomialInS());
    double size = 0;
    for (const auto& [coefficient, power] : p.terms()) {
        size += std::abs(coefficient.value()) * std::pow(line.map.length, power + 1);
    }
    const auto numbers = [=](const Narrator& k) {
        std::vector<std::string> terms;
        for (const auto& [coefficient, power] : p.terms()) {
            const std::string base =
                k.exact == nullptr ? fill_in("#^{#}", bracketed(line.L(k)), power + 1) : raised(line.L(k), power + 1);
            terms.push_back(as_coefficient(k.number(coefficient)) + R"( \cdot )" +
                            (power == 0 ? bracketed(line.L(k)) : fill_in(R"(\frac{#}{#})", base, power + 1)));
        }
        return Terms() + signed_terms(terms);
    };
    return {line.settled(p.antiderivative()(line.length()), 1e-11 * size), numbers};
}

} // namespace

Prose how_integrated(const Narrator& n, const LineData& line, const Along& integrand) {
    if (n.problem.line_rule) {
        return R"( The Gauss rule adds up, over its points, the weight $w$ times $J$ times the integrand there.)";
    }
    if (!line.map.is_even()) {
        return fill_in(R"( The shape functions are known in $\xi$, so we put $d# = J \, d\xi$. The integrals are
                       evaluated numerically, to ten digits.)",
                       line.s);
    }
    return integrand.polynomial
               ? fill_in(R"( Each integrand is a polynomial in $#$, and its term in $#^m$ integrates to $L^{m+1} / (m +
                         1)$.)",
                         line.s, line.s)
               : " The integrands are not polynomials, so they are integrated numerically, to ten digits.";
}

Terms integral_terms(const Narrator& n, const LineData& line, const std::string& symbols,
                     const std::vector<Along>& factors, const std::vector<Id>& holders) {
    const Along integrand = std::accumulate(factors.begin() + 1, factors.end(), factors.front(), std::multiplies());
    const Terms opening{fill_in(R"(\int_0^L # \, d#)", symbols, line.s)};
    const std::string limits = fill_in(R"(= \int_0^{#})", line.L(n));
    const auto ending = [&](const std::pair<Amount, Substitution>& sum) {
        return n.substituted(Amounts{{sum.first}}, sum.second) +
               Terms{"= " + shown_unless_blank(n, holders, sum.first)};
    };
    if (n.problem.line_rule && !line.is_spring) {
        return opening + Terms{R"(\approx \sum w J \,)" + symbols} +
               ending(gauss_sum(n, line, factors, integrand, line_rule(*n.problem.line_rule)));
    }
    if (integrand.polynomial) {
        std::vector<std::string> terms = terms_in_s(n, line, *integrand.polynomial);
        const bool is_tall = join(terms, "").find(R"(\frac)") != std::string::npos;
        terms.front() = limits + (is_tall ? R"( \biggl()" : " (") + terms.front();
        terms.back() += fill_in(R"(#) \, d#)", is_tall ? R"(\biggr)" : "", line.s);
        return opening + terms + ending(closed_integral(line, integrand));
    }
    const auto with_size = [&](double xi) {
        const double g = line.map.J(xi) * integrand.at(line.map.s(xi));
        return Matrix{{g}, {std::abs(g)}};
    };
    const Matrix value = integral_of(with_size, -1, 1);
    return opening + Terms{line.map.is_even() ? fill_in(R"(# # \, d#)", limits, integrand.tex(n), line.s)
                                              : fill_in(R"(= \int_{-1}^{1} # \cdot (#) \, d\xi)", integrand.tex(n),
                                                        jacobian_in_xi(n, line)),
                           "= " + shown_unless_blank(n, holders, std::abs(value(0)) < 1e-10 * value(1) ? 0 : value(0))};
}

void tell_shapes(const Narrator& n, const LineData& line, const Shapes& shapes) {
    if (!line.map.is_even() || n.blanks.touches(line.id(Step::e_length))) {
        return;
    }
    Terms terms;
    for (int i = 0; i < count(shapes.functions); ++i) {
        terms.emplace_back(
            fill_in("##_# = #", i == 0 ? "" : R"(\qquad )", shapes.letter, i + 1, shapes.functions[i].tex(n)));
    }
    n.working(terms);
}

void tell_matrix_integrals(const Narrator& n, const LineData& line, const std::string& name, const Along& a,
                           const Shapes& shapes, const std::vector<int>& places, const std::vector<Id>& holders) {
    if (!n.is_full()) {
        return;
    }
    tell_shapes(n, line, shapes);
    const int size = count(shapes.functions);
    std::vector<Cell> cells{{0, 0}};
    if (size > 2 || shapes.letter == "N") { // The slopes of an L2 differ only in sign, so one entry tells all.
        cells.insert(cells.end(), {{0, 1}, {1, 1}});
    }
    for (const auto& [i, j] : cells) {
        const std::string symbols = fill_in(R"(# \, #_# #_#)", name, shapes.letter, i + 1, shapes.letter, j + 1);
        const std::vector factors{simplified(line, a), shapes.functions[i], shapes.functions[j]};
        n.formula(Terms{fill_in("K_{##} =", places[i] + 1, places[j] + 1)} +
                  integral_terms(n, line, symbols, factors, holders));
    }
}

std::vector<std::string> tell_shares(const Narrator& n, const LineData& line, const std::string& name, const Along& q,
                                     const Shapes& shapes, const std::vector<Id>& holders) {
    if (!q.is_constant() || !line.has_closed_forms) {
        tell_shapes(n, line, shapes);
        for (int i = 0; n.is_full() && i < count(shapes.functions); ++i) {
            n.formula(integral_terms(n, line, fill_in(R"(# \, #_#)", name, shapes.letter, i + 1),
                                     {simplified(line, q), shapes.functions[i]}, holders));
        }
        return {};
    }
    Terms worked;
    const auto share = [&](int times, int power, int divisor) {
        const std::string factor = times == 1 ? "" : std::to_string(times);
        const std::string square = power == 1 ? "" : "^2";
        const std::string symbol = fill_in(R"(\frac{## L#}{#})", factor, name, square, divisor);
        const auto numbers = [&](const Narrator& k) {
            return fill_in(R"(\frac{## \cdot #}{#})", times == 1 ? "" : factor + R"( \cdot )",
                           bracketed(k.number(q.amount(0))), power == 1 ? bracketed(line.L(k)) : raised(line.L(k), 2),
                           divisor);
        };
        const Amount value = times * q.amount(0) * pow(line.length(), power) / divisor;
        if (!is_its_own_value(n, symbol, shown_unless_blank(n, holders, value))) {
            worked = worked + Terms{(worked.empty() ? "" : R"(\qquad )") + symbol} +
                     worked_terms(n, holders, value, numbers);
        }
        return replaced(symbol, R"(\frac)", R"(\tfrac)");
    };
    const std::string at_end = share(1, 1, line.node_count() == 2 ? 2 : 6);
    std::vector<std::string> shares(shapes.functions.size(), at_end);
    if (shares.size() == 4) {
        shares[1] = share(1, 2, 12);
        shares[3] = "-" + shares[1];
    } else if (shares.size() == 3) {
        shares[3 - line.end_node(1)] = share(2, 1, 3);
    }
    if (!worked.empty()) {
        n.working(worked);
    }
    return shares;
}

Along body_load_along(const Narrator& n, const LineData& line, int component) {
    Along sum;
    for (const BodyLoad& load : n.problem.body_loads) {
        if (!reaches(load, line.e)) {
            continue;
        }
        const Expression& b = load.value[component];
        if (!load.interpolate || b.is_constant()) {
            sum = sum + datum_along(n, line, b);
            continue;
        }
        const Shapes N = nodal_shapes(line);
        for (int i = 0; i < line.node_count(); ++i) {
            const Amount nodal = line.settled(line.amount(b, line.node_distance(i)));
            sum = sum + constant_along(nodal, [=](const Narrator& k) { return k.number(nodal); }) * N.functions[i];
        }
    }
    return datum_along(n, line, line.material.A) * sum;
}

Along distributed_along(const Narrator& n, const LineData& line, Expression DistributedLoad::*key) {
    Along sum;
    for (const DistributedLoad& load : n.problem.distributed_loads) {
        if (reaches(load, line.e)) {
            sum = sum + datum_along(n, line, load.*key);
        }
    }
    return sum;
}

} // namespace longhand
