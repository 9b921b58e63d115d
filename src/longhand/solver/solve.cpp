#include "longhand/solver/solve.hpp"

#include "longhand/accuracy/error_norms.hpp"
#include "longhand/checks/ill_posed.hpp"
#include "longhand/checks/model_warnings.hpp"
#include "longhand/method/assembly.hpp"
#include "longhand/method/large_system.hpp"
#include "longhand/method/recovery.hpp"
#include "longhand/method/supports.hpp"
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

/// What lies between assembly and the solve. Returns whether the work goes on past K.
bool is_ready_to_solve(const Setup& setup, bool is_K_finite, const SolveOptions& options, Vector& f) {
    if (!options.replay && (!is_K_finite || !f.allFinite())) {
        refuse_overflow(setup.problem);
    }
    if (setup.problem.ends_at_stiffness()) {
        return false;
    }
    complete_loads(setup, f);
    if (!options.replay) {
        check_stability(setup, options.backend);
    }
    return true;
}

} // namespace

Solution solve(const Problem& problem, Recorder* recorder, const SolveOptions& options) {
    Solution solution;
    const Setup setup(problem, recorder);
    if (!options.replay) {
        announce(options.progress, "checking the mesh");
        solution.warnings = check_elements(problem);
        for (Diagnostic& warning : model_warnings(problem)) {
            solution.warnings.push_back(std::move(warning));
        }
    }

    if (is_small(problem)) {
        const GlobalSystem system = assemble(setup);
        solution.f = system.f;
        try {
            if (is_ready_to_solve(setup, system.K.allFinite(), options, solution.f)) {
                if (!options.replay) {
                    check_cancellation(problem, system.K);
                }
                solve_in_full(setup, system.K, solution);
            }
        } catch (const IllPosed&) {
            show_singular_system(setup, system.K);
            throw;
        }
    } else {
        LargeSystem system(setup, solution.f, options.progress);
        if (is_ready_to_solve(setup, system.is_finite(), options, solution.f)) {
            system.solve(options.backend, solution);
        }
    }
    if (!solution.is_solved()) {
        return solution;
    }
    if (!options.replay) {
        judge_accuracy(problem, solution);
    }

    show_losses(setup, solution.d);
    announce(options.progress, "finding the " + problem.physics().stresses_name);
    recover(setup, options.averages, solution);
    evaluate_probes(setup, solution);
    if (problem.exact) {
        announce(options.progress, "measuring the error");
        solution.errors = measure_errors(setup, solution.d);
    }
    return solution;
}

} // namespace longhand
