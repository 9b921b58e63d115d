// The term c u, data that vary, and loads within an element; and the reports of all that a plane element can carry.

#include "distorted.hpp"
#include "longhand/method/assembly.hpp"
#include "longhand/narrate/report.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

/// The unit square's four sides, each with these values prescribed.
std::string fixed_all_round(const std::string& values) {
    return fmt::format("fixed = [{{group = 'left', {0}}}, {{group = 'right', {0}}}, {{group = 'top', {0}}}, "
                       "{{group = 'bottom', {0}}}]\n",
                       values);
}

/// Every table that an analysis takes, with formulas in all of them.
std::string with_everything(const std::string& analysis) {
    const std::string common = fmt::format("analysis = '{}'\nprobe = [{{at = [0, 0.3]}}]\n{}", analysis,
                                           analysis.starts_with("axi") ? "sector = 2\n" : "thickness = '1 + x'\n");
    return common +
           (analysis.ends_with("poisson")
                ? "material = {k = '1 + y', c = '2 + x'}\nbody = [{source = 3}]\nforce = [{at = [0.3, 0.1], q = 2}]\n"
                  "fixed = [{group = 'bottom', u = 1}]\nconvection = [{group = 'top', h = 2, ambient = 5}]\n"
                : "material = {E = '100 + 50*y', nu = 0.3, alpha = 1e-3, yield = 9}\ntemperature = [{change = "
                  "'10*x'}]\n"
                  "body = [{by = -1}]\nforce = [{at = [0.3, 0.1], fx = 2}]\ntraction = [{group = 'top', pressure = "
                  "1}]\n"
                  "fixed = [{group = 'left', ux = 0}]\nspring = [{group = 'bottom', ky = 40}]\n");
}

const std::vector<std::string> plane_analyses{"poisson", "axisymmetric-poisson", "plane-stress", "plane-strain",
                                              "axisymmetric"};

} // namespace

TEST_CASE("The matrix of c u is exact on a triangle and on a rectangle") {
    const SolvedProblem solved(problem_from(
        "analysis = 'poisson'\nmaterial = [{c = 9}, {elements = [2], c = 24, thickness = 2}]\n"
        "mesh = {nodes = [[0, 0], [2, 0], [2, 2], [0, 2], [3, 0]], elements = [[1, 2, 3, 4], [2, 5, 3]]}"));
    CHECK(mismatch(value(solved, "e1.K_reaction"), matrix({{4, 2, 1, 2}, {2, 4, 2, 1}, {1, 2, 4, 2}, {2, 1, 2, 4}})) <
          1e-14);
    CHECK(mismatch(value(solved, "e2.K_reaction"), matrix({{8, 4, 4}, {4, 8, 4}, {4, 4, 8}})) < 1e-14);
}

TEST_CASE("With k, c and the thickness all varying, a manufactured solution is reached at the right orders") {
    // u = eˣ⁺ʸ, t = 1 + x, k = 1 + y and c = 3 + x, in −∇·(t k ∇u) + t c u = t s.
    const std::string problem =
        "analysis = 'poisson'\nthickness = '1 + x'\nmaterial = {k = '1 + y', c = '3 + x'}\nexact = {u = 'exp(x + y)'}\n"
        "body = [{source = 'exp(x + y)*(x - 2*y - (1 + y)/(1 + x))'}]\n" +
        fixed_all_round("u = 'exp(x + y)'");
    for (const Kind kind : plane_kinds) {
        const MasterElement& master = master_element(kind);
        INFO(master.name);
        const ErrorNorms coarse = solve(problem_from(problem + block_table(master.name, 3, 3))).errors.value();
        const ErrorNorms fine = solve(problem_from(problem + block_table(master.name, 6, 6))).errors.value();
        CHECK(std::abs(std::log2(coarse.L2 / fine.L2) - (master.is_quadratic() ? 3 : 2)) < 0.15);
        CHECK(std::abs(std::log2(coarse.energy / fine.energy) - (master.is_quadratic() ? 2 : 1)) < 0.15);
    }
}

TEST_CASE("A strip whose E varies stretches by the integral of its compliance") {
    const SolvedProblem solved(problem_from(
        "analysis = 'plane-stress'\nmaterial = {E = '1/(1 + x)', nu = 0}\nfixed = [{group = 'left', ux = 0, uy = 0}]\n"
        "traction = [{group = 'right', tx = 2}]\nprobe = [{at = [1, 0.5]}]\n" +
        block_table("Q9", 1, 1)));
    CHECK(mismatch(value(solved, "p1.u"), column({3, 0})) < 1e-10);
    CHECK(mismatch(value(solved, "p1.stress"), column({2, 0, 0})) < 1e-10);
    CHECK(solved.trace.has({Step::gp_D, 0, 0}));
    CHECK_FALSE(solved.trace.has({Step::e_D, 0}));
    CHECK_FALSE(solved.trace.has({Step::gp_measure, 0, 0}));
}

TEST_CASE("The shares of a force within an element have its sum and its moment") {
    for_each_kind_and_seed(2, [](Kind kind, SeededDraws& draws) {
        const Mesh mesh = distorted_mesh(kind, {2, 2}, true, draws);
        const Point at = Point(1, 1) + draws.offset(0.4);
        const Solution solution = solve(problem_from(fmt::format(
            "analysis = 'plane-stress'\nmaterial = {{E = 1, nu = 0}}\nfixed = [{{nodes = [1, 2], ux = 0, uy = 0}}]\n"
            "force = [{{at = [{}, {}], fx = 2, fy = -3}}]\n{}",
            at.x(), at.y(), mesh_table(mesh))));
        Vector resultant = Vector::Zero(3);
        for (int node = 0; node < mesh.node_count(); ++node) {
            const Point force = solution.f.segment(Index{2} * node, 2);
            resultant += column({force.x(), force.y(), cross(mesh.nodes[node], force)});
        }
        CHECK(mismatch(resultant, column({2, -3, cross(at, {2, -3})})) < 1e-9);
    });
}

TEST_CASE("A large mesh gives the solution of its assembled element matrices, whatever it carries") {
    for (const std::string& analysis : plane_analyses) {
        INFO(analysis);
        const Problem problem = problem_from(with_everything(analysis) + block_table("Q4", 5, 5));
        const Solution solution = solve(problem);
        const Setup setup(problem, nullptr);
        const GlobalSystem system = assemble(setup);
        CHECK(mismatch(system.K * solution.d - solution.r, system.f) < 1e-10);
    }
}

TEST_CASE("No check fails in the report of any plane analysis with all its data", "[slow]") {
    int turn = 0;
    for (const std::string& analysis : plane_analyses) {
        for (const std::string& element : {std::string("T3"), master_element(plane_kinds[1 + turn++ % 4]).name}) {
            INFO(analysis << ", " << element);
            const SolvedProblem solved(problem_from(with_everything(analysis) + block_table(element, 1, 1)));
            int checks = 0;
            for (const Content& block : worked_solution(solved, {}).blocks) {
                if (const Aside* aside = std::get_if<Aside>(&block)) {
                    INFO(aside->paragraphs.front());
                    CHECK(aside->kind != Aside::Kind::warning);
                    checks += aside->kind == Aside::Kind::check ? 1 : 0;
                }
            }
            CHECK(checks >= 4);
        }
    }
}
