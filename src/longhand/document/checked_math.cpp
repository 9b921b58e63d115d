#include "longhand/document/checked_math.hpp"

#include "longhand/document/latex_text.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <array>

namespace longhand {
namespace {

/// The commands that take no argument (besides the Greek letters), one argument, and two.
const std::array<std::vector<std::string>, 3>& known_commands() {
    static const std::array<std::vector<std::string>, 3> commands{
        split("times cdot pm mp div le leq ge geq ne neq approx equiv sim propto to rightarrow in infty partial nabla "
              "int iint oint "
              "sum prod ell circ prime top perp parallel dots ldots cdots quad qquad langle rangle lvert rvert lVert "
              "rVert "
              "sin cos tan sinh cosh tanh arctan exp ln log det min max lim",
              ' '),
        split("sqrt mathbf mathrm mathit mathsf boldsymbol bar hat tilde vec dot ddot overline underline text", ' '),
        split("frac tfrac dfrac", ' ')};
    return commands;
}

/// Recursive descent over a formula.
class MathChecker {
public:
    MathChecker(std::string_view tex, const Origin& origin) : whole_(tex), rest_(code_points(tex)), origin_(origin) {}

    std::string formula() {
        std::string tex = sequence();
        if (at_ < rest_.size()) {
            refuse(rest_[at_] == '}' ? "has a } too many" : "has a \\right without its \\left", "make them match");
        }
        return tex;
    }

private:
    [[noreturn]] void refuse(const std::string& cause, const std::string& remedy) const {
        throw InputError(origin_, "the formula $" + std::string(whole_.size() <= 60 ? whole_ : "...") + "$ " + cause,
                         remedy);
    }
    char32_t peek() {
        while (at_ < rest_.size() && (rest_[at_] == ' ' || rest_[at_] == U'\u00A0')) {
            ++at_;
        }
        return at_ < rest_.size() ? rest_[at_] : 0;
    }
    bool at_right() {
        return peek() == '\\' && rest_.substr(at_, 6) == U"\\right" && rest_.substr(at_, 7) != U"\\righta";
    }

    /// Atoms with their scripts, up to a closing brace, a \right or the end.
    std::string sequence() {
        std::string tex;
        std::u32string scripts;
        while (peek() != 0 && peek() != '}' && !at_right()) {
            const char32_t c = peek();
            if (c != '^' && c != '_' && c != '\'') {
                tex += atom();
                scripts.clear();
                continue;
            }
            if (scripts.find(c == '_' ? U'_' : U'^') != std::string::npos ||
                (c == '^' && scripts.find(U"'_") != std::string::npos) ||
                (c == '\'' && scripts.find(U"'_") != std::string::npos)) {
                refuse("has two scripts of a kind on one symbol", "group them with braces, as in x_{ij}");
            }
            ++at_;
            scripts += c;
            tex += (tex.empty() ? "{}" : "") + utf8(c);
            tex += c == '\'' ? "" : argument();
        }
        return tex;
    }

    std::string argument() {
        if (std::u32string_view(U"}^_'").find(peek()) != std::string::npos || peek() == 0 || at_right()) {
            refuse("lacks an argument", "give each ^, _ and command its argument, as in \\frac{1}{2}");
        }
        return peek() == '{' ? atom() : "{" + atom() + "}";
    }

    std::string atom() {
        if (++depth_ > 12) {
            refuse("is nested too deeply", "split it into simpler formulas");
        }
        const char32_t c = rest_[at_++];
        std::string tex;
        if (c == '{') {
            tex = "{" + sequence() + "}";
            if (peek() != '}') {
                refuse("has a { that is not closed", "add the }");
            }
            ++at_;
        } else if (c == '\\') {
            tex = command();
        } else if (c < 128 && (is_letter(static_cast<char>(c)) ||
                               std::u32string_view(U"0123456789+-=*/()[]<>|,.;:!?").find(c) != std::string::npos)) {
            tex = utf8(c);
        } else if (c == '%' || c == '~' || c == U'−') {
            tex = c == '%' ? "\\%" : c == '~' ? "\\ " : "-";
        } else if (c == U'°') {
            tex = "{{}^{\\circ}}";
        } else if (!math_command(c).empty()) {
            tex = "{" + math_command(c) + "}";
        } else {
            refuse(is_control(c) ? "holds a control character" : "holds the character " + utf8(c),
                   "move it outside the dollar signs");
        }
        --depth_;
        return tex;
    }

    std::string command() {
        std::string name;
        while (at_ < rest_.size() && rest_[at_] < 128 && is_letter(static_cast<char>(rest_[at_]))) {
            name += static_cast<char>(rest_[at_++]);
        }
        if (name.empty() && at_ < rest_.size() &&
            std::u32string_view(U",;:! {}%|").find(rest_[at_]) != std::string::npos) {
            return "\\" + utf8(rest_[at_++]) + "{}";
        }
        if (name == "left") {
            std::string tex = "\\left" + delimiter();
            tex += sequence();
            if (!at_right()) {
                refuse("has a \\left without its \\right", "make them match");
            }
            at_ += 6;
            return tex + "\\right" + delimiter();
        }
        if (name == "text") {
            return "\\text{" + words() + "}";
        }
        std::vector<std::string> all;
        for (int arguments = 0; arguments < 3; ++arguments) {
            const std::vector<std::string>& names = known_commands()[arguments];
            if (std::ranges::count(names, name) > 0 || is_greek_name(name)) {
                std::string tex = "\\" + name + (arguments == 0 ? " " : "");
                if (name == "sqrt" && peek() == '[') {
                    refuse("has a root with an index", "write it as a power, as in x^{1/3}");
                }
                for (int k = 0; k < arguments; ++k) {
                    tex += argument();
                }
                return arguments == 0 ? tex : "{" + tex + "}";
            }
            all.insert(all.end(), names.begin(), names.end());
        }
        const std::string close = nearest(name, all);
        refuse("has \\" + name + ", which is not among the commands that a statement may use",
               (close.empty() ? "" : "did you mean \\" + close + "? ") + "docs/reports.md lists them");
    }

    std::string delimiter() {
        if (peek() == '\\' && at_ + 1 < rest_.size() &&
            std::u32string_view(U"{}|").find(rest_[at_ + 1]) != std::string::npos) {
            at_ += 2;
            return "\\" + utf8(rest_[at_ - 1]);
        }
        if (peek() == 0 || std::u32string_view(U"()[]|.").find(peek()) == std::string::npos) {
            refuse("has a \\left or \\right without a bracket", "follow it with one of ( ) [ ] | .");
        }
        return utf8(rest_[at_++]);
    }

    /// The argument of \text.
    std::string words() {
        const std::size_t end = peek() == '{' ? rest_.find('}', at_) : std::string::npos;
        std::string text;
        for (std::size_t i = at_ + 1; end != std::string::npos && i < end; ++i) {
            text += utf8(rest_[i]);
        }
        if (end == std::string::npos || !std::ranges::all_of(text, [](char c) {
                return is_letter(c) || std::string_view("0123456789 .,;:/()-").find(c) != std::string::npos;
            })) {
            refuse("has a \\text that is not plain words in braces", "move the words outside the dollar signs");
        }
        at_ = end + 1;
        return text;
    }

    std::string_view whole_;
    std::u32string rest_;
    const Origin& origin_;
    std::size_t at_ = 0;
    int depth_ = 0;
};

} // namespace

std::string checked_math(std::string_view tex, const Origin& origin) {
    if (count(tex) > limits::math_length) {
        throw InputError(origin, "a formula is longer than " + std::to_string(limits::math_length) + " characters",
                         "split it");
    }
    return MathChecker(tex, origin).formula();
}

} // namespace longhand
