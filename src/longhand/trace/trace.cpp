#include "longhand/trace/trace.hpp"

namespace longhand {

bool is_small(const Problem& problem) { return problem.mesh.element_count() <= 20 && problem.dof_count() <= 200; }

Selection Selection::usual(const Problem& problem, const std::vector<int>& traced) {
    Selection selection;
    selection.everything = is_small(problem);
    selection.elements = traced.empty() ? std::set{0} : std::set(traced.begin(), traced.end());
    for (const int element : selection.elements) {
        const std::span<const int> own = problem.mesh.nodes_of(element);
        selection.nodes.insert(own.begin(), own.end());
    }
    return selection;
}

bool Selection::holds(Scope scope, int owner) const {
    if (everything) {
        return true;
    }
    if (scope == Scope::global || scope == Scope::probe) {
        return globals;
    }
    return (scope == Scope::node ? nodes : elements).contains(owner);
}

void Trace::pass(const Id& id, Value value) {
    const bool at_probe = id.part < 0 && info(id.step).scope == Scope::point; // Such steps have no ids.
    if (!at_probe && positions_.emplace(id, count(entries_)).second) {
        entries_.push_back({id, value});
    }
}

} // namespace longhand
