/// \file
/// Seeded meshes of distorted elements, for the tests of properties that hold on any shape.
#pragma once

#include "testing.hpp"

#include <random>

namespace longhand::testing {

/// Random numbers that are the same on every platform, as the standard's distributions are not.
class SeededDraws {
public:
    explicit SeededDraws(unsigned seed) : engine_(seed) {}

    double between(double low, double high) { return low + (high - low) * static_cast<double>(engine_()) / 0x1p32; }
    /// A point of the square that reaches so far each way from the origin.
    Point offset(double reach) {
        const double x = between(-reach, reach);
        return {x, between(-reach, reach)};
    }
    /// A point inside a master element.
    Point inside(const MasterElement& master) { return master.centre() + offset(master.is_triangle() ? 0.15 : 1); }
    /// 0 to size − 1, shuffled.
    std::vector<int> permutation(int size);

private:
    std::mt19937 engine_;
};

/// A block of cells, each about 1 wide, sheared, and with every node moved. Unless `curved`, mid-side nodes
/// stay in the middle.
Mesh distorted_mesh(Kind kind, std::array<int, 2> divisions, bool curved, SeededDraws& draws);

/// The `[mesh]` table that types a mesh in.
std::string mesh_table(const Mesh& mesh);

/// The line `nodes = [...]` for these nodes of a typed mesh.
std::string nodes_key(const std::vector<int>& nodes);

/// Calls `check` for each kind of element with several seeds, and names both if a check fails.
void for_each_kind_and_seed(int seeds, const std::function<void(Kind, SeededDraws&)>& check);

} // namespace longhand::testing
