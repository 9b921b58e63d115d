#include "distorted.hpp"

#include "longhand/mesh/block_mesh.hpp"

#include <numeric>

namespace longhand::testing {

std::vector<int> SeededDraws::permutation(int size) {
    std::vector<int> order(size);
    std::iota(order.begin(), order.end(), 0);
    for (int i = size - 1; i > 0; --i) {
        std::swap(order[i], order[engine_() % (i + 1)]);
    }
    return order;
}

Mesh distorted_mesh(Kind kind, std::array<int, 2> divisions, bool curved, SeededDraws& draws) {
    const Point shear = draws.offset(0.3);
    const auto map = [&](double s, double t) -> Point {
        const Point at(s * divisions[0], t * divisions[1]);
        return at + shear.cwiseProduct(at.reverse()) + draws.offset(0.14);
    };
    Mesh mesh = block_mesh({kind, divisions, map}, Numbering::corners_first);
    for (int e = 0; master_element(kind).is_quadratic() && e < mesh.element_count(); ++e) {
        Point centre = Point::Zero();
        for (int s = 0; s < count(mesh.master(e).sides); ++s) {
            const std::vector<int> side = mesh.nodes_of(Side{e, s});
            mesh.nodes[side[2]] = (mesh.nodes[side[0]] + mesh.nodes[side[1]]) / 2 + draws.offset(curved ? 0.025 : 0);
            centre += mesh.nodes[side[0]] / 4;
        }
        if (kind == Kind::Q9) {
            mesh.nodes[mesh.nodes_of(e).back()] = centre + draws.offset(curved ? 0.025 : 0);
        }
    }
    return mesh;
}

std::string mesh_table(const Mesh& mesh) {
    std::string text = "[mesh]\nnodes = [";
    for (const Point& node : mesh.nodes) {
        text += fmt::format("[{}, {}], ", node.x(), node.y());
    }
    text += "]\nelements = [";
    for (int e = 0; e < mesh.element_count(); ++e) {
        text += "[" + join(mesh.tags_of(mesh.nodes_of(e)), ", ") + "], ";
    }
    return text + "]\n";
}

std::string nodes_key(const std::vector<int>& nodes) { return "nodes = [" + join(Mesh().tags_of(nodes), ", ") + "]\n"; }

void for_each_kind_and_seed(int seeds, const std::function<void(Kind, SeededDraws&)>& check) {
    for (const Kind kind : plane_kinds) {
        for (int seed = 1; seed <= seeds; ++seed) {
            INFO(master_element(kind).name << ", seed " << seed);
            SeededDraws draws(seed);
            check(kind, draws);
        }
    }
}

} // namespace longhand::testing
