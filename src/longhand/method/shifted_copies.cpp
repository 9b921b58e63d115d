#include "longhand/method/shifted_copies.hpp"

#include <algorithm>
#include <bit>

namespace longhand {

bool ShiftedCopies::is_plain(const Setup& setup, int element) {
    const Problem& problem = setup.problem;
    return problem.thickness.is_constant() && !problem.material_in(element).has_formula() &&
           !setup.body_loads(element).varies && !setup.loaded_sides.contains(element) && !setup.line_of(element) &&
           !problem.physics().is_of_lines() && !setup.inner_loads.act_on(element) &&
           !setup.temperatures.act_on(element);
}

const ElementSystem& ShiftedCopies::system_of(int element) {
    const Problem& problem = setup_.problem;
    constexpr int patience = 2000; // After so many different elements, the mesh is taken to be irregular.
    if (!problem.physics().is_same_everywhere || misses_in_a_row_ > patience) {
        return latest_ = problem.routine().system(setup_, element, {});
    }

    const std::span<const int> nodes = problem.mesh.nodes_of(element);
    Likeness likeness{problem.mesh.kind(element), problem.material_of[element], &setup_.body_loads(element), {}};
    std::uint64_t hash = likeness.material;
    int size = 0;
    for (const int node : nodes.subspan(1)) {
        const Point offset = setup_.node(node) - setup_.node(nodes.front());
        for (const double along : {offset.x(), offset.y()}) {
            likeness.offsets[size] = std::bit_cast<std::uint64_t>(along);
            hash = (std::rotl(hash, 31) ^ likeness.offsets[size++]) * 0x9E3779B97F4A7C15U;
        }
    }

    known_.resize(std::size_t{1} << slot_bits);
    Known& known = known_[hash >> (64 - slot_bits)];
    if (known.likeness == likeness) {
        misses_in_a_row_ = 0;
    } else {
        ++misses_in_a_row_;
        known = {likeness, problem.routine().system(setup_, element, {})};
    }
    return known.system;
}

} // namespace longhand
