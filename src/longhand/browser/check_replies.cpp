#include "longhand/browser/check_replies.hpp"

#include "longhand/html/article.hpp"
#include "longhand/marking/feedback.hpp"
#include "longhand/marking/sheets/answer_grids.hpp"
#include "longhand/marking/sheets/exercise_table.hpp"
#include "longhand/marking/sheets/sheet_reader.hpp"
#include "longhand/marking/symbols/symbolic_marking.hpp"
#include "longhand/narrate/report.hpp"
#include "longhand/solver/lookup.hpp"

#include <nlohmann/json.hpp>
#include <span>

namespace longhand {
namespace {

/// Each message with the id of the answer that begins on its line; with an empty one if none does.
nlohmann::json about_answers(const std::vector<Diagnostic>& messages, const Sheet& sheet) {
    constexpr std::size_t most_told = 200;
    nlohmann::json list = nlohmann::json::array();
    for (const Diagnostic& message : std::span(messages).first(std::min(messages.size(), most_told))) {
        const auto answer = std::ranges::find(sheet.answers, message.origin.line,
                                              [](const TypedAnswer& typed) { return typed.origin.line; });
        list.push_back({{"id", answer == sheet.answers.end() ? "" : answer->name}, {"message", as_json(message)}});
    }
    return list;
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
            {"adviceOnDigits", advice_on_numbers(solved.problem, exercise)},
            {"questions", answer_grids(solved, exercise.questions)},
            {"unknown", unknown}};
}

nlohmann::json typed_answers(const OpenProblem& problem, const std::string& sheet) {
    const Sheet parsed = parse_sheet(sheet, "the sheet", Vocabulary(problem.file));
    const SolvedProblem& solved = problem.recording(names_on_sheet(parsed));
    const SheetAnswers read = read_answers(parsed, solved);
    nlohmann::json answers = nlohmann::json::array();
    for (int k = 0; k < count(read.answers); ++k) {
        if (!read.answers[k].is_blank()) {
            answers.push_back({{"id", read.answers[k].target().name(solved.problem.mesh)},
                               {"factor", read.typed[k].factor},
                               {"rows", read.typed[k].rows}});
        }
    }
    return {{"answers", answers}, {"unread", about_answers(read.unread, parsed)}};
}

nlohmann::json marks_reply(const OpenProblem& problem, const std::string& sheet) {
    const Sheet parsed = parse_sheet(sheet, "the sheet", Vocabulary(problem.file));
    const SolvedProblem& solved = problem.recording(names_on_sheet(parsed));
    const SheetAnswers read = read_answers(parsed, solved);
    const std::vector<Mark> marks = mark_sheet(solved, {problem.file, {}, problem.files}, read.answers,
                                               read_exercise(problem.file, solved).leniency());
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
            {"unread", about_answers(read.unread, parsed)},
            {"doubts", about_answers(read.warnings, parsed)}};
}

} // namespace longhand
