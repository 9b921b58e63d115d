// Reports of plane elements in closed form. The expected forms are the textbooks', or are worked out beside the check.

#include "longhand/document/markdown.hpp"
#include "longhand/narrate/report.hpp"
#include "testing.hpp"

namespace longhand::testing {
namespace {

/// The report without what only shapes its TeX: spaces, braces, and the sizes of fractions.
std::string bare_plane_report(const std::string& toml, const std::vector<std::string>& blanks = {}) {
    Style style;
    style.page.blanks = blanks;
    const SolvedProblem solved(problem_with_files(toml));
    std::string text = to_markdown(worked_solution(solved, style), false);
    text = replaced(replaced(text, "\\dfrac", "\\frac"), "\\tfrac", "\\frac");
    std::erase_if(text, [](char c) { return c == ' ' || c == '{' || c == '}'; });
    return text;
}

constexpr const char* triangles_in_letters = R"(
    analysis = "plane-stress"
    symbols = ["E", "nu", "t", "p", "a", "b"]
    thickness = "t"
    parameters = {E = 200e9, nu = 0.3, t = 0.01, p = 1e6, a = 1, b = 1}
    material = {E = "E", nu = "nu"}
    mesh = {nodes = [[0, 0], ["a", 0], ["a", "b"], [0, "b"]], elements = [[2, 3, 1], [1, 3, 4]]}
    fixed = [{nodes = [1, 4], ux = 0}, {nodes = [1], uy = 0}]
    traction = [{edges = [[2, 3]], tx = "p"}])";

} // namespace

TEST_CASE("Two triangles in tension are worked in their letters") {
    if (!has_ginac()) {
        return;
    }
    CHECK_SAYS(bare_plane_report(triangles_in_letters), R"(\mathbfD=\fracE1-\nu^2\left[)", R"(N_1=\fracxa-\fracyb)",
               R"(\fracEt4ab(1-\nu^2)\left[)", R"(\ell=\sqrt0^2+b^2=b)", R"(=\frac12\cdott\cdotb\cdotp=)",
               R"(=\fracpE\left[)", "|1|1|$p$|0|0|");
}

TEST_CASE("Elements that are alike only at the given values are not called the same") {
    if (!has_ginac()) {
        return;
    }
    const auto with_second_at = [](const char* nodes) {
        return bare_plane_report(replaced(R"(
            analysis = "poisson"
            symbols = ["a", "b"]
            parameters = {a = 1, b = 1}
            material = {k = 1}
            mesh = {nodes = [[0, 0], ["a", 0], [0, "b"], NODES], elements = [[1, 2, 3], [1, 4, 5]]})",
                                          "NODES", nodes));
    };
    CHECK(contains(with_second_at(R"(["-a", 0], [0, "-b"])"), "thematrixofelement1again"));
    CHECK(!contains(with_second_at(R"(["-b", 0], [0, "-a"])"), "thematrixofelement1again"));
}

TEST_CASE("The panel keeps its roots at the Gauss points, and loses them in its stiffness") {
    if (!has_ginac()) {
        return;
    }
    // det J = 3/8 − η/8, and the first point has η = −1/√3.
    CHECK_SAYS(bare_plane_report("symbols = []\n" + case_text("panel")), R"(=\frac38-\frac\eta8)",
               R"((-\frac1\sqrt3,-\frac1\sqrt3))", R"(=\frac38+\frac\sqrt324)", R"(1183\left[)",
               "|28.46|6.654|-46.45|");
}

TEST_CASE("A blank hides a closed form too") {
    if (!has_ginac()) {
        return;
    }
    const std::string panel = "symbols = []\n" + case_text("panel");
    CHECK(!contains(bare_plane_report(panel, {"e1.gp1.detJ", "e1.gp3.detJ"}), R"(\frac38+\frac\sqrt324)"));
}

TEST_CASE("A heated ring keeps its pi and its letters") {
    if (!has_ginac()) {
        return;
    }
    // The first Gauss point is at r = 7R/6. With ν = 1/4, D ε₀ = E α T / (1 − 2ν) is 2 E α T along each axis.
    const std::string report = bare_plane_report(R"(
        analysis = "axisymmetric"
        symbols = ["E", "R", "alpha", "T"]
        parameters = {E = 200e9, R = 2, alpha = 1e-5, T = 50}
        material = {E = "E", nu = 0.25, alpha = "alpha"}
        mesh = {nodes = [["R", 0], ["2*R", 0], ["R", "R"]], elements = [[1, 2, 3]]}
        fixed = [{nodes = [1], uy = 0}]
        temperature = [{change = "T"}]
        quadrature = {triangle = 3})");
    CHECK_SAYS(report, R"(=2\pi\cdot\frac7R6=\frac7\piR3)", R"(=2E\alphaT\left[)");
}

} // namespace longhand::testing
