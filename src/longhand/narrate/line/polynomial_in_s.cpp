#include "longhand/narrate/line/polynomial_in_s.hpp"

#include <algorithm>

namespace longhand {

bool vanishes(const Amount& amount) {
    return amount.value() == 0 && (amount.formula().empty() || amount.formula() == "0");
}

PolynomialInS::PolynomialInS(const std::vector<Amount>& coefficients) {
    for (int power = 0; power < count(coefficients); ++power) {
        if (!vanishes(coefficients[power])) {
            terms_.push_back({coefficients[power], power});
        }
    }
}

PolynomialInS PolynomialInS::with_terms(std::vector<Term> terms) {
    std::vector<Amount> coefficients;
    for (Term& term : terms) {
        coefficients.resize(std::max<int>(count(coefficients), term.power + 1));
        Amount& sum = coefficients[term.power];
        sum = sum.formula() == "0" ? std::move(term.coefficient) : sum + term.coefficient;
    }
    return PolynomialInS(coefficients);
}

Amount PolynomialInS::operator()(const Amount& s) const {
    Amount sum;
    for (const Term& term : terms_) {
        Amount product = term.coefficient;
        for (int k = 0; k < term.power; ++k) {
            product = product * s;
        }
        sum += product;
    }
    return sum;
}

PolynomialInS PolynomialInS::derivative() const {
    std::vector<Term> slopes;
    for (const auto& [coefficient, power] : terms_) {
        if (power > 0) {
            slopes.push_back({coefficient * power, power - 1});
        }
    }
    return with_terms(slopes);
}

PolynomialInS PolynomialInS::antiderivative() const {
    PolynomialInS integral = *this;
    for (auto& [coefficient, power] : integral.terms_) {
        ++power;
        coefficient = coefficient / power;
    }
    return integral;
}

Polynomial PolynomialInS::in_decimals() const {
    std::vector<Polynomial::Term> decimals;
    for (const auto& [coefficient, power] : terms_) {
        decimals.push_back({coefficient.value(), power, 0});
    }
    return Polynomial(decimals);
}

PolynomialInS operator+(const PolynomialInS& p, const PolynomialInS& q) {
    std::vector<PolynomialInS::Term> terms = p.terms();
    terms.insert(terms.end(), q.terms().begin(), q.terms().end());
    return PolynomialInS::with_terms(std::move(terms));
}

PolynomialInS operator-(const PolynomialInS& p, const PolynomialInS& q) { return p + Amount(-1) * q; }

PolynomialInS operator*(const PolynomialInS& p, const PolynomialInS& q) {
    std::vector<PolynomialInS::Term> terms;
    for (const PolynomialInS::Term& a : p.terms()) {
        for (const PolynomialInS::Term& b : q.terms()) {
            terms.push_back({a.coefficient * b.coefficient, a.power + b.power});
        }
    }
    return PolynomialInS::with_terms(std::move(terms));
}

PolynomialInS operator*(const Amount& factor, const PolynomialInS& p) { return PolynomialInS({factor}) * p; }

} // namespace longhand
