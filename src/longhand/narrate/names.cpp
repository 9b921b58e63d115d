#include "longhand/narrate/names.hpp"

#include "longhand/physics/labels.hpp"

namespace longhand {

std::vector<std::string> coordinate_symbols(const Narrator& n) {
    switch (n.physics.body) {
    case Body::rod: return {"x"};
    case Body::ring: return {"r", "z"};
    default: return {"x", "y"};
    }
}

Prose place_column(const Narrator& n) {
    const std::vector<std::string> symbols = coordinate_symbols(n);
    return math(symbols.size() == 1 ? symbols[0] : "(" + join(symbols, ", ") + ")");
}

std::string located(const Narrator& n, const Point& at) {
    return (n.physics.body == Body::rod ? "x = " : "") + n.point(at);
}

std::string located_at(const Narrator& n, const std::array<Amount, 3>& place) {
    return (n.physics.body == Body::rod ? "x = " : "") + n.point_at(place);
}

std::array<Amount, 3> place_of_probe(const Narrator& n, const Probe& probe) {
    const std::array<Amount, 3> typed = n.place_of(probe.typed_at);
    return {Amount(probe.at.x(), typed[0].formula()), Amount(probe.at.y(), typed[1].formula()), 0};
}

std::string load_symbol(const Unknown& unknown, const std::string& force) {
    return unknown.is_rotation ? "M" : unknown.component_of(force);
}

std::string spring_symbol(const Unknown& unknown) { return unknown.is_rotation ? "k_r" : unknown.component_of("k"); }

std::string rotated_dof(const Narrator& n, int dof) { return rotated_dof_label(n.problem, dof).tex; }

} // namespace longhand
