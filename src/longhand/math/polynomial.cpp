#include "longhand/math/polynomial.hpp"

#include <algorithm>
#include <cmath>

namespace longhand {

Polynomial::Polynomial(std::vector<Term> terms) {
    std::stable_sort(terms.begin(), terms.end(), [](const Term& a, const Term& b) {
        return std::pair(a.i + a.j, a.j) < std::pair(b.i + b.j, b.j);
    });
    for (const Term& term : terms) {
        if (!terms_.empty() && terms_.back().i == term.i && terms_.back().j == term.j) {
            terms_.back().coefficient += term.coefficient;
        } else {
            terms_.push_back(term);
        }
    }
    std::erase_if(terms_, [](const Term& term) { return term.coefficient == 0; });
}

Polynomial Polynomial::line(double a, double b, double c) { return Polynomial({{a, 0, 0}, {b, 1, 0}, {c, 0, 1}}); }

Polynomial Polynomial::with_coefficients(const Matrix& coefficients) {
    std::vector<Term> terms;
    for (int i = 0; i < coefficients.rows(); ++i) {
        for (int j = 0; j < coefficients.cols(); ++j) {
            terms.push_back({coefficients(i, j), i, j});
        }
    }
    return Polynomial(std::move(terms));
}

Matrix Polynomial::coefficients() const {
    const int degree = terms_.empty() ? 0 : terms_.back().i + terms_.back().j;
    Matrix result = Matrix::Zero(degree + 1, degree + 1);
    for (const Term& term : terms_) {
        result(term.i, term.j) = term.coefficient;
    }
    return result;
}

double Polynomial::operator()(double xi, double eta) const {
    double sum = 0;
    for (const Term& term : terms_) {
        double product = term.coefficient;
        for (int k = 0; k < term.i + term.j; ++k) {
            product *= k < term.i ? xi : eta;
        }
        sum += product;
    }
    return sum;
}

Polynomial Polynomial::derivative(int variable) const {
    std::vector<Term> terms = terms_;
    for (Term& term : terms) {
        int& power = variable == 0 ? term.i : term.j;
        term.coefficient *= power;
        --power;
    }
    return Polynomial(std::move(terms));
}

double Polynomial::largest_coefficient() const {
    double most = 0;
    for (const Term& term : terms_) {
        most = std::max(most, std::abs(term.coefficient));
    }
    return most;
}

Polynomial Polynomial::without_terms_below(double floor) const {
    Polynomial kept = *this;
    std::erase_if(kept.terms_, [&](const Term& term) { return std::abs(term.coefficient) <= floor; });
    return kept;
}

bool Polynomial::is_constant() const { return terms_.empty() || terms_.back().i + terms_.back().j == 0; }

Polynomial operator+(const Polynomial& p, const Polynomial& q) {
    std::vector<Polynomial::Term> terms = p.terms();
    terms.insert(terms.end(), q.terms().begin(), q.terms().end());
    return Polynomial(std::move(terms));
}

Polynomial operator-(const Polynomial& p, const Polynomial& q) { return p + -1.0 * q; }

Polynomial operator*(const Polynomial& p, const Polynomial& q) {
    std::vector<Polynomial::Term> terms;
    for (const Polynomial::Term& a : p.terms()) {
        for (const Polynomial::Term& b : q.terms()) {
            terms.push_back({a.coefficient * b.coefficient, a.i + b.i, a.j + b.j});
        }
    }
    return Polynomial(std::move(terms));
}

Polynomial operator*(double factor, const Polynomial& p) { return Polynomial::line(factor, 0, 0) * p; }

} // namespace longhand
