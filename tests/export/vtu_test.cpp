// meshio is the independent reader.

#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

/// Solves, and runs Python statements with the VTU file as `m` and its points as `x` and `y`. Returns what they print.
std::string read_with_meshio(const std::string& problem, const std::string& statements) {
    const Scratch scratch;
    scratch.write("p.toml", problem);
    scratch.write("read.py", "import meshio, numpy as np\nm = meshio.read('out/solution.vtu')\n"
                             "x, y, _ = m.points.T\nat = m.point_data\n" +
                                 statements);
    const Outcome outcome =
        scratch.run("longhand solve p.toml -o out --format vtu >/dev/null && " + python_with("meshio") + " read.py");
    INFO(outcome.err);
    CHECK(outcome.status == 0);
    return outcome.out;
}

} // namespace

TEST_CASE("meshio reads back the cells, displacements, stresses and groups of every element", "[slow]") {
    if (!has_tool("python:meshio")) {
        return;
    }
    for (const auto& [name, cells] : {std::pair("t3-q4", "triangle 32\nquad 4\n"),
                                      {"t6-q9", "triangle6 32\nquad9 4\n"},
                                      {"q8-clockwise", "quad8 20\n"}}) {
        // A uniform tension of 6. Cells must list their corners first, whatever the notation.
        const std::string problem = fmt::format("analysis = 'plane-stress'\nmaterial = {{E = 3, nu = 0.25}}\nmesh.file "
                                                "= '{}'\nnotation.numbering = 'perimeter'\n"
                                                "fixed = [{{group = 'outline', ux = '2*x', uy = '-y/2'}}]",
                                                source_path(fmt::format("tests/meshes/{}.msh", name)).string());
        CHECK(read_with_meshio(problem, R"(
used = at['group centre of hole'] == 0
assert np.allclose(at['displacement'][used], np.c_[2*x, -y/2, 0*x][used])
assert np.allclose(at['stress'][used], [6, 0, 0]) and np.allclose(at['von_mises'][used], 6)
assert np.allclose(at['principal'][used], [6, 0])
assert np.array_equal(at['group left'] == 1, x == 0)
for block, solid in zip(m.cells, m.cell_data['group solid half']):
    n = 3 if 'triangle' in block.type else 4
    corners = m.points[block.data[:, :n]]
    following = np.roll(corners, -1, axis=1)
    assert (np.cross(corners, following)[:, :, 2].sum(axis=1) > 0).all()
    if block.data.shape[1] > n:
        assert np.allclose(m.points[block.data[:, n:2*n]], (corners + following)/2, atol=0.02)
    assert np.array_equal(solid == 1, corners[:, :, 0].mean(axis=1) > 1)
    print(block.type, len(block.data))
)") == cells);
    }
}

TEST_CASE("in a VTU file the flux jumps where materials meet", "[slow]") {
    if (has_tool("python:meshio")) {
        CHECK(read_with_meshio("analysis = 'poisson'\nmaterial = [{k = 1}, {k = 5, elements = [2]}]\nfixed = [{on = 'x "
                               ">= 0', u = 'y'}]\n" +
                                   block_table("Q4", 2, 1),
                               "assert np.allclose(at['u'], y)\nprint(len(x), *at['flux'][m.cells[0].data, "
                               "1].mean(axis=1).round(9))") == "8 -1.0 -5.0\n");
    }
}

TEST_CASE("a group's name stays text in a VTU file", "[slow]") {
    if (has_tool("python:meshio")) {
        const Scratch scratch;
        scratch.write("m.msh", replaced(contents(source_path("tests/meshes/q4.msh")), "\"left\"", "\"<é & 'b'>\""));
        CHECK(read_with_meshio(fmt::format("analysis = 'poisson'\nmesh.file = '{}'", (scratch / "m.msh").string()),
                               R"(print(at["group <\u00e9 & 'b'>"].sum()))") == "3\n");
    }
}

TEST_CASE("meshio reads back a frame's lines, rotations and internal forces", "[slow]") {
    if (!has_tool("python:meshio")) {
        return;
    }
    // A loaded arm on a column, which statics alone solves.
    CHECK(read_with_meshio(R"toml(analysis = "frame"
material = {E = 2, A = 5, I = 3}
mesh = {nodes = [[0, 0], [0, 3], [4, 3]], elements = [[1, 2], [2, 3]]}
fixed = [{nodes = [1], ux = 0, uy = 0, rz = 0}]
distributed = [{elements = [2], qy = -2}])toml",
                           R"(
of = {name: blocks[0] for name, blocks in m.cell_data.items()}
assert np.allclose(at['reaction_moment'], [16, 0, 0]) and np.isclose(at['rotation'][1], -8)
assert np.allclose(of['axial_force'], [-8, 0]) and np.allclose(of['axial_stress'], [-1.6, 0])
assert np.allclose(of['shear_first'], [0, 8]) and np.allclose(of['moment_second'], [-16, 0])
assert np.allclose(of['moment_largest'], [-16, -16])
print(m.cells[0].type)
)") == "line\n");
}
