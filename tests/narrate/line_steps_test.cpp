// The steps of line elements: their lines of numbers, their closed forms, and their blanks.

#include "longhand/document/calculator.hpp"
#include "longhand/document/markdown.hpp"
#include "longhand/narrate/report.hpp"
#include "longhand/solver/lookup.hpp"
#include "testing.hpp"

namespace longhand::testing {
namespace {

/// An L3 off centre, one listed from right to left and a heated L2, all tapered.
constexpr const char* uneven_bar = R"toml(
analysis = "bar"
material = {E = 203, A = "1.3 + x/4", alpha = 1.2e-3}
mesh = {nodes = [0, 2, 0.8, 5, 3.5, 6], elements = [[1, 2, 3], [4, 2, 5], [4, 6]]}
fixed = [{nodes = [1], ux = 0}]
spring = [{nodes = [6], kx = 40}]
distributed = [{qx = "3*x"}]
force = [{at = 3, fx = -7}]
temperature = [{elements = [3], change = 30}]
probe = [{at = 2.6}]
)toml";

/// Every term that a conducting rod can have.
constexpr const char* lossy_rod = R"toml(
analysis = "poisson"
material = {k = 3.1, A = 0.7, c = 2}
mesh = {nodes = [0, 1.5, 2, 3.1], elements = [[1, 2], [3, 2], [3, 4]]}
body = [{source = "exp(x)"}]
flux = [{nodes = [1], g = 4}]
convection = [{nodes = [4], h = 5, ambient = 20},
    {elements = [3], h = 2, ambient = 15, perimeter = "1 + x"}]
force = [{at = 0.4, q = 3}]
probe = [{at = 1.7}]
)toml";

/// A tapered cantilever, a span with two hinges, and a reversed element with a force and a couple inside.
constexpr const char* suspended_span = R"toml(
analysis = "beam"
material = [{elements = [1], E = 210, I = "9 - x"},
    {elements = [2, 3], E = 210, I = 5}]
mesh = {nodes = [0, 3, 5, 9.5], elements = [[1, 2], [2, 3], [4, 3]]}
fixed = [{nodes = [1, 4], uy = 0, rz = 0}]
hinge = [{nodes = [2, 3], elements = [2]}]
distributed = [{elements = [1], qy = "-2*x"},
    {elements = [2, 3], qy = -3}]
force = [{at = 7, fy = -11, m = 4}]
probe = [{at = 4.2}]
)toml";

/// A sloping member, a hinge, a pin-ended bar and a spring.
constexpr const char* braced_frame = R"toml(
analysis = "frame"
material = [{elements = [1, 2], E = 2e8, A = 0.004, I = 3e-5, alpha = 1e-5},
    {elements = [3], E = 2e8, A = 0.001},
    {elements = [4], stiffness = 900}]
mesh = {nodes = [[0, 0], [3, 4], [8, 4], [5, 0], [9, 4]], elements = [[1, 2], [2, 3], [4, 3], [3, 5]]}
fixed = [{nodes = [1], ux = 0, uy = 0, rz = 0}, {nodes = [4, 5], ux = 0, uy = 0}]
hinge = [{nodes = [2], elements = [2]}]
distributed = [{elements = [1, 2, 3], qy = -6}]
force = [{at = [1.2, 1.6], fx = 13}]
temperature = [{elements = [2], change = 25}]
probe = [{at = [2.4, 3.2]}]
notation = {length_unit = "m", force_unit = "kN"}
)toml";

/// Two L3 elements with a Gauss rule.
constexpr const char* bar_by_gauss = R"toml(
analysis = "bar"
material = {E = 70, A = "2 + x^2"}
mesh = {element = "L3", divisions = [2], ends = [1, 4]}
quadrature = {line = 2}
fixed = [{nodes = [1], ux = 0}]
body = [{bx = 3}]
)toml";

/// A truss with its own weight, a heated bar and a spring.
constexpr const char* heavy_truss = R"toml(
analysis = "truss"
material = [{elements = [1, 2], E = 2e8, A = 0.002, alpha = 1e-5},
    {elements = [3], stiffness = 5e4}]
mesh = {nodes = [[0, 0], [3, 4], [7, 0], [3, 0]], elements = [[1, 2], [3, 2], [2, 4]]}
fixed = [{nodes = [1, 3, 4], ux = 0, uy = 0}]
body = [{elements = [1], by = -770}]
force = [{nodes = [2], fx = 17}]
temperature = [{elements = [2], change = 25}]
probe = [{at = [1.5, 2]}]
)toml";

std::string line_report(const SolvedProblem& solved, int digits, const std::vector<std::string>& blanks = {}) {
    Style style;
    style.digits = digits;
    style.page.blanks = blanks;
    return to_markdown(worked_solution(solved, style), false);
}

/// Works each run of numbers in a formula out again, compares it with the run after it, and counts the comparisons.
int recompute_line(const Equation& equation) {
    std::vector<std::vector<Term>> runs(1);
    for (const Term& term : equation.terms) {
        const std::string* tex = std::get_if<std::string>(&term);
        const bool is_new = tex != nullptr && (tex->starts_with('=') || tex->starts_with(R"(\qquad)"));
        runs.resize(runs.size() + (is_new ? 1 : 0));
        runs.back().push_back(is_new && tex->starts_with('=') ? Term(tex->substr(1)) : term);
    }
    int compared = 0;
    for (int i = 1; i < count(runs); ++i) {
        const std::optional<Reckoning> line = reckon(runs[i - 1]);
        const std::optional<Reckoning> result = reckon(runs[i]);
        if (line && result && line->value.size() == result->value.size()) {
            INFO(equation.id << "\n" << line->value << "\nagainst\n" << result->value);
            for (Index k = 0; k < line->value.size(); ++k) {
                CHECK(std::abs(line->value(k) - result->value(k)) <=
                      1e-7 * std::max(largest(result->value), line->largest_term));
            }
            ++compared;
        }
    }
    return compared;
}

} // namespace

TEST_CASE("The numbers put into a line element's formulas give the results that the solver found") {
    for (const char* toml : {uneven_bar, lossy_rod, suspended_span, braced_frame, bar_by_gauss, heavy_truss}) {
        INFO(toml);
        const SolvedProblem solved(problem_from(toml));
        const Document report = worked_solution(solved, {{}, 9, {}});
        int compared = 0;
        for (const Content& block : report.blocks) {
            compared += std::holds_alternative<Equation>(block) ? recompute_line(std::get<Equation>(block)) : 0;
        }
        CHECK(compared >= 15);
        CHECK_FALSE(contains(to_markdown(report, false), "check fails"));
    }
}

TEST_CASE("A simply supported beam under a growing load shows the textbook's loads, moment and peak") {
    // With w = 12 and L = 6, the nodal loads are 3wL/20 and wL²/30, and the peak is wL²/(9√3) at L/√3.
    const SolvedProblem solved(problem_from(R"(
        analysis = "beam"
        material = {E = 100, I = 3}
        mesh = {nodes = [0, 6], elements = [[1, 2]]}
        fixed = [{nodes = [1, 2], uy = 0}]
        distributed = [{qy = "-2*x"}])"));
    CHECK_SAYS(line_report(solved, 4), "= -10.8", "= -14.4", "s - 0.3333", "M(3.464)", "= 27.71");
}

TEST_CASE("A blank of a line element gets a box, and no later step gives its number away") {
    const std::vector<std::pair<const char*, std::vector<std::string>>> secrets{
        {uneven_bar, {"e1.K", "e1.strain", "e3.stress"}},
        {lossy_rod, {"e2.f_body", "e3.flux"}},
        {braced_frame, {"e1.end_forces", "e2.d_hinged(3)", "e1.axial"}},
        {heavy_truss, {"e2.axial", "e2.strain"}}};
    for (const auto& [toml, names] : secrets) {
        const SolvedProblem solved(problem_from(toml));
        const std::string full = replaced(line_report(solved, 9), ".", "");
        const std::string faded = replaced(line_report(solved, 9, names), ".", "");
        for (const std::string& name : names) {
            const Target target = look_up_targets(name, solved).front();
            const Cell cell = target.entry.value_or(Cell(0, 0));
            const std::string digits =
                fmt::format("{:.8e}", std::abs(solved[target.id](cell.first, cell.second))).substr(2, 6);
            INFO(name << " has the digits " << digits);
            CHECK(contains(full, digits));
            CHECK_FALSE(contains(faded, digits));
        }
    }
}

} // namespace longhand::testing
