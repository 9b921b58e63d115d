// The module: Algebra on the fractions of a Field.
#include "longhand/algebra/algebra.hpp"
#include "longhand/algebra/ginac/field.hpp"

#include <cmath>

namespace longhand::ginac {
namespace {

struct KeptFraction : Algebra::Kept {
    explicit KeptFraction(Fraction given) : fraction(std::move(given)) {}
    Fraction fraction;
};

const Fraction& fraction_in(const Algebra::Number& number) {
    return static_cast<const KeptFraction&>(*number).fraction;
}

Algebra::Number kept(Fraction fraction) { return std::make_shared<KeptFraction>(std::move(fraction)); }

/// The same value with many digits, so that a sum whose terms nearly cancel still has the right sign.
numeric with_many_digits(double value) {
    int exponent = 0;
    const auto mantissa = static_cast<long>(std::ldexp(std::frexp(value, &exponent), 53));
    return GiNaC::ex_to<numeric>(ex(numeric(mantissa) * numeric(2).power(exponent - 53)).evalf());
}

class GinacAlgebra : public Algebra {
public:
    GinacAlgebra() { GiNaC::Digits = 60; }

    Number whole(const std::string& digits) override { return kept({numeric(digits.c_str())}); }

    Number letter(const std::string& text, double value) override {
        return added({GiNaC::symbol(), text, with_many_digits(value)});
    }

    Number variable(const std::string& text) override { return added({GiNaC::symbol(), text, 1, true}); }

    Number named_root(const std::string& text, const Number& square, bool is_negative) override {
        const ex& polynomial = fraction_in(square).above;
        const numeric size = GiNaC::sqrt(GiNaC::abs(field_.ring.value_of(polynomial)));
        return added({GiNaC::symbol(), text, is_negative ? -size : size, false, polynomial});
    }

    Number sum(const Number& a, const Number& b) override { return kept(field_.sum(fraction_in(a), fraction_in(b))); }

    Number product(const Number& a, const Number& b) override {
        return kept(field_.product(fraction_in(a), fraction_in(b)));
    }

    Number inverse(const Number& a) override { return kept(field_.inverse(field_.lowest_terms(fraction_in(a)))); }

    Number square_root(const Number& a) override {
        return kept(field_.square_root(field_.lowest_terms(fraction_in(a))));
    }

    Number lowest_terms(const Number& a) override {
        return fraction_in(a).below.empty() ? a : kept(field_.lowest_terms(fraction_in(a)));
    }

    bool is_zero(const Number& a) override { return fraction_in(a).above.is_zero(); }

    bool varies(const Number& a) override { return field_.varies(field_.lowest_terms(fraction_in(a))); }

    double value(const Number& a) override { return field_.value_of(fraction_in(a)).to_double(); }

    std::string text(const Number& a) override {
        const Fraction& fraction = fraction_in(a);
        std::string& known = texts_[fraction.above][fraction.below]; // A matrix repeats itself.
        return known.empty() ? known = text_of(field_, fraction) : known;
    }

    std::vector<Number> coefficients(const Number& polynomial, const Number& variable) override {
        const auto [above, below] = field_.lowest_terms(fraction_in(polynomial));
        const ex& x = fraction_in(variable).above;
        if (above.ldegree(x) < 0 || field_.varies({1, below})) {
            throw std::domain_error("not a polynomial");
        }
        std::vector<Number> all;
        for (int power = 0; power <= above.degree(x); ++power) {
            all.push_back(kept({above.coeff(x, power), below}));
        }
        return all;
    }

    Number common_factor(const std::vector<Number>& numbers) override {
        std::optional<Factored> shared;
        for (const Number& number : numbers) {
            if (is_zero(number)) {
                continue;
            }
            const Factored own = field_.factored(fraction_in(number));
            Factored both = shared.value_or(own);
            both.monomial.coefficient = shared_fraction(both.monomial.coefficient, own.monomial.coefficient);
            keep_lesser(both.monomial.letters, own.monomial.letters);
            keep_lesser(both.factors, own.factors);
            shared = both;
        }
        return kept(field_.multiplied_out(shared.value_or(Factored())));
    }

private:
    Number added(Letter letter) { return kept({field_.ring.letter(field_.ring.add(std::move(letter))).symbol}); }

    Field field_;
    std::map<ex, std::map<Powers, std::string>, GiNaC::ex_is_less> texts_;
};

} // namespace
} // namespace longhand::ginac

longhand::Algebra* longhand_algebra_1() {
    static longhand::ginac::GinacAlgebra algebra;
    return &algebra;
}
