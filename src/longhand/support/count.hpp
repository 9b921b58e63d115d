/// \file
/// Sizes as `int`, the type of every node, element and degree-of-freedom index.
#pragma once

namespace longhand {

/// The number of items in a container or an Eigen vector.
template <typename Container> constexpr int count(const Container& items) { return static_cast<int>(items.size()); }

} // namespace longhand
