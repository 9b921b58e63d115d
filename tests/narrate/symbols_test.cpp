// Reports and questions in letters.

#include "longhand/document/calculator.hpp"
#include "longhand/document/markdown.hpp"
#include "longhand/document/repeats.hpp"
#include "longhand/narrate/report.hpp"
#include "longhand/narrate/symbols/letters.hpp"
#include "testing.hpp"

#include "longhand/document/checked_math.hpp"
#include "longhand/document/typeset.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

/// The given values are all alike, so that a step which holds only for them would show.
constexpr const char* springs_in_letters = R"(
    analysis = "bar"
    symbols = ["k1", "k2", "k", "F", "delta"]
    parameters = {k1 = 1, k2 = 1, k = 1, F = 1, delta = 1}
    mesh = {nodes = [0, 1, 2], elements = [[1, 2], [2, 3]]}
    material = [{elements = [1], stiffness = "k1"}, {elements = [2], stiffness = "k2"}]
    fixed = [{nodes = [1], ux = "delta"}]
    spring = [{nodes = [3], kx = "k"}]
    force = [{nodes = [2], fx = "-F"}])";

constexpr const char* roller_in_letters = R"(
    analysis = "truss"
    symbols = ["E", "A", "L", "P"]
    parameters = {E = 1, A = 1, L = 1, P = 1}
    mesh = {nodes = [[0, 0], ["L", 0], ["L", "L"]], elements = [[1, 2], [2, 3], [1, 3]]}
    material = [{elements = [1, 2], E = "E", A = "A"}, {elements = [3], E = "E", A = "2*A"}]
    fixed = [{nodes = [1], ux = 0, uy = 0}, {nodes = [2], angle = 45, un = 0}]
    force = [{nodes = [3], fx = "P"}])";

std::string report_in_letters(const std::string& toml, const Style& style = {}) {
    const SolvedProblem solved(problem_with_files(toml));
    return to_markdown(worked_solution(solved, style), false);
}

/// The values of those sides of each chain of equals signs that hold only numbers and these letters.
std::vector<std::vector<Matrix>> reckoned_chains(const Equation& equation, const Parameters& letters) {
    std::vector<std::vector<Matrix>> chains(1);
    std::vector<Term> side;
    bool is_decimal = false;
    const auto close_side = [&] {
        if (const auto reckoning = side.empty() || is_decimal ? std::nullopt : reckon(side, letters)) {
            chains.back().push_back(reckoning->value);
        }
        side.clear();
    };
    for (const Term& term : equation.terms) {
        const std::string tex = term.index() == 0 ? trimmed(std::get<0>(term)) : "";
        if (tex.starts_with('=') || tex.starts_with("\\qquad") || tex.starts_with("\\approx")) {
            close_side();
            is_decimal = tex.starts_with("\\approx");
            chains.resize(chains.size() + (tex.starts_with('=') ? 0 : 1));
        }
        side.push_back(tex.starts_with('=') ? Term(tex.substr(1)) : term);
    }
    // The decimal after a final result is for the given values alone.
    is_decimal = is_decimal || (!equation.id.empty() && !side.empty() && reckon(side).has_value());
    close_side();
    return chains;
}

} // namespace

TEST_CASE("a symbol's name is typeset as a book would, and any name is valid TeX") {
    const auto tex = [](const char* formula) { return tex_expression(formula, Products::close); };
    CHECK(tex("nu") == R"({\nu})");
    CHECK(tex("q0") == "q_{0}");
    CHECK(tex("w_0") == "w_{0}");
    CHECK(tex("Es") == "E_{s}");
    CHECK(tex("Tinf") == R"(T_{\infty})");
    CHECK(tex("dT") == R"({\Delta T})");
    CHECK(tex("DeltaT") == tex("dT"));
    CHECK(tex("P*L^3/(3*EI)") == R"(\frac{PL^{3}}{3EI})");
    for (const char* name : {"_", "__", "a_", "a__", "_1", "a_b_c", "E1a", "alpha_beta", "Delta_T", "dT1", "load"}) {
        INFO(name);
        CHECK_NOTHROW(checked_math(tex_expression(fmt::format("2*{0}^2*{0}", name), Products::close), {}));
    }
}

TEST_CASE("the calculator reads closed forms as the reader of expressions does") {
    const Parameters letters{{"EI", 3}, {"L", 1.7}, {"theta", 0.6}, {"dT", 5}, {"q0", 2}, {"pi", std::numbers::pi}};
    for (const char* formula : {"-q0*L^4/(8*EI)", "L*cos(theta)^2*sin(theta)/(1 + tan(2*theta))", "cosd(theta)^3*dT^2",
                                "pi*sqrt(L^2 + q0^2)/ln(2)", "abs(L - dT)*exp(-L)", "17625000000*L/1183"}) {
        INFO(formula);
        const std::string tex = tex_expression(formula, Products::close, {"L", "EI"});
        const double reckoned = reckon({tex}, letters).value_or(Reckoning{Matrix::Zero(1, 1), 0}).value(0, 0);
        Parameters named = letters;
        named.erase("pi");
        CHECK(std::abs(reckoned / Expression(formula, named, {}, {})() - 1) < 1e-12);
    }
}

TEST_CASE("only a letter that means something else than the user's symbol is renamed") {
    const Letters letters(problem_with_files(roller_in_letters), nullptr);
    const auto apart = [&](const std::string& tex) { return unguarded(letters.apart(tex)); };
    CHECK(apart(R"(\frac{EA}{L} = )" + guarded("L")) == R"(\frac{EA_{e}}{L_{e}} = L)");
    CHECK(apart(R"(\int_0^L L^2)") == R"(\int_0^{L_{e}} L_{e}^2)");
    const std::string others = R"(L_1 + \mathbf{A} + K_A + \text{ALL} + A^{(1)} + L' + \Lambda)";
    CHECK(apart(others) == others);
}

TEST_CASE("a step that reads like the one before it is dropped") {
    CHECK(without_repeats({R"(\frac{EA}{L})", R"(= \frac{A \cdot E}{L})", R"(= \frac{EA}{L})"}).size() == 1);
    CHECK(without_repeats({"K_{12} = K_{21}", "= K_{ij}", "= K_{ji}", R"(\qquad K_{ji})"}).size() == 4);
}

TEST_CASE("a question states its data in the symbols, without any algebra") {
    const SolvedProblem solved(problem_with_files(R"(
        analysis = "bar"
        symbols = ["E", "A", "L", "q0"]
        parameters = {E = 7, A = 3, L = 6, q0 = 5, half = "q0/2"}
        mesh = {element = "L2", divisions = [3], ends = [0, "L"]}
        material = {E = "E", A = "2*A"}
        fixed = [{nodes = [1], ux = 0}]
        force = [{nodes = [4], fx = "half*L"}])"));
    CHECK_SAYS(to_markdown(question(solved, {}), false), "modulus $E$", "$A_e = 2A$", R"((\frac{2L}{3}))",
               R"(\mathrm{half} = \frac{q_0}{2})", "in terms of $E$, $A$, $L$ and $q_0$", "$q_0$ as `q0`");
    CHECK(solved.closed_forms == nullptr);
}

TEST_CASE("the first page gives the answers in letters, or says why it cannot") {
    const std::string report = report_in_letters(case_text("cantilever-in-symbols"));
    if (!has_ginac()) {
        CHECK_SAYS(report, "Exact values were asked for, but", "-0.001587");
        return;
    }
    CHECK_SAYS(report.substr(0, report.find("Contents")), R"(-\dfrac{PL^3}{3EI}$ | -0.001587)", "taken as positive",
               "written $L_e$");
    CHECK_FALSE(contains(report, R"(L = \frac L 2)"));
}

TEST_CASE("every equation of a report in letters holds at other values of the symbols") {
    if (!has_ginac()) {
        return;
    }
    for (const std::string& toml : {case_text("cantilever-in-symbols"), {springs_in_letters}, {roller_in_letters}}) {
        const SolvedProblem solved(problem_with_files(toml));
        Parameters other{{"pi", std::numbers::pi}};
        for (const std::string& name : solved.problem.symbols) {
            other[name] = 1.5 + std::sin(count(other));
        }
        int compared = 0;
        for (const Content& block : worked_solution(solved, {}).blocks) {
            const Equation* equation = std::get_if<Equation>(&block);
            for (const std::vector<Matrix>& sides : reckoned_chains(equation ? *equation : Equation(), other)) {
                for (int k = 1; k < count(sides); ++k, ++compared) {
                    INFO(to_markdown({.title = "", .byline = {}, .blocks = {block}}, false));
                    CHECK(largest(sides[k].reshaped() - sides[0].reshaped()) <= 1e-10 * (1 + largest(sides[0])));
                }
            }
        }
        CHECK(compared >= 6);
    }
}

TEST_CASE("neither a factor nor a decimal gives a box away") {
    if (!has_ginac()) {
        return;
    }
    Style style;
    style.page.blanks = {"d", "r", "energy", "e1", "e2"};
    const std::string report = report_in_letters(case_text("cantilever-in-symbols"), style);
    CHECK_FALSE(contains(report, "PL^"));
    CHECK_FALSE(contains(report, "1587"));
    CHECK_FALSE(contains(report, "0.7937"));
}
