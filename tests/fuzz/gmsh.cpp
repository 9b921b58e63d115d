// Gmsh files. Whatever is accepted must be a mesh whose numbers all point at something.

#include "longhand/input/gmsh/gmsh.hpp"

#include "fuzzing.hpp"
#include "longhand/mesh/topology.hpp"

using namespace longhand;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzzing::feed(data, size, [](std::string_view bytes) {
        std::vector<Diagnostic> warnings;
        const Mesh mesh = read_gmsh(bytes, "mesh", Numbering::corners_first, warnings);
        fuzzing::insist(find_topology(mesh).part_count > 0);
        for (const auto& named : mesh.groups) {
            for (const int node : named.second.nodes) {
                fuzzing::insist(mesh.node_tagged(mesh.tag(node)) == node && mesh.nodes.at(node).allFinite());
            }
            for (const int element : named.second.elements) {
                fuzzing::insist(element >= 0 && element < mesh.element_count());
            }
        }
    });
}
