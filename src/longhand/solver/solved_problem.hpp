/// \file
/// A problem together with its solve: what reports, `show` and `results.json` are made from.
#pragma once

#include "longhand/accuracy/round_off.hpp"
#include "longhand/checks/ill_posed.hpp"
#include "longhand/solver/solve.hpp"

namespace longhand {

class ClosedForms;

/// Everything of a small problem; of a large one, these elements (else the first) and their nodes.
Selection usual_selection(const Problem& problem, const std::vector<int>& traced = {});

/// A solved problem. It stays where it is made, because its parts refer to one another.
class SolvedProblem {
public:
    /// Solves, keeping what is selected; by default, usual_selection(). An ill-posed model does not throw:
    /// the steps up to the refusal are kept, and `failure` is set. Other bad input throws InputError.
    explicit SolvedProblem(Problem given, const std::optional<Selection>& selection = {},
                           const SolveOptions& options = {});
    SolvedProblem(const SolvedProblem&) = delete;
    SolvedProblem& operator=(const SolvedProblem&) = delete;

    const Problem problem;
    Trace trace;
    std::optional<IllPosed> failure;
    const Solution solution;
    const RoundOff round_off;
    mutable std::shared_ptr<const ClosedForms> closed_forms; ///< closed_forms_of() finds them when first needed.

    /// Throws `failure`, if there is one.
    void require_success() const;
    /// The warnings of reading and of solving.
    std::vector<Diagnostic> warnings() const;
    /// A recorded quantity, with round-off set to 0.
    Matrix operator[](const Id& id) const { return round_off.tidy(id); }
    /// A working, likewise.
    Matrix working(const WorkingId& id) const { return round_off.tidy(id); }
    /// A recorded number, likewise.
    double number(const Id& id) const { return round_off.tidy(id)(0, 0); }
    /// The recorded quantities whose id is `name` or lies below it, in the order of the calculation.
    std::vector<Id> ids_below(const std::string& name) const;
    /// Whether this is the id of a peak that is not given, because it would skip an element. A file that was written
    /// for an earlier release may name it, and must still open.
    bool withholds(std::string_view name) const;
    /// The number of Gauss points at which an element is reported.
    int point_count(int element) const;

private:
    Solution attempt(const SolveOptions& options);

    mutable std::map<std::string, int> positions_by_name_; ///< Filled in when it is first needed.
};

} // namespace longhand
