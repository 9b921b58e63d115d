#include "longhand/app/starter.hpp"
#include "longhand/app/starters/starters.hpp"

#include "longhand/input/toml/values.hpp"
#include "longhand/platform/files.hpp"
#include "longhand/platform/processes.hpp"
#include "longhand/platform/terminal.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

std::string starter_for(const std::string& analysis) {
    Starters starters = line_starters();
    std::ranges::copy(plane_starters(), std::back_inserter(starters));
    return read_choice(Entry{Entry::Type::text, "analysis", {}, Origin::named("--analysis"), analysis, 0, {}},
                       starters);
}

} // namespace

int run_new(const NewRequest& request) {
    std::filesystem::path path = request.name;
    if (trimmed(path.filename().string()).empty()) {
        throw InputError(Origin::named("longhand new"), "the problem needs a name",
                         "give one, as in `longhand new homework3`");
    }
    path += folded(path.extension().string()) == ".toml" ? "" : ".toml";
    if (std::error_code ignored; std::filesystem::exists(std::filesystem::symlink_status(path, ignored))) {
        throw InputError(Origin::named(path.string()), "this file exists already, and is left as it is",
                         "choose another name");
    }
    write_file(path, starter_for(request.analysis));
    const bool plain = std::ranges::all_of(
        path.string(), [](char c) { return is_name_character(c) || c == '.' || c == '/' || c == '-'; });
    print("Wrote " + path.string() + ". Edit it, then run:\n  longhand solve " +
          (plain ? path.string() : shell_word(path.string())) + "\n");
    return exit_done;
}

} // namespace longhand
