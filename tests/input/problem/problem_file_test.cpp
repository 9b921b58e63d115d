// What a problem file may say, and the message for each thing that it may not.

#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

/// The refusal of the panel, with one piece of its text changed.
std::string refusal_of_panel(const std::string& from, const std::string& to) {
    REQUIRE(contains(case_text("panel"), from));
    return refusal(replaced(case_text("panel"), from, to));
}

std::string refusal_with(const std::string& tables) { return refusal(case_text("panel") + tables); }

/// The nodes that a place selects on a 2 × 2 block of this element.
std::string nodes_at(const std::string& place, const std::string& element = "Q4") {
    const Problem problem =
        problem_from("analysis = 'poisson'\n" + block_table(element, 2, 2) + "[[fixed]]\nu = 0\n" + place);
    return join(problem.mesh.tags_of(problem.supports[0].nodes), " ");
}

} // namespace

TEST_CASE("an error gives the file, line and column, the line itself and the remedy") {
    CHECK(refusal_of_panel("nu = 0.3", "nu = 0.7") ==
          "problem:6:6: error: nu = 0.7 is impossible: Poisson's ratio lies between -1 and 0.5\n"
          "    6 | nu = 0.7\n"
          "      |      ^\n"
          "  help: steel has about 0.3, and concrete 0.2");
}

TEST_CASE("impossible data are refused") {
    CHECK_SAYS(refusal_of_panel("3e7", "-3e7"), "Young's modulus must be positive");
    CHECK_SAYS(refusal_of_panel("3e7", "nan"), "not a finite number");
    CHECK_SAYS(refusal_of_panel("0.3", "-1"), "impossible");
    CHECK_SAYS(refusal(replaced(replaced(case_text("panel"), "0.3", "0.5"), "stress", "strain")), "makes D infinite");
    CHECK(refusal_of_panel("0.3", "0.5").empty());
    CHECK_SAYS(refusal_of_panel("[material]", "thickness = 0\n[material]"), "thickness must be positive");
    CHECK_SAYS(refusal_of_panel("E = 3e7\nnu = 0.3", "D = '[2 1 0; 0 2 0; 0 0 1]'"), "not symmetric");
    CHECK_SAYS(refusal_of_panel("E = 3e7\nnu = 0.3", "D = '[1 2 0; 2 1 0; 0 0 1]'"), "not positive definite");
    CHECK_SAYS(refusal_of_panel("nu = 0.3", "D = 1"), "both D and E");
    CHECK_SAYS(refusal(case_text("poisson") + "[material]\nk = 0"), "conductivity must be positive");
    CHECK_SAYS(refusal(case_text("poisson") + "[material]\nk = [[1, 2], [2, 1]]"), "not positive definite");
    CHECK_SAYS(refusal(case_text("poisson") + "[material]\nelements = [1]"), "element 2 has no material");
    CHECK_SAYS(refusal_of_panel("ux = 0", "ux = '1/x'"), "problem:14:", "not a finite number at x = 0");
    CHECK_SAYS(refusal_of_panel("-20", "'sqrt(1 - x)'"), "problem:19:", "not a finite number");
    CHECK_SAYS(refusal_of_panel("nu = 0.3", "nu = 'x'"), "has no meaning here");
    CHECK_SAYS(refusal_with("[quadrature]\nquad = 9"), "no rule quad = 9");
    CHECK_SAYS(refusal_with("[quadrature]\ntriangle = 2"), "1, 3, 4, 6 or 7");
    CHECK_SAYS(refusal_with("[[probe]]\nat = [2, 0]"), "outside the mesh");
}

TEST_CASE("a key is never ignored: a misspelt, misplaced or missing one is named") {
    CHECK_SAYS(refusal_of_panel("[material]", "thicknes = 2\n[material]"), "did you mean \"thickness\"");
    CHECK_SAYS(refusal_of_panel("[[traction]]", "[[tractions]]"), "did you mean \"traction\"");
    CHECK_SAYS(refusal_of_panel("E =", "e ="), "did you mean \"E\"");
    CHECK_SAYS(refusal_of_panel("nu =", "v ="), "did you mean \"nu\"");
    CHECK_SAYS(refusal_of_panel("nu =", "ν ="), "nu");
    CHECK_SAYS(refusal_of_panel("ty =", "fy ="), "unknown key \"fy\"", "[[force]]");
    CHECK_SAYS(refusal_of_panel("ux = 0\nuy = 0", "u = 0"), "unknown key \"u\"", "ux");
    CHECK_SAYS(refusal_of_panel("plane-stress", "plain stress"), "did you mean \"plane-stress\"");
    CHECK_SAYS(refusal_of_panel("nu = 0.3", "nu = 0.3\nsector = 2"), "move it to the top");
    CHECK_SAYS(refusal_of_panel("nu = 0.3", ""), "[material] has no \"nu\"");
    CHECK_SAYS(refusal_of_panel("ty = -20", ""), "gives no value");
    CHECK_SAYS(refusal_of_panel("[mesh]", "[mesh]\ndivisions = [2, 2]"), "different forms of [mesh]");
    CHECK_SAYS(refusal_with("[[flux]]\ng = 1"), "no meaning in elasticity");
    CHECK_SAYS(refusal_with("[solver]\npenalty = 1e9"), "method = \"penalty\"");
    CHECK_SAYS(refusal(""), "has no \"analysis\"");
    for (const std::string table :
         {"[notation]", "[solver]", "[quadrature]", "[exact]", "[[probe]]", "[[body]]", "[[force]]", "[[fixed]]"}) {
        CHECK_SAYS(refusal_with(table + "\nzzz = 1"), "unknown key \"zzz\"");
    }
}

TEST_CASE("a value of any wrong type is refused at its line") {
    const std::vector<std::string> lines = split(case_text("symmetry") + "[[probe]]\nat = [0, 0]", '\n');
    for (int i = 1; i < count(lines); ++i) {
        for (const char* wrong : {"true", "{a = 1}", "[[[1]]]", "[]", "''", "2020-01-32"}) {
            std::vector<std::string> changed = lines;
            if (const std::size_t equals = lines[i].find('='); equals != std::string::npos) {
                changed[i] = lines[i].substr(0, equals + 1) + wrong;
                INFO(changed[i]);
                CHECK_SAYS(refusal(join(changed, "\n")), fmt::format("problem:{}:", i + 1));
            }
        }
    }
}

TEST_CASE("a place selects nodes by number, edge, group or equation") {
    CHECK(nodes_at("nodes = [3, 1, 3]") == "1 3");
    CHECK(nodes_at("edges = [[3, 1]]", "Q9") == "1 2 3");
    CHECK(nodes_at("group = 'Right'", "Q8") == "5 8 13 16 21");
    CHECK(nodes_at("on = 'y == x'") == "1 5 9");
    CHECK(nodes_at("on = '1e-20*x = 0'") == "1 4 7");
    CHECK(nodes_at("on = 'x*(1 - x) = 0'") == "1 3 4 6 7 9");
    CHECK(nodes_at("on = 'sqrt(x^2 + y^2) = 1'") == "3 7");
    CHECK(nodes_at("on = '(x - 0.5)^2 = 0'") == "2 5 8");
    CHECK(nodes_at("on = 'x = 0 and y > 0'") == "4 7");
    CHECK(nodes_at("on = 'x = 0 AND y ≤ 0.5'") == "1 4");
}

TEST_CASE("a place that makes no sense is quoted") {
    CHECK_SAYS(refusal_of_panel("nodes = [1, 2]", "on = 'x = 7'"), "\"x = 7\" selects nothing", "x from 0 to 2");
    CHECK_SAYS(refusal_of_panel("nodes = [1, 2]", "on = 'x'"), "not an equation");
    CHECK_SAYS(refusal_of_panel("nodes = [1, 2]", "on = 'x = 0 or x = 2'"), "not an equation");
    CHECK_SAYS(refusal_of_panel("nodes = [1, 2]", "nodes = [0, 1]"), "count from 1");
    CHECK_SAYS(refusal_of_panel("nodes = [1, 2]", "nodes = [1.5]"), "whole number");
    CHECK_SAYS(refusal_of_panel("nodes = [1, 2]", "group = 'left'"), "has no groups");
    CHECK_SAYS(refusal_of_panel("nodes = [1, 2]", "nodes = [1]\non = 'x = 0'"), "more than one place");
    CHECK_SAYS(refusal_of_panel("nodes = [1, 2]", ""), "has no place");
    CHECK_SAYS(refusal_of_panel("[[1, 4]]", "[[1, 3]]"), "edge 1-3 is no element's edge");
    CHECK_SAYS(refusal_of_panel("edges = [[1, 4]]", "nodes = [4]"), "selects no boundary edge", "[[force]]");
    CHECK_SAYS(refusal_of([] { nodes_at("group = 'lfet'"); }), "did you mean \"left\"", "bottom, left, right and top");
    CHECK_SAYS(refusal_with("[[body]]\nelements = [2]\nbx = 1"), "no element 2");
}

TEST_CASE("two entries may repeat a value, and not contradict it") {
    CHECK(refusal_with("[[fixed]]\nnodes = [2]\nux = 'y'").empty());
    CHECK_SAYS(refusal_with("[[fixed]]\nnodes = [2]\nux = 1e-30"), "contradictory values at node 2", "line 13");
}

TEST_CASE("parameters come in any order, can be overridden, and may not form a cycle") {
    const std::string text = case_text("panel") + "[parameters]\na = '2*b'\nb = 'c + 1'\nc = ";
    CHECK(problem_from(text + "2").parameters.at("a") == 6);
    CHECK(problem_from(text + "2", {{"b", "c/4"}}).parameters.at("a") == 1);
    CHECK_SAYS(refusal(text + "'a'"), "cycle: a -> b -> c -> a");
    CHECK_SAYS(refusal(text + "1\npi = 3"), "already has a meaning");
    CHECK_SAYS(refusal_of([&] { problem_from(text + "2", {{"B", "1"}}); }), "no parameter \"B\"", "did you mean \"b\"");
}

TEST_CASE("a block's nodes and cells run row by row, and each cell gives the triangles abc and acd") {
    const auto elements = [](const std::string& kind) {
        const Mesh mesh = problem_from("analysis = 'poisson'\n" + block_table(kind, 2, 1)).mesh;
        return join(mesh.tags_of(mesh.nodes_of(0)), " ") + "; " + join(mesh.tags_of(mesh.nodes_of(1)), " ");
    };
    CHECK(elements("T3") == "1 2 5; 1 5 4");
    CHECK(elements("Q4") == "1 2 5 4; 2 3 6 5");
    CHECK(elements("T6") == "1 3 13 2 8 7; 1 13 11 7 12 6");
    CHECK(elements("Q8") == "1 3 11 9 2 7 10 6; 3 5 13 11 4 8 12 7");
    CHECK(elements("Q9") == "1 3 13 11 2 8 12 6 7; 3 5 15 13 4 10 14 8 9");
}

TEST_CASE("input past a limit is refused") {
    for (const int cells : {1'000'000, 2'000'000'000, 2237}) {
        CHECK_SAYS(refusal("analysis = 'poisson'\n" + block_table("T3", cells, cells)), "the limit is 5000000");
    }
    CHECK_SAYS(refusal("analysis = 'poisson'\n" + block_table("T3", 0, 1)), "at least 1");
    CHECK_SAYS(refusal("a = " + std::string(10'000, '[')), "nest more than 50");
    CHECK_SAYS(refusal("[a" + replaced(std::string(10'000, '.'), ".", ".a") + "]"), "nest more than 50");
    CHECK_SAYS(refusal_of_panel("Trapezoidal", std::string(300, 'a')), "longer than 300");
    CHECK(refusal(std::string(20'000, 'a') + " = 1").size() < 3000);
    CHECK_SAYS(refusal_of_panel("[[1, 4]]", "'" + std::string(17'000, '1') + " * [1 4]'"), "longer than 16000");
    std::string parameters = "[parameters]\n";
    for (int i = 0; i < 1000; ++i) {
        parameters += fmt::format("p{} = 'p{}'\n", i, i + 1);
    }
    CHECK_SAYS(refusal_with(parameters + "p1000 = 1"), "more than 1000 parameters");
}
