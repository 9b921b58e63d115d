#include "longhand/app/starter.hpp"

#include "longhand/input/toml/values.hpp"
#include "longhand/platform/files.hpp"
#include "longhand/platform/processes.hpp"
#include "longhand/platform/terminal.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

constexpr std::string_view elastic_starter =
    R"toml(# A problem for Longhand. It runs as it stands; change it into yours.
# Units are your own, and must be consistent. Any number may be a formula in quotes: "1/3", "2*L".

title = "A tapered bracket"
analysis = "plane-stress"     # or "plane-strain"; heat flow, "poisson", has a starter of its own
thickness = 5

[parameters]                  # names for formulas; try L = 60
L = 40

[material]
E = 210e3
nu = 0.3
# yield = 250                 # adds a safety factor

[mesh]
# Nodes count from 1. List each element's corners counter-clockwise, then any mid-side nodes.
# 3 nodes make a T3, 4 a Q4, 6 a T6, 8 a Q8 and 9 a Q9.
nodes = [[0, 0], ["L", 10], ["L", 30], [0, 30]]
elements = [[1, 2, 3, 4]]
# Instead, have a block divided:   element = "Q4"
#                                  divisions = [4, 2]
#                                  corners = [[0, 0], [40, 10], [40, 30], [0, 30]]
# or read a mesh made by Gmsh:     file = "bracket.msh"

# Each support and load names its place in one of four ways:
#   nodes = [1, 4]     edges = [[2, 3]]     on = "x = 0"     group = "left"
[[fixed]]
nodes = [1, 4]
ux = 0
uy = 0

[[traction]]                  # per unit area: tx, ty or pressure, which may depend on x and y
edges = [[2, 3]]
ty = -12

# [[force]]                   # at each of its nodes
# nodes = [3]
# fx = 500

# [[body]]                    # per unit volume
# by = -7.7e-5

# [[probe]]                   # the results at any point
# at = [20, 20]

# [notation]                  # your course's conventions
# jacobian = "transposed"
# gauss_order = "counter-clockwise"
# length_unit = "mm"
# force_unit = "N"
)toml";

constexpr std::string_view poisson_starter =
    R"toml(# A problem for Longhand: -div(k grad u) = source. It runs as it stands; change it into yours.
# Units are your own, and must be consistent. Any number may be a formula in quotes: "1/3", "2*L".

title = "A heated plate"
analysis = "poisson"
thickness = 1

[material]
k = 5                         # or a matrix: [[5, 1], [1, 3]]

[mesh]
# Nodes count from 1. List each element's corners counter-clockwise, then any mid-side nodes.
# 3 nodes make a T3, 4 a Q4, 6 a T6, 8 a Q8 and 9 a Q9.
nodes = [[0, 0], [2, 0.5], [2, 1], [0, 1]]
elements = [[1, 2, 4], [2, 3, 4]]

# Each condition names its place in one of four ways:
#   nodes = [1, 4]     edges = [[2, 3]]     on = "x = 0"     group = "left"
[[fixed]]
on = "x = 0"
u = 20

[[flux]]                      # positive flows in; it may depend on x and y
edges = [[3, 4]]
g = -15

[[body]]                      # per unit volume
source = 6

# [[convection]]              # k du/dn = h (ambient - u)
# edges = [[2, 3]]
# h = 10
# ambient = 5

# [[probe]]                   # the results at any point
# at = [1, 0.75]
)toml";

std::string starter_for(const std::string& analysis) {
    const std::vector<std::pair<std::string, std::string>> starters{
        {"plane-stress", std::string(elastic_starter)},
        {"plane-strain", replaced(elastic_starter, R"("plane-stress"     # or "plane-strain")",
                                  R"("plane-strain"     # or "plane-stress")")},
        {"poisson", std::string(poisson_starter)}};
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
