/// \file
/// The figures of a problem of line elements.
#pragma once

#include "longhand/graphics/drawing.hpp"
#include "longhand/solver/profiles.hpp"

namespace longhand {

/// The structure with its numbers, supports, hinges, springs, loads and probes. `marked` is an element to pick out.
Drawing draw_structure(const Problem& problem, std::optional<int> marked = {});

/// Sentences that say what its symbols mean, for those that it has. Each begins with a space.
std::string structure_legend(const Problem& problem);

/// The factor by which displacements are drawn: a round number that makes the largest a tenth of the structure; 0 if
/// nothing moves.
double deflection_scale(const Problem& problem, const std::vector<Profile>& profiles);

/// The structure displaced by `scale` times its motion, in blue, over its shape at rest in grey.
Drawing draw_deflected(const Problem& problem, const std::vector<Profile>& profiles, double scale);

/// The structure with its supports, under a dashed purple copy that has made this motion.
Drawing draw_mechanism(const Problem& problem, const Vector& motion);

/// The members of a framework, blue in tension and red in compression, each with its axial force if there is room.
Drawing draw_axial_forces(const Problem& problem, const std::vector<Profile>& profiles);

/// What a diagram shows.
enum class InternalForce { N, V, M };

/// These diagrams, one after another, each with its extreme values and a sketch of its sign convention. On the x
/// axis the signs are those of a member that runs from left to right, and positive values are drawn upwards. In a frame
/// they are each member's own, drawn towards its own y, so that M always lies on the side in compression.
Drawing draw_diagrams(const Problem& problem, const std::vector<Profile>& profiles,
                      const std::vector<InternalForce>& forces);

/// For a mesh on the x axis: Station::u against x, in blue, beside the exact solution, dashed, if one is given.
Drawing draw_line_solution(const Problem& problem, const std::vector<Profile>& profiles);

/// Likewise Station::stress, which jumps at the nodes; where there is a spring, the force; for a beam, EI v″.
Drawing draw_line_stress(const Problem& problem, const std::vector<Profile>& profiles);

/// The shape functions of an L2 or an L3, or for a member that `bends` the four Hermite functions.
Drawing draw_line_shape_functions(const MasterElement& master, bool bends);

/// One member alone, with its global and its own axes, its angle, and its local degrees of freedom.
Drawing draw_member_axes(const Problem& problem, int element);

/// One member as a free body, with its span's loads and these end forces.
Drawing draw_free_member(const Problem& problem, int element, const Profile& profile);

/// One joint as a free body: what its members, its loads, its springs and its support exert on it.
Drawing draw_joint(const SolvedProblem& solved, const std::vector<Profile>& profiles, int node);

} // namespace longhand
