// The marking of line elements. The students here work from a textbook's formulas, and use none of the solver's.

#include "longhand/marking/feedback.hpp"
#include "longhand/marking/sheets/questions.hpp"
#include "marking/course_problems.hpp"
#include "marking/student.hpp"

namespace longhand::testing {
namespace {

std::string default_questions_of(const std::string& text) {
    const SolvedProblem solved(problem_from(text));
    std::vector<std::string> names;
    for (const Id& id : main_steps(solved)) {
        names.push_back(name_of(id, solved.problem.mesh));
    }
    return join(names, " ");
}

/// A column that is clamped at its foot, and a girder from its top to a roller. The girder is far stiffer along its
/// axis than the column is across, so its axial force comes of a small difference.
constexpr const char* swaying_frame = R"(
analysis = 'frame'
mesh = { nodes = [[0, 0], [0, 4000], [5000, 4000]], elements = [[1, 2], [2, 3]] }
material = { E = 2e5, A = 2e4, I = 1e7 }
fixed = [{ nodes = [1], ux = 0, uy = 0, rz = 0 }, { nodes = [3], uy = 0 }]
force = [{ nodes = [3], fx = 3e3 }]
)";

} // namespace

TEST_CASE("each line analysis has default questions of its own") {
    CHECK(default_questions_of(roller_truss) ==
          "e1.length e1.cs e1.K e1.f f K_F rhs_F d_F r e1.stress e1.axial e5.axial");
    CHECK(default_questions_of(hinged_frame) ==
          "e1.length e1.cs e1.K_local e1.K e1.f f K_F rhs_F d_F r spring_forces e1.end_forces");
    CHECK(default_questions_of(R"(
analysis = 'bar'
mesh = { nodes = [0, 1, 2], elements = [[1, 2], [2, 3]] }
material.stiffness = 300
fixed = [{ nodes = [1], ux = 0 }]
force = [{ nodes = [3], fx = 10 }])") == "e1.K K f K_F rhs_F d_F r e1.axial e2.axial");
}

TEST_CASE("a student of a two-bar truss is told each mistake once") {
    std::mt19937 random(14);
    for (int trial = 0; trial < 4; ++trial) {
        const double a = 2 + static_cast<double>(random() % 10) / 10;
        const double h = 3.5 + static_cast<double>(random() % 10) / 10;
        const SolvedProblem solved(problem_from(fmt::format(R"(
analysis = 'truss'
mesh = {{ nodes = [[0, 0], [{0}, {1}], [7, {1}]], elements = [[1, 2], [2, 3]] }}
material = {{ E = 2e11, A = 5e-4 }}
fixed = [{{ nodes = [1, 3], ux = 0, uy = 0 }}]
force = [{{ nodes = [2], fx = 3e4, fy = -5e4 }}])",
                                                            a, h)));
        const double L = std::hypot(a, h);
        const auto sheet = [&](double c, double s, double k, double other_k) {
            const Matrix K{{k * c * c + other_k, k * c * s}, {k * c * s, k * s * s}};
            const double determinant = K(0, 0) * K(1, 1) - K(0, 1) * K(0, 1);
            const Matrix d{{(3e4 * K(1, 1) + 5e4 * K(0, 1)) / determinant},
                           {(-5e4 * K(0, 0) - 3e4 * K(0, 1)) / determinant}};
            return sheet_line("K_F", K, 4) + sheet_line("d_F", d, 4) +
                   fmt::format("e1.axial = {:.3e}\n", k * (c * d(0) + s * d(1)));
        };
        const double k = 1e8 / L;
        const double other_k = 1e8 / (7 - a);
        CHECK(verdicts(solved, sheet(a / L, h / L, k, other_k)) == "K_F right, d_F right, e1.axial right");
        CHECK(
            verdicts(solved, sheet(-a / L, -h / L, k, other_k)).starts_with("K_F right, d_F right, e1.axial wrong ("));
        CHECK(contains(verdicts(solved, sheet(-a / L, -h / L, k, other_k)), "angle-from-wrong-end"));
        CHECK(verdicts(solved, sheet(a / L, h / L, 1e8, 1e8)).starts_with("K_F wrong (length-omitted), d_F carried"));
        CHECK(verdicts(solved, fmt::format("e1.cs = [{:.4f}, {:.4f}]", h / L, a / L)) ==
              "e1.cs wrong (sin-cos-swapped)");
    }
}

TEST_CASE("a student of a propped cantilever is told each mistake once") {
    std::mt19937 random(15);
    for (int trial = 0; trial < 4; ++trial) {
        const double L = 3 + static_cast<double>(random() % 30) / 10;
        const double q = -1e3 * static_cast<double>(5 + random() % 9);
        const SolvedProblem solved(problem_from(fmt::format(R"(
analysis = 'beam'
mesh = {{ nodes = [0, {}], elements = [[1, 2]] }}
material = {{ E = 2e11, I = 6e-5 }}
fixed = [{{ nodes = [1], uy = 0, rz = 0 }}, {{ nodes = [2], uy = 0 }}]
distributed = [{{ transverse = {} }}])",
                                                            L, q)));
        const auto sheet = [&](double k, double moment, double share_subtracted) {
            const Matrix f{{q * L / 2}, {moment}, {q * L / 2}, {-moment}};
            const double theta = -moment / (4 * L * L * k);
            const Matrix forces =
                k * theta * Matrix{{6 * L}, {2 * L * L}, {-6 * L}, {4 * L * L}} - share_subtracted * f;
            return sheet_line("f", f, 4) + fmt::format("K_F = {:.3e}\nd_F = {:.3e}\n", 4 * L * L * k, theta) +
                   sheet_line("e1.end_forces", forces, 4);
        };
        const double k = 1.2e7 / (L * L * L);
        const double moment = q * L * L / 12;
        CHECK(verdicts(solved, sheet(k, moment, 1)) == "f right, K_F right, d_F right, e1.end_forces right");
        CHECK(verdicts(solved, sheet(k * L, moment, 1)) ==
              "f right, K_F wrong (bending-length-power), d_F carried, e1.end_forces right");
        CHECK(verdicts(solved, sheet(k, -moment, 1)) ==
              "f wrong (fixed-end-moment-sign), K_F right, d_F carried, e1.end_forces carried");
        CHECK(verdicts(solved, sheet(k, moment, 0)) ==
              "f right, K_F right, d_F right, e1.end_forces wrong (end-forces-without-loads)");
    }
}

TEST_CASE("a wrong entry does not hide behind a larger one of another unit") {
    const SolvedProblem solved(problem_from(swaying_frame));
    const auto with_doubled = [&](const Id& id, Index i, Index j) {
        Matrix value = solved[id];
        REQUIRE(std::abs(value(i, j)) < 1e-3 * largest(value));
        value(i, j) *= 2;
        return marks_of(solved, sheet_line(name_of(id, solved.problem.mesh), value, 4)).front().verdict;
    };
    CHECK(with_doubled({Step::d}, 5, 0) == Verdict::wrong);            // A rotation, beside millimetres.
    CHECK(with_doubled({Step::r}, 0, 0) == Verdict::wrong);            // A force, beside newton millimetres.
    CHECK(with_doubled({Step::e_K_local, 0}, 1, 1) == Verdict::wrong); // 12EI/L³, beside EA/L.
}

TEST_CASE("an axial force that rounding has wiped out is not wrong") {
    const SolvedProblem solved(problem_from(swaying_frame));
    const std::string shown = sheet_line("d_F", solved[{Step::d_F}], 3);
    CHECK(verdicts(solved, shown + "e2.axial = 0") == "d_F right, e2.axial carried");
    CHECK(verdicts(solved, "e2.axial = 0") == "e2.axial wrong");
}

TEST_CASE("the sizes that other courses give to line elements are read") {
    const SolvedProblem truss(problem_from(R"(
analysis = 'truss'
mesh = { nodes = [[0, 0], [3, 4]], elements = [[1, 2]] }
material = { E = 100, A = 2 })"));
    CHECK(verdicts(truss, R"(e1.T = [0.6 0.8 0 0; -0.8 0.6 0 0; 0 0 0.6 0.8; 0 0 -0.8 0.6]
e1.K_local = 40 * [1 0 -1 0; 0 0 0 0; -1 0 1 0; 0 0 0 0])") == "e1.T right, e1.K_local right");
    CHECK_THROWS_AS(marks_of(truss, "e1.K_local = 40 * [1 0 -1 0; 0 1 0 -1; -1 0 1 0; 0 -1 0 1]"), InputError);

    const SolvedProblem hinged(problem_from(R"(
analysis = 'beam'
mesh = { nodes = [0, 2], elements = [[1, 2]] }
material = { E = 8, I = 1 }
hinge = [{ nodes = [2] }]
fixed = [{ nodes = [1], uy = 0, rz = 0 }]
force = [{ nodes = [2], fy = -6 }])"));
    CHECK(verdicts(hinged, "e1.K = 3 * [1 2 -1; 2 4 -2; -1 -2 1]\nd = [0 0 -2]") == "e1.K right, d right");
}

TEST_CASE("feedback on a line element names a chapter on line elements") {
    const auto chapter = [](const char* text, std::string_view sheet) {
        const SolvedProblem solved(problem_from(text));
        return chapter_on(marks_of(solved, sheet).front(), solved.problem);
    };
    CHECK(chapter(roller_truss, "e1.cs = [0.31, 0.45]") == "ch09_trusses");
    CHECK(chapter(hinged_frame, "e1.end_forces = [1 2 3 4 5 6]") == "ch10_beams_frames");
    CHECK(chapter(course_problems[2], "e1.K = [3 -1; -1 4]") == "ch08_springs_bars_heat");
    CHECK(chapter(course_problems[6], "e1.gp1.thermal_strain = [9e-4 9e-4 0]") == "ch11_heat_and_rings");
}

} // namespace longhand::testing
