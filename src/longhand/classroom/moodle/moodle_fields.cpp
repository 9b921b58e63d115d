#include "longhand/classroom/moodle/moodle_fields.hpp"

#include "longhand/classroom/moodle/moodle_html.hpp"
#include "longhand/classroom/moodle/moodle_weights.hpp"
#include "longhand/classroom/papers.hpp"
#include "longhand/marking/digits_needed.hpp"
#include "longhand/marking/marking.hpp"
#include "longhand/physics/labels.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

/// Moodle stores each answer as a number, without any padding, and makes a box as wide as the longest of them. So a
/// zero's box would give it away. This second answer earns nothing, and as a stored number it has 16 characters, which
/// no value of 8 digits exceeds. Moodle takes the first answer that fits, so it never stands in the right one's way.
constexpr std::string_view widening_answer = "%0%-9.87654321e300:0";

/// The entries that get a field, row by row. Of a symmetric matrix only the upper triangle is asked.
std::vector<Cell> cells_with_fields(const Question& asked, const SolvedProblem& solved) {
    if (asked.entry) {
        return {*asked.entry};
    }
    const Matrix& value = solved.trace[asked.id];
    std::vector<Cell> cells;
    for (Index i = 0; i < value.rows(); ++i) {
        for (Index j = is_symmetric(asked.id.step) ? i : 0; j < value.cols(); ++j) {
            cells.emplace_back(i, j);
        }
    }
    return cells;
}

/// `{weight:NUMERICAL:=value:tolerance~...}` for each of those entries. They share the weight as evenly as they can.
std::map<Cell, std::string> cloze_fields(const Question& asked, long weight, const SolvedProblem& solved,
                                         double scale) {
    const Id& id = asked.id;
    const Matrix value = solved[id];
    const Matrix allowed = allowance({id, value, 0 * value}, value, tolerance_for(id, solved, scale));
    const std::vector<Cell> cells = cells_with_fields(asked, solved);
    std::map<Cell, std::string> fields;
    for (int k = 0; k < count(cells); ++k) {
        const auto [i, j] = cells[k];
        fields[cells[k]] =
            fmt::format("{{{}:NUMERICAL:={:.8g}:{:.3g}~{}}}", (weight + k) / count(cells), value(i, j) + 0.0,
                        is_whole_number(id.step) ? 0 : allowed(i, j), widening_answer);
    }
    return fields;
}

/// The fields of a vector or a matrix, laid out as it is.
std::string cloze_table(const Id& id, const std::map<Cell, std::string>& fields, const SolvedProblem& solved,
                        const std::vector<Id>& asked) {
    const auto headings = [&](int axis) {
        std::vector<std::string> cells;
        for (const Label& label : answer_labels(id, axis, solved, asked)) {
            cells.push_back("<th>" + moodle_prose("$" + label.tex + "$") + "</th>");
        }
        return cells;
    };
    const bool is_vector = axes_of(id.step, solved.problem)[1] == Axis::none;
    std::string html = is_vector ? "" : "<tr><th></th>" + join(headings(1), "") + "</tr>\n";
    const std::vector<std::string> rows = headings(0);
    for (int i = 0; i < count(rows); ++i) {
        html += "<tr>" + rows[i];
        for (Index j = 0; j < solved.trace[id].cols(); ++j) {
            html += "<td>" + (fields.contains({i, j}) ? fields.at({i, j}) : "") + "</td>";
        }
        html += "</tr>\n";
    }
    return "<table>\n" + html + "</table>\n";
}

std::string cloze_answer(const Question& asked, long weight, const SolvedProblem& solved, const Exercise& exercise) {
    const std::map<Cell, std::string> fields = cloze_fields(asked, weight, solved, exercise.tolerance);
    const bool is_one_number = asked.entry || axes_of(asked.id.step, solved.problem)[0] == Axis::none;
    const std::string remark = asked.entry ? " (" + shape_of_answer(asked.target(), solved, exercise.ids()) + ")"
                               : is_symmetric(asked.id.step) ? " (its upper triangle)"
                                                             : "";
    return fmt::format("<p>{}{}:</p>\n{}", moodle_prose(wording_of(asked.target(), solved)), moodle_text(remark),
                       is_one_number ? "<p>" + fields.begin()->second + "</p>\n"
                                     : cloze_table(asked.id, fields, solved, exercise.ids()));
}

std::vector<long> cloze_weights(const std::vector<Question>& questions, const SolvedProblem& solved) {
    std::vector<WeighedAnswer> answers;
    long fields = 0;
    for (const Question& asked : questions) {
        answers.push_back({asked.weight, count(cells_with_fields(asked, solved))});
        fields += answers.back().fields;
    }
    if (const std::optional<std::vector<long>> weights = moodle_weights(answers)) {
        return *weights;
    }
    throw InputError(solved.problem.origin,
                     fmt::format("Moodle cannot give these {} fields their shares of the points: each needs a whole "
                                 "weight of at least 1, and the weights may add up to {} at most",
                                 fields, most_moodle_weight),
                     "in [exercise], ask for single entries such as \"K(5,2)\" in place of the largest answers");
}

} // namespace

std::string cloze_answers(const SolvedProblem& solved, const Exercise& exercise) {
    std::vector<Question> questions = exercise.questions;
    std::erase_if(questions, [](const Question& asked) { return asked.weight == 0; });
    const std::vector<long> weights = cloze_weights(questions, solved);
    // Moodle cannot excuse rounding, and a frame magnifies it, so the advice is what this problem needs.
    Exercise advised = exercise;
    advised.digits = solved.problem.mesh.is_of_lines() ? digits_needed(solved, exercise) : exercise.digits;
    std::string html =
        fmt::format("<h5>Find</h5>\n<p>{} Type numbers such as 0.375 or -1.178e-6.</p>\n", advised.advice_on_digits());
    if (!solved.problem.symbols.empty()) {
        html += fmt::format("<p>These boxes take numbers alone, so put {} into your formulas.</p>\n",
                            moodle_text(values_of_symbols(solved.problem)));
    }
    for (int q = 0; q < count(questions); ++q) {
        html += cloze_answer(questions[q], weights[q], solved, exercise);
    }
    return html;
}

} // namespace longhand
