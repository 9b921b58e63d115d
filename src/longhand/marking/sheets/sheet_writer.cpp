#include "longhand/marking/sheets/sheet_writer.hpp"

#include "longhand/exact/closed_forms.hpp"
#include "longhand/input/toml/decode.hpp"
#include "longhand/physics/labels.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

constexpr std::string_view how_to_fill_in = R"(# Put your answer in place of each "?". Any may stay blank.
#   a number   0.375   or   "25/48"
#   a vector   [1.5, -2, 0]   or   "1e-6 * [1.5 -2 0]"
#   a matrix   "1e7 * [1.49 -0.74; -0.74 2.75]"; of a symmetric one, the upper triangle is enough
)";

constexpr std::string_view how_to_write_formulas =
    R"x(#   a formula  "-2*F*a^2/(3*k)"   or   "k/a * [1 -1; -1 1]", in this problem's own symbols
)x";

/// What the first release wrote in place of Exercise::advice_on_digits().
constexpr std::string_view released_advice = "# Give at least three significant digits, and calculate with more.";

bool is_advice_on_digits(const std::string& line) {
    const std::size_t start = std::min(line.find_first_of("0123456789"), line.size());
    Exercise stated;
    stated.digits = number_after("", line.substr(start, line.find(' ', start) - start)).value_or(0);
    return line == released_advice || line == "# " + stated.advice_on_digits();
}

std::string value_as_toml(const SolvedProblem& solved, const Target& target, int digits) {
    const Id& id = target.id;
    const Matrix value = solved[id];
    const auto number = [&](double entry) {
        return is_whole_number(id.step) ? fmt::format("{:.0f}", entry) : fmt::format("{:.{}g}", entry + 0.0, digits);
    };
    const auto list = [&](const Vector& entries) {
        std::vector<std::string> texts;
        std::ranges::transform(entries.begin(), entries.end(), std::back_inserter(texts), number);
        return "[" + join(texts, ", ") + "]";
    };
    if (target.entry) {
        return number(value(target.entry->first, target.entry->second));
    }
    const auto [rows, columns] = axes_of(id.step, solved.problem);
    if (columns == Axis::none) {
        return rows == Axis::none ? number(value(0, 0)) : list(value.col(0));
    }
    std::string text = "[\n";
    for (Index i = 0; i < value.rows(); ++i) {
        text += fmt::format("  {},\n", list(value.row(i)));
    }
    return text + "]";
}

/// The closed form, and the decimals in a comment; or the decimals alone, if there is none that could be typed.
std::string exact_value_as_toml(const SolvedProblem& solved, const Target& target, int digits) {
    constexpr std::size_t longest = 400;
    const std::string decimals = value_as_toml(solved, target, digits);
    const ClosedForms* forms = is_whole_number(target.id.step) ? nullptr : closed_forms_of(solved);
    const Formulas* whole = forms == nullptr ? nullptr : forms->of(target.id);
    if (whole == nullptr || whole->empty()) {
        return decimals;
    }
    std::vector<std::string> rows;
    for (const auto& row : target.entry ? Formulas{{(*whole)[target.entry->first][target.entry->second]}} : *whole) {
        if (std::ranges::any_of(row, [](const std::string& entry) { return entry.size() > longest; })) {
            return decimals;
        }
        rows.push_back('"' + join(row, R"(", ")") + '"');
    }
    const std::string exact = !decimals.starts_with('[')    ? rows.front()
                              : decimals.starts_with("[\n") ? "[\n  [" + join(rows, "],\n  [") + "],\n]"
                                                            : "[" + join(rows, ", ") + "]";
    return replaced(exact, "\"", "") == decimals ? decimals
                                                 : exact + "\n# In decimals: " + replaced(decimals, "\n", "\n# ");
}

std::string sheet_body(const SolvedProblem& solved, const Exercise& exercise,
                       const std::function<std::string(const Target&)>& answer) {
    const Mesh& mesh = solved.problem.mesh;
    const std::vector<Id> asked = exercise.ids();
    std::string text;
    for (int q = 0; q < count(exercise.questions); ++q) {
        const Target target = exercise.questions[q].target();
        const std::string key = target.entry ? '"' + target.name(mesh) + '"' : target.name(mesh); // TOML wants quotes.
        text += fmt::format("\n# {}. Find {}.\n# Shape: {}\n{} = {}\n", q + 1, target.meaning(mesh),
                            shape_of_answer(target, solved, asked), key, answer(target));
    }
    return text;
}

std::string sheet_heading(std::string_view kind, std::string_view heading) {
    return fmt::format("# {}{}{}\n", kind, heading.empty() ? "" : ": ", heading);
}

} // namespace

std::string blank_sheet(const SolvedProblem& solved, const Exercise& exercise, std::string_view heading) {
    const std::vector<std::string>& symbols = solved.problem.symbols;
    const std::string on_formulas =
        symbols.empty()
            ? ""
            : fmt::format("{}# Answers may use the symbol{} {}, in any equivalent form.\n", how_to_write_formulas,
                          symbols.size() == 1 ? "" : "s", listed(symbols, "and", count(symbols)));
    return sheet_heading("Answer sheet", heading) +
           fmt::format("{}{}# {}\n", how_to_fill_in, on_formulas, advice_on_numbers(solved.problem, exercise)) +
           sheet_body(solved, exercise, [](const Target&) { return "\"?\""; });
}

std::string key_sheet(const SolvedProblem& solved, const Exercise& exercise, std::string_view heading, int digits) {
    const std::string values = values_of_symbols(solved.problem);
    return sheet_heading("Key", heading) + (values.empty() ? "" : "# The decimals are for " + values + ".\n") +
           sheet_body(solved, exercise,
                      [&](const Target& target) { return exact_value_as_toml(solved, target, digits); });
}

std::string decimal_answers(const SolvedProblem& solved, const Exercise& exercise) {
    return sheet_body(solved, exercise, [&](const Target& target) { return value_as_toml(solved, target, 6); });
}

bool is_untouched_sheet(std::string_view bytes) {
    return std::ranges::all_of(split(decode_text(bytes), '\n'), [](const std::string& line) {
        const bool is_question = line.starts_with("# ") && line.find(". Find ") != std::string::npos;
        const bool is_ours = is_question || line.starts_with("# Answer sheet") || line.starts_with("# Shape: ") ||
                             how_to_fill_in.find(line + "\n") != std::string_view::npos || is_advice_on_digits(line) ||
                             line + "\n" == how_to_write_formulas || line.starts_with("# Answers may use the symbol") ||
                             line.starts_with("# In place of a formula, its number");
        return is_ours || (line.ends_with(" = \"?\"") && std::ranges::count(line, '=') == 1);
    });
}

} // namespace longhand
