// What is typed, but can hardly be meant; and tables of nodes as other programs write them.

#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

/// The panel with another E, and these lines under [parameters].
std::string panel_with(const std::string& E, const std::string& parameters) {
    return replaced(case_text("panel"), "3e7", E) + "\n[parameters]\n" + parameters;
}

} // namespace

TEST_CASE("a parameter that nothing uses draws a warning") {
    CHECK_SAYS(warnings_about(fault_text("unused-parameter")), "\"thickness\" is not used", "top-level key");
    CHECK_SAYS(warnings_about(panel_with("3e7", "a = 1\nb = '2*a'")), "parameters \"a\" and \"b\" are not used");
    CHECK_SAYS(warnings_about(panel_with("3e7", "Q4 = 1")), "\"Q4\" is not used"); // The title is no formula.
    CHECK_SAYS(warnings_about(panel_with("3e7", "a = 1\n[variants]\na = [1, 2]")), "\"a\" is not used");
    CHECK_SAYS(warnings_about(panel_with("3e7", "t = 2\n[page]\nstatement = 'It is {{t}} thick.'")),
               "thickness is still 1");

    CHECK(warnings_about(panel_with("'b'", "a = 1\nb = '2*a'")).empty());
    CHECK(warnings_about(panel_with("3e7", "a = 1\n[page]\nstatement = 'Take $a = {{2*a}}$.'")).empty());
    CHECK(warnings_about(panel_with("'b'", "a = 1\nb = 2\n[variants]\nb = ['a', '2*a']")).empty());
    CHECK(warnings_about(replaced(panel_with("3e7", "L = 2"), "[2, 1]]", "['L', 1]]")).empty());
    CHECK(problem_from(panel_with("'b'", "a = 1\nb = 2"), {{"b", "3*a"}}).warnings.empty());
}

TEST_CASE("a power of ten that has lost its raised digits draws a warning") {
    CHECK_SAYS(warnings_about(fault_text("lost-exponent")), "did you mean 10^7?");
    CHECK_SAYS(warnings_about(panel_with("'2.1·1011'", "")), "10^11");
    CHECK_SAYS(warnings_about(panel_with("'1.5 × 10−3'", "")), "10^-3");
    CHECK_SAYS(warnings_about(replaced(fault_text("commented-nodes"), "\"\"\"[", "\"\"\"103 × [")), "10^3");
    for (const char* meant :
         {"'3 × 10^7'", "'3×10⁷'", "'3*100'", "'3*1000'", "'2*1024'", "'3*107.5'", "'3*(107)'", "107", "'3*10 - 7'"}) {
        CHECK(warnings_about(panel_with(meant, "")).empty());
    }

    const Scratch scratch;
    scratch.write("p.toml", case_text("panel"));
    scratch.write("a.toml", "energy = '9.935 × 10−5'");
    CHECK_SAYS(scratch.run("longhand check p.toml a.toml").err, "a.toml:1", "did you mean 10^-5?");
}

TEST_CASE("a common factor without brackets draws a warning") {
    const auto with_nodes = [](const std::string& nodes) {
        return warnings_about(replaced(panel_with("'3e7*a'", "a = 1"), "[[0, 1], [0, 0], [2, 0.5], [2, 1]]", nodes));
    };
    CHECK_SAYS(with_nodes("'1e-3 * 0 1; 0 0; 2 0.5; 2 1'"), "1e-3 multiplies only the first entry", "brackets");
    CHECK_SAYS(with_nodes("'a * 0 1; 0 0; 2 0.5; 2 1'"), "a multiplies only the first entry");
    CHECK_SAYS(with_nodes("'0 1; 0 0; 2 0.5; 2 1 x 10^1'"), "only the last entry");
    for (const char* meant :
         {"'1e-3 * [0 1; 0 0; 2 0.5; 2 1]'", "'0*a 1; 0 0; 2 0.5; 2 1'", "'a * 0 1; 0 0; a * 2 0.5; 2 1'",
          "'(1e-3*0) 1; 0 0; 2 0.5; 2 1'", "'0 1; 0 0; 2 0.5; 2 0.1*10^1'"}) {
        INFO(meant);
        CHECK(with_nodes(meant).empty());
    }
}

TEST_CASE("angles may be in degrees") {
    const auto value_of = [](const char* text) { return Expression(text, {{"a", 60}, {"tand", 2}}, {}, {})(); };
    for (const char* half : {"sind(30)", "cosd(a)", "sin(30°)", "cos(a°)", "cos((20 + 40)°)", "sind(30°)", "cos (60º)",
                             "tand(45)/tand", "-sind(-390)"}) {
        INFO(half);
        CHECK(value_of(half) == 0.5);
    }
    CHECK(value_of("cos(90°)") == 0);
    for (const char* one : {"2*cos(90° - 30°)", "2*sin(pi/2 - 60°)", "asind(0.5)/30", "acosd(0.5)/60", "atand(1)/45",
                            "atan2d(1, -1)/135"}) {
        INFO(one);
        CHECK(std::abs(value_of(one) - 1) < 1e-14);
    }
    CHECK_SAYS(refusal_of([&] { value_of("tand(90)"); }), "not a finite number");
    CHECK_SAYS(refusal_of([&] { value_of("20°"); }), "outside sin, cos and tan"); // It may be a temperature.
    CHECK_SAYS(refusal_of([&] { value_of("20°C"); }), "like a unit");

    const std::string by_parameter = panel_with("'6e7*sin(theta)'", "theta = '30°'");
    CHECK(std::abs(problem_from(by_parameter).materials[0].E() - 3e7) < 1e-6);
    CHECK(warnings_about(by_parameter).empty());
    CHECK_SAYS(warnings_about(replaced(by_parameter, "sin(", "sind(")), "theta", "radians");
    CHECK_SAYS(warnings_about(panel_with("'T'", "T = '20°'")), "radians");
}

TEST_CASE("nodes may have comments, their numbers in front, or z = 0 behind") {
    const Matrix clean = value(SolvedProblem(problem_from(case_text("panel"))), "d");
    const std::string numbered = fault_text("numbered-nodes");
    const auto with_nodes = [&](const std::string& nodes) {
        return replaced(numbered, "[[1, 0, 1], [2, 0, 0], [3, 2, 0.5], [4, 2, 1]]", nodes);
    };
    for (const std::string& text :
         {fault_text("commented-nodes"), numbered, with_nodes("[[0, 1, 0], [0, 0, 0], [2, 0.5, 0], [2, 1, 0]]"),
          with_nodes("'1 0 1 0; 2 0 0 0; 3 2 0.5 0; 4 2 1 0'"),
          with_nodes("\"\"\"% x, y in [m]\n[0 1;% the body's top\n0 0 # held\n2 0.5%tip\n2 1] % [m]\"\"\"")}) {
        INFO(text);
        CHECK(mismatch(value(SolvedProblem(problem_from(text)), "d"), clean) == 0);
    }
    for (const char* nodes :
         {"[[0, 0, 1], [1, 0, 0], [2, 2, 0.5], [3, 2, 1]]", "[[0, 1, 5], [0, 0, 5], [2, 0.5, 5], [2, 1, 6]]"}) {
        CHECK_SAYS(refusal(with_nodes(nodes)), "neither a node's number", "nor z = 0");
    }
    CHECK_FALSE(refusal(with_nodes("'[0 1; 0 0; 2 0.5; 2 1] %'")).empty());
    CHECK_SAYS(refusal(replaced(numbered, "[[1, 2, 3, 4]]", "[[1, 1, 2, 3], [2, 1, 3, 4]]")), "element's own number");
}
