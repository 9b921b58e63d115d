#include "longhand/platform/interrupts.hpp"

#include <array>
#include <atomic>
#include <csignal>

namespace longhand {
namespace {

constexpr std::array ending_signals{SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE};

std::array<struct sigaction, ending_signals.size()> earlier_actions;
std::atomic<int> noted_signal = 0;
int shield_count = 0;

void note_signal(int signal) {
    int none = 0;
    noted_signal.compare_exchange_strong(none, signal);
}

} // namespace

InterruptShield::InterruptShield() {
    if (shield_count++ > 0) {
        return;
    }
    struct sigaction noting {};
    noting.sa_handler = note_signal;
    noting.sa_flags = SA_RESTART;
    for (std::size_t i = 0; i < ending_signals.size(); ++i) {
        sigaction(ending_signals[i], nullptr, &earlier_actions[i]);
        if (earlier_actions[i].sa_handler != SIG_IGN) { // As under nohup.
            sigaction(ending_signals[i], &noting, nullptr);
        }
    }
}

InterruptShield::~InterruptShield() {
    if (--shield_count > 0) {
        return;
    }
    for (std::size_t i = 0; i < ending_signals.size(); ++i) {
        sigaction(ending_signals[i], &earlier_actions[i], nullptr);
    }
    if (const int signal = noted_signal.exchange(0); signal != 0) {
        static_cast<void>(std::raise(signal));
    }
}

bool is_interrupted() { return noted_signal != 0; }

} // namespace longhand
