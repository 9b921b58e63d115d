#include "longhand/element/line_map.hpp"

#include <cmath>

namespace longhand {

LineMap::LineMap(const MasterElement& element, const Coordinates& xy) : master(element), start(xy.row(0)) {
    const Point chord = Point(xy.row(master.sides[1][0])) - start;
    length = std::hypot(chord.x(), chord.y());
    direction = length > 0 ? Point(chord / length) : Point::UnitX();
    nodes.resize(xy.rows());
    for (Index i = 0; i < xy.rows(); ++i) {
        nodes[i] = i == master.sides[1][0] ? length : direction.dot(Point(xy.row(i)) - start);
    }
}

double LineMap::xi_at(double distance) const {
    // s = s(0) + (L/2) ξ + a ξ². This form of the root holds for a = 0 too.
    const double a = length / 2 - s(0);
    const double rest = distance - s(0);
    return length > 0 ? 2 * rest / (length / 2 + std::sqrt(std::max(0.0, length * length / 4 + 4 * a * rest))) : 0;
}

} // namespace longhand
