#include "longhand/app/class_set.hpp"

#include "longhand/app/solve.hpp"
#include "longhand/marking/digits_needed.hpp"
#include "longhand/marking/masked_mistakes.hpp"
#include "longhand/marking/sheets/exercise_table.hpp"
#include "longhand/marking/sheets/sheet_writer.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

Entry with_values(Entry file, const Draw& values) {
    for (Entry& table : file.items) {
        for (Entry& entry : table.items) {
            if (table.key == "parameters" && values.contains(entry.key)) {
                entry.text = values.at(entry.key);
                // What TOML reads as a number is written as one; anything else stays a formula.
                try {
                    const Entry typed = parse_toml("value = " + entry.text, "").items.at(0);
                    entry.type = typed.type == Entry::Type::number ? typed.type : Entry::Type::text;
                    entry.number = typed.number;
                    entry.text = typed.type == Entry::Type::number ? typed.text : entry.text;
                } catch (const InputError&) {
                    entry.type = Entry::Type::text;
                }
            }
        }
    }
    return file;
}

/// The same doubt about many variants is told once, with whom it concerns.
class Doubts {
public:
    /// Doubts at one place with one remedy are the same, whatever numbers they quote.
    void add(const Diagnostic& doubt, const Student& student) {
        auto same = std::ranges::find_if(doubts_, [&](const auto& known) {
            return known.first.origin.line == doubt.origin.line && known.first.remedy == doubt.remedy;
        });
        same = same == doubts_.end() ? doubts_.insert(same, {doubt, {}}) : same;
        same->second.push_back(student.file);
    }

    void tell(int students, std::vector<Diagnostic>& warnings) const {
        for (auto [doubt, files] : doubts_) {
            doubt.cause += count(files) >= students ? "" : fmt::format(" (for {})", listed(files, "and", 4));
            warnings.push_back(doubt);
        }
    }

private:
    std::vector<std::pair<Diagnostic, std::vector<std::string>>> doubts_;
};

/// One remedy for the whole class: the digits that the worst variant needs.
void doubt_digits(const ClassSet& set, Doubts& doubts) {
    std::vector<int> needed;
    for (const Assignment& assignment : set.assignments) {
        needed.push_back(digits_needed(*assignment.solved, assignment.exercise));
    }
    for (int k = 0; k < count(needed); ++k) {
        const Assignment& assignment = set.assignments[k];
        if (needed[k] > assignment.exercise.digits) {
            doubts.add({assignment.solved->problem.origin,
                        fmt::format("this problem needs more than {} significant digits: rounding alone will often "
                                    "take right work outside the allowance",
                                    assignment.exercise.digits),
                        fmt::format("such work earns full credit, but a small mistake can hide in it; put digits = {} "
                                    "under [exercise]",
                                    std::ranges::max(needed))},
                       assignment.student);
        }
    }
}

/// Other values of a symbol change no formula.
void doubt_symbols(ClassSet& set, const Variants& variants) {
    const std::vector<std::string>& symbols = set.assignments.front().solved->problem.symbols;
    const auto is_symbol = [&](const auto& choice) { return std::ranges::count(symbols, choice.first) > 0; };
    if (set.assignments.size() > 1 && std::ranges::all_of(variants.choices, is_symbol)) {
        set.warnings.push_back({variants.origin,
                                "only symbols vary, so the answers in letters are the same for every student",
                                "vary a parameter that is not among the symbols too, such as a ratio of two lengths"});
    }
}

void review(ClassSet& set, const Origin& variants, const Progress& progress) {
    Doubts doubts;
    std::set<std::string> keys;
    int done = 0;
    for (const Assignment& assignment : set.assignments) {
        announce(progress, fmt::format("trying mistakes on variant {} of {}", ++done, set.assignments.size()));
        const SolvedProblem& solved = *assignment.solved;
        for (const Diagnostic& warning : solved.warnings()) {
            doubts.add(warning, assignment.student);
        }
        for (const MaskedMistake& hidden : masked_mistakes(solved, assignment.exercise)) {
            doubts.add(
                {solved.problem.origin,
                 fmt::format("these data hide the mistake {}: a student who makes it is marked right", hidden.name),
                 hidden.remedy},
                assignment.student);
        }
        if (!keys.insert(decimal_answers(solved, assignment.exercise)).second) {
            doubts.add({variants, "a variant has just the same answers as an earlier one",
                        "vary parameters that the problem uses, and on which the answers depend"},
                       assignment.student);
        }
    }
    doubt_digits(set, doubts);
    doubts.tell(count(set.assignments), set.warnings);
}

} // namespace

Assignment assign(const ProblemFile& source, const Student& student, const OutputOptions& options) {
    Assignment assignment{
        student, with_values(with_values(source.root, source.overrides), student.values), {}, {}, {}, {}, {}};
    Problem problem = read_problem(assignment.file, {}, source.files);
    // Only now, for a parameter may serve only in a formula of [variants].
    std::erase_if(assignment.file.items, [](const Entry& table) { return table.key == "variants"; });
    assignment.style = style_of(assignment.file, problem, options);
    Selection selection = exercise_selection(assignment.file, problem, assignment.style.page.blanks);
    Selection traced = usual_selection(problem, assignment.style.traced);
    selection.elements.merge(traced.elements);
    selection.nodes.merge(traced.nodes);
    const bool averages = options.wants("vtu") || (options.wants_document() && !options.no_plots);
    assignment.solved = std::make_unique<SolvedProblem>(std::move(problem), selection,
                                                        SolveOptions{.averages = averages, .progress = {}});
    assignment.solved->require_success();
    return assignment;
}

std::string Assignment::heading() const {
    std::vector<std::string> parts{solved->problem.title, student.label()};
    std::erase(parts, "");
    return join(parts, ", for ");
}

ClassSet make_class_set(const ProblemFile& file, const Variants& variants, std::uint64_t seed,
                        std::vector<Student>& students, const OutputOptions& options, const Progress& progress) {
    ClassSet set;
    set.assignments.resize(students.size());
    if (variants.choices.empty()) {
        set.assignments.front() = assign(file, students.front(), options);
    } else {
        const std::vector<Diagnostic> refused = deal(variants, seed, students, [&](int k) {
            announce(progress, fmt::format("solving variant {} of {}", k + 1, students.size()));
            set.assignments[k] = assign(file, students[k], options);
        });
        if (!refused.empty()) {
            set.warnings.push_back(
                {refused.front().origin,
                 fmt::format("{} could not be solved and {} redrawn; {}", counted(count(refused), "draw"),
                             refused.size() == 1 ? "was" : "were", refused.front().cause),
                 "every handout that is written can be solved; narrow [variants] to be rid of this"});
        }
    }
    for (Assignment& assignment : set.assignments) {
        assignment.exercise = read_exercise(assignment.file, *assignment.solved);
        check_blanks(assignment.file, *assignment.solved);
    }
    review(set, variants.origin, progress);
    doubt_symbols(set, variants);
    return set;
}

} // namespace longhand
