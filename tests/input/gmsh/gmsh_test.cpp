// The meshes come from Gmsh itself: see meshes/make. Their counts were read with meshio.

#include "longhand/input/gmsh/gmsh.hpp"

#include "longhand/element/mapping.hpp"
#include "testing.hpp"

#include <numbers>

using namespace longhand;
using namespace longhand::testing;

namespace {

std::string fixture_bytes(const std::string& name) { return contents(source_path("tests/meshes/" + name + ".msh")); }

Mesh mesh_in(const std::string& bytes) {
    std::vector<Diagnostic> warnings;
    return read_gmsh(bytes, "m.msh", Numbering::corners_first, warnings);
}

std::string mesh_refusal(const std::string& bytes) {
    return refusal_of([&] { mesh_in(bytes); });
}

/// A problem on a fixture: elasticity, then these tables.
std::string problem_on(const std::string& name, const std::string& tables) {
    return fmt::format("analysis = 'plane-stress'\n[mesh]\nfile = '{}'\n[[material]]\nE = 1\nnu = 0\n{}",
                       source_path("tests/meshes/" + name + ".msh").string(), tables);
}

const std::string gapped_triangle =
    "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n3\n70 0 1 0\n5 0 0 0\n31 1 0 0\n$EndNodes\n"
    "$Elements\n2\n8 1 2 4 1 5 70\n9 2 2 6 1 5 31 70\n$EndElements\n";

} // namespace

TEST_CASE("every format and element gives the plate's counts, area and groups, and passes the patch test") {
    for (const auto& [name, nodes, elements] : {std::tuple("t3-2.2", 31, 40),
                                                {"t3-2.2-binary", 31, 40},
                                                {"t3-4.1", 31, 40},
                                                {"t3-4.1-binary", 31, 40},
                                                {"t3-parametric", 31, 40},
                                                {"t3-partitioned", 31, 40},
                                                {"t3-q4", 31, 36},
                                                {"q4", 31, 20},
                                                {"t6-clockwise", 101, 40},
                                                {"t6-q9", 101, 36},
                                                {"q8-clockwise", 81, 20}}) {
        for (const std::string numbering : {"corners-first", "perimeter"}) {
            INFO(name << ", " << numbering);
            const SolvedProblem solved(problem_with_files(
                problem_on(name, "[[fixed]]\ngroup = 'origin'\nux = 0\nuy = 0\n[[fixed]]\ngroup = '15'\nuy = 0\n"
                                 "[[traction]]\ngroup = 'outline'\npressure = 1\n[notation]\nnumbering = '" +
                                     numbering + "'")));
            const Mesh& mesh = solved.problem.mesh;
            CHECK(mesh.node_count() == nodes);
            CHECK(mesh.element_count() == elements);
            const auto area_of = [&](const std::string& group) {
                double area = 0;
                for (const int e : mesh.groups.at(group).elements) {
                    area += element_area(mesh.master(e), mesh.xy(e));
                }
                return area;
            };
            const double hole =
                mesh.master(0).is_quadratic() ? std::numbers::pi / 16 : std::numbers::sqrt2 / 8; // Or an octagon.
            CHECK(std::abs(area_of("plate") - (2 - hole)) < 2e-4);
            CHECK(std::abs(area_of("solid half") - 1) < 1e-12);
            CHECK(area_of("22") == area_of("solid half"));
            CHECK(mesh.groups.at("hole").edges.size() == 8);

            Matrix expected = -value(solved, "nodes").transpose();
            expected.col(mesh.groups.at("centre of hole").nodes.at(0)).setZero();
            CHECK(mismatch(value(solved, "d"), expected.reshaped()) < 1e-10);
            CHECK(count(solved.problem.warnings) == (contains(name, "clockwise") ? 1 : 0));
        }
    }
}

TEST_CASE("the file's own node tags are kept, and d follows them in ascending order") {
    const Scratch scratch;
    scratch.write("sub/gaps.msh", replaced(gapped_triangle, "\n", "\r\n"));
    scratch.write("sub/p.toml", "analysis = 'poisson'\n[mesh]\nfile = 'gaps.msh'\n[[fixed]]\ngroup = '4'\nu = '2*y'\n"
                                "[[force]]\nnodes = [31]\nq = 3\n[material]\ngroup = '6'");
    CHECK_SAYS(scratch.run("longhand show sub/p.toml d n70.flux").out, "u5  0\n  u31  6\n  u70  2\n", "qx  -6");
}

TEST_CASE("an unknown group lists those that exist, and a group of the wrong kind is refused") {
    CHECK_SAYS(refusal(problem_on("q4", "[[fixed]]\ngroup = 'holes'\nux = 0")), "did you mean \"hole\"", "solid half",
               "15");
    CHECK_SAYS(refusal(problem_on("q4", "group = 'left'")), "selects no element");
    CHECK_SAYS(refusal(problem_on("q4", "[[force]]\ngroup = 'centre of hole'\nfx = 1")), "which no element uses");
    CHECK_SAYS(refusal(problem_on("none", "")), "there is no mesh file");
}

TEST_CASE("a mesh that cannot be used gets a clear error") {
    const auto changed = [](const std::string& from, const std::string& to) {
        return mesh_refusal(replaced(gapped_triangle, from, to));
    };
    CHECK_SAYS(changed("70 0 1 0", "70 0 1 0.5"), "3D mesh");
    CHECK_SAYS(changed("9 2 2", "9 4 2"), "3D mesh", "m.msh:13:");
    CHECK_SAYS(changed("9 2 2", "9 21 2"), "type 21 is not supported");
    CHECK_SAYS(changed("9 2 2 6 1 5 31 70", "9 1 2 6 1 5 31"), "no triangles or quadrilaterals", "Physical Surface");
    CHECK_SAYS(changed("2.2", "4"), "version 4 is not supported");
    CHECK_SAYS(changed("$Nodes\n3", "$Nodes\n2000000000"), "impossible");
    CHECK_SAYS(changed("$Nodes\n3", "$Nodes\n99999999999999999999"), "impossible");
    CHECK_SAYS(changed("$Nodes\n3", "$Nodes\n-3"), "impossible");
    CHECK_SAYS(changed("$Nodes\n3", "$Nodes\n4"), "holds less than its count says");
    CHECK_SAYS(changed("31 1 0", "5 1 0"), "given twice");
    CHECK_SAYS(changed("31 1 0", "31 nan 0"), "not a finite number");
    CHECK_SAYS(changed("5 31 70", "5 32 70"), "uses node 32");
    CHECK_SAYS(mesh_refusal(contents(source_path("tests/meshes/plate.geo"))), "not a Gmsh mesh", "gmsh -2");
}

TEST_CASE("a file that is cut short anywhere is refused") {
    for (const char* name : {"t3-2.2", "t3-2.2-binary", "t3-4.1", "t3-4.1-binary"}) {
        const std::string bytes = fixture_bytes(name);
        for (std::size_t size = 11; size + 1 < bytes.size(); size += 13) {
            const std::string message = mesh_refusal(bytes.substr(0, size));
            INFO(name << ", " << size << " bytes: " << message);
            CHECK(contains(message, "truncated"));
        }
    }
}
