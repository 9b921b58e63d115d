// Where closed forms give way to decimals, and that every reader's program can set the rest.

#include "longhand/document/markdown.hpp"
#include "longhand/figures/line/figures.hpp"
#include "longhand/narrate/report.hpp"
#include "typesetting.hpp"

#include <algorithm>

namespace longhand::testing {
namespace {

std::string exact_markdown(const std::string& toml) {
    const SolvedProblem solved(problem_with_files(toml));
    return to_markdown(worked_solution(solved, {}), false);
}

std::string first_page_of(const std::string& toml) {
    const std::string report = exact_markdown(toml);
    const std::size_t start = report.find("Answers");
    return report.substr(start, report.find("\n#", start) - start);
}

/// −u″ − u = −x² on four elements, from Reddy's introduction. He prints −0.02323, −0.04052 and −0.03919.
constexpr const char* four_elements_in_fractions = R"toml(
    analysis = "poisson"
    symbols = []
    mesh = {element = "L2", divisions = [4], ends = [0, 1]}
    material = {k = 1, c = -1}
    fixed = [{nodes = [1, 5], u = 0}]
    body = [{source = "-x^2"}])toml";

constexpr const char* quadratic_square = R"toml(
    symbols = ["E", "nu", "a", "p"]
    parameters = {E = 210, nu = 0.3, a = 2, p = 7}
    mesh = {element = "T6", divisions = [1, 1], corners = [["a", 0], ["2*a", 0], ["2*a", "a"], ["a", "a"]]}
    fixed = [{group = "left", ux = 0, uy = 0}]
    traction = [{group = "right", ty = "-p"}]
    )toml";

} // namespace

TEST_CASE("No stray fraction stands among the decimals of the answers") {
    if (!has_ginac()) {
        return;
    }
    const std::string line = first_page_of(four_elements_in_fractions);
    CHECK_SAYS(line, "0.02323", "0.04052", "0.03919", "too long for this page");
    CHECK_FALSE(contains(line, "frac"));
    const std::string panel = first_page_of("symbols = []\n" + case_text("panel"));
    CHECK_SAYS(panel, "32.03", "7.968");
    CHECK_FALSE(contains(panel, "frac"));
}

TEST_CASE("A quotient of long polynomials is printed as its decimal") {
    if (!has_ginac()) {
        return;
    }
    const std::string report =
        exact_markdown(quadratic_square + std::string("analysis = 'plane-stress'\nmaterial = {E = 'E', nu = 'nu'}"));
    CHECK_FALSE(contains(report, R"(\nu^6)"));
}

TEST_CASE("Letters stand in front of a matrix whose fractions have no small common denominator") {
    if (!has_ginac()) {
        return;
    }
    const std::string report = exact_markdown(replaced(quadratic_square, R"("nu", )", "") +
                                              "analysis = 'axisymmetric'\nmaterial = {E = 'E', nu = 0.25}");
    CHECK_SAYS(report, R"(\mathbf K = {\pi}Ea \left[)");
}

TEST_CASE("A table of the outer forces that is too wide in letters is given in decimals") {
    if (!has_ginac()) {
        return;
    }
    CHECK_SAYS(exact_markdown(R"toml(
        analysis = "frame"
        symbols = ["E", "A", "I", "L", "P", "w"]
        parameters = {E = 210, A = 37, I = 8, L = 3, P = 11, w = 17}
        mesh = {nodes = [[0, 0], [0, "L"], ["L", "L"], ["L", 0]], elements = [[1, 2], [2, 3], [3, 4]]}
        material = {E = "E", A = "A", I = "I"}
        fixed = [{nodes = [1, 4], ux = 0, uy = 0, rz = 0}]
        force = [{nodes = [2], fx = "P"}]
        distributed = [{elements = [2], qy = "-w"}])toml"),
               "from outside, at the given values.");
}

TEST_CASE("A figure sets a symbol as the text does") {
    const Drawing drawing = draw_structure(problem_from(R"toml(
        analysis = "poisson"
        symbols = ["Tinf", "dT"]
        parameters = {Tinf = 20, dT = 50}
        mesh = {nodes = [0, 1], elements = [[1, 2]]}
        fixed = [{nodes = [1], u = "dT"}]
        convection = [{nodes = [2], h = 3, ambient = "Tinf"}])toml"));
    for (const char* label : {"ambient T_{∞}", "u = ΔT"}) {
        INFO(label);
        CHECK(std::ranges::count(drawing.captions, label, &Caption::text) == 1);
    }
}

TEST_CASE("Integrals and columns of fractions typeset in every program", "[slow]") {
    if (!has_ginac()) {
        return;
    }
    const Scratch scratch;
    scratch.write("line.toml", four_elements_in_fractions);
    REQUIRE(scratch.run("longhand solve line.toml -o out --format md,tex").status == 0);
    require_typesets(scratch, "out");
}

} // namespace longhand::testing
