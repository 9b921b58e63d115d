// The geometry and the data of a line element, each with its closed form.

#include "longhand/exact/closed_forms.hpp"
#include "longhand/narrate/line/line_data.hpp"

namespace longhand {
namespace {

/// A value, with the closed form of one entry of the element's quantity.
Amount with_recorded_form(const LineData& line, double value, Step step, int row = 0, int column = 0) {
    const Formulas* forms = line.exact == nullptr ? nullptr : line.exact->of(line.id(step));
    return Amount(value, forms == nullptr ? "" : (*forms)[row][column]);
}

/// The distance at which ξ is 0.
Amount middle_distance(const LineData& line) {
    return line.node_count() == 2 ? line.length() / 2 : line.node_distance(3 - line.end_node(1));
}

} // namespace

Amount LineData::length() const { return with_recorded_form(*this, map.length, Step::e_length); }

std::array<Amount, 2> LineData::start() const {
    return {with_recorded_form(*this, map.start.x(), Step::e_xy),
            is_in_plane ? with_recorded_form(*this, map.start.y(), Step::e_xy, 0, 1) : Amount()};
}

std::array<Amount, 2> LineData::direction() const {
    if (!is_in_plane) {
        return {map.direction.x() > 0 ? 1 : -1, 0};
    }
    return {with_recorded_form(*this, map.direction.x(), Step::e_cs, 0),
            with_recorded_form(*this, map.direction.y(), Step::e_cs, 1)};
}

Amount LineData::node_distance(int node) const {
    Amount along;
    for (int axis = 0; axis < (is_in_plane ? 2 : 1); ++axis) {
        along += direction()[axis] * (with_recorded_form(*this, 0, Step::e_xy, node, axis) - start()[axis]);
    }
    return settled(Amount(map.nodes[node], along.formula()));
}

Amount LineData::distance_at(const Amount& xi) const {
    const Amount middle = middle_distance(*this);
    const Amount half = length() / 2;
    return settled(Amount(map.s(xi.value()), (middle + half * xi + (half - middle) * xi * xi).formula()));
}

Amount LineData::jacobian_at(const Amount& xi) const {
    const Amount half = length() / 2;
    return settled(Amount(map.J(xi.value()), (half + 2 * (half - middle_distance(*this)) * xi).formula()));
}

Amount LineData::xi_at(const Amount& distance) const {
    const Amount middle = middle_distance(*this);
    const Amount half = length() / 2;
    const Amount past = distance - middle;
    const Amount xi = map.is_even() ? past / half : 2 * past / (half + sqrt(half * half + 4 * (half - middle) * past));
    return settled(Amount(map.xi_at(distance.value()), xi.formula()));
}

Amount LineData::amount(const Expression& formula, const Amount& distance) const {
    const double number = value(formula, distance.value());
    if (exact == nullptr || !std::isfinite(number)) {
        return Amount(number);
    }
    const auto along = [&](int axis) { return start()[axis] + distance * direction()[axis]; };
    return Amount(number, Amount(formula, {along(0), along(1), distance}).formula());
}

Amount LineData::settled(const Amount& amount, double floor) const {
    const std::string form = exact == nullptr ? "" : exact->simplified({amount.formula()})[0];
    return Amount(form == "0" || std::abs(amount.value()) <= floor ? 0 : amount.value(), form);
}

PolynomialInS LineData::settled(const PolynomialInS& p, double floor) const {
    std::vector<PolynomialInS::Term> terms = p.terms();
    for (auto& [coefficient, power] : terms) {
        const bool is_round_off = std::abs(coefficient.value()) * std::pow(map.length, power) <= floor;
        coefficient = settled(is_round_off ? Amount(0.0, coefficient.formula()) : coefficient);
    }
    return PolynomialInS::with_terms(terms);
}

} // namespace longhand
