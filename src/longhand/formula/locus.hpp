/// \file
/// The points that meet a condition such as `x = 0` or `x^2 + y^2 = 4 and y > 0`.
#pragma once

#include "longhand/formula/expression.hpp"
#include "longhand/math/matrix.hpp"

namespace longhand {

/// Equations and inequalities in x and y, joined by "and".
class Locus {
public:
    /// One comparison, as it was typed.
    struct Clause {
        std::string left;
        std::string relation; ///< "=", "<", "<=", ">" or ">=".
        std::string right;
    };

    /// Parses the condition. Throws InputError.
    Locus(std::string_view text, const Parameters& parameters, const Origin& origin);

    /// About how far a point is from meeting every clause; `step` is the distance within which it counts as doing so.
    /// Distance, not the size of left − right, decides, so that the scale of an equation does not matter.
    double distance(const Point& at, double step) const;
    /// The condition in plain ASCII.
    const std::string& text() const { return text_; }
    /// Cuts such a text into its comparisons; one without a relation has that member empty.
    static std::vector<Clause> clauses_of(std::string_view text);

private:
    std::string text_;
    std::vector<std::pair<std::string, Expression>> differences_; ///< Each relation, and left − right.
};

} // namespace longhand
