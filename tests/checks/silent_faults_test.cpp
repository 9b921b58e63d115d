// Models that once gave a misleading result in silence, or a wrong refusal.

#include "longhand/document/markdown.hpp"
#include "longhand/narrate/report.hpp"
#include "typesetting.hpp"

using namespace longhand;
using namespace longhand::testing;

TEST_CASE("no peak stress and no safety factor leaves an element out") {
    const std::string anisotropic = fault_text("safety-factor");
    const SolvedProblem solved(problem_from(anisotropic));
    CHECK(mismatch(value(solved, "e1.gp1.stress"), column({1000, 0, 0})) < 1e-12);
    CHECK_FALSE(solved.trace.has({Step::max_von_mises}));
    CHECK_FALSE(solved.trace.has({Step::safety_factor}));
    CHECK_SAYS(warnings_about(anisotropic), "no max_von_mises and no safety_factor", "anisotropic D of material 1");
    CHECK_SAYS(warnings_about(replaced(anisotropic, ", yield = 10", "")), "no max_von_mises:");

    const std::string plane_stress = replaced(anisotropic, "plane-strain", "plane-stress");
    CHECK(mismatch(value(SolvedProblem(problem_from(plane_stress)), "safety_factor"), column({0.01})) < 1e-12);
    CHECK(warnings_about(plane_stress).empty());

    const std::string one_yield = replaced(plane_stress, "200]], yield = 10", "200]]");
    const SolvedProblem partly(problem_from(one_yield));
    CHECK(mismatch(value(partly, "max_von_mises"), column({1000})) < 1e-12);
    CHECK_FALSE(partly.trace.has({Step::safety_factor}));
    CHECK_SAYS(warnings_about(one_yield), "no safety_factor", "material 1");
}

TEST_CASE("convection holds a body wherever on a side h is not zero") {
    // All that the source gives leaves through the bottom: u ∫ h dx = 1, with ∫ h dx = 1/12.
    const std::string text = fault_text("h-zero-at-middle");
    CHECK(mismatch(value(SolvedProblem(problem_from(text)), "d"), column({12, 12, 12.5, 12.5})) < 1e-12);
    CHECK(warnings_about(text).empty());
    for (const char* h : {"(x*(x - 0.5)*(x - 1))^2", "max(0, x - 0.8)"}) {
        CHECK(refusal(replaced(text, "(x-0.5)^2", h)).empty());
    }
    CHECK_SAYS(refusal(replaced(text, "(x-0.5)^2", "y")), "singular", "any constant");
}

TEST_CASE("an h that is negative between the nodes draws a warning") {
    const std::string text = fault_text("h-negative-inside");
    CHECK_SAYS(warnings_about(text), "h is negative", "-10 at (0.5, 0)");
    CHECK_SAYS(warnings_about(replaced(text, "-40*x*(1-x)", "(x - 0.15)*(x - 0.2)")), "h is negative");
    CHECK(warnings_about(replaced(text, "-40*x*(1-x)", "sin(pi*x)")).empty());
}

TEST_CASE("a probe where materials meet gives the value in each") {
    const std::string text = fault_text("probe-two-materials");
    const SolvedProblem solved(problem_from(text));
    CHECK(mismatch(value(solved, "p1.stress"), column({500.5, 0, 0})) < 1e-12);
    CHECK(mismatch(value(solved, "p1.m1.stress"), column({1000, 0, 0})) < 1e-12);
    CHECK(mismatch(value(solved, "p1.m2.stress"), column({1, 0, 0})) < 1e-12);
    CHECK_SAYS(warnings_about(text), "materials meet", "p1.m1.stress or p1.m2.stress");
    CHECK_SAYS(to_markdown(worked_solution(solved, {}), false), "`p1.m1`", "`p1.m2.stress`");
    CHECK(warnings_about(replaced(text, "at = [1, 1]", "at = [1, 0.9]")).empty());

    const SolvedProblem heat(problem_from("analysis = 'poisson'\nmaterial = [{k = 4}, {k = 1, elements = [2]}]\n"
                                          "fixed = [{on = 'x*(1 - x) = 0', u = 'x'}]\nprobe = [{at = [0.3, 0.5]}]\n" +
                                          block_table("Q4", 1, 2)));
    CHECK(mismatch(value(heat, "p1.m1.flux"), column({-4, 0})) < 1e-12);
    CHECK(mismatch(value(heat, "p1.m2.flux"), column({-1, 0})) < 1e-12);
}

TEST_CASE("the report takes the nu of a given isotropic D for the stress across the plane") {
    const SolvedProblem solved(
        problem_from("analysis = 'plane-strain'\nmaterial.D = [[3, 1, 0], [1, 3, 0], [0, 0, 1]]\n"
                     "fixed = [{on = 'x >= 0', ux = 'x', uy = 0}]\n" +
                     block_table("T3", 1, 1)));
    CHECK_SAYS(to_markdown(worked_solution(solved, {}), false), "= 0.25 \\cdot [3 + 1] = 1");
}

TEST_CASE("reports with these warnings typeset", "[slow]") {
    const Scratch scratch;
    scratch.write(
        "p.toml",
        fault_text("probe-two-materials") +
            "force = [{nodes = [5], fy = '2 × 103 * cos(30°)*sind(a)'}]\nparameters = {a = 30, thickness = 2}");
    REQUIRE(scratch.run("longhand solve p.toml -o out --no-plots").status == 0);
    require_typesets(scratch, "out");
}
