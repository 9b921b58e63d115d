/// \file
/// Sorted vectors, which serve as sets of nodes, edges and elements.
#pragma once

#include <algorithm>
#include <vector>

namespace longhand {

/// Sorts the items, and keeps one of each.
template <typename Item> void sort_without_repeats(std::vector<Item>& items) {
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

} // namespace longhand
