// The reference pages keep up with the code.

#include "longhand/formula/tokens.hpp"
#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

TEST_CASE("the manual lists every quantity and every function") {
    const std::string quantities =
        contents(source_path("docs/quantities.md")) + contents(source_path("docs/line-elements.md"));
    for (const StepInfo& step : all_steps()) {
        CHECK_SAYS(quantities, "`" + name_of({step.step, 0, belongs_to_element(step.step) ? 0 : -1}, Mesh()) + "`");
    }
    CHECK_SAYS(contents(source_path("docs/problem-files.md")), join(function_names(), " "));
}

TEST_CASE("the manual's way from Gmsh to a result works", "[slow]") {
    if (Scratch().run("command -v gmsh").status != 0) { // Too large to ask of every machine, or of CI.
        WARN("skipped: gmsh is not installed");
        return;
    }
    const std::string page = contents(source_path("docs/meshes.md"));
    const auto block = [&](const std::string& language) {
        const std::size_t first = page.find('\n', page.find("```" + language));
        return page.substr(first, page.find("```", first) - first);
    };
    const Scratch scratch;
    scratch.write("plate.geo", block("text"));
    scratch.write("plate.toml", block("ini"));
    const Outcome outcome = scratch.run("set -e" + block("sh"));
    CHECK(outcome.status == 0);
    const double peak = std::stod(outcome.out.substr(outcome.out.find("sxx") + 3));
    CHECK(std::abs(peak / 300 - 1.02) < 0.02); // A little over Kirsch's 3p, as the plate is finite.
}
