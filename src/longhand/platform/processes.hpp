/// \file
/// Other programs: gnuplot and pdflatex.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace longhand {

/// One word for the shell, whatever characters it holds.
std::string shell_word(std::string_view text);

/// Whether a program of this name is on the PATH.
bool is_installed(std::string_view program);

/// How a program ended.
struct Finished {
    bool succeeded = false;
    std::string output; ///< Standard output and standard error together.
};

/// Runs a program in a folder, with no input, and waits for it.
Finished run_program(const std::vector<std::string>& words, const std::filesystem::path& folder);

} // namespace longhand
