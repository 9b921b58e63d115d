/// \file
/// Names for the rows and columns of a quantity.
#pragma once

#include "longhand/model/problem.hpp"
#include "longhand/trace/ids.hpp"

namespace longhand {

/// One name, for a terminal and for a formula.
struct Label {
    std::string plain; ///< "ux3".
    std::string tex;   ///< "u_{x3}".
};

/// What the rows and the columns stand for in this problem. It differs from info() for a transposed J
/// and for Poisson's `p1.u`, which is a number.
std::array<Axis, 2> axes_of(Step step, const Problem& problem);

/// The first `size` labels along an axis; `element` is needed for the local ones.
std::vector<Label> labels_along(Axis axis, int size, const Problem& problem, int element = -1);

/// The label of one degree of freedom.
Label dof_label(const Problem& problem, int dof);

} // namespace longhand
