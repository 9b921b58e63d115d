// A closed form must hold for any values of its symbols, so it is compared with a decimal solve at other values than
// those that the exact pass saw. It is evaluated by the reader of expressions, which knows nothing of GiNaC.
#include "exact/closed_forms.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

void check_at_other_values(const std::string& toml) {
    INFO(toml);
    const SolvedProblem solved(exact_problem(toml));
    const ClosedForms& forms = *closed_forms_of(solved);
    CHECK(forms.shortfall().empty());
    Overrides others;
    for (const std::string& name : solved.problem.symbols) {
        others[name] = fmt::format("{}", solved.problem.parameters.at(name) * (1.03 + 0.02 * count(others)));
    }
    const SolvedProblem other(problem_from(toml, others));
    for (const auto& [id, decimal] : other.trace.entries()) {
        INFO(name_of(id, other.problem.mesh));
        REQUIRE(forms.of(id) != nullptr);
        Matrix miss = other[id];
        for (Index k = 0; k < std::min<Index>(miss.size(), 24); ++k) { // Enough of each for a quick test.
            const Index i = (k * 7) % miss.rows();
            const Index j = (k / 2) % miss.cols();
            const double exact = Expression((*forms.of(id))[i][j], other.problem.parameters, {}, {})();
            CHECK(std::abs(exact - miss(i, j)) <= 1e-7 * largest(decimal) + 10 * other.round_off.floor(id));
        }
    }
}

const std::string letters_abp = "symbols = ['a', 'b', 'p']\nparameters = {a = 2, b = 0.3, p = 5}\n";

} // namespace

TEST_CASE("every quantity of every worked case has a closed form") {
    if (!has_ginac()) {
        return;
    }
    for (const char* name : {"cooled-plate", "fin", "hinged-beam", "inclined-roller", "negative-h", "panel",
                             "portal-frame", "quadratic-bar", "ring", "springs", "symmetry", "tapered-bar", "truss"}) {
        check_at_other_values(case_text(name));
    }
}

TEST_CASE("closed forms of line elements hold at other values of the symbols") {
    if (!has_ginac()) {
        return;
    }
    for (const char* rest : {R"toml(analysis = "frame"
            mesh = {nodes = [[0, 0], ["3*a", "4*a"], ["6*a", "4*a"]], elements = [[1, 2], [3, 2]]}
            material = {E = 100, A = 2, I = 1, alpha = 0.01}
            fixed = [{nodes = [1], ux = 0, uy = "b/100", rz = 0}, {nodes = [3], angle = 45, un = "b"}]
            hinge = [{nodes = [2], elements = [2]}]
            force = [{at = ["4*a", "4*a"], fy = "-p", m = "p*a"}]
            distributed = [{elements = [1], transverse = "p*s/a", qx = "b"}]
            temperature = [{change = "b*x"}]
            probe = [{at = ["3.5*a", "4*a"]}])toml",
                             R"toml(analysis = "truss"
            mesh = {nodes = [[0, 0], ["a", "b"], [0, "b"]], elements = [[1, 2], [2, 3]]}
            material = [{E = 100, A = 2}, {elements = [2], stiffness = 7}]
            fixed = [{nodes = [1, 3], ux = 0, uy = 0}]
            body = [{elements = [1], by = "-p"}]
            solver = {method = "row-replacement"})toml",
                             R"toml(analysis = "beam"
            mesh = {nodes = [0, "a"], elements = [[2, 1]]}
            material = {E = 10, I = "1 + x/a"}
            fixed = [{nodes = [1], uy = 0, rz = 0}]
            spring = [{nodes = [2], ky = "p"}]
            force = [{at = "b", fy = -1}]
            quadrature = {line = 4}
            exact = {uy = "x^3/7"})toml",
                             R"toml(analysis = "poisson"
            mesh = {element = "L3", divisions = [1], ends = [0, "a"]}
            material = {k = "1 + x/a", c = 2}
            convection = [{nodes = [3], h = 3, ambient = "p"}, {perimeter = "pi", h = 1, ambient = "b"}]
            flux = [{nodes = [1], g = "p"}]
            probe = [{at = "a/3"}])toml"}) {
        check_at_other_values(letters_abp + rest);
    }
}

TEST_CASE("closed forms of plane elements hold at other values of the symbols") {
    if (!has_ginac()) {
        return;
    }
    const auto block = [](const char* element) {
        return fmt::format("\nmesh = {{element = '{}', divisions = [1, 1], corners = [['a', 0], ['2*a', 0], ['2*a', "
                           "'a'], ['a', 'a']]}}",
                           element);
    };
    for (const char* element : {"T3", "Q4", "T6", "Q8", "Q9"}) {
        check_at_other_values(letters_abp + R"toml(analysis = "poisson"
            material = {k = "b"}
            fixed = [{group = "left", u = 0}, {group = "bottom", u = 0}]
            flux = [{group = "right", g = "p"}]
            body = [{source = "p/a"}]
            probe = [{at = ["1.75*a", "a/2"]}])toml" +
                              block(element));
    }
    for (const char* analysis : {"plane-stress", "plane-strain", "axisymmetric"}) {
        check_at_other_values(letters_abp + fmt::format("analysis = '{}'", analysis) + R"toml(
            material = {E = 100, nu = 0.25, alpha = 0.01, yield = 9}
            fixed = [{group = "bottom", ux = 0, uy = 0}]
            traction = [{group = "left", pressure = "p"}]
            temperature = [{change = "b"}])toml" +
                              block("T3"));
    }
    check_at_other_values(letters_abp + R"toml(analysis = "axisymmetric-poisson"
        material = {k = "b*a"}
        convection = [{group = "right", h = "b", ambient = "p"}]
        force = [{at = ["1.25*a", "a/2"], q = 1}])toml" +
                          block("Q4"));
}
