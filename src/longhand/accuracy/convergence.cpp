#include "longhand/accuracy/convergence.hpp"

#include <algorithm>

namespace longhand {

namespace {

/// Under a load at a free node the exact solution is infinite, and so is the energy.
bool feels_point_load(const Problem& problem, const Id& id) {
    if (problem.mesh.is_of_lines()) { // A line carries a point load with a finite stress.
        return false;
    }
    const auto is_near = [&](const Point& at) {
        return id.step == Step::energy ||
               (id.owner >= 0 && (problem.probes[id.owner].at - at).norm() <= 1e-9 * problem.mesh.size());
    };
    if (std::ranges::any_of(problem.inner_loads, is_near, &InnerLoad::at)) {
        return true;
    }
    for (const PointLoad& load : problem.point_loads) {
        for (const int node : load.nodes) {
            const Point& at = problem.mesh.nodes[node];
            const bool near = is_near(at);
            for (int c = 0; near && c < problem.dofs.per_node(); ++c) {
                if (load.value[c](at.x(), at.y()) != 0 && !problem.constraints.holds(problem.dofs.at(node, c))) {
                    return true;
                }
            }
        }
    }
    return false;
}

} // namespace

std::optional<double> Sequence::order_at(int level) const {
    if (level == 0 || values[level - 1] == 0 || values[level] == 0) {
        return std::nullopt;
    }
    return std::log2(values[level - 1] / values[level]);
}

std::optional<Limit> extrapolated(const Sequence& sequence) {
    const std::vector<double>& values = sequence.values;
    if (values.size() < 3 || sequence.unbounded) {
        return std::nullopt;
    }
    const double c = values.back();
    const double last_step = c - values[values.size() - 2];
    if (std::abs(last_step) <= 1e-9 * std::abs(c)) {
        return Limit{c, {}};
    }
    const double ratio = (values[values.size() - 2] - values[values.size() - 3]) / last_step;
    // At a singularity the steps stay about equal and there is no limit, so they must shrink by a clear margin.
    if (ratio < 1.3) {
        return std::nullopt;
    }
    return Limit{c + last_step / (ratio - 1), std::log2(ratio)};
}

void Study::add(const Problem& problem, const Trace& trace, const RoundOff& round_off) {
    divisions.push_back(problem.mesh.divisions);
    unknowns.push_back(count(trace[{Step::free}]));
    const auto follow = [&](std::vector<Sequence>& sequences, const Id& id) {
        const Vector value = trace.has(id) ? Vector(round_off.tidy(id)) : Vector();
        for (int c = 0; c < count(value); ++c) {
            const auto found =
                std::ranges::find_if(sequences, [&](const Sequence& s) { return s.id == id && s.component == c; });
            (found == sequences.end() ? sequences.emplace_back(Sequence{id, c, {}, feels_point_load(problem, id)})
                                      : *found)
                .values.push_back(value[c]);
        }
    };
    for (const Step step : {Step::error_L2, Step::error_energy, Step::error_max}) {
        follow(errors, {step});
    }
    follow(results, {Step::energy});
    for (int p = 0; p < count(problem.probes); ++p) {
        for (const Step step : {Step::p_u, problem.physics().steps.probed}) {
            follow(results, {step, p});
        }
    }
}

} // namespace longhand
