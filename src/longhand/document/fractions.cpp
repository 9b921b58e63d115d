#include "longhand/document/fractions.hpp"

#include "longhand/document/layout.hpp"
#include "longhand/document/typeset.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

bool holds_tall_fraction(const std::string& tex) {
    return tex.find(R"(\frac)") != std::string::npos || tex.find(R"(\dfrac)") != std::string::npos;
}

/// Whether a bracket that comes next has been given its size already.
bool ends_with_size(std::string_view tex) {
    const std::size_t last = tex.rfind('\\');
    const std::string_view command = last == std::string_view::npos ? "" : tex.substr(last + 1);
    return command == "left" || command == "right" ||
           ((command.starts_with("big") || command.starts_with("Big")) && std::ranges::all_of(command, is_letter));
}

/// Lets each pair of brackets that holds a fraction grow with it. One whose partner stands in another term cannot be
/// measured, and is given a fixed height if `enlarges_lone_ones`.
std::string with_tall_brackets(std::string tex, bool enlarges_lone_ones = false) {
    const std::string_view lone = enlarges_lone_ones ? R"(\bigg)" : "";
    std::vector<std::size_t> open;
    for (std::size_t at = 0; at < tex.size(); at = end_of_argument(tex, at)) {
        const std::string before = tex.substr(0, at);
        if (tex[at] == '{' && before.ends_with(R"(\sqrt)")) {
            const std::size_t length = end_of_argument(tex, at) - at - 2;
            tex.replace(at + 1, length, with_tall_brackets(tex.substr(at + 1, length)));
        } else if (ends_with_size(before)) {
            continue;
        } else if (tex[at] == '(' || tex[at] == '[') {
            open.push_back(at);
        } else if (tex[at] == ']' && open.empty()) {
            tex.insert(at, lone);
        } else if ((tex[at] == ')' || tex[at] == ']') && !open.empty()) {
            if (holds_tall_fraction(before.substr(open.back()))) {
                tex.insert(at, R"(\right)").insert(open.back(), R"(\left)");
                at += std::string_view(R"(\left\right)").size();
            }
            open.pop_back();
        }
    }
    return !open.empty() && tex[open.front()] == '[' ? tex.insert(open.front(), lone) : tex;
}

void make_room_in(Grid& matrix) {
    constexpr std::size_t most_tall_rows = 9;
    matrix.factor = with_tall_brackets(matrix.factor);
    for (std::vector<std::string>& row : matrix.cells) {
        for (std::string& cell : row) {
            matrix.centred = matrix.centred || cell.find("frac") != std::string::npos;
            cell = matrix.cells.size() <= most_tall_rows ? at_full_size(cell) : replaced(cell, R"(\frac)", R"(\tfrac)");
            cell = row.size() > 1 && is_sum(cell) ? fill_in(R"(\ #\ )", cell) : cell;
        }
    }
}

} // namespace

std::string at_full_size(const std::string& tex) { return with_tall_brackets(with_tall_fractions(tex)); }

std::vector<Term> with_room_for_fractions(std::vector<Term> terms) {
    const auto is_bare_tex = [](const Term& term) { return std::holds_alternative<std::string>(term); };
    const bool is_tall = std::ranges::any_of(
        terms, [&](const Term& term) { return is_bare_tex(term) && holds_tall_fraction(std::get<std::string>(term)); });
    for (Term& term : terms) {
        if (is_bare_tex(term)) {
            term = with_tall_brackets(std::get<std::string>(term), is_tall);
        } else {
            make_room_in(std::get<Grid>(term));
        }
    }
    return terms;
}

} // namespace longhand
