#include "longhand/document/markdown.hpp"
#include "longhand/input/problem/page_table.hpp"
#include "longhand/narrate/report.hpp"
#include "longhand/support/text.hpp"
#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

std::string report_of(const std::string& toml, const std::vector<int>& traced = {}) {
    const Entry file = parse_toml(toml, "problem");
    const Problem problem = read_problem(file);
    const SolvedProblem solved(problem, usual_selection(problem, traced));
    return to_markdown(worked_solution(solved, {read_page(file, problem), 4, traced}), false);
}

std::string sample_text(const std::string& name) { return contents(source_path("tests/reports/" + name + ".toml")); }

std::string page_refusal(const std::string& page) {
    try {
        report_of("analysis = 'poisson'\n[parameters]\nq = 2\n[page]\n" + page +
                  "\n[mesh]\nnodes = [[0,0],[1,0],[0,1]]\nelements = [[1,2,3]]\n");
    } catch (const InputError& error) {
        return error.what();
    }
    return "";
}

} // namespace

TEST_CASE("The panel's report has the book's working") {
    const std::string report = report_of(case_text("panel"));
    // Fish and Belytschko, example 9.2.
    CHECK(contains(report, "0 & -0.375 + 0.125\\eta \\\\\n1 & 0.125 + 0.125\\xi"));
    CHECK(contains(report, "= 0.375 - 0.125\\eta"));
    CHECK(contains(report, "-9.67 \\\\\n2.674 \\\\\n-9.935"));
    for (const char* id : {"D",
                           "e1.xy",
                           "e1.area",
                           "e1.gp4.N",
                           "e1.gp4.dNdxi",
                           "e1.gp4.J",
                           "e1.gp4.detJ",
                           "e1.gp4.invJ",
                           "e1.gp4.dNdx",
                           "e1.gp4.B",
                           "e1.gp4.K",
                           "e1.K",
                           "e1.f",
                           "K",
                           "f",
                           "free",
                           "K_F",
                           "rhs_F",
                           "d_F",
                           "d",
                           "r",
                           "energy",
                           "e1.d",
                           "e1.gp4.strain",
                           "e1.gp4.stress",
                           "e1.gp4.principal",
                           "e1.gp4.von_mises"}) {
        INFO(id);
        CHECK(contains(report, fmt::format("`{}`", id)));
    }
    CHECK(report.find("84.49") < report.find("## 1 The problem"));
}

TEST_CASE("A triangle is worked through b, c and 2A, and a copy of it is not repeated") {
    const std::string report = report_of(case_text("symmetry"));
    CHECK(contains(report, "= 2.25 \\qquad A = 1.125"));
    CHECK(contains(report, "this is element 1 shifted by $(1.5, 0)$"));
    CHECK(contains(report, "the loads add up to $-4500$ and the reactions to $4500$"));
    CHECK_FALSE(contains(report, "`e3.gp1.B`"));
    CHECK(contains(report_of(case_text("symmetry"), {2}), "`e3.gp1.B`"));
}

TEST_CASE("Every check of a report holds, for every element, analysis, method and rule") {
    int variant = 0;
    for (const std::string element : {"T3", "Q4", "T6", "Q8", "Q9"}) {
        for (const std::string analysis : {"poisson", "plane-stress", "plane-strain"}) {
            const bool heat = analysis == "poisson";
            const std::string toml = fmt::format(
                "analysis = '{}'\nthickness = 0.3\nmaterial = {}\nfixed = [{{group = 'left', {}}}]\nbody = [{}]\n{}\n"
                "probe = [{{at = [1, 0.5]}}]\nsolver = {{method = '{}'}}\nquadrature = {}\npage = {{detail = '{}'}}\n"
                "mesh = {{element = '{}', divisions = [{}, 1], map = ['2*s + 0.2*t*t', 't*(1 + 0.3*s*s)']}}\n",
                analysis, heat ? "{k = 3}" : "{E = 7e9, nu = 0.3, yield = 50}",
                heat ? "u = 'y'" : "ux = '1e-9*y', uy = 0",
                heat ? "{source = 'x*y'}" : "{by = '-x', interpolate = true}",
                heat ? "convection = [{group = 'right', h = 4, ambient = 2}]\nflux = [{group = 'right', g = 'y'}]"
                     : "traction = [{group = 'top', pressure = 'x'}]\nforce = [{nodes = [2], fx = 3}]",
                std::array{"partition", "penalty", "row-replacement", "partition"}[variant % 4],
                variant % 5 == 1 ? "{quad = 3, triangle = 4}" : "{}",
                variant % 7 == 5   ? "brief"
                : variant % 7 == 6 ? "answers"
                                   : "full",
                element, 1 + variant % 2);
            ++variant;
            INFO(toml);
            const std::string report = report_of(toml);
            CHECK(contains(report, "Probes"));
            CHECK_FALSE(contains(report, "check fails"));
            CHECK_FALSE(contains(report, "@"));
        }
    }
}

TEST_CASE("Round-off prints as 0") {
    const std::string report = report_of(sample_text("all-prescribed"));
    CHECK(contains(report, "| 1 | 1 | 0 | 0 | 0 | 0 |"));
    CHECK(contains(report, "there is nothing to solve"));
}

TEST_CASE("A report follows the course's notation") {
    const std::string report = report_of(sample_text("curved-q9"));
    CHECK(contains(report, "\\mathbf C"));
    CHECK(contains(report, "\\mathbf K \\boldsymbol \\alpha = \\mathbf F + \\mathbf r"));
    CHECK(contains(report, "\\partial x / \\partial \\xi & \\partial x / \\partial \\eta"));
    CHECK(contains(report, "`e1.gp1.stress`, in N/mm²"));
    for (const char* other : {"\\mathbf D", "\\mathbf d", "\\mathbf f"}) {
        CHECK_FALSE(contains(report, other));
    }
}

TEST_CASE("A blank is given away nowhere") {
    const std::string faded = report_of(sample_text("faded"));
    const std::string full = report_of(case_text("panel"));
    for (const char* secret : {"9.67", "1.178", "28.46", "46.45", "0 & -0.3028 \\\\\n1 & 0.05283"}) {
        INFO(secret);
        CHECK(contains(full, secret));
        CHECK_FALSE(contains(faded, secret));
    }
    CHECK(contains(faded, "\\boxed"));
}

TEST_CASE("Less detail keeps the answers and drops the working") {
    const std::string full = report_of(case_text("panel"));
    const std::string brief = report_of(case_text("panel") + "[page]\ndetail = 'brief'");
    const std::string answers = report_of(case_text("panel") + "[page]\ndetail = 'Answers only'");
    CHECK(brief.size() < full.size() * 2 / 3);
    CHECK(contains(brief, "`e1.gp1.B`"));
    CHECK_FALSE(contains(answers, "`K_F`"));
    CHECK(contains(answers, "-9.935"));
}

TEST_CASE("A question holds the data and no result") {
    const SolvedProblem solved(problem_from(case_text("panel")));
    const std::string text = to_markdown(question(solved, {}), false);
    CHECK(contains(text, "\\bar t_y = -20"));
    CHECK_FALSE(contains(text, "9.935"));
    CHECK_FALSE(contains(text, "84.49"));
}

TEST_CASE("A large problem's report stays short, and works the traced element") {
    const std::string report = report_of(sample_text("large"), {100});
    CHECK(contains(report, "`e101.K`"));
    CHECK_FALSE(contains(report, "`e1.K`\n"));
    CHECK(contains(report, "leaves out the global matrices"));
    CHECK(report.size() < 20'000);
}

TEST_CASE("A statement takes the parameters' values") {
    const std::string report = report_of(sample_text("faded"));
    CHECK(contains(report, "$E={3\\times 10^7}$"));
    CHECK(contains(report, "$40$ in all. It costs \\$5 &amp; weighs 3%."));
}

TEST_CASE("A slip in the page's table is explained") {

    CHECK(contains(page_refusal("papre = 'a4'"), "paper"));
    CHECK(contains(page_refusal("statement = 'costs $5'"), "no closing $"));
    CHECK(contains(page_refusal("statement = '$\\input{x}$'"), "not among the commands"));
    CHECK(contains(page_refusal("statement = '{{p}}'"), "\"p\""));
    CHECK(contains(page_refusal("statement = \"$\\nu = 1$\""), "backslash"));
    CHECK(contains(page_refusal("blanks = [3]"), "a list of ids"));
    CHECK(page_refusal("statement = '$\\nu = {{q}}$'").empty());
}
