// The sheet is marked as numbers at the given values, and again in each trial. A plain number takes its mark from the
// first. A formula takes it from the trials, in which no coincidence of the data hides a mistake or mimics one.

#include "longhand/marking/symbols/symbolic_marking.hpp"

#include "longhand/marking/diagnosis/slips.hpp"
#include "longhand/marking/rounding.hpp"
#include "longhand/marking/symbols/formula_values.hpp"
#include "longhand/support/sorting.hpp"

#include <algorithm>

namespace longhand {
namespace {

bool is_amiss(const Mark& mark) { return mark.verdict == Verdict::wrong || mark.verdict == Verdict::carried; }

bool comes_of_rounding(const Mark& mark) {
    return mark.verdict == Verdict::carried && !mark.causes.empty() && mark.causes.front().name == slip::too_few_digits;
}

/// Whether a quantity is the larger of several, or a size without its sign, so that its formula may hold only near the
/// given values.
bool has_branches(Step step) {
    return lies_between(step, Step::gp_principal, Step::gp_von_mises) || step == Step::max_von_mises ||
           step == Step::safety_factor || info(step).stage == Stage::errors;
}

class SymbolicMarker {
public:
    /// The answers are in the order of the calculation, as their marks will be.
    SymbolicMarker(const SolvedProblem& solved, const ProblemText& source, std::vector<Answer> answers,
                   const Leniency& leniency, const Progress& progress)
        : solved_(solved), answers_(std::move(answers)), leniency_(leniency), progress_(progress),
          trials_(trials_of(solved, source, answers_)) {
        // What follows from a rounded coefficient cannot be exact, and a penalty leaves nothing so.
        bool is_exact = solved.problem.method != Method::penalty;
        for (int i = 0; i < count(answers_); ++i) {
            Answer& answer = answers_[i];
            answer = worked_out_for(answer, solved);
            const auto is_rounded = [&](const Cell& cell) {
                return has_rounded_coefficient(answer.formulas.at(cell).plain);
            };
            is_exact_.push_back(is_exact);
            is_exact = is_exact && std::ranges::none_of(unequal_in(trials_, i), is_rounded);
            is_exact_.back() = is_exact;
        }
        settle_branches(source);
        at_given_ = mark_answers(solved, answers_, leniency, progress);
    }

    std::vector<Mark> marks() {
        for (int i = 0; i < count(answers_); ++i) {
            const std::vector<Cell> unequal = unequal_in(trials_, i);
            Mark mark = answers_[i].formulas.empty() ? mark_of_numbers(i)
                        : unequal.empty()            ? mark_of_equal_formulas(i)
                                                     : mark_of_formulas(i, unequal);
            quote_formula(i, mark);
            marks_.push_back(std::move(mark));
        }
        return marks_;
    }

private:
    /// Such a formula counts as a number, once it has held near the given values.
    void settle_branches(const ProblemText& source) {
        std::optional<Trials> nearby;
        for (int i = 0; i < count(answers_); ++i) {
            if (has_branches(answers_[i].id.step) && !unequal_in(trials_, i).empty() &&
                unequal_in(nearby ? *nearby : nearby.emplace(trials_of(solved_, source, answers_, short_reach)), i)
                    .empty()) {
                answers_[i].formulas.clear();
            }
        }
    }

    std::vector<Cell> unequal_at(const SolvedProblem& values, int i) const {
        return unequal_formulas(worked_out_for(answers_[i], values), values, is_exact_[i], leniency_.tolerance);
    }

    /// The formulas that fail at the given values or in any of these trials.
    std::vector<Cell> unequal_in(const Trials& trials, int i) const {
        std::vector<Cell> cells = unequal_at(solved_, i);
        for (const auto& trial : trials) {
            std::ranges::copy(unequal_at(*trial, i), std::back_inserter(cells));
        }
        sort_without_repeats(cells);
        return cells;
    }

    /// A plain number is for the given values. A right answer of numbers says nothing about a trial, since the data
    /// may hide a mistake in it. A wrong one is off by the same factors there, so that a formula can follow from it.
    Answer moved_to(const SolvedProblem& trial, int i) const {
        Answer answer = worked_out_for(answers_[i], trial);
        if (answer.formulas.empty() && (!is_amiss(at_given_[i]) || comes_of_rounding(at_given_[i]))) {
            answer.value.setConstant(std::nan(""));
        }
        const Matrix given = solved_[answer.id];
        const Matrix tried = trial[answer.id];
        const Matrix allowed = allowance(answers_[i], given, tolerance_for(answer.id, solved_, leniency_.tolerance));
        for (Index k = 0; k < given.size(); ++k) {
            const double typed = answer.value(k);
            if (std::isnan(typed) || answer.formulas.contains({k % given.rows(), k / given.rows()})) {
                continue;
            }
            const bool is_right = std::abs(typed - given(k)) <= allowed(k);
            const double factor = given(k) == 0 ? 1 : tried(k) / given(k);
            answer.value(k) = is_right ? tried(k) : factor * typed;
            answer.last_digit(k) *= is_right ? 0 : std::abs(factor);
        }
        return answer;
    }

    /// The marks in each trial. Those that show the most come first, and among them the mildest.
    const std::vector<std::vector<Mark>>& in_trials() {
        if (!in_trials_.empty()) {
            return in_trials_;
        }
        Leniency leniency = leniency_;
        leniency.digits = std::ranges::count(is_exact_, false) == 0 ? 15 : leniency.digits;
        for (const auto& trial : trials_) {
            std::vector<Answer> answers;
            for (int i = 0; i < count(answers_); ++i) {
                answers.push_back(moved_to(*trial, i));
            }
            in_trials_.push_back(mark_answers(*trial, answers, leniency, progress_));
        }
        sort_by(in_trials_, [](const std::vector<Mark>& marks) {
            return static_cast<double>(std::ranges::count(marks, Verdict::wrong, &Mark::verdict) -
                                       std::ssize(marks) * std::ranges::count_if(marks, is_amiss));
        });
        in_trials_.push_back(at_given_);
        return in_trials_;
    }

    bool is_named(const Cause& cause) const {
        return std::ranges::any_of(marks_, [&](const Mark& earlier) {
            return std::ranges::count(earlier.causes, cause.name, &Cause::name) > 0;
        });
    }

    /// A carried answer repeats only the mistakes that have been named.
    Mark with_named_causes(Mark mark) const {
        const auto is_unnamed = [&](const Cause& cause) { return cause.step && !is_named(cause); };
        if (mark.verdict == Verdict::carried && std::erase_if(mark.causes, is_unnamed) > 0) {
            mark.together.clear();
        }
        return mark;
    }

    Mark plainly(Verdict verdict, int i) const {
        Mark mark;
        mark.id = at_given_[i].id;
        mark.entry = at_given_[i].entry;
        mark.given = at_given_[i].given;
        mark.completeness = at_given_[i].completeness;
        mark.verdict = verdict;
        return mark;
    }

    /// A formula that was nearly right has been charged for, and so is not again where a solve magnifies its error.
    Mark mark_of_numbers(int i) const {
        const bool is_charged = at_given_[i].hidden_error && first_wrong(marks_) != nullptr;
        return is_charged ? plainly(Verdict::carried, i) : with_named_causes(at_given_[i]);
    }

    Mark mark_of_equal_formulas(int i) const {
        return unequal_numbers(i) ? mark_of_numbers(i) : plainly(Verdict::right, i);
    }

    /// Whether an entry of the answer that is no formula is not right.
    bool unequal_numbers(int i) const {
        const Answer& answer = answers_[i];
        const Tolerance tolerance = tolerance_for(answer.id, solved_, leniency_.tolerance);
        return is_amiss(at_given_[i]) &&
               std::ranges::any_of(differing_entries(answer, solved_[answer.id], tolerance),
                                   [&](const Cell& cell) { return !answer.formulas.contains(cell); });
    }

    /// Drops each cause that no other trial finds too, since it fits only by chance.
    void keep_confirmed_causes(int i, const Mark& own, Mark& mark) {
        std::vector<Cause> causes;
        std::vector<std::string> pairs;
        bool has_witness = false;
        for (const std::vector<Mark>& marks : in_trials()) {
            const Mark& other = marks[i];
            if (&other != &own && other.verdict == Verdict::wrong) {
                has_witness = true;
                causes.insert(causes.end(), other.causes.begin(), other.causes.end());
                pairs.insert(pairs.end(), other.together.begin(), other.together.end());
            }
        }
        const auto is_alone = [&](const Cause& cause) {
            return std::ranges::count(causes, cause.hint, &Cause::hint) == 0;
        };
        if (has_witness) {
            std::erase_if(mark.causes, is_alone);
            const bool was_pair = !mark.together.empty();
            std::erase_if(mark.together, [&](const std::string& pair) { return std::ranges::count(pairs, pair) == 0; });
            mark.causes.resize(was_pair && mark.together.empty() ? 0 : mark.causes.size());
        }
    }

    /// Whether a solve may have magnified the student's rounding. It takes coefficients that show the digits of such
    /// work, as the 0.3 of 0.3 PL³/EI does not, and the word of most of the trials.
    bool may_come_of_rounding(int i) {
        const auto shows_rounding = [](const Answer& answer) {
            return !answer.formulas.empty() && digits_shown(answer) >= fewest_digits;
        };
        const auto finds_it_wrong = [i](const std::vector<Mark>& marks) { return marks[i].verdict == Verdict::wrong; };
        return !is_exact_[i] && std::any_of(answers_.begin(), answers_.begin() + i + 1, shows_rounding) &&
               2 * std::ranges::count_if(in_trials(), finds_it_wrong) <= count(in_trials());
    }

    /// The mark from the first trial in which the answer is not right, with the causes that hold.
    std::optional<Mark> likeliest_mark(int i) {
        std::optional<Mark> found;
        for (const std::vector<Mark>& marks : in_trials()) {
            if (!is_amiss(marks[i]) || (comes_of_rounding(marks[i]) && !may_come_of_rounding(i)) ||
                (found && marks[i].verdict != Verdict::wrong)) {
                continue;
            }
            Mark mark = marks[i];
            if (mark.verdict == Verdict::wrong) {
                keep_confirmed_causes(i, marks[i], mark);
            }
            if (!mark.causes.empty() || marks[i].causes.empty()) {
                return mark;
            }
            found = found ? found : mark;
        }
        return found;
    }

    /// Whether a mistake that was found in plain numbers gives this formula, though not another value.
    bool repeats_named_mistake(int i) const {
        if (trials_.empty()) {
            return false;
        }
        const SolvedProblem& trial = *trials_.front();
        const Mark alone = mark_answers(trial, {moved_to(trial, i)}, leniency_, progress_).front();
        return std::ranges::any_of(alone.causes, [&](const Cause& cause) { return cause.step && is_named(cause); });
    }

    /// Whether the answer follows, at the given values, from work that the trials cannot follow: a wrong number, or a
    /// formula that is so far out there that it seems made up.
    bool follows_at_given_values(int i, const Mark& in_trial) const {
        if (in_trial.worthless_from) {
            return at_given_[i].verdict != Verdict::wrong;
        }
        bool follows_wrong_number = false;
        for (int k = 0; k < i; ++k) {
            follows_wrong_number = follows_wrong_number || (unequal_numbers(k) && !comes_of_rounding(at_given_[k]));
        }
        return follows_wrong_number &&
               (is_amiss(at_given_[i]) ? at_given_[i].verdict == Verdict::carried : repeats_named_mistake(i));
    }

    Mark mark_of_formulas(int i, const std::vector<Cell>& unequal) {
        const bool has_slipped = first_wrong(marks_) != nullptr;
        std::optional<Mark> mark = likeliest_mark(i);
        if (!mark || (mark->hidden_error && has_slipped)) {
            mark = plainly(has_slipped ? Verdict::carried : Verdict::wrong, i);
            mark->differing = has_slipped ? std::vector<Cell>() : unequal;
            mark->formula_fault = is_exact_[i] ? FormulaFault::only_close : FormulaFault::none;
        } else if (mark->verdict == Verdict::wrong && follows_at_given_values(i, *mark)) {
            return is_amiss(at_given_[i]) ? with_named_causes(at_given_[i]) : plainly(Verdict::carried, i);
        }
        if (!is_amiss(at_given_[i]) && unequal_at(solved_, i).empty()) {
            mark->formula_fault = FormulaFault::only_at_given_values;
            mark->is_worthless = false;
        }
        mark->stands_alone = at_given_[i].stands_alone;
        const auto is_requested = [&](const Answer& answer) {
            return answer.id == mark->request && !answer.is_blank();
        };
        mark->request = std::ranges::any_of(answers_, is_requested) ? std::nullopt : mark->request;
        return with_named_causes(*mark);
    }

    void quote_formula(int i, Mark& mark) const {
        const auto& formulas = answers_[i].formulas;
        const auto cell = std::ranges::find_if(mark.differing, [&](const Cell& at) { return formulas.contains(at); });
        if (mark.verdict == Verdict::wrong && cell != mark.differing.end()) {
            mark.formula = {*cell, formulas.at(*cell)};
        }
    }

    const SolvedProblem& solved_;
    std::vector<Answer> answers_;
    Leniency leniency_;
    const Progress& progress_;
    Trials trials_;
    std::vector<bool> is_exact_; ///< For each answer, whether its formulas must be equal, and not just close.
    std::vector<Mark> at_given_;
    std::vector<std::vector<Mark>> in_trials_; ///< And last, those at the given values again.
    std::vector<Mark> marks_;
};

} // namespace

std::vector<Mark> mark_sheet(const SolvedProblem& solved, const ProblemText& source, std::vector<Answer> answers,
                             const Leniency& leniency, const Progress& progress) {
    if (std::ranges::all_of(answers, [](const Answer& answer) { return answer.formulas.empty(); })) {
        return mark_answers(solved, std::move(answers), leniency, progress);
    }
    sort_by(answers, [&](const Answer& answer) { return solved.trace.position(answer.id); });
    return SymbolicMarker(solved, source, std::move(answers), leniency, progress).marks();
}

} // namespace longhand
