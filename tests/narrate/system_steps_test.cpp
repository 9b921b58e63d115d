// The steps of the whole system, for line elements, inclined rollers and springs to the ground.

#include "longhand/document/markdown.hpp"
#include "longhand/narrate/report.hpp"
#include "longhand/narrate/system/balance.hpp"
#include "testing.hpp"

#include <algorithm>

namespace longhand::testing {
namespace {

/// A roller, springs, a hinge, an idle rotation, a settlement, and a load of every kind.
constexpr const char* busy_frame = R"(
analysis = "frame"
mesh = {nodes = [[1, 0], [1, 4], [6, 4], [6, 0], [9, 4.3]], elements = [[1, 2], [2, 3], [3, 4], [3, 5], [4, 5]]}
material = [{elements = [1, 2, 3], E = 200e6, A = 0.01, I = 2e-4, alpha = 1.2e-5}, {elements = [4, 5], E = 200e6, A = 1e-3}]
fixed = [{nodes = [1], ux = 0, uy = -0.002, rz = 0}, {nodes = [4], angle = 30, un = 0.001}]
spring = [{nodes = [5], ky = 500}, {nodes = [4], kr = 1000}]
hinge = [{nodes = [2], elements = [2]}]
force = [{nodes = [2], fx = 10, m = 5}, {at = [3, 4], fy = -20}]
distributed = [{elements = [2], transverse = "-2*s"}]
temperature = [{elements = [2], change = 30}]
)";

std::string system_report(const SolvedProblem& solved, const Style& style = {}) {
    return to_markdown(worked_solution(solved, style), false);
}

/// A Warren truss of 31 bars.
std::string warren_of_eight_bays() {
    std::vector<std::string> nodes;
    std::vector<std::string> bars;
    for (int i = 1; i <= 17; ++i) {
        nodes.push_back(fmt::format("[{}, {}]", 1.5 * i, i % 2 == 0 ? 2.5 : 0));
        for (int j = std::max(1, i - 2); j < i; ++j) {
            bars.push_back(fmt::format("[{}, {}]", j, i));
        }
    }
    return fmt::format(
        "analysis = \"truss\"\nmaterial = {{E = 2000, A = 1}}\nmesh = {{nodes = [{}], elements = [{}]}}\n",
        join(nodes, ", "), join(bars, ", "));
}

} // namespace

TEST_CASE("The balance of a frame counts its nodal moments and its springs") {
    const SolvedProblem solved(problem_with_files(busy_frame));
    Document unused;
    const Balance balance = balance_of(Narrator(solved, {}, unused));
    // About node 1: 10 at a height of 4, the moment, 20 at an arm of 2, and a triangle of 25 at two thirds of 5.
    const double moment = -10 * 4 + 5 - 20 * 2 - 25 * 10.0 / 3;
    const Matrix loads = column({10, -45, moment / solved.problem.mesh.size()});
    CHECK(mismatch(balance.sums.col(0), loads) < 1e-10);
    CHECK(mismatch(balance.sums.col(1), -loads) < 1e-9);
}

TEST_CASE("A frame's report tells its roller, its springs and its idle rotation, by each method") {
    for (const std::string method : {"partition", "penalty", "row-replacement"}) {
        const std::string text = busy_frame + fmt::format("solver = {{method = \"{}\"}}", method);
        const std::string report = system_report(SolvedProblem(problem_with_files(text)));
        CHECK_SAYS(report, "`K_rotated`", "`d_rotated`", "`spring_forces`", "u_{t4}", "(rad)", "only pinned ends meet");
        CHECK_FALSE(contains(report, "check fails"));
    }
}

TEST_CASE("The checks hold where nothing is prescribed, and where a mesh has no size") {
    const std::string springs = system_report(SolvedProblem(problem_with_files(R"(
        analysis = "bar"
        mesh = {nodes = [0, 0, 0], elements = [[1, 2], [2, 3]]}
        material = {stiffness = 10}
        spring = [{nodes = [1], kx = 5}]
        force = [{nodes = [3], fx = 7}])")));
    CHECK_SAYS(springs, "the springs to the ground alone hold the body", "$F_x = -7$", "is in equilibrium");
    const std::string rod = system_report(SolvedProblem(problem_with_files(R"(
        analysis = "poisson"
        mesh = {element = "L3", divisions = [2], ends = [0, 1]}
        material = {k = "1 + x", c = 2}
        body = [{source = "x"}]
        flux = [{group = "right", g = 2}])")));
    CHECK_SAYS(rod, "bring in $2.5$", "dx = 2.5$");
    CHECK_FALSE(contains(springs + rod, "check fails"));
}

TEST_CASE("The blocks of a large truss's K hold every entry that is not zero, under its labels") {
    const SolvedProblem solved(problem_with_files(warren_of_eight_bays()));
    Document document = worked_solution(solved, {});
    const Narrator n(solved, {}, document);
    const auto place_of = [&](const std::string& label) {
        int dof = 0;
        while (n.dof(dof) != label) {
            ++dof;
        }
        return dof;
    };
    Matrix printed = Matrix::Zero(34, 34);
    for (const Content& block : document.blocks) {
        if (const Equation* equation = std::get_if<Equation>(&block); equation != nullptr && equation->id == "K") {
            const Grid& grid = std::get<Grid>(equation->terms.back());
            for (int i = 0; i < count(grid.cells); ++i) {
                for (int j = 0; j < count(grid.cells[i]); ++j) {
                    printed(place_of(grid.row_labels[i]), place_of(grid.column_labels[j])) +=
                        std::stod(grid.cells[i][j]);
                }
            }
        }
    }
    CHECK(mismatch(printed, value(solved, "K")) < 1e-3);
}

TEST_CASE("No later step of a frame gives a blank away") {
    const SolvedProblem solved(problem_with_files(busy_frame));
    const std::vector<std::pair<std::string, Cell>> blanks{
        {"d", {9, 0}}, {"d_rotated", {9, 0}}, {"r", {10, 0}}, {"K_rotated", {9, 9}}, {"spring_forces", {13, 0}}};
    Style style;
    style.digits = 9;
    const std::string whole = system_report(solved, style);
    for (const auto& [id, cell] : blanks) {
        INFO(id);
        const std::string digits =
            fmt::format("{:.8e}", std::abs(value(solved, id)(cell.first, cell.second))).substr(3, 5);
        style.page.blanks = {id};
        CHECK(contains(whole, digits));
        CHECK_FALSE(contains(system_report(solved, style), digits));
    }
}

} // namespace longhand::testing
