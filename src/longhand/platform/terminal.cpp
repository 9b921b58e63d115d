#include "longhand/platform/terminal.hpp"

#include "longhand/platform/machine.hpp"

#include <condition_variable>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fmt/format.h>
#include <mutex>
#include <thread>
#include <unistd.h>

namespace longhand {
namespace {

void print_error(std::string_view text) { static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr)); }

/// Clears what a progress line may have left.
std::string_view wipe() { return isatty(STDERR_FILENO) != 0 ? "\r\033[K" : ""; }

int report_failure(const Diagnostic& diagnostic, ExitStatus status) {
    print_error(describe(diagnostic, "error") + "\n");
    return status;
}

} // namespace

int guarded(const std::function<int()>& command) {
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN)); // A limit on file size is then an error like a full disk.
    equip_core();
    try {
        const int status = command();
        if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
            return report_failure({{}, "cannot write to standard output", "make room on the disk"},
                                  exit_machine_failed);
        }
        return status;
    } catch (const MachineError& error) {
        return report_failure(error.diagnostic(), exit_machine_failed);
    } catch (const Error& error) {
        return report_failure(error.diagnostic(), exit_bad_input);
    } catch (const std::filesystem::filesystem_error& error) {
        return report_failure(
            {Origin::named(error.path1().string()), error.code().message(), "check the path and its permissions"},
            exit_machine_failed);
    } catch (const std::exception& error) {
        return report_failure(diagnostic_of(error), exit_machine_failed);
    }
}

void print(std::string_view text) { static_cast<void>(std::fwrite(text.data(), 1, text.size(), stdout)); }

std::string in_columns(const std::vector<std::vector<std::string>>& rows) {
    std::vector<std::size_t> widths;
    for (const std::vector<std::string>& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t j = 0; j < row.size(); ++j) {
            widths[j] = std::max(widths[j], row[j].size());
        }
    }
    std::string text;
    for (const std::vector<std::string>& row : rows) {
        for (std::size_t j = 0; j < row.size(); ++j) {
            text += std::string(2 + widths[j] - row[j].size(), ' ') + row[j];
        }
        text += '\n';
    }
    return text;
}

void warn(const std::vector<Diagnostic>& warnings) {
    for (const Diagnostic& warning : warnings) {
        print_error(fmt::format("{}{}\n", wipe(), describe(warning, "warning")));
    }
}

bool wants_colour() { return isatty(STDOUT_FILENO) != 0 && std::getenv("NO_COLOR") == nullptr; }

/// A thread of its own keeps the clock running while the work is inside one long call.
struct ProgressLine::State {
    std::mutex mutex;
    std::condition_variable finishing;
    bool finished = false;
    std::string stage = "reading";
    std::thread painter;

    void paint() {
        using namespace std::chrono;
        const auto start = steady_clock::now();
        std::unique_lock lock(mutex);
        for (auto pause = 500ms; !finishing.wait_for(lock, pause, [&] { return finished; }); pause = 200ms) {
            print_error(
                fmt::format("{}{} ... {:.0f} s", wipe(), stage, duration<double>(steady_clock::now() - start).count()));
        }
        print_error(wipe());
    }
};

ProgressLine::ProgressLine() : state_(std::make_unique<State>()) {
    if (isatty(STDERR_FILENO) != 0) {
        try {
            state_->painter = std::thread(&State::paint, state_.get());
        } catch (const std::system_error&) { // With no thread to spare, the work goes on unseen.
        }
    }
}

ProgressLine::~ProgressLine() {
    if (state_->painter.joinable()) {
        {
            const std::lock_guard lock(state_->mutex);
            state_->finished = true;
        }
        state_->finishing.notify_one();
        state_->painter.join();
    }
}

Progress ProgressLine::reporter() {
    return [state = state_.get()](std::string_view stage) {
        const std::lock_guard lock(state->mutex);
        state->stage = stage;
    };
}

} // namespace longhand
