// Every shape function here is built the same way: multiply together lines that pass through all
// the other nodes, then choose the constant that makes the product 1 at the function's own node.

#include "longhand/element/families.hpp"

namespace longhand {
namespace {

/// a + bξ + cη.
Polynomial line(double a, double b, double c) { return Polynomial::line(a, b, c); }

MasterElement define(Kind kind, std::string name, std::string description, int default_rule) {
    MasterElement master;
    master.kind = kind;
    master.name = std::move(name);
    master.description = std::move(description);
    master.default_rule = default_rule;
    return master;
}

MasterElement T3() {
    MasterElement master = define(Kind::T3, "T3", "three-node triangle", 1);
    master.nodes = {{0, 0}, {1, 0}, {0, 1}};
    master.sides = {{0, 1}, {1, 2}, {2, 0}};
    master.factored = {{1, {line(1, -1, -1)}}, {1, {line(0, 1, 0)}}, {1, {line(0, 0, 1)}}};
    return master;
}

MasterElement T6() {
    MasterElement master = define(Kind::T6, "T6", "six-node triangle", 3);
    master.nodes = {{0, 0}, {1, 0}, {0, 1}, {0.5, 0}, {0.5, 0.5}, {0, 0.5}};
    master.sides = {{0, 1, 3}, {1, 2, 4}, {2, 0, 5}};
    const Polynomial L1 = line(1, -1, -1);
    const Polynomial L2 = line(0, 1, 0);
    const Polynomial L3 = line(0, 0, 1);
    master.factored = {{1, {L1, line(1, -2, -2)}},
                       {-1, {L2, line(1, -2, 0)}},
                       {-1, {L3, line(1, 0, -2)}},
                       {4, {L2, L1}},
                       {4, {L2, L3}},
                       {4, {L3, L1}}};
    return master;
}

MasterElement Q4() {
    MasterElement master = define(Kind::Q4, "Q4", "four-node quadrilateral", 2);
    master.nodes = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    master.sides = {{0, 1}, {1, 2}, {2, 3}, {3, 0}};
    for (const Point& node : master.nodes) {
        master.factored.push_back({0.25, {line(1, node.x(), 0), line(1, 0, node.y())}});
    }
    return master;
}

MasterElement Q8() {
    MasterElement master = define(Kind::Q8, "Q8", "eight-node serendipity quadrilateral", 3);
    master.nodes = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {0, -1}, {1, 0}, {0, 1}, {-1, 0}};
    master.sides = {{0, 1, 4}, {1, 2, 5}, {2, 3, 6}, {3, 0, 7}};
    for (const Point& node : master.nodes) {
        const double a = node.x();
        const double b = node.y();
        if (a == 0) {
            master.factored.push_back({0.5, {line(1, -1, 0), line(1, 1, 0), line(1, 0, b)}});
        } else if (b == 0) {
            master.factored.push_back({0.5, {line(1, a, 0), line(1, 0, -1), line(1, 0, 1)}});
        } else { // The two far sides, and the line through the two neighbouring mid-side nodes.
            master.factored.push_back({-0.25, {line(1, a, 0), line(1, 0, b), line(1, -a, -b)}});
        }
    }
    return master;
}

MasterElement Q9() {
    MasterElement master = define(Kind::Q9, "Q9", "nine-node quadrilateral", 3);
    master.nodes = Q8().nodes;
    master.nodes.emplace_back(0, 0);
    master.sides = Q8().sides;
    for (const Point& node : master.nodes) {
        // In each direction, the parabola that is 1 here and 0 at the other two of −1, 0 and 1.
        ShapeFunction N{1, {}};
        for (const Point& axis : {Point(1, 0), Point(0, 1)}) {
            const double here = node.dot(axis);
            const auto along = [&](double a, double b) { return line(a, b * axis.x(), b * axis.y()); };
            N.constant *= here == 0 ? 1 : here / 2;
            N.lines.push_back(here == 0 ? along(1, -1) : along(0, 1));
            N.lines.push_back(here == 0 ? along(1, 1) : along(1, here));
        }
        master.factored.push_back(N);
    }
    return master;
}

MasterElement L2() {
    MasterElement master = define(Kind::L2, "L2", "two-node line", 0);
    master.nodes = {{-1, 0}, {1, 0}};
    master.sides = {{0}, {1}};
    master.factored = {{0.5, {line(1, -1, 0)}}, {0.5, {line(1, 1, 0)}}};
    return master;
}

MasterElement L3() {
    MasterElement master = define(Kind::L3, "L3", "three-node line", 0);
    master.nodes = {{-1, 0}, {1, 0}, {0, 0}};
    master.sides = {{0}, {1}};
    master.factored = {{-0.5, {line(0, 1, 0), line(1, -1, 0)}},
                       {0.5, {line(0, 1, 0), line(1, 1, 0)}},
                       {1, {line(1, -1, 0), line(1, 1, 0)}}};
    return master;
}

} // namespace

std::vector<MasterElement> element_definitions() { return {T3(), Q4(), T6(), Q8(), Q9(), L2(), L3()}; }

} // namespace longhand
