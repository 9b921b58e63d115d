/// \file
/// Values drawn across the members that carry them.
#pragma once

#include "longhand/graphics/drawing.hpp"

namespace longhand {

/// One value of a diagram.
struct Ordinate {
    Point foot;   ///< On the member.
    Point normal; ///< The side on which positive values are drawn.
    double value;
    Point lean = Point::Zero(); ///< The way along the member in which its label should lean.
};

/// The ordinates of one member, from one end to the other. Two with one foot make a jump.
using Ribbon = std::vector<Ordinate>;

/// One diagram of a whole structure.
class Diagram {
public:
    /// The greatest magnitude takes `depth` points; or with `shares_depth`, the whole range of values does.
    Diagram(std::vector<Ribbon> ribbons, double depth, bool shares_depth);

    bool is_zero() const { return size_ == 0; } ///< Whether every value is.

    /// Adds the outline, filled in blue where it is positive and in red where it is negative.
    void add_areas(Drawing& drawing) const;

    /// Where there is no room for that, shades the members themselves: the darker, the greater the magnitude.
    void add_shades(Drawing& drawing) const;

    /// Labels the greatest and the least value, and the other ends, jumps and peaks that have room; `at_nodes`, the
    /// value at every node too.
    void add_values(Drawing& drawing, bool at_nodes) const;

private:
    Point tip(const Ordinate& at) const;
    void add_fill(Drawing& drawing, const Ribbon& ribbon) const;
    std::vector<Ordinate> marks(bool at_nodes) const;
    bool add_label(Drawing& drawing, const Ordinate& at, bool is_needed) const;

    std::vector<Ribbon> ribbons_; ///< Members that carry on in one line are joined.
    double size_ = 0;             ///< The greatest magnitude.
    double depth_ = 0;            ///< The points that it takes.
};

} // namespace longhand
