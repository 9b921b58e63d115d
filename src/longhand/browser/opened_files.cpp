#include "longhand/browser/opened_files.hpp"

#include "longhand/document/prose.hpp"
#include "longhand/input/gmsh/gmsh.hpp"
#include "longhand/input/toml/decode.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace longhand {
namespace {

/// JSON's strings are TOML's too.
std::string in_quotes(const std::string& text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string problem_on_mesh(const std::string& name, const std::string& bytes) {
    std::vector<Diagnostic> repeated_by_the_solve;
    std::vector<std::string> groups;
    for (const auto& group : read_gmsh(bytes, name, Numbering::corners_first, repeated_by_the_solve).groups) {
        groups.push_back(in_quotes(group.first));
    }
    return fmt::format(R"toml(title = {0}
analysis = "plane-stress"
thickness = 1

[material]
E = 210e3
nu = 0.3

[mesh]
file = {0}

# The mesh has {1}.
# Add its supports and loads. Until then, the work ends after K.
# [[fixed]]
# {2}
# ux = 0
# uy = 0
)toml",
                       in_quotes(name), groups.empty() ? "no groups" : "the " + named("group", groups),
                       groups.empty() ? "on = \"x = 0\"" : "group = " + groups.front());
}

/// A problem with a slip in it must still reach the editor, so this does not parse.
bool looks_like_problem(const std::string& text) {
    return std::ranges::any_of(split(text, '\n'), [](const std::string& line) {
        const std::string words = folded(trimmed(line));
        return std::ranges::any_of(std::array{"analysis", "title", "[mesh]", "mesh=", "[material]"},
                                   [&](const char* opening) { return words.starts_with(opening); });
    });
}

} // namespace

nlohmann::json opened_file(const std::string& name, const std::string& bytes) {
    if (folded(name).ends_with(".msh") || bytes.starts_with("$MeshFormat")) {
        return {{"kind", "mesh"}, {"text", problem_on_mesh(name, bytes)}};
    }
    const std::string text = bytes.size() > limits::text_file_bytes ? "" : decode_text(bytes);
    if (text.find('=') == std::string::npos || text.find('\0') != std::string::npos) {
        throw InputError(
            Origin::named(name), "this is neither a problem, an answer sheet nor a mesh",
            fill_in("open a .toml file of up to # MiB, or a .msh file from Gmsh", limits::text_file_bytes >> 20));
    }
    return {{"kind", looks_like_problem(text) ? "problem" : "sheet"}, {"text", text}};
}

} // namespace longhand
