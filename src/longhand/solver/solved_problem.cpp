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

std::vector<Id> SolvedProblem::ids_below(const std::string& name) const {
    for (int position = count(positions_by_name_); position < count(trace.entries()); ++position) {
        positions_by_name_.emplace(name_of(trace.entries()[position].id, problem.mesh), position);
    }
    std::map<int, Id> found; // A full stop sorts before every letter and digit, so these names stand together.
    for (auto at = positions_by_name_.lower_bound(name); at != positions_by_name_.end() && lies_below(at->first, name);
         ++at) {
        found.emplace(at->second, trace.entries()[at->second].id);
    }
    std::vector<Id> ids;
    for (const auto& [position, id] : found) {
        ids.push_back(id);
    }
    return ids;
}

bool SolvedProblem::withholds(std::string_view name) const {
    return std::ranges::any_of(solution.withheld, [&](Step step) { return info(step).name == name; });
}

int SolvedProblem::point_count(int element) const {
    const MasterElement& master = problem.mesh.master(element);
    const int size = problem.rule_size(master);
    return master.is_triangle() || master.is_line() ? size : size * size;
}

} // namespace longhand
