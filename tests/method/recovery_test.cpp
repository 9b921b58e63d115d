// Stresses, their averages, and the errors against an exact solution.

#include "testing.hpp"

#include <numbers>

using namespace longhand;
using namespace longhand::testing;

namespace {

/// The unit square with every value prescribed.
Problem prescribed_square(const std::string& head, const std::string& element, int cells, const std::string& field) {
    return problem_from(head + "\n" + block_table(element, cells, 1) + "[[fixed]]\non = 'x >= 0'\n" + field);
}

} // namespace

TEST_CASE("principal stresses, their direction, von Mises and the safety factor follow Mohr's circle") {
    // With ν = ¼ and E = 2.5, λ = μ = 1. The circle's centre is 10, and its radius 5.
    const SolvedProblem solved(
        prescribed_square("analysis = 'plane-strain'\n[material]\nE = 2.5\nnu = 0.25\nyield = 25", "T3", 1,
                          "ux = '4*x + 4*y'\nuy = 'y'"));
    CHECK(mismatch(value(solved, "e2.gp1.stress"), column({13, 7, 4})) < 1e-14);
    CHECK(mismatch(value(solved, "e2.gp1.stress_zz"), column({5})) < 1e-14);
    CHECK(mismatch(value(solved, "e2.gp1.principal"), column({15, 5})) < 1e-14);
    CHECK(mismatch(value(solved, "e2.gp1.angle"), column({std::atan(0.5) * 180 / std::numbers::pi})) < 1e-14);
    CHECK(mismatch(value(solved, "e2.gp1.von_mises"), column({10})) < 1e-14);
    CHECK(mismatch(value(solved, "safety_factor"), column({2.5})) < 1e-14);
}

TEST_CASE("an anisotropic bar shears when it is pulled") {
    // D (3, −1, −2) = (9, 0, 0).
    for (const int cells : {1, 12}) {
        const SolvedProblem solved(
            problem_from("analysis = 'plane-stress'\n[material]\nD = [[4, 1, 1], [1, 3, 0], [1, 0, 1.5]]\n" +
                         block_table("T6", cells, 1) +
                         "[[fixed]]\ngroup = 'left'\nux = 0\n[[fixed]]\nnodes = [1]\nuy = 0\n"
                         "[[traction]]\ngroup = 'right'\ntx = 9\n[[probe]]\nat = [1, 1]"));
        CHECK(mismatch(value(solved, "e1.gp2.strain"), column({3, -1, -2})) < 1e-11);
        CHECK(mismatch(value(solved, "p1.u"), column({3, -3})) < 1e-11);
    }
}

TEST_CASE("an anisotropic D gives no von Mises stress in plane strain, where it leaves the third stress open") {
    const auto has_von_mises = [](const std::string& D) {
        return solve(prescribed_square("analysis = 'plane-strain'\n[material]\nD = " + D, "Q4", 1, "ux = 'x'\nuy = 0"))
            .max_von_mises.has_value();
    };
    CHECK(!has_von_mises("[[4, 1, 1], [1, 3, 0], [1, 0, 1.5]]"));
    CHECK(has_von_mises("[[3, 1, 0], [1, 3, 0], [0, 0, 1]]"));
}

TEST_CASE("a Q4's stresses are extrapolated with the textbook's matrix") {
    const SolvedProblem solved(prescribed_square("analysis = 'poisson'", "Q4", 1, "u = 'x*y'"));
    const double root = std::sqrt(3.0) / 2;
    CHECK(mismatch(value(solved, "e1.extrapolation").row(0), matrix({{1 + root, -0.5, -0.5, 1 - root}})) < 1e-14);
    CHECK(mismatch(value(solved, "e1.nodal_flux"), -matrix({{0, 0}, {0, 1}, {1, 1}, {1, 0}})) < 1e-14);
}

TEST_CASE("a flux that a quadratic element holds exactly reaches its nodes exactly, under any rule") {
    for (const auto& [element, rule] : {std::pair("T6", "triangle = 3"),
                                        {"T6", "triangle = 4"},
                                        {"T6", "triangle = 6"},
                                        {"T6", "triangle = 7"},
                                        {"Q8", "quad = 2"},
                                        {"Q8", "quad = 3"},
                                        {"Q9", "quad = 3"},
                                        {"Q9", "quad = 5"}}) {
        INFO(element << ", " << rule);
        const SolvedProblem solved(prescribed_square(fmt::format("analysis = 'poisson'\n[quadrature]\n{}", rule),
                                                     element, 2, "u = 'x^2 + 3*x*y'"));
        CHECK(mismatch(solved.solution.averages->values, value(solved, "nodes") * -matrix({{2, 3}, {3, 0}})) < 1e-11);
    }
}

TEST_CASE("nodes and probes take the mean of the elements that meet, and nodes never across materials") {
    // The slope of x² is 0.5 in the left element, and 1.5 in the right.
    const SolvedProblem one(
        prescribed_square("analysis = 'poisson'\n[[probe]]\nat = [0.5, 0.5]", "Q4", 2, "u = 'x^2'"));
    CHECK(mismatch(value(one, "n2.flux"), column({-1, 0})) < 1e-14);
    CHECK(mismatch(value(one, "p1.flux"), column({-1, 0})) < 1e-14);

    const SolvedProblem two(prescribed_square(
        "analysis = 'poisson'\n[[material]]\nk = 1\n[[material]]\nk = 10\nelements = [2]", "Q4", 2, "u = 'x^2'"));
    CHECK(mismatch(value(two, "n2.m1.flux"), column({-0.5, 0})) < 1e-14);
    CHECK(mismatch(value(two, "n2.m2.flux"), column({-15, 0})) < 1e-14);
    CHECK(mismatch(value(two, "n3.flux"), column({-15, 0})) < 1e-14);
    CHECK(!two.trace.has({Step::n_flux, 1}));
    CHECK(!two.trace.has({Step::D}));
}

TEST_CASE("the safety factor is that of the material nearest to its own yield") {
    const Solution solution =
        solve(prescribed_square("analysis = 'plane-stress'\n[[material]]\nE = 10\nnu = 0\nyield = 50\n"
                                "[[material]]\nE = 1\nnu = 0\nyield = 3\nelements = [2]",
                                "Q4", 2, "ux = 'x'\nuy = 0"));
    CHECK(std::abs(solution.max_von_mises->value - 10) < 1e-13);
    CHECK(std::abs(solution.safety_factor->value - 3) < 1e-13);
    CHECK(solution.safety_factor->element == 1);
}

TEST_CASE("the error norms are the integrals that they claim to be") {
    // uʰ − u = x − x² + 1: its square integrates to 41/30, and the square of its slope to 1/3.
    const SolvedProblem solved(prescribed_square(
        "analysis = 'poisson'\nthickness = 2\n[material]\nk = 6\n[exact]\nu = 'x^2 - 1'", "T3", 1, "u = 'x'"));
    CHECK(mismatch(value(solved, "error_nodal"), column({1, 1, 1, 1})) < 1e-14);
    CHECK(mismatch(value(solved, "error_L2"), column({std::sqrt(41.0 / 30)})) < 1e-14);
    CHECK(mismatch(value(solved, "error_energy"), column({2})) < 1e-10);
}

TEST_CASE("round-off becomes 0, and a small real value does not") {
    const std::string head = "analysis = 'plane-stress'\n[material]\nE = 2e11\nnu = 0.3";
    const SolvedProblem rigid(prescribed_square(head, "Q8", 3, "ux = '0.1 - 0.3*y'\nuy = '0.3*x'"));
    for (const Step step : {Step::gp_strain, Step::gp_stress, Step::gp_von_mises}) {
        CHECK(largest(rigid[{step, 1, 2}]) == 0);
    }
    CHECK(largest(rigid[{Step::r}]) == 0);
    CHECK(rigid.number({Step::energy}) == 0);

    const SolvedProblem slight(prescribed_square(head, "Q4", 1, "ux = 'x'\nuy = '1e-9*y'"));
    CHECK(std::abs(slight[{Step::gp_strain, 0, 0}](1) / 1e-9 - 1) < 1e-6);
}
