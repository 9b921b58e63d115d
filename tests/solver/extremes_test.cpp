// A valid problem is never refused, and its answer does not depend on the units.

#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

/// A bar 2L × L with its lower left corner at (X, X), pulled to a strain of 1/1000.
std::string pulled_bar(const std::string& element, int cells) {
    return fmt::format(R"(analysis = "plane-stress"
        thickness = "L/10"
        parameters = {{E = 1, L = 1, X = 0}}
        material = {{E = "E", nu = 0.25}}
        mesh = {{element = "{0}", divisions = [{1}, {1}], map = ["X + 2*L*s", "X + L*t"]}}
        fixed = [{{on = "x = X", ux = 0}}, {{on = "y = X", uy = 0}}]
        traction = [{{on = "x = X + 2*L", tx = "E/1000"}}]
        probe = [{{at = ["X + 2*L", "X + L"]}}]
        )",
                       element, cells);
}

/// The solution of a problem that must draw no word of complaint.
Solution quiet_solution(const std::string& text, const Overrides& overrides = {}) {
    const SolvedProblem solved(problem_from(text, overrides));
    solved.require_success();
    for (const Diagnostic& warning : solved.warnings()) {
        FAIL_CHECK(warning.cause);
    }
    return solved.solution;
}

} // namespace

TEST_CASE("extreme units and far origins give the same answer") {
    for (const Kind kind : plane_kinds) {
        for (const auto& [E, L, X] : {std::tuple(3e-9, 1.0, 0.0),
                                      {3e19, 1.0, 0.0},
                                      {3e19, 1e-6, 0.0},
                                      {3e-9, 1e3, 0.0},
                                      {3e-9, 1e-9, 0.0},
                                      {2e11, 0.1, 5e6},
                                      {2e11, 1e-6, -1.0}}) {
            for (const auto& [cells, method] :
                 {std::pair(1, "row-replacement"), {2, "partition"}, {2, "penalty"}, {5, "partition"}}) {
                const std::string text =
                    pulled_bar(master_element(kind).name, cells) + "solver.method = '" + method + "'";
                INFO(text << E << " " << L << " " << X);
                const PointResult corner =
                    quiet_solution(
                        text, {{"E", fmt::format("{}", E)}, {"L", fmt::format("{}", L)}, {"X", fmt::format("{}", X)}})
                        .probes[0];
                CHECK(mismatch(corner.u, L * column({2e-3, -0.25e-3})) < 1e-6);
                CHECK(mismatch(corner.stress, E * column({1e-3, 0, 0})) < 1e-6);
            }
        }
    }
}

TEST_CASE("a stiffness contrast of a million is solved, whichever part is held") {
    for (const int cells : {2, 40}) {
        for (const double E : {1e-6, 1e6}) {
            const Solution solution =
                quiet_solution(fmt::format("analysis = 'plane-stress'\n{}[[material]]\nE = 1\nnu = 0\n[[material]]\nE "
                                           "= {}\nnu = 0\nelements = [1]\n"
                                           "[[fixed]]\ngroup = 'left'\nux = 0\nuy = 0\n[[traction]]\ngroup = "
                                           "'right'\ntx = 1\n[[probe]]\nat = [1, 0]",
                                           block_table("Q4", cells, 1), E));
            CHECK(std::abs(solution.probes[0].u[0] / ((1 / E + cells - 1) / cells) - 1) < 1e-6);
        }
    }
}

TEST_CASE("a beam a hundred times as long as deep bends as beam theory says") {
    const Solution solution = quiet_solution("analysis = 'plane-stress'\n[material]\nE = 12\nnu = 0\n[mesh]\nelement = "
                                             "'Q8'\ndivisions = [20, 1]\nmap = ['100*s', 't']\n"
                                             "[quadrature]\nquad = 2\n[[fixed]]\ngroup = 'left'\nux = 0\nuy = "
                                             "0\n[[traction]]\ngroup = 'right'\nty = 3\n[[probe]]\nat = [100, 0.5]");
    CHECK(std::abs(solution.probes[0].u[1] / 1e6 - 1) < 1e-3); // P L³ / 3 E I.
}

TEST_CASE("models that only look unsound are solved") {
    const std::string head = "analysis = 'plane-strain'\n[material]\nE = 1\nnu = 0.4999\n";
    SECTION("a three-hinged arch, whose thrust follows from statics") {
        const Solution arch =
            quiet_solution(head + "[mesh]\nnodes = '0 0; 2 1; 0 1; 4 0; 4 1'\nelements = '1 2 3; 2 4 5'\n"
                                  "[[fixed]]\nnodes = [1, 4]\nux = 0\nuy = 0\n[[force]]\nnodes = [2]\nfy = -2");
        CHECK(mismatch(arch.r.head(2), column({2, 1})) < 1e-9);
    }
    SECTION("reduced integration, where a clamped edge stops the hourglass modes") {
        const Solution clamped = quiet_solution(head + block_table("Q4", 4, 4) +
                                                "[quadrature]\nquad = 1\n"
                                                "[[fixed]]\ngroup = 'left'\nux = 0\nuy = 0\n[[body]]\nby = -1");
        CHECK(std::abs(clamped.r.sum() - 1) < 1e-8);
    }
    SECTION("a quarter-point element, with a probe at its tip") {
        const Solution tip = quiet_solution(
            "analysis = 'poisson'\n[mesh]\nnodes = '0 0; 4 0; 0 4; 1 0; 2 2; 0 1'\nelements = '1 2 3 4 5 6'\n"
            "[[fixed]]\nedges = [[1, 2], [2, 3], [3, 1]]\nu = 'x'\n[[probe]]\nat = [0, 0]");
        CHECK(mismatch(tip.probes[0].stress, column({-1, 0})) < 1e-6);
    }
    SECTION("supports and no load") {
        CHECK(largest(quiet_solution(head + block_table("T6", 1, 1) + "[[fixed]]\ngroup = 'left'\nux = 0\nuy = 0").d) ==
              0);
    }
    SECTION("values that agree but for round-off") {
        const Solution sine =
            quiet_solution("analysis = 'poisson'\n" + block_table("Q4", 2, 2) +
                           "[[fixed]]\ngroup = 'top'\nu = '100*sin(pi*x)'\n[[fixed]]\ngroup = 'right'\nu = 0");
        CHECK(sine.d[8] == 0);
    }
}

TEST_CASE("numbers that leave the range of a double are refused, never printed") {
    const std::string bar = replaced(pulled_bar("Q4", 1), "E/1000", "1e200");
    CHECK_SAYS(refusal_of([&] { quiet_solution(bar, {{"E", "1e-50"}}); }), "1e308");
    CHECK_SAYS(refusal_of([&] { quiet_solution(bar, {{"E", "1e308"}, {"L", "1e3"}}); }), "1e308");
    CHECK_SAYS(refusal_of([&] { quiet_solution(bar, {{"L", "1e200"}}); }), "larger than 1e60");
}
