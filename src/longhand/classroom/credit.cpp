#include "longhand/classroom/credit.hpp"

#include <algorithm>

namespace longhand {
namespace {

bool is_asked(const Target& target, const Exercise& exercise) {
    return std::ranges::count(exercise.questions, target, &Question::target) > 0;
}

Answer emptied(Answer answer, const Target& target) {
    answer.value.setConstant(std::nan(""));
    answer.entry = target.entry;
    answer.formulas.clear();
    return answer;
}

/// Copies what `source` gives into the blanks of `answer`.
void fill_blanks(Answer& answer, const Answer& source) {
    for (Index i = 0; i < answer.value.rows(); ++i) {
        for (Index j = 0; j < answer.value.cols(); ++j) {
            if (!answer.gives(i, j) && answer.entry.value_or(Cell(i, j)) == Cell(i, j)) {
                answer.value(i, j) = source.value(i, j);
                answer.last_digit(i, j) = source.last_digit(i, j);
                if (source.formulas.contains({i, j})) {
                    answer.formulas[{i, j}] = source.formulas.at({i, j});
                }
            }
        }
    }
}

} // namespace

std::vector<Answer> as_asked(std::vector<Answer> answers, const Exercise& exercise) {
    std::vector<Answer> asked;
    for (const Question& question : exercise.questions) {
        const auto own = std::ranges::find(answers, question.target(), &Answer::target);
        const auto any = std::ranges::find(answers, question.id, &Answer::id);
        if (any == answers.end()) {
            continue;
        }
        Answer& answer = asked.emplace_back(own == answers.end() ? emptied(*any, question.target()) : *own);
        for (const Answer& source : answers) {
            if (source.id == question.id) {
                fill_blanks(answer, source);
            }
        }
    }
    std::erase_if(answers, [&](const Answer& answer) {
        return is_asked(answer.target(), exercise) || is_asked({answer.id}, exercise);
    });
    std::ranges::move(answers, std::back_inserter(asked));
    return asked;
}

std::vector<Mark> marks_for_credit(const SolvedProblem& solved, const ProblemText& source, const Exercise& exercise,
                                   const std::vector<Answer>& answers) {
    std::vector<Mark> marks = mark_sheet(solved, source, answers, exercise.leniency());
    const auto has_cost = [&](const Mark& mark) {
        return mark.verdict == Verdict::wrong && is_asked(mark.target(), exercise);
    };
    const auto is_unpaid = [&](const Mark& mark) {
        return mark.verdict == Verdict::wrong &&
               std::ranges::none_of(marks, [&](const Mark& same) { return same.id == mark.id && has_cost(same); });
    };
    if (std::ranges::none_of(marks, is_unpaid)) {
        return marks;
    }

    std::vector<Answer> asked = answers;
    std::erase_if(asked, [&](const Answer& answer) { return !is_asked(answer.target(), exercise); });
    const std::vector<Mark> without_working = mark_sheet(solved, source, asked, exercise.leniency());
    const auto leans_on_working = [&](const Mark& mark) {
        const auto alone = std::ranges::find(without_working, mark.target(), &Mark::target);
        return mark.verdict == Verdict::carried && alone != without_working.end() && alone->verdict == Verdict::wrong;
    };
    for (auto slip = marks.begin(); slip != marks.end(); ++slip) {
        const auto charged = is_unpaid(*slip) ? std::find_if(slip, marks.end(), leans_on_working) : marks.end();
        if (charged != marks.end()) {
            charged->verdict = Verdict::wrong;
            charged->pays_for = slip->target();
            charged->causes.clear();
            charged->together.clear();
        }
    }
    return marks;
}

double share_earned(const Mark& mark, const Exercise& exercise) {
    if (mark.verdict == Verdict::right || mark.is_only_rounded) {
        return mark.completeness;
    }
    return mark.verdict == Verdict::carried ? exercise.carried_credit * mark.completeness : 0;
}

} // namespace longhand
