#include "longhand/app/mark.hpp"

#include "longhand/app/class_folders.hpp"
#include "longhand/app/problem_source.hpp"
#include "longhand/app/publish.hpp"
#include "longhand/classroom/class_record.hpp"
#include "longhand/classroom/credit.hpp"
#include "longhand/classroom/csv.hpp"
#include "longhand/classroom/other_variants.hpp"
#include "longhand/classroom/result_pages.hpp"
#include "longhand/classroom/submissions/submissions.hpp"
#include "longhand/input/problem/page_table.hpp"
#include "longhand/marking/sheets/exercise_table.hpp"
#include "longhand/marking/sheets/sheet_reader.hpp"
#include "longhand/platform/terminal.hpp"
#include "longhand/platform/uploads.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

std::string as_note(const Diagnostic& fault) {
    std::string note;
    for (const char32_t c :
         code_points(fmt::format("{}{}; {}", fault.origin.line > 0 ? fmt::format("line {}: ", fault.origin.line) : "",
                                 fault.cause.substr(0, 400), fault.remedy.substr(0, 400)))) {
        note += is_control(c) ? " " : utf8(c);
    }
    return note;
}

/// The parsed sheet; an empty one if it is missing or cannot be read, which `result` then says.
Sheet open_sheet(const std::optional<Upload>& upload, const Vocabulary& letters, Result& result) {
    if (!upload) {
        result.status = Status::missing;
        result.notes.push_back(fmt::format("there is no {}.toml", result.student.file));
        return {};
    }
    result.sheet = upload->name();
    if (!upload->fault.empty()) {
        result.status = Status::unreadable;
        result.notes.push_back(fmt::format("{} cannot be read: {}", result.sheet, upload->fault));
        return {};
    }
    try {
        return parse_sheet(upload->bytes, result.sheet, letters);
    } catch (const InputError& error) {
        result.status = Status::unreadable;
        result.notes.push_back(as_note(error.diagnostic()));
        return {};
    }
}

/// One line that cannot be read does not cost the student the others.
std::vector<Answer> readable_answers(const Sheet& sheet, const SolvedProblem& solved, Result& result) {
    constexpr int most_notes = 5;
    const auto [answers, typed, skipped, warnings] = read_answers(sheet, solved);
    const bool is_blank = std::ranges::all_of(answers, &Answer::is_blank);
    if (!skipped.empty()) {
        result.status = is_blank ? Status::unreadable : Status::partly_read;
    } else if (result.status == Status::marked && is_blank) {
        result.notes.emplace_back("nothing is filled in");
    }
    for (int k = 0; k < std::min(count(skipped), most_notes); ++k) {
        result.notes.push_back(as_note(skipped[k]));
    }
    if (count(skipped) > most_notes) {
        result.notes.push_back(counted(count(skipped) - most_notes, "more line") + " cannot be read");
    }
    for (const Diagnostic& warning : warnings) {
        result.notes.push_back(as_note(warning));
    }
    return answers;
}

/// The rows so far, and their pages.
struct MarkedClass {
    std::vector<Result> results;
    std::vector<Publication> pages;
    std::string title;
    Page page;
};

void mark_student(const Student& student, const std::optional<Upload>& upload,
                  const std::filesystem::path& problem_path, bool reveal, MarkedClass& marked) {
    Result& result = marked.results.emplace_back();
    result.student = student;
    const ProblemFile file({problem_path.string(), {}});
    const Sheet sheet = open_sheet(upload, Vocabulary(file.root), result);
    Problem problem = file.problem();
    const Selection selection = exercise_selection(file.root, problem, names_on_sheet(sheet));
    const SolvedProblem solved(std::move(problem), selection, {.averages = false, .progress = {}});
    solved.require_success();
    const Exercise exercise = read_exercise(file.root, solved);
    const std::vector<Answer> answers = as_asked(readable_answers(sheet, solved, result), exercise);
    const std::vector<Mark> marks =
        marks_for_credit(solved, {file.root, file.overrides, file.files}, exercise, answers);
    score(result, exercise, answers, marks, solved);
    marked.title = solved.problem.title;
    marked.page = read_page(file.root, solved.problem);
    marked.pages.push_back({std::filesystem::path("feedback") / student.file,
                            feedback_page(result, marks, solved, {marked.page, 4, {}}, reveal)});
}

std::string marks_as_csv(const std::vector<Result>& results) {
    const std::vector<std::string> questions = question_names(results);
    std::vector<std::vector<std::string>> rows{{"name", "id", "file", "status", "score", "out_of", "percent"}};
    rows.front().insert(rows.front().end(), questions.begin(), questions.end());
    rows.front().insert(rows.front().end(), {"mistakes", "note"});
    for (const Result& result : results) {
        const bool is_stray = result.status == Status::stray;
        std::vector<std::string> row{as_csv_text(result.student.name), as_csv_text(result.student.id),
                                     as_csv_text(is_stray ? result.sheet : result.student.file),
                                     std::string(name_of(result.status))};
        for (const double number : {result.points(), result.out_of(), is_stray ? 0 : result.percent()}) {
            row.push_back(is_stray ? "" : points_text(number));
        }
        for (const std::string& question : questions) {
            const std::optional<Verdict> verdict = result.verdict_on(question);
            row.emplace_back(verdict && result.is_marked() ? name_of(*verdict) : "");
        }
        std::vector<std::string> mistakes;
        for (const Diagnosis& diagnosis : result.diagnoses) {
            mistakes.push_back(diagnosis.text);
        }
        row.insert(row.end(), {join(mistakes, "; "), as_csv_text(join(result.notes, ". "))});
        rows.push_back(std::move(row));
    }
    return to_csv(rows);
}

/// All that was handed in, without the marks and the report of an earlier run.
std::vector<Upload> uploads_of(const MarkRequest& request, const std::filesystem::path& report) {
    const std::filesystem::path marks = std::filesystem::path(request.output).filename();
    std::vector<Upload> uploads = gather_uploads(request.submissions);
    std::erase_if(uploads, [&](const Upload& upload) { return upload.path[0] == marks || upload.path[0] == report; });
    return uploads;
}

/// For the instructor alone: the students' pages are written by now.
void account_for_files(const SortedUploads& sorted, std::vector<Result>& results) {
    for (int k = 0; k < count(sorted.deliveries); ++k) {
        std::ranges::copy(sorted.deliveries[k].notes, std::back_inserter(results[k].notes));
    }
    for (const Stray& stray : sorted.strays) {
        results.push_back({{}, stray.name, Status::stray, {}, {}, {stray.reason}});
    }
}

} // namespace

int run_mark(const MarkRequest& request) {
    namespace fs = std::filesystem;
    OutputOptions options;
    options.formats = request.formats;
    options.no_plots = request.no_plots;
    options.validate();
    if (options.wants("json") || options.wants("vtu")) {
        throw InputError(Origin::named("--format"), "feedback is not written as json or vtu",
                         "choose among md, tex, pdf and html");
    }
    const fs::path output = request.output;
    if (std::error_code ignored; !output.has_filename() || fs::is_directory(output, ignored) ||
                                 output.extension() == ".toml" || extension_of(request.output) == ".zip") {
        throw InputError(Origin::named("-o " + request.output), "this is no name for the marks",
                         "name a CSV file, such as marks.csv");
    }
    const fs::path report = output.stem().string() + "-report";

    ClassRecord record = read_class_record(request.class_set);
    const SortedUploads sorted = sort_uploads(uploads_of(request, report), record.students);

    std::optional<ProgressLine> progress(std::in_place);
    MarkedClass marked;
    for (int k = 0; k < count(record.students); ++k) {
        announce(progress->reporter(), fmt::format("marking {} of {}", k + 1, record.students.size()));
        mark_student(record.students[k], sorted.deliveries[k].sheet,
                     fs::path(request.class_set) / "solutions" / record.folder_of(record.students[k]) / "problem.toml",
                     request.reveal, marked);
    }
    note_sheets_of_other_variants(marked.results); // For the instructor alone: the students' pages are written.
    account_for_files(sorted, marked.results);
    marked.pages.push_back({"summary", class_summary(marked.results, marked.title, marked.page)});
    for (Publication& page : marked.pages) {
        page.name = report / page.name;
    }

    const OutputFolder out(output.parent_path());
    out.write(output.filename(), marks_as_csv(marked.results));
    publish(marked.pages, options, out, progress->reporter());
    out.commit();
    progress.reset();
    print(fmt::format("{}.\nWrote {}, and the summary and the feedback in {}\n", tally_of(marked.results),
                      request.output, (output.parent_path() / report / "").string()));
    if (sorted.litter > 0) {
        print(fmt::format("Passed over {}.\n", counted(sorted.litter, "hidden or system file")));
    }
    return exit_done;
}

} // namespace longhand
