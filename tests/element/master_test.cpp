#include "distorted.hpp"
#include "longhand/element/mapping.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

void for_each_master(const std::function<void(const MasterElement&, SeededDraws&)>& check) {
    for_each_kind_and_seed(4, [&](Kind kind, SeededDraws& draws) {
        check(master_element(kind, Numbering::corners_first), draws);
        check(master_element(kind, Numbering::perimeter), draws);
    });
}

} // namespace

TEST_CASE("a shape function is 1 at its own node and 0 at the others") {
    for_each_master([](const MasterElement& master, SeededDraws&) {
        for (int i = 0; i < master.node_count(); ++i) {
            CHECK(mismatch(master.values(master.nodes[i]), Vector::Unit(master.node_count(), i)) < 1e-15);
        }
    });
}

TEST_CASE("shape functions sum to 1, and reproduce every polynomial of the element's order") {
    for_each_master([](const MasterElement& master, SeededDraws& draws) {
        const Point xi = draws.inside(master);
        const int order = master.is_quadratic() ? 2 : 1;
        for (int i = 0; i <= order; ++i) {
            for (int j = 0; i + j <= order; ++j) {
                const Polynomial monomial({{1, i, j}});
                double sum = 0;
                for (int k = 0; k < master.node_count(); ++k) {
                    sum += master.values(xi)[k] * monomial(master.nodes[k].x(), master.nodes[k].y());
                }
                CHECK(std::abs(sum - std::pow(xi.x(), i) * std::pow(xi.y(), j)) < 1e-14);
            }
        }
    });
}

TEST_CASE("the derivatives of the shape functions match central differences") {
    for_each_master([](const MasterElement& master, SeededDraws& draws) {
        const Point xi = draws.inside(master);
        for (int axis = 0; axis < 2; ++axis) { // Exact, as no function is more than quadratic along an axis.
            const Point step = 0.25 * Point::Unit(axis);
            const Vector slope = (master.values(xi + step) - master.values(xi - step)) / 0.5;
            CHECK(mismatch(master.derivatives(xi).row(axis).transpose(), slope) < 1e-14);
        }
    });
}

TEST_CASE("on a side, only the shape functions of that side's nodes are non-zero") {
    for_each_master([](const MasterElement& master, SeededDraws& draws) {
        for (int side = 0; side < count(master.sides); ++side) {
            ShapeValues N = master.values(master.on_side(side, draws.between(-1, 1)));
            for (const int node : master.sides[side]) {
                N[node] = 0;
            }
            CHECK(largest(N) < 1e-14);
        }
    });
}

TEST_CASE("the area of an element is its corners' polygon plus a parabolic segment on each side") {
    for_each_kind_and_seed(5, [](Kind kind, SeededDraws& draws) {
        const Mesh mesh = distorted_mesh(kind, {1, 1}, true, draws);
        double area = 0;
        for (int s = 0; s < count(mesh.master(0).sides); ++s) {
            const std::vector<int> side = mesh.nodes_of(Side{0, s});
            const Point a = mesh.nodes[side[0]];
            const Point b = mesh.nodes[side[1]];
            // Archimedes: the segment is 4/3 of the triangle in it.
            area += cross(a, b) / 2 + 4.0 / 3 * cross(mesh.nodes[side.back()] - a, b - a) / 2;
        }
        CHECK(std::abs(element_area(mesh.master(0), mesh.xy(0)) - area) < 1e-14);

        const Coordinates mirrored = mesh.xy(0)(reversed_order(mesh.master(0)), std::array{0, 1});
        CHECK(std::abs(element_area(mesh.master(0), mirrored) + area) < 1e-14);
    });
}

TEST_CASE("the map's polynomials and its inverse agree with the map") {
    for_each_kind_and_seed(5, [](Kind kind, SeededDraws& draws) {
        const MasterElement& master = master_element(kind);
        const Coordinates xy = distorted_mesh(kind, {1, 1}, true, draws).xy(0);
        const Point xi = draws.inside(master);
        const Point at = position(master.values(xi), xy);
        CHECK((master_coordinates(master, xy, at).value() - xi).norm() < 1e-12);

        const SymbolicMap map = symbolic_map(master, xy);
        const auto here = [&](const Polynomial& p) { return p(xi.x(), xi.y()); };
        const Matrix2 J = jacobian(master.derivatives(xi), xy);
        CHECK(mismatch(column({here(map.x[0]), here(map.x[1])}), at) < 1e-13);
        CHECK(mismatch(matrix({{here(map.J[0][0]), here(map.J[0][1])}, {here(map.J[1][0]), here(map.J[1][1])}}), J) <
              1e-13);
        CHECK(std::abs(here(map.detJ) - determinant(J)) < 1e-13);
    });
}
