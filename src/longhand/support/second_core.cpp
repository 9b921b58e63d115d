#include "longhand/support/second_core.hpp"

namespace longhand {
namespace {

PairRunner lent_runner = nullptr;

} // namespace

void lend_second_core(PairRunner runner) { lent_runner = runner; }

void run_both(bool worthwhile, const Job& first, const Job& second) {
    if (worthwhile && lent_runner != nullptr) {
        lent_runner(first, second);
    } else {
        first();
        second();
    }
}

void for_both_halves(bool worthwhile, const std::function<void(int)>& work) {
    run_both(
        worthwhile, [&] { work(0); }, [&] { work(1); });
}

void in_two_halves(int items, const std::function<void(int, int, int)>& work) {
    run_both(
        is_worth_sharing(items), [&] { work(0, 0, items / 2); }, [&] { work(1, items / 2, items); });
}

} // namespace longhand
