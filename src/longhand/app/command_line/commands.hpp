/// \file
/// Each group of commands declares its own arguments.
#pragma once

#include "longhand/app/command_line/arguments.hpp"
#include "longhand/app/problem_source.hpp"

namespace longhand {

/// The chosen command, ready to run; it returns the exit status.
using Action = std::function<int()>;

/// Adds a command that takes a `Request`, and returns the command and the request for its arguments to be declared.
template <typename Request>
std::pair<CLI::App*, Request*> add_command(CLI::App& app, Action& action, const std::string& name,
                                           const std::string& summary, int (*run)(const Request&)) {
    const auto request = std::make_shared<Request>();
    CLI::App* command = app.add_subcommand(name, summary);
    command->callback([&action, request, run] { action = [request, run] { return run(*request); }; });
    return {command, request.get()};
}

/// Declares `PROBLEM` and `--set`.
inline void add_problem_arguments(CLI::App& command, ProblemSource& source) {
    command.add_option("PROBLEM", source.path, "The problem file")->required();
    command.add_option("--set", source.settings, "Override a parameter; may be repeated")
        ->type_name("NAME=VALUE")
        ->allow_extra_args(false);
}

/// `solve`, `show`, `new` and `converge`.
void add_solving_commands(CLI::App& app, Action& action);
/// `sheet` and `check`.
void add_student_commands(CLI::App& app, Action& action);
/// `handout` and `mark`.
void add_teaching_commands(CLI::App& app, Action& action);

} // namespace longhand
