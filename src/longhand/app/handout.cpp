#include "longhand/app/handout.hpp"

#include "longhand/app/class_files.hpp"
#include "longhand/app/class_folders.hpp"
#include "longhand/app/faded/faded.hpp"
#include "longhand/app/html_files.hpp"
#include "longhand/app/solve.hpp"
#include "longhand/classroom/class_record.hpp"
#include "longhand/classroom/roster.hpp"
#include "longhand/classroom/variants_table.hpp"
#include "longhand/platform/terminal.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

/// A parameter that `--set` gives no longer varies.
Variants variants_of(const ProblemFile& file) {
    const Problem problem = file.problem();
    style_of(file.root, problem, {}); // A slip in `[page]` is no reason to draw again.
    Variants variants = read_variants(file.root, problem.parameters);
    std::erase_if(variants.choices, [&](const auto& choice) { return file.overrides.contains(choice.first); });
    return variants;
}

std::vector<Student> students_of(const HandoutRequest& request, const Variants& variants) {
    if (!request.roster.empty()) {
        Roster roster = read_roster(read_bytes(request.roster, limits::text_file_bytes), request.roster);
        warn(roster.warnings);
        return std::move(roster.students);
    }
    if (request.count && (*request.count < 1 || *request.count > limits::students)) {
        throw InputError(Origin::named("--count"), fmt::format("there cannot be {} variants", *request.count),
                         fmt::format("give 1 to {}", limits::students));
    }
    if (!variants.choices.empty() && !request.count) {
        throw InputError(variants.origin, "the problem has variants, but nothing says how many to write",
                         "add --count N, or --roster class.csv");
    }
    return variants.choices.empty() ? std::vector<Student>() : numbered_students(*request.count);
}

/// The record of the new set, whose students keep what they had in the one that the folder holds.
ClassRecord next_record(const HandoutRequest& request, const Variants& variants, const std::filesystem::path& folder) {
    std::error_code ignored;
    ClassRecord earlier =
        std::filesystem::exists(folder / class_record_name, ignored) ? read_class_record(folder) : ClassRecord();
    ClassRecord record{request.seed.value_or(earlier.seed), variants.choices.empty(), students_of(request, variants),
                       earlier.students};
    record.former.insert(record.former.end(), earlier.former.begin(), earlier.former.end());
    enrol(record.students, record.former);
    const auto stays = [&](const Student& student) {
        return std::ranges::count(record.students, student.file, &Student::file) > 0;
    };
    std::erase_if(record.former, stays);
    std::erase_if(earlier.students, stays);
    if (!earlier.students.empty() && !earlier.is_single) {
        std::vector<std::string> files;
        std::ranges::transform(earlier.students, std::back_inserter(files), &Student::file);
        warn({{Origin::named(folder.string()), "no longer in the class: " + listed(files, "and", 6),
               "their folders stay, and `longhand mark` takes their sheets as strays"}});
    }
    for (Student& student : record.students) {
        student.values = record.is_single ? Draw() : student.values;
    }
    return record;
}

/// Papers in a format that this run does not write may show numbers that are no longer anybody's.
void warn_of_earlier_formats(const OutputOptions& options, const std::filesystem::path& folder) {
    for (const std::string format : {"md", "tex", "pdf", "html"}) {
        if (std::error_code ignored;
            !options.wants(format) && std::filesystem::exists(folder / ("questions." + format), ignored)) {
            warn({{Origin::named(folder.string()),
                   fmt::format("the .{} files are those of an earlier run, and may be out of date", format),
                   fmt::format("add {} to --format to write them again", format)}});
        }
    }
}

} // namespace

int run_handout(const HandoutRequest& request) {
    const OutputOptions& options = request.output;
    options.validate();
    const ProblemFile file(request.source);
    const Variants variants = variants_of(file);
    const std::filesystem::path folder = output_folder(options, request.source, "-handout");
    ClassRecord record = next_record(request, variants, folder);
    if (record.is_single && (request.count.value_or(1) > 1 || !record.students.empty())) {
        warn({{{file.root.origin.file},
               "no parameter varies, so there is a single handout for everybody",
               "add a [variants] table to give each student numbers of their own"}});
    }

    std::optional<ProgressLine> progress(std::in_place);
    std::vector<Student> nobody(1);
    nobody.front().file = single_handout_name;
    ClassSet set = make_class_set(file, variants, static_cast<std::uint64_t>(record.seed),
                                  record.is_single ? nobody : record.students, options, progress->reporter());
    narrate(set, options.wants_document() || request.moodle, progress->reporter());
    if (options.wants_document()) {
        add_faded_examples(set, file, variants, static_cast<std::uint64_t>(record.seed), options);
    }
    const OutputFolder out(folder);
    stage_problems(set, file, folder, out);
    stage_documents(set, options, out, progress->reporter());
    if (request.moodle) {
        stage_moodle(set, options, out, progress->reporter());
        if (const Problem& problem = set.assignments.front().solved->problem; !problem.symbols.empty()) {
            set.warnings.push_back(
                {problem.origin,
                 "Moodle's boxes take no letters, so its questions give the symbols' values and ask for numbers",
                 "for answers in letters, collect the sheets and use `longhand mark`"});
        }
    }
    out.write(class_record_name, to_json(record));
    out.write("variants.csv", variants_as_csv(record));
    out.commit();
    progress.reset();

    warn(set.warnings);
    warn(options.wants("html") ? std::vector<Diagnostic>() : html_warnings()); // Else publish() has.
    warn_of_earlier_formats(options, folder);
    print(fmt::format("Wrote {}{} in {}\n  students/    to hand out\n  solutions/   to keep\n{}{}",
                      counted(count(set.assignments), "handout"),
                      record.is_single ? "" : fmt::format(", from seed {},", record.seed), (folder / "").string(),
                      options.wants_document() ? "  questions.*  all of them, to print; likewise keys.*\n" : "",
                      request.moodle ? "  moodle.xml   to import\n" : ""));
    return exit_done;
}

} // namespace longhand
