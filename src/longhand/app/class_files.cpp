#include "longhand/app/class_files.hpp"

#include "longhand/app/html_files.hpp"
#include "longhand/app/publish.hpp"
#include "longhand/classroom/moodle/moodle.hpp"
#include "longhand/classroom/papers.hpp"
#include "longhand/input/toml/toml_writer.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/marking/sheets/sheet_writer.hpp"
#include "longhand/narrate/report.hpp"
#include "longhand/platform/pictures.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

namespace fs = std::filesystem;

/// Whether something is there, other than a file whose bytes pass the test.
bool holds_other_than(const fs::path& path, const std::function<bool(const std::string&)>& is_ours) {
    std::error_code ignored;
    if (!fs::is_regular_file(path, ignored)) {
        return fs::exists(path, ignored);
    }
    return fs::file_size(path, ignored) > limits::text_file_bytes ||
           !is_ours(read_bytes(path, limits::text_file_bytes));
}

/// The problem file as it stands in `solutions/NAME/`, from where the set's own copy of the mesh is two folders up.
std::string solution_problem(Entry file) {
    for (Entry& table : file.items) {
        for (Entry& entry : table.items) {
            entry.text = table.key == "mesh" && entry.key == "file" ? "../../handout.msh" : entry.text;
        }
    }
    return to_toml(file);
}

/// The text of each figure, by its name.
using Svgs = std::map<std::string, std::string>;

/// Takes the figures that are staged for the students' papers, and draws them only if those have no SVG.
std::vector<Svgs> figures_of_questions(const ClassSet& set, const OutputOptions& options, const OutputFolder& out) {
    std::vector<Svgs> figures(set.assignments.size());
    if (options.no_plots) {
        return figures;
    }
    const auto name_of = [](const Assignment& assignment, const Figure& figure) {
        return fs::path("students") / assignment.student.file / "figures" / figure.name;
    };
    const OutputFolder scratch(out.staging() / "moodle"); // Never committed.
    std::vector<Picture> pictures;
    for (const Assignment& assignment : set.assignments) {
        for (const Figure* figure :
             options.wants("md") ? std::vector<const Figure*>() : assignment.question.figures()) {
            pictures.push_back({figure->draw(), name_of(assignment, *figure), true, false});
        }
    }
    render(pictures, scratch);
    const fs::path& folder = (options.wants("md") ? out : scratch).staging();
    for (int k = 0; k < count(figures); ++k) {
        for (const Figure* figure : set.assignments[k].question.figures()) {
            figures[k][figure->name] =
                read_bytes(folder / name_of(set.assignments[k], *figure) += ".svg", limits::mesh_file_bytes);
        }
    }
    return figures;
}

} // namespace

void stage_problems(ClassSet& set, const ProblemFile& source, const fs::path& folder, const OutputFolder& out) {
    std::vector<std::string> kept;
    std::vector<std::string> changed;
    for (const Assignment& assignment : set.assignments) {
        const Student& student = assignment.student;
        const SolvedProblem& solved = *assignment.solved;

        const fs::path sheet = fs::path("students") / student.file / "answers.toml";
        if (holds_other_than(folder / sheet, is_untouched_sheet)) {
            kept.push_back(student.file);
        } else {
            out.write(sheet, blank_sheet(solved, assignment.exercise, assignment.heading()));
        }
        const fs::path solution = fs::path("solutions") / student.file;
        const std::string key = key_sheet(solved, assignment.exercise, assignment.heading());
        const auto body = [](const std::string& text) { return text.substr(text.find('\n') + 1); };
        if (holds_other_than(folder / solution / "key.toml",
                             [&](const std::string& old) { return body(old) == body(key); })) {
            changed.push_back(student.file);
        }
        out.write(solution / "key.toml", key);
        out.write(solution / "problem.toml", solution_problem(assignment.file));
    }
    if (const Entry* mesh = source.root.find("mesh")->find("file")) {
        out.write("handout.msh", source.files(read_label(*mesh)).bytes.value());
    }
    if (!kept.empty()) {
        set.warnings.push_back({Origin::named(folder.string()),
                                "answers.toml is filled in, and so is not overwritten, for " + listed(kept, "and", 6),
                                "remove a sheet to get a blank one"});
    }
    if (!changed.empty()) {
        set.warnings.push_back({Origin::named(folder.string()),
                                "the right answers have changed for " + listed(changed, "and", 6),
                                "hand out the new questions: `longhand mark` marks against them"});
    }
}

void narrate(ClassSet& set, bool with_solutions, const Progress& progress) {
    int done = 0;
    for (Assignment& assignment : set.assignments) {
        announce(progress, fmt::format("working solution {} of {}", ++done, set.assignments.size()));
        Style full = assignment.style;
        full.page.blanks.clear();
        assignment.question = question(*assignment.solved, assignment.style);
        assignment.solution = with_solutions ? worked_solution(*assignment.solved, full) : Document();
    }
}

void stage_documents(const ClassSet& set, const OutputOptions& options, const OutputFolder& out,
                     const Progress& progress) {
    std::vector<Publication> publications;
    Document questions;
    Document keys;
    for (const Assignment& assignment : set.assignments) {
        const Student& student = assignment.student;
        const SolvedProblem& solved = *assignment.solved;
        publish_results(solved, options, out, fs::path("solutions") / student.file);
        const fs::path question = fs::path("students") / student.file / "question";
        out.write(question.string() + ".html", html_question(assignment, !options.no_plots));
        if (!options.wants_document()) {
            continue;
        }
        const Document paper = question_paper(assignment.question, solved, assignment.exercise, student);
        add_paper(questions, paper);
        add_key(keys, solved, assignment.style, assignment.exercise, student);
        publications.push_back({.name = question, .document = paper, .has_html_already = true});
        publications.push_back(
            {fs::path("solutions") / student.file / "report", addressed(assignment.solution, student)});
        if (assignment.faded) {
            publications.push_back(
                {fs::path("faded") / student.file / "report", addressed(*assignment.faded, student)});
        }
    }
    publications.push_back({"questions", std::move(questions)});
    publications.push_back({"keys", std::move(keys)});
    publish(publications, options, out, progress);
}

void stage_moodle(const ClassSet& set, const OutputOptions& options, const OutputFolder& out,
                  const Progress& progress) {
    const std::string& title = set.assignments.front().solved->problem.title;
    const std::string category = title.empty() ? "Longhand" : title;
    const std::vector<Svgs> figures = figures_of_questions(set, options, out);
    std::string questions;
    for (int k = 0; k < count(set.assignments); ++k) {
        announce(progress, fmt::format("exporting question {} of {}", k + 1, set.assignments.size()));
        const Assignment& assignment = set.assignments[k];
        // Moodle deals its questions at random, so none carries a student's name.
        const MoodleQuestion moodle{fmt::format("{}, variant {:03}", category, k + 1), assignment.question,
                                    assignment.solution, figures[k]};
        questions += to_moodle(moodle, *assignment.solved, assignment.exercise);
    }
    out.write("moodle.xml", moodle_quiz(category, questions));
}

} // namespace longhand
