#include "longhand/narrate/blanks.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// Steps that pass numbers on unchanged form a family, named after its first member.
Step copied_from(Step step) {
    using enum Step;
    static const std::vector<std::vector<Step>> families{{D, e_D},
                                                         {gp_K, e_K, K, K_F, K_mod},
                                                         {edge_f, e_f_body, e_f_edge, e_f, f, rhs_F, rhs_mod},
                                                         {d_F, d, e_d, p_u},
                                                         {gp_stress, e_nodal_stress, n_stress, p_stress},
                                                         {gp_flux, e_nodal_flux, n_flux, p_flux},
                                                         {gp_von_mises, max_von_mises}};
    for (const std::vector<Step>& family : families) {
        if (std::ranges::count(family, step) > 0) {
            return family.front();
        }
    }
    return step;
}

} // namespace

Blanks::Blanks(const SolvedProblem& solved, const std::vector<std::string>& names) : solved_(solved) {
    for (const std::string& name : names) {
        for (const Id& id : solved.ids_below(name)) {
            chosen_.insert(id);
        }
    }
    // The unknowns come before d, but are the same answer.
    if (chosen_.contains({Step::d})) {
        chosen_.insert({Step::d_F});
    }
}

bool Blanks::covers_any(const std::vector<Step>& steps) const {
    return std::ranges::any_of(chosen_, [&](const Id& id) { return std::ranges::count(steps, id.step) > 0; });
}

bool Blanks::hides(const Id& id, double value) const {
    return covers(id) || std::ranges::any_of(chosen_, [&](const Id& blank) {
               const bool earlier =
                   !solved_.trace.has(id) || solved_.trace.position(blank) < solved_.trace.position(id);
               return earlier && blank.step != id.step && copied_from(blank.step) == copied_from(id.step) &&
                      ((solved_.trace[blank].array() - value).abs() < 1e-12 * std::abs(value)).any();
           });
}

} // namespace longhand
