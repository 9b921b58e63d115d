/// \file
/// Two pieces of work at once. The core library starts no thread: a platform may lend it one.
#pragma once

#include <functional>

namespace longhand {

/// A piece of work.
using Job = std::function<void()>;
/// Runs two jobs, perhaps at once, and returns when both are done. An exception from either is passed on;
/// if both throw, the first job's.
using PairRunner = void (*)(const Job& first, const Job& second);

/// From now on, run_both() may use this. Until then it runs one job after the other.
void lend_second_core(PairRunner runner);

/// Whether so many nodes, elements or numbers pay for the start of a thread.
constexpr bool is_worth_sharing(long long items) { return items >= 10'000; }

/// Runs both jobs: at once if that is `worthwhile` and a second core has been lent. No result may depend on which.
void run_both(bool worthwhile, const Job& first, const Job& second);
/// Runs `work` for half 0 and for half 1, likewise.
void for_both_halves(bool worthwhile, const std::function<void(int half)>& work);
/// Runs `work` on the first half of so many items and on the second, each from `first` up to `last`: at once, if they
/// are many.
void in_two_halves(int items, const std::function<void(int half, int first, int last)>& work);

} // namespace longhand
