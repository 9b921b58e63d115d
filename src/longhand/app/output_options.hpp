/// \file
/// The options that every command with a report shares.
#pragma once

#include <string>
#include <vector>

namespace longhand {

/// `-o`, `--format`, `--no-plots`, `--digits`, `--trace` and `--body-only`, as they were typed.
struct OutputOptions {
    std::string folder;
    std::vector<std::string> formats{"md", "tex", "json"};
    bool no_plots = false;
    int digits = 4;
    std::vector<int> traced; ///< Element numbers, from 1.
    bool body_only = false;

    /// Whether a format was asked for.
    bool wants(std::string_view format) const;
    /// Whether any of md, tex, pdf and html was.
    bool wants_document() const { return wants("md") || wants("tex") || wants("pdf") || wants("html"); }
    /// Refuses an unknown format with InputError, and a missing pdflatex with MachineError.
    void validate() const;
};

} // namespace longhand
