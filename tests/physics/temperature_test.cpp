// Changes of temperature in the three solids, against closed forms.

#include "distorted.hpp"
#include "longhand/physics/physics.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

/// E α ΔT = 3, and α ΔT = 0.003.
constexpr const char* warmed = "material = {E = 1000, nu = 0.3, alpha = 1e-4}\ntemperature = [{change = 30}]\n";

/// A distorted mesh that lies clear of the axis.
Mesh mesh_off_axis(Kind kind, bool curved, SeededDraws& draws) {
    Mesh mesh = distorted_mesh(kind, {2, 2}, curved, draws);
    for (Point& node : mesh.nodes) {
        node.x() += 2;
    }
    return mesh;
}

/// The von Mises stress that a viewer is offered at the first node.
double exported_von_mises(const SolvedProblem& solved) {
    const DerivedField field = solved.problem.physics().derived_fields(solved.problem).back();
    return field.of(solved.problem.materials[0], solved.solution.averages.value().values.row(0))[0];
}

} // namespace

TEST_CASE("A free solid expands by alpha times the change, and its stress prints as 0") {
    for_each_kind_and_seed(1, [](Kind kind, SeededDraws& draws) {
        const Mesh mesh = mesh_off_axis(kind, true, draws);
        for (const std::string analysis : {"plane-stress", "plane-strain", "axisymmetric"}) {
            INFO(analysis);
            const double strain = analysis == "plane-strain" ? 0.0039 : 0.003;
            const SolvedProblem solved(problem_from(fmt::format(
                "analysis = '{0}'\n{1}probe = [{{at = [3, 1]}}]\nfixed = [{{nodes = [1, 2], uy = '{2}*y'}}, "
                "{{nodes = [1], ux = '{2}*x'}}]\n{3}",
                analysis, warmed, strain, mesh_table(mesh))));
            CHECK(mismatch(value(solved, "p1.u"), column({3 * strain, strain})) < 1e-8);
            for (const std::string id : {"e1.gp1.stress", "e4.nodal_stress", "n3.stress", "p1.stress", "r"}) {
                INFO(id);
                CHECK(largest(solved[parse_id(id, solved.problem.mesh).value()]) == 0);
            }
            const double von_mises = analysis == "plane-strain" ? 3 : 0; // σzz = −E α ΔT remains.
            CHECK(std::abs(solved.number({Step::max_von_mises}) - von_mises) <= 1e-9 * von_mises);
            CHECK(std::abs(exported_von_mises(solved) - von_mises) < 1e-8);
        }
    });
}

TEST_CASE("A solid that is held all round stays still, under the stress of its closed form") {
    for_each_kind_and_seed(1, [](Kind kind, SeededDraws& draws) {
        const Mesh mesh = mesh_off_axis(kind, false, draws);
        std::vector<int> boundary;
        const Problem bare = problem_from("analysis = 'poisson'\n" + mesh_table(mesh));
        for (const Side side : bare.topology.boundary) {
            std::ranges::copy(bare.mesh.nodes_of(side), std::back_inserter(boundary));
        }
        const double thin = -3 / 0.7;
        const double confined = -3 / 0.4;
        for (const auto& [analysis, stress] : {std::pair("plane-stress", column({thin, thin, 0})),
                                               {"plane-strain", column({confined, confined, 0})},
                                               {"axisymmetric", column({confined, confined, 0, confined})}}) {
            INFO(analysis);
            const SolvedProblem solved(
                problem_from(fmt::format("analysis = '{}'\n{}{}[[fixed]]\n{}ux = 0\nuy = 0\n", analysis, warmed,
                                         mesh_table(mesh), nodes_key(boundary))));
            CHECK(largest(solved[{Step::d}]) == 0);
            CHECK(mismatch(value(solved, "e2.gp1.stress"), stress) < 1e-10);
            CHECK((solved.number({Step::max_von_mises}) == 0) == (stress(0) == confined));
        }
    });
}

TEST_CASE("Quadratic elements bend without stress under a linear change of temperature") {
    const SolvedProblem solved(
        problem_from("analysis = 'plane-stress'\nmaterial = {E = '1000*(1 + x)', nu = 0.3, alpha = 1e-3}\ntemperature "
                     "= [{change = 'y'}]\n"
                     "fixed = [{on = 'x = 0', ux = 0}, {nodes = [1], uy = 0}]\nprobe = [{at = [1, 0.5]}]\n" +
                     block_table("Q8", 2, 1)));
    CHECK(mismatch(value(solved, "p1.u"), column({0.5e-3, -0.375e-3})) < 1e-9); // α (x y, (y² − x²)/2).
    CHECK(solved.number({Step::max_von_mises}) == 0);
}

TEST_CASE(
    "In plane strain an isotropic D gives the thermal stress of its E and nu, and an anisotropic one is refused") {
    const auto held = [](const std::string& material) {
        return "analysis = 'plane-strain'\nmaterial = {alpha = 1e-3, " + material +
               "}\ntemperature = [{change = 10}]\nfixed = [{group = 'left', ux = 0, uy = 0}]\n" +
               block_table("Q4", 1, 1);
    };
    const SolvedProblem by_constants(problem_from(held("E = 1000, nu = 0.25")));
    const SolvedProblem by_matrix(problem_from(held("D = [[1200, 400, 0], [400, 1200, 0], [0, 0, 400]]")));
    CHECK(mismatch(value(by_matrix, "e1.gp1.stress_zz"), value(by_constants, "e1.gp1.stress_zz")) < 1e-12);
    CHECK_SAYS(refusal(held("D = [[2000, 400, 0], [400, 1200, 0], [0, 0, 400]]")), "anisotropic", "alpha");
}
