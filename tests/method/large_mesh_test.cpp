// The shortcuts of a large mesh, each against the long way.

#include "longhand/method/shifted_copies.hpp"
#include "longhand/platform/machine.hpp"
#include "longhand/support/second_core.hpp"
#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

TEST_CASE("a shifted copy has exactly the matrix that integration gives") {
    const Problem problem =
        problem_from("analysis = 'plane-stress'\nmaterial = [{E = 7, nu = 0.3}, {E = 2, nu = 0.1, elements = [5, 6]}]\n"
                     "body = [{by = -1}, {bx = 3, elements = [6, 9]}, {bx = 'x', elements = [20]}]\n" +
                     block_table("T6", 7, 3));
    const Setup setup(problem, nullptr);
    ShiftedCopies copies(setup);
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        REQUIRE(ShiftedCopies::is_plain(setup, e) == (e != 19));
        if (e != 19) {
            const ElementSystem own = problem.routine().system(setup, e, {});
            CHECK((copies.system_of(e).K == own.K && copies.system_of(e).f == own.f));
        }
    }
}

TEST_CASE("a block's topology is the one that a search finds") {
    for (const Kind kind : plane_kinds) {
        for (const auto& [ns, nt] : {std::pair(1, 1), {1, 3}, {2, 1}, {4, 3}}) {
            Problem problem = problem_from("analysis = 'poisson'\n" + block_table(master_element(kind).name, ns, nt));
            problem.mesh.divisions = {};
            const Topology found = find_topology(problem.mesh);
            CHECK((found.boundary == problem.topology.boundary && found.part == problem.topology.part));
        }
    }
}

TEST_CASE("one core and two give the same bits") {
    const Problem problem =
        problem_from("analysis = 'poisson'\nbody = [{source = 1}]\nfixed = [{on = 'x = 0', u = 'y'}]\n"
                     "convection = [{group = 'top', h = '1 + x', ambient = 2}]\n" +
                     block_table("Q4", 105, 100));
    const Solution shared = solve(problem, nullptr, {.averages = false, .progress = {}});
    lend_second_core(nullptr);
    const Solution alone = solve(problem, nullptr, {.averages = false, .progress = {}});
    equip_core();
    CHECK((shared.d == alone.d && shared.r == alone.r));
}

TEST_CASE("a material for each element keeps one average for each corner, not one for each node of the mesh") {
    std::string materials;
    for (int e = 1; e <= 100; ++e) {
        materials += fmt::format("[[material]]\nk = {0}\nelements = [{0}]\n", e);
    }
    const Problem problem = problem_from("analysis = 'poisson'\nfixed = [{on = 'x >= 0', u = 'x'}]\n" + materials +
                                         block_table("Q4", 10, 10));
    const NodalAverages averages = solve(problem).averages.value();
    REQUIRE(averages.values.rows() == 400);
    for (int site = 0; site < 400; ++site) {
        CHECK(std::abs(averages.values(site, 0) + averages.sites[site].material + 1) < 1e-10);
    }
}
