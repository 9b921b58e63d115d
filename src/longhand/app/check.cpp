#include "longhand/app/check.hpp"

#include "longhand/app/show.hpp"
#include "longhand/exact/closed_forms.hpp"
#include "longhand/marking/feedback.hpp"
#include "longhand/marking/marks_json.hpp"
#include "longhand/marking/sheets/exercise_table.hpp"
#include "longhand/marking/sheets/sheet_reader.hpp"
#include "longhand/marking/sheets/sheet_writer.hpp"
#include "longhand/marking/symbols/symbolic_marking.hpp"
#include "longhand/platform/files.hpp"
#include "longhand/platform/terminal.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

std::unique_ptr<SolvedProblem> work_exercise(const ProblemFile& file, const std::vector<std::string>& names,
                                             const Progress& progress) {
    Problem problem = file.problem();
    const Selection selection = exercise_selection(file.root, problem, names);
    auto solved = std::make_unique<SolvedProblem>(std::move(problem), selection,
                                                  SolveOptions{.averages = false, .progress = progress});
    warn(solved->warnings());
    solved->require_success();
    return solved;
}

std::string in_colour_of(Verdict verdict, const std::string& text) {
    constexpr std::array codes{"32", "1;31", "33", "2"};
    return wants_colour() ? fmt::format("\033[{}m{}\033[0m", codes[static_cast<std::size_t>(verdict)], text) : text;
}

std::string closing_line(const std::vector<Mark>& marks, const std::vector<Diagnostic>& unread, bool reveal) {
    std::string text = capitalised(tally_of(marks)) + ".";
    if (!unread.empty()) {
        std::vector<std::string> lines;
        for (const Diagnostic& fault : unread) {
            lines.push_back(std::to_string(fault.origin.line));
        }
        lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
        text += fmt::format(" {} {} not read: see {}.", counted(count(unread), "answer"),
                            unread.size() == 1 ? "was" : "were", named("line", lines));
    } else if (std::ranges::count(marks, Verdict::blank, &Mark::verdict) == count(marks)) {
        text += " Nothing is filled in yet.";
    } else if (all_right(marks)) {
        text += " Every answer given is right.";
    }
    return text + (reveal || all_right(marks) ? "\n" : " --reveal shows the right values.\n");
}

std::string marks_as_text(const std::vector<Mark>& marks, const SolvedProblem& solved, bool reveal) {
    const Mesh& mesh = solved.problem.mesh;
    const Mark* first = first_wrong(marks);
    std::string text;
    if (first != nullptr) {
        text = fmt::format("{}, {}\n  {}\n\n",
                           in_colour_of(Verdict::wrong, "First wrong step: " + first->target().name(mesh)),
                           first->target().meaning(mesh), join(full_remarks(*first, solved), "\n  "));
    }
    std::size_t width = 0;
    for (const Mark& mark : marks) {
        width = std::max(width, mark.target().name(mesh).size());
    }
    for (const Mark& mark : marks) {
        const std::string remarks =
            &mark == first ? "See above." : join(remarks_on(mark, solved), "\n" + std::string(width + 11, ' '));
        text += in_colour_of(mark.verdict, fmt::format("{:<7}", name_of(mark.verdict))) + "  ";
        text += trimmed(fmt::format("{:<{}}  {}", mark.target().name(mesh), width, remarks)) + "\n";
        if (reveal && mark.verdict != Verdict::right) {
            text +=
                fmt::format("\n  The right value:\n{}\n", as_text(solved, mark.target(), 4, closed_forms_of(solved)));
        }
    }
    return marks.empty() ? text : text + "\n";
}

/// Tells of the answers that were not read. If no other was, the first is thrown as an InputError.
void report_unread(const SheetAnswers& read) {
    constexpr int most_told = 30;
    const bool is_refused = read.is_unreadable();
    for (int k = is_refused ? 1 : 0; k < std::min(count(read.unread), most_told); ++k) {
        const Diagnostic& fault = read.unread[k];
        warn({{fault.origin, "this answer was not read: " + fault.cause, fault.remedy}});
    }
    if (count(read.unread) > most_told) {
        warn(
            {{read.unread[most_told].origin,
              fmt::format("from here on, {} could not be read", counted(count(read.unread) - most_told, "more answer")),
              "mend those above, and check again"}});
    }
    if (is_refused) {
        throw InputError(read.unread[0].origin, read.unread[0].cause, read.unread[0].remedy);
    }
}

} // namespace

int run_sheet(const SheetRequest& request) {
    std::optional<ProgressLine> progress(std::in_place);
    const ProblemFile file(request.source);
    const std::unique_ptr<SolvedProblem> solved = work_exercise(file, {}, progress->reporter());
    progress.reset();
    const Exercise exercise = read_exercise(file.root, *solved);
    const std::string& title = solved->problem.title;
    const std::string sheet = request.key ? key_sheet(*solved, exercise, title) : blank_sheet(*solved, exercise, title);
    if (request.output.empty()) {
        print(sheet);
        return exit_done;
    }
    if (std::filesystem::is_regular_file(request.output)) {
        const std::string earlier = read_bytes(request.output, limits::text_file_bytes);
        if (earlier != sheet && !is_untouched_sheet(earlier)) {
            throw InputError(Origin::named(request.output), "this file is not a blank sheet, so it is not overwritten",
                             "choose another name with -o, or remove the file");
        }
    }
    write_file(request.output, sheet);
    print(fmt::format("Wrote {} to {}.\n", counted(count(exercise.questions), request.key ? "answer" : "question"),
                      request.output));
    return exit_done;
}

int run_check(const CheckRequest& request) {
    if (request.tolerance && !(*request.tolerance > 0 && std::isfinite(*request.tolerance))) {
        throw InputError(Origin::named("--tolerance"), "the tolerance must be a positive number",
                         "it scales the usual allowance: 2 doubles it, and 0.1 is ten times as strict");
    }
    std::optional<ProgressLine> progress(std::in_place);
    const ProblemFile file(request.source);
    const Sheet sheet =
        parse_sheet(read_bytes(request.answers, limits::text_file_bytes), request.answers, Vocabulary(file.root));
    const std::unique_ptr<SolvedProblem> solved = work_exercise(file, names_on_sheet(sheet), progress->reporter());
    const SheetAnswers read = read_answers(sheet, *solved);
    warn(read.warnings);
    report_unread(read);
    Leniency leniency = read_exercise(file.root, *solved).leniency();
    leniency.tolerance = request.tolerance.value_or(leniency.tolerance);
    const std::vector<Mark> marks =
        mark_sheet(*solved, {file.root, file.overrides, file.files}, read.answers, leniency, progress->reporter());
    progress.reset();
    print(request.json
              ? marks_as_json(marks, read.unread, *solved, request.reveal)
              : marks_as_text(marks, *solved, request.reveal) + closing_line(marks, read.unread, request.reveal));
    return all_right(marks) && read.unread.empty() ? exit_done : exit_not_right;
}

} // namespace longhand
