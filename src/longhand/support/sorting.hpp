/// \file
/// Sorting. Sorted vectors serve as sets of nodes, edges and elements.
#pragma once

#include <algorithm>
#include <vector>

namespace longhand {

/// Sorts the items, and keeps one of each.
template <typename Item> void sort_without_repeats(std::vector<Item>& items) {
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

/// Sorts the items by a number that is worked out once for each. Those with equal numbers keep their order.
template <typename Item, typename Key> void sort_by(std::vector<Item>& items, const Key& key_of) {
    std::vector<std::pair<double, std::size_t>> keys;
    for (const Item& item : items) {
        keys.emplace_back(key_of(item), keys.size());
    }
    std::sort(keys.begin(), keys.end());
    std::vector<Item> sorted;
    for (const auto& [key, place] : keys) {
        sorted.push_back(std::move(items[place]));
    }
    items = std::move(sorted);
}

} // namespace longhand
