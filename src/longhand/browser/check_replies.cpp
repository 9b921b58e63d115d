#include "longhand/browser/check_replies.hpp"

#include "longhand/html/article.hpp"
#include "longhand/input/toml/matrix_text.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/marking/feedback.hpp"
#include "longhand/marking/sheets/answer_grids.hpp"
#include "longhand/marking/sheets/exercise_table.hpp"
#include "longhand/marking/sheets/sheet_reader.hpp"
#include "longhand/narrate/report.hpp"
#include "longhand/solver/lookup.hpp"

#include <nlohmann/json.hpp>

namespace longhand {
namespace {

Entry parse_sheet(const std::string& text) { return parse_toml(text, "the sheet"); }

/// Each message with the id of the answer that it is about: the last that begins at or above its line.
nlohmann::json about_answers(const std::vector<Diagnostic>& messages, const Entry& sheet) {
    const std::vector<Entry> answers = flattened(sheet);
    nlohmann::json list = nlohmann::json::array();
    for (const Diagnostic& message : messages) {
        const auto below = std::ranges::upper_bound(answers, message.origin.line, {},
                                                    [](const Entry& answer) { return answer.key_origin.line; });
        list.push_back({{"id", below == answers.begin() ? "" : std::prev(below)->key}, {"message", as_json(message)}});
    }
    return list;
}

MatrixText as_typed(const Entry& answer) {
    if (answer.type == Entry::Type::text) {
        return parse_matrix_text(answer.text, answer.origin);
    }
    if (answer.type == Entry::Type::number) {
        return {.rows = {{answer.text}}};
    }
    MatrixText matrix;
    for (const Entry& row : read_rows(answer)) {
        std::ranges::transform(row.items, std::back_inserter(matrix.rows.emplace_back()), &Entry::text);
    }
    return matrix;
}

} // namespace

nlohmann::json question_reply(const OpenProblem& problem, const std::vector<std::string>& more) {
    const SolvedProblem& solved = problem.recording(more);
    Exercise exercise = read_exercise(problem.file, solved);
    nlohmann::json unknown = nlohmann::json::array();
    for (const std::string& name : more) {
        try {
            for (const auto& [id, entry] : look_up_asked(name, solved)) {
                if (solved.trace[id].size() > 0) {
                    add_question(exercise.questions, {id, 0, entry}, solved);
                }
            }
        } catch (const InputError& error) {
            unknown.push_back({{"id", name}, {"message", as_json(error.diagnostic())}});
        }
    }
    return {{"paper", to_html(question(solved, problem.style), true)},
            {"adviceOnDigits", exercise.advice_on_digits()},
            {"questions", answer_grids(solved, exercise.questions)},
            {"unknown", unknown}};
}

nlohmann::json typed_answers(const OpenProblem& problem, const std::string& sheet) {
    const Entry parsed = parse_sheet(sheet);
    const SolvedProblem& solved = problem.recording(names_on_sheet(parsed));
    std::vector<Diagnostic> skipped;
    std::map<std::string, Answer> readable;
    for (const Answer& answer : read_answers(parsed, solved, &skipped)) {
        readable.emplace(answer.target().name(solved.problem.mesh), answer);
    }
    nlohmann::json answers = nlohmann::json::array();
    for (const Entry& entry : flattened(parsed)) {
        if (const auto found = readable.extract(entry.key); !found.empty() && !found.mapped().is_blank()) {
            const MatrixText typed = as_typed(entry);
            answers.push_back({{"id", entry.key}, {"factor", typed.factor}, {"rows", typed.rows}});
        }
    }
    return {{"answers", answers}, {"unread", about_answers(skipped, parsed)}};
}

nlohmann::json marks_reply(const OpenProblem& problem, const std::string& sheet) {
    const Entry parsed = parse_sheet(sheet);
    const SolvedProblem& solved = problem.recording(names_on_sheet(parsed));
    std::vector<Diagnostic> skipped;
    const std::vector<Mark> marks =
        mark_answers(solved, read_answers(parsed, solved, &skipped), {read_exercise(problem.file, solved).tolerance});
    nlohmann::json items = nlohmann::json::array();
    for (const Mark& mark : marks) {
        items.push_back({{"id", mark.target().name(solved.problem.mesh)},
                         {"verdict", name_of(mark.verdict)},
                         {"remarks", remarks_on(mark, solved)},
                         {"differing", mark.differing},
                         {"chapter", chapter_on(mark, solved.problem)}});
    }
    return {{"marks", items},
            {"tally", tally_of(marks)},
            {"unread", about_answers(skipped, parsed)},
            {"doubts", about_answers(sheet_warnings(parsed), parsed)}};
}

} // namespace longhand
