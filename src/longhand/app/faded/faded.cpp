#include "longhand/app/faded/faded.hpp"

#include "longhand/narrate/blanks.hpp"
#include "longhand/narrate/report.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

/// Whether copying the example's value might earn marks: it is within twice what marking allows.
bool gives_away(const Assignment& example, const Assignment& own, const Question& question) {
    if (!example.solved->trace.has(question.id)) {
        return false;
    }
    const Matrix shown = (*example.solved)[question.id];
    const Matrix truth = (*own.solved)[question.id];
    if (shown.rows() != truth.rows() || shown.cols() != truth.cols()) {
        return false;
    }
    const Answer copied{question.id, shown, 0 * truth};
    const Matrix excess = (shown - truth).cwiseAbs() - allowance(copied, truth, {2 * own.exercise.tolerance});
    return question.entry ? excess(question.entry->first, question.entry->second) <= 0 : (excess.array() <= 0).all();
}

/// The student's graded answers that an example has too.
std::vector<Id> shared_answers(const Assignment& example, const Assignment& own) {
    std::vector<Id> shared;
    for (const Question& question : own.exercise.questions) {
        if (gives_away(example, own, question)) {
            shared.push_back(question.id);
        }
    }
    return shared;
}

/// Chooses each student's example. All try the same spare variants in the same order, so that few are solved, and a
/// student who joins later is unlikely to draw one that was handed out.
class ExampleChooser {
public:
    ExampleChooser(ClassSet& set, const ProblemFile& file, std::vector<Draw> draws, const OutputOptions& options)
        : set_(set), file_(file), draws_(std::move(draws)), options_(options) {
        set_.spares.reserve(most_tried); // So that none moves.
    }

    /// The first that shares the fewest answers; the student's own only if there is no other.
    const Assignment& example_for(const Assignment& own) {
        const Assignment* best = &own;
        int fewest = count(own.exercise.questions) + 1;
        const auto weigh = [&](const Assignment& example) {
            if (const int shared = count(shared_answers(example, own)); &example != &own && shared < fewest) {
                best = &example;
                fewest = shared;
            }
        };
        for (int k = 0; fewest > 0 && has_spare(k); ++k) {
            weigh(set_.spares[k]);
        }
        for (int k = 0; fewest > 0 && set_.spares.empty() && k < count(set_.assignments); ++k) {
            weigh(set_.assignments[k]);
        }
        return *best;
    }

private:
    static constexpr int most_tried = 40;

    /// Solves one more if need be.
    bool has_spare(int k) {
        while (k == count(set_.spares) && k < most_tried && next_ < count(draws_)) {
            Student nobody;
            nobody.values = draws_[next_++];
            try {
                set_.spares.push_back(assign(file_, nobody, options_));
            } catch (const InputError&) {
                continue; // Nobody was to be given it.
            }
        }
        return k < count(set_.spares);
    }

    ClassSet& set_;
    const ProblemFile& file_;
    std::vector<Draw> draws_;
    const OutputOptions& options_;
    int next_ = 0;
};

/// The graded answers that the example would print, were they not made boxes too.
std::vector<std::string> answers_to_hide(const Assignment& example, const Assignment& own) {
    const Blanks blanks(*example.solved, example.style.page.blanks);
    std::vector<std::string> names;
    std::vector<Id> shared = shared_answers(example, own);
    if (!own.solved->problem.symbols.empty()) { // Other values of the symbols leave every formula as it is.
        shared.resize(own.exercise.questions.size());
        std::ranges::transform(own.exercise.questions, shared.begin(), &Question::id);
    }
    for (const Id& id : shared) {
        if (!blanks.covers(id)) {
            names.push_back(name_of(id, example.solved->problem.mesh));
        }
    }
    return names;
}

Document faded_page(const Assignment& example, const std::vector<std::string>& hidden, bool has_other_numbers) {
    Style style = example.style;
    style.page.blanks.insert(style.page.blanks.end(), hidden.begin(), hidden.end());
    Document page = worked_solution(*example.solved, style);
    if (has_other_numbers) {
        page.blocks.insert(page.blocks.begin(),
                           Aside{Aside::Kind::note,
                                 "Other numbers",
                                 {"The numbers of this example differ from those of your question. The method is the "
                                  "same, but its results are not your answers."}});
    }
    return page;
}

} // namespace

void add_faded_examples(ClassSet& set, const ProblemFile& file, const Variants& variants, std::uint64_t seed,
                        const OutputOptions& options) {
    constexpr int most_drawn = 300;
    if (set.assignments.front().style.page.blanks.empty()) {
        return;
    }
    std::vector<Student> students;
    std::ranges::transform(set.assignments, std::back_inserter(students), &Assignment::student);
    ExampleChooser chooser(set, file, spare_draws(variants, seed, students, most_drawn), options);
    std::set<std::string> boxed;
    for (Assignment& own : set.assignments) {
        const Assignment& example = chooser.example_for(own);
        const std::vector<std::string> hidden = answers_to_hide(example, own);
        own.faded = faded_page(example, hidden, &example != &own);
        boxed.insert(hidden.begin(), hidden.end());
    }
    const Origin origin{file.root.origin.file};
    if (set.spares.empty() && set.assignments.size() > 1) {
        set.warnings.push_back({origin,
                                "no variant is left over for the faded examples, so each shows a classmate's answers",
                                "add choices to [variants] before you hand out faded/"});
    }
    if (!boxed.empty()) {
        set.warnings.push_back(
            {origin,
             fmt::format("a faded example would print the student's own {}, which it leaves as boxes; the steps around "
                         "a box may still give it away",
                         listed({boxed.begin(), boxed.end()})),
             set.assignments.front().solved->problem.symbols.empty()
                 ? "let [variants] vary something on which each graded answer depends"
                 : "answers in symbols are alike in every variant, so make the example from another problem"});
    }
}

} // namespace longhand
