#include "longhand/classroom/score.hpp"

#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <numeric>

namespace longhand {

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
        Earned& earned = result.earned.emplace_back(
            Earned{question, name_of(question.id, solved.problem.mesh), Verdict::blank, 0, solved[question.id], {}});
        if (const auto answer = std::ranges::find(answers, question.id, &Answer::id); answer != answers.end()) {
            earned.answer = *answer;
        }
        if (const auto mark = std::ranges::find(marks, question.id, &Mark::id); mark != marks.end()) {
            const double share = mark->verdict == Verdict::right     ? 1
                                 : mark->verdict == Verdict::carried ? exercise.carried_credit
                                                                     : 0;
            earned.verdict = mark->verdict;
            earned.points = question.weight * share * mark->completeness;
        }
    }
    std::set<std::string> named;
    for (const Mark& mark : marks) {
        if (mark.verdict == Verdict::wrong && !mark.causes.empty() && named.insert(mark.causes.front().name).second) {
            result.diagnoses.push_back(mark.causes);
        }
    }
}

void note_sheets_of_other_variants(std::vector<Result>& results) {
    const auto is_right_for = [](const Earned& given, const Earned& other) {
        return given.verdict == Verdict::blank || (given.name == other.name && agrees(*given.answer, other.truth, {}));
    };
    for (Result& result : results) {
        Index evidence = 0;
        for (const Earned& earned : result.earned) {
            evidence += earned.verdict == Verdict::wrong ? earned.answer->evidence() : 0;
        }
        if (evidence < 2 || !result.diagnoses.empty()) {
            continue;
        }
        const auto other = std::ranges::find_if(results, [&](const Result& another) {
            return &another != &result && std::ranges::equal(result.earned, another.earned, is_right_for);
        });
        if (other != results.end()) {
            result.notes.push_back("these are the right answers of the variant of " + other->student.file);
        }
    }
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
