/// \file
/// Names for the rows and columns of a quantity.
#pragma once

#include "longhand/physics/physics.hpp"

namespace longhand {

/// What the rows and the columns stand for in this problem. It differs from info() for a transposed J
/// and for `p1.u` of a scalar field, which is a number; so is whatever has one component on a line.
std::array<Axis, 2> axes_of(Step step, const Problem& problem);

/// The first `size` labels along an axis; those of an element or a probe need its number, the `owner`.
std::vector<Label> labels_along(Axis axis, int size, const Problem& problem, int owner = -1);

/// The labels along an axis that does not depend on the mesh; none for the others.
std::vector<Label> component_labels(Axis axis, const Physics& physics);
/// The label of one degree of freedom.
Label dof_label(const Problem& problem, int dof);

/// The same where the node may have the axes of an inclined roller: "ut4" and "un4".
Label rotated_dof_label(const Problem& problem, int dof);

/// What each node of a line element has in the element's own axes: u' along it, v' across it, and θ.
std::vector<Unknown> member_unknowns(const Physics& physics);

/// The unit of a quantity; none where its entries differ in unit. `component` picks one unknown of a node.
Unit unit_of(Step step, const Physics& physics, std::optional<int> component = {});

} // namespace longhand
