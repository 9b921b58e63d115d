/// \file
/// Small problems of line elements, temperature and rings, in which each of their mistakes can be made.
#pragma once

#include <array>

namespace longhand::testing {

/// Five bars, of which one is heated, on a pin and an inclined roller.
inline constexpr const char* roller_truss = R"(
analysis = 'truss'
mesh = { nodes = [[0, 0], [4, 0], [3.2, 2.6], [-1, 2.2]], elements = [[3, 1], [1, 2], [2, 3], [3, 4], [1, 4]] }
material = { E = 2e11, A = 6e-4, alpha = 1.2e-5 }
fixed = [{ nodes = [1], ux = 0, uy = 0 }, { nodes = [2], angle = 25, un = 0 }]
force = [{ nodes = [4], fx = 21e3, fy = -34e3 }]
temperature = [{ elements = [1], change = 30 }]
)";

/// A leaning leg and a girder, with a hinge between them and loads on both.
inline constexpr const char* hinged_frame = R"(
analysis = 'frame'
mesh = { nodes = [[0, 0], [1.5, 3.6], [6.7, 3.6]], elements = [[1, 2], [2, 3]] }
material = { E = 2e11, A = 5e-3, I = 9e-5 }
fixed = [{ nodes = [1], ux = 0, uy = 0, rz = 0 }, { nodes = [3], uy = 0 }]
spring = [{ nodes = [3], kx = 2e6 }]
hinge = [{ nodes = [2], elements = [2] }]
force = [{ nodes = [2], fx = 17e3 }, { nodes = [3], m = 23e3 }, { at = [3.1, 3.6], fy = -45e3 }]
distributed = [{ transverse = -8e3 }]
)";

/// These two, a fin of each element, a rod with a Gauss rule, and heated solids.
inline constexpr std::array course_problems{roller_truss, hinged_frame, R"(
analysis = 'poisson'
mesh = { element = 'L2', divisions = [2], ends = [0, 0.14] }
material = { k = 60, A = '4e-4 + 5e-3*x', c = 9e3 }
fixed = [{ group = 'right', u = 140 }]
body = [{ source = '4e5 + 3e7*x' }]
convection = [{ h = 70, perimeter = 0.1, ambient = 25 }, { group = 'left', h = 600, ambient = 25 }]
)",
                                            R"(
analysis = 'bar'
mesh = { element = 'L3', divisions = [2], ends = [0, 3] }
material = { E = 7e4, A = 0.3 }
fixed = [{ nodes = [1], ux = 0 }]
distributed = [{ axial = 42 }]
)",
                                            R"(
analysis = 'bar'
mesh = { nodes = [0, 1.3, 3], elements = [[2, 1], [2, 3]] }
material = { E = 7e4, A = 0.3 }
quadrature.line = 2
fixed = [{ nodes = [1], ux = 0 }]
distributed = [{ axial = 42 }]
)",
                                            R"(
analysis = 'axisymmetric'
sector = 2
mesh = { element = 'T3', divisions = [1, 1], corners = [[2, 0], [3.5, 0], [3.2, 1.4], [2, 1.1]] }
material = { E = 7e4, nu = 0.3, alpha = 2e-5 }
fixed = [{ group = 'bottom', ux = 0, uy = 0 }]
traction = [{ group = 'left', pressure = 31 }]
force = [{ nodes = [4], fy = -90 }]
temperature = [{ change = 45 }]
)",
                                            R"(
analysis = 'plane-strain'
mesh = { element = 'Q4', divisions = [1, 1], corners = [[2, 0], [3.5, 0], [3.2, 1.4], [2, 1.1]] }
material = { E = 7e4, nu = 0.3, alpha = 2e-5 }
fixed = [{ group = 'bottom', ux = 0, uy = 0 }]
force = [{ nodes = [4], fy = -90 }]
temperature = [{ change = 45 }]
)"};

} // namespace longhand::testing
