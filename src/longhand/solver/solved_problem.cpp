#include "longhand/solver/solved_problem.hpp"

#include "longhand/checks/model_warnings.hpp"

namespace longhand {

Selection usual_selection(const Problem& problem, const std::vector<int>& traced) {
    Selection selection;
    selection.everything = is_small(problem);
    selection.elements = traced.empty() ? std::set{0} : std::set(traced.begin(), traced.end());
    for (const int element : selection.elements) {
        const std::span<const int> own = problem.mesh.nodes_of(element);
        selection.nodes.insert(own.begin(), own.end());
    }
    return selection;
}

SolvedProblem::SolvedProblem(Problem given, const std::optional<Selection>& selection, const SolveOptions& options)
    : problem(std::move(given)), trace(selection ? *selection : usual_selection(problem)), solution(attempt(options)),
      round_off(problem, trace, solution) {}

Solution SolvedProblem::attempt(const SolveOptions& options) {
    try {
        Solution result = solve(problem, &trace, options);
        for (const Trace::Entry& entry : trace.entries()) {
            if (!entry.value.allFinite()) {
                refuse_overflow(problem);
            }
        }
        return result;
    } catch (const IllPosed& refusal) {
        failure = refusal;
        return {};
    }
}

void SolvedProblem::require_success() const {
    if (failure) {
        throw IllPosed(*failure);
    }
}

std::vector<Diagnostic> SolvedProblem::warnings() const {
    std::vector<Diagnostic> all = problem.warnings;
    // A refused solve returns nothing, but its doubts about the mesh often explain the refusal.
    const std::vector<Diagnostic> more = failure && !failure->element ? model_warnings(problem) : solution.warnings;
    all.insert(all.end(), more.begin(), more.end());
    return all;
}

int SolvedProblem::point_count(int element) const {
    const MasterElement& master = problem.mesh.master(element);
    const int size = problem.rule_size(master);
    return master.is_triangle() ? size : size * size;
}

} // namespace longhand
