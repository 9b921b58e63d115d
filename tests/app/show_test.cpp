#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

Outcome shown(const std::string& problem, const std::string& arguments) {
    const Scratch scratch;
    scratch.write("p.toml", problem);
    return scratch.run("longhand show p.toml " + arguments);
}

} // namespace

TEST_CASE("show prints a quantity with its labels and a common power of ten") {
    // Fish and Belytschko print 10⁻⁶ (−1.17, −9.67, 2.67, −9.94), truncated.
    CHECK_SAYS(shown(case_text("panel"), "d_F").out, "1e-6 *", "ux3  -1.178", "uy3   -9.67", "ux4   2.674",
               "uy4  -9.935");
    CHECK_SAYS(shown(case_text("panel"), "e1.gp2").out, "e1.gp2.B:", "e1.gp2.stress:", "gxy");
    CHECK_SAYS(shown(case_text("panel"), "").out, "e1.gp4.detJ", "the determinant of J");
    CHECK_SAYS(shown(case_text("symmetry"), "d --set delta=0.5").out, "uy6", "-0.5");
    CHECK(shown(case_text("panel"), "e1.area --json").out ==
          "{\"format\": 1, \"quantities\": {\n \"e1.area\": 1.5\n}}\n");
}

TEST_CASE("show answers for any element and node of a large mesh") {
    const std::string large =
        "analysis = 'poisson'\n" + block_table("Q4", 20, 20) + "[[fixed]]\non = 'x*(1 - x) = 0'\nu = '7*x'";
    CHECK_SAYS(shown(large, "e333.gp2.flux").out, "qx  -7");
    CHECK_SAYS(shown(large, "n200.flux").out, "qx  -7");
    CHECK_SAYS(shown(large, "K").err, "never written out in full");
    CHECK_SAYS(shown(large, "e401.K").err, "the mesh has 400");
}

TEST_CASE("show says why an id has no value") {
    const Outcome misspelt = shown(case_text("panel"), "e1.gp1.detj");
    CHECK(misspelt.status == 2);
    CHECK_SAYS(misspelt.err, "did you mean \"e1.gp1.detJ\"");
    CHECK_SAYS(shown(case_text("panel"), "e1.gp5.B").err, "element 1 has 4");
    CHECK_SAYS(shown("analysis = 'poisson'\n" + block_table("Q4", 1, 1), "d").err, "the work ends after K");
}

TEST_CASE("show prints the steps before a refusal, and still exits with 2") {
    const Outcome outcome = shown(replaced(case_text("panel"), "nodes = [1, 2]", "nodes = [1]"), "e1.area");
    CHECK(outcome.status == 2);
    CHECK_SAYS(outcome.out, "1.5");
    CHECK_SAYS(outcome.err, "p.toml:13:9: error: K is singular");
}

TEST_CASE("show prints a single entry as one number") {
    CHECK(shown(case_text("panel"), "'d(6)'").out == "d(6): entry 6 of all the nodal values\n  -9.67e-6\n\n");
    CHECK(shown(case_text("panel"), "'e1.xy(3, 2)' 'e1.xy(3,2)' 'free(1)' --json").out ==
          "{\"format\": 1, \"quantities\": {\n \"e1.xy(3,2)\": 0.5,\n \"free(1)\": 5\n}}\n");
    CHECK_SAYS(shown(case_text("panel"), "'K(0,1)'").err, "is no entry of K", "from K(1,1) to K(8,8)");
    CHECK_SAYS(shown(case_text("panel"), "'e1(2)'").err, "only the beginning of an id");
}

TEST_CASE("show never rounds the number of a probe's element") {
    const std::string large = "analysis = 'poisson'\n" + block_table("Q4", 12, 12) +
                              "[[fixed]]\ngroup = 'left'\nu = 0\n[[probe]]\nat = [0.99, 0.99]";
    CHECK_SAYS(shown(large, "p1.element --digits 1").out, "  144\n");
}
