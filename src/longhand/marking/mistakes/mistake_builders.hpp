/// \file
/// The pieces that the catalogue builds its mistakes from.
#pragma once

#include "longhand/marking/mistakes/replay.hpp"

namespace longhand::builders {

/// Where in the body a step is worked out.
struct Spot {
    int element;
    Point x;

    /// The value of a formula there.
    double operator()(const Expression& formula) const { return formula(x.x(), x.y()); }
};

/// Its Gauss point or its probe; or else the middle of its side, or of its element. A global step's is element 1's.
Spot spot_of(const Passing& s);
/// A load or displacement vector with one column for each node.
Eigen::Map<Matrix> by_node(Passing& s);
/// The thickness t at a step's spot.
double thickness_at(const Passing& s);

/// Multiplies a step by a number.
Rewrite times(double factor);
/// Divides a step by t.
void without_thickness(Passing& s);
/// Multiplies it by t.
void with_thickness(Passing& s);
/// Adds so many times the springs to the ground to K.
void add_ground_springs(Passing& s, double multiple);
/// Gives an element's step, which precedes assembly, the value that it has with these alterations alone.
void redo_with(Passing& s, const std::vector<const Alteration*>& alterations);
/// Deals a side's resultant out again: this share to each end, and that to a mid-side node.
Rewrite edge_shares(double end, double middle);
/// Puts a side's resultant on its first end (0) or its last (1).
Alteration edge_load_on_end(int end);
/// Takes a side's longer or shorter projection on the axes for its length.
Alteration projected_edge(bool is_longer);
/// Moves each master coordinate of a quadrilateral's Gauss points.
Alteration moving_square_points(double (*to)(double));
/// The same; or in the stiffness alone, as when the body load is taken from a table.
std::vector<Alteration> misplaced_square_points(double (*to)(double));
/// Puts the body load's resultant, over `divisor`(area, thickness), on every node.
Alteration body_resultant_over(double (*divisor)(double, double));
/// Triangle weights that sum to 1 in the stiffness, and to `in_loads` in the body load.
Alteration triangle_weights(double in_loads);
/// Every Gauss point gets the first one's value of this step.
Alteration reusing_first_point(Step step);
/// Assembles K, and the loads too if so asked, by overwriting, or else at sorted degrees of freedom.
Alteration misassembled(bool overwrite, bool loads_too);
/// Adds so many times the applied load to the reactions: at the supports, or in every row.
std::vector<Alteration> reactions_plus_loads(double multiple);
/// Makes every hinge rigid.
Alteration without_hinges();
/// The rows of a member's step that belong to the rotations at its hinges.
std::vector<Index> released_places(const Passing& s);
/// An element's degrees of freedom in ascending order, in place of its own.
std::vector<int> ascending(const ElementDofs& dofs);
/// The point loads that act at nodes, without those within elements.
Vector loads_at_nodes(const Problem& problem);
/// f_F, once f has passed.
Vector free_loads(const Passing& s);
/// The opposite of a load.
Expression negated(const Expression& value, const Problem& problem);
/// The same mesh, with each element's local nodes taken in the order that `order` gives for it.
void relist_nodes(Problem& problem, Numbering numbering, const std::function<std::vector<int>(int)>& order);
/// Walking the other way round from node 1 reverses the sides, swaps ξ and η, and turns the normals inwards.
void list_clockwise(Problem& p);
/// Lists an element's nodes from the corner that comes `turns` after its first.
void list_from_corner(Problem& p, int element, int turns);

} // namespace longhand::builders
