#include "longhand/app/check.hpp"

#include "longhand/app/show.hpp"
#include "longhand/marking/feedback.hpp"
#include "longhand/marking/marks_json.hpp"
#include "longhand/marking/sheets/exercise_table.hpp"
#include "longhand/marking/sheets/sheet_reader.hpp"
#include "longhand/marking/sheets/sheet_writer.hpp"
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

std::string marks_as_text(const std::vector<Mark>& marks, const SolvedProblem& solved, bool reveal) {
    const Mesh& mesh = solved.problem.mesh;
    const Mark* first = first_wrong(marks);
    std::string text;
    if (first != nullptr) {
        text = fmt::format("{}, {}\n  {}\n\n",
                           in_colour_of(Verdict::wrong, "First wrong step: " + name_of(first->id, mesh)),
                           meaning_of(first->id, mesh), join(full_remarks(*first, solved), "\n  "));
    }
    std::size_t width = 0;
    for (const Mark& mark : marks) {
        width = std::max(width, name_of(mark.id, mesh).size());
    }
    for (const Mark& mark : marks) {
        const std::string remarks =
            &mark == first ? "See above." : join(remarks_on(mark, solved), "\n" + std::string(width + 11, ' '));
        text += in_colour_of(mark.verdict, fmt::format("{:<7}", name_of(mark.verdict))) + "  ";
        text += trimmed(fmt::format("{:<{}}  {}", name_of(mark.id, mesh), width, remarks)) + "\n";
        if (reveal && mark.verdict != Verdict::right) {
            text += fmt::format("\n  The right value:\n{}\n", as_text(solved, mark.target(), 4));
        }
    }
    const bool answered = std::ranges::count(marks, Verdict::blank, &Mark::verdict) < count(marks);
    return fmt::format("{}{}{}.{}\n", text, marks.empty() ? "" : "\n", capitalised(tally_of(marks)),
                       !answered          ? " Nothing is filled in yet."
                       : all_right(marks) ? " Every answer given is right."
                       : reveal           ? ""
                                          : " --reveal shows the right values.");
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
    const Entry sheet = parse_toml(read_bytes(request.answers, limits::text_file_bytes), request.answers);
    const std::unique_ptr<SolvedProblem> solved = work_exercise(file, names_on_sheet(sheet), progress->reporter());
    warn(sheet_warnings(sheet));
    const double tolerance = request.tolerance.value_or(read_exercise(file.root, *solved).tolerance);
    const std::vector<Mark> marks =
        mark_answers(*solved, read_answers(sheet, *solved), {tolerance}, progress->reporter());
    progress.reset();
    print((request.json ? marks_as_json : marks_as_text)(marks, *solved, request.reveal));
    return all_right(marks) ? exit_done : exit_not_right;
}

} // namespace longhand
