/// \file
/// The recorder that keeps: every number of a report comes from here.
#pragma once

#include "longhand/trace/recorder.hpp"

#include <deque>
#include <map>
#include <set>

namespace longhand {

/// Whose steps to keep.
struct Selection {
    bool everything = true; ///< If so, the other members do not matter.
    bool globals = true;    ///< The global quantities and the probes.
    std::set<int> elements;
    std::set<int> nodes;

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
    bool keeps_workings() const override { return true; }
    void keep(const WorkingId& id, const Matrix& value) override { workings_.emplace(id, value); }

    const Selection& selection() const { return selection_; }        ///< What it keeps.
    const std::deque<Entry>& entries() const { return entries_; }    ///< In the order of the calculation.
    bool has(const Id& id) const { return positions_.contains(id); } ///< Whether it was recorded.
    int position(const Id& id) const { return positions_.at(id); }   ///< Its index in entries().
    /// A recorded value. Throws std::out_of_range if there is none.
    const Matrix& operator[](const Id& id) const { return entries_[position(id)].value; }
    /// A recorded number.
    double number(const Id& id) const { return (*this)[id](0, 0); }
    /// A working. Throws std::out_of_range if there is none.
    const Matrix& working(const WorkingId& id) const { return workings_.at(id); }
    /// Whether there is one.
    bool has_working(const WorkingId& id) const { return workings_.contains(id); }

private:
    Selection selection_;
    std::deque<Entry> entries_;
    std::map<Id, int> positions_;
    std::map<WorkingId, Matrix> workings_;
};

} // namespace longhand
