#include "longhand/document/checked_math.hpp"
#include "longhand/document/fractions.hpp"
#include "longhand/document/latex.hpp"
#include "longhand/document/layout.hpp"
#include "longhand/document/markdown.hpp"
#include "longhand/document/numbers.hpp"
#include "longhand/document/typeset.hpp"
#include "testing.hpp"

#include <random>

using namespace longhand;
using namespace longhand::testing;

TEST_CASE("Numbers are written as by hand") {
    CHECK(plain_number(-0.0, 4) == "0");
    CHECK(plain_number(0.375, 4) == "0.375");
    CHECK(plain_number(0.12345, 4) == "0.1235");
    CHECK(plain_number(9.99996, 4) == "10");
    CHECK(plain_number(123456, 4) == "1.235e5");
    CHECK(plain_number(1e-17, 4) == "1e-17");
    CHECK(tex_number(-1e7, 4) == "-10^{7}");
    CHECK(tex_number(1.49e7, 4) == "1.49 \\times 10^{7}");
    CHECK(tex_fraction(1.0 / 6, 4) == "\\tfrac{1}{6}");
    CHECK_THROWS(plain_number(std::nan(""), 4));
}

TEST_CASE("A written number reads back to its digits") {
    std::mt19937 random(7);
    for (int trial = 0; trial < 2000; ++trial) {
        const double exact = std::uniform_real_distribution(-1.0, 1.0)(random) * std::pow(10.0, trial % 60 - 30);
        const int digits = 1 + trial % 15;
        REQUIRE(std::abs(std::stod(plain_number(exact, digits)) - exact) <=
                0.5001 * std::pow(10.0, 1 - digits) * std::abs(exact));
    }
}

TEST_CASE("A matrix has a common power of ten, and keeps its small entries") {
    const Grid grid = number_grid(matrix({{1.49e7, -1234}, {0, 2e-3}}), 4);
    CHECK(grid.factor == "10^{7}");
    CHECK(grid.cells == std::vector<std::vector<std::string>>{{"1.49", "-0.0001234"}, {"0", "2 \\times 10^{-10}"}});
}

TEST_CASE("A wide matrix is cut into blocks that lose no column") {
    const Grid grid = number_grid(Matrix::Constant(18, 18, -0.1234), 4);
    std::size_t columns = 0;
    const auto lines = lines_of({"K =", grid});
    for (const std::vector<Term>& line : lines) {
        const std::size_t width = std::get<Grid>(line.back()).cells[0].size();
        CHECK(width % 2 == 0);
        columns += width;
    }
    CHECK(lines.size() == 2);
    CHECK(columns == 18);
}

TEST_CASE("A typed expression is set as mathematics") {
    CHECK(tex_expression("-delta/(2*x)") == "-\\frac{{\\delta}}{2\\,x}");
    CHECK(tex_expression("x^(1+y)*3") == "x^{1 + y} \\cdot 3");
    CHECK(tex_expression("sqrt(E1)") == "\\sqrt{E_{1}}");
}

TEST_CASE("A user's text stays text in every writer") {
    Document document;
    document.add(Paragraph{literal("`x` 100% $a_b$ & \\input{x} <b> **@K** #")});
    CHECK(to_markdown(document, false) == "\\`x\\` 100% \\$a\\_b\\$ &amp; \\\\input{x} &lt;b&gt; \\*\\*@K\\*\\* \\#\n");
    const std::string latex = to_latex(document, false, true);
    CHECK(contains(latex, "100\\% \\$a\\_b\\$ \\&"));
    CHECK_FALSE(contains(latex, "\\input"));
    CHECK_FALSE(contains(latex, "\\documentclass"));
}

TEST_CASE("A statement's math is limited to known commands, well formed") {
    CHECK(checked_math("\\frac12 + σ_1", {}) == "{\\frac{1}{2}}+{\\sigma}_{1}");
    for (const char* bad :
         {"\\input{x}", "\\write18{ls}", "^^5cinput", "a^b^c", "{a", "a}", "\\frac{1}", "a & b", "a \\\\ b", "#1",
          "\\left( a", "a \\right)", "\\text{\\input{x}}", "\\def\\a{b}", "\\href{x}{y}", "x_", "\\", "\\sqrt[3]{x}"}) {
        INFO(bad);
        CHECK_THROWS_AS(checked_math(bad, {}), InputError);
    }
    CHECK_THROWS_AS(checked_math(std::string(500, '{'), {}), InputError);
}

TEST_CASE("A bracket round a fraction grows, unless it has a size already") {
    CHECK(at_full_size(R"((\frac{1}{2}))") == R"(\left(\dfrac{1}{2}\right))");
    for (const char* sized : {R"(\Bigl(\dfrac{1}{2}\Bigr))", R"(\bigg[\dfrac{1}{2}\bigg])"}) {
        CHECK(at_full_size(sized) == sized);
    }
}
