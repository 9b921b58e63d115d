/// \file
/// What a student is asked, and what each answer is worth.
#pragma once

#include "longhand/marking/marking.hpp"
#include "longhand/physics/physics.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// One quantity to find.
struct Question {
    Id id;
    double weight = 1;
    std::optional<Cell> entry = {}; ///< The one entry that is asked for, if not the whole.

    Target target() const { return {id, entry}; } ///< What is to be found.
};

/// The `[exercise]` table, with its defaults filled in.
struct Exercise {
    std::vector<Question> questions; ///< In the order of the calculation.
    double carried_credit = 1;       ///< The share of its weight that a carried answer earns.
    double tolerance = 1;            ///< Scales the allowance.
    int digits = 4; ///< Work that keeps so many significant digits earns full credit, however a solve magnifies them.

    Leniency leniency() const { return {tolerance, digits}; } ///< How exact the work must be.
    /// The quantities that are asked for, whole or in part, each once.
    std::vector<Id> ids() const;
    /// The sentence that tells a student how many digits to keep.
    std::string advice_on_digits() const;
};

/// "E = 2.1e+11, L = 2 and P = 1000".
std::string values_of_symbols(const Problem& problem);
/// The advice on digits, for below a question. If that asks for formulas, it says first that numbers will do too.
std::string advice_on_numbers(const Problem& problem, const Exercise& exercise);

/// Puts a question in its place, in the order of the calculation and then row by row, unless it is already there.
void add_question(std::vector<Question>& questions, const Question& question, const SolvedProblem& solved);

/// The main steps of the whole, and of the first element or of the line elements that have most to show. What is too
/// large to type is left out.
std::vector<Id> main_steps(const SolvedProblem& solved);

/// The labels of an answer's rows (axis 0) or columns (1). If the unknowns or a probe's element are among what is
/// `asked`, labels that would give them away are mere numbers.
std::vector<Label> answer_labels(const Id& id, int axis, const SolvedProblem& solved, const std::vector<Id>& asked);

/// "3 x 8; rows exx, eyy, gxy; columns ux1, uy1, ...". `asked` is needed so that no label answers another question.
std::string shape_of(const Id& id, const SolvedProblem& solved, const std::vector<Id>& asked = {});

/// The shape_of() a whole quantity; or where one entry stands in it: "one number: row ux3, column uy1".
std::string shape_of_answer(const Target& target, const SolvedProblem& solved, const std::vector<Id>& asked);

} // namespace longhand
