/// \file
/// What every command does alike: messages, progress and the exit status.
#pragma once

#include "longhand/support/error.hpp"
#include "longhand/support/progress.hpp"

#include <chrono>
#include <vector>

namespace longhand {

/// The exit statuses.
enum ExitStatus : int { exit_done = 0, exit_not_right = 1, exit_bad_input = 2, exit_machine_failed = 3 };

/// Runs a command on this machine, and turns whatever it throws into a message and an exit status.
int guarded(const std::function<int()>& command);

/// Writes to standard output.
void print(std::string_view text);
/// Rows of cells as lines, each column indented and flush right.
std::string in_columns(const std::vector<std::vector<std::string>>& rows);
/// Writes warnings to standard error.
void warn(const std::vector<Diagnostic>& warnings);
/// Whether standard output is a terminal that wants colour.
bool wants_colour();

/// Shows the current stage on one line of a terminal, once the work has lasted half a second. In a pipe, nothing.
class ProgressLine {
public:
    ProgressLine();
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    /// Wipes the line.
    ~ProgressLine();

    /// To be handed to the work; it must not outlive this object. Any thread may call it.
    Progress reporter();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace longhand
