// Bodies of revolution, against closed forms.

#include "distorted.hpp"

#include <numbers>

using namespace longhand;
using namespace longhand::testing;

namespace {

/// The section from r = `inner` to 2, of height 0.25, in so many cells across.
std::string tube_mesh(Kind kind, int cells, int inner = 1) {
    return fmt::format(
        "[mesh]\nelement = '{0}'\ndivisions = [{1}, 1]\ncorners = [[{2}, 0], [2, 0], [2, 0.25], [{2}, 0.25]]\n",
        master_element(kind).name, cells, inner);
}

/// The same in cells that keep their shape as they get smaller.
std::string refined_tube(Kind kind, int cells) {
    return replaced(tube_mesh(kind, cells), ", 1]\ncorners", fmt::format(", {}]\ncorners", cells / 4));
}

/// Checks that the errors fall as h to the power p + 1 in the L2 norm, and p in the energy norm.
void check_ring_orders(const std::string& problem) {
    for (const Kind kind : plane_kinds) {
        INFO(master_element(kind).name);
        const ErrorNorms coarse = solve(problem_from(problem + refined_tube(kind, 8))).errors.value();
        const ErrorNorms fine = solve(problem_from(problem + refined_tube(kind, 16))).errors.value();
        const int degree = master_element(kind).is_quadratic() ? 2 : 1;
        CHECK(std::abs(std::log2(coarse.L2 / fine.L2) - degree - 1) < 0.25);
        CHECK(std::abs(std::log2(coarse.energy / fine.energy) - degree) < 0.15);
    }
}

} // namespace

TEST_CASE("A distorted ring under a uniform pressure has that stress everywhere") {
    for_each_kind_and_seed(2, [](Kind kind, SeededDraws& draws) {
        Mesh mesh = distorted_mesh(kind, {2, 2}, false, draws);
        for (Point& node : mesh.nodes) {
            node.x() += 2;
        }
        std::vector<std::string> edges;
        const Problem bare = problem_from("analysis = 'poisson'\n" + mesh_table(mesh));
        for (const Side side : bare.topology.boundary) {
            const std::vector<int> nodes = bare.mesh.nodes_of(side);
            edges.push_back(fmt::format("[{}, {}]", nodes[0] + 1, nodes[1] + 1));
        }
        const SolvedProblem solved(problem_from(fmt::format(
            "analysis = 'axisymmetric'\nmaterial = {{E = 100, nu = 0.3}}\nfixed = [{{nodes = [1], uz = 0}}]\n"
            "traction = [{{edges = [{}], pressure = 5}}]\n{}",
            join(edges, ", "), mesh_table(mesh))));
        CHECK(mismatch(value(solved, "e3.gp1.stress"), column({-5, -5, 0, -5})) < 1e-9);
        CHECK(mismatch(value(solved, "e3.gp1.strain"), column({-0.02, -0.02, 0, -0.02})) < 1e-9);
    });
}

TEST_CASE("Lame's cylinder converges at the orders of each element", "[slow]") {
    check_ring_orders("analysis = 'axisymmetric'\nmaterial = {E = 1, nu = 0.3}\n"
                      "fixed = [{group = 'top', uz = 0}, {group = 'bottom', uz = 0}]\n"
                      "traction = [{group = 'left', pressure = 3}]\nexact = {ux = '1.3*(0.4*x + 4/x)', uy = 0}\n");
}

TEST_CASE("Heat through a tube converges to the logarithm, with convection outside", "[slow]") {
    check_ring_orders("analysis = 'axisymmetric-poisson'\nfixed = [{group = 'left', u = 0}]\n"
                      "convection = [{group = 'right', h = 0.5, ambient = 'log(2) + 1'}]\nexact = {u = 'log(x)'}\n");
}

TEST_CASE("On the axis the hoop stress is its limit, the radial stress") {
    for (const Kind kind : plane_kinds) {
        INFO(master_element(kind).name);
        const SolvedProblem solved(problem_from(
            "analysis = 'axisymmetric'\nmaterial = {E = 1, nu = 0.3}\nbody = [{bx = 'x'}]\nprobe = [{at = [0, 0.1]}]\n"
            "fixed = [{group = 'top', uz = 0}, {group = 'bottom', uz = 0}, {group = 'left', ur = 0}]\n" +
            tube_mesh(kind, 8, 0)));
        const Matrix stress = value(solved, "p1.stress");
        CHECK(std::abs(stress(3) / stress(0) - 1) < 1e-9);
        CHECK(std::abs(stress(0) / (2.4 / 0.7 / 8 * 4) - 1) < 0.02); // A long spinning shaft: (3 − 2ν)/(1 − ν) ρω²R²/8.
    }
}

TEST_CASE("One radian of a ring has the same displacements, and its share of the weight") {
    for (const Kind kind : plane_kinds) {
        INFO(master_element(kind).name);
        const std::string ring = "analysis = 'axisymmetric'\nmaterial = {E = 1, nu = 0.3}\nbody = [{by = '-x^2'}]\n"
                                 "fixed = [{group = 'bottom', uz = 0}]\n" +
                                 tube_mesh(kind, 2);
        const Solution whole = solve(problem_from(ring));
        const Solution radian = solve(problem_from("sector = 1\n" + ring));
        CHECK(mismatch(radian.d, whole.d) < 1e-10);
        CHECK(mismatch(2 * std::numbers::pi * radian.r, whole.r) < 1e-10);
        CHECK(std::abs(radian.r.sum() - 15.0 / 16) < 1e-12); // ∫ r³ dr dz.
    }
}

TEST_CASE("A ring needs a support along its axis, which an inclined roller can give") {
    const auto ring = [](const std::string& support, int inner = 1) {
        return "analysis = 'axisymmetric'\nmaterial = {E = 1, nu = 0.3}\nbody = [{by = -1}]\nfixed = [{nodes = [2], " +
               support + "}]\n" + tube_mesh(Kind::Q4, 1, inner);
    };
    CHECK_SAYS(refusal(ring("ur = 0")), "translate along the axis z", "uz at node 1");
    CHECK_SAYS(refusal(ring("angle = 90")), "translate along the axis z");
    CHECK(refusal(ring("angle = 30")).empty());
    CHECK_SAYS(warnings_about(ring("uz = 0", 0)), "ur is left free on the axis");
    CHECK_SAYS(refusal(replaced(ring("uz = 0"), "0.3", "0.5")), "makes D infinite");
}
