/// \file
/// How one element is worked. The rest of the method knows elements only through this.
#pragma once

#include "longhand/method/setup.hpp"

namespace longhand {

inline constexpr int most_points = 25; ///< Gauss points of the richest rule, 5 × 5.

/// Kᵉ and fᵉ, in the element's local order.
struct ElementSystem {
    ElementMatrix K;
    ElementVector f;
};

/// What happens inside an element, once its nodal values are known.
struct ElementResults {
    VectorUpTo<most_points> equivalent_stresses;      ///< At each of its points; empty if they are not known.
    MatrixUpTo<most_nodes, most_components> at_nodes; ///< The stress at each node, if that was asked for.
};

/// The solution at one point.
struct PointResult {
    Components u;      ///< The unknowns.
    Components stress; ///< The stress, or the flux.
};

/// One way to work elements. Each function passes its own steps along `step`.
class ElementRoutine {
public:
    virtual ~ElementRoutine() = default;

    /// The element's matrix and load vector.
    virtual ElementSystem system(const Setup& setup, int element, Tap step) const = 0;
    /// Its stresses, from all the nodal values d.
    virtual ElementResults results(const Setup& setup, int element, const Vector& d, bool at_nodes, Tap step) const = 0;
    /// The solution at a point within it.
    virtual PointResult at(const Setup& setup, const Location& location, const Vector& d, Tap step) const = 0;
    /// ∫ t h u dℓ and ∫ t h u∞ dℓ over its boundary. Convection carries their difference away.
    virtual Point convected(const Setup& setup, int element, const Vector& d) const = 0;
    /// ∫ c u dV over it: what the term c u takes away.
    virtual double absorbed(const Setup& /*setup*/, int /*element*/, const Vector& /*d*/) const { return 0; }

    /// Passes where a probe lies in it, and N there. Returns what the values that come back change in u = N dᵉ.
    virtual Components place_probe(const Setup& setup, const Location& location, const Vector& d, Tap step) const;

    /// Its width, the narrow way; or without an element, that of a typical one. Round-off is judged by it.
    virtual double width(const Mesh& mesh, std::optional<int> element) const = 0;
};

} // namespace longhand
