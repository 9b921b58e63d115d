#include "longhand/classroom/moodle/moodle_html.hpp"
#include "longhand/document/latex.hpp"
#include "longhand/document/markdown.hpp"
#include "longhand/document/typeset.hpp"
#include "longhand/document/web_math.hpp"
#include "longhand/graphics/drawing.hpp"
#include "longhand/html/article.hpp"
#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

Document two_sections() {
    Document document;
    document.chapter_folders = {"../first", "../second"};
    document.add(Contents{});
    document.add(Heading{1, "Newton's law"});
    document.add(Paragraph{"See {eq:law}, Figure {fig:plot}, section {sec:More\n  of it} and chapter {ch:2}."});
    document.add(Equation{{"a = 1"}, "", ""});
    document.add(Equation{{"K = 2"}, "K", ""});
    document.add(Equation{{"F = ma"}, "", "", "law"});
    document.add(Heading{2, "More of it"});
    document.add(Figure{"plot", "As in {eq:law}.", [] { return Drawing{9, 9, {}, {}, {}, {}}; }});
    return document;
}

/// The number of lines of text on each page of a document's PDF.
std::vector<int> lines_on_pages(const Document& document, const Scratch& scratch) {
    scratch.write("d.tex", to_latex(document, false));
    const Outcome typeset =
        scratch.run("pdflatex -interaction=batchmode d.tex >/dev/null && pdftotext -layout d.pdf -");
    std::vector<int> lines;
    for (const std::string& page : split(trimmed(typeset.out), '\f')) {
        lines.push_back(static_cast<int>(
            std::ranges::count_if(split(page, '\n'), [](const std::string& line) { return !trimmed(line).empty(); })));
    }
    std::erase(lines, 0);
    return lines;
}

} // namespace

TEST_CASE("Every writer gives a reference the number of its target") {
    CHECK_SAYS(to_markdown(two_sections(), true),
               "See (2), Figure 1, section 1.1 and chapter [2](../second/report.md).", "F = ma \\qquad (2)",
               "- [1 Newton's law](#1-newtons-law)\n  - [1.1 More of it](#11-more-of-it)", "**Figure 1.** As in (2).");
    CHECK_SAYS(to_latex(two_sections(), true), "See~\\lhlink{equation-2}{(2)}", "\\lhtarget{equation-2}\\lhnumber{2}",
               "\\label{lh:section-1.1}", "chapter~2.");
    CHECK_SAYS(to_html(two_sections(), true), R"(<a href="#figure-1">1</a>)", R"(<figure id="figure-1">)",
               R"(id="equation-2")", R"(id="section-1.1")");
    CHECK_SAYS(to_moodle_html(two_sections(), ""), "See (2),", "F = ma \\qquad (2)", "1.1 More of it");
    CHECK_SAYS(to_markdown(two_sections(), false), "Figure 1 (not drawn)");
}

TEST_CASE("A reference that leads nowhere is refused, and a user's braces are no reference") {
    Document document;
    document.add(Paragraph{literal("{eq:a} {to:x y}") + " ${eq:b}$ `{fig:c}`"});
    CHECK(to_markdown(document, false) == "{eq:a} {to:x y} ${eq:b}$ `{fig:c}`\n");
    document.add(Paragraph{"{eq:lost}"});
    CHECK_SAYS(refusal_of([&] { to_markdown(document, false); }), "{eq:lost} leads nowhere");
}

TEST_CASE("Formulas for the web keep only the braces that they need") {
    CHECK(web_formula({R"(\mathbf{B}^{\mathsf{T}} \frac{1}{2}x_{1}y + 10^{7} + 10^{-7})"}) ==
          R"(\mathbf B^\top \frac 1 2 x_1 y + 10^7 + 10^{-7})");
    CHECK(web_formula({R"(\boldsymbol{\sigma}_{\nu}t + \frac{1}{2A} + {\delta})"}) ==
          R"(\boldsymbol \sigma_\nu t + \frac 1{2A} + {\delta})");
}

TEST_CASE("A matrix stays with its factor, and each block of its columns repeats its power of ten") {
    Document document;
    const Grid wide = number_grid(Matrix::Constant(16, 16, -1.234e7), 4);
    document.add(
        Equation{{"K =", number_grid(Matrix::Constant(14, 10, -1.234), 4), R"(\cdot \frac{1}{3})", wide}, "K", ""});
    const std::string latex = to_latex(document, false, true);
    CHECK_SAYS(latex, "\\frac{1}{3}}\\lhkeep\n\\lhmath{\\quad{} 10^{7}\\lhmatrix", "10^{7}\\cdots\\lhmatrix");
}

TEST_CASE("No page is left with a line or two, wherever the text ends", "[slow]") {
    if (!has_tool("pdflatex") || !has_tool("pdftotext")) {
        return;
    }
    Document papers;
    for (int length = 34; length < 46; ++length) { // Some of these just overflow a page.
        for (int i = 0; i < length; ++i) {
            papers.add(Paragraph{"A line."});
        }
        papers.add(List{{"One.", "Two."}});
        papers.add(PageBreak{});
    }
    const std::vector<int> lines = lines_on_pages(papers, Scratch());
    REQUIRE(lines.size() > 12);
    CHECK(std::ranges::min(lines) >= 7);
}
