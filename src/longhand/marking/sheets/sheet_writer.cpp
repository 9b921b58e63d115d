#include "longhand/marking/sheets/sheet_writer.hpp"

#include "longhand/input/toml/decode.hpp"
#include "longhand/marking/sheets/questions.hpp"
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
# Give at least three significant digits, and calculate with more.
)";

std::string value_as_toml(const SolvedProblem& solved, const Id& id, int digits) {
    const Matrix value = solved[id];
    const auto number = [&](double entry) {
        return id.step == Step::free ? fmt::format("{:.0f}", entry) : fmt::format("{:.{}g}", entry + 0.0, digits);
    };
    const auto list = [&](const Vector& entries) {
        std::vector<std::string> texts;
        std::ranges::transform(entries.begin(), entries.end(), std::back_inserter(texts), number);
        return "[" + join(texts, ", ") + "]";
    };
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

std::string sheet_body(const SolvedProblem& solved, const std::vector<Id>& ids,
                       const std::function<std::string(const Id&)>& answer) {
    const Mesh& mesh = solved.problem.mesh;
    std::string text;
    for (int q = 0; q < count(ids); ++q) {
        text += fmt::format("\n# {}. Find {}.\n# Shape: {}\n{} = {}\n", q + 1, meaning_of(ids[q], mesh),
                            shape_of(ids[q], solved, ids), name_of(ids[q], mesh), answer(ids[q]));
    }
    return text;
}

std::string sheet_heading(std::string_view kind, std::string_view heading) {
    return fmt::format("# {}{}{}\n", kind, heading.empty() ? "" : ": ", heading);
}

} // namespace

std::string blank_sheet(const SolvedProblem& solved, const std::vector<Id>& ids, std::string_view heading) {
    return sheet_heading("Answer sheet", heading) + std::string(how_to_fill_in) +
           sheet_body(solved, ids, [](const Id&) { return "\"?\""; });
}

std::string key_sheet(const SolvedProblem& solved, const std::vector<Id>& ids, std::string_view heading, int digits) {
    return sheet_heading("Key", heading) +
           sheet_body(solved, ids, [&](const Id& id) { return value_as_toml(solved, id, digits); });
}

bool is_untouched_sheet(std::string_view bytes) {
    return std::ranges::all_of(split(decode_text(bytes), '\n'), [](const std::string& line) {
        const bool is_question = line.starts_with("# ") && line.find(". Find ") != std::string::npos;
        const bool is_ours = is_question || line.starts_with("# Answer sheet") || line.starts_with("# Shape: ") ||
                             how_to_fill_in.find(line + "\n") != std::string_view::npos;
        return is_ours || (line.ends_with(" = \"?\"") && std::ranges::count(line, '=') == 1);
    });
}

} // namespace longhand
