#include "longhand/element/master.hpp"

#include "longhand/element/families.hpp"

#include <algorithm>
#include <numeric>

namespace longhand {
namespace {

/// Renumbers a corners-first definition if asked, multiplies out and differentiates.
MasterElement completed(const MasterElement& definition, Numbering numbering) {
    MasterElement master = definition;
    master.standard.resize(master.nodes.size());
    std::iota(master.standard.begin(), master.standard.end(), 0);
    if (numbering == Numbering::perimeter && master.kind == Kind::L3) {
        master.standard = {0, 2, 1};
        master.sides = {{0}, {2}};
    } else if (numbering == Numbering::perimeter && master.is_quadratic()) {
        const int sides = count(master.sides);
        for (int s = 0; s < sides; ++s) {
            const int first = 2 * s;
            master.standard[first] = definition.sides[s][0];
            master.standard[first + 1] = definition.sides[s][2];
            master.sides[s] = {first, (first + 2) % (2 * sides), first + 1};
        }
    }
    for (int i = 0; i < master.node_count(); ++i) {
        master.nodes[i] = definition.nodes[master.standard[i]];
        master.factored[i] = definition.factored[master.standard[i]];
        Polynomial N = Polynomial::line(master.factored[i].constant, 0, 0);
        for (const Polynomial& line : master.factored[i].lines) {
            N = N * line;
        }
        master.dN[0].push_back(N.derivative(0));
        master.dN[1].push_back(N.derivative(1));
        master.N.push_back(std::move(N));
    }
    return master;
}

std::vector<MasterElement> all_completed(Numbering numbering) {
    std::vector<MasterElement> masters;
    for (const MasterElement& definition : element_definitions()) {
        masters.push_back(completed(definition, numbering));
    }
    return masters;
}

} // namespace

Point MasterElement::centre() const { return Point::Constant(is_triangle() ? 1.0 / 3 : 0.0); }

ShapeValues MasterElement::values(const Point& xi) const {
    ShapeValues result(node_count());
    for (int i = 0; i < node_count(); ++i) {
        result[i] = N[i](xi.x(), xi.y());
    }
    return result;
}

Gradients MasterElement::derivatives(const Point& xi) const {
    Gradients result(2, node_count());
    for (int i = 0; i < node_count(); ++i) {
        result(0, i) = dN[0][i](xi.x(), xi.y());
        result(1, i) = dN[1][i](xi.x(), xi.y());
    }
    return result;
}

Point MasterElement::on_side(int side, double s) const {
    const Point& first = nodes[sides[side][0]];
    return is_line() ? first : Point(first + (1 + s) / 2 * (nodes[sides[side][1]] - first));
}

double MasterElement::distance_outside(const Point& xi) const {
    return is_triangle() ? std::max({-xi.x(), -xi.y(), xi.x() + xi.y() - 1}) : xi.cwiseAbs().maxCoeff() - 1;
}

const MasterElement& master_element(Kind kind, Numbering numbering) {
    static const std::array masters{all_completed(Numbering::corners_first), all_completed(Numbering::perimeter)};
    return masters[static_cast<int>(numbering)][static_cast<int>(kind)];
}

std::optional<Kind> kind_with(int node_count, std::span<const Kind> kinds) {
    for (const Kind kind : kinds) {
        if (master_element(kind).node_count() == node_count) {
            return kind;
        }
    }
    return std::nullopt;
}

std::vector<int> reversed_order(const MasterElement& master) {
    // Swapping ξ and η mirrors the element in the diagonal through node 1.
    std::vector<int> order;
    for (const Point& node : master.nodes) {
        const auto mirror = std::ranges::find(master.nodes, Point(node.y(), node.x()));
        order.push_back(static_cast<int>(mirror - master.nodes.begin()));
    }
    return order;
}

} // namespace longhand
