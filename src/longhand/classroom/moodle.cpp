#include "longhand/classroom/moodle.hpp"

#include "longhand/classroom/moodle_html.hpp"
#include "longhand/classroom/papers.hpp"
#include "longhand/marking/marking.hpp"
#include "longhand/physics/labels.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

std::string text_element(std::string_view text) {
    std::string safe;
    for (const char32_t c : code_points(text)) {
        const bool is_illegal = (c < 0x20 && c != '\n') || c == 0xFFFE || c == 0xFFFF;
        safe += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : is_illegal ? " " : utf8(c);
    }
    return safe;
}

std::string in_base64(std::string_view bytes) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string text;
    for (std::size_t i = 0; i < bytes.size(); i += 3) {
        const std::string_view group = bytes.substr(i, 3);
        unsigned bits = 0;
        for (std::size_t k = 0; k < 3; ++k) {
            bits = bits << 8 | (k < group.size() ? static_cast<unsigned char>(group[k]) : 0U);
        }
        for (std::size_t k = 0; k < 4; ++k) {
            text += k <= group.size() ? digits[bits >> (18 - 6 * k) & 63] : '=';
        }
    }
    return text;
}

/// Of a symmetric matrix only the upper triangle is asked.
bool has_field(const Id& id, Index i, Index j) { return j >= i || !is_symmetric(id.step); }

double field_count(const Id& id, const Matrix& value) {
    return static_cast<double>(is_symmetric(id.step) ? value.rows() * (value.rows() + 1) / 2 : value.size());
}

/// `{weight:NUMERICAL:=value:tolerance}` for each entry, laid out as the quantity is. Moodle sizes a field by its
/// answer, so all are written at one length, lest a narrow one give a zero away.
std::string cloze_fields(const Id& id, long weight, const SolvedProblem& solved, double scale) {
    const Matrix value = solved[id];
    const Matrix allowed = allowance({id, value, 0 * value}, value, tolerance_for(id, solved, scale));
    const auto field = [&](Index i, Index j) {
        return has_field(id, i, j)
                   ? fmt::format("{{{}:NUMERICAL:={:.7e}:{:.3g}}}", weight, value(i, j) + 0.0, allowed(i, j))
                   : "";
    };
    const auto [row_axis, column_axis] = axes_of(id.step, solved.problem);
    if (row_axis == Axis::none) {
        return "<p>" + field(0, 0) + "</p>\n";
    }
    // The unknowns' names would answer the question of which they are.
    const auto labels = [&](Axis axis, Index size) {
        std::vector<std::string> cells;
        for (const Label& label : labels_along(axis, static_cast<int>(size), solved.problem, id.owner)) {
            cells.push_back("<th>" + (id.step == Step::free ? "" : moodle_prose("$" + label.tex + "$")) + "</th>");
        }
        return cells;
    };
    std::string html =
        column_axis == Axis::none ? "" : "<tr><th></th>" + join(labels(column_axis, value.cols()), "") + "</tr>\n";
    const std::vector<std::string> rows = labels(row_axis, value.rows());
    for (Index i = 0; i < value.rows(); ++i) {
        html += "<tr>" + rows[i];
        for (Index j = 0; j < value.cols(); ++j) {
            html += "<td>" + field(i, j) + "</td>";
        }
        html += "</tr>\n";
    }
    return "<table>\n" + html + "</table>\n";
}

/// Moodle takes whole weights, one for each field. They are scaled so that each answer keeps its share to 5%.
std::string cloze_answers(const SolvedProblem& solved, const Exercise& exercise) {
    const auto per_field = [&](const Question& asked) {
        return asked.weight / field_count(asked.id, solved.trace[asked.id]);
    };
    double least = HUGE_VAL;
    for (const Question& asked : exercise.questions) {
        least = asked.weight > 0 ? std::min(least, per_field(asked)) : least;
    }
    const bool all_whole = std::ranges::all_of(exercise.questions, [&](const Question& asked) {
        return std::abs(std::remainder(per_field(asked) / least, 1)) < 1e-6;
    });
    std::string html = "<h5>Find</h5>\n<p>Give at least three significant digits, as in 0.375 or -1.17e-6.</p>\n";
    for (const Question& asked : exercise.questions) {
        if (asked.weight > 0) { // Moodle would read a weight of 0 as 1.
            const long weight = std::lround(std::min(per_field(asked) / least * (all_whole ? 1 : 10), 1e4));
            html += fmt::format("<p>{}{}:</p>\n{}", moodle_prose(wording_of(asked.id, solved)),
                                is_symmetric(asked.id.step) ? " (its upper triangle)" : "",
                                cloze_fields(asked.id, weight, solved, exercise.tolerance));
        }
    }
    return html;
}

} // namespace

std::string to_moodle(const MoodleQuestion& question, const SolvedProblem& solved, const Exercise& exercise) {
    // In a formula, "{1:" and "{#" would be taken for a field; a space changes nothing there.
    std::string statement = to_moodle_html(question.question, question.figures.empty() ? "" : "@@PLUGINFILE@@");
    for (const char c : std::string_view("0123456789:#")) {
        statement = replaced(statement, std::string{'{', c}, std::string{'{', ' ', c});
    }
    std::string files;
    for (const auto& [name, svg] : question.figures) {
        files += fmt::format("<file name=\"{}.svg\" path=\"/\" encoding=\"base64\">{}</file>\n", name, in_base64(svg));
    }
    return fmt::format(R"(<question type="cloze">
<name><text>{}</text></name>
<questiontext format="html">
<text>{}</text>
{}</questiontext>
<generalfeedback format="html">
<text>{}</text>
</generalfeedback>
<penalty>0</penalty>
<hidden>0</hidden>
</question>
)",
                       text_element(question.name),
                       text_element("<h3>" + moodle_prose(question.question.title) + "</h3>\n" + statement +
                                    cloze_answers(solved, exercise)),
                       files, text_element(to_moodle_html(question.solution, "")));
}

std::string moodle_quiz(std::string_view category, std::string_view questions) {
    // A single slash would start a subcategory.
    return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<quiz>
<question type="category">
<category><text>$course$/top/{}</text></category>
</question>
{}</quiz>
)",
                       text_element(replaced(category, "/", "//")), questions);
}

} // namespace longhand
