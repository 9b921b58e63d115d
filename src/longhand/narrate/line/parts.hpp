/// \file
/// The steps of a line element that only other such steps call.
#pragma once

#include "longhand/narrate/line/along.hpp"
#include "longhand/solver/profiles.hpp"

namespace longhand {

/// Each Gauss point of an element's stiffness, from ξ to its term. `rigidities` are the entries of the diagonal matrix
/// between Bᵀ and B, with their names. Returns the sum of the terms, in symbols.
std::string tell_line_gauss_points(const Narrator& n, const LineData& line,
                                   const std::vector<std::pair<std::string, Along>>& rigidities, bool explained);

/// The terms of a conducting rod's matrix, and their sum.
void tell_rod_matrix(const Narrator& n, const LineData& line, bool explained);
/// The terms of its load vector, and their sum.
void tell_rod_loads(const Narrator& n, const LineData& line, bool explained);
/// Its gradient and its flux after the solve, and the heat that flows in at its nodes.
void tell_rod_results(const Narrator& n, const LineData& line, bool explained);

/// An element's value at its second end less that at its first, along its axis, in numbers.
std::string stretch_numbers(const Narrator& n, const LineData& line);
/// The same in symbols, which are this letter with the numbers of the nodes.
std::string stretch_symbols(const Narrator& n, const LineData& line, const char* letter);
/// "tension", "compression" or "no force"; nothing where that would give a blank away.
std::string axial_state(const Narrator& n, int e);
/// Whether an end force acts along an element whose axial force is left blank, and so would give that away.
bool repeats_blank_axial(const Narrator& n, int e, int row);

/// A member's local nodal loads as if it had no hinge, all kinds together.
std::vector<Amount> rigid_load_amounts(const Narrator& n, const LineData& line);
/// From those to its local load vector, which is each of the `ids`.
void tell_condensed_loads(const Narrator& n, const LineData& line, const std::vector<Id>& ids, bool explained);
/// The rotation of a member's own end at each hinge, after the solve.
void tell_own_rotations(const Narrator& n, const LineData& line, bool explained);

/// A load of the problem file that acts at a point within an element.
struct InnerSource {
    Amount x;
    Amount distance;            ///< From the first node.
    std::vector<Amount> values; ///< For each unknown of a node.
};

/// Those of one element, in the order of the file.
std::vector<InnerSource> inner_sources(const Narrator& n, const LineData& line);

/// What acts between a member's nodes, in its own axes.
struct MemberLoads {
    /// Gathers them.
    MemberLoads(const Narrator& n, const LineData& line);

    /// A force and a moment at a distance from the first node.
    struct AtPoint {
        Amount distance;             ///< From the first node.
        std::array<Amount, 2> force; ///< Along x and y.
        std::array<Amount, 2> own;   ///< The same along x′ and y′.
        Amount couple;               ///< The moment.
    };

    std::array<Along, 2> global;    ///< For each unit of length, as far as it was given along x and y.
    std::array<Along, 2> local;     ///< All of it, along x′ and y′.
    std::vector<AtPoint> at_points; ///< By rising distance.
};

/// The component along x′ (0) or y′ (1) of a vector that is given along x and y.
Along resolved_along(const Narrator& n, const LineData& line, const std::array<Along, 2>& global, int axis);

/// ε₀ = α ΔT along a member.
Along thermal_strain_along(const Narrator& n, const LineData& line);

/// The symbols of a member's end forces, in their order: "F_{x'2}".
std::vector<std::string> end_force_symbols(const Narrator& n, int e);

/// The node whose equilibrium is the best check, if the elements at some node are all recorded.
std::optional<int> joint_to_check(const Narrator& n);

/// The profiles for a figure. Those of many elements have few stations.
std::vector<Profile> profiles_to_draw(const SolvedProblem& solved);

} // namespace longhand
