// Where a student can read about the step that went wrong.

#include "longhand/marking/feedback.hpp"
#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/narrate/wording.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

/// The step in which the likeliest mistake is made; without one, the step that was answered.
Id step_at_fault(const Mark& mark, const Problem& problem) {
    Step step = mark.causes.empty() ? mark.id.step : mark.causes.front().step.value_or(mark.id.step);
    step = step == Step::nodes ? mark.id.step : step;
    if (belongs_to_element(mark.id.step)) {
        return {step, mark.id.owner};
    }
    for (int e = 0; problem.mesh.is_of_lines() && e < problem.mesh.element_count(); ++e) {
        if (info(step).stage == Stage::loads && when::is_loaded(problem, e)) {
            return {step, e};
        }
    }
    return {step, 0};
}

/// The title of a report's section.
std::string section_for(const Id& id, const Problem& problem) {
    const std::string& results = wording_for(problem.physics()).nouns.results_title;
    switch (info(id.step).stage) {
    case Stage::material: return "The material";
    case Stage::shape_functions: return problem.mesh.is_of_lines() ? "The element in symbols" : "Shape functions";
    case Stage::stiffness:
    case Stage::loads: return fmt::format("Element {}", std::max(id.owner, 0) + 1);
    case Stage::assembly: return "Assembly";
    case Stage::supports: return "Supports and solution";
    case Stage::reactions: return "Reactions";
    case Stage::stresses: return results;
    case Stage::nodal_values: return problem.mesh.is_of_lines() ? results : "Values at the nodes";
    case Stage::probes: return "Probes";
    case Stage::errors: break;
    }
    return "Error against the exact solution";
}

/// A course meets line elements first, so a student of them is never sent on to the plane elements' chapters.
std::string line_chapter_for(Step step, const Physics& physics) {
    const bool is_thermal = lies_between(step, Step::e_thermal_strain, Step::e_f_thermal);
    if (physics.body == Body::framework &&
        (!physics.bends || is_thermal || step == Step::e_cs || step == Step::K_rotated || step == Step::f_rotated)) {
        return lies_between(step, Step::rhs_F, Step::rhs_mod) ? "ch08_springs_bars_heat" : "ch09_trusses";
    }
    return physics.bends ? "ch10_beams_frames" : "ch08_springs_bars_heat";
}

/// Whether a plane element's step is one that rings, temperature or the term c u bring or change.
bool is_of_heat_or_rings(Step step, const Problem& problem) {
    const Stage stage = info(step).stage;
    const bool is_of_element = precedes_assembly(step) && stage != Stage::shape_functions;
    return (problem.physics().body == Body::ring && (is_of_element || stage == Stage::stresses) &&
            !lies_between(step, Step::e_a, Step::gp_dNdx)) ||
           lies_between(step, Step::gp_thermal_strain, Step::e_f_thermal) || step == Step::f_thermal ||
           step == Step::e_K_reaction ||
           (!problem.temperatures.empty() && (step == Step::gp_stress || step == Step::gp_stress_zz));
}

std::string chapter_for(const Id& id, const Problem& problem) {
    if (problem.mesh.is_of_lines()) {
        return line_chapter_for(id.step, problem.physics());
    }
    if (is_of_heat_or_rings(id.step, problem)) {
        return "ch11_heat_and_rings";
    }
    if (id.step == Step::K_rotated || id.step == Step::f_rotated) {
        return "ch09_trusses";
    }
    const Lessons& lessons = wording_for(problem.physics()).lessons;
    const MasterElement& master = problem.mesh.master(belongs_to_element(id.step) ? id.owner : 0);
    const std::string& example = master.is_triangle() ? lessons.triangle : lessons.quadrilateral;
    switch (info(id.step).stage) {
    case Stage::material:
    case Stage::loads: return lessons.weak_form;
    case Stage::shape_functions: return "ch04_element_families";
    case Stage::stiffness: return master.is_quadratic() ? "ch04_element_families" : example;
    case Stage::assembly: return id.step == Step::K ? lessons.assembly : lessons.weak_form;
    case Stage::supports: return problem.method == Method::partition ? example : "ch05_elasticity_weak_form";
    case Stage::reactions: return lessons.assembly;
    case Stage::stresses: return lessons.stresses;
    case Stage::nodal_values:
    case Stage::probes: return "ch06_plate_with_hole";
    case Stage::errors: break;
    }
    return "ch07_convergence";
}

} // namespace

std::string chapter_on(const Mark& mark, const Problem& problem) {
    return chapter_for(step_at_fault(mark, problem), problem);
}

std::string where_explained(const Mark& mark, const Problem& problem) {
    const Id step = step_at_fault(mark, problem);
    return fmt::format("{} is explained in chapter {}, and in the section \"{}\" of a solved report.",
                       step.step == mark.id.step ? "The step" : "The step in which that happens",
                       chapter_for(step, problem), section_for(step, problem));
}

} // namespace longhand
