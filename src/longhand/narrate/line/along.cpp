#include "longhand/narrate/line/along.hpp"
#include "longhand/exact/closed_forms.hpp"

#include "longhand/math/dense.hpp"
#include "longhand/math/integration.hpp"
#include "longhand/math/quadrature.hpp"

#include <algorithm>
#include <numeric>

namespace longhand {
namespace {

/// The size below which a term is round-off beside the others, for s up to `reach`.
double round_off_in(const PolynomialInS& p, double reach) {
    double greatest = 0;
    for (const auto& [coefficient, power] : p.terms()) {
        greatest = std::max(greatest, std::abs(coefficient.value()) * std::pow(reach, power));
    }
    return 1e-11 * greatest;
}

PolynomialInS without_round_off(const LineData& line, const PolynomialInS& p) {
    return line.settled(p, round_off_in(p, line.map.length));
}

/// The coefficients of the polynomial of least degree that agrees with g, within the element and as far again as the
/// mesh is wide. Over so long a way, no other smooth function passes for one.
std::optional<std::vector<Amount>> fitted_coefficients(const std::function<double(double)>& g, double length,
                                                       double reach) {
    for (int degree = 0; degree <= 5; ++degree) {
        Matrix powers(degree + 1, degree + 1);
        Matrix values(degree + 1, 1);
        for (int i = 0; i <= degree; ++i) {
            const double t = (i + 0.5) / (degree + 1);
            values(i) = g(t * reach);
            for (int j = 0; j <= degree; ++j) {
                powers(i, j) = std::pow(t, j);
            }
        }
        const std::optional<Matrix> fit = values.allFinite() ? solve_dense(powers, values) : std::nullopt;
        std::vector<Amount> coefficients;
        for (int j = 0; fit && j <= degree; ++j) {
            coefficients.emplace_back(std::abs((*fit)(j)) <= 1e-11 * largest(*fit) ? 0
                                                                                   : (*fit)(j) / std::pow(reach, j));
        }
        const PolynomialInS p(coefficients);
        bool agrees = fit.has_value();
        for (int i = 0; agrees && i < 38; ++i) {
            const double s = (i + 0.37) / 38 * (i % 2 == 0 ? length : reach);
            agrees = std::abs(p(Amount(s)).value() - g(s)) <= 1e-11 * largest(values);
        }
        if (agrees) {
            return coefficients;
        }
    }
    return {};
}

/// A datum as a polynomial in s, if it is one.
std::optional<PolynomialInS> datum_polynomial(const Narrator& n, const LineData& line, const Expression& formula) {
    std::optional<std::vector<Amount>> coefficients =
        fitted_coefficients([&](double s) { return line.value(formula, s); }, line.map.length, 2 * n.mesh.size());
    if (!coefficients) {
        return {};
    }
    if (n.exact != nullptr) {
        const Amount unknown_distance(line.map.length / 2, "x");
        const std::vector<std::string> forms = n.exact->coefficients(line.amount(formula, unknown_distance).formula());
        coefficients->resize(std::max(coefficients->size(), forms.size()));
        for (int power = 0; power < count(forms); ++power) {
            (*coefficients)[power] = line.settled(Amount((*coefficients)[power].value(), forms[power]));
        }
    }
    return PolynomialInS(*coefficients);
}

std::string as_factor(const Along& a, const Narrator& n) {
    const std::string tex = a.tex(n);
    const bool is_plain_number = a.is_constant() && tex.find(R"(\cdot)") == std::string::npos;
    return a.is_sum || tex.starts_with('-') ? "(" + tex + ")" : is_plain_number ? bracketed(tex) : tex;
}

std::string jacobian_in_xi(const Narrator& n, const LineData& line) {
    return tex_in_xi(n, line.settled(PolynomialInS({line.jacobian_at(0), line.jacobian_at(1) - line.jacobian_at(0)})));
}

/// The terms of a polynomial, all in closed form or else all in decimals.
std::vector<std::string> terms_in_variable(const Narrator& n, const PolynomialInS& p, const std::string& variable) {
    const bool is_closed =
        std::ranges::all_of(p.terms(), [&](const auto& term) { return n.closed_form(term.coefficient).has_value(); });
    std::vector<std::string> terms;
    for (const auto& [coefficient, i] : p.terms()) {
        if (!is_closed && coefficient.value() == 0) {
            continue;
        }
        const std::string factor = is_closed ? n.number(coefficient) : n.number(coefficient.value());
        const std::string power = i == 1 ? variable : fill_in("#^{#}", variable, i);
        terms.push_back(i == 0                            ? factor
                        : factor == "1" || factor == "-1" ? factor.substr(0, factor.size() - 1) + power
                                                          : as_coefficient(factor) + R"(\,)" + power);
    }
    return signed_terms(terms);
}

/// A shape function of the master line, or its slope. Their coefficients are all whole numbers of halves.
PolynomialInS in_xi(const Polynomial& master) {
    std::vector<PolynomialInS::Term> terms;
    for (const Polynomial::Term& term : master.terms()) {
        terms.push_back({Amount(std::lround(2 * term.coefficient)) / 2, term.i});
    }
    return PolynomialInS::with_terms(terms);
}

/// Nᵢ or dNᵢ/ds of an L3 whose middle node is off centre. It is a polynomial only in ξ.
Along shape_in_xi(const LineData& line, int i, int order) {
    const Polynomial p = order == 0 ? line.map.master.N[i] : line.map.master.dN[0][i];
    const auto at = [=](const Amount& s) {
        const Amount xi = line.xi_at(s);
        return in_xi(p)(xi) / (order == 0 ? Amount(1) : line.jacobian_at(xi));
    };
    const auto tex = [=](const Narrator& k) {
        const std::string own = tex_in_xi(k, in_xi(p));
        return order == 0 ? "(" + own + ")" : fill_in(R"(\frac{#}{#})", own, jacobian_in_xi(k, line));
    };
    return {at, tex, std::nullopt};
}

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
std::pair<Amount, Substitution> closed_integral(const LineData& line, const PolynomialInS& integrand) {
    const PolynomialInS p = without_round_off(line, integrand);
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

Along operator+(const Along& a, const Along& b) {
    if (a.is_zero() || b.is_zero()) {
        return a.is_zero() ? b : a;
    }
    return {[=](const Amount& s) { return a.amount(s) + b.amount(s); },
            [=](const Narrator& k) {
                return join(sum_of({a.tex(k), b.tex(k)}), " ");
            },
            a.polynomial && b.polynomial ? std::optional(*a.polynomial + *b.polynomial) : std::nullopt, true};
}

Along operator*(const Along& a, const Along& b) {
    if (a.is_zero() || b.is_zero()) {
        return {};
    }
    return {[=](const Amount& s) { return a.amount(s) * b.amount(s); },
            [=](const Narrator& k) { return as_factor(a, k) + R"( \cdot )" + as_factor(b, k); },
            a.polynomial && b.polynomial ? std::optional(*a.polynomial * *b.polynomial) : std::nullopt};
}

Along constant_along(const Amount& value, Numbers tex) {
    return vanishes(value) ? Along()
                           : Along{[=](const Amount&) { return value; }, std::move(tex), PolynomialInS({value})};
}

Along given_along(const LineData& line, const Amount& value) {
    return constant_along(line.settled(value), [=](const Narrator& k) { return k.given(value); });
}

Along datum_along(const Narrator& n, const LineData& line, const Expression& formula) {
    if (formula.is_constant()) {
        return given_along(line, line.amount(formula));
    }
    const std::string tex = n.typed(formula.text());
    return {[=](const Amount& s) { return line.amount(formula, s); }, [=](const Narrator&) { return tex; },
            datum_polynomial(n, line, formula),
            n.exact == nullptr ? tex.find_first_of("+-") != std::string::npos : is_sum(tex)};
}

Along polynomial_along(const LineData& line, const PolynomialInS& p) {
    return {p, [=](const Narrator& k) { return join(terms_in_s(k, line, p), " "); }, p, !p.is_constant()};
}

Along simplified(const LineData& line, const Along& a) {
    return a.polynomial ? polynomial_along(line, without_round_off(line, *a.polynomial)) : a;
}

std::vector<Amount> Shapes::at(const Amount& distance) const {
    const Vector values = at(distance.value());
    std::vector<Amount> amounts;
    for (int i = 0; i < count(functions); ++i) {
        amounts.emplace_back(values[i], functions[i].amount(distance).formula());
    }
    return amounts;
}

Vector Shapes::at(double distance) const {
    Vector values(count(functions));
    for (int i = 0; i < count(functions); ++i) {
        values[i] = functions[i].at(distance);
    }
    return zeroed_below(values, 1e-13 * largest(values));
}

Shapes nodal_shapes(const LineData& line, int order) {
    Shapes shapes{order == 0 ? "N" : "B", {}};
    const PolynomialInS xi({-1, line.map.length > 0 ? 2 / line.length() : 0});
    const std::array powers{PolynomialInS(std::vector<Amount>{1}), xi, xi * xi};
    for (int i = 0; i < line.node_count(); ++i) {
        const PolynomialInS master = in_xi(line.map.master.N[i]);
        PolynomialInS N;
        for (const auto& [coefficient, power] : master.terms()) {
            N = N + coefficient * powers[power];
        }
        shapes.functions.push_back(line.map.is_even()
                                       ? polynomial_along(line, line.settled(order == 0 ? N : N.derivative()))
                                       : shape_in_xi(line, i, order));
    }
    return shapes;
}

Shapes hermite_shapes(const LineData& line, int order) {
    const Amount L = line.length();
    const PolynomialInS t({0, 1 / L});
    const PolynomialInS rise = 3 * (t * t) - 2 * (t * t * t);
    Shapes shapes{order == 0 ? "H" : "B", {}};
    for (PolynomialInS H : {PolynomialInS(std::vector<Amount>{1}) - rise, L * (t - 2 * (t * t) + t * t * t), rise,
                            L * (t * t * t - t * t)}) {
        for (int i = 0; i < order; ++i) {
            H = H.derivative();
        }
        shapes.functions.push_back(polynomial_along(line, line.settled(H)));
    }
    return shapes;
}

std::vector<std::string> terms_in_s(const Narrator& n, const LineData& line, const PolynomialInS& p) {
    return terms_in_variable(n, without_round_off(line, p), line.s);
}

std::string tex_in_xi(const Narrator& n, const PolynomialInS& p) {
    return n.exact == nullptr ? tex_polynomial(p.in_decimals(), {n.style.digits})
                              : join(terms_in_variable(n, p, R"(\xi)"), " ");
}

void tell_datum(const Narrator& n, const LineData& line, const std::string& symbol, const Along& a) {
    if (a.is_constant() && is_its_own_value(n, symbol, n.number(a.amount(0)))) {
        return;
    }
    if (a.is_constant()) {
        n.working(Terms{symbol} + worked_terms(n, {}, a.amount(0), a.tex));
    } else if (a.polynomial && simplified(line, a).tex(n) != a.tex(n)) {
        n.working(Terms{symbol, "= " + a.tex(n), "="} + terms_in_s(n, line, *a.polynomial));
    } else {
        n.working({symbol, "= " + a.tex(n)});
    }
}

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
        terms.front() = limits + " (" + terms.front();
        terms.back() += R"() \, d)" + line.s;
        return opening + terms + ending(closed_integral(line, *integrand.polynomial));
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

} // namespace longhand
