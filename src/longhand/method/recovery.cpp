#include "longhand/method/recovery.hpp"

#include "longhand/support/second_core.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// Keeps the greater of two, or for `sign` −1 the lesser. A tie goes to the earlier element, whichever way the
/// round-off falls.
void keep_extreme(std::optional<Extreme>& kept, const Extreme& other, int sign) {
    const double lead = kept ? sign * (other.value - kept->value) : 0;
    const double tie = kept ? 1e-11 * std::abs(kept->value) : 0;
    if (!kept || lead > tie || (lead >= -tie && other.element < kept->element)) {
        kept = other;
    }
}

/// The largest equivalent stress, and the least ratio of yield stress to it. Each is of every element, or withheld.
class Strength {
public:
    explicit Strength(const Problem& problem) : problem_(problem) {}

    void include(int element, const VectorUpTo<most_points>& stresses) {
        const std::optional<Expression>& yield = problem_.material_in(element).yield;
        knows_every_stress_ = knows_every_stress_ && stresses.size() > 0;
        knows_every_yield_ = knows_every_yield_ && yield;
        for (int p = 0; p < count(stresses); ++p) {
            keep_extreme(peak_, {stresses[p], element, p}, 1);
            if (yield && stresses[p] > 1e-12 * (*yield)()) {
                keep_extreme(factor_, {(*yield)() / stresses[p], element, p}, -1);
            }
        }
    }

    void include(const Strength& other) {
        knows_every_stress_ = knows_every_stress_ && other.knows_every_stress_;
        knows_every_yield_ = knows_every_yield_ && other.knows_every_yield_;
        if (other.peak_) {
            keep_extreme(peak_, *other.peak_, 1);
        }
        if (other.factor_) {
            keep_extreme(factor_, *other.factor_, -1);
        }
    }

    void finish(Tap step, Solution& solution) {
        if (peak_ && !knows_every_stress_) {
            solution.withheld.push_back(Step::max_von_mises);
        }
        if (factor_ && !(knows_every_stress_ && knows_every_yield_)) {
            solution.withheld.push_back(Step::safety_factor);
            factor_.reset();
        }
        if (!peak_ || !knows_every_stress_) {
            return;
        }
        peak_->value = step(Step::max_von_mises, peak_->value);
        solution.max_von_mises = peak_;
        if (factor_) {
            // With one material the factor follows from the peak, as it has been passed.
            const bool alone = problem_.materials.size() == 1;
            factor_->value = step(Step::safety_factor,
                                  alone ? problem_.materials[0].yield.value()() / peak_->value : factor_->value);
            solution.safety_factor = factor_;
        }
    }

private:
    const Problem& problem_;
    std::optional<Extreme> peak_;
    std::optional<Extreme> factor_;
    bool knows_every_stress_ = true;
    bool knows_every_yield_ = true;
};

/// The mean of what the elements offer to each node. Each material keeps a mean of its own.
class Averager {
public:
    Averager(const Setup& setup, bool everywhere)
        : setup_(setup), problem_(setup.problem),
          wanted_(problem_.mesh.nodes.size(), everywhere), sums_{Sites(problem_), {}}, offers_(sums_.sites.size()) {
        for (int node = 0; !everywhere && node < count(wanted_); ++node) {
            wanted_[node] = static_cast<bool>(Tap(setup.recorder, Scope::node, node));
        }
        sums_.values.setZero(sums_.sites.size(), count(problem_.physics().labels.stress));
    }

    bool needs(int element) const {
        return std::ranges::any_of(problem_.mesh.nodes_of(element), [&](int node) { return wanted_[node]; });
    }

    void include(int element, const MatrixUpTo<most_nodes, most_components>& at_nodes) {
        if (at_nodes.cols() > sums_.values.cols()) {
            sums_.values.conservativeResizeLike(Matrix::Zero(sums_.values.rows(), at_nodes.cols()));
        }
        for (Index i = 0; i < at_nodes.rows(); ++i) {
            const int site = sums_.sites.number_of(problem_.mesh.nodes_of(element)[i], problem_.material_of[element]);
            sums_.values.row(site).head(at_nodes.cols()) += at_nodes.row(i);
            ++offers_[site];
        }
    }

    NodalAverages finish() {
        for (int node = 0; node < count(wanted_); ++node) {
            if (!wanted_[node]) {
                continue;
            }
            std::vector<int> sites = sums_.sites.at_node(node);
            std::erase_if(sites, [&](int site) { return offers_[site] == 0; }); // A spring offers no stress.
            for (const int site : sites) {
                const Tap step =
                    Tap(setup_.recorder, Scope::node, node).part(sites.size() > 1 ? sums_.sites[site].material : -1);
                sums_.values.row(site) /= offers_[site];
                auto stress = sums_.values.row(site).head(count(problem_.physics().labels.stress));
                stress = step(problem_.physics().steps.averaged, Components(stress));
            }
        }
        return std::move(sums_);
    }

private:
    const Setup& setup_;
    const Problem& problem_;
    std::vector<bool> wanted_;
    NodalAverages sums_;
    std::vector<int> offers_; ///< For each site, how many elements have added to it.
};

} // namespace

void recover(const Setup& setup, bool everywhere, Solution& solution) {
    const Problem& problem = setup.problem;
    Averager averager(setup, everywhere);
    Strength strength(problem);
    // Most elements of a large mesh matter only for the peak, and two threads can share those.
    std::array<std::vector<int>, 2> in_full;
    std::array shares{Strength(problem), Strength(problem)};
    const bool judges = problem.physics().judges_stress;
    in_two_halves(problem.mesh.element_count(), [&](int half, int first, int last) {
        for (int e = first; e < last; ++e) {
            if (setup.line_of(e) || averager.needs(e) ||
                (judges && (problem.material_in(e).has_formula() || setup.temperatures.act_on(e)))) {
                in_full[half].push_back(e);
            } else if (judges) {
                shares[half].include(e, problem.routine().results(setup, e, solution.d, false, {}).equivalent_stresses);
            }
        }
    });
    for (int half = 0; half < 2; ++half) {
        for (const int e : in_full[half]) {
            const Tap step = setup.line_of(e);
            const ElementResults results =
                problem.routine().results(setup, e, solution.d, step || averager.needs(e), step);
            strength.include(e, results.equivalent_stresses);
            averager.include(e, results.at_nodes);
        }
        strength.include(shares[half]);
    }
    NodalAverages averages = averager.finish();
    if (everywhere) {
        solution.averages = std::move(averages);
    }
    strength.finish(setup.global, solution);
}

void evaluate_probes(const Setup& setup, Solution& solution) {
    const Problem& problem = setup.problem;
    const Physics& physics = problem.physics();
    for (const Probe& probe : problem.probes) {
        PointResult mean{Components::Zero(problem.dofs.per_node()), Components::Zero(count(physics.labels.stress))};
        std::map<int, std::pair<Components, int>> by_material; // The sum of the stresses, and their number.
        for (const Location& location : probe.locations) {
            const PointResult own = problem.routine().at(setup, location, solution.d, setup.line_of(location.element));
            mean.u += own.u / count(probe.locations);
            mean.stress += own.stress / count(probe.locations);
            auto& [sum, terms] = by_material[problem.material_of[location.element]];
            sum = terms++ == 0 ? own.stress : Components(sum + own.stress);
        }
        const Tap step(setup.recorder, Scope::probe, count(solution.probes));
        mean.u += problem.routine().place_probe(setup, probe.locations.front(), solution.d, step);
        solution.probes.push_back({step(Step::p_u, mean.u), step(physics.steps.probed, mean.stress)});
        for (const auto& [material, own] : by_material) {
            if (by_material.size() > 1) {
                step.part(material)(physics.steps.probed, own.first / own.second);
            }
        }
    }
}

void show_losses(const Setup& setup, const Vector& d) {
    const Problem& problem = setup.problem;
    if (setup.global.keeps_workings() && problem.has_convection()) {
        Point totals = Point::Zero();
        for (int e = 0; !problem.fins.empty() && e < problem.mesh.element_count(); ++e) {
            totals += setup.loaded_sides.contains(e) ? Point::Zero() : problem.routine().convected(setup, e, d);
        }
        for (const auto& [e, sides] : setup.loaded_sides) {
            totals += problem.routine().convected(setup, e, d);
        }
        setup.global.keep(Working::convected, totals);
    }
    if (setup.global.keeps_workings() && problem.has_reaction_term()) {
        double total = 0;
        for (int e = 0; e < problem.mesh.element_count(); ++e) {
            total += problem.routine().absorbed(setup, e, d);
        }
        setup.global.keep(Working::absorbed, Matrix::Constant(1, 1, total));
    }
}

} // namespace longhand
