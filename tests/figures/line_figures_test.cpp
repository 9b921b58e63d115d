#include "longhand/figures/figures.hpp"
#include "longhand/figures/line/figures.hpp"
#include "longhand/figures/line/layout.hpp"
#include "longhand/graphics/labels.hpp"
#include "longhand/graphics/thinning.hpp"
#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

/// Every figure that a solved problem of line elements has.
std::vector<Drawing> every_line_figure(const SolvedProblem& solved) {
    using enum InternalForce;
    const Problem& problem = solved.problem;
    const std::vector<Profile> profiles = profiles_of(solved, 6);
    std::vector<Drawing> all{draw_problem(problem, 0), draw_member_axes(problem, 0),
                             draw_free_member(problem, 0, profiles[0]), draw_joint(solved, profiles, 1)};
    if (problem.dofs.moves_nodes()) {
        all.push_back(draw_deflected(problem, profiles, deflection_scale(problem, profiles)));
        all.push_back(draw_diagrams(problem, profiles, {N, V, M}));
    }
    all.push_back(lies_on_axis(problem) ? draw_line_stress(problem, profiles) : draw_axial_forces(problem, profiles));
    if (lies_on_axis(problem)) {
        all.push_back(draw_line_solution(problem, profiles));
    }
    return all;
}

bool lies_in_its_frame(const Drawing& drawing) {
    const auto is_inside = [&](const Point& p) {
        return p.x() >= 0 && p.x() <= drawing.width && p.y() >= 0 && p.y() <= drawing.height; // False for a NaN.
    };
    const auto patch_is_inside = [&](const Patch& patch) { return std::ranges::all_of(patch.outline, is_inside); };
    return std::ranges::all_of(drawing.strokes,
                               [&](const Stroke& s) { return std::ranges::all_of(s.points, is_inside); }) &&
           std::ranges::all_of(drawing.patches, patch_is_inside) &&
           std::ranges::all_of(drawing.symbols, patch_is_inside) &&
           std::ranges::all_of(drawing.captions, is_inside, &Caption::at);
}

bool has_caption(const Drawing& drawing, const std::string& text) {
    return std::ranges::count(drawing.captions, text, &Caption::text) > 0;
}

/// A span of 8 on two supports, with 3 on each unit of its length.
std::string loaded_span(const std::string& elements) {
    return "analysis = 'beam'\nmaterial = {E = 1, I = 1}\nfixed = [{nodes = [1, 3], uy = 0}]\n"
           "distributed = [{qy = -3}]\nmesh = {nodes = [0, 3, 8], elements = " +
           elements + "}";
}

} // namespace

TEST_CASE("Every figure of line elements is finite, lies in its frame and fits a page") {
    std::vector<std::string> texts{
        // Nothing moves.
        "analysis = 'frame'\nmaterial = {E = 1, A = 1, I = 1}\nfixed = [{nodes = [1], ux = 0, uy = 0, rz = 0}]\n"
        "mesh = {nodes = [[0, 0], [0, 1]], elements = [[1, 2]]}",
        // Tiny, and very flat.
        "analysis = 'truss'\nmaterial = {E = 1e20, A = 1}\nfixed = [{nodes = [1, 3], ux = 0, uy = 0}]\n"
        "mesh = {nodes = [[0, 0], [1e-9, 1e-12], [2e-9, 0]], elements = [[1, 2], [2, 3]]}\n"
        "force = [{nodes = [2], fy = -1e-9}]",
        // All nodes at one point.
        "analysis = 'bar'\nmaterial = {stiffness = 1e12}\nfixed = [{nodes = [1], ux = 0}]\n"
        "mesh = {nodes = [0, 0, 0], elements = [[1, 3], [3, 2], [2, 1]]}\nforce = [{nodes = [2], fx = 1e15}]"};
    for (const char* name : {"fin", "hinged-beam", "inclined-roller", "portal-frame", "quadratic-bar"}) {
        texts.push_back(case_text(name));
    }
    for (const std::string& text : texts) {
        INFO(text);
        const SolvedProblem solved(problem_from(text));
        for (const Drawing& drawing : every_line_figure(solved)) {
            CHECK(lies_in_its_frame(drawing));
            CHECK(drawing.width < 500);
            CHECK(drawing.height < 650);
        }
    }
}

TEST_CASE("A beam's diagrams name their extremes, whichever way its elements run") {
    for (const char* elements : {"[[1, 2], [2, 3]]", "[[3, 2], [2, 1]]"}) {
        const SolvedProblem solved(problem_from(loaded_span(elements)));
        const Drawing shear = draw_diagrams(solved.problem, profiles_of(solved, 7), {InternalForce::V});
        const auto place = [&](const char* text) {
            return std::ranges::find(shear.captions, text, &Caption::text)->at;
        };
        REQUIRE((has_caption(shear, "12") && has_caption(shear, "−12"))); // qL/2.
        CHECK(place("12").x() < place("−12").x());
        CHECK(place("12").y() > place("−12").y());
        CHECK(has_caption(draw_diagrams(solved.problem, profiles_of(solved, 7), {InternalForce::M}), "24")); // qL²/8.
    }
}

TEST_CASE("The exact stress that is drawn is net of the thermal strain") {
    // An L3 is exact here, so the two curves must coincide.
    const SolvedProblem solved(problem_from(R"toml(
        analysis = "bar"
        material = {E = 2, A = 1, alpha = 0.5}
        mesh = {nodes = [0, 2, 1], elements = [[2, 1, 3]]}
        fixed = [{nodes = [1], ux = 0}]
        distributed = [{qx = 4}]
        temperature = [{change = 6}]
        exact = {ux = "7*x - x^2"}
    )toml"));
    const Drawing graph = draw_line_stress(solved.problem, profiles_of(solved));
    const auto curve = [&](bool dashed) {
        return std::ranges::find_if(graph.strokes,
                                    [&](const Stroke& s) { return s.points.size() > 9 && s.pen.dashed == dashed; });
    };
    REQUIRE(curve(true) != graph.strokes.end());
    CHECK((curve(true)->points.front() - curve(false)->points.front()).norm() < 0.01);
    CHECK((curve(true)->points.back() - curve(false)->points.back()).norm() < 0.01);
}

TEST_CASE("Springs whose nodes coincide are laid out in order, and side by side where they share nodes") {
    const Placement layout = lay_out(problem_from("analysis = 'bar'\nmaterial = {stiffness = 1}\n"
                                                  "mesh = {nodes = [0, 0, 0], elements = [[3, 2], [1, 3], [3, 2]]}"),
                                     {200, 0});
    CHECK(layout.nodes[0].x() < layout.nodes[2].x());
    CHECK(layout.nodes[2].x() < layout.nodes[1].x());
    CHECK(std::abs(layout.spans[0].from.y() - layout.spans[2].from.y()) > 20);
}

TEST_CASE("Very many lines are thinned to a bounded drawing that covers the same ground") {
    std::vector<Outline> lines;
    for (int i = 0; i < 150; ++i) {
        for (int j = 0; j < 100; ++j) {
            lines.push_back({{2 * i, 2 * j}, {2 * i + 1.5, 2 * j + 1.5}});
        }
    }
    Drawing drawing;
    add_thinned(drawing, lines, {});
    CHECK(drawing.strokes.size() <= 8000);
    CHECK((extent_of(drawing)[1] - Point(300, 200)).norm() < 5);
}

TEST_CASE("A plane figure tells an inclined roller from an upright one, and names a ring's axes") {
    const Problem problem = problem_from("analysis = 'axisymmetric'\nmaterial = {E = 1, nu = 0}\n"
                                         "mesh = {nodes = [[1, 0], [2, 0], [1, 1]], elements = [[1, 2, 3]]}\n"
                                         "fixed = [{nodes = [1], uy = 0}, {nodes = [2], angle = 30, un = 0}]");
    CHECK(symbol_of_support(problem, 1) == SupportSymbol::roller);
    CHECK(symbol_of_support(problem, 3) == SupportSymbol::inclined);
    CHECK_SAYS(further_legend(problem), "wheels", "axis");
    CHECK((has_caption(draw_problem(problem), "r") && has_caption(draw_problem(problem), "z")));
}
