#include "longhand/platform/machine.hpp"
#include "longhand/platform/posix/exact_process.hpp"

#include "longhand/platform/cholmod.hpp"
#include "longhand/support/second_core.hpp"

#include <future>

namespace longhand {
namespace {

void run_on_two_threads(const Job& first, const Job& second) {
    std::future<void> other;
    try {
        other = std::async(std::launch::async, first);
    } catch (const std::system_error&) { // The machine has no thread to spare.
        first();
    }
    const auto finish_first = [&] { other.valid() ? other.get() : void(); };
    try {
        second();
    } catch (...) {
        finish_first();
        throw;
    }
    finish_first();
}

} // namespace

void equip_core() {
    lend_second_core(run_on_two_threads);
    offer_factoriser(find_cholmod);
    offer_exact_process();
}

} // namespace longhand
