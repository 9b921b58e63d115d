#include "longhand/marking/sheets/other_sizes.hpp"

#include "longhand/physics/labels.hpp"

#include <algorithm>
#include <numeric>

namespace longhand {
namespace {

/// The ways to list an axis of this size, ours first.
std::vector<std::vector<int>> listings_of(Axis axis, Index size, const Id& id, const Problem& problem) {
    std::vector<int> all(size);
    std::iota(all.begin(), all.end(), 0);
    const auto without = [&](const std::function<bool(int)>& is_left_out) {
        std::vector<int> rest = all;
        std::erase_if(rest, is_left_out);
        return rest;
    };
    const Physics& physics = problem.physics();
    if (axis == Axis::dofs || axis == Axis::rotated_dofs) {
        return {all, without([&](int dof) { return std::ranges::binary_search(problem.idle_dofs, dof); })};
    }
    if (axis == Axis::member_dofs && physics.body == Body::framework && !physics.bends) {
        return {all, {0, -1, 1, -1}};
    }
    if ((axis != Axis::member_dofs && axis != Axis::local_dofs) || !physics.bends) {
        return {all};
    }
    const bool is_pin_ended = !problem.material_in(id.owner).I;
    const std::vector<int> unreleased = without([&](int k) {
        return problem.dofs.unknown_of(k).is_rotation &&
               (is_pin_ended || problem.hinges_of(id.owner)[problem.dofs.node_of(k)]);
    });
    return {all, unreleased, is_pin_ended && axis == Axis::member_dofs ? std::vector{0, 3} : all};
}

} // namespace

std::optional<std::vector<Cell>> places_when_resized(const MatrixText& typed, const Id& id,
                                                     const SolvedProblem& solved) {
    const Matrix& truth = solved.trace[id];
    const int width = typed.rows.empty() ? 0 : count(typed.rows[0]);
    if (std::ranges::any_of(typed.rows, [&](const auto& row) { return count(row) != width; })) {
        return {};
    }
    const auto listing = [&](int side, int number) {
        const Index size = side == 0 ? truth.rows() : truth.cols();
        for (const auto& one : listings_of(axes_of(id.step, solved.problem)[side], size, id, solved.problem)) {
            if (count(one) == number) {
                return one;
            }
        }
        return std::vector<int>();
    };
    const bool lies_on_side = truth.cols() == 1 && count(typed.rows) == 1;
    const std::vector<int> rows = listing(0, lies_on_side ? width : count(typed.rows));
    const std::vector<int> columns = listing(1, lies_on_side ? 1 : width);
    if (info(id.step).rows == info(id.step).columns && rows != columns) {
        return {};
    }
    std::vector<Cell> places;
    for (const int i : rows) {
        for (const int j : columns) {
            places.emplace_back(i, j);
        }
    }
    return places.empty() ? std::nullopt : std::optional(places);
}

std::optional<std::vector<int>> rows_at_supports(Index number, const Problem& problem) {
    std::vector<int> rows = problem.constraints.dofs();
    if (count(rows) != number) {
        for (const auto& [node, angle] : problem.constraints.inclined()) {
            rows.push_back(problem.dofs.at(node, 0));
        }
        std::ranges::sort(rows);
    }
    return number > 0 && count(rows) == number ? std::optional(rows) : std::nullopt;
}

} // namespace longhand
