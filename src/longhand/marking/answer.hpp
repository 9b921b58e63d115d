/// \file
/// A student's answer, and what it means for it to agree with a value.
#pragma once

#include "longhand/math/matrix.hpp"
#include "longhand/trace/ids.hpp"

#include <map>

namespace longhand {

/// An entry of an answer that is given in the problem's symbols.
struct TypedFormula {
    std::string typed; ///< As the student wrote it, with any common factor.
    std::string plain; ///< As an Expression takes it.
};

/// One line of an answer sheet, in the shape of its quantity.
struct Answer {
    Id id;
    Matrix value;                   ///< Not-a-number where an entry is left blank.
    Matrix last_digit;              ///< One unit of each entry's last typed digit; 0 for an exact one, such as 25/48.
    std::optional<Cell> entry = {}; ///< The one entry that it is about, as in `K(5,2) = 3`; the others are then blank.
    std::map<Cell, TypedFormula> formulas = {}; ///< Behind the entries in symbols, and the zeros among those.

    Target target() const { return {id, entry}; }                           ///< What it answers.
    bool gives(Index i, Index j) const { return !std::isnan(value(i, j)); } ///< Whether this entry is filled in.
    Index given_count() const { return (!value.array().isNaN()).count(); }  ///< How many are.
    bool is_blank() const { return given_count() == 0; }                    ///< Whether none is.
    /// How many are filled in with something other than 0: how much a match with it proves.
    Index evidence() const { return (value.array().abs() > 0).count(); }
    /// The typed entries, and those of `rest` in the blanks.
    Matrix filled_from(const Matrix& rest) const { return value.array().isNaN().select(rest, value); }
};

/// How close is close enough.
struct Tolerance {
    double scale = 1;           ///< Multiplies the usual allowance.
    double floor = 0;           ///< A difference that is only round-off.
    Matrix length_powers = {};  ///< Where the entries differ in unit: see length_powers().
    double arm = 1;             ///< The length that turns a force into a moment, and a rotation into a displacement.
    double least_size = 0;      ///< For a result that all but vanishes: the size of the terms that cancel in it.
    bool is_difference = false; ///< Whether it is one number, of which rounding may leave nothing.

    /// For each entry, the size that its error is judged beside. As a rule it is that of the largest entry. Where
    /// units are mixed, it is that of the largest of its own unit; and in such a stiffness matrix, √(Kᵢᵢ Kⱼⱼ).
    Matrix sizes_in(const Matrix& value) const;
    /// The tolerance of so many times the quantity.
    Tolerance times(double factor) const;
};

/// What can still be said of a wrong answer that nothing explains.
enum class Likeness {
    none,
    close,       ///< No entry is off by more than 3% of the largest.
    proportional ///< Every entry is off by the same factor.
};

/// How far each entry may lie from `expected`: the largest of 1% of its value, 0.1% of its size, and one unit of
/// its last typed digit up to 1% of its size. See Tolerance::sizes_in().
Matrix allowance(const Answer& answer, const Matrix& expected, const Tolerance& tolerance);

/// The worst difference as a share of its allowance, so that up to 1 is agreement. Infinite for another shape, and
/// for a value that is not finite.
double misfit(const Answer& answer, const Matrix& expected, const Tolerance& tolerance);

/// Whether every entry that is given lies within its allowance.
inline bool agrees(const Answer& answer, const Matrix& expected, const Tolerance& tolerance) {
    return misfit(answer, expected, tolerance) <= 1;
}

/// Whether a match is more than chance. Among many candidates a lone number soon finds its like within 1%, so it
/// must agree to 0.1%, or to its last typed digit. Several numbers need only agree.
bool matches_beyond_chance(const Answer& answer, const Matrix& expected, const Tolerance& tolerance);

/// The entries that do not, row by row.
std::vector<Cell> differing_entries(const Answer& answer, const Matrix& expected, const Tolerance& tolerance);

/// Whether this step's matrix is symmetric in every problem.
bool is_symmetric(Step step);

} // namespace longhand
