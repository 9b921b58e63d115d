// Drawings written without gnuplot, read back by other people's programs.

#include "longhand/graphics/pdf.hpp"
#include "longhand/graphics/svg.hpp"
#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

/// A red square at the lower left, a blue line along the top, and a label at the lower right.
Drawing sample_drawing() {
    Drawing drawing;
    drawing.width = 100;
    drawing.height = 50;
    drawing.patches.push_back({rectangle({0, 0}, {20, 20}), 0xFF0000, {}});
    drawing.line({{0, 45}, {100, 45}}, {0x0000FF, 4});
    drawing.captions.push_back({{70, 10}, "-σ_{xx} <(&)", Caption::centre});
    return drawing;
}

} // namespace

TEST_CASE("An SVG is well formed, has y downwards, and keeps its text as text") {
    Drawing drawing = sample_drawing();
    drawing.links.push_back({rectangle({0, 0}, {20, 20}), "e1", "Element \"1\""});
    const std::string svg = to_svg(drawing, "A <figure>");
    CHECK(contains(svg, R"(<path d="M0.00 50.00 20.00 50.00 20.00 30.00 0.00 30.00Z" fill="#ff0000"/>)"));
    if (!has_tool("xmllint")) {
        return;
    }
    const Scratch scratch;
    scratch.write("a.svg", svg);
    const auto found = [&](const std::string& path) {
        return trimmed(scratch.run("xmllint --xpath 'string(" + path + ")' a.svg").out);
    };
    CHECK(found(R"(//*[local-name()="text"])") == "−σxx <(&)");
    CHECK(found(R"(//*[local-name()="a"]/@href)") == "#e1");
    CHECK(found("/*/@aria-label") == "A <figure>");
}

TEST_CASE("A PDF shows each shape in its place and colour") {
    if (!has_tool("pdftoppm")) {
        return;
    }
    const Scratch scratch;
    scratch.write("a.pdf", to_pdf(sample_drawing()));
    const Outcome picture = scratch.run("pdftoppm -r 72 a.pdf");
    CHECK(picture.err.empty()); // It would complain of a wrong offset in the index.
    const std::string header = "P6\n100 50\n255\n";
    REQUIRE(picture.out.starts_with(header));
    const auto pixel = [&](int x, int y) { return picture.out.substr(header.size() + 3 * (100 * (49 - y) + x), 3); };
    CHECK(pixel(10, 10) == std::string("\xFF\0\0", 3));
    CHECK(pixel(50, 45) == std::string("\0\0\xFF", 3));
    CHECK(pixel(50, 30) == "\xFF\xFF\xFF");
    CHECK_SAYS(scratch.run("pdftotext a.pdf -").out, "−σ", "xx", "<(&)");
}
