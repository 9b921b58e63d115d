#include "longhand/document/typeset.hpp"

#include "longhand/document/latex_text.hpp"
#include "longhand/document/numbers.hpp"
#include "longhand/formula/tokens.hpp"
#include "longhand/support/text.hpp"

#include <cstdlib>
#include <utility>

namespace longhand {
namespace {

constexpr std::string_view guard_command = "\\mathnormal";

/// What TeX calls a function that it knows; else nothing.
std::string operator_name(std::string name) {
    name = name == "log" ? "ln" : name.substr(0, name.size() - (works_in_degrees(name) ? 1 : 0));
    const std::string_view known = " sin cos tan sinh cosh tanh ln exp ";
    return known.find(fill_in(" # ", name)) == std::string_view::npos ? "" : name;
}

/// Recursive descent over the tokens, one function for each level of precedence.
class ExpressionTypesetter {
public:
    ExpressionTypesetter(std::string_view text, Products products, const std::set<std::string>& to_guard)
        : tokens_(tokenise(plain_arithmetic(text), {})), products_(products), to_guard_(to_guard) {}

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
        bool follows_function = next_is_named_function();
        std::string tex = power();
        while (next_is("*") || next_is("/")) {
            const bool divides = tokens_[at_++].text == "/";
            const bool is_function = next_is_named_function();
            const bool joins_argument = std::exchange(follows_function, is_function && !divides) && !is_function;
            const std::string right = power();
            if (divides) {
                const bool negative = tex.starts_with('-');
                tex = fill_in("#\\frac{#}{#}", negative ? "-" : "", without_brackets(tex.substr(negative ? 1 : 0)),
                              without_brackets(right));
            } else {
                const bool needs_dot =
                    joins_argument || right.find_first_of("0123456789.+-") == 0 || right.starts_with("\\frac");
                const bool has_word = right.starts_with("\\mathrm") || tex.find("\\mathrm") != std::string::npos ||
                                      tex.find("10^") != std::string::npos ||
                                      right.find("\\Delta ") != std::string::npos;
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
        if (next_is_named_function()) {
            return named_function();
        }
        std::string base = operand();
        base = take(degree_sign) ? "{" + base + "}^{\\circ}" : base;
        if (!take("^")) {
            return base;
        }
        return fill_in(base.find('^') != std::string::npos && !base.starts_with('(') ? "(#)^{#}" : "#^{#}", base,
                       exponent());
    }

    /// In a closed form, a raised 3/2 keeps its slash.
    std::string exponent() {
        const std::size_t first = at_;
        const std::string tex = without_brackets(power());
        const bool is_ratio = products_ == Products::close && at_ == first + 5 && tokens_[first + 2].text == "/" &&
                              tokens_[first + 1].kind == Token::number && tokens_[first + 3].kind == Token::number;
        return is_ratio ? tokens_[first + 1].text + "/" + tokens_[first + 3].text : tex;
    }

    bool next_is_named_function() const {
        return products_ == Products::close && at_ < tokens_.size() && tokens_[at_].kind == Token::function &&
               !operator_name(tokens_[at_].text).empty();
    }

    /// cos²θ, and ln(a + b).
    std::string named_function() {
        const bool in_degrees = works_in_degrees(tokens_[at_].text);
        const std::string name = operator_name(tokens_[at_].text);
        const std::size_t first = ++at_;
        std::string argument = operand();
        if (at_ == first + 3 && name != "exp") {
            argument = without_brackets(argument);
        }
        const std::string raised_to = take("^") ? "^{" + exponent() + "}" : "";
        return fill_in(in_degrees ? R"(\## #^{\circ})" : R"(\## #)", name, raised_to, argument);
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
            const std::string tex = products_ == Products::close ? tex_symbol(token.text) : tex_name(token.text);
            return to_guard_.contains(token.text) ? guarded(tex) : tex;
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
    const std::set<std::string>& to_guard_;
    std::size_t at_ = 0;
};

} // namespace

/// "sigma_y" is σ with a subscript, and so is "E1"; a longer word stands upright.
std::string tex_name(const std::string& name) {
    const auto word = [](const std::string& text) {
        return is_greek_name(text)               ? "{\\" + text + "}"
               : text.size() == 1 && text != "_" ? text
                                                 : "\\mathrm{" + replaced(text, "_", ",") + "}";
    };
    const std::size_t cut = name.find_first_of("_0123456789", 1);
    if (cut == std::string::npos) {
        return word(name);
    }
    return fill_in("#_{#}", word(name.substr(0, cut)), word(name.substr(name[cut] == '_' ? cut + 1 : cut)));
}

std::string tex_symbol(const std::string& name) {
    const std::size_t cut = std::min(name.find_first_of("_0123456789", 1), name.size());
    const std::string head = name.substr(0, cut);
    const std::string index = name.substr(std::min(name.find_first_not_of('_', cut), name.size()));
    const auto with_index = [&](const std::string& tex) {
        return index.empty() ? tex : index == "inf" ? tex + R"(_{\infty})" : tex_name("x_" + index).replace(0, 1, tex);
    };
    const bool is_word = std::ranges::all_of(head, is_letter) && !is_greek_name(head);
    const auto is_capital = [](char c) { return c >= 'A' && c <= 'Z'; };
    if (is_word && (head == "dT" || (head.size() == 6 && (head.starts_with("Delta") || head == "deltaT")))) {
        return with_index(fill_in(R"({\Delta #})", head.substr(head.size() - 1)));
    }
    if (head == "ell") {
        return with_index(R"({\ell})");
    }
    if (head == "Delta" && index == "T") {
        return R"({\Delta T})";
    }
    if (is_word && (head.size() == 1 || (head.size() <= 3 && std::ranges::all_of(head, is_capital)))) {
        return with_index(head);
    }
    if (is_word && index.empty() && (head.size() == 2 || head.substr(1) == "inf")) {
        return tex_symbol(head.substr(0, 1) + "_" + head.substr(1));
    }
    return tex_name(name);
}

std::string guarded(const std::string& tex) { return fill_in("#{#}", guard_command, tex); }

std::string unguarded(std::string text) {
    static const std::string opening = std::string(guard_command) + "{";
    for (std::size_t at = text.find(opening); at != std::string::npos; at = text.find(opening, at)) {
        text.erase(end_of_argument(text, at + guard_command.size()) - 1, 1);
        std::size_t word = at;
        while (word > 0 && is_letter(text[word - 1])) {
            --word;
        }
        text.replace(at, opening.size(), word > 0 && word < at && text[word - 1] == '\\' ? " " : "");
    }
    return text;
}

std::size_t end_of_argument(std::string_view tex, std::size_t at) {
    if (at >= tex.size()) {
        return tex.size();
    }
    std::size_t end = at + 1;
    if (tex[at] == '\\') {
        while (end < tex.size() && is_letter(tex[end])) {
            ++end;
        }
        return std::min(std::max(end, at + 2), tex.size());
    }
    while (tex[at] == '{' && end < tex.size() && tex[end] != '}') {
        end = end_of_argument(tex, end);
    }
    return std::min(end + (tex[at] == '{' ? 1 : 0), tex.size());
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
    const std::string plain = unguarded(base);
    const std::string letter = plain.substr(0, plain.find('_'));
    const bool is_greek = letter.starts_with("{\\") && letter.find('}') + 1 == letter.size();
    const bool has_one_subscript =
        plain.size() == letter.size() || end_of_argument(plain, letter.size() + 1) == plain.size();
    const bool is_one_piece = plain.find_first_not_of("0123456789.") == std::string::npos || plain == empty_box ||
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

std::string tex_expression(std::string_view text, Products products, const std::set<std::string>& to_guard) {
    return ExpressionTypesetter(text, products, to_guard).sum();
}

} // namespace longhand
