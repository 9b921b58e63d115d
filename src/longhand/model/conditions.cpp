#include "longhand/model/conditions.hpp"

#include <algorithm>

namespace longhand {

Components Field::unchecked(const Point& xy) const {
    Components values(count(components));
    for (int c = 0; c < count(components); ++c) {
        values[c] = components[c].unchecked(xy.x(), xy.y());
    }
    return values;
}

bool Field::varies() const { return !std::ranges::all_of(components, &Expression::is_constant); }

bool BodyLoad::acts_on(int element) const { return elements.empty() || std::ranges::binary_search(elements, element); }

bool DistributedLoad::varies() const {
    return !std::ranges::all_of(std::array{&axial, &transverse, &qx, &qy, &q}, &Expression::is_constant);
}

} // namespace longhand
