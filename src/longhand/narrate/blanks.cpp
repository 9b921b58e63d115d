#include "longhand/narrate/blanks.hpp"

#include "longhand/narrate/copies.hpp"
#include "longhand/solver/lookup.hpp"

#include <algorithm>

namespace longhand {

Blanks::Blanks(const SolvedProblem& solved, const std::vector<std::string>& names) : solved_(solved) {
    for (const std::string& name : names) {
        if (solved.ids_below(quantity_in(name)).empty()) { // The work may have stopped before it.
            continue;
        }
        for (const Target& target : look_up_asked(name, solved)) {
            choose(target);
        }
    }
    // The unknowns come before d, but are the same answer.
    if (covers({Step::d}) && solved.trace.has({Step::d_rotated})) {
        choose({{Step::d_rotated}});
    }
    if (covers({Step::d}) || covers({Step::d_rotated})) {
        choose({{Step::d_F}});
    }
}

void Blanks::choose(const Target& target) {
    touched_.insert(target.id);
    if (target.entry) {
        std::ranges::copy(copies_of(target.id, *target.entry, solved_), std::inserter(boxes_, boxes_.end()));
    } else {
        chosen_.insert(target.id);
    }
}

bool Blanks::touches_any(const std::vector<Step>& steps) const {
    return std::ranges::any_of(touched_, [&](const Id& id) { return std::ranges::count(steps, id.step) > 0; });
}

bool Blanks::touches_point(int element, int point) const {
    return std::ranges::any_of(touched_, [&](const Id& id) {
        return info(id.step).scope == Scope::point && id.owner == element && id.part == point;
    });
}

bool Blanks::hides(const Id& id, double value, const std::optional<Cell>& cell) const {
    const auto is_value = [&](double other) { return std::abs(other - value) < 1e-12 * std::abs(value); };
    const auto is_copied_from = [&](const Id& blank) {
        const Matrix& values = solved_.trace[blank];
        // The two ends of a line element have the same number with opposite signs.
        const auto is_repeated = [&](double other) {
            return is_value(other) || (solved_.problem.physics().is_of_lines() && is_value(-other));
        };
        return is_copied_into(blank, id, solved_.trace) &&
               std::any_of(values.data(), values.data() + values.size(), is_repeated);
    };
    const auto has_value = [&](const std::pair<Id, Cell>& box) {
        return box.first == id && is_value(solved_.trace[id](box.second.first, box.second.second));
    };
    return covers(id) || std::ranges::any_of(chosen_, is_copied_from) ||
           (cell ? boxes_.contains({id, *cell}) : std::ranges::any_of(boxes_, has_value));
}

} // namespace longhand
