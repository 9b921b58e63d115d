#include "longhand/method/rollers.hpp"

namespace longhand {
namespace {

/// (a, b) becomes (c a + s b, −s a + c b).
void turn_pair(const Point& t, double& a, double& b) {
    const Point given(a, b);
    a = t.dot(given);
    b = cross(t, given);
}

Vector turned(const Problem& problem, Vector values, double sense) {
    for (const auto& [node, angle] : problem.constraints.inclined()) {
        turn_pair(direction_at(sense * angle), values[problem.dofs.at(node, 0)], values[problem.dofs.at(node, 1)]);
    }
    return values;
}

} // namespace

Vector in_roller_axes(const Problem& problem, Vector values) { return turned(problem, std::move(values), 1); }

Vector in_global_axes(const Problem& problem, Vector values) { return turned(problem, std::move(values), -1); }

void turn_to_roller_axes(const Problem& problem, std::span<const int> dofs, Eigen::Ref<Matrix> K) {
    const std::map<int, double>& angles = problem.constraints.inclined();
    for (int i = 0; i < count(dofs); i += problem.dofs.per_node()) {
        if (const auto roller = angles.find(problem.dofs.node_of(dofs[i])); roller != angles.end()) {
            const Point t = direction_at(roller->second);
            for (Index j = 0; j < K.cols(); ++j) {
                turn_pair(t, K(i, j), K(i + 1, j));
            }
            for (Index j = 0; j < K.rows(); ++j) {
                turn_pair(t, K(j, i), K(j, i + 1));
            }
        }
    }
}

} // namespace longhand
