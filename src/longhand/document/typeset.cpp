#include "longhand/document/typeset.hpp"

#include "longhand/document/latex_text.hpp"
#include "longhand/document/numbers.hpp"
#include "longhand/formula/tokens.hpp"
#include "longhand/support/text.hpp"

#include <cstdlib>

namespace longhand {
namespace {

/// Recursive descent over the tokens, one function for each level of precedence.
class ExpressionTypesetter {
public:
    ExpressionTypesetter(std::string_view text, Products products)
        : tokens_(tokenise(plain_arithmetic(text), {})), products_(products) {}

    std::string sum() {
        std::string tex = product();
        while (next_is("+") || next_is("-") || next_is(",")) {
            tex += " " + tokens_[at_++].text + " ";
            tex += product();
        }
        return tex;
    }

private:
    bool next_is(std::string_view symbol) const { return at_ < tokens_.size() && tokens_[at_].text == symbol; }
    bool take(std::string_view symbol) { return next_is(symbol) && ++at_ > 0; }

    /// A fraction's bar and a raised exponent do the work of brackets.
    static std::string without_brackets(const std::string& tex) {
        int depth = 0;
        for (std::size_t i = 0; i < tex.size(); ++i) {
            depth += tex[i] == '(' ? 1 : tex[i] == ')' ? -1 : 0;
            if (depth == 0) {
                return i > 0 && i + 1 == tex.size() ? tex.substr(1, i - 1) : tex;
            }
        }
        return tex;
    }

    std::string product() {
        std::string tex = power();
        while (next_is("*") || next_is("/")) {
            const bool divides = tokens_[at_++].text == "/";
            const std::string right = power();
            if (divides) {
                const bool negative = tex.starts_with('-');
                tex = fill_in("#\\frac{#}{#}", negative ? "-" : "", without_brackets(tex.substr(negative ? 1 : 0)),
                              without_brackets(right));
            } else {
                const bool needs_dot = right.find_first_of("0123456789.+-") == 0 || right.starts_with("\\frac");
                const bool has_word = right.starts_with("\\mathrm") || tex.find("\\mathrm") != std::string::npos ||
                                      tex.find("10^") != std::string::npos;
                tex += (needs_dot                                   ? " \\cdot "
                        : products_ == Products::spaced || has_word ? "\\,"
                                                                    : "") +
                       (right.starts_with('-') ? "(" + right + ")" : right);
            }
        }
        return tex;
    }

    std::string power() {
        if (take("-")) {
            return "-" + power();
        }
        take("+");
        std::string base = operand();
        base = take(degree_sign) ? "{" + base + "}^{\\circ}" : base;
        if (!take("^")) {
            return base;
        }
        return fill_in(base.find('^') != std::string::npos && !base.starts_with('(') ? "(#)^{#}" : "#^{#}", base,
                       without_brackets(power()));
    }

    std::string operand() {
        if (at_ == tokens_.size()) {
            return "";
        }
        const Token token = tokens_[at_++];
        if (token.kind == Token::number) {
            return tex_number(std::strtod(token.text.c_str(), nullptr), 12);
        }
        if (token.kind == Token::name) {
            return tex_name(token.text);
        }
        if (token.kind == Token::symbol) {
            const std::string inside = sum();
            take(")");
            return "(" + inside + ")";
        }
        const std::string argument = operand();
        if (token.text == "sqrt" || token.text == "abs") {
            return fill_in(token.text == "sqrt" ? "\\sqrt{#}" : "{\\lvert # \\rvert}", without_brackets(argument));
        }
        return fill_in("\\mathrm{#}#", token.text, argument);
    }

    std::vector<Token> tokens_;
    Products products_;
    std::size_t at_ = 0;
};

} // namespace

/// "sigma_y" is σ with a subscript, and so is "E1"; a longer word stands upright.
std::string tex_name(const std::string& name) {
    const auto word = [](const std::string& text) {
        return is_greek_name(text) ? "{\\" + text + "}"
               : text.size() == 1  ? text
                                   : "\\mathrm{" + replaced(text, "_", ",") + "}";
    };
    const std::size_t cut = name.find_first_of("_0123456789", 1);
    if (cut == std::string::npos) {
        return word(name);
    }
    return fill_in("#_{#}", word(name.substr(0, cut)), word(name.substr(name[cut] == '_' ? cut + 1 : cut)));
}

Grid number_grid(const Matrix& values, int digits, std::optional<int> power_of_ten) {
    const int power = power_of_ten.value_or(common_power(values));
    const Matrix scaled = without_power(values, power);
    Grid grid;
    grid.factor = power == 0 ? "" : fill_in("10^{#}", power);
    grid.cells.resize(values.rows());
    for (Index i = 0; i < values.rows(); ++i) {
        for (Index j = 0; j < values.cols(); ++j) {
            // 0.0001234 is narrower than its form with a power of ten, and lines up with its neighbours.
            const std::string tenfold = std::abs(scaled(i, j)) < 1e-3 ? tex_number(10 * scaled(i, j), digits) : "";
            const bool padded = tenfold.find("0.00") != std::string::npos && tenfold.find('^') == std::string::npos;
            grid.cells[i].push_back(padded ? replaced(tenfold, ".", ".0") : tex_number(scaled(i, j), digits));
        }
    }
    return grid;
}

Grid formula_grid(std::vector<std::vector<std::string>> cells) {
    Grid grid;
    grid.cells = std::move(cells);
    grid.centred = true;
    return grid;
}

bool is_sum(std::string_view tex) {
    int depth = 0;
    for (std::size_t i = 0; i < tex.size(); ++i) {
        depth += std::string_view("({[").find(tex[i]) != std::string_view::npos ? 1 : 0;
        depth -= std::string_view(")}]").find(tex[i]) != std::string_view::npos ? 1 : 0;
        if (depth == 0 && i > 0 && (tex[i] == '+' || tex[i] == '-')) {
            return true;
        }
    }
    return false;
}

std::string raised(const std::string& base, int exponent) {
    const std::string letter = base.substr(0, base.find('_'));
    const bool is_greek = letter.starts_with("{\\") && letter.find('}') + 1 == letter.size();
    const bool has_one_subscript = base.size() == letter.size() || base.find('}', letter.size()) + 1 == base.size();
    const bool is_one_piece = base.find_first_not_of("0123456789.") == std::string::npos || base == empty_box ||
                              ((letter.size() == 1 || is_greek) && has_one_subscript);
    return fill_in(is_one_piece ? "#^#" : "(#)^#", base, exponent);
}

std::string bracketed(const std::string& number) {
    const bool has_power_of_ten = number.find("10^") != std::string::npos && !number.starts_with("\\frac");
    return number.starts_with('-') || has_power_of_ten || is_sum(number) ? "(" + number + ")" : number;
}

std::vector<std::string> signed_terms(const std::vector<std::string>& terms) {
    std::vector<std::string> result;
    result.reserve(terms.size());
    for (const std::string& term : terms) {
        result.push_back(result.empty() ? term : term.starts_with('-') ? "- " + term.substr(1) : "+ " + term);
    }
    return result.empty() ? std::vector<std::string>{"0"} : result;
}

std::vector<std::string> tex_terms(const Polynomial& polynomial, const PolynomialStyle& style) {
    std::vector<std::string> terms;
    for (const auto& [coefficient, i, j] : polynomial.terms()) {
        std::string number =
            style.fractions ? tex_fraction(coefficient, style.digits) : tex_number(coefficient, style.digits);
        if (i + j > 0 && (number == "1" || number == "-1")) {
            number.pop_back();
        }
        for (int c = 0; c < 2; ++c) {
            const int exponent = c == 0 ? i : j;
            number += exponent == 0   ? ""
                      : exponent == 1 ? style.variables[c] + " "
                                      : fill_in("#^#", style.variables[c], exponent);
        }
        terms.push_back(trimmed(number));
    }
    return signed_terms(terms);
}

std::string tex_polynomial(const Polynomial& polynomial, const PolynomialStyle& style) {
    return join(tex_terms(polynomial, style), " ");
}

std::string tex_expression(std::string_view text, Products products) {
    return ExpressionTypesetter(text, products).sum();
}

} // namespace longhand
