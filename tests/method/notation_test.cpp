// A course's notation changes how numbers are laid out, and never the solution.

#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

TEST_CASE("a transposed Jacobian transposes J and its inverse, and nothing else") {
    const SolvedProblem usual(problem_from(case_text("panel")));
    const SolvedProblem other(problem_from(case_text("panel") + "[notation]\njacobian = 'transposed'"));
    for (const Trace::Entry& entry : usual.trace.entries()) {
        const bool turned = entry.id.step == Step::gp_J || entry.id.step == Step::gp_invJ;
        CHECK(mismatch(other.trace[entry.id], turned ? Matrix(entry.value.transpose()) : entry.value) == 0);
    }
}

TEST_CASE("another order of the Gauss points renumbers them") {
    const SolvedProblem usual(problem_from(case_text("panel")));
    for (const auto& [order, ours] :
         {std::pair("xi-fastest", std::array{0, 2, 1, 3}), {"counter-clockwise", {0, 2, 3, 1}}}) {
        const SolvedProblem other(
            problem_from(fmt::format("{}[notation]\ngauss_order = '{}'", case_text("panel"), order)));
        for (int p = 0; p < 4; ++p) {
            CHECK(mismatch(other.trace[{Step::gp_stress, 0, p}], usual.trace[{Step::gp_stress, 0, ours[p]}]) < 1e-12);
        }
        CHECK(mismatch(value(other, "n3.stress"), value(usual, "n3.stress")) < 1e-12);
    }
}

TEST_CASE("perimeter numbering reorders an element's own matrices, and leaves the global ones") {
    for (const auto& [element, order] : {std::pair("T6", std::vector{0, 3, 1, 4, 2, 5}),
                                         {"Q8", {0, 4, 1, 5, 2, 6, 3, 7}},
                                         {"Q9", {0, 4, 1, 5, 2, 6, 3, 7, 8}}}) {
        const std::string text = fmt::format("analysis = 'poisson'\n[mesh]\nelement = '{}'\ndivisions = [2, 1]\nmap = "
                                             "['(1 + s)*cos(t)', '(1 + s)*sin(t)']\n"
                                             "[[fixed]]\ngroup = 'left'\nu = 0\n[[convection]]\ngroup = 'right'\nh = "
                                             "2\nambient = 'y'\n[[body]]\nsource = 'x'\n",
                                             element);
        const SolvedProblem usual(problem_from(text));
        const SolvedProblem other(problem_from(text + "[notation]\nnumbering = 'perimeter'"));
        CHECK(mismatch(value(other, "e1.K"), submatrix(value(usual, "e1.K"), order, order)) < 1e-13);
        for (const char* id : {"K", "f", "d", "n2.flux"}) {
            CHECK(mismatch(value(other, id), value(usual, id)) < 1e-11);
        }
    }
}

TEST_CASE("a typed element is read in the numbering that is chosen") {
    const std::string text =
        "analysis = 'poisson'\n[mesh]\nnodes = '0 0; 1 0; 2 0; 1 1; 0 2; 0 1'\nelements = '1 2 3 4 5 6'\n";
    CHECK(mismatch(value(SolvedProblem(problem_from(text + "[notation]\nnumbering = 'perimeter'")), "e1.area"),
                   column({2})) < 1e-14);
    CHECK_SAYS(refusal(text), "seem to be listed around the perimeter", "numbering = \"perimeter\"");
}

TEST_CASE("a course's letters and units are read, and the ids stay") {
    const SolvedProblem solved(problem_from(case_text("panel") +
                                            "[notation]\nmaterial = 'c'\nunknowns = 'α'\nload = 'F'\n"
                                            "length_unit = 'mm'\nforce_unit = 'kN'"));
    const Notation& notation = solved.problem.notation;
    CHECK(join({notation.material, notation.unknowns, notation.load, notation.length_unit, notation.force_unit}, " ") ==
          "C alpha F mm kN");
    CHECK(value(solved, "D").size() == 9);
}
