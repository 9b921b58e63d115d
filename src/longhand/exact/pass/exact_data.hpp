/// \file
/// A problem's data as they were typed, in exact numbers.
#pragma once

#include "longhand/algebra/reader.hpp"
#include "longhand/exact/pass/exact_master.hpp"
#include "longhand/exact/pass/exact_tap.hpp"
#include "longhand/method/setup.hpp"
#include "longhand/physics/physics.hpp"

namespace longhand {

/// The reason for a gap where a load or a probe meets a node or a side only by chance.
inline constexpr const char* gap_of_coincidence =
    "a load or a probe falls on a node or a side only at these values of the symbols, so one formula would not serve "
    "for others";

/// The twin of Setup. What is no number, such as which rule is used or in which element a probe lies, is taken from the
/// decimal solve.
class ExactData {
public:
    /// Reads the symbols and the nodes.
    ExactData(const SolvedProblem& decimal, ExactRecorder& listener);

    const SolvedProblem& solved;
    const Problem& problem;
    const Physics& physics;
    const Setup setup; ///< Which loads act on which element.
    const ExactReader read;
    const Exact xi;  ///< The variable ξ.
    const Exact eta; ///< The variable η.
    const ExactTap global;
    const ExactMatrix nodes; ///< (x, y) of each.

    /// The line for the steps of an element, a node or a probe.
    ExactTap line_of(int owner) const { return {global.recorder, owner}; }
    /// Where a node is.
    ExactPlace place_of(int node) const { return {nodes(node, 0), nodes(node, 1), 0}; }
    /// Where a typed point is.
    ExactPlace place_of(const TypedPoint& point) const { return {read(point[0]), read(point[1]), 0}; }
    /// The coordinates of an element's nodes.
    ExactMatrix xy(int element) const { return nodes.part(problem.mesh.nodes_of(element), std::array{0, 1}); }
    /// The values of a field at a place, as a column.
    ExactMatrix at(const Field& field, const ExactPlace& place) const;
    /// ΔT of an element at a place.
    Exact temperature_change(int element, const ExactPlace& place) const;
    /// The sum of an element's body loads at a place, where its shape functions are N.
    ExactMatrix body_load(int element, const ExactMatrix& N, const ExactPlace& place) const;
    /// The nodal values of those that are interpolated, a row for each node.
    ExactMatrix nodal_body_loads(int element) const;
};

} // namespace longhand
