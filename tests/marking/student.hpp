/// \file
/// Simulated students: random homework, and the sheets that they would hand in.
#pragma once

#include "longhand/marking/marking.hpp"
#include "longhand/marking/sheets/sheet_reader.hpp"
#include "longhand/support/text.hpp"
#include "testing.hpp"

#include <random>

namespace longhand::testing {

/// A homework problem of one or two cells. The seed walks through the five elements and the three analyses, and
/// draws the shape, the data, the notation and the way in which values are imposed.
inline std::string random_homework(unsigned seed) {
    std::mt19937 random(seed);
    const auto between = [&](double low, double high) {
        return fmt::format("{:.3g}", low + (high - low) * static_cast<double>(random() % 1000) / 999);
    };
    const auto one_of = [&](const std::vector<std::string>& words) { return words[random() % words.size()]; };
    const MasterElement& master = master_element(plane_kinds[seed % 5]);
    const std::string analysis = std::array{"plane-stress", "plane-strain", "poisson"}[seed % 3];
    const std::vector<std::pair<std::string, std::string>> drawn{
        {"<t>", between(0.15, 0.7)},
        {"<x2>", between(3, 4)},
        {"<y2>", between(0.2, 0.6)},
        {"<x3>", between(2.4, 3.4)},
        {"<y3>", between(2, 2.6)},
        {"<x4>", between(0.2, 0.7)},
        {"<y4>", between(1.3, 1.8)},
        {"<cells>", master.is_quadratic() && master.is_triangle() ? "1" : one_of({"1", "2"})},
        {"<jacobian>", one_of({"standard", "transposed"})},
        {"<order>", one_of({"eta-fastest", "xi-fastest", "counter-clockwise"})},
        {"<numbering>", one_of({"corners-first", "perimeter"})},
        {"<method>", one_of({"partition", "partition", "partition", "row-replacement", "penalty"})},
        {"<modulus>", between(2, 9)},
        {"<nu>", between(0.2, 0.4)},
        {"<a>", between(10, 40)},
        {"<b>", between(10, 40)},
        {"<c>", between(5, 20)},
        {"<d>", between(1, 3)}};
    std::string text = fmt::format("analysis = '{}'\nmesh.element = '{}'\n", analysis, master.name) + R"(
thickness = <t>
mesh.corners = [[0, 0], [<x2>, <y2>], [<x3>, <y3>], [<x4>, <y4>]]
mesh.divisions = [<cells>, 1]
notation = { jacobian = '<jacobian>', gauss_order = '<order>', numbering = '<numbering>' }
solver.method = '<method>'
probe = [{ at = [1.3, 0.9] }]
)";
    text += analysis == "poisson" ? R"(
material.k = <modulus>
fixed = [{ group = 'left', u = '<d> * (10 + 4*y)' }]
force = [{ nodes = [2], q = <c> }]
flux = [{ group = 'top', g = <a> }]
convection = [{ group = 'right', h = <d>, ambient = <b> }]
body = [{ source = <c> }]
)"
                                  : R"(
material = { E = <modulus>e4, nu = <nu> }
fixed = [{ group = 'left', ux = '<d>e-3 * y*y', uy = 0 }]
force = [{ nodes = [2], fx = <c> }]
traction = [{ group = 'top', pressure = <a> }, { group = 'right', tx = <b> }]
body = [{ by = -<c> }]
)";
    for (const auto& [name, number] : drawn) {
        text = replaced(text, name, number);
    }
    return text;
}

/// A line of a sheet, rounded to so many significant digits.
inline std::string sheet_line(const std::string& name, const Matrix& values, int digits) {
    std::string line = name + " = \"[";
    for (Index i = 0; i < values.rows(); ++i) {
        for (Index j = 0; j < values.cols(); ++j) {
            line += fmt::format("{}{:.{}e}", j > 0 ? " " : i > 0 ? "; " : "", values(i, j), digits - 1);
        }
    }
    return line + "]\"\n";
}

/// The marks of a sheet's text. Throws InputError if an answer cannot be read.
inline std::vector<Mark> marks_of(const SolvedProblem& solved, std::string_view sheet, double tolerance = 1) {
    const SheetAnswers read = read_answers(parse_sheet(sheet, "answers.toml"), solved);
    if (!read.unread.empty()) {
        throw InputError(read.unread[0].origin, read.unread[0].cause, read.unread[0].remedy);
    }
    return mark_answers(solved, read.answers, {tolerance});
}

/// The marks in short: "K_F right, rhs_F wrong (prescribed-omitted), d_F carried". Only a wrong answer shows its
/// causes.
inline std::string verdicts(const SolvedProblem& solved, const std::vector<Mark>& marks) {
    std::vector<std::string> parts;
    for (const Mark& mark : marks) {
        const bool explained = mark.verdict == Verdict::wrong && !mark.causes.empty();
        parts.push_back(fmt::format("{} {}{}", mark.target().name(solved.problem.mesh), name_of(mark.verdict),
                                    explained ? " (" + join(mark.mistakes(), " ") + ")" : ""));
    }
    return join(parts, ", ");
}

/// The same, from a sheet's text.
inline std::string verdicts(const SolvedProblem& solved, std::string_view sheet) {
    return verdicts(solved, marks_of(solved, sheet));
}

} // namespace longhand::testing
