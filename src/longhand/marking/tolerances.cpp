// What each quantity's errors are judged beside.

#include "longhand/marking/entry_units.hpp"
#include "longhand/marking/marking.hpp"
#include "longhand/physics/physics.hpp"

namespace longhand {
namespace {

/// A line element's own results, each of which is one number that comes of a difference of its nodal values.
bool is_one_line_result(Step step) { return lies_between(step, Step::e_strain, Step::e_flux); }

/// The largest entry that a step has anywhere. Moments are left out.
double largest_anywhere(Step step, const SolvedProblem& solved) {
    double top = 0;
    for (const auto& [id, value] : solved.trace.entries()) {
        if (id.step != step) {
            continue;
        }
        const Matrix powers = length_powers(step, value.rows(), value.cols(), solved.problem);
        for (Index k = 0; k < value.size(); ++k) {
            top = powers.size() == 0 || powers(k) == 0 ? std::max(top, std::abs(value(k))) : top;
        }
    }
    return top;
}

/// The size of what may cancel in a result. A member that carries no force does so beside those that do, and a body
/// that is free to expand has no stress beside what it would have if it were held.
double size_of_terms(const Id& id, const SolvedProblem& solved) {
    const Problem& problem = solved.problem;
    const bool is_of_member = is_one_line_result(id.step) || id.step == Step::e_end_forces;
    const double elsewhere = is_of_member ? largest_anywhere(id.step, solved) : 0;
    if (problem.temperatures.empty() || comes_before(id.step, Step::f)) {
        return elsewhere;
    }
    const Material& material = problem.material_in(belongs_to_element(id.step) ? id.owner : 0);
    const double strain =
        largest_anywhere(problem.mesh.is_of_lines() ? Step::e_thermal_strain : Step::gp_thermal_strain, solved);
    switch (info(id.step).dimension) {
    case Dimension::force:
    case Dimension::load: return std::max(elsewhere, largest_anywhere(Step::e_f_thermal, solved));
    case Dimension::stress:
        return std::max(elsewhere, strain * largest(problem.physics().D(material, material.sample_point)));
    default: return elsewhere;
    }
}

} // namespace

Tolerance tolerance_for(const Id& id, const SolvedProblem& solved, double scale) {
    if (is_whole_number(id.step)) { // The number of an element or of an unknown is right only if it is the same.
        return {0, 0.25};
    }
    const Matrix& truth = solved.trace[id];
    // Another program's round-off is not ours, so a true zero is given a wider berth than a report needs.
    Tolerance tolerance{.scale = scale,
                        .floor = 100 * solved.round_off.floor(id),
                        .length_powers = length_powers(id.step, truth.rows(), truth.cols(), solved.problem),
                        .is_difference = is_one_line_result(id.step)};
    if (tolerance.length_powers.size() > 0) {
        tolerance.arm = solved.problem.mesh.size();
    }
    // Only for an answer that all but vanishes; and never so much that it could be given as 0, unless it is 0.
    const double terms = size_of_terms(id, solved);
    if (largest(truth) < 0.1 * terms) {
        tolerance.least_size = largest(truth) < 1e-4 * terms ? terms : std::min(terms, 10 * largest(truth));
    }
    return tolerance;
}

} // namespace longhand
