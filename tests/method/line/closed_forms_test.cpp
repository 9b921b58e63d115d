// Line elements against the solutions of their differential equations, and against the tables of any handbook.

#include "longhand/input/problem/refinement.hpp"
#include "longhand/solver/profiles.hpp"
#include "testing.hpp"

#include <random>

using namespace longhand;
using namespace longhand::testing;

namespace {

/// Four unequal elements from 0 to 2, each listed either way round.
std::string uneven_line(unsigned seed) {
    std::mt19937 engine(seed);
    std::vector<std::string> nodes{"0"};
    std::vector<std::string> elements;
    for (int i = 1; i <= 4; ++i) {
        nodes.push_back(fmt::format("{}", i == 4 ? 2 : 0.5 * i + static_cast<double>(engine() % 100) / 300));
        elements.push_back(engine() % 2 == 0 ? fmt::format("[{}, {}]", i, i + 1) : fmt::format("[{}, {}]", i + 1, i));
    }
    return fmt::format("mesh = {{ nodes = [{}], elements = [{}] }}\n", join(nodes, ", "), join(elements, ", "));
}

double number_of(const std::string& toml, const std::string& id, Index row = 0) {
    return value(SolvedProblem(problem_from(toml)), id)(row, 0);
}

bool is_close(double actual, double expected) { return std::abs(actual - expected) <= 1e-10 * std::abs(expected); }

/// The orders of the L2 and of the energy error, between the last two of so many meshes.
Point orders_on_line(const std::string& toml, int levels) {
    const Entry file = parse_toml(toml, "problem");
    const Study study = refine(file, {}, SolvedProblem(read_problem(file)), levels);
    return {study.errors[0].order_at(levels - 1).value(), study.errors[1].order_at(levels - 1).value()};
}

} // namespace

TEST_CASE("uniform bars and beams are exact at their nodes under any load") {
    for (unsigned seed = 1; seed <= 3; ++seed) {
        const SolvedProblem bar(problem_from("analysis = 'bar'\n" + uneven_line(seed) + R"toml(
            material = { E = 2, A = 3 }
            fixed = [{ nodes = [1], ux = 0 }]
            distributed = [{ qx = "54*sin(3*x)" }]
            force = [{ nodes = [5], fx = "18*cos(6)" }, { at = 0.31, fx = 12 }]
            exact = { ux = "sin(3*x) + 2*min(x, 0.31)" })toml"));
        CHECK(largest(bar.trace[{Step::error_nodal}]) <= 1e-11);
        const SolvedProblem beam(problem_from("analysis = 'beam'\n" + uneven_line(seed) + R"toml(
            material = { E = 2, I = 3 }
            fixed = [{ on = "x = 0", uy = 1, rz = 1 }, { on = "x = 2", uy = "exp(2) + 0.7^3", rz = "exp(2) + 3*0.7^2" }]
            distributed = [{ qy = "6*exp(x)" }]
            force = [{ at = 1.3, fy = 36 }]
            exact = { uy = "exp(x) + max(x - 1.3, 0)^3", rz = "exp(x) + 3*max(x - 1.3, 0)^2" })toml"));
        CHECK(largest(beam.trace[{Step::error_nodal}]) <= 1e-11);
    }
}

TEST_CASE("a fin converges at the orders of its elements, and a beam at four and two") {
    for (const auto& [element, order] : {std::pair("L2", 1), {"L3", 2}}) {
        const Point orders = orders_on_line(
            fmt::format("analysis = 'poisson'\nmesh = {{ element = '{}', divisions = [2], ends = [0, 1] }}", element) +
                R"toml(
            material = { k = 5, A = 2 }
            fixed = [{ group = "left", u = 100 }]
            convection = [{ h = 10, perimeter = 4, ambient = 20 }, { group = "right", h = 10, ambient = 20 }]
            exact = { u = "20 + 80*exp(-2*x)" })toml",
            4);
        CHECK((orders - Point(order + 1, order)).norm() < 0.05);
    }
    const Point orders = orders_on_line(R"toml(analysis = "beam"
        mesh = { element = "L2", divisions = [2], ends = [0, 1] }
        material = { E = 1, I = 1 }
        fixed = [{ nodes = [1, 3], uy = 0 }]
        distributed = [{ elements = [1, 2], qy = "pi^4*sin(pi*x)" }]
        exact = { uy = "sin(pi*x)" })toml",
                                        4);
    CHECK((orders - Point(4, 2)).norm() < 0.05);
}

TEST_CASE("a line element's integrals hold to ten digits, or follow the rule that is set") {
    const std::string bar = "analysis = 'bar'\nmesh = { nodes = [1, 3], elements = [[1, 2]] }\n";
    CHECK(is_close(number_of(bar + "material = { E = 4, A = '1/x' }", "K"), std::log(3.0)));
    CHECK(is_close(number_of(bar + "material = { E = 4, A = 'sqrt(x - 1)' }", "K"), 2 * std::sqrt(8.0) / 3));
    CHECK(is_close(number_of(bar + "material = { E = 4, A = '2 + sign(x - 1.01)' }", "K"), 0.01 + 3 * 1.99));
    CHECK(is_close(number_of(bar + "material = { E = 4, A = '1/x' }\nquadrature = { line = 1 }", "K"), 1));
    CHECK(is_close(number_of(bar + "material = { E = 4, A = '1/x' }\nquadrature = { line = 2 }", "K"), 12.0 / 11));
    // With its middle node off centre, x = 1.8 + xi + 0.2 xi^2, and K33 = ∫ 4 xi^2 / (1 + 0.4 xi) dxi.
    const SolvedProblem uneven(
        problem_from("analysis = 'poisson'\nmesh = { nodes = [1, 3, 1.8], elements = [[1, 2, 3]] }"));
    CHECK(is_close(value(uneven, "K")(2, 2), 62.5 * (std::log(1.4 / 0.6) - 0.8)));
}

TEST_CASE("an L3 holds a parabola exactly, in either numbering and either direction") {
    for (const std::string mesh :
         {"[[1, 3, 2]] }", "[[3, 1, 2]] }", "[[3, 2, 1]] }\nnotation = { numbering = 'perimeter' }"}) {
        const SolvedProblem solved(
            problem_from("analysis = 'poisson'\nmesh = { nodes = [0, 1, 2], elements = " + mesh + R"toml(
            material = { k = 3, A = "1 + x", c = -2 }
            body = [{ source = "-6*(1 + 2*x)/(1 + x) - 2*x^2" }]
            flux = [{ nodes = [3], g = 12 }]
            probe = [{ at = 0.5 }])toml"));
        CHECK(mismatch(value(solved, "d"), column({0, 1, 4})) <= 1e-10);
        CHECK(is_close(value(solved, "p1.flux")(0), -3));
        CHECK(is_close(value(solved, "n3.flux")(0), -12));
    }
}

TEST_CASE("a propped cantilever has the handbook's moments, whether its prop is a support or a hinge") {
    for (const std::string prop :
         {"{ nodes = [2], uy = 0 }]", "{ nodes = [2], uy = 0, rz = 0 }]\nhinge = [{ nodes = [2] }]"}) {
        const SolvedProblem solved(problem_from(R"toml(analysis = "beam"
            mesh = { nodes = [0, 8], elements = [[1, 2]] }
            material = { E = 2, I = 4 }
            distributed = [{ transverse = -3 }]
            probe = [{ at = 8 }, { at = 5 }]
            fixed = [{ nodes = [1], uy = 0, rz = 0 }, )toml" +
                                                prop));
        CHECK(mismatch(value(solved, "e1.end_forces"), column({15, 24, 9, 0})) <= 1e-12); // 5qL/8, qL²/8, 3qL/8.
        CHECK(is_close(value(solved, "p1.u")(1), 4));                                     // qL³/48EI.
        CHECK(mismatch(value(solved, "p2.forces"), column({0, 13.5})) <= 1e-12);          // 9qL²/128.
        const Station peak = std::ranges::max(profiles_of(solved, 3).front().stations, {}, &Station::M);
        CHECK(is_close(peak.s, 5));
        CHECK(is_close(peak.M, 13.5));
    }
}

TEST_CASE("a frame of pin-ended bars is the truss, and its idle rotations are 0") {
    const SolvedProblem truss(problem_from(case_text("inclined-roller")));
    const SolvedProblem frame(problem_from(replaced(case_text("inclined-roller"), "\"truss\"", "\"frame\"")));
    for (int c = 0; c < 2; ++c) {
        CHECK(mismatch(frame.problem.dofs.component(frame.solution.d, c),
                       truss.problem.dofs.component(truss.solution.d, c)) <= 1e-12);
    }
    CHECK(largest(frame.problem.dofs.component(frame.solution.d, 2)) == 0);
    CHECK(value(frame, "free").size() == value(truss, "free").size());
}

TEST_CASE("springs to the ground, and springs with no length, act as their stiffness says") {
    const std::string cantilever = R"toml(analysis = "beam"
        mesh = { nodes = [0, 2], elements = [[1, 2]] }
        material = { E = 1, I = 8 }
        force = [{ nodes = [2], fy = -6 }]
        spring = [{ nodes = [1], ky = 3, kr = 12 }])toml";
    CHECK(is_close(number_of(cantilever, "d", 2), -(2 + 2 + 2))); // P/ky + PL²/kr + PL³/3EI.
    CHECK(is_close(number_of(cantilever, "spring_forces", 1), 12));
    CHECK(is_close(number_of(R"toml(analysis = "bar"
        mesh = { nodes = [0, 0, 0], elements = [[1, 2], [2, 3]] }
        material = { stiffness = 4 }
        fixed = [{ nodes = [1], ux = 0 }]
        force = [{ nodes = [3], fx = 8 }])toml",
                             "e2.axial"),
                   8));
}

TEST_CASE("a large mesh takes a negative c past its first resonance") {
    const std::string wave = R"toml(analysis = "poisson"
        mesh = { element = "L3", divisions = [120], ends = [0, 1] }
        material = { c = -25 }
        fixed = [{ nodes = [1, 241], u = "sin(5*x)" }]
        exact = { u = "sin(5*x)" })toml";
    CHECK(number_of(wave, "error_max") < 1e-7);
    CHECK_SAYS(warnings_about(wave), "c is negative");
}

TEST_CASE("round-off prints as 0 and real forces do not, however stiff a frame is along its members") {
    const SolvedProblem stiff(problem_from(R"toml(analysis = "frame"
        mesh = { nodes = [[0, 0], [0, 3], [3, 3], [3, 0]], elements = [[1, 2], [2, 3], [4, 3]] }
        material = { E = 1, A = 1e8, I = 1 }
        fixed = [{ nodes = [1, 4], ux = 0, uy = 0 }]
        force = [{ nodes = [2], fx = 2 }])toml"));
    const Matrix forces = stiff[{Step::e_end_forces, 0}];
    CHECK(mismatch(forces, column({-2, 1, 0, 2, -1, 3})) <= 1e-6);
    CHECK(forces(2) == 0);
    CHECK(std::abs(stiff.number({Step::e_axial, 1}) + 1) <= 1e-6);
    const SolvedProblem even(problem_from(R"toml(analysis = "beam"
        mesh = { nodes = [0.1, 0.4, 0.7], elements = [[1, 2], [2, 3]] }
        material = { E = 1, I = 1 }
        fixed = [{ nodes = [1, 2, 3], uy = 0 }, { nodes = [1, 3], rz = 0 }]
        distributed = [{ qy = -7 }])toml"));
    for (const Step step : {Step::d, Step::rhs_F, Step::energy}) {
        CHECK(largest(even[{step}]) == 0);
    }
}

TEST_CASE("a node between a bar and a spring has the bar's stress") {
    for (const std::string elements : {"[[1, 2], [2, 3]]", "[[2, 3], [1, 2]]"}) {
        CHECK(is_close(number_of("analysis = 'bar'\nmesh = { nodes = [0, 1, 2], elements = " + elements + R"toml( }
            material = [{ E = 3, A = 2 }, { elements = [2], stiffness = 5 }]
            fixed = [{ nodes = [1], ux = 0 }]
            force = [{ nodes = [3], fx = 8 }])toml",
                                 "n2.stress"),
                       4));
    }
}

TEST_CASE("a stiff bar keeps its digits beside a very soft spring") {
    CHECK(is_close(number_of(R"toml(analysis = "bar"
        mesh = { nodes = [0, 1, 2, 3], elements = [[1, 2], [2, 3], [3, 4]] }
        material = [{ E = 7e11, A = 1.3 }, { elements = [3], stiffness = 0.9 }]
        fixed = [{ nodes = [1], ux = 0 }]
        force = [{ nodes = [4], fx = 1.7 }])toml",
                             "e2.axial"),
                   1.7));
}
