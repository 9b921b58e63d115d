#include "longhand/method/line/internal_forces.hpp"

#include "longhand/math/integration.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// Moves a cut along a member.
class MovingCut {
public:
    std::vector<SpanLoads::Concentrated> loads; ///< By rising ξ.

    MovingCut(const WorkedMember& worked, const WorkedMember::State& state)
        : loads(worked.loads.concentrated), worked_(worked), member_(worked.member), state_(state),
          ends_(member_.among_all(state.end_forces)) {
        if (member_.node_count() == 3) { // What the middle node exerts is one more point load.
            loads.push_back({0, ends_.segment<3>(member_.map.master.sides[1][0] == 1 ? 6 : 3)});
        }
        std::ranges::sort(loads, {}, &SpanLoads::Concentrated::xi);
    }

    /// The cut just behind the first node.
    Station start() const { return past(worked_.interpolated(state_, member_.at(-1)), ends_.head<3>()); }

    /// The cut on the other side of a point load (Fx, Fy, M).
    Station past(Station cut, const Eigen::Vector3d& load) const {
        cut.N -= load[0];
        cut.V += member_.physics.bends ? load[1] : 0;
        cut.M -= load[2];
        return cut;
    }

    /// The cut at ξ, where no point load acts between it and an earlier one.
    Station from(const Station& earlier, double xi) const {
        const LinePoint p = member_.at(xi);
        Station cut = worked_.interpolated(state_, p);
        const Vector spread = spread_between(earlier.s, p.s);
        cut.N = earlier.N - spread[0];
        if (member_.physics.bends) {
            cut.V = earlier.V + spread[1];
            cut.M = earlier.M + earlier.V * (p.s - earlier.s) + spread[2];
        }
        return cut;
    }

    /// The cut between two others at which the shear force passes through zero, so that the moment has an extreme.
    Station without_shear(const Station& first, Station after) const {
        const double small = 1e-13 * std::abs(first.V - after.V);
        Station before = first;
        Station cut = first;
        // Under a uniform load V is straight, and the first guess is right. Halving every other time suits any load.
        for (int guess = 0; guess < 100 && std::abs(cut.V) > small; ++guess) {
            const double share = guess % 2 == 0 ? before.V / (before.V - after.V) : 0.5;
            cut = from(first, member_.map.xi_at(std::lerp(before.s, after.s, share)));
            (cut.V * first.V > 0 ? before : after) = cut;
        }
        cut.V = 0;
        return cut;
    }

private:
    /// ∫ qx, ∫ qy and ∫ qy (b − s), from s = a to b.
    Vector spread_between(double a, double b) const {
        if (!worked_.loads.is_distributed() || a == b) {
            return Vector::Zero(3);
        }
        const auto integrand = [&](double s) {
            const Point q = worked_.loads.q(member_.at(member_.map.xi_at(s * member_.map.length / member_.L)));
            return Matrix{{q.x()}, {q.y()}, {q.y() * (b - s)}};
        };
        return worked_.loads.varies() ? integral_of(integrand, a, b, 1) : Matrix((b - a) * integrand((a + b) / 2));
    }

    const WorkedMember& worked_;
    const Member& member_;
    const WorkedMember::State& state_;

    Vector ends_;
};

} // namespace

Station station_at(const WorkedMember& worked, const WorkedMember::State& state, double xi) {
    const MovingCut cut(worked, state);
    Station station = cut.start();
    for (const auto& [place, load] : cut.loads) {
        if (place < xi - 1e-9) {
            station = cut.past(cut.from(station, place), load);
        }
    }
    return cut.from(station, xi);
}

std::vector<Station> stations_along(const WorkedMember& worked, const WorkedMember::State& state, int intervals) {
    const MovingCut cut(worked, state);
    std::vector<Station> stations{cut.start()};
    double reached = -1;
    const auto go_to = [&](double xi) {
        if (xi > reached + 1e-9) {
            const Station next = cut.from(stations.back(), xi);
            const auto [lesser, greater] = std::minmax({std::abs(next.V), std::abs(stations.back().V)});
            if (next.V * stations.back().V < 0 && lesser > 1e-9 * greater && worked.loads.is_distributed()) {
                stations.push_back(cut.without_shear(stations.back(), next));
            }
            stations.push_back(next);
            reached = xi;
        }
    };
    auto load = cut.loads.begin();
    for (int i = 1; i <= intervals; ++i) {
        const double xi = 2.0 * i / intervals - 1;
        for (; load != cut.loads.end() && load->xi <= xi + 1e-9; ++load) {
            go_to(load->xi);
            const bool is_another_here = stations.size() > 1 && stations.back().s == stations[stations.size() - 2].s;
            const Station behind = cut.past(stations.back(), load->load);
            is_another_here ? void(stations.back() = behind) : stations.push_back(behind);
        }
        go_to(xi);
    }
    return stations;
}

} // namespace longhand
