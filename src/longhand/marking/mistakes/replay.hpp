/// \file
/// Runs the one solver again, the way a student might have: with other data, or with some step done differently.
#pragma once

#include "longhand/model/problem.hpp"
#include "longhand/trace/recorder.hpp"

#include <functional>

namespace longhand {

/// A step on its way through a replay.
struct Passing {
    const Problem& problem;
    Id id;
    Value value;                       ///< Open to change.
    const std::vector<Matrix>& latest; ///< For each Step, the last value that passed; empty if none has.

    /// The last value of an earlier step: for a step of a Gauss point, that of the same point.
    const Matrix& operator[](Step step) const { return latest[static_cast<std::size_t>(step)]; }
    /// Likewise, for a number.
    double number(Step step) const { return (*this)[step](0, 0); }
    /// The master element, for a step of an element.
    const MasterElement& master() const { return problem.mesh.master(id.owner); }
};

/// Changes a step as it passes. Each replay works on its own copy, so it may keep state.
using Rewrite = std::function<void(Passing&)>;

/// Turns a step into the way in which a student writes it down, or `back`. The calculation goes on as before.
using Restate = std::function<void(Passing&, bool back)>;

/// One way of departing from the right calculation.
struct Alteration {
    Step from = Step::nodes;                       ///< The earliest step that it changes.
    Rewrite rewrite;                               ///< Sees every step; may be empty.
    std::function<void(Problem&)> edit;            ///< Changes a copy of the problem; may be empty.
    std::function<bool(const Problem&)> condition; ///< Which problems it can arise in; empty for all.
    Restate restate;                               ///< Sees every step; may be empty.

    /// The same, limited to some problems.
    Alteration only_if(std::function<bool(const Problem&)> holds) const {
        return {from, rewrite, edit, std::move(holds), restate};
    }
    /// Whether it can arise in this problem.
    bool applies_to(const Problem& problem) const { return !condition || condition(problem); }
};

/// Rewrites one kind of step, wherever it occurs.
Alteration rewriting(Step step, Rewrite rewrite);
/// Rewrites several kinds of step, of which the earliest comes first.
Alteration rewriting(std::vector<Step> steps, Rewrite rewrite);
/// Changes the data, with no effect before the step `from`.
Alteration editing(Step from, std::function<void(Problem&)> edit);

/// Writes steps down in another way, from the step `from` on.
Alteration restating(Step from, Restate restate);

/// How many replays of this problem take about as long as a person does not notice. None, if it is not small.
int affordable_replays(const Problem& problem);

/// A listener that has seen all it needs throws this, to spare the rest of the solve.
struct ReplayFinished : std::exception {};

/// Solves with these alterations. `listener` gets each step after them, and may alter it further. If the altered
/// work breaks down, the later steps are not-a-number or never come. Where the `last` step that is wanted precedes
/// assembly, only the elements that the listener follows are worked.
void replay(const Problem& problem, const std::vector<const Alteration*>& alterations, Recorder& listener,
            Step last = Step::error_energy);

} // namespace longhand
