// The right values are the beam tables', or were worked out with SymPy from the weak form, apart from this library.
#include "exact/closed_forms.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

using Texts = std::vector<std::string>;

std::string exact_file(const std::string& name) { return contents(source_path("tests/exact/" + name + ".toml")); }

} // namespace

TEST_CASE("a cantilever's tip moves by -PL^3/(3EI)") {
    if (!has_ginac()) {
        return;
    }
    const SolvedProblem solved(problem_from(case_text("cantilever-in-symbols")));
    CHECK(forms_of(solved, "d") ==
          Texts{"0", "0", "-5*P*L^3/(48*E*I)", "-3*P*L^2/(8*E*I)", "-P*L^3/(3*E*I)", "-P*L^2/(2*E*I)"});
    CHECK(forms_of(solved, "r") == Texts{"P", "P*L", "0", "0", "0", "0"});
    CHECK(forms_of(solved, "energy") == Texts{"P^2*L^3/(6*E*I)"});
}

TEST_CASE("the wall of a propped beam carries 5wL/8") {
    if (!has_ginac()) {
        return;
    }
    const SolvedProblem solved(problem_from(exact_file("propped-beam")));
    CHECK(forms_of(solved, "r") == Texts{"5*w*L/8", "w*L^2/8", "3*w*L/8", "0"});
    CHECK(forms_of(solved, "d").at(3) == "w*L^3/(48*E*I)");
    CHECK(forms_of(solved, "p1.forces") == Texts{"0", "9*w*L^2/128"});
}

TEST_CASE("a three-bar truss has its roots out of the denominators") {
    if (!has_ginac()) {
        return;
    }
    const std::string text = exact_file("three-bar-truss");
    const SolvedProblem solved(problem_from(text));
    CHECK(forms_of(solved, "d_F") == Texts{"0", "-P*L*(2 - sqrt(2))/(E*A)"});
    CHECK(forms_of(solved, "e1.axial") == Texts{"P*(2 - sqrt(2))/2"});
    CHECK(forms_of(solved, "K").at(0) == "sqrt(2)*E*A/(2*L)");

    std::string at_any_angle =
        replaced(replaced(text, "L\", \"L\"]", "L*tan(theta)\", \"L\"]"), "P = ", "theta = 0.6\nP = ");
    at_any_angle = replaced(at_any_angle, R"("P"])", R"("P", "theta"])");
    CHECK(forms_of(SolvedProblem(problem_from(at_any_angle)), "e2.axial") == Texts{"P/(1 + 2*cos(theta)^3)"});
}

TEST_CASE("a tapered bar is integrated in closed form") {
    if (!has_ginac()) {
        return;
    }
    const SolvedProblem solved(problem_from(exact_file("tapered-bar")));
    CHECK(forms_of(solved, "K").at(0) == "7*E*A0/(4*L)");
    CHECK(forms_of(solved, "d") == Texts{"0", "4*P*L/(7*E*A0)", "48*P*L/(35*E*A0)"});
}

TEST_CASE("a T3 is worked in E, nu and t") {
    if (!has_ginac()) {
        return;
    }
    const SolvedProblem solved(problem_from(exact_file("triangle")));
    CHECK(forms_of(solved, "K").at(0) == "E*t*(3 - 2*nu)/(4*(1 - nu^2))");
    CHECK(forms_of(solved, "d_F") == Texts{"4*P*(1 - nu^2)/(E*t)", "-8*P*(1 + nu)/(E*t)"});
    CHECK(forms_of(solved, "r") == Texts{"P", "P*(1 - 2*nu)", "0", "0", "-2*P", "2*P*nu"});
}

TEST_CASE("the panel is worked in fractions and roots") {
    if (!has_ginac()) {
        return;
    }
    const SolvedProblem solved(exact_problem(case_text("panel")));
    CHECK(forms_of(solved, "e1.gp1.detJ") == Texts{"3/8 + sqrt(3)/24"});
    CHECK(forms_of(solved, "K").at(0) == "17625000000/1183");
    CHECK(forms_of(solved, "d_F") ==
          Texts{"-961779/816608750000", "-3948191/408304375000", "1091909/408304375000", "-6084949/612456562500"});
    CHECK(forms_of(solved, "r").at(1) == "20926280/653287");
}

TEST_CASE("the error of linear elements on a parabola is h^2 / sqrt(30)") {
    if (!has_ginac()) {
        return;
    }
    const SolvedProblem solved(exact_problem(R"toml(
        analysis = "poisson"
        mesh = {element = "L2", divisions = [2], ends = [0, 1]}
        fixed = [{nodes = [1, 3], u = 0}]
        body = [{source = 2}]
        exact = {u = "x*(1 - x)"})toml"));
    CHECK(forms_of(solved, "error_L2") == Texts{"sqrt(30)/120"});
    CHECK(forms_of(solved, "error_energy") == Texts{"sqrt(3)/6"});
    CHECK(forms_of(solved, "error_max") == Texts{"0"});
}

TEST_CASE("equal numbers are written alike") {
    if (!has_ginac()) {
        return;
    }
    const SolvedProblem solved(problem_from(exact_file("triangle"))); // There nu < 1 < P.
    const ClosedForms& algebra = *closed_forms_of(solved);
    for (const auto& [typed, form] : std::vector<std::pair<std::string, std::string>>{
             {"0.3", "3/10"},
             {"0.1 + 0.2 - 3e-1", "0"},
             {"-2^2 + 2^3^2", "508"},
             {"sqrt(2)*sqrt(3) - sqrt(0.06)*10", "0"},
             {"1/(sqrt(2) + sqrt(3))", "sqrt(3) - sqrt(2)"},
             {"sqrt(7 - 4*sqrt(3))", "2 - sqrt(3)"},
             {"sqrt(nu^2 - 2*nu + 1)", "1 - nu"},
             {"8^(1/2)*pi/4", "sqrt(2)*pi/2"},
             {"cosd(210) + sin(pi/3)", "0"},
             {"cosd(20)^2 + cosd(70)^2", "1"},
             {"cos(atan(3/4))", "4/5"},
             {"atan2d(-sqrt(3), -1)", "-120"},
             {"sqrt(1 + tan(nu)^2)", "1/cos(nu)"},
             {"t/sqrt(P^2 + t^2)^3", "t/(P^2 + t^2)^(3/2)"},
             {"1/(P + sqrt(2)*t)", "1/(P + sqrt(2)*t)"},
             {"(P*(1 + t)^2 + E*(2 + t)^2)/((1 + t)*(2 + t))^2", "P/(2 + t)^2 + E/(1 + t)^2"},
             {"(P^2 - t^2)/(P - t)", "P + t"},
             {"exp(nu)*max(nu, P)/exp(nu)", "P"},
             {"1/(t - t)", ""},
             {"sqrt(-1)", ""},
             {"2 +", ""}}) {
        INFO(typed);
        CHECK(algebra.simplified({typed})[0] == form);
    }
    CHECK(algebra.common_factor({"E*t/(1 - nu^2)", "0", "-E*t/(2 + 2*nu)"}) == "E*t/(2*(1 - nu^2))");
    CHECK(algebra.coefficients("P*(1 - x/t)^2") == Texts{"P", "-2*P/t", "P/t^2"});
    CHECK(algebra.coefficients("abs(x)").empty());
}
