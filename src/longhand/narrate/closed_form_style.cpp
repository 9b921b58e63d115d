#include "longhand/narrate/closed_form_style.hpp"

#include "longhand/document/layout.hpp"
#include "longhand/document/numbers.hpp"
#include "longhand/document/typeset.hpp"
#include "longhand/support/text.hpp"

namespace longhand {
namespace {

/// How long a closed form may be, and still help more than a decimal.
struct Brevity {
    int digits;             ///< Of each whole number in it, without the zeros at its end.
    int total;              ///< Of all of them together, where there are no symbols and so a decimal says as much.
    int total_with_symbols; ///< The same, where there are some.
    double width;           ///< In ems.
};
constexpr Brevity brevity_alone{7, 12, 40, 34};
constexpr Brevity brevity_in_matrix{5, 9, 24, 12};

bool is_whole_text(std::string_view text) { return !text.empty() && std::ranges::all_of(text, is_digit); }

bool has_few_digits(const std::string& form, const Brevity& limit) {
    int most = 0;
    int total = 0;
    for (const Token& token : tokenise(form, {})) {
        const int digits = token.kind == Token::number ? static_cast<int>(token.text.find_last_not_of('0') + 1) : 0;
        most = std::max(most, digits);
        total += digits;
    }
    return most <= limit.digits && total <= (has_letters(form) ? limit.total_with_symbols : limit.total);
}

/// 3/20000 is exactly 1.5 × 10⁻⁴, which is how anyone would write it.
std::optional<std::string> as_exact_decimal(const std::string& form) {
    const std::vector<std::string> parts = split(form.substr(form.starts_with('-') ? 1 : 0), '/');
    if (parts.size() != 2 || !std::ranges::all_of(parts, is_whole_text) || count(parts[0]) > 15 ||
        count(parts[1]) > 18) {
        return {};
    }
    const long long denominator = std::stoll(parts[1]);
    const bool terminates = 1'000'000'000'000'000'000 % denominator == 0;
    const double value = std::stod(form) / static_cast<double>(denominator);
    const bool is_plainer = denominator > 100 && denominator % 25 == 0 && tex_number(value, 6) == tex_number(value, 15);
    return terminates && is_plainer ? std::optional(tex_number(value, 6)) : std::nullopt;
}

std::optional<std::string> tex_within(const std::string& form, const Brevity& limit,
                                      const std::set<std::string>& to_guard) {
    if (form.empty() || count(form) > 400) {
        return {};
    }
    if (std::optional<std::string> decimal = as_exact_decimal(form)) {
        return decimal;
    }
    const std::string tex = tex_expression(form, Products::close, to_guard);
    return has_few_digits(form, limit) && tex_width(tex) <= limit.width ? std::optional(tex) : std::nullopt;
}

std::vector<std::string> entries_of(const Formulas& forms) {
    std::vector<std::string> entries;
    for (const std::vector<std::string>& row : forms) {
        entries.insert(entries.end(), row.begin(), row.end());
    }
    return entries;
}

bool is_one_line(const Formulas& forms) { return forms.size() == 1 || forms[0].size() == 1; }

std::optional<Grid> grid_with_factor(const ClosedForms& algebra, const Formulas& forms, const std::string& factor,
                                     const std::set<std::string>& to_guard) {
    const std::optional<std::string> in_front = tex_within(factor, brevity_alone, to_guard);
    if (!in_front) {
        return {};
    }
    std::vector<std::string> inside = entries_of(forms);
    if (factor != "1") {
        for (std::string& entry : inside) {
            entry = fill_in("(#)/(#)", entry, factor);
        }
        inside = algebra.simplified(inside);
    }
    Grid grid;
    grid.factor = factor == "1" ? "" : is_sum(*in_front) ? "(" + *in_front + ")" : *in_front;
    grid.cells.resize(forms.size());
    for (std::size_t k = 0; k < inside.size(); ++k) {
        const auto tex = tex_within(inside[k], is_one_line(forms) ? brevity_alone : brevity_in_matrix, to_guard);
        if (!tex) {
            return {};
        }
        grid.cells[k / forms[0].size()].push_back(*tex);
    }
    grid.centred =
        !std::ranges::all_of(inside, [](const std::string& entry) { return std::ranges::none_of(entry, is_letter); });
    return is_one_line(forms) || width_of(grid) <= 2.5 * line_width ? std::optional(grid) : std::nullopt;
}

/// The factor without the whole number that it begins with, or with only that number's power of ten.
std::string with_number_moved_inside(const std::string& factor) {
    const std::size_t end = std::min(factor.find_first_not_of("0123456789"), factor.size());
    const std::size_t zeros = end == 0 ? 0 : end - 1 - factor.find_last_not_of('0', end - 1);
    const std::string kept = "1" + std::string(zeros >= 3 ? zeros : 0, '0');
    const std::string rest = factor.substr(end);
    return end == 0 ? factor : kept == "1" && rest.starts_with('*') ? rest.substr(1) : kept + rest;
}

/// The factor without the sums and the functions in it: E*t/(4*(1 - nu^2)) gives E*t/4.
std::string without_sums(const ClosedForms& algebra, const std::string& factor) {
    std::vector<std::string> open{""};
    for (const char c : factor) {
        if (c == '(') {
            open.emplace_back();
        } else if (c != ')') {
            open.back() += c;
        } else {
            const std::string inside = open.back();
            open.pop_back();
            const std::size_t name = open.back().find_last_of("*/^") + 1;
            const bool is_dropped = inside.find_first_of("+-") != std::string::npos || name < open.back().size();
            open.back() = is_dropped ? open.back().substr(0, name) + "1" : open.back() + "(" + inside + ")";
        }
    }
    return algebra.simplified({open.back()})[0];
}

/// The factor without its numbers, which may make the whole numbers inside too long: pi*E/51975 gives pi*E.
std::string without_numbers(const ClosedForms& algebra, const std::string& factor) {
    if (factor.empty()) {
        return "";
    }
    std::string letters;
    for (const Token& token : tokenise(factor, {})) {
        letters += token.kind == Token::number && !letters.ends_with('^') ? "1" : token.text;
    }
    return algebra.simplified({letters})[0];
}

/// Whether a factor leaves some entry longer than it is whole, as 1/(1 + a) does to the entry 1.
bool lengthens_an_entry(const Grid& grid, const Formulas& forms) {
    const std::vector<std::string> inside = entries_of(grid.cells);
    const std::vector<std::string> whole = entries_of(forms);
    for (int k = 0; k < count(whole); ++k) {
        if (tex_width(inside[k]) > tex_width(tex_expression(whole[k], Products::close)) + 1.2) {
            return true;
        }
    }
    return false;
}

/// About how hard a matrix is on the eye.
double clutter_of(const Grid& grid) {
    double width = 0;
    int entries = 0;
    for (const std::string& cell : entries_of(grid.cells)) {
        width += cell == "0" ? 0 : tex_width(cell) + (cell.find("frac") == std::string::npos ? 0 : 1);
        entries += cell == "0" ? 0 : 1;
    }
    return width / std::max(entries, 1) + 0.25 * tex_width(grid.factor);
}

/// The factors that may stand in front, the most usual first.
std::vector<std::string> likely_factors(const ClosedForms& algebra, const Formulas& forms) {
    std::vector<std::string> entries = entries_of(forms);
    std::erase(entries, "0");
    if (entries.size() < 2) {
        return {"1"};
    }
    const std::string shared = algebra.common_factor(entries);
    // The entries of a vector are looked up one by one, so they stand whole unless they share letters.
    if (is_one_line(forms) && (!has_letters(shared) || shared.starts_with("1/"))) {
        return {"1", with_number_moved_inside(shared), shared};
    }
    // A beam's matrix has 12 and 6L inside, although 2 divides them all; a bar's has 1 and −1.
    const bool letters_stay_inside = std::ranges::any_of(entries, [&](const std::string& entry) {
        return has_letters(algebra.simplified({fill_in("(#)/(#)", entry, shared)})[0]);
    });
    const bool has_small_number = shared.find_first_not_of("0123456789") <= 1;
    const std::string product = without_sums(algebra, shared);
    std::vector<std::string> factors{shared, with_number_moved_inside(shared), product,
                                     without_numbers(algebra, product), "1"};
    if (letters_stay_inside && has_small_number) {
        std::swap(factors[0], factors[1]);
    }
    return factors;
}

} // namespace

std::optional<std::string> tex_closed_form(const std::string& form, const std::set<std::string>& to_guard) {
    return tex_within(form, brevity_alone, to_guard);
}

std::string factor_in_front(const ClosedForms& algebra, const Formulas& forms) {
    const auto is_hopeless = [](const std::string& form) { return form.empty() || count(form) > 400; };
    if (forms.empty() || std::ranges::any_of(entries_of(forms), is_hopeless)) {
        return "";
    }
    std::string best;
    double least = 0;
    for (const std::string& candidate : likely_factors(algebra, forms)) {
        const std::optional<Grid> grid = grid_with_factor(algebra, forms, candidate, {});
        if (!grid) {
            continue;
        }
        const double clutter = clutter_of(*grid) + (is_one_line(forms) && lengthens_an_entry(*grid, forms) ? 10 : 0);
        if (best.empty() || clutter < least - 1.2) {
            best = candidate;
            least = clutter;
        }
    }
    return best;
}

std::optional<Grid> closed_form_grid(const ClosedForms& algebra, const Formulas& forms, const std::string& factor,
                                     const std::set<std::string>& to_guard) {
    if (forms.empty() || std::ranges::count(entries_of(forms), "") > 0) {
        return {};
    }
    const std::optional<Grid> as_asked = grid_with_factor(algebra, forms, factor, to_guard);
    return as_asked ? as_asked : grid_with_factor(algebra, forms, factor_in_front(algebra, forms), to_guard);
}

bool has_letters(const std::string& form) {
    return !form.empty() &&
           std::ranges::any_of(names_in(form, {}), [](const std::string& name) { return name != "pi"; });
}

} // namespace longhand
