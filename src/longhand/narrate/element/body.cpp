#include "longhand/narrate/element/body.hpp"

#include "longhand/narrate/steps.hpp"
#include "longhand/narrate/symbols/letters.hpp"

#include <algorithm>

namespace longhand {

std::string in_body(const Narrator& n, std::string_view text) {
    const bool ring = is_ring(n);
    const std::string measure = ring ? trimmed(sector_symbol(n) + " r") : "t";
    return replaced(replaced(replaced(std::string(text), "&t", measure), "&x", ring ? "r" : "x"), "&y",
                    ring ? "z" : "y");
}

std::string sector_symbol(const Narrator& n) {
    const double angle = n.problem.sector();
    return std::abs(angle - 2 * std::numbers::pi) < 1e-12 ? R"(2\pi)" : angle == 1 ? "" : R"(\Theta)";
}

std::string sector_times(const Narrator& n, std::vector<std::string> numbers) {
    if (!sector_symbol(n).empty()) {
        numbers.insert(numbers.begin(), n.number(n.amount(n.problem.sector)));
    }
    return product_of(numbers);
}

std::string measure_at(const Narrator& n, int e, const PlaneSpot& x) {
    return n.number(is_ring(n) ? n.amount(n.problem.sector) * x[0]
                               : n.amount(n.problem.thickness_of(n.problem.material_in(e)), x));
}

std::string measure_at(const Narrator& n, int e, int p) {
    return bracketed(measure_varies(n, e) ? n.entry({Step::gp_measure, e, p})
                                          : n.given(n.problem.thickness_of(n.problem.material_in(e))));
}

Id D_at(const Narrator& n, int e, int p) {
    return n.problem.material_in(e).varies() ? Id{Step::gp_D, e, p} : Id{Step::e_D, e};
}

bool has_symbolic_nu(const Narrator& n, const Material& material) {
    return n.uses_symbols() && n.letters->depends_on_symbols(material.nu.text());
}

Grid D_grid(const Narrator& n, int e, int p) {
    const Id D = D_at(n, e, p);
    const Material& material = n.problem.material_in(e);
    return has_symbolic_nu(n, material) ? n.with_factor(n.amount(D, 0, 1) / n.amount(material.nu)).grid(D) : n.grid(D);
}

bool has_short_rule(const Narrator& n, int e) {
    const Id last{Step::gp_xi, e, n.solved.point_count(e) - 1};
    return n.exact != nullptr && n.has(last) && is_short_point(n, n.amount(last, 0), n.amount(last, 1));
}

PlaneSpot position_of(const Narrator& n, int e, int p) {
    const Amounts xy = n.amounts({Step::gp_xy, e, p});
    return {xy[0][0], xy[1][0], 0};
}

std::vector<std::string> expansion_at(const Narrator& n, int e, int p) {
    const PlaneSpot x = position_of(n, e, p);
    Amount change;
    bool varies = false;
    for (const Temperature& temperature : n.problem.temperatures) {
        if (temperature.elements.empty() || std::ranges::binary_search(temperature.elements, e)) {
            change += n.amount(temperature.change, x);
            varies = varies || !temperature.change.is_constant();
        }
    }
    const Expression alpha = n.problem.material_in(e).alpha.value_or(Expression());
    return {alpha.is_constant() ? n.given(alpha) : n.number(n.amount(alpha, x)),
            varies ? n.number(change) : n.given(change)};
}

bool is_one_point_triangle(const Narrator& n, int e) {
    return n.mesh.kind(e) == Kind::T3 &&
           (n.solved.point_count(e) == 1 ||
            !(measure_varies(n, e) || n.problem.material_in(e).varies() || has_temperature(n, e)));
}

Prose why_one_point(const Narrator& n, int e) {
    return measure_varies(n, e) || n.problem.material_in(e).varies()
               ? "The integrand varies, and the one-point rule takes the area times its value at the centroid."
               : "$@B$ is constant, so the integral is just the area times the integrand.";
}

Prose datum(const Narrator& n, std::string_view symbol, const Expression& value) {
    const bool has_symbols = n.letters != nullptr && n.letters->depends_on_symbols(value.text());
    return value.is_constant() && !has_symbols ? fill_in("$# = #$", symbol, n.given(value))
                                               : assignment(n, symbol, value);
}

void introduce_ring(const Narrator& n) {
    const std::string sector = sector_symbol(n);
    n.say(in_body(
        n, fill_in(
               R"(The body is one of revolution, and nothing changes round its axis. The mesh is a section through it:
            the radius $r$ is the $x$ of the problem file and of its formulas, and the height $z$ along the axis is
            its $y$. Each point of the section stands for a circle. We work with #, so an area $dA$ stands for the
            volume $&t \, dA$, and a length $d\ell$ of the boundary for the surface $&t \, d\ell$. Nodal loads and
            reactions are totals over #.)",
               sector.empty()          ? "one radian of it"
               : sector == R"(\Theta)" ? fill_in(R"($\Theta = #$ radians of it)", n.given(n.problem.sector))
                                       : "all of it",
               sector == R"(2\pi)" ? "the whole circle" : "that arc")));
}

} // namespace longhand
