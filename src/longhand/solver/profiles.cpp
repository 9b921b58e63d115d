#include "longhand/solver/profiles.hpp"

#include "longhand/method/line/routines.hpp"

namespace longhand {
namespace {

Profile tidy_profile(const SolvedProblem& solved, const Setup& setup, int e, int intervals) {
    Profile profile = line_routine(solved.problem).profile(setup, e, solved.solution.d, intervals, true);
    const double motion = solved.round_off.floor({Step::e_d, e});
    const double force = solved.round_off.floor({Step::e_end_forces, e});
    const double stress = solved.round_off.floor({Step::e_stress, e});
    const double moment = force * std::min(1.0, profile.length);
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
    return profile;
}

} // namespace

std::vector<Profile> profiles_of(const SolvedProblem& solved, int intervals) {
    const Setup setup(solved.problem, nullptr);
    std::vector<Profile> profiles;
    for (int e = 0; e < solved.problem.mesh.element_count(); ++e) {
        profiles.push_back(tidy_profile(solved, setup, e, intervals));
    }
    return profiles;
}

Profile profile_of(const SolvedProblem& solved, int element, int intervals) {
    return tidy_profile(solved, Setup(solved.problem, nullptr), element, intervals);
}

std::vector<Profile> profiles_in_motion(const Problem& problem, const Vector& motion, int intervals) {
    const Setup setup(problem, nullptr);
    std::vector<Profile> profiles;
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        profiles.push_back(line_routine(problem).profile(setup, e, motion, intervals, false));
    }
    return profiles;
}

} // namespace longhand
