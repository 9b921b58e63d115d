/// \file
/// The recorder that keeps: every number of a report comes from here.
#pragma once

#include "longhand/model/problem.hpp"
#include "longhand/trace/recorder.hpp"

#include <deque>
#include <set>

namespace longhand {

/// Whether the problem is small enough for everything to be recorded: 20 elements, 200 degrees of freedom.
bool is_small(const Problem& problem);

/// Whose steps to keep.
struct Selection {
    bool everything = true; ///< If so, the other members do not matter.
    bool globals = true;    ///< The global quantities and the probes.
    std::set<int> elements;
    std::set<int> nodes;

    /// Everything of a small problem; of a large one, these elements (else the first) and their nodes.
    static Selection usual(const Problem& problem, const std::vector<int>& traced = {});
    /// Whether this owner's steps are kept.
    bool holds(Scope scope, int owner) const;
};

/// The steps of one solve, in the order of the calculation.
class Trace : public Recorder {
public:
    /// One step.
    struct Entry {
        Id id;
        Matrix value;
    };

    /// An empty trace that will keep what is selected.
    explicit Trace(Selection selection = {}) : selection_(std::move(selection)) {}

    bool follows(Scope scope, int owner) const override { return selection_.holds(scope, owner); }
    /// Keeps the value that a step has when it first passes.
    void pass(const Id& id, Value value) override;

    const std::deque<Entry>& entries() const { return entries_; }    ///< In the order of the calculation.
    bool has(const Id& id) const { return positions_.contains(id); } ///< Whether it was recorded.
    int position(const Id& id) const { return positions_.at(id); }   ///< Its index in entries().
    /// A recorded value. Throws std::out_of_range if there is none.
    const Matrix& operator[](const Id& id) const { return entries_[position(id)].value; }
    /// A recorded number.
    double number(const Id& id) const { return (*this)[id](0, 0); }

private:
    Selection selection_;
    std::deque<Entry> entries_;
    std::map<Id, int> positions_;
};

} // namespace longhand
