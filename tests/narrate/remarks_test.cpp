// What a report says where its bare numbers would mislead.

#include "longhand/document/markdown.hpp"
#include "longhand/narrate/report.hpp"
#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

std::string markdown_of(const std::string& toml) {
    const SolvedProblem solved(problem_from(toml));
    return to_markdown(worked_solution(solved, {}), false);
}

constexpr const char* elastic_square = "analysis = 'plane-stress'\nmaterial = {E = 1000, nu = 0.25}\n";

} // namespace

TEST_CASE("The heat that convection carries away is that of the difference from the ambient value") {
    // A wall with k = 2 and h = 3, from u = 100 to surroundings at 20, passes 80 / (1/2 + 1/3) = 96.
    const std::string wall = "analysis = 'poisson'\nmaterial.k = 2\nfixed = [{group = 'left', u = 100}]\n"
                             "convection = [{group = 'right', h = 3, ambient = 20}]\n";
    for (const char* element : {"T3", "Q4", "Q8"}) {
        CHECK_SAYS(markdown_of(wall + block_table(element, 2, 1)), "bring in $0$ and the reactions $96$",
                   R"((u - u_\infty) \  d\ell = 96$)", "*heat transfer coefficient*", "*ambient* value",
                   "`K_conduction`\n");
    }
    // With 10 more flowing in through the same side, its temperature is (200 + 60 + 10) / 5 = 54.
    CHECK_SAYS(markdown_of(wall + "flux = [{group = 'right', g = 10}]\n" + block_table("Q4", 1, 1)),
               "bring in $10$ and the reactions $92$", "= 102$", "`e1.K_conduction`\n");
}

TEST_CASE("A safety factor is no verdict on the part, on the first page or after it") {
    const std::string report = markdown_of(replaced(case_text("panel"), "nu =", "yield = 250\nnu ="));
    CHECK(report.find("no verdict on the part") < report.find("## 1 The problem"));
    CHECK_SAYS(report.substr(report.find("`safety_factor`\n")), "**No verdict on the part.**");
}

TEST_CASE("A support at a point is pointed out only where it carries a reaction") {
    CHECK_SAYS(markdown_of(case_text("symmetry")), "At node 6, a reaction acts at a single point");
    CHECK_FALSE(contains(markdown_of(case_text("panel")), "Supports at a point"));
    CHECK_FALSE(contains(markdown_of(contents(source_path("exercises/6a-three-restraints/problem.toml"))),
                         "Supports at a point"));
}

TEST_CASE("A Q8 under gravity says why its corners are loaded upwards") {
    const std::string heavy =
        std::string(elastic_square) + "fixed = [{group = 'bottom', ux = 0, uy = 0}]\nbody = [{by = -12}]\n";
    CHECK_SAYS(markdown_of(heavy + block_table("Q8", 1, 1)), "0 & 1 & 0 & 1 & 0 & 1 & 0 & 1 & 0 & -4",
               "under gravity they point upwards");
    CHECK_SAYS(markdown_of(heavy + block_table("T6", 1, 1)), "A corner's share can be zero");
    CHECK_FALSE(contains(markdown_of(heavy + block_table("Q9", 1, 1)), "The loads at the corners"));
}

TEST_CASE("A singular model shows K_F, and one zero pivot for each free motion") {
    const std::string pulled = std::string(elastic_square) + "force = [{nodes = [2], fx = 1}]\n";
    const std::string pinned = pulled + "fixed = [{nodes = [1], ux = 0, uy = 0}]\n";
    for (const auto& [toml, zeros] : {std::pair(pulled + block_table("Q4", 1, 1), 3),
                                      {pulled + block_table("Q8", 3, 3), 3},
                                      {pinned + block_table("T3", 2, 2), 1},
                                      {pinned + "quadrature.quad = 1\n" + block_table("Q4", 1, 1), 3},
                                      {"analysis = 'poisson'\nbody = [{source = 1}]\n" + block_table("T6", 1, 1), 1}}) {
        const SolvedProblem solved(problem_from(toml));
        REQUIRE(solved.failure);
        CHECK((solved.working({Working::pivots}).array() == 0).count() == zeros);
    }
    // Turning about node 1 moves the last unknown, so that is where elimination stops.
    CHECK_SAYS(markdown_of(pinned + block_table("Q4", 1, 1)), "`K_F`\n", "The pivot is zero in row 6, of $u_{y4}$");
}

TEST_CASE("A later Gauss point keeps every quantity of the first") {
    const SolvedProblem solved(problem_from(std::string(elastic_square) +
                                            "fixed = [{group = 'left', ux = 0, uy = 0}]\nbody = [{by = -1}]\n" +
                                            block_table("Q8", 1, 1)));
    const std::string report = to_markdown(worked_solution(solved, {}), false);
    for (const Id& id : solved.ids_below("e1.gp9")) {
        if (id.step != Step::gp_angle) { // The table of all the points has it.
            CHECK_SAYS(report, "`" + name_of(id, solved.problem.mesh) + "`\n");
        }
    }
}
