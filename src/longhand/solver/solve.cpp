#include "longhand/solver/solve.hpp"

#include "longhand/accuracy/error_norms.hpp"
#include "longhand/checks/ill_posed.hpp"
#include "longhand/checks/model_warnings.hpp"
#include "longhand/method/equations.hpp"
#include "longhand/method/recovery.hpp"
#include "longhand/trace/trace.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

void judge_accuracy(const Problem& problem, Solution& solution) {
    const std::string causes = "look for very slender parts or elements, stiffnesses that differ by many powers of "
                               "ten, or supports that nearly line up";
    if (solution.d.hasNaN() || solution.condition > 1e15) {
        throw IllPosed({problem.origin, "the equations are singular to working precision", causes});
    }
    if (!solution.d.allFinite() || !solution.r.allFinite() || !std::isfinite(solution.energy)) {
        refuse_overflow(problem);
    }
    if (solution.condition > 1e11) {
        solution.warnings.push_back({problem.origin,
                                     fmt::format("the equations are poorly conditioned: only about {:.0f} digits of "
                                                 "the solution can be trusted",
                                                 16 - std::log10(solution.condition)),
                                     causes});
    }
}

} // namespace

Solution solve(const Problem& problem, Recorder* recorder, const SolveOptions& options) {
    Solution solution;
    const Setup setup(problem, recorder);
    if (!options.replay) {
        announce(options.progress, "checking the mesh");
        solution.warnings = check_elements(problem);
        for (Diagnostic& doubt : model_warnings(problem)) {
            solution.warnings.push_back(std::move(doubt));
        }
    }

    if (is_small(problem)) {
        solve_small_system(setup, options, solution);
    } else {
        solve_large_system(setup, options, solution);
    }
    if (!solution.is_solved()) {
        return solution;
    }
    if (!options.replay) {
        judge_accuracy(problem, solution);
    }

    announce(options.progress, problem.is_elastic() ? "finding the stresses" : "finding the fluxes");
    recover(setup, options.averages, solution);
    evaluate_probes(setup, solution);
    if (problem.exact) {
        announce(options.progress, "measuring the error");
        solution.errors = measure_errors(setup, solution.d);
    }
    return solution;
}

} // namespace longhand
