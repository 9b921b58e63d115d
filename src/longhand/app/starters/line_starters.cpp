#include "longhand/app/starters/starters.hpp"

namespace longhand {
namespace {

constexpr std::string_view bar_starter = R"toml(
title = "A stepped bar and a spring"
analysis = "bar"

[mesh]
# Nodes count from 1, and each has only its x. An element lists its two ends; a third node, last, is its middle.
nodes = [0, 400, 1000, 1200]
elements = [[1, 2], [2, 3], [3, 4]]
# Instead, have a length divided:   element = "L2"
#                                   divisions = [4]
#                                   ends = [0, 1200]

[[material]]
elements = [1]
E = 200e3
A = 300                       # it may depend on x: "300 - x/4"
# alpha = 1.2e-5              # for [[temperature]]

[[material]]
elements = [2]
E = 70e3
A = 600

[[material]]                  # a spring
elements = [3]
stiffness = 20e3

[[fixed]]                     # a value other than 0 moves the support
nodes = [1, 4]
ux = 0

[[force]]                     # or at = 700, a point within an element
nodes = [2]
fx = 12e3

# [[distributed]]             # per unit length; it may depend on x
# elements = [2]
# qx = 5

# [[temperature]]
# elements = [1]
# change = 40

# [[probe]]                   # the results at any point
# at = 700

[notation]                    # labels only
length_unit = "mm"
force_unit = "N"
)toml";

constexpr std::string_view truss_starter = R"toml(
title = "A triangular truss"
analysis = "truss"

[mesh]
# Nodes count from 1. A bar's own x axis runs from its first node to its second.
nodes = [[0, 0], [4, 0], [4, 3]]
elements = [[1, 2], [2, 3], [1, 3]]

[material]                    # for several, repeat [[material]] with elements = [1, 2]
E = 200e6
A = 5e-4
# alpha = 1.2e-5              # for [[temperature]]

[[fixed]]                     # a pin; a value other than 0 is a settlement
nodes = [1]
ux = 0
uy = 0

[[fixed]]                     # a roller; for an inclined one write angle = 30 and un = 0 instead
nodes = [2]
uy = 0

[[force]]
nodes = [3]
fx = 20
fy = -10

# [[spring]]                  # to the ground
# nodes = [2]
# kx = 5000

# [[temperature]]
# elements = [3]
# change = 40

[notation]                    # labels only
length_unit = "m"
force_unit = "kN"
)toml";

constexpr std::string_view beam_starter = R"toml(
title = "A beam of two spans"
analysis = "beam"             # y is upwards; rotations and moments are counter-clockwise

[mesh]
# Nodes count from 1, and each has only its x.
nodes = [0, 6, 10]
elements = [[1, 2], [2, 3]]

[material]                    # for several, repeat [[material]] with elements = [1]
E = 200e6
I = 8e-5

[[fixed]]                     # a clamped end
nodes = [1]
uy = 0
rz = 0

[[fixed]]                     # simple supports; a value other than 0 is a settlement
nodes = [2, 3]
uy = 0

[[distributed]]               # per unit length; it may depend on x, or on s, the distance from the first node
elements = [1]
qy = -12

[[force]]                     # within an element, or at nodes = [3]; m is a moment
at = 8
fy = -30

# [[hinge]]
# nodes = [2]

# [[spring]]                  # to the ground: ky, or kr against turning
# nodes = [3]
# kr = 4000

# [[probe]]                   # the deflection, the shear force and the moment at any point
# at = 3

[notation]                    # labels only
length_unit = "m"
force_unit = "kN"
)toml";

constexpr std::string_view frame_starter = R"toml(
title = "A column and a beam"
analysis = "frame"            # rotations and moments are counter-clockwise

[mesh]
# Nodes count from 1. A member's own x axis runs from its first node to its second, and its y is to the left of that.
nodes = [[0, 0], [0, 3], [5, 3]]
elements = [[1, 2], [2, 3]]

[material]                    # for several, repeat [[material]] with elements = [1]; without I, a pin-ended bar
E = 200e6
A = 4e-3
I = 6e-5

[[fixed]]                     # a clamped foot
nodes = [1]
ux = 0
uy = 0
rz = 0

[[fixed]]                     # a roller; for an inclined one write angle = 30 and un = 0 instead
nodes = [3]
uy = 0

[[force]]                     # fx, fy and the moment m; or at = [2, 3], a point within a member
nodes = [2]
fx = 8

[[distributed]]               # per unit of the member's length: axial and transverse, or the global qx and qy
elements = [2]
transverse = -10

# [[hinge]]                   # these members' ends carry no moment there
# nodes = [2]
# elements = [2]

# [[spring]]                  # to the ground: kx, ky, or kr against turning
# nodes = [3]
# kx = 2000

[notation]                    # labels only
length_unit = "m"
force_unit = "kN"
)toml";

constexpr std::string_view fin_starter = R"toml(
title = "A fin"
analysis = "poisson"          # a flat list of nodes makes it one-dimensional

[mesh]
# Nodes count from 1, and each has only its x. An element lists its two ends; a third node, last, is its middle.
nodes = [0, 0.03, 0.06]
elements = [[1, 2], [2, 3]]
# Instead, have a length divided:   element = "L2"
#                                   divisions = [4]
#                                   ends = [0, 0.06]

[material]                    # each may depend on x
k = 180
A = 4e-5
# c = 2                       # adds the term A c u

[[fixed]]
nodes = [1]
u = 90

[[convection]]                # with a perimeter, all along the elements
perimeter = 0.044
h = 40
ambient = 20

[[convection]]                # at a node, on the area A
nodes = [3]
h = 40
ambient = 20

# [[flux]]                    # per unit area; positive flows in
# nodes = [3]
# g = 500

# [[body]]                    # per unit volume
# source = 1e5

# [[probe]]                   # the results at any point
# at = 0.045
)toml";

} // namespace

Starters line_starters() {
    return {{"bar", starter_opening("springs and bars along x") + std::string(bar_starter)},
            {"truss", starter_opening("a plane truss") + std::string(truss_starter)},
            {"beam", starter_opening("a beam along x") + std::string(beam_starter)},
            {"frame", starter_opening("a plane frame") + std::string(frame_starter)},
            {"poisson-1d", starter_opening("-(A k u')' + A c u = A source") + std::string(fin_starter)}};
}

} // namespace longhand
