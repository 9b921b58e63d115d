/// \file
/// An engineer's symbols. A `way` is a unit vector; that of a support leads from its node to the ground.
#pragma once

#include "longhand/graphics/drawing.hpp"

#include <algorithm>

namespace longhand {

/// Lets a symbol through only if the last ones are far enough away, so that a fine mesh does not drown in them.
class Spacer {
public:
    /// Keeps symbols so far apart.
    explicit Spacer(double gap) : gap_(gap) {}
    /// Whether there is room at this point, which is then taken.
    bool admits(const Point& at) {
        const auto is_near = [&](const Point& other) { return (other - at).norm() < gap_; };
        if (std::any_of(taken_.rbegin(), taken_.rend(), is_near)) {
            return false;
        }
        taken_.push_back(at);
        return true;
    }

private:
    double gap_;
    std::vector<Point> taken_;
};

/// The vector turned a quarter of a turn counter-clockwise.
inline Point left_of(const Point& way) { return {-way.y(), way.x()}; }

/// Of the two directions across this one, that which points upwards, or else to the left.
inline Point upper_side(const Point& way) {
    return way.x() > 0 || (way.x() == 0 && way.y() > 0) ? left_of(way) : left_of(-way);
}

/// The angle from x to a vector, in degrees.
double degrees_of(const Point& way);

/// Part of a circle, between two angles in degrees.
Outline arc(const Point& centre, double radius, double from, double to);

/// A spring between two points.
Outline zigzag(const Point& from, const Point& to, double half_width = 4);

/// A wall or a floor through a point, hatched on its far side.
void add_ground(Drawing& drawing, const Point& at, const Point& way, double half_length, Colour hue);
/// A triangle on the ground.
void add_pin(Drawing& drawing, const Point& at, const Point& way, Colour hue);
/// A triangle on wheels, on its track.
void add_roller(Drawing& drawing, const Point& at, const Point& way, Colour hue);
/// A plate on wheels against a wall: it slides, but cannot turn.
void add_guide(Drawing& drawing, const Point& at, const Point& way, Colour hue);
/// A spring from a point to the ground. Returns a point beside which its label may stand.
Point add_ground_spring(Drawing& drawing, const Point& at, const Point& way, Colour hue, double length = 28);
/// A spiral spring round a point, with its tail on the ground. Returns likewise.
Point add_spiral_spring(Drawing& drawing, const Point& at, const Point& way, Colour hue);

/// A curved arrow round a point, whose middle lies in the direction `way`; it spans `sweep` degrees, counter-clockwise
/// if that is positive.
void add_curved_arrow(Drawing& drawing, const Point& centre, double radius, const Point& way, double sweep,
                      const Pen& pen);
/// The wavy line of convection, leaving a surface.
void add_wave(Drawing& drawing, const Point& at, const Point& way);
/// A number in a blue ring, as an element has.
void add_ringed_number(Drawing& drawing, const Point& at, int number, double size);
/// Two named arrows at right angles, of which the first points this way. An empty name leaves its arrow out.
void add_axis_arrows(Drawing& drawing, const Point& origin, const Point& way, double length, const std::string& x_name,
                     const std::string& y_name, Colour hue = colour::grey);

} // namespace longhand
