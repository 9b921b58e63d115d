#include "longhand/document/repeats.hpp"

#include "longhand/document/typeset.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// What stands between two signs of equality, with the sign or the gap that opens it.
struct EquationSide {
    std::string opening;
    std::vector<Term> terms;
};

std::vector<EquationSide> sides_of_equation(const std::vector<Term>& terms) {
    std::vector<EquationSide> sides(1);
    for (const Term& term : terms) {
        const std::string* tex = std::get_if<std::string>(&term);
        if (tex == nullptr) {
            sides.back().terms.push_back(term);
            continue;
        }
        std::size_t start = 0;
        const auto keep_until = [&](std::size_t end) {
            if (const std::string piece = tex->substr(start, end - start); !trimmed(piece).empty()) {
                sides.back().terms.emplace_back(piece);
            }
        };
        for (std::size_t at = 0; at < tex->size(); at = end_of_argument(*tex, at)) {
            const std::string word = tex->substr(at, end_of_argument(*tex, at) - at);
            if (word == "=" || word == "\\qquad" || word == "\\approx") {
                keep_until(at);
                sides.push_back({word, {}});
                start = at + word.size();
            }
        }
        keep_until(tex->size());
    }
    return sides;
}

/// The two sides are known to be equal, so this need only tell whether they look alike.
std::string look_of_side(const EquationSide& side) {
    std::string text;
    for (const Term& term : side.terms) {
        if (const Grid* grid = std::get_if<Grid>(&term)) {
            text += grid->factor + "[";
            for (const std::vector<std::string>& row : grid->cells) {
                text += join(row, "&") + "&";
            }
        } else {
            text += std::get<std::string>(term);
        }
    }
    for (const char* fraction : {"\\tfrac", "\\dfrac", "\\frac"}) {
        text = replaced(text, fraction, "/");
    }
    text = replaced(replaced(text, "\\cdot", ""), "\\,", "");
    std::erase_if(text, [](char c) { return std::string_view(" {}()").find(c) != std::string_view::npos; });
    for (auto run = text.begin(); run != text.end();) {
        const auto end = std::find_if_not(run, text.end(), is_letter);
        std::sort(run, run == text.begin() || *(run - 1) != '_' ? end : run);
        run = end == run ? end + 1 : end;
    }
    std::vector<std::string> addends = split(replaced(text, "-", "+-"), '+');
    if (std::ranges::none_of(side.terms, [](const Term& term) { return std::holds_alternative<Grid>(term); })) {
        std::erase(addends, "");
        std::ranges::sort(addends);
    }
    return join(addends, "+");
}

} // namespace

std::vector<Term> without_repeats(const std::vector<Term>& terms) {
    const std::vector<EquationSide> sides = sides_of_equation(terms);
    std::vector<EquationSide> kept;
    for (const EquationSide& side : sides) {
        if (side.opening == "=" && look_of_side(side) == look_of_side(kept.back())) {
            kept.back().terms = side.terms; // A result has the labels, and the fewest brackets.
        } else {
            kept.push_back(side);
        }
    }
    if (kept.size() == sides.size()) {
        return terms;
    }
    std::vector<Term> shorter;
    for (EquationSide& side : kept) {
        if (!side.terms.empty() && side.terms[0].index() == 0) {
            std::get<0>(side.terms[0]).insert(0, side.opening.empty() ? "" : side.opening + " ");
        } else if (!side.opening.empty()) {
            shorter.emplace_back(side.opening);
        }
        shorter.insert(shorter.end(), side.terms.begin(), side.terms.end());
    }
    return shorter;
}

Prose with_math_replaced(std::string_view prose, const std::function<std::string(const std::string&)>& replacement) {
    Prose result;
    for (std::size_t at = 0; at < prose.size();) {
        const std::size_t close = prose[at] == '$' || prose[at] == '`' ? prose.find(prose[at], at + 1) : prose.npos;
        const std::size_t length = close != prose.npos ? close + 1 - at : prose[at] == '\\' ? 2 : 1;
        const bool is_math = prose[at] == '$' && length > 1;
        result += is_math ? "$" + replacement(std::string(prose.substr(at + 1, length - 2))) + "$"
                          : std::string(prose.substr(at, length));
        at += length;
    }
    return result;
}

} // namespace longhand
