// Faded reports that leave out single entries, the terms apart, or where a probe lies.

#include "longhand/document/markdown.hpp"
#include "longhand/narrate/copies.hpp"
#include "longhand/narrate/narrator.hpp"
#include "longhand/narrate/report.hpp"
#include "longhand/solver/lookup.hpp"
#include "testing.hpp"

namespace longhand::testing {
namespace {

/// A report with 9 digits, at which two numbers are seldom alike by chance.
std::string faded_report(const SolvedProblem& solved, const std::vector<std::string>& blanks,
                         Detail detail = Detail::full) {
    Style style;
    style.page.blanks = blanks;
    style.page.detail = detail;
    style.digits = 9;
    return to_markdown(worked_solution(solved, style), false);
}

std::string names_of_copies(const SolvedProblem& solved, const std::string& name) {
    const Target target = look_up_targets(name, solved).front();
    std::set<std::string> names;
    for (const auto& [id, cell] : copies_of(target.id, target.entry.value(), solved)) {
        names.insert(Target{id, cell}.name(solved.problem.mesh));
    }
    return join({names.begin(), names.end()}, " ");
}

/// Digits 2 to 7 of an entry, which stand in a report whatever power of ten is taken out.
std::string inner_digits(const SolvedProblem& solved, const std::string& name) {
    const Target target = look_up_targets(name, solved).front();
    const auto [i, j] = target.entry.value();
    return fmt::format("{:.8e}", std::abs(solved[target.id](i, j))).substr(2, 6);
}

/// Two elements with no symmetry, a prescribed value that is not zero, and a probe.
constexpr const char* skewed_pair = R"(
analysis = "plane-stress"
material = {E = 70.3, nu = 0.31}
mesh = {nodes = [[0, 0], [2.1, 0.3], [1.9, 1.7], [0.2, 1.3], [3.3, 0.9]], elements = [[1, 2, 3, 4], [2, 5, 3]]}
fixed = [{nodes = [1, 4], ux = 0, uy = 0}, {nodes = [5], ux = 0.013}]
traction = [{edges = [[3, 4]], ty = "-1 - x^2"}]
probe = [{at = [1.1, 0.7]}]
)";

} // namespace

TEST_CASE("a blank entry takes its mirror and its later copies with it, and no equal entry elsewhere") {
    const SolvedProblem panel(problem_from(case_text("panel")));
    CHECK(names_of_copies(panel, "K(5,8)") == "K(5,8) K(8,5) K_F(1,4) K_F(4,1)");
    CHECK(names_of_copies(panel, "d(6)") == "d(6) d_F(2) e1.d(6)");
    CHECK(names_of_copies(panel, "f(5)") == "f(5) rhs_F(1)"); // One zero among many.
    CHECK(names_of_copies(panel, "e1.gp1.dNdx(1,2)") == "e1.gp1.B(1,3) e1.gp1.B(3,4) e1.gp1.dNdx(1,2)");
    CHECK(names_of_copies(SolvedProblem(problem_from(case_text("poisson"))), "K(6,6)") == "K(6,6) K_F(1,1)");
}

TEST_CASE("a blank entry is printed nowhere, and its neighbour still is") {
    const SolvedProblem solved(problem_from(skewed_pair));
    const std::vector<std::string> secrets{"e1.gp1.invJ(1,2)", "e1.gp1.dNdx(1,2)", "e2.K(1,4)", "K(5,3)",
                                           "e1.K(1,3)",        "e1.edge3.f(6)",    "d(4)",      "r(2)",
                                           "e1.gp1.stress(3)", "p1.N(2)"};
    const auto digits_only = [](const std::string& report) { return replaced(report, ".", ""); };
    const std::string full = digits_only(faded_report(solved, {}));
    const std::string faded = digits_only(faded_report(solved, secrets));
    for (const std::string& name : secrets) {
        INFO(name);
        CHECK(contains(full, inner_digits(solved, name)));
        CHECK_FALSE(contains(faded, inner_digits(solved, name)));
    }
    for (const char* name : {"e1.gp1.invJ(2,1)", "e2.K(1,3)", "d(3)", "r(1)", "e1.gp1.stress(1)", "p1.N(3)"}) {
        INFO(name);
        CHECK(contains(faded, inner_digits(solved, name)));
    }
}

TEST_CASE("a blank of a term apart or of a probe's place gets a step of its own") {
    const SolvedProblem solved(problem_from(case_text("poisson") + "[[probe]]\nat = [2, 1]"));
    for (const std::string name : {"e1.K_conduction", "e5.K_conduction", "K_conduction", "f_body", "f_edge", "p1.N"}) {
        const std::string faded = faded_report(solved, {name}, Detail::brief);
        CHECK_SAYS(faded, "`" + name + "`", empty_box);
    }
    const std::string faded = faded_report(solved, {"p1.element", "p1.xi(2)"});
    CHECK_SAYS(faded, fmt::format("element ${0}$ at $(\\xi, \\eta) = (1, {0})$", empty_box));
    CHECK_FALSE(contains(faded, "5, 6, 8 and 9"));
    CHECK_SAYS(faded_report(solved, {"p1"}), "lies in element 5 at $(\\xi, \\eta) = (1, 1)$. Elements 5, 6, 8 and 9");
}

} // namespace longhand::testing
