/// \file
/// What the command lines of `longhand` and of the chapters share.
#pragma once

#include "longhand/app/output_options.hpp"
#include "longhand/support/error.hpp"

#include <CLI/CLI.hpp>

namespace longhand {

/// Adds `-o`, `--format`, `--no-plots`, `--digits` and `--body-only`; and `--trace`, where elements are worked.
inline void add_output_arguments(CLI::App& command, OutputOptions& options, bool with_trace = true) {
    command.add_option("-o,--output", options.folder, "The folder to write into")->type_name("DIR");
    command
        .add_option("--format", options.formats,
                    "A comma list of md, tex, json, pdf, html and vtu (default md,tex,json)")
        ->type_name("LIST")
        ->delimiter(',')
        ->allow_extra_args(false);
    command.add_flag("--no-plots", options.no_plots, "Leave the figures out");
    command.add_option("--digits", options.digits, "Significant digits, 1 to 15 (default 4)")
        ->check(CLI::Range(1, 15).description(""))
        ->type_name("N");
    command.add_flag("--body-only", options.body_only, "Write the LaTeX without a preamble, for \\input");
    if (with_trace) {
        command.add_option("--trace", options.traced, "The elements to work in full, as in 1,7")
            ->type_name("LIST")
            ->delimiter(',')
            ->allow_extra_args(false);
    }
}

/// Parses the command line. Returns false if it asked only for the help or the version, which is then printed.
/// Throws InputError.
inline bool parse_arguments(CLI::App& app, int argc, char** argv) {
    try {
        app.parse(argc, argv);
        return true;
    } catch (const CLI::Success& request) {
        app.exit(request);
        return false;
    } catch (const CLI::ParseError& error) {
        const std::string command =
            app.get_name() + (app.get_subcommands().empty() ? "" : " " + app.get_subcommands()[0]->get_name());
        throw InputError(Origin::named(command), error.what(),
                         "`" + command + " --help` lists the arguments, with examples");
    }
}

} // namespace longhand
