#include "longhand/narrate/line/along.hpp"

#include "longhand/math/dense.hpp"
#include "longhand/math/integration.hpp"
#include "longhand/math/quadrature.hpp"

#include <algorithm>
#include <numeric>

namespace longhand {
namespace {

Polynomial power_of_s(double coefficient, int power) { return Polynomial({{coefficient, power, 0}}); }

/// Without the terms that are round-off beside the others, for s up to `reach`.
Polynomial without_round_off(const Polynomial& p, double reach) {
    const auto size = [&](const Polynomial::Term& term) {
        return std::abs(term.coefficient) * std::pow(reach, term.i);
    };
    std::vector<Polynomial::Term> terms = p.terms();
    const double greatest = terms.empty() ? 0 : size(std::ranges::max(terms, {}, size));
    std::erase_if(terms, [&](const Polynomial::Term& term) { return size(term) <= 1e-11 * greatest; });
    return Polynomial(terms);
}

/// The polynomial of least degree that agrees with g, within the element and as far again as the mesh is wide. Over so
/// long a way, no other smooth function passes for one.
std::optional<Polynomial> as_polynomial(const std::function<double(double)>& g, double length, double reach) {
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
        Polynomial p;
        for (int j = 0; fit && j <= degree; ++j) {
            p = p + power_of_s((*fit)(j) / std::pow(reach, j), j);
        }
        bool agrees = fit.has_value();
        for (int i = 0; agrees && i < 38; ++i) {
            const double s = (i + 0.37) / 38 * (i % 2 == 0 ? length : reach);
            agrees = std::abs(p(s, 0) - g(s)) <= 1e-11 * largest(values);
        }
        if (agrees) {
            return without_round_off(p, reach);
        }
    }
    return {};
}

std::string as_factor(const Along& a, const Narrator& n) {
    const std::string tex = a.tex(n);
    const bool is_plain_number = a.is_constant() && tex.find(R"(\cdot)") == std::string::npos;
    return a.is_sum || tex.starts_with('-') ? "(" + tex + ")" : is_plain_number ? bracketed(tex) : tex;
}

std::string jacobian_in_xi(const Narrator& n, const LineData& line) {
    return tex_polynomial(Polynomial::line(line.map.J(0), line.map.J(1) - line.map.J(0), 0), {n.style.digits});
}

/// Nᵢ or dNᵢ/ds of an L3 whose middle node is off centre. It is a polynomial only in ξ.
Along shape_in_xi(const LineData& line, int i, int order) {
    const Polynomial p = order == 0 ? line.map.master.N[i] : line.map.master.dN[0][i];
    const auto at = [=](double s) {
        const double xi = line.map.xi_at(s);
        return p(xi, 0) / (order == 0 ? 1 : line.map.J(xi));
    };
    const auto tex = [=](const Narrator& k) {
        const std::string own = tex_polynomial(p, {k.style.digits});
        return order == 0 ? "(" + own + ")" : fill_in(R"(\frac{#}{#})", own, jacobian_in_xi(k, line));
    };
    return {at, tex, std::nullopt};
}

/// Σ w J g, and its terms as numbers, with g written as these factors.
std::pair<double, Substitution> gauss_sum(const LineData& line, const std::vector<Along>& factors, const Along& g,
                                          const Rule& rule) {
    double sum = 0;
    double size = 0;
    for (const GaussPoint& p : rule) {
        const double term = p.w * line.map.J(p.xi) * g.at(line.map.s(p.xi));
        sum += term;
        size += std::abs(term);
    }
    const auto numbers = [=](const Narrator& k) {
        std::vector<std::string> terms;
        for (int i = 0; i < count(rule); ++i) {
            std::vector values{
                shown_unless_blank(k, {line.id(Step::gp_w, i)}, rule[i].w),
                shown_unless_blank(k, {line.id(Step::gp_J, i), line.id(Step::gp_detJ, i)}, line.map.J(rule[i].xi))};
            for (const Along& factor : factors) {
                const double value = factor.at(line.map.s(rule[i].xi));
                const double scale = std::max(std::abs(factor.at(0)), std::abs(factor.at(line.map.length)));
                const bool is_shape = &factor != factors.data();
                values.push_back(
                    shown_unless_blank(k, is_shape ? std::vector{line.id(Step::gp_N, i)} : std::vector<Id>(),
                                       std::isfinite(scale) && std::abs(value) < 1e-12 * scale ? 0 : value));
            }
            terms.push_back(product_of(values));
        }
        return Terms() + sum_of(terms);
    };
    return {std::abs(sum) < 1e-12 * size ? 0 : sum, numbers};
}

/// Σ cᵢ Lⁱ⁺¹/(i + 1), and its terms as numbers.
std::pair<double, Substitution> closed_integral(const LineData& line, const Polynomial& integrand) {
    const Polynomial p = without_round_off(integrand, line.map.length);
    double size = 0;
    for (const Polynomial::Term& term : p.terms()) {
        size += std::abs(term.coefficient) * std::pow(line.map.length, term.i + 1);
    }
    const auto numbers = [=](const Narrator& k) {
        std::vector<std::string> terms;
        const std::string L = bracketed(line.L(k));
        for (const Polynomial::Term& term : p.terms()) {
            const std::string power = term.i == 0 ? L : fill_in(R"(\frac{#^{#}}{#})", L, term.i + 1, term.i + 1);
            terms.push_back(k.number(term.coefficient) + R"( \cdot )" + power);
        }
        return Terms() + signed_terms(terms);
    };
    const double value = antiderivative(p)(line.map.length, 0);
    return {std::abs(value) < 1e-11 * size ? 0 : value, numbers};
}

} // namespace

Along operator+(const Along& a, const Along& b) {
    if (a.is_zero() || b.is_zero()) {
        return a.is_zero() ? b : a;
    }
    return {[=](double s) { return a.at(s) + b.at(s); },
            [=](const Narrator& k) {
                return join(sum_of({a.tex(k), b.tex(k)}), " ");
            },
            a.polynomial && b.polynomial ? std::optional(*a.polynomial + *b.polynomial) : std::nullopt, true};
}

Along operator*(const Along& a, const Along& b) {
    if (a.is_zero() || b.is_zero()) {
        return {};
    }
    return {[=](double s) { return a.at(s) * b.at(s); },
            [=](const Narrator& k) { return as_factor(a, k) + R"( \cdot )" + as_factor(b, k); },
            a.polynomial && b.polynomial ? std::optional(*a.polynomial * *b.polynomial) : std::nullopt};
}

Along constant_along(double value, Numbers tex) {
    return value == 0 ? Along() : Along{[=](double) { return value; }, std::move(tex), power_of_s(value, 0)};
}

Along datum_along(const Narrator& n, const LineData& line, const Expression& formula) {
    if (formula.is_constant()) {
        return constant_along(formula(), [value = formula()](const Narrator& k) { return k.given(value); });
    }
    const auto at = [=](double s) { return line.value(formula, s); };
    const std::string tex = tex_expression(formula.text());
    return {at, [=](const Narrator&) { return tex; }, as_polynomial(at, line.map.length, 2 * n.mesh.size()),
            tex.find_first_of("+-") != std::string::npos};
}

Along polynomial_along(const LineData& line, const Polynomial& p) {
    return {[=](double s) { return p(s, 0); }, [=](const Narrator& k) { return join(terms_in_s(k, line, p), " "); }, p,
            !p.is_constant()};
}

Along simplified(const LineData& line, const Along& a) {
    return a.polynomial ? polynomial_along(line, without_round_off(*a.polynomial, line.map.length)) : a;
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
    const Polynomial xi = Polynomial::line(-1, line.map.length > 0 ? 2 / line.map.length : 0, 0);
    for (int i = 0; i < line.node_count(); ++i) {
        Polynomial N;
        for (const Polynomial::Term& term : line.map.master.N[i].terms()) {
            N = N + term.coefficient * (term.i == 0 ? power_of_s(1, 0) : term.i == 1 ? xi : xi * xi);
        }
        shapes.functions.push_back(line.map.is_even() ? polynomial_along(line, order == 0 ? N : N.derivative(0))
                                                      : shape_in_xi(line, i, order));
    }
    return shapes;
}

Shapes hermite_shapes(const LineData& line, int order) {
    const double L = line.map.length;
    const Polynomial t = power_of_s(1 / L, 1);
    const Polynomial rise = 3 * (t * t) - 2 * (t * t * t);
    Shapes shapes{order == 0 ? "H" : "B", {}};
    for (Polynomial H : {power_of_s(1, 0) - rise, L * (t - 2 * (t * t) + t * t * t), rise, L * (t * t * t - t * t)}) {
        for (int i = 0; i < order; ++i) {
            H = H.derivative(0);
        }
        shapes.functions.push_back(polynomial_along(line, H));
    }
    return shapes;
}

Polynomial antiderivative(const Polynomial& p) {
    Polynomial integral;
    for (const Polynomial::Term& term : p.terms()) {
        integral = integral + power_of_s(term.coefficient / (term.i + 1), term.i + 1);
    }
    return integral;
}

std::vector<std::string> terms_in_s(const Narrator& n, const LineData& line, const Polynomial& p) {
    std::vector<std::string> terms;
    const Polynomial kept = without_round_off(p, line.map.length);
    for (const Polynomial::Term& term : kept.terms()) {
        const std::string factor = n.number(term.coefficient);
        const std::string power = term.i == 1 ? line.s : fill_in("#^{#}", line.s, term.i);
        terms.push_back(term.i == 0                       ? factor
                        : factor == "1" || factor == "-1" ? factor.substr(0, factor.size() - 1) + power
                                                          : factor + R"(\,)" + power);
    }
    return signed_terms(terms);
}

void tell_datum(const Narrator& n, const LineData& line, const std::string& symbol, const Along& a) {
    if (a.is_constant()) {
        n.working(Terms{symbol} + worked_terms(n, {}, a.at(0), a.tex));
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
    const auto ending = [&](const std::pair<double, Substitution>& sum) {
        return n.substituted(Matrix::Constant(1, 1, sum.first), sum.second) +
               Terms{"= " + shown_unless_blank(n, holders, sum.first)};
    };
    if (n.problem.line_rule && !line.is_spring) {
        return opening + Terms{R"(\approx \sum w J \,)" + symbols} +
               ending(gauss_sum(line, factors, integrand, line_rule(*n.problem.line_rule)));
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
