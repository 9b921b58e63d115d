#include "longhand/marking/sheets/questions.hpp"

#include "longhand/marking/answer.hpp"
#include "longhand/physics/labels.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

/// Words to use in place of an axis's labels, where those would answer a question; else nothing.
std::string words_for_secret(Axis axis, const Id& id, const std::vector<Id>& asked) {
    if (axis == Axis::free_dofs && (id.step == Step::free || std::ranges::count(asked, Id{Step::free}) > 0)) {
        return "the unknowns, in ascending order";
    }
    if (axis == Axis::probed_nodes && std::ranges::count(asked, Id{Step::p_element, id.owner}) > 0) {
        return "the nodes of its element, in local order";
    }
    return "";
}

} // namespace

std::vector<Id> Exercise::ids() const {
    std::vector<Id> all;
    for (const Question& question : questions) {
        if (all.empty() || all.back() != question.id) {
            all.push_back(question.id);
        }
    }
    return all;
}

std::string Exercise::advice_on_digits() const {
    return fmt::format("Keep at least {} significant digits at every step, and in your answers.", digits);
}

void add_question(std::vector<Question>& questions, const Question& question, const SolvedProblem& solved) {
    const auto rank = [&](const Question& q) { return std::pair(solved.trace.position(q.id), q.entry); };
    const auto place = std::ranges::lower_bound(questions, rank(question), {}, rank);
    if (place == questions.end() || place->target() != question.target()) {
        questions.insert(place, question);
    }
}

std::vector<Label> answer_labels(const Id& id, int axis, const SolvedProblem& solved, const std::vector<Id>& asked) {
    const Axis along = axes_of(id.step, solved.problem)[axis];
    const Matrix& value = solved.trace[id];
    const int size = static_cast<int>(axis == 0 ? value.rows() : value.cols());
    if (words_for_secret(along, id, asked).empty()) {
        return labels_along(along, size, solved.problem, id.owner);
    }
    std::vector<Label> numbers(size);
    for (int i = 0; i < size; ++i) {
        numbers[i] = {std::to_string(i + 1), std::to_string(i + 1)};
    }
    return numbers;
}

std::string shape_of(const Id& id, const SolvedProblem& solved, const std::vector<Id>& asked) {
    const Matrix& value = solved.trace[id];
    const auto [row_axis, column_axis] = axes_of(id.step, solved.problem);
    const auto along = [&](Axis axis, Index size) {
        if (std::string words = words_for_secret(axis, id, asked); !words.empty()) {
            return words;
        }
        std::vector<std::string> names;
        for (const Label& label : labels_along(axis, static_cast<int>(size), solved.problem, id.owner)) {
            names.push_back(label.plain);
        }
        if (count(names) > most_dofs) {
            names.erase(names.begin() + 4, names.end() - 2);
            names[4] = "...";
        }
        return join(names, ", ");
    };
    if (row_axis == Axis::none) {
        return "one number";
    }
    const std::string rows = along(row_axis, value.rows());
    if (column_axis == Axis::none) {
        return fmt::format("{}: {}", counted(value.rows(), "number"), rows);
    }
    const std::string columns = along(column_axis, value.cols());
    return fmt::format("{} x {}{}; {}", value.rows(), value.cols(), is_symmetric(id.step) ? ", symmetric" : "",
                       rows == columns ? "rows and columns " + rows
                                       : fmt::format("rows {}; columns {}", rows, columns));
}

std::string shape_of_answer(const Target& target, const SolvedProblem& solved, const std::vector<Id>& asked) {
    const Id& id = target.id;
    if (!target.entry) {
        return shape_of(id, solved, asked);
    }
    const auto [row_axis, column_axis] = axes_of(id.step, solved.problem);
    std::string text = "one number: row " + answer_labels(id, 0, solved, asked)[target.entry->first].plain;
    if (column_axis != Axis::none) {
        text += ", column " + answer_labels(id, 1, solved, asked)[target.entry->second].plain;
    }
    const std::string words = words_for_secret(row_axis, id, asked);
    return words.empty() ? text : text + " of " + words;
}

std::string values_of_symbols(const Problem& problem) {
    std::vector<std::string> values;
    for (const std::string& name : problem.symbols) {
        values.push_back(fmt::format("{} = {:.8g}", name, problem.parameters.at(name)));
    }
    return listed(values, "and", count(values));
}

std::string advice_on_numbers(const Problem& problem, const Exercise& exercise) {
    const std::string values = values_of_symbols(problem);
    return (values.empty() ? "" : "In place of a formula, its number for " + values + " earns full marks too. ") +
           exercise.advice_on_digits();
}

} // namespace longhand
