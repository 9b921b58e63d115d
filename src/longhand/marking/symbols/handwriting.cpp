// Factors that stand side by side bind more tightly than a slash, so that PL/3EI is PL/(3EI). Where people differ on
// that, as in 5/8wL and E/2(1 + nu), the student is asked for brackets.

#include "longhand/marking/symbols/handwriting.hpp"

#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <utility>

namespace longhand {
namespace {

/// A token, and whether a space stands before it.
struct SpacedToken : Token {
    bool is_set_off = false;
};

/// A number, a name, a function's value or a bracket, with its power.
struct WrittenFactor {
    std::string text;
    bool is_set_off = false;
    bool is_bracket = false;
    bool has_letter = false;
};

std::string joined_by_stars(const std::vector<WrittenFactor>& factors, int first = 0) {
    std::string text;
    for (int k = first; k < count(factors); ++k) {
        text += (k > first ? "*" : "") + factors[k].text;
    }
    return text;
}

class HandwritingReader {
public:
    HandwritingReader(std::string text, const Vocabulary& letters) : text_(std::move(text)), letters_(letters) {
        const std::vector<Scrap> scraps = scraps_of(text_ + " ");
        for (int k = 0; k + 1 < count(scraps); ++k) {
            take(scraps[k], scraps[k + 1], count(scraps) == 2);
        }
        tokens_.push_back({{Token::symbol, ""}});
    }

    std::string whole() {
        std::string text = up_to_bracket();
        if (!next().text.empty()) {
            refuse("the brackets do not match", "give each ( its )");
        }
        return text;
    }

private:
    [[noreturn]] void refuse(const std::string& cause, const std::string& remedy) const {
        throw InputError({}, fmt::format("in \"{}\", {}", text_, cause), remedy);
    }

    void add(Token::Kind kind, const std::string& text) {
        tokens_.push_back({{kind, text}, std::exchange(follows_space_, false)});
    }

    void take(const Scrap& scrap, const Scrap& following, bool is_all) {
        if (scrap.kind == Scrap::word) {
            take_word(scrap.text);
        } else if (scrap.kind == Scrap::number) {
            take_number(scrap.text, following, is_all);
        } else if (scrap.text == root_sign) {
            add(Token::function, "sqrt");
        } else if (is_space(scrap.text[0])) {
            follows_space_ = true;
        } else if (scrap.text != "\\" && (scrap.text != "." || following.text.find_first_of("*/^") != 0)) {
            add(Token::symbol, scrap.text); // LaTeX's \nu and MATLAB's .* need only their ends.
        }
    }

    void take_word(const std::string& word) {
        const std::vector<std::vector<std::string>> ways = letters_.spellings(word);
        if (ways.empty()) {
            refuse(fmt::format("\"{}\" is unknown", word),
                   letters_.symbols().empty() ? "put its value in, and leave units out; an answer is numbers alone"
                                              : fmt::format("an answer may use {}, and no units; write a power with ^",
                                                            named("the symbol", letters_.symbols())));
        }
        if (ways.size() > 1) {
            refuse(fmt::format("\"{}\" can be read in two ways", word),
                   fmt::format("write {} or {}", join(ways[0], "*"), join(ways[1], "*")));
        }
        for (const std::string& name : ways[0]) {
            const bool is_function =
                std::ranges::count(function_names(), name) > 0 && std::ranges::count(letters_.symbols(), name) == 0;
            add(is_function ? Token::function : Token::name, name);
        }
    }

    /// 2E3 is a number, but 2E1A has the symbol E1 in it, and 2E-3G may have E.
    void take_number(const std::string& number, const Scrap& following, bool is_all) {
        const std::size_t e = std::min(number.find_first_of("eE"), number.size());
        const auto is_symbol = [&](const std::string& name) {
            return std::ranges::count(letters_.symbols(), name) > 0;
        };
        if (is_symbol(number.substr(e)) && !is_all) {
            add(Token::number, number.substr(0, e));
            add(Token::name, number.substr(e));
        } else if (is_symbol(number.substr(e)) || (is_symbol(number.substr(e, 1)) && following.kind == Scrap::word)) {
            refuse(fmt::format("the {} of {} may be a symbol or a power of ten", number[e], number),
                   fmt::format("write {0}*{1} or {0}*10^({2})", number.substr(0, e), number.substr(e),
                               number.substr(e + 1)));
        } else {
            add(Token::number, number);
        }
    }

    const SpacedToken& next() const { return tokens_[at_]; }
    bool begins_factor() const { return next().kind != Token::symbol || next().text == "("; }

    std::string up_to_bracket() {
        std::string text;
        bool has_letter_above = false;
        while (!next().text.empty() && next().text != ")") {
            if (!begins_factor()) {
                text += tokens_[at_++].text;
                continue;
            }
            const std::vector<WrittenFactor> factors = product();
            text += text.ends_with('/') ? below_slash(factors, has_letter_above) : joined_by_stars(factors);
            has_letter_above = std::ranges::any_of(factors, &WrittenFactor::has_letter);
        }
        return text;
    }

    std::vector<WrittenFactor> product() {
        std::vector<WrittenFactor> factors{with_power()};
        while (begins_factor()) {
            const bool is_plain =
                factors.back().has_letter || factors.back().is_bracket || tokens_[at_ + 1].text == "^";
            if (next().kind == Token::number && !(is_plain && next().is_set_off)) {
                refuse(fmt::format("an operator is missing before {}", next().text),
                       "write a product with a *, and a number without spaces in it");
            }
            factors.push_back(with_power());
        }
        return factors;
    }

    std::string below_slash(const std::vector<WrittenFactor>& factors, bool has_letter_above) const {
        const bool is_fraction = !has_letter_above && !factors[0].has_letter;
        if (factors.size() == 1 || (is_fraction && factors[1].is_set_off)) {
            return joined_by_stars(factors);
        }
        const auto is_apart = [](const WrittenFactor& factor) { return factor.is_set_off || factor.is_bracket; };
        if (is_fraction || factors[0].is_bracket || std::any_of(factors.begin() + 1, factors.end(), is_apart)) {
            refuse(fmt::format("{} may stand above or below the line", joined_by_stars(factors, 1)),
                   fmt::format("write /({0}) if it is below, or /{0} if it is above", joined_by_stars(factors)));
        }
        return "(" + joined_by_stars(factors) + ")";
    }

    WrittenFactor with_power() {
        WrittenFactor factor = operand();
        if (next().text == degree_sign) {
            factor.text += tokens_[at_++].text;
        }
        factor.text += exponent();
        return factor;
    }

    /// With its ^; empty if there is none.
    std::string exponent() {
        std::string text;
        while (next().text == "^") {
            text += tokens_[at_++].text;
            text += next().text == "-" || next().text == "+" ? tokens_[at_++].text : "";
            text += operand().text;
        }
        return text;
    }

    WrittenFactor operand() {
        if (!begins_factor() || ++depth_ > limits::nesting) {
            refuse(begins_factor() ? "too much is nested" : "a power or a function lacks its value",
                   "write it as in sqrt(2)*L^3");
        }
        const int first = at_++;
        const SpacedToken& token = tokens_[first];
        WrittenFactor factor{token.text, token.is_set_off, token.text == "("};
        if (token.kind == Token::function) {
            factor.text = value_of_function(token.text);
        } else if (factor.is_bracket) {
            factor.text += up_to_bracket() + ")";
            if (next().text != ")") {
                refuse("the brackets do not match", "give each ( its )");
            }
            ++at_;
        }
        factor.has_letter = std::any_of(tokens_.begin() + first, tokens_.begin() + at_,
                                        [](const Token& own) { return own.kind == Token::name && own.text != "pi"; });
        --depth_;
        return factor;
    }

    /// cos(θ), cos θ or cos²θ. Where the problem has θ in degrees, so has the student.
    std::string value_of_function(const std::string& function) {
        const std::string power = exponent();
        if (power.find('-') != std::string::npos || (next().kind == Token::number && function != "sqrt")) {
            refuse(fmt::format("it is not plain what {} is taken of", function),
                   "write it as in cos(30°)^2, or as in atan(2) for an inverse");
        }
        const int first = at_;
        const WrittenFactor argument = operand();
        const auto has = [&](auto is_wanted) {
            return std::any_of(tokens_.begin() + first, tokens_.begin() + at_, is_wanted);
        };
        const bool takes_degrees = (function == "sin" || function == "cos" || function == "tan") &&
                                   has([&](const Token& own) { return letters_.is_in_degrees(own.text); }) &&
                                   !has([](const Token& own) { return own.text == "pi" || own.text == degree_sign; });
        return function + (takes_degrees ? "d" : "") +
               (argument.is_bracket ? argument.text : "(" + argument.text + ")") + power;
    }

    std::string text_;
    const Vocabulary& letters_;
    std::vector<SpacedToken> tokens_;
    bool follows_space_ = false;
    int at_ = 0;
    int depth_ = 0;
};

/// "2√3", "2sqrt(3)" or "2pi".
bool has_handwritten_constant(const std::string& text) {
    const auto follows_digit = [&](std::string_view word) {
        const std::size_t at = text.find(word, 1);
        return at != std::string::npos && is_digit(text[at - 1]);
    };
    return text.find(root_sign) != std::string::npos || follows_digit("sqrt") || follows_digit("pi") ||
           follows_digit("π");
}

} // namespace

std::string spelt_out(const std::string& text, const Vocabulary& letters) {
    const bool may_be_formula = letters.symbols().empty()
                                    ? has_handwritten_constant(text)
                                    : text.find_first_not_of("0123456789.,+-*/^()? \t\n") != std::string::npos;
    if (!may_be_formula || count(text) > limits::expression_length) {
        return text;
    }
    return HandwritingReader(plain_arithmetic(text), letters).whole();
}

std::string with_plain_letters(std::string text, const Vocabulary& letters) {
    if (!letters.occur_in(text)) {
        return text;
    }
    for (std::size_t at = text.find("_{"); at != std::string::npos; at = text.find("_{", at + 1)) {
        text.erase(std::min(text.find('}', at), text.size()), 1).erase(at + 1, 1);
    }
    const std::size_t close = text.rfind(']');
    const std::string after = close == std::string::npos ? "" : trimmed(text.substr(close + 1));
    const bool is_factor = letters.make_up(after) && (scraps_of(after)[0].kind != Scrap::other || after[0] == '(') &&
                           after.find('\n') == std::string::npos;
    return is_factor ? text.substr(0, close + 1) + "*" + after : text;
}

} // namespace longhand
