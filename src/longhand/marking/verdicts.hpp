/// \file
/// What marking gives for each answer.
#pragma once

#include "longhand/marking/answer.hpp"

namespace longhand {

/// What is said of one answer.
enum class Verdict { right, wrong, carried, blank };

/// "right", "wrong", "carried" or "blank".
std::string_view name_of(Verdict verdict);

/// Each known mistake costs one solve. Past this size they are tried only on the steps before assembly.
inline constexpr int most_searched_dofs = 20'000;

/// A known mistake that reproduces the student's numbers.
struct Cause {
    std::string name;
    std::string hint;
    std::optional<Step> step = {}; ///< Where it is made, if it is one that was replayed.
};

/// The names of these causes, each once.
std::vector<std::string> names_of(const std::vector<Cause>& causes);

/// How a wrong formula comes to give a number that would have been right.
enum class FormulaFault {
    none,
    only_at_given_values, ///< As 2L does for L², where L = 2.
    only_close            ///< As 5/385 does for 5/384.
};

/// One marked answer.
struct Mark {
    Id id;
    std::optional<Cell> entry; ///< As in the Answer.
    Verdict verdict = Verdict::blank;
    std::vector<Cause> causes;          ///< The likeliest first.
    std::vector<std::string> together;  ///< Where it takes two of them to give the answer, each such "a and b".
    std::vector<Cell> differing;        ///< Of a wrong answer: the entries at fault.
    Likeness likeness = Likeness::none; ///< Of a wrong answer.
    Index given = 0;                    ///< How many entries are filled in.
    double completeness = 0;            ///< The share of the entries, true zeros aside, that are filled in.
    std::optional<Id> request; ///< Of a wrong answer with no known mistake: the step that would best halve the search.
    std::optional<Id> hidden_error;   ///< Of one that follows from right answers: which of them is more than rounded.
    std::optional<Id> same_slip_as;   ///< Of a carried answer: a wrong one that the same slip off the sheet gives.
    std::optional<Target> pays_for;   ///< Of an answer for credit: the wrong step, not asked for, that it follows from.
    std::optional<Id> worthless_from; ///< Of one that follows from made-up numbers: where those begin.
    std::optional<std::pair<Cell, TypedFormula>> formula; ///< Of a wrong answer: the first that is at fault.
    FormulaFault formula_fault = FormulaFault::none;
    bool is_only_rounded = false; ///< Of a carried answer: whether work to the digits asked for gives it, with no slip.
    bool is_worthless = false;    ///< Made-up numbers, or what follows from them.
    bool is_zeros = false;        ///< Every entry that is filled in is 0.
    bool stands_alone = false;    ///< One number from late in the calculation, with no answer before it.
    bool was_searched = true;     ///< Whether the catalogue was tried; see most_searched_dofs.

    Target target() const { return {id, entry}; }                          ///< What was answered.
    std::vector<std::string> mistakes() const { return names_of(causes); } ///< The names of the causes.
};

/// Whether every answer that is given is right.
bool all_right(const std::vector<Mark>& marks);

/// The first mark that is `wrong`, or null.
const Mark* first_wrong(const std::vector<Mark>& marks);

} // namespace longhand
