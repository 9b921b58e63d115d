#include "longhand/graphics/drawing.hpp"
#include "longhand/narrate/report.hpp"
#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

Drawing figure_of(const SolvedProblem& solved, const std::string& name) {
    const Document document = worked_solution(solved, {});
    for (const Figure* figure : document.figures()) {
        if (figure->name == name) {
            return figure->draw();
        }
    }
    throw std::out_of_range(name);
}

} // namespace

TEST_CASE("The von Mises contours follow the interpolated stresses") {
    // Pure bending: the stress is 100 at every node, and 0 along the middle.
    const SolvedProblem solved(problem_from(R"toml(
        analysis = "plane-stress"
        material = {D = [[100, 0, 0], [0, 100, 0], [0, 0, 1e-9]]}
        mesh = {nodes = [[0, -1], [2, -1], [2, 1], [0, 1]], elements = [[1, 2, 3, 4]]}
        fixed = [{nodes = [1, 2, 3, 4], ux = "x*y", uy = 0}]
    )toml"));
    const std::vector<Caption> captions = figure_of(solved, "stresses").captions;
    const auto after_shear =
        std::ranges::find_if(captions, [](const Caption& c) { return c.text.starts_with("σ_{xy}"); });
    CHECK(std::any_of(after_shear, captions.end(), [](const Caption& c) { return c.text == "50"; }));
}

TEST_CASE("No label of a small mesh's figure covers another, or leaves the figure") {
    for (const char* name : {"panel", "symmetry", "poisson"}) {
        const SolvedProblem solved(problem_from(case_text(name)));
        for (const char* figure : {"mesh", "element-1"}) {
            const Drawing drawing = figure_of(solved, figure);
            const auto centre = [](const Caption& c) {
                return Point(c.at.x() + (1 - c.anchor) * c.width() / 2, c.at.y());
            };
            for (const Caption& a : drawing.captions) {
                INFO(name << " " << figure << ": " << a.text);
                CHECK(centre(a).x() - a.width() / 2 >= -1);
                CHECK(centre(a).x() + a.width() / 2 <= drawing.width + 1);
                CHECK(std::ranges::count_if(drawing.captions, [&](const Caption& b) {
                          const Point gap = (centre(a) - centre(b)).cwiseAbs();
                          return gap.x() < (a.width() + b.width()) / 2 && gap.y() < 0.35 * (a.size + b.size);
                      }) == 1);
            }
        }
    }
}
