// Element matrices and loads against their closed forms.

#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

/// A quantity of a Poisson problem of thickness ½ that is held at node 1.
Matrix heat_quantity(const std::string& tables, const std::string& id) {
    return value(SolvedProblem(problem_from("analysis = 'poisson'\nthickness = 0.5\n" + tables +
                                            "\n[[fixed]]\nnodes = [1]\nu = 0")),
                 id);
}

/// Its area is 6, and its side 2-3 is 5 long.
const std::string right_triangle = "[mesh]\nnodes = [[0, 0], [4, 0], [0, 3]]\nelements = [[1, 2, 3]]\n";
const std::string right_triangle_t6 =
    "[mesh]\nnodes = [[0, 0], [4, 0], [0, 3], [2, 0], [2, 1.5], [0, 1.5]]\nelements = [[1, 2, 3, 4, 5, 6]]\n";

} // namespace

TEST_CASE("a constant body load is shared as the textbooks say") {
    const auto shares = [](const std::string& element) {
        return heat_quantity(block_table(element, 1, 1) + "[[body]]\nsource = 2", "e1.f_body");
    };
    CHECK(mismatch(shares("T3"), column({1, 1, 1}) / 6) < 1e-14);
    CHECK(mismatch(shares("Q4"), column({1, 1, 1, 1}) / 4) < 1e-14);
    CHECK(mismatch(shares("T6"), column({0, 0, 0, 1, 1, 1}) / 6) < 1e-14);
    CHECK(mismatch(shares("Q8"), column({-1, -1, -1, -1, 4, 4, 4, 4}) / 12) < 1e-14);
    CHECK(mismatch(shares("Q9"), column({1, 1, 1, 1, 4, 4, 4, 4, 16}) / 36) < 1e-14);
}

TEST_CASE("a body load is integrated directly, or interpolated from its nodal values") {
    // x² is 16 L₂², and ∫ L₁ᵃ L₂ᵇ dA = 2A a! b! / (a + b + 2)!. Its nodal values are 0, 16 and 0.
    const std::string load = right_triangle + "[[body]]\nsource = 'x^2'\n";
    CHECK(mismatch(heat_quantity(load, "e1.f_body"), 0.5 * 16 * 12 * column({2, 6, 2}) / 120) < 1e-14);
    CHECK(mismatch(heat_quantity(load + "interpolate = true", "e1.f_body"), 0.5 * 6 / 12 * column({16, 32, 16})) <
          1e-14);
}

TEST_CASE("loads of degree 2 are exact whatever rule the stiffness has") {
    // With g = x² on the unit square, Σ fᵢ xᵢᵖ = t ∫ x²⁺ᵖ for every power p that the element holds.
    for (const Kind kind : plane_kinds) {
        const MasterElement& master = master_element(kind);
        for (const char* load : {"[[body]]\nsource = 'x^2'", "[[flux]]\ngroup = 'top'\ng = 'x^2'"}) {
            INFO(master.name << load);
            const SolvedProblem solved(problem_from("analysis = 'poisson'\n" + block_table(master.name, 1, 1) +
                                                    "[quadrature]\nquad = 1\ntriangle = 1\n" + load));
            const int p = master.is_quadratic() ? 2 : 1;
            const Vector powers = value(solved, "nodes").col(0).array().pow(p);
            CHECK(std::abs(powers.dot(value(solved, "f").col(0)) - 1.0 / (3 + p)) < 1e-14);
        }
    }
}

TEST_CASE("edge loads are shared as the textbooks say, and add up") {
    const std::string flux = "[[flux]]\nedges = [[3, 2]]\ng = ";
    CHECK(mismatch(heat_quantity(right_triangle + flux + "'1 + x'", "e1.f_edge"),
                   0.5 * 5 / 6 * column({0, 2 * 5 + 1, 5 + 2})) < 1e-14);
    CHECK(mismatch(heat_quantity(right_triangle_t6 + flux + "2\n" + flux + "4", "e1.f_edge"),
                   0.5 * 5 * column({0, 1, 1, 0, 4, 0})) < 1e-14);
}

TEST_CASE("a pressure pushes against the outward normal, and a point force ignores the thickness") {
    const SolvedProblem solved(
        problem_from("analysis = 'plane-stress'\nthickness = 0.5\n[material]\nE = 1\nnu = 0\n" + right_triangle +
                     "[[traction]]\nedges = [[2, 3]]\npressure = 4\ntx = 8\n[[force]]\nnodes = [1, 2]\nfy = 7"));
    CHECK(mismatch(value(solved, "f"), column({0, 7, 10 - 3, 7 - 4, 10 - 3, -4})) < 1e-14);
}

TEST_CASE("convection adds its matrix to the element's, and h times the ambient value to the load") {
    const std::string convection = "[[convection]]\nedges = [[2, 3]]\nh = 12\nambient = 20\n";
    const Matrix linear = heat_quantity(right_triangle + convection, "e1.K") - heat_quantity(right_triangle, "e1.K");
    CHECK(mismatch(linear, 0.5 * 12 * 5 / 6 * matrix({{0, 0, 0}, {0, 2, 1}, {0, 1, 2}})) < 1e-14);
    CHECK(mismatch(heat_quantity(right_triangle + convection, "e1.f"), 0.5 * 12 * 20 * 5 / 2 * column({0, 1, 1})) <
          1e-14);
    const Matrix quadratic = heat_quantity(right_triangle_t6 + convection, "e1.edge2.K");
    CHECK(mismatch(submatrix(quadratic, {1, 2, 4}, {1, 2, 4}),
                   0.5 * 12 * 5 / 30 * matrix({{4, -1, 2}, {-1, 4, 2}, {2, 2, 16}})) < 1e-14);
}

TEST_CASE("convection alone holds a wall, at the temperatures of resistances in series") {
    for (const int cells : {1, 30}) { // 1/h₁ + L/k + 1/h₂ = 1/4 + 1/2 + 1/4, so the flux is 80.
        const SolvedProblem solved(
            problem_from("analysis = 'poisson'\nthickness = 3\n[material]\nk = 2\n" + block_table("Q4", cells, 1) +
                         "[[convection]]\ngroup = 'left'\nh = 4\nambient = 100\n"
                         "[[convection]]\ngroup = 'right'\nh = 4\nambient = 20\n[[probe]]\nat = [0, 0.3]"));
        CHECK(mismatch(value(solved, "p1.u"), column({80})) < 1e-12);
        CHECK(mismatch(value(solved, "p1.flux"), column({80, 0})) < 1e-12);
    }
}

TEST_CASE("the stiffness of a unit square is the closed form") {
    CHECK(mismatch(heat_quantity(block_table("Q4", 1, 1), "e1.K").col(0), 0.5 * column({4, -1, -2, -1}) / 6) < 1e-14);
    const double nu = 0.3;
    const SolvedProblem solved(
        problem_from("analysis = 'plane-stress'\n[material]\nE = 1\nnu = 0.3\n" + block_table("Q4", 1, 1)));
    const Matrix first = column({0.5 - nu / 6, (1 + nu) / 8, -0.25 - nu / 12, (3 * nu - 1) / 8, nu / 12 - 0.25,
                                 -(1 + nu) / 8, nu / 6, (1 - 3 * nu) / 8});
    CHECK(mismatch(value(solved, "e1.K").col(0), first / (1 - nu * nu)) < 1e-14);
}

TEST_CASE("every rule that is fine enough gives the same stiffness") {
    for (const auto& [element, rule] : {std::pair("T3", "triangle = 3"),
                                        {"T6", "triangle = 4"},
                                        {"T6", "triangle = 6"},
                                        {"T6", "triangle = 7"},
                                        {"Q4", "quad = 3"},
                                        {"Q8", "quad = 4"},
                                        {"Q9", "quad = 5"}}) {
        const std::string mesh = block_table(element, 1, 1);
        CHECK(mismatch(heat_quantity(mesh + "[quadrature]\n" + rule, "K"), heat_quantity(mesh, "K")) < 1e-14);
    }
}

TEST_CASE("row replacement and the penalty each record their own modified system") {
    // K is [25 −9 −16; −9 9 0; −16 0 16] / 48.
    const std::string text =
        right_triangle + "[[fixed]]\nnodes = [2]\nu = 3\n[[force]]\nnodes = [3]\nq = 1\n[solver]\n";
    const std::string rows = text + "method = 'row-replacement'";
    CHECK(mismatch(heat_quantity(rows, "K_mod"), matrix({{1, 0, 0}, {0, 1, 0}, {-1.0 / 3, 0, 1.0 / 3}})) < 1e-14);
    CHECK(mismatch(heat_quantity(rows, "rhs_mod"), column({0, 3, 1})) < 1e-14);
    const std::string springs = text + "method = 'penalty'\npenalty = 100";
    CHECK(mismatch(heat_quantity(springs, "K_mod"), matrix({{4825, -9, -16}, {-9, 4809, 0}, {-16, 0, 16}}) / 48) <
          1e-14);
    CHECK(mismatch(heat_quantity(springs, "rhs_mod"), column({0, 300, 1})) < 1e-14);
    CHECK(mismatch(heat_quantity(springs, "r"),
                   100 * (column({0, 3, 0}) - heat_quantity(springs, "d")).cwiseProduct(column({1, 1, 0}))) < 1e-11);
}

TEST_CASE("the two homework forms are valid") {
    const SolvedProblem stiffness_only(problem_from("analysis = 'poisson'\n" + right_triangle));
    CHECK(!stiffness_only.failure);
    CHECK(stiffness_only.trace.entries().back().id.step == Step::K);

    const std::string all_given = right_triangle + "[[fixed]]\nnodes = [2, 3]\nu = 'x + 2*y'";
    CHECK(heat_quantity(all_given, "d_F").size() == 0);
    CHECK(mismatch(heat_quantity(all_given, "r"), column({-132, 36, 96}) / 48) < 1e-14);
    CHECK(mismatch(heat_quantity(all_given, "e1.gp1.flux"), column({-1, -2})) < 1e-14);
}
