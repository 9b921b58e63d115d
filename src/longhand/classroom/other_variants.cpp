#include "longhand/classroom/other_variants.hpp"

#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

/// How well one sheet suits another student's variant.
struct Match {
    bool is_whole = true;           ///< Every answer is right for it.
    std::vector<std::string> names; ///< The answers that are its, and not the student's own.
    Index evidence = 0;             ///< How many numbers those hold.
    double worst = 0;               ///< The largest misfit among them.

    /// A few numbers of a sheet may be a classmate's by chance.
    bool counts() const { return is_whole ? evidence > 0 : evidence >= 3; }
    auto strength() const { return std::tuple(counts(), is_whole, evidence, -std::round(20 * worst)); }
};

Match match_of(const Result& sheet, const Result& other) {
    constexpr double closely = 0.2; // Of the allowance.
    Match whole;
    Match part{.is_whole = false, .names = {}};
    for (const Earned& given : sheet.earned) {
        const auto theirs = std::ranges::find(other.earned, given.name, &Earned::name);
        if (given.verdict == Verdict::blank || theirs == other.earned.end()) {
            continue;
        }
        const Answer& answer = *given.answer;
        if (!answer.formulas.empty()) { // It belongs to no variant.
            continue;
        }
        const double distance = misfit(answer, theirs->truth, theirs->tolerance);
        const auto add_to = [&](Match& match) {
            match.names.push_back(given.name);
            match.evidence += answer.evidence();
            match.worst = std::max(match.worst, distance);
        };
        whole.is_whole = whole.is_whole && distance <= 1;
        if (given.verdict != Verdict::right && matches_beyond_chance(answer, theirs->truth, theirs->tolerance)) {
            // What rounding alone accounts for is a classmate's only if it is theirs to the last digits.
            if (!given.is_only_rounded || distance <= closely / 4) {
                add_to(whole);
            }
            if (!given.is_only_rounded && distance <= closely) {
                add_to(part);
            }
        }
    }
    return whole.is_whole ? whole : part;
}

std::string note_on(const Match& match, const std::vector<std::string>& owners, bool has_other_account) {
    const std::string what = match.is_whole            ? "these are the right answers"
                             : match.names.size() == 1 ? match.names.front() + " is the right answer"
                                                       : listed(match.names, "and", 6) + " are the right answers";
    return fmt::format("{} of the variant of {}{}", what, listed(owners, "or", 3),
                       has_other_account ? ", though a mistake would give such numbers too" : "");
}

} // namespace

void note_sheets_of_other_variants(std::vector<Result>& results) {
    const auto is_amiss = [](const Earned& e) { return e.verdict == Verdict::wrong || e.verdict == Verdict::carried; };
    for (Result& result : results) {
        if (std::ranges::none_of(result.earned, is_amiss)) {
            continue;
        }
        Match best;
        std::vector<std::string> owners;
        for (const Result& other : results) {
            const Match match = &other == &result ? Match() : match_of(result, other);
            if (match.counts() && match.strength() > best.strength()) {
                best = match;
                owners.clear();
            }
            if (match.counts() && match.strength() == best.strength()) {
                owners.push_back(other.student.file);
            }
        }
        if (!owners.empty()) {
            result.notes.push_back(note_on(best, owners, result.is_explained));
        }
    }
}

} // namespace longhand
