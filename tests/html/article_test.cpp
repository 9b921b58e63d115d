#include "longhand/html/article.hpp"
#include "longhand/input/problem/page_table.hpp"
#include "longhand/narrate/report.hpp"
#include "testing.hpp"

#include <set>

using namespace longhand;
using namespace longhand::testing;

namespace {

/// Two right triangles make the unit square. With k = 2, each has the matrix [2 -1 -1; -1 1 0; -1 0 1], counted from
/// its right angle.
const std::string two_triangles = R"(analysis = "poisson"
material = {k = 2}
mesh = {nodes = [[0, 0], [1, 0], [1, 1], [0, 1]], elements = [[1, 2, 4], [3, 4, 2]]}
fixed = [{nodes = [1], u = 0}]
force = [{nodes = [3], q = 1}]
)";

std::string article_of(const std::string& toml) {
    const SolvedProblem solved(problem_from(toml));
    return to_html(worked_solution(solved, {read_page(parse_toml(toml, "p"), solved.problem), 4, {}}), true);
}

/// What stands between each `opening` and the next `closing`.
std::vector<std::string> all_between(const std::string& text, const std::string& opening, const std::string& closing) {
    std::vector<std::string> found;
    for (std::size_t at = text.find(opening); at != std::string::npos; at = text.find(opening, at)) {
        at += opening.size();
        found.push_back(text.substr(at, text.find(closing, at) - at));
    }
    return found;
}

} // namespace

TEST_CASE("Every link of an article leads to exactly one anchor") {
    for (const std::string& toml :
         {case_text("panel"), case_text("poisson"), contents(source_path("tests/reports/stiffness-only.toml")),
          contents(source_path("tests/reports/large.toml"))}) {
        const std::string html = article_of(toml);
        const std::vector<std::string> anchors = all_between(html, " id=\"", "\"");
        CHECK(std::set(anchors.begin(), anchors.end()).size() == anchors.size());
        const std::vector<std::string> links = all_between(html, "href=\"#", "\"");
        CHECK(std::ranges::count(links, "e1") > 0);
        for (const std::string& link : links) {
            INFO(link);
            CHECK(std::ranges::count(anchors, link) == 1);
        }
    }
}

TEST_CASE("Gauss points fold, with the first open, and a matrix's labels are headings") {
    const std::string html = article_of(case_text("panel"));
    const std::vector<std::string> folds = all_between(html, "<details><summary>", "</details>");
    REQUIRE(folds.size() == 6); // Three points, for the stiffness and for the stresses.
    CHECK(contains(folds[0], R"(id="e1.gp2.B")"));
    CHECK_FALSE(contains(folds[2], R"(id="e1.K")"));
    CHECK(all_between(html, "<details open>", "</details>").size() == 2);

    const std::string B = all_between(html, R"(id="e1.gp1.B")", "</table>").at(0);
    CHECK(all_between(B, "<td", "</td>").size() == 3 * 8);
    CHECK(all_between(B, "<th scope", "</th>").size() == 3 + 8);
}

TEST_CASE("Each entry of K names the elements' entries that were added into it") {
    const std::vector<std::string> notes = all_between(article_of(two_triangles), "<template>", "</template>");
    REQUIRE(notes.size() == 16);
    CHECK_SAYS(notes[0], "K_{1,1} = K^{(1)}_{1,1} = 2<");
    CHECK_SAYS(notes[2], "K_{1,3} = 0", "no element has both");
    CHECK_SAYS(notes[5], "K_{2,2} = K^{(1)}_{2,2} + K^{(2)}_{3,3} = 1 + 1 = 2<", "row 3, column 3 of");

    const std::string faded = article_of(two_triangles + "page = {blanks = ['e1.K', 'K']}");
    CHECK_SAYS(all_between(faded, "<template>", "</template>").at(5), R"(?\qquad} + 1 = \boxed{\rule)");
}

TEST_CASE("A user's text stays text in an article") {
    const std::string html = article_of("title = '<img src=x onerror=\"a()\"> & $x$'\n" + two_triangles +
                                        "notation = {length_unit = '<b>'}\npage = {statement = '</article> $a<b$'}");
    CHECK_SAYS(html, "&lt;img src=x onerror=&quot;a()&quot;&gt; &amp; $x$", "&lt;/article&gt;", "&lt;b&gt;");
    CHECK_FALSE(contains(html, "<img"));
    CHECK_FALSE(contains(html, "<b>"));
}
