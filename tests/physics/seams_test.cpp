// A new physics, or a new way to work an element, needs no change to the solver. Each one here is only in this file.

#include "longhand/element/mapping.hpp"
#include "longhand/physics/elasticity.hpp"
#include "longhand/physics/labels.hpp"
#include "longhand/physics/poisson.hpp"
#include "testing.hpp"

#include <numbers>
#include <numeric>

using namespace longhand;
using namespace longhand::testing;

namespace {

/// u = 1 at x = `left` and u = 0 at x = `right`, across a wall of height 1.
Problem wall_between(int left, int right, const std::string& element, int cells) {
    return problem_from(fmt::format(
        "analysis = 'poisson'\nfixed = [{{group = 'left', u = 1}}, {{group = 'right', u = 0}}]\n"
        "[mesh]\nelement = '{2}'\ndivisions = [{3}, {3}]\ncorners = [[{0}, 0], [{1}, 0], [{1}, 1], [{0}, 1]]",
        left, right, element, cells));
}

/// Poisson's equation with x as a radius.
class HeatRoundAnAxis : public Physics {
public:
    HeatRoundAnAxis() : Physics(static_cast<const PhysicsFacts&>(poisson())) { is_same_everywhere = false; }

    double measure(const Problem& /*problem*/, const Material& /*material*/, const Point& x) const override {
        return 2 * std::numbers::pi * x.x();
    }

    StrainMatrix B(const ShapeValues& N, const Gradients& dNdx, const Point& x) const override {
        return poisson().B(N, dNdx, x);
    }
    MaterialMatrix D(const Material& material, const Point& x) const override { return poisson().D(material, x); }
    Matrix rigid_motions(const Point& arm) const override { return poisson().rigid_motions(arm); }
    std::optional<FreeMotion> free_motion(const Problem& problem, const HeldPart& part) const override {
        return poisson().free_motion(problem, part);
    }
    Material read_material(const MaterialTable& table) const override { return poisson().read_material(table); }
    std::vector<DerivedField> derived_fields(const Problem& /*problem*/) const override { return {}; }
};

/// Kᵢⱼ = (sᵢ · sⱼ) / 4A, where sᵢ is the side that faces node i. It has no loads and finds no fluxes.
class ClosedFormTriangle : public ElementRoutine {
public:
    ElementSystem system(const Setup& setup, int e, Tap step) const override {
        const Coordinates xy = setup.problem.mesh.xy(e);
        Eigen::Matrix<double, 3, 2> sides;
        sides << xy.row(2) - xy.row(1), xy.row(0) - xy.row(2), xy.row(1) - xy.row(0);
        const double area = step(Step::e_area, cross(sides.row(0), sides.row(1)) / 2);
        return {step(Step::e_K, ElementMatrix(sides * sides.transpose() / (4 * area))), ElementVector::Zero(3)};
    }
    ElementResults results(const Setup&, int, const Vector&, bool, Tap) const override { return {}; }
    PointResult at(const Setup&, const Location&, const Vector&, Tap) const override { return {}; }
    Point convected(const Setup&, int, const Vector&) const override { return Point::Zero(); }
    double width(const Mesh& mesh, std::optional<int>) const override { return mesh.size(); }
};

struct Fraction {
    long long top;
    long long bottom;

    Fraction(long long above = 0, long long below = 1)
        : top(above / std::gcd(above, below)), bottom(below / std::gcd(above, below)) {}
    friend bool operator==(const Fraction& a, const Fraction& b) { return a.top * b.bottom == b.top * a.bottom; }
    friend Fraction operator+(const Fraction& a, const Fraction& b) {
        return {a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom};
    }
    friend Fraction operator-(const Fraction& a) { return {-a.top, a.bottom}; }
    friend Fraction operator-(const Fraction& a, const Fraction& b) { return a + -b; }
    friend Fraction operator*(const Fraction& a, const Fraction& b) { return {a.top * b.top, a.bottom * b.bottom}; }
    friend Fraction operator/(const Fraction& a, const Fraction& b) { return {a.top * b.bottom, a.bottom * b.top}; }
};

} // namespace

TEST_CASE("a physics with another measure gives the heat flow through a pipe's wall") {
    const HeatRoundAnAxis physics;
    for (const int cells : {3, 110}) { // Written out in full, and shared between two cores.
        Problem problem = wall_between(1, 2, cells == 3 ? "Q8" : "Q4", cells);
        problem.analysis.physics = &physics;
        const Solution solution = solve(problem);
        const double flow = solution.r.cwiseMax(0).sum();
        CHECK(std::abs(flow / (2 * std::numbers::pi / std::log(2)) - 1) < 1e-4);
    }
}

TEST_CASE("D is taken at each Gauss point, so a material may vary") {
    Problem problem = wall_between(0, 1, "Q8", 3);
    problem.materials[0].k = Expression("1 + x", {}, {"x", "y"}, {});
    CHECK(std::abs(solve(problem).r.cwiseMax(0).sum() * std::log(2) - 1) < 1e-4); // 1 / ∫ dx / (1 + x).
}

TEST_CASE("an element routine in closed form runs on the same solver") {
    const ClosedFormTriangle routine;
    for (const int cells : {2, 8}) {
        Problem problem = wall_between(1, 3, "T3", cells);
        problem.analysis.routine = &routine;
        const Solution solution = solve(problem);
        for (int node = 0; node < problem.mesh.node_count(); ++node) {
            CHECK(std::abs(solution.d[node] - (3 - problem.mesh.nodes[node].x()) / 2) < 1e-12);
        }
    }
}

TEST_CASE("the formulas of B, D and J take exact numbers") {
    const Eigen::Matrix3<Fraction> stress = plane_stress_D<Fraction>(91, {3, 10});
    CHECK((stress(0, 0) == 100 && stress(0, 1) == 30 && stress(2, 2) == 35));
    const Eigen::Matrix3<Fraction> strain = plane_strain_D<Fraction>(1, {1, 4});
    CHECK((strain(0, 0) == Fraction(6, 5) && strain(0, 1) == Fraction(2, 5) && strain(2, 2) == Fraction(2, 5)));

    GradientsOf<Fraction> dNdx(2, 1);
    dNdx << Fraction(1, 3), Fraction(2, 7);
    const auto B = plane_B(dNdx);
    CHECK((B(0, 0) == Fraction(1, 3) && B(0, 1) == 0 && B(2, 0) == Fraction(2, 7) && B(2, 1) == Fraction(1, 3)));

    Eigen::Matrix2<Fraction> J;
    J << Fraction(1, 2), Fraction(1, 3), Fraction(1, 4), Fraction(1, 5);
    CHECK((determinant(J) == Fraction(1, 60) && adjugate(J)(0, 1) == Fraction(-1, 3)));
}

TEST_CASE("unknowns that differ in unit share none, but each keeps its own") {
    HeatRoundAnAxis beam;
    beam.unknowns = {{"uy", "u", "y", 1, {0, 1}, {1, 0}}, {"rz", "\\theta", "z", {}, {}, {1, 1}}};
    CHECK(unit_of(Step::f, beam) == Unit());
    CHECK(unit_of(Step::f, beam, 1) == Unit{1, 1});
    CHECK(unit_of(Step::energy, beam) == Unit{1, 1});
}

TEST_CASE("the data keep the formulas that were typed") {
    const Problem problem = problem_from(
        "analysis = 'plane-stress'\nthickness = '1/3'\nparameters = {L = 'sqrt(2)'}\n"
        "material = {E = '2*L', nu = 0.3}\nmesh = {nodes = [[0, 0], ['L', 0], [0, 1]], elements = [[1, 2, 3]]}");
    CHECK(problem.thickness.text() == "1/3");
    CHECK(problem.parameters_as_typed.at("L").text() == "sqrt(2)");
    CHECK(problem.materials[0].E.text() == "2*L");
    CHECK(problem.mesh.typed[2].text() == "L");
}
