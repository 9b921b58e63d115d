#include "longhand/algebra/exact.hpp"

#include "longhand/support/count.hpp"

#include <cmath>
#include <ctime>
#include <map>
#include <stdexcept>

namespace longhand {
namespace {

Algebra* algebra_in_use = nullptr;
double last_second = 0;
bool is_out_of_time = false;

double seconds_used() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

bool has_time() {
    static unsigned calls = 0;
    is_out_of_time = is_out_of_time || (++calls % 8 == 0 && seconds_used() > last_second);
    return !is_out_of_time;
}

/// What the algebra makes of operands, unless one of them is a gap, or it cannot.
template <typename Work> Exact attempted(const Exact& a, const Exact& b, const Work& work) {
    if (a.gap_reason() != nullptr || b.gap_reason() != nullptr) {
        return a.gap_reason() != nullptr ? a : b;
    }
    try {
        return has_time() ? Exact(work(*algebra_in_use)) : Exact::gap(gaps::too_slow);
    } catch (const std::length_error&) {
        return Exact::gap(gaps::too_long);
    } catch (const std::exception&) {
        return Exact::gap(a.varies() ? gaps::not_polynomial : gaps::undefined);
    }
}

/// Σ cₖ atᵏ, by Horner's rule.
Exact sum_of_powers(const std::vector<Exact>& coefficients, const Exact& at) {
    Exact sum;
    for (int k = count(coefficients) - 1; k >= 0; --k) {
        sum = sum * at + coefficients[k];
    }
    return sum;
}

} // namespace

void use_algebra(Algebra& algebra) { algebra_in_use = &algebra; }

Algebra& the_algebra() { return *algebra_in_use; }

void allow_seconds(double seconds) {
    last_second = seconds_used() + seconds;
    is_out_of_time = false;
}

Exact::Exact(Algebra::Number number) : number_(the_algebra().is_zero(number) ? nullptr : std::move(number)) {}

Exact Exact::gap(const char* reason) {
    Exact none;
    none.gap_ = reason;
    return none;
}

Exact Exact::of_whole(long long whole) {
    static std::map<long long, Exact> known{{0, Exact()}};
    const auto found = known.find(whole);
    return found != known.end() ? found->second : known[whole] = Exact(the_algebra().whole(std::to_string(whole)));
}

Exact Exact::decimal(const std::string& text) {
    const std::size_t e = std::min(text.find_first_of("eE"), text.size());
    std::string digits = text.substr(0, e);
    double exponent = e < text.size() ? std::strtod(text.c_str() + e + 1, nullptr) : 0;
    if (const std::size_t point = digits.find('.'); point != std::string::npos) {
        digits.erase(point, 1);
        exponent -= static_cast<double>(digits.size() - point);
    }
    return std::abs(exponent) > 1000 ? gap(gaps::too_long)
                                     : Exact(the_algebra().whole(digits)) * pow(Exact(10), static_cast<int>(exponent));
}

Algebra::Number Exact::number() const { return number_ != nullptr ? number_ : the_algebra().whole("0"); }

bool Exact::varies() const { return number_ != nullptr && the_algebra().varies(number_); }

double Exact::value() const {
    try {
        return gap_ != nullptr ? NAN : is_zero() ? 0 : the_algebra().value(number_);
    } catch (const std::exception&) { // A denominator is 0 at these values.
        return NAN;
    }
}

std::string Exact::text() const {
    try {
        return is_zero() ? "0" : gap_ != nullptr || !has_time() ? "" : the_algebra().text(number_);
    } catch (const std::exception&) {
        return "";
    }
}

Exact Exact::lowest_terms() const {
    return is_zero() ? *this : attempted(*this, {}, [&](Algebra& algebra) { return algebra.lowest_terms(number_); });
}

Exact& Exact::operator+=(const Exact& other) { return *this = *this + other; }

Exact& Exact::operator-=(const Exact& other) { return *this = *this - other; }

Exact& Exact::operator*=(const Exact& other) { return *this = *this * other; }

Exact operator+(const Exact& a, const Exact& b) {
    if (a.is_zero() || b.is_zero()) {
        return a.is_zero() ? b : a;
    }
    return attempted(a, b, [&](Algebra& algebra) { return algebra.sum(a.number(), b.number()); });
}

Exact operator-(const Exact& a, const Exact& b) { return a + -b; }

Exact operator*(const Exact& a, const Exact& b) {
    if (a.is_zero() || b.is_zero()) {
        return {};
    }
    return attempted(a, b, [&](Algebra& algebra) { return algebra.product(a.number(), b.number()); });
}

Exact operator/(const Exact& a, const Exact& b) {
    return (a * attempted(b, {}, [&](Algebra& algebra) { return algebra.inverse(b.number()); })).lowest_terms();
}

Exact operator-(const Exact& a) { return -1 * a; }

bool operator==(const Exact& a, const Exact& b) { return (a - b).is_zero(); }

Exact pow(const Exact& base, int exponent) {
    if (exponent <= 0) {
        return exponent == 0 ? 1 : pow(1 / base, -exponent);
    }
    const Exact half = pow(base, exponent / 2);
    return exponent % 2 == 0 ? half * half : half * half * base;
}

Exact sqrt(const Exact& a) {
    return attempted(a, {}, [&](Algebra& algebra) { return algebra.square_root(a.number()); });
}

Exact abs(const Exact& a) { return a.varies() ? Exact::gap(gaps::not_polynomial) : a.value() < 0 ? -a : a; }

Exact hypot(const Exact& a, const Exact& b, const Exact& c) {
    if (c.is_zero() && (a.is_zero() || b.is_zero())) {
        return abs(a + b);
    }
    const Exact shared = common_factor({a, b, c});
    return abs(shared) * sqrt(pow(a / shared, 2) + pow(b / shared, 2) + pow(c / shared, 2));
}

Exact common_factor(const std::vector<Exact>& numbers) {
    std::vector<Algebra::Number> all;
    for (const Exact& number : numbers) {
        if (number.gap_reason() != nullptr) {
            return number;
        }
        all.push_back(number.number());
    }
    return attempted({}, {}, [&](Algebra& algebra) { return algebra.common_factor(all); });
}

std::vector<Exact> coefficients_of(const Exact& polynomial, const Exact& x) {
    std::vector<Exact> all;
    const Exact outcome = attempted(polynomial, {}, [&](Algebra& algebra) {
        for (const Algebra::Number& coefficient : algebra.coefficients(polynomial.number(), x.number())) {
            all.emplace_back(coefficient);
        }
        return x.number();
    });
    return outcome.gap_reason() != nullptr ? std::vector{outcome} : all;
}

Exact derivative_of(const Exact& polynomial, const Exact& x) {
    std::vector<Exact> coefficients = coefficients_of(polynomial, x);
    if (coefficients[0].gap_reason() != nullptr) {
        return coefficients[0];
    }
    coefficients.erase(coefficients.begin());
    for (int k = 0; k < count(coefficients); ++k) {
        coefficients[k] *= k + 1;
    }
    return sum_of_powers(coefficients, x);
}

Exact polynomial_at(const Exact& polynomial, const Exact& x, const Exact& at) {
    return sum_of_powers(coefficients_of(polynomial, x), at);
}

Exact integral_between(const Exact& polynomial, const Exact& x, const Exact& a, const Exact& b) {
    const std::vector<Exact> coefficients = coefficients_of(polynomial, x);
    if (coefficients[0].gap_reason() != nullptr) {
        return coefficients[0];
    }
    Exact sum;
    for (int k = 0; k < count(coefficients); ++k) {
        sum += coefficients[k] * ((pow(b, k + 1) - pow(a, k + 1)) / (k + 1));
    }
    return sum;
}

} // namespace longhand
