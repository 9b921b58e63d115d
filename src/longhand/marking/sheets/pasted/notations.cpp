#include "longhand/marking/sheets/pasted/notations.hpp"

#include "longhand/formula/tokens.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

using Rewritings = std::initializer_list<std::pair<std::string_view, std::string_view>>;

std::string rewritten(std::string text, Rewritings rewritings) {
    for (const auto& [from, to] : rewritings) {
        if (text.find(from) != std::string::npos) {
            text = replaced(text, from, to);
        }
    }
    return text;
}

/// The text without each `mark`, and without the run of `tail` characters that follows it.
std::string without_marks(const std::string& text, std::string_view mark, std::string_view tail) {
    std::string rest;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t found = std::min(text.find(mark, at), text.size());
        rest.append(text, at, found - at);
        at = text.find_first_not_of(tail, found + mark.size());
    }
    return rest;
}

bool closes_operand(char c) { return is_digit(c) || c == '.' || c == ')'; }

/// Braces become round brackets, and \frac{a}{b} becomes ((a)/(b)).
std::string without_latex_groups(const std::string& text) {
    std::string plain;
    std::vector<std::string_view> closers;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool follows_numerator = plain.ends_with(")/");
        if (text.compare(at, 6, "\\frac{") == 0) {
            plain += "((";
            closers.emplace_back(")/");
            at += 5;
        } else if (text[at] == '{') {
            plain += '(';
            closers.emplace_back(follows_numerator && text[at - 1] == '}' ? "))" : ")");
        } else if (text[at] == '}' && !closers.empty()) {
            plain += closers.back();
            closers.pop_back();
        } else {
            const bool is_product = text.compare(at, 5, "\\sqrt") == 0 && at > 0 && is_digit(text[at - 1]);
            plain += is_product ? '*' : text[at];
        }
    }
    return replaced(plain, "\\sqrt", "sqrt");
}

std::string from_latex(std::string text) {
    text = rewritten(text, {{"\\\\", ";"},
                            {"$", ""},
                            {"\\[", ""},
                            {"\\]", ""},
                            {"\\(", ""},
                            {"\\)", ""},
                            {"\\,", ""},
                            {"\\;", ""},
                            {"\\!", ""},
                            {"\\ ", " "},
                            {"\\displaystyle", ""},
                            {"\\left", ""},
                            {"\\right", ""},
                            {"\\{", "["},
                            {"\\}", "]"},
                            {"\\times", "*"},
                            {"\\cdot", "*"},
                            {"\\dfrac", "\\frac"},
                            {"\\tfrac", "\\frac"},
                            {"\\pi", "pi"},
                            {"^{\\circ}", "°"},
                            {"^\\circ", "°"},
                            {"\\top", "T"},
                            {"\\mathsf{T}", "T"},
                            {"\\mathrm{T}", "T"},
                            {"^{T}", "^T"}});
    text = without_marks(replaced(text, "\\begin{array}{", "[\\columns"), "\\columns", "clr| }");
    for (const std::string name : {"matrix", "bmatrix", "Bmatrix", "pmatrix", "smallmatrix", "array"}) {
        text = replaced(replaced(text, "\\begin{" + name + "}", "["), "\\end{" + name + "}", "]");
    }
    std::ranges::replace_if(text, is_space, ' ');
    std::ranges::replace(text, '&', ',');
    return without_latex_groups(replaced(text, "} {", "}{"));
}

/// Sqrt[3] becomes sqrt(3). Between braces, where commas part the entries, a space multiplies.
std::string from_mathematica(std::string text) {
    text = rewritten(without_marks(text, "`", "0123456789."),
                     {{"*^", "e"}, {"\\\n", ""}, {"//MatrixForm", ""}, {"// MatrixForm", ""}});
    const bool spaces_multiply = text.find('{') != std::string::npos && text.find(',') != std::string::npos;
    std::string plain;
    std::string closers;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (text.compare(at, 5, "Sqrt[") == 0) {
            plain += "sqrt(";
            closers += ')';
            at += 4;
        } else if (c == '[') {
            plain += c;
            closers += ']';
        } else if (c == ']' && !closers.empty()) {
            plain += closers.back();
            closers.pop_back();
        } else if (c == ' ' && !plain.empty() && closes_operand(plain.back()) && spaces_multiply &&
                   (text[at + 1] == '(' || text[at + 1] == 'S' || text[at + 1] == 'P')) {
            plain += '*';
        } else {
            plain += c == '{' ? '[' : c == '}' ? ']' : c;
        }
    }
    return replaced(plain, "Pi", "pi");
}

std::string from_python(std::string text) {
    text = without_marks(text, "dtype=", "abcdefghijklmnopqrstuvwxyz0123456789.");
    if (const std::size_t shape = text.find("shape=("); shape != std::string::npos) {
        text.erase(shape, std::min(text.find(')', shape), text.size()) + 1 - shape);
    }
    text = without_marks(rewritten(text, {{"numpy.", ""}, {"np.", ""}, {"sympy.", ""}, {"sp.", ""}, {"math.", ""}}),
                         "float", "0123456789");
    return rewritten(text, {{"array(", "("}, {"matrix(", "("}, {"Matrix(", "("}, {"].T", "]'"}, {").T", ")'"}});
}

/// A round bracket that is still open.
struct RoundBracket {
    std::size_t at;
    bool is_call;       ///< Whether a function's name stands before it.
    bool parts_entries; ///< Whether a separator stands directly within it.
    int lists;          ///< How many lists do.
};

bool parts_two_entries(const std::string& text, std::size_t at) {
    if (!is_space(text[at]) || at == 0 || !closes_operand(text[at - 1])) {
        return text[at] == ',' || text[at] == ';';
    }
    const std::size_t next = std::min(text.find_first_not_of(" \t\n", at), text.size());
    return is_digit(text[next]) || text[next] == '.' || (text[next] == '-' && !is_space(text[next + 1]));
}

/// (1, 2) becomes [1, 2], and ([1, 2],) becomes [[1, 2]].
std::string with_square_lists(std::string text) {
    std::vector<RoundBracket> open{{0, true, false, 0}};
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '(' || text[at] == '[') {
            open.push_back({at, at > 0 && is_name_character(text[at - 1]) && text[at - 1] != 'x', false, 0});
        } else if ((text[at] == ')' || text[at] == ']') && open.size() > 1) {
            const RoundBracket bracket = open.back();
            open.pop_back();
            const bool is_round = text[bracket.at] == '(' && text[at] == ')' && !bracket.is_call;
            const std::size_t last = text.find_last_not_of(", \t\n", at - 1);
            if (is_round && bracket.lists == 1 && text[last] == ']' &&
                text[text.find_first_not_of(" \t\n", bracket.at + 1)] == '[') {
                text[bracket.at] = '[';
                text.replace(last + 1, at - last, std::string(at - last - 1, ' ') + ']');
            } else if (is_round && bracket.parts_entries) {
                text[bracket.at] = '[';
                text[at] = ']';
            }
            open.back().lists += text[at] == ']' ? 1 : 0;
        } else if (parts_two_entries(text, at)) {
            open.back().parts_entries = true;
        }
    }
    return text;
}

/// What follows the last bracket: "x 10^-6" and "e-6" become factors, and MATLAB's .' a transpose.
std::string with_plain_ending(const std::string& text) {
    const std::size_t close = text.rfind(']');
    if (close == std::string::npos) {
        return text;
    }
    std::string ending = replaced(trimmed(text.substr(close + 1)), ".'", "'");
    const std::size_t start = ending.starts_with('\'') ? 1 : ending.starts_with("^T") ? 2 : 0;
    const std::string rest = trimmed(ending.substr(start));
    if (rest.starts_with('x') || rest.starts_with('X')) {
        ending = ending.substr(0, start) + "*" + rest.substr(1);
    } else if (folded(rest).starts_with('e') && rest.find_first_not_of("+-0123456789", 1) == std::string::npos) {
        ending = ending.substr(0, start) + "*1" + rest;
    }
    return text.substr(0, close + 1) + (ending == "," || ending == "." ? "" : ending);
}

} // namespace

std::string with_constants_multiplied(std::string text) {
    if (text.find(',') == std::string::npos && text.find('[') != std::string::npos) {
        return text;
    }
    for (std::size_t at = 1; at < text.size(); ++at) {
        const bool has_pi = text.compare(at, 3, " pi") == 0 && !is_name_character(text[at + 3]);
        if (is_digit(text[at - 1]) && (has_pi || text.compare(at, 6, " sqrt(") == 0)) {
            text[at] = '*';
        }
    }
    return text;
}

std::string in_matlab_notation(std::string_view text) {
    std::string plain = plain_arithmetic("|" + std::string(text) + "|"); // The bars keep a tab at either end.
    plain = plain.substr(1, plain.size() - 2);
    const bool is_latex =
        replaced(plain, "\\\n", "").find_first_of("\\$") != std::string::npos || plain.find("^{") != std::string::npos;
    plain = is_latex ? from_latex(plain) : from_python(from_mathematica(plain));
    plain = rewritten(
        plain, {{"\"", ""}, {"’", "'"}, {"ᵀ", "'"}, {"⎡", ""}, {"⎢", ""}, {"⎣", ""}, {"⎤", ""}, {"⎥", ""}, {"⎦", ""}});
    return with_plain_ending(with_square_lists(plain));
}

} // namespace longhand
