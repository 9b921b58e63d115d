// Structures that have no solution, and keys that do not suit them: each message names the cause and a remedy.

#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

const std::string square_truss = R"toml(analysis = "truss"
    mesh = { nodes = [[0, 0], [4, 0], [4, 3], [0, 3]], elements = [[1, 2], [2, 3], [3, 4], [4, 1]] }
    material = { E = 2e11, A = 1e-4 }
    force = [{ nodes = [3], fx = 1 }]
    fixed = [{ nodes = [1], ux = 0, uy = 0 }, { nodes = [2], uy = 0 }]
)toml";
const std::string braced_truss = replaced(square_truss, "[4, 1]]", "[4, 1], [1, 3]]");

const std::string two_spans = R"toml(analysis = "beam"
    mesh = { nodes = [0, 2, 5], elements = [[1, 2], [2, 3]] }
    material = { E = 1, I = 1 }
    force = [{ nodes = [2], fy = -1 }]
    fixed = [{ nodes = [1, 3], uy = 0 }]
)toml";

const std::string two_bars = R"toml(analysis = "bar"
    mesh = { nodes = [0, 2, 5], elements = [[1, 2], [2, 3]] }
    material = { E = 1, A = 1 }
    fixed = [{ nodes = [1], ux = 0 }]
)toml";

} // namespace

TEST_CASE("a mechanism is refused with the motion that nothing resists, whatever the units") {
    CHECK_SAYS(refusal(square_truss), "mechanism", "nodes 3 and 4", "4 bars and 3 restraints", "triangle");
    const SolvedProblem sway(problem_from(square_truss));
    const Vector motion = sway.failure.value().motion;
    CHECK(mismatch(motion / motion[4], column({0, 0, 0, 0, 1, 0, 1, 0})) <= 1e-6);
    CHECK(refusal(square_truss + "spring = [{ nodes = [4], kx = 1e3 }]").empty());
    CHECK_SAYS(refusal(replaced(replaced(braced_truss, "[4, 3], [0, 3]]", "[4, 3], ['4/3', 1]]"), "[4, 1], [1, 3]]",
                                "[4, 1]]")),
               "mechanism");
    for (const std::string nodes : {"[0, 2, 5]", "[0, 2e-7, 5e-7]", "[0, 2e6, 5e6]"}) {
        const std::string hinged = replaced(two_spans, "[0, 2, 5]", nodes) + "hinge = [{ nodes = [2] }]\n";
        CHECK_SAYS(refusal(hinged), "too many hinges", "fold at node 2");
        CHECK(refusal(replaced(hinged, "uy = 0 }", "uy = 0, rz = 0 }")).empty());
    }
    CHECK_SAYS(refusal(replaced(replaced(braced_truss, "truss", "frame"), "fx = 1", "m = 1")),
               "a moment acts at node 3");
    CHECK_SAYS(refusal(two_spans + "quadrature = { line = 1 }"), "one Gauss point", "line = 2");
}

TEST_CASE("a structure with too few supports is told how it can move") {
    CHECK_SAYS(refusal(replaced(two_spans, "[1, 3], uy", "[3], uy")), "rotate about node 3", "uy at node 1");
    CHECK_SAYS(refusal(replaced(two_spans, "uy = 0", "rz = 0")), "translate along y");
    CHECK_SAYS(refusal(replaced(replaced(two_bars, "fixed", "force"), "ux", "fx")), "translate along x",
               "ux at node 1");
    CHECK_SAYS(refusal(replaced(braced_truss, "[2], uy = 0", "[3], angle = 'atan2d(3, 4) + 90'")),
               "rotate about node 1");
    CHECK_SAYS(refusal(replaced(replaced(braced_truss, "ux = 0, uy = 0", "angle = 30"), "uy = 0", "angle = 30")),
               "translate at 30 degrees");
}

TEST_CASE("two rollers at a node hold it as a pin does, unless they contradict each other") {
    const SolvedProblem solved(problem_from(replaced(braced_truss, "{ nodes = [2], uy = 0 }",
                                                     "{ nodes = [2], uy = 0 }, { nodes = [2], angle = 45, un = 1 }")));
    CHECK(std::abs(solved.solution.d[2] + std::sqrt(2.0)) <= 1e-12);
    CHECK_SAYS(refusal(replaced(braced_truss, "[2], uy = 0 }", "[2], uy = 0 }, { nodes = [2], angle = 180, un = 1 }")),
               "contradictory values at node 2");
    CHECK_SAYS(refusal(replaced(braced_truss, "[2], uy = 0", "[2], uy = 0, angle = 30")), "both an angle and uy");
    CHECK_SAYS(refusal(replaced(braced_truss, "[2], uy = 0", "[2], un = 0")), "angle");
}

TEST_CASE("an element of no length, a folded L3 and a section that vanishes are refused") {
    CHECK_SAYS(refusal(replaced(two_bars, "[0, 2, 5]", "[0, 2, 2]")), "element 2 has no length", "nodes 2 and 3");
    CHECK_SAYS(refusal(replaced(two_bars, "[2, 3]]", "[2, 2]]")), "lists node 2 twice");
    CHECK_SAYS(refusal(replaced(two_bars, "[[1, 2], [2, 3]]", "[[1, 2, 3]]")), "folds over", "end, end, middle",
               "perimeter");
    CHECK_SAYS(refusal(replaced(two_bars, "A = 1", "A = '4 - x'")), "A = -", "at x = ", "must be positive");
    CHECK(refusal(replaced(two_bars, "A = 1", "A = '5 - x'")).empty());
    CHECK_SAYS(
        refusal(
            "analysis = 'axisymmetric-poisson'\nmesh = { nodes = [[-1, 0], [1, 0], [1, 1]], elements = [[1, 2, 3]] }"),
        "node 1 has r = -1");
}

TEST_CASE("a key that the analysis does not take is refused, and never ignored") {
    const std::vector<std::array<std::string, 3>> cases{
        {two_bars, "thickness = 2", "thickness has no meaning"},
        {two_bars, "sector = 1", "axisymmetric"},
        {two_bars, "force = [{ nodes = [2], fy = 1 }]", "unknown key \"fy\""},
        {two_bars, "distributed = [{ transverse = 1 }]", "unknown key \"transverse\""},
        {two_bars, "distributed = [{ qx = 'y' }]", "x and s"},
        {two_bars, "parameters = { s = 2 }\ndistributed = [{ qx = 's' }]", "another name"},
        {two_bars, "temperature = [{ change = 5 }]", "no alpha"},
        {two_bars, "traction = [{ nodes = [2], tx = 1 }]", "[[distributed]]"},
        {two_bars, "quadrature = { quad = 2 }", "line"},
        {two_bars, "force = [{ at = 6, fx = 1 }]", "x from 0 to 5"},
        {two_bars, "spring = [{ nodes = [2], kx = -1 }]", "cannot be negative"},
        {two_spans, "temperature = [{ change = 5 }]", "frame"},
        {two_spans, "body = [{ by = -1 }]", "no area A"},
        {two_spans, "hinge = [{ nodes = [1], elements = [2] }]", "ends at node 1"},
        {braced_truss, "hinge = [{ nodes = [1] }]", "a hinge already"},
        {braced_truss, "exact = { ux = 0, uy = 0 }", "no meaning in a truss"},
        {braced_truss, "probe = [{ at = [1, 2] }]", "on no member"},
        {replaced(braced_truss, "[1, 3]]", "[1, 3], [2, 4]]"), "probe = [{ at = [2, 1.5], elements = [1] }]",
         "does not lie in element 1"},
        {replaced(replaced(braced_truss, "[1, 3]]", "[1, 3], [2, 4]]"), "nodes = [3], fx", "at = [2, 1.5], fx"), "",
         "elements 5 and 6 all pass"},
        {replaced(two_spans, "E = 1, I = 1", "EI = 5"), "", "write E = 1 and give I that value"},
        {replaced(two_bars, "A = 1", "A = 1, stiffness = 2"), "", "both stiffness and E"},
        {replaced(two_bars, "\"bar\"", "\"truss\""), "", "flat list"},
        {replaced(square_truss, "\"truss\"", "\"bar\""), "", "x axis"}};
    for (const auto& [problem, addition, phrase] : cases) {
        INFO(addition);
        CHECK_SAYS(refusal(problem + addition), phrase);
    }
}

TEST_CASE("members that only seem to be joined draw a warning, and a cancelled conduction is refused") {
    CHECK_SAYS(warnings_about(replaced(two_spans, "[2, 3]]", "[1, 3]]")), "element 2 passes through node 2");
    CHECK_SAYS(warnings_about(replaced(
                   replaced(two_spans, "5], elements = [[1, 2], [2, 3]]", "5, 2], elements = [[1, 2], [4, 3]]"),
                   "uy = 0", "uy = 0, rz = 0")),
               "nodes 2 and 4 are coincident");
    CHECK_SAYS(refusal(R"toml(analysis = "poisson"
        mesh = { nodes = [0, 0.3], elements = [[1, 2]] }
        fixed = [{ nodes = [1], u = 1 }]
        convection = [{ nodes = [2], h = "-10/3", ambient = 0 }])toml"),
               "cancels the conduction");
}
