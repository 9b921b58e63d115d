// The steps of line elements in letters, against the formulas of the textbooks.

#include "longhand/document/markdown.hpp"
#include "longhand/narrate/line/parts.hpp"
#include "testing.hpp"

namespace longhand::testing {
namespace {

/// The steps of all the elements of a problem.
struct ElementsInLetters {
    explicit ElementsInLetters(const std::string& toml) : solved(problem_from(toml)), n(solved, {}, document) {
        tell_line_elements(n);
    }

    /// Their Markdown, without headings and what only groups or spaces.
    std::string text() const {
        std::string bare;
        for (const std::string& line : split(to_markdown(document, false), '\n')) {
            bare += line.starts_with('#') ? "" : line; // A heading has a number such as 0.1.
        }
        std::erase_if(bare, [](char c) { return std::string_view(" {}").find(c) != std::string_view::npos; });
        return bare;
    }

    SolvedProblem solved;
    Document document;
    Narrator n;
};

/// A beam of one element, which is clamped at its first node and propped at its second.
std::string propped_span_with(const std::string& loads) {
    return R"toml(
analysis = "beam"
symbols = ["E", "I", "L", "w", "v", "a"]
parameters = {E = 7.3, I = 1.9, L = 4.7, w = 2.3, v = 2.3, a = 1.3}
material = {E = "E", I = "I"}
mesh = {nodes = [0, "L"], elements = [[1, 2]]}
fixed = [{nodes = [1], uy = 0, rz = 0}, {nodes = [2], uy = 0}]
)toml" + loads;
}

bool has_decimal_point(const std::string& text) {
    for (std::size_t at = 1; at + 1 < text.size(); ++at) {
        if (text[at] == '.' && is_digit(text[at - 1]) && is_digit(text[at + 1])) {
            return true;
        }
    }
    return false;
}

} // namespace

TEST_CASE("A triangular load is integrated in letters, to 3wL/20 and wL²/30") {
    if (!has_ginac()) {
        return;
    }
    const ElementsInLetters beam(propped_span_with(R"(distributed = [{qy = "w*x/L"}])"));
    CHECK_SAYS(beam.text(), R"(\fracwL\cdot\fracL^22-)", R"(=\frac3wL20)", R"(=\fracwL^230)", R"(=\frac7wL20)");
    CHECK_FALSE(has_decimal_point(beam.text()));
}

TEST_CASE("A term that vanishes only at the given values stays in a load") {
    if (!has_ginac()) {
        return;
    }
    const ElementsInLetters beam(propped_span_with(R"(distributed = [{qy = "w + (v - w)*x/L"}])"));
    const Along q = MemberLoads(beam.n, LineData(beam.n, 0)).local[1];
    CHECK_FALSE(q.is_constant());
    CHECK(beam.n.number(q.amount(LineData(beam.n, 0).length())) == beam.n.typed("v"));
    CHECK_FALSE(contains(beam.text(), "Auniformload"));
}

TEST_CASE("A point load and a hinge are worked in letters") {
    if (!has_ginac()) {
        return;
    }
    const ElementsInLetters beam(propped_span_with(R"(force = [{at = "a", fy = "w*L"}]
hinge = [{nodes = [2], elements = [1]}])"));
    CHECK_SAYS(beam.text(), "s=a", "a^2(3L-2a)",
               R"(\frac12EIL^3-\frac\frac6EIL^2\cdot\frac6EIL^2\frac4EIL=\frac3EIL^3)");
    CHECK_FALSE(has_decimal_point(beam.text()));
}

TEST_CASE("A fin with a convecting tip leaves no decimal among its letters") {
    if (!has_ginac()) {
        return;
    }
    const ElementsInLetters fin(R"toml(
analysis = "poisson"
symbols = ["k", "A", "L", "h", "P", "T"]
parameters = {k = 3.1, A = 0.7, L = 1.3, h = 0.9, P = 2.9, T = 20.5}
material = {k = "k", A = "A"}
mesh = {nodes = [0, "L"], elements = [[1, 2]]}
fixed = [{nodes = [1], u = 0}]
convection = [{h = "h", perimeter = "P", ambient = "T"}, {nodes = [2], h = "h", ambient = "T"}]
)toml");
    CHECK_SAYS(fin.text(), R"(\frackAL)", R"(\frachPL6)");
    CHECK_FALSE(has_decimal_point(fin.text()));
}

TEST_CASE("Springs whose letters have the same value are not taken for twins") {
    if (!has_ginac()) {
        return;
    }
    const ElementsInLetters springs(R"toml(
analysis = "bar"
symbols = ["k1", "k2"]
parameters = {k1 = 5, k2 = 5}
material = [{elements = [1, 3], stiffness = "k1"}, {elements = [2], stiffness = "k2"}]
mesh = {nodes = [0, 1, 2, 3], elements = [[1, 2], [2, 3], [3, 4]]}
fixed = [{nodes = [1], ux = 0}]
force = [{nodes = [4], fx = 1}]
)toml");
    CHECK_SAYS(springs.text(), "k=k_2", "(`e3.K`)hasthesameentriesasthatofelement1");
    CHECK_FALSE(contains(springs.text(), "(`e2.K`)hasthesame"));
}

} // namespace longhand::testing
