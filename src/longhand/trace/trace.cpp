#include "longhand/trace/trace.hpp"

namespace longhand {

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
