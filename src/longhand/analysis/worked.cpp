#include "longhand/analysis/worked.hpp"

#include "longhand/analysis/doubts.hpp"

namespace longhand {

Worked::Worked(Problem given, const std::optional<Selection>& selection, const SolveOptions& options)
    : problem(std::move(given)), trace(selection ? *selection : Selection::usual(problem)), solution(attempt(options)),
      round_off(problem, trace, solution) {}

Solution Worked::attempt(const SolveOptions& options) {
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

void Worked::require_success() const {
    if (failure) {
        throw IllPosed(*failure);
    }
}

std::vector<Diagnostic> Worked::warnings() const {
    std::vector<Diagnostic> all = problem.warnings;
    // A refused solve returns nothing, but its doubts about the mesh often explain the refusal.
    const std::vector<Diagnostic> more = failure && !failure->element ? doubts_about(problem) : solution.warnings;
    all.insert(all.end(), more.begin(), more.end());
    return all;
}

int Worked::point_count(int element) const {
    const MasterElement& master = problem.mesh.master(element);
    const int size = problem.rule_size(master);
    return master.is_triangle() ? size : size * size;
}

} // namespace longhand
