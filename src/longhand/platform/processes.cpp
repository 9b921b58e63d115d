#include "longhand/platform/processes.hpp"

#include "longhand/support/text.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <unistd.h>

namespace longhand {

std::string shell_word(std::string_view text) { return "'" + replaced(text, "'", "'\\''") + "'"; }

bool is_installed(std::string_view program) {
    const char* path = std::getenv("PATH");
    return path != nullptr && std::ranges::any_of(split(path, ':'), [&](const std::string& folder) {
               return access((std::filesystem::path(folder) / program).c_str(), X_OK) == 0;
           });
}

Finished run_program(const std::vector<std::string>& words, const std::filesystem::path& folder) {
    std::string command = "cd " + shell_word(std::filesystem::absolute(folder).string()) + " &&";
    for (const std::string& word : words) {
        command += " " + shell_word(word);
    }
    std::FILE* pipe = popen((command + " </dev/null 2>&1").c_str(), "r");
    if (pipe == nullptr) {
        return {false, "it could not be started"};
    }
    Finished finished;
    std::array<char, 4096> buffer{};
    while (const std::size_t got = std::fread(buffer.data(), 1, buffer.size(), pipe)) {
        finished.output.append(buffer.data(), got);
    }
    finished.succeeded = pclose(pipe) == 0;
    return finished;
}

} // namespace longhand
