/// \file
/// What the supports amount to.
#pragma once

#include "longhand/math/matrix.hpp"

#include <map>
#include <optional>

namespace longhand {

/// The degrees of freedom whose values are known. A loop gives each (degree of freedom, value), ascending.
///
/// A node on an inclined roller has axes of its own. Here, and in `free`, K_F and d_F, the place of its ux then stands
/// for its motion along t = (cos, sin), in which it slides, and that of its uy for the one along n = (−sin, cos).
class Constraints {
public:
    /// Prescribes a value, unless there is one already. Returns the one that holds.
    double prescribe(int dof, double value) { return values_.emplace(dof, value).first->second; }

    bool holds(int dof) const { return values_.contains(dof); } ///< Whether its value is prescribed.
    /// That value, if it is.
    std::optional<double> value_of(int dof) const;
    /// d_E in its places in a vector of this size, with zeros between.
    Vector as_vector(int dof_count) const;
    /// The prescribed degrees of freedom, ascending.
    std::vector<int> dofs() const;
    /// For each of so many degrees of freedom, whether it is prescribed.
    std::vector<bool> mask(int dof_count) const;

    bool empty() const { return values_.empty(); }                                  ///< Whether nothing is prescribed.
    std::size_t size() const { return values_.size(); }                             ///< How many values are.
    std::map<int, double>::const_iterator begin() const { return values_.begin(); } ///< The first.
    std::map<int, double>::const_iterator end() const { return values_.end(); }     ///< Past the last.

    /// Gives a node axes of its own, with t at this angle from x, in degrees.
    void incline(int node, double angle) { angles_[node] = angle; }
    /// The nodes that have such axes, each with its angle.
    const std::map<int, double>& inclined() const { return angles_; }

private:
    std::map<int, double> angles_;
    std::map<int, double> values_;
};

} // namespace longhand
