// What line elements carry, in closed form. The expected forms are those of any handbook of beams and trusses.

#include "longhand/document/markdown.hpp"
#include "longhand/figures/line/figures.hpp"
#include "longhand/narrate/line/steps.hpp"
#include "testing.hpp"

#include <algorithm>

namespace longhand::testing {
namespace {

std::string span_in_symbols(const std::string& conditions) {
    return R"toml(
        analysis = "beam"
        symbols = ["E", "I", "L", "w", "P", "a"]
        parameters = {E = 200, I = 3, L = 4, w = 5, P = 20, a = 1.5}
        material = {E = "E", I = "I"}
        mesh = {nodes = [0, "L"], elements = [[1, 2]]}
        )toml" +
           conditions;
}

std::string hanging_bars(const std::string& load) {
    return R"toml(
        analysis = "truss"
        symbols = ["E", "A", "L", "P", "H"]
        parameters = {E = 200, A = 3, L = 4, P = 10, H = 20}
        material = {E = "E", A = "A"}
        mesh = {nodes = [["-L", "L"], [0, "L"], ["L", "L"], [0, 0]], elements = [[1, 4], [2, 4], [3, 4]]}
        fixed = [{nodes = [1, 2, 3], ux = 0, uy = 0}]
        )toml" +
           load;
}

std::string forces_told(const std::string& toml, const std::vector<std::string>& blanks = {}) {
    const SolvedProblem solved(problem_from(toml));
    Style style;
    style.page.blanks = blanks;
    Document document;
    const Narrator n(solved, style, document);
    tell_line_results(n);
    tell_line_diagrams(n);
    return to_markdown(document, false);
}

constexpr const char* propped_span = R"toml(
    fixed = [{nodes = [1], uy = 0, rz = 0}, {nodes = [2], uy = 0}]
    distributed = [{qy = "-w"}])toml";

} // namespace

TEST_CASE("The moment in a beam and its peak are given in the symbols") {
    if (!has_ginac()) {
        return;
    }
    CHECK_SAYS(forces_told(span_in_symbols(propped_span)),
               R"(The shear force passes through zero at $s = \frac{5L}{8})", R"(\frac{9wL^2}{128} = 5.625)",
               R"(M = -\frac{wL^2}{8} + \frac{5wL}{8}\ s - \frac w 2\ s^2)");
    const std::string pins = "fixed = [{nodes = [1, 2], uy = 0}]\n";
    CHECK_SAYS(forces_told(span_in_symbols(pins + "distributed = [{qy = '-w*x/L'}]")), R"(s = \frac{\sqrt 3 L}{3})",
               R"(\frac{\sqrt 3 wL^2}{27} \approx 5.132)");
    CHECK_SAYS(forces_told(span_in_symbols(pins + "force = [{at = 'a', fy = '-P'}]")), R"($a \lt  s \lt  L$)",
               R"(\dfrac{Pa(L - a)}{L} = 18.75)");
}

TEST_CASE("A term that is zero only at the given values stays in the moment") {
    if (!has_ginac()) {
        return;
    }
    // The force on the clamp is wL − P, and here wL = P.
    CHECK_SAYS(forces_told(span_in_symbols(R"toml(
        fixed = [{nodes = [1], uy = 0, rz = 0}]
        distributed = [{qy = "-w"}]
        force = [{nodes = [2], fy = "P"}])toml")),
               R"(V = wL - P - w\ s)");
}

TEST_CASE("Tension is claimed in general only where the symbols cannot change it") {
    if (!has_ginac()) {
        return;
    }
    const std::string hanging = forces_told(hanging_bars("force = [{nodes = [4], fy = '-P'}]"));
    CHECK_SAYS(hanging, "So element 1 is in **tension**.", "So element 2 is in **tension**.", R"(\approx 5.858)");
    CHECK_SAYS(forces_told(hanging_bars("force = [{nodes = [4], fx = 'H', fy = '-P'}]")),
               "So element 3 is in **compression** at the given values.");
}

TEST_CASE("Neither the closed form nor the decimal of a blank end force is given away") {
    const std::string text = forces_told(span_in_symbols(propped_span), {"e1.end_forces"});
    CHECK_SAYS(text, empty_box);
    CHECK_FALSE(contains(text, "5wL"));
    CHECK_FALSE(contains(text, "12.5"));
}

TEST_CASE("The figure of a problem labels its loads as they were typed, unless they have been added up") {
    const Drawing drawing = draw_structure(problem_from(span_in_symbols(R"toml(
        fixed = [{nodes = [1], uy = 0, rz = 0}]
        distributed = [{qy = "-w"}]
        force = [{at = "a", fy = "-2*P"}, {nodes = [2], m = "w*L^2/8", fy = "P"}, {nodes = [2], fy = 7}])toml")));
    for (const char* label : {"w", "2P", "wL^{2}/8", "F = 27"}) {
        INFO(label);
        CHECK(std::ranges::count(drawing.captions, label, &Caption::text) == 1);
    }
}

} // namespace longhand::testing
