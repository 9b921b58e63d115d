/// \file
/// Two pieces of work at once, for the few steps in which a large mesh spends its time.
#pragma once

#include <future>

namespace longhand {

/// Runs both, and returns when both are done. The first gets a thread of its own if there are enough `items`
/// to pay for one, and the machine can give one. An exception from either is passed on.
template <typename First, typename Second> void side_by_side(long long items, First first, Second second) {
    const auto policy = items >= 10'000 ? std::launch::async | std::launch::deferred : std::launch::deferred;
    std::future<void> other = std::async(policy, first);
    second();
    other.get();
}

} // namespace longhand
