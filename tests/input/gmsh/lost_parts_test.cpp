// What Gmsh leaves out of a file without a word.

#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

std::string on_faulty_mesh(const std::string& name) {
    return replaced(fault_text(name), name + ".msh", source_path("tests/faults/" + name + ".msh").string());
}

} // namespace

TEST_CASE("a surface that is in no physical group is named as the cause") {
    const std::string text = on_faulty_mesh("surface_missing");
    const std::string warnings = warnings_about(text);
    CHECK_SAYS(warnings, "a surface is in no physical group", "surface 2",
               "2 edges of \"group top\" belong to no element");
    CHECK_FALSE(contains(warnings, "inside the mesh"));

    // In a file without groups, a surface without elements was never meshed, and nothing is lost.
    const Scratch scratch;
    scratch.write(
        "all.msh",
        "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n$Entities\n0 0 2 0\n1 0 0 0 1 1 0 0 0\n2 0 0 0 1 1 0 0 0\n$EndEntities\n"
        "$Nodes\n1 3 1 3\n2 1 0 3\n1\n2\n3\n0 0 0\n1 0 0\n0 1 0\n$EndNodes\n$Elements\n1 1 1 1\n2 1 2 1\n1 1 2 "
        "3\n$EndElements\n");
    CHECK(
        warnings_about(fmt::format("analysis = 'poisson'\nmesh.file = '{}'", (scratch / "all.msh").string())).empty());

    // Version 2.2 lists no surfaces, so only the curve that is left over shows it.
    scratch.write("m.msh",
                  "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n4\n1 0 0 0\n2 1 0 0\n3 0 1 0\n4 2 0 0\n$EndNodes\n"
                  "$Elements\n2\n1 1 2 7 1 2 4\n2 2 2 8 1 1 2 3\n$EndElements\n");
    const std::string old = fmt::format("analysis = 'poisson'\nmesh.file = '{}'\nfixed = [{{nodes = [1], u = 0}}]\n",
                                        (scratch / "m.msh").string());
    CHECK_SAYS(warnings_about(old), "a surface is in no physical group");
    CHECK_SAYS(refusal(old + "flux = [{group = '7', g = 1}]"), "belongs to no element", "Physical Surface");
}

TEST_CASE("groups that Mesh.SaveAll has dropped are named as the cause") {
    CHECK_SAYS(refusal(on_faulty_mesh("saveall22")), "the group \"left\"", "Mesh.SaveAll", "version 4.1");
    CHECK_SAYS(refusal(replaced(on_faulty_mesh("saveall22"), "\"left\"", "\"1\"")), "Mesh.SaveAll");
}
