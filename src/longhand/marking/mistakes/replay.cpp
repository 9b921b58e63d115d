#include "longhand/marking/mistakes/replay.hpp"

#include "longhand/solver/solve.hpp"

#include <algorithm>

namespace longhand {
namespace {

class Rewriter : public Recorder {
public:
    Rewriter(const Problem& problem, const std::vector<const Alteration*>& alterations, Recorder& listener)
        : problem_(problem), listener_(listener), latest_(static_cast<std::size_t>(Step::end_of_list)) {
        for (const Alteration* alteration : alterations) {
            if (alteration->restate) {
                restates_.push_back(alteration->restate);
            }
            if (alteration->rewrite) {
                rewrites_.push_back(alteration->rewrite);
                const Scope scope = info(alteration->from).scope;
                const bool has_own_D =
                    alteration->from == Step::D && (problem.materials.size() > 1 || problem.materials.front().varies());
                const bool reassembles = alteration->from == Step::K_conduction;
                in_every_element_ = in_every_element_ || scope != Scope::global || has_own_D || reassembles;
            }
        }
    }

    bool follows(Scope scope, int owner) const override {
        return scope == Scope::global || scope == Scope::probe || (scope == Scope::element && in_every_element_) ||
               listener_.follows(scope, owner);
    }

    void pass(const Id& id, Value value) override {
        Passing passing{problem_, id, value, latest_};
        if (id.step == Step::e_cs && value(0) * value(1) != 0) { // By hand they are Δx/L and Δy/L, with L as written.
            const Coordinates xy = problem_.mesh.xy(id.owner);
            value *= length_ == 0 ? 1 : (xy.row(1) - xy.row(0)).norm() / length_;
        }
        for (const Rewrite& rewrite : rewrites_) {
            rewrite(passing);
        }
        for (const Restate& restate : restates_) {
            restate(passing, false);
        }
        listener_.pass(id, value);
        std::for_each(restates_.rbegin(), restates_.rend(), [&](const Restate& restate) { restate(passing, true); });
        length_ = id.step == Step::e_length ? value(0) : length_;
        if (!rewrites_.empty() || !restates_.empty()) {
            latest_[static_cast<std::size_t>(id.step)] = value;
        }
    }

private:
    const Problem& problem_;
    Recorder& listener_;
    std::vector<Rewrite> rewrites_;
    std::vector<Restate> restates_;
    std::vector<Matrix> latest_;
    bool in_every_element_ = false;
    double length_ = 0; ///< That of the line element that is passing.
};

} // namespace

Alteration rewriting(Step step, Rewrite rewrite) { return rewriting(std::vector{step}, std::move(rewrite)); }

Alteration rewriting(std::vector<Step> steps, Rewrite rewrite) {
    Alteration alteration;
    alteration.from = steps.front();
    alteration.rewrite = [steps = std::move(steps), rewrite = std::move(rewrite)](Passing& step) {
        if (std::ranges::find(steps, step.id.step) != steps.end()) {
            rewrite(step);
        }
    };
    return alteration;
}

Alteration editing(Step from, std::function<void(Problem&)> edit) { return {from, {}, std::move(edit), {}, {}}; }

Alteration restating(Step from, Restate restate) { return {from, {}, {}, {}, std::move(restate)}; }

int affordable_replays(const Problem& problem) {
    if (!is_small(problem)) {
        return 0;
    }
    // Counted, not timed, so that a mark does not depend on the machine.
    double work = 1000 + std::pow(problem.dofs.size(), 3) / 20;
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        const MasterElement& master = problem.mesh.master(e);
        const int size = problem.rule_size(master);
        const int points = master.is_line() ? 4 : master.is_triangle() ? size : size * size; // A line costs as four.
        work += points * (100 + std::pow(count(problem.dofs_of(e)), 2));
    }
    return static_cast<int>(3e6 / work);
}

void replay(const Problem& problem, const std::vector<const Alteration*>& alterations, Recorder& listener, Step last) {
    std::optional<Problem> edited;
    for (const Alteration* alteration : alterations) {
        if (alteration->edit) {
            alteration->edit(edited ? *edited : edited.emplace(problem));
        }
    }
    const Problem& data = edited ? *edited : problem;
    Rewriter rewriter(data, alterations, listener);
    SolveOptions options;
    options.replay = true;
    options.averages = false;
    try {
        if (!precedes_assembly(last)) {
            solve(data, &rewriter, options);
            return;
        }
        const Setup setup(data, &rewriter);
        for (int e = 0; e < data.mesh.element_count(); ++e) {
            if (listener.follows(Scope::element, e)) {
                data.routine().system(setup, e, setup.line_of(e));
            }
        }
    } catch (const ReplayFinished&) {
        return;
    } catch (const InputError&) { // Wrong coordinates can take a load's formula to where it has no value.
        return;
    }
}

} // namespace longhand
