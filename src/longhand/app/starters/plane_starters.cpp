#include "longhand/app/starters/starters.hpp"
#include "longhand/support/text.hpp"

namespace longhand {
namespace {

constexpr std::string_view elastic_starter =
    R"toml(
title = "A tapered bracket"
analysis = "plane-stress"     # or "plane-strain"; `longhand new --help` lists the other starters
thickness = 5

[parameters]                  # names for formulas; try L = 60
L = 40

[material]
E = 210e3
nu = 0.3
# yield = 250                 # adds a safety factor
# alpha = 1.2e-5              # for [[temperature]]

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

# [[temperature]]
# change = 50

# [[probe]]                   # the results at any point
# at = [20, 20]

# [notation]                  # your course's conventions
# jacobian = "transposed"
# gauss_order = "counter-clockwise"
# length_unit = "mm"
# force_unit = "N"
)toml";

constexpr std::string_view poisson_starter =
    R"toml(
title = "A heated plate"
analysis = "poisson"
thickness = 1

[material]
k = 5                         # or a matrix: [[5, 1], [1, 3]]
# c = 2                       # adds the term c u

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

constexpr std::string_view ring_starter = R"toml(
title = "A thick cylinder under pressure"
analysis = "axisymmetric"     # x is the radius r, and y is z, along the axis
# sector = 1                  # forces per radian; without it they are for the whole ring

[material]
E = 200e3
nu = 0.3
# alpha = 1.2e-5              # for [[temperature]]

[mesh]
# Mesh the half of the section that has x >= 0. List each element's corners counter-clockwise.
# 3 nodes make a T3, 4 a Q4, 6 a T6, 8 a Q8 and 9 a Q9.
nodes = [[40, 0], [60, 0], [60, 10], [40, 10]]
elements = [[1, 2, 3, 4]]

# Each support and load names its place in one of four ways:
#   nodes = [1, 4]     edges = [[2, 3]]     on = "x = 40"     group = "left"
[[fixed]]                     # ur and uz are other names for ux and uy
nodes = [1, 2, 3, 4]
uy = 0

[[traction]]                  # per unit area: tx, ty or pressure
edges = [[4, 1]]
pressure = 20

# [[body]]                    # per unit volume; a spinning ring has density * omega^2 * r
# bx = "7.8e-9 * 300^2 * x"

# [[temperature]]
# change = "100 - x"
)toml";

constexpr std::string_view pipe_starter = R"toml(
title = "The wall of a hot pipe"
analysis = "axisymmetric-poisson"     # x is the radius r, and y is z, along the axis
# sector = 1                  # heat flows per radian; without it they are for the whole ring

[material]
k = 1.5

[mesh]
# Mesh the half of the section that has x >= 0. List each element's corners counter-clockwise.
# 3 nodes make a T3, 4 a Q4, 6 a T6, 8 a Q8 and 9 a Q9.
nodes = [[0.1, 0], [0.2, 0], [0.2, 0.1], [0.1, 0.1]]
elements = [[1, 2, 3, 4]]

# Each condition names its place in one of four ways:
#   nodes = [1, 4]     edges = [[2, 3]]     on = "x = 0.1"     group = "left"
[[fixed]]
nodes = [1, 4]
u = 150

[[convection]]                # k du/dn = h (ambient - u)
edges = [[2, 3]]
h = 12
ambient = 20

# [[body]]                    # per unit volume
# source = 500
)toml";

} // namespace

Starters plane_starters() {
    const std::string plate = starter_opening("a plane body") + std::string(elastic_starter);
    return {{"plane-stress", plate},
            {"plane-strain",
             replaced(plate, R"("plane-stress"     # or "plane-strain")", R"("plane-strain"     # or "plane-stress")")},
            {"poisson", starter_opening("-div(k grad u) + c u = source") + std::string(poisson_starter)},
            {"axisymmetric", starter_opening("a body of revolution") + std::string(ring_starter)},
            {"axisymmetric-poisson", starter_opening("heat flow in a body of revolution") + std::string(pipe_starter)}};
}

} // namespace longhand
