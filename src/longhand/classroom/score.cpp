#include "longhand/classroom/score.hpp"

#include "longhand/classroom/credit.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <numeric>

namespace longhand {
namespace {

Diagnosis diagnosis_of(const Mark& mark) {
    const std::ptrdiff_t number = mark.together.empty() ? 1 : 2;
    return {mark.together.empty() ? join(mark.mistakes(), " or ") : join(mark.together, ", or "),
            {mark.causes.begin(), mark.causes.begin() + std::min(number, std::ssize(mark.causes))}};
}

} // namespace

std::string_view name_of(Status status) {
    constexpr std::array names{"marked", "partly read", "unreadable", "missing", "stray"};
    return names[static_cast<std::size_t>(status)];
}

double Result::points() const {
    return std::accumulate(earned.begin(), earned.end(), 0.0,
                           [](double sum, const Earned& e) { return sum + e.points; });
}

double Result::out_of() const {
    return std::accumulate(earned.begin(), earned.end(), 0.0,
                           [](double sum, const Earned& e) { return sum + e.question.weight; });
}

std::optional<Verdict> Result::verdict_on(const std::string& name) const {
    const auto found = std::ranges::find(earned, name, &Earned::name);
    return found == earned.end() ? std::nullopt : std::optional(found->verdict);
}

void score(Result& result, const Exercise& exercise, const std::vector<Answer>& answers, const std::vector<Mark>& marks,
           const SolvedProblem& solved) {
    for (const Question& question : exercise.questions) {
        const Target target = question.target();
        Earned& earned =
            result.earned.emplace_back(Earned{question, target.name(solved.problem.mesh), Verdict::blank, 0,
                                              solved[question.id], tolerance_for(question.id, solved, 1)});
        if (const auto answer = std::ranges::find(answers, target, &Answer::target); answer != answers.end()) {
            earned.answer = *answer;
        }
        if (const auto mark = std::ranges::find(marks, target, &Mark::target); mark != marks.end()) {
            earned.verdict = mark->verdict;
            earned.points = question.weight * share_earned(*mark, exercise);
            earned.is_only_rounded = mark->is_only_rounded;
        }
    }
    std::set<std::string> named;
    for (const Mark& mark : marks) {
        if (mark.verdict == Verdict::wrong && !mark.causes.empty() && named.insert(mark.causes.front().name).second) {
            result.diagnoses.push_back(diagnosis_of(mark));
        }
    }
    result.is_explained = !named.empty() && std::ranges::none_of(marks, [](const Mark& mark) {
        return mark.verdict == Verdict::wrong && mark.causes.empty() && !mark.pays_for;
    });
}

std::vector<std::string> question_names(const std::vector<Result>& results) {
    std::vector<std::string> names;
    std::set<std::string> seen;
    for (const Result& result : results) {
        for (const Earned& earned : result.earned) {
            if (seen.insert(earned.name).second) {
                names.push_back(earned.name);
            }
        }
    }
    return names;
}

std::string tally_of(const std::vector<Result>& results) {
    std::vector<std::string> parts;
    for (const Status status :
         {Status::marked, Status::partly_read, Status::unreadable, Status::missing, Status::stray}) {
        if (const auto number = std::ranges::count(results, status, &Result::status);
            number > 0 || status == Status::marked) {
            parts.push_back(fmt::format("{} {}", number, name_of(status)));
        }
    }
    return join(parts, ", ");
}

std::string points_text(double points) { return fmt::format("{:.12g}", std::round(100 * points) / 100); }

} // namespace longhand
