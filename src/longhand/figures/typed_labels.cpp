#include "longhand/figures/typed_labels.hpp"

#include "longhand/document/latex_text.hpp"
#include "longhand/document/typeset.hpp"
#include "longhand/graphics/labels.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

constexpr double widest_typed_label = 90;

/// A symbol as the text sets it: "q0" is q₀, "delta" is δ, and "Tinf" is T∞.
std::string name_in_label(const std::string& name) {
    std::string tex = tex_symbol(name);
    for (const char32_t letter : std::u32string_view(U"αβγδζηθικλμνξπρστυχψωΓΔΘΛΞΠΣΦΨΩ")) {
        tex = replaced(tex, math_command(letter), utf8(letter));
    }
    for (const auto& [command, text] :
         {std::pair("\\phi", "φ"), {"\\epsilon", "ε"}, {"\\ell", "ℓ"}, {"\\infty", "∞"}, {"\\mathrm", ""}}) {
        tex = replaced(tex, command, text);
    }
    std::erase_if(tex, [](char c) { return c == '{' || c == '}' || c == ' ' || c == '\\'; });
    const std::size_t cut = tex.find('_');
    return cut == std::string::npos ? tex : tex.insert(cut + 1, "{") + "}";
}

std::optional<std::string> label_of_tokens(const Problem& problem, const std::vector<Token>& tokens) {
    std::string label;
    bool has_symbol = false;
    for (int i = 0; i < count(tokens); ++i) {
        const std::string& text = tokens[i].text;
        const Token::Kind next = i + 1 < count(tokens) ? tokens[i + 1].kind : Token::symbol;
        if (tokens[i].kind == Token::name) {
            label += name_in_label(text);
            has_symbol = has_symbol || std::ranges::count(problem.symbols, text) > 0;
        } else if (text == "*") { // After a slash, a factor must not seem to be under it.
            label += next == Token::number || label.find('/') != std::string::npos ? "·"
                     : next == Token::function                                     ? " "
                                                                                   : "";
        } else if (text == "^" && next == Token::number) {
            label += "^{" + tokens[++i].text + "}";
        } else {
            label += text == "-" ? "−" : text;
        }
    }
    return has_symbol && Caption{{}, label}.width() <= widest_typed_label ? std::optional(label) : std::nullopt;
}

std::vector<Token> tokens_as_typed(const Problem& problem, const Expression& typed) {
    return problem.symbols.empty() || typed.text().empty() ? std::vector<Token>() : tokenise(typed.text(), {});
}

} // namespace

std::optional<std::string> typed_label(const Problem& problem, const Expression& typed) {
    return label_of_tokens(problem, tokens_as_typed(problem, typed));
}

std::optional<std::string> typed_size(const Problem& problem, const Expression& typed, bool is_negative) {
    std::vector<Token> tokens = tokens_as_typed(problem, typed);
    if (tokens.empty() || (tokens[0].text == "-") != is_negative) {
        return {};
    }
    tokens.erase(tokens.begin(), tokens.begin() + (is_negative ? 1 : 0));
    int depth = 0;
    for (const Token& token : tokens) {
        depth += token.text == "(" ? 1 : token.text == ")" ? -1 : 0;
        if (is_negative && depth == 0 && (token.text == "+" || token.text == "-")) {
            return {};
        }
    }
    return label_of_tokens(problem, tokens);
}

std::string datum_label(const Problem& problem, const Expression& typed) {
    return typed_label(problem, typed).value_or(label_number(typed()));
}

std::string named_label(const Problem& problem, const std::string& name, const Expression& typed,
                        const std::string& number) {
    const std::optional<std::string> label = typed_label(problem, typed);
    return label && label->find(name) != std::string::npos ? *label : name + " = " + label.value_or(number);
}

Expression only_datum(const std::vector<Expression>& data) {
    const auto counts = [](const Expression& datum) { return !datum.is_zero(); };
    return std::ranges::count_if(data, counts) == 1 ? *std::ranges::find_if(data, counts) : Expression();
}

Expression typed_stiffness(const Problem& problem, int dof) {
    std::vector<Expression> data;
    for (const Spring& spring : problem.springs) {
        if (!problem.symbols.empty() && std::ranges::count(spring.nodes, problem.dofs.node_of(dof)) > 0) {
            data.push_back(spring.stiffness[problem.dofs.component_of(dof)]);
        }
    }
    return only_datum(data);
}

} // namespace longhand
