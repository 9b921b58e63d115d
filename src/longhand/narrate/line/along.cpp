#include "longhand/narrate/line/along.hpp"

#include "longhand/exact/closed_forms.hpp"
#include "longhand/math/dense.hpp"

#include <algorithm>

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
PolynomialInS master_polynomial(const Polynomial& master) {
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
        return master_polynomial(p)(xi) / (order == 0 ? Amount(1) : line.jacobian_at(xi));
    };
    const auto tex = [=](const Narrator& k) {
        const std::string own = tex_in_xi(k, master_polynomial(p));
        return order == 0 ? "(" + own + ")" : fill_in(R"(\frac{#}{#})", own, jacobian_in_xi(k, line));
    };
    return {at, tex, std::nullopt};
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
        const PolynomialInS master = master_polynomial(line.map.master.N[i]);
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

std::string jacobian_in_xi(const Narrator& n, const LineData& line) {
    return tex_in_xi(n, line.settled(PolynomialInS({line.jacobian_at(0), line.jacobian_at(1) - line.jacobian_at(0)})));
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

} // namespace longhand
