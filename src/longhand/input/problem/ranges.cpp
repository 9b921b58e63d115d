#include "longhand/input/problem/ranges.hpp"

#include "longhand/element/mapping.hpp"
#include "longhand/input/problem/selectors.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

void look_at(const Expression& formula, const Point& x, Lowest& lowest) {
    const double value = formula.unchecked(x.x(), x.y());
    if (value < lowest.value) {
        lowest.value = value;
        lowest.at = x;
    }
    lowest.greatest = std::isfinite(value) ? std::max(lowest.greatest, std::abs(value)) : lowest.greatest;
}

/// Places between −1 and 1: evenly spread, and those of the rules that may be used.
std::vector<double> inner_places(int intervals) {
    std::vector<double> places;
    for (int k = 1; k < intervals; ++k) {
        places.push_back(2.0 * k / intervals - 1);
    }
    for (const int size : {4, 5}) {
        std::ranges::transform(line_rule(size), std::back_inserter(places), &GaussPoint::xi);
    }
    return places;
}

std::vector<Sample> inner_samples(const MasterElement& master) {
    if (!master.is_line()) {
        return tabulate(master, rule_for(master, master.is_triangle() ? 7 : 3));
    }
    std::vector<Sample> samples;
    for (const double xi : inner_places(24)) {
        samples.push_back(sample_at(master, {xi, 0}));
    }
    return samples;
}

} // namespace

Lowest lowest_within(const Mesh& mesh, const Expression& formula, const std::vector<int>& elements, bool only_inside) {
    if (formula.is_constant()) {
        return {formula(), Point::Zero(), std::abs(formula())};
    }
    std::map<Kind, std::vector<Sample>> samples;
    Lowest lowest;
    for (int i = 0; i < (elements.empty() ? mesh.element_count() : count(elements)); ++i) {
        const int e = elements.empty() ? i : elements[i];
        const Coordinates xy = mesh.xy(e);
        if (!samples.contains(mesh.kind(e))) {
            samples[mesh.kind(e)] = inner_samples(mesh.master(e));
        }
        for (const Sample& sample : samples[mesh.kind(e)]) {
            look_at(formula, position(sample.N, xy), lowest);
        }
        for (Index node = 0; node < xy.rows() && !only_inside; ++node) {
            look_at(formula, xy.row(node), lowest);
        }
    }
    return lowest;
}

Lowest lowest_along(const Mesh& mesh, const Expression& formula, const std::vector<Side>& sides) {
    if (formula.is_constant()) {
        return lowest_within(mesh, formula, {});
    }
    std::vector<double> places = inner_places(64);
    places.insert(places.end(), {-1, 1});
    Lowest lowest;
    for (const Side side : sides) {
        const MasterElement& master = mesh.master(side.element);
        const Coordinates xy = mesh.xy(side.element);
        for (const double zeta : places) {
            look_at(formula, position(master.values(master.on_side(side.side, zeta)), xy), lowest);
        }
    }
    return lowest;
}

void require_positive(const Entry& entry, const Expression& formula, const std::vector<int>& elements,
                      std::string_view what, const Problem& problem) {
    Lowest lowest = lowest_within(problem.mesh, formula, elements, true);
    if (lowest.value > 0) {
        lowest = lowest_within(problem.mesh, formula, elements);
        if (!lowest.is_negative()) {
            return;
        }
    }
    entry.refuse(
        fmt::format("{} = {:.6g}{} is impossible: {} must be positive", entry.key, lowest.value,
                    formula.is_constant() ? "" : " at " + position_text(problem, lowest.at), what),
        formula.is_constant()
            ? "give a number greater than 0"
            : "check its formula, whose coordinates are the global ones, and the elements that it is given to");
}

void note_if_negative(const Entry& entry, const Lowest& lowest, std::string_view meaning, Problem& problem) {
    if (lowest.is_negative()) {
        problem.has_negative_coefficient = true;
        const bool varies = lowest.greatest != -lowest.value || lowest.at != Point::Zero();
        problem.warnings.push_back({entry.origin,
                                    fmt::format("{} is negative: it is {:.6g}{}, so that {}", entry.key, lowest.value,
                                                varies ? " at " + position_text(problem, lowest.at) : "", meaning),
                                    "check its sign; the problem is solved as it is given"});
    }
}

} // namespace longhand
