#include "longhand/solver/profiles.hpp"

#include "longhand/method/line/routines.hpp"

namespace longhand {
namespace {

std::vector<Profile> all_profiles(const Problem& problem, const Vector& d, int intervals, bool with_loads) {
    const Setup setup(problem, nullptr);
    std::vector<Profile> profiles;
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        profiles.push_back(line_routine(problem).profile(setup, e, d, intervals, with_loads));
    }
    return profiles;
}

} // namespace

std::vector<Profile> profiles_of(const SolvedProblem& solved, int intervals) {
    std::vector<Profile> profiles = all_profiles(solved.problem, solved.solution.d, intervals, true);
    const double motion = solved.round_off.floor({Step::d});
    for (int e = 0; e < count(profiles); ++e) {
        Profile& profile = profiles[e];
        const double force = solved.round_off.floor({Step::e_end_forces, e});
        const double stress = solved.round_off.floor({Step::e_stress, e});
        const double moment = force * std::max(1.0, profile.length);
        profile.end_forces = zeroed_below(profile.end_forces, force);
        for (Station& at : profile.stations) {
            for (const auto& [value, floor] : {std::pair(&at.motion.x(), motion),
                                               {&at.motion.y(), motion},
                                               {&at.u, motion},
                                               {&at.stress, stress},
                                               {&at.interpolated_M, moment},
                                               {&at.N, force},
                                               {&at.V, force},
                                               {&at.M, moment}}) {
                *value = std::abs(*value) <= floor ? 0 : *value;
            }
        }
    }
    return profiles;
}

std::vector<Profile> profiles_in_motion(const Problem& problem, const Vector& motion, int intervals) {
    return all_profiles(problem, motion, intervals, false);
}

} // namespace longhand
