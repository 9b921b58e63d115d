/// \file
/// The quantities of a solve in closed form: fractions, roots and symbols, each as text such as `-P*L^3/(3*E*I)`.
#pragma once

#include "longhand/solver/solved_problem.hpp"

namespace longhand {

class Conversation;

/// A matrix of closed forms, row by row. A vector is one column.
using Formulas = std::vector<std::vector<std::string>>;

/// What the exact pass has found. Each quantity has been checked against its decimal value.
class ClosedForms {
public:
    /// Runs the exact pass, for a few seconds at most.
    explicit ClosedForms(const SolvedProblem& solved);
    ClosedForms(const ClosedForms&) = delete;
    ClosedForms& operator=(const ClosedForms&) = delete;
    ~ClosedForms();

    /// Those of a quantity; null if it has none.
    const Formulas* of(const Id& id) const;
    /// Those of a working, likewise.
    const Formulas* of(const WorkingId& id) const;

    /// The recorded quantities that have none, in the order of the calculation.
    const std::vector<Id>& left_out() const { return left_out_; }
    /// Why, as a clause without a full stop; empty if nothing is left out.
    const std::string& shortfall() const { return shortfall_; }
    /// Whether a report can use them. If not, it is the decimal one.
    bool serve_report() const { return serve_report_; }

    /// The closed form of each formula in the problem's parameters; an empty text where there is none.
    std::vector<std::string> simplified(const std::vector<std::string>& formulas) const;
    /// The greatest positive factor that the formulas share; empty if it is not found.
    std::string common_factor(const std::vector<std::string>& formulas) const;
    /// The coefficients of 1, x, x², … in a formula; none unless it is a polynomial in x.
    std::vector<std::string> coefficients(const std::string& formula) const;

private:
    void listen();
    std::vector<std::string> ask(const char* verb, const std::vector<std::string>& formulas) const;

    mutable std::unique_ptr<Conversation> pass_;
    std::map<Id, Formulas> quantities_;
    std::map<WorkingId, Formulas> workings_;
    std::vector<Id> left_out_;
    std::string shortfall_;
    bool serve_report_ = false;
    mutable std::map<std::string, std::string> simplified_; ///< The answers so far.
};

/// The closed forms of a solve, which are found once. Null unless its problem asks for them.
const ClosedForms* closed_forms_of(const SolvedProblem& solved);

/// The warning that some or all of them are missing, if they are asked for and are.
std::vector<Diagnostic> closed_form_warnings(const SolvedProblem& solved);

} // namespace longhand
