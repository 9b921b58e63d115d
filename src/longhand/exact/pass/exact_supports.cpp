#include "longhand/algebra/functions.hpp"
#include "longhand/exact/pass/exact_system.hpp"

namespace longhand {
namespace {

/// One equation n · u = value for a node's displacement.
struct ExactHold {
    Exact nx;
    Exact ny;
    Exact value;
};

Exact sine_between(const ExactHold& a, const ExactHold& b) { return a.nx * b.ny - a.ny * b.nx; }

} // namespace

ExactSupports::ExactSupports(const ExactData& data)
    : prescribed(data.problem.dofs.size(), 1), springs(prescribed), R(ExactMatrix::identity(prescribed.rows())) {
    const Problem& problem = data.problem;
    std::set<int> given;
    std::map<int, std::vector<ExactHold>> rollers;
    for (const Support& support : problem.supports) {
        for (const int node : support.nodes) {
            const ExactPlace place = data.place_of(node);
            for (int c = 0; c < count(support.value); ++c) {
                if (const std::optional<Expression>& value = support.value[c];
                    value && given.insert(problem.dofs.at(node, c)).second) {
                    prescribed[problem.dofs.at(node, c)] = data.read(*value, place);
                }
            }
            if (support.angle) {
                const Exact angle = data.read(*support.angle, place);
                rollers[node].push_back(
                    {-exact_function("sind", {angle}), exact_function("cosd", {angle}), data.read(support.un, place)});
            }
        }
    }
    for (auto& [node, held] : rollers) {
        const int x = problem.dofs.at(node, 0);
        const int y = problem.dofs.at(node, 1);
        const ExactHold a = held.front();
        if (problem.constraints.inclined().contains(node)) {
            R(x, x) = R(y, y) = a.ny;
            R(x, y) = -(R(y, x) = a.nx);
            prescribed[y] = a.value;
            continue;
        }
        held.push_back({given.contains(x) ? 1 : 0, 0, prescribed[x]});
        held.push_back({0, given.contains(y) ? 1 : 0, prescribed[y]});
        const ExactHold b = std::ranges::max(
            held, {}, [&](const ExactHold& other) { return std::abs(sine_between(a, other).value()); });
        if (problem.constraints.holds(x) && problem.constraints.holds(y)) { // Two directions that cross, as at a pin.
            prescribed[x] = (a.value * b.ny - b.value * a.ny) / sine_between(a, b);
            prescribed[y] = (b.value * a.nx - a.value * b.nx) / sine_between(a, b);
        }
    }
    for (const Spring& spring : problem.springs) {
        for (const int node : spring.nodes) {
            springs.add_at(problem.dofs.of(std::array{node}), data.at(spring.stiffness, data.place_of(node)));
        }
    }
    data.global.keep(Working::prescribed, prescribed);
    data.global.keep(Working::springs, springs);
}

} // namespace longhand
