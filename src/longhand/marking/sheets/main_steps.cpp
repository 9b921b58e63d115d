// What a sheet asks for when the problem file does not say.

#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/marking/sheets/questions.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// The first of the recorded elements of which this holds.
std::optional<int> first_recorded(const SolvedProblem& solved, const std::function<bool(int)>& holds) {
    for (const Trace::Entry& entry : solved.trace.entries()) {
        if (entry.id.step == Step::e_K && holds(entry.id.owner)) {
            return entry.id.owner;
        }
    }
    return {};
}

std::vector<Id> main_plane_steps(const SolvedProblem& solved) {
    using enum Step;
    const Problem& problem = solved.problem;
    std::vector<Id> ids;
    if (problem.physics().derives_D(problem.material_in(0))) {
        ids.insert(ids.end(), {problem.materials.size() == 1 ? Id{D} : Id{e_D, 0}, {gp_D, 0, 0}});
    }
    if (problem.mesh.kind(0) == Kind::T3) {
        ids.push_back({e_area, 0});
    } else {
        ids.insert(ids.end(), {{gp_J, 0, 0}, {gp_detJ, 0, 0}});
    }
    const int heated = first_recorded(solved, [&](int e) { return solved.trace.has({e_f_thermal, e}); }).value_or(0);
    ids.insert(ids.end(), {{gp_B, 0, 0}, {e_K_reaction, 0}, {e_K, 0}, {e_f_thermal, heated}});
    for (const Step step : {problem.physics().steps.strain, problem.physics().steps.stress, gp_von_mises}) {
        ids.push_back({step, 0, 0});
    }
    return ids;
}

/// The member whose matrix teaches most: one that slopes, or else one that is turned at all, or else one with a hinge.
int most_telling_member(const SolvedProblem& solved) {
    const auto turned = [&](bool slopes) {
        return first_recorded(solved, [&](int e) {
            const Coordinates xy = solved.problem.mesh.xy(e);
            return xy(0, 1) != xy(1, 1) && (!slopes || xy(0, 0) != xy(1, 0));
        });
    };
    const auto hinged = first_recorded(solved, [&](int e) { return solved.trace.has({Step::e_K_rigid, e}); });
    return turned(true).value_or(turned(false).value_or(hinged.value_or(0)));
}

std::vector<Id> main_line_steps(const SolvedProblem& solved) {
    using enum Step;
    constexpr int most_axial_forces = 4;
    const Problem& problem = solved.problem;
    const Physics& physics = problem.physics();
    const bool is_turned = physics.body == Body::framework;
    const int shown = most_telling_member(solved);
    const std::optional<int> loaded = first_recorded(solved, [&](int e) { return when::is_loaded(problem, e); });

    std::vector<Id> ids{{gp_B, shown, 0}, {e_K_reaction, shown}, {e_K_fin, shown}, {e_K, shown}, {e_flux, shown}};
    if (is_turned) {
        ids.insert(ids.end(), {{e_length, shown}, {e_cs, shown}});
    }
    if (loaded) {
        ids.push_back({e_f, *loaded});
    }
    if (physics.bends) {
        ids.push_back({e_end_forces, loaded.value_or(shown)});
        if (is_turned) {
            ids.insert(ids.end(), {{e_K_local, shown}, {e_end_forces, shown}});
        }
        return ids;
    }
    const int members = problem.mesh.element_count();
    for (int e = 0; e < members && members <= most_axial_forces; ++e) {
        ids.push_back({e_axial, e});
    }
    ids.insert(ids.end(), {{e_stress, loaded.value_or(shown)}, {e_axial, shown}, {e_axial, members - 1}});
    return ids;
}

} // namespace

std::vector<Id> main_steps(const SolvedProblem& solved) {
    using enum Step;
    const Problem& problem = solved.problem;
    const auto fits = [&](Step step, Index most_rows) {
        return solved.trace.has({step}) && solved.trace[{step}].rows() <= most_rows;
    };
    std::vector<Id> ids = problem.mesh.is_of_lines() ? main_line_steps(solved) : main_plane_steps(solved);
    const bool shows_assembly = problem.mesh.is_of_lines() && problem.dofs.per_node() == 1 && fits(K, 6);
    if (problem.mesh.element_count() > 1 && (shows_assembly || (problem.ends_at_stiffness() && fits(K, 18)))) {
        ids.push_back({K});
    }
    for (const Step step : {f, K_F, rhs_F, d_F, r, spring_forces}) {
        if (fits(step, step == K_F ? 12 : 24) && (step != f || problem.has_loads())) {
            ids.push_back({step});
        }
    }
    if (!fits(d_F, 24)) {
        ids.push_back({e_d, problem.mesh.is_of_lines() ? most_telling_member(solved) : 0});
    }
    for (int probe = 0; probe < count(problem.probes); ++probe) {
        ids.push_back({p_u, probe});
    }
    std::vector<Question> questions;
    for (const Id& id : ids) {
        if (solved.trace.has(id) && solved.trace[id].size() > 0) {
            add_question(questions, {id}, solved);
        }
    }
    return Exercise{questions}.ids();
}

} // namespace longhand
