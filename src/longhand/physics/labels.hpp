/// \file
/// Names for the rows and columns of a quantity.
#pragma once

#include "longhand/physics/physics.hpp"

namespace longhand {

/// What the rows and the columns stand for in this problem. It differs from info() for a transposed J
/// and for `p1.u` of a scalar field, which is a number.
std::array<Axis, 2> axes_of(Step step, const Problem& problem);

/// The first `size` labels along an axis; those of an element or a probe need its number, the `owner`.
std::vector<Label> labels_along(Axis axis, int size, const Problem& problem, int owner = -1);

/// The labels along an axis that does not depend on the mesh; none for the others.
std::vector<Label> component_labels(Axis axis, const Physics& physics);
/// The label of one degree of freedom.
Label dof_label(const Problem& problem, int dof);

/// The unit of a quantity; none where its entries differ in unit. `component` picks one unknown of a node.
Unit unit_of(Step step, const Physics& physics, std::optional<int> component = {});

} // namespace longhand
