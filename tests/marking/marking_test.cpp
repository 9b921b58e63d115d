#include "longhand/marking/feedback.hpp"
#include "longhand/marking/mistakes/replay.hpp"
#include "marking/student.hpp"

#include <algorithm>

namespace longhand::testing {
namespace {

/// Lines of a sheet, from a calculation in which one step, wherever it is met, came out as `slipped`.
std::string sheet_after_slip(const SolvedProblem& solved, const std::string& name, const Matrix& slipped,
                             const std::vector<std::string>& names, int digits = 4) {
    const Id id = parse_id(name, solved.problem.mesh).value();
    const Alteration slip = rewriting(id.step, [&](Passing& step) {
        if (step.id == id) {
            step.value = slipped;
        }
    });
    Trace trace;
    replay(solved.problem, {&slip}, trace);
    std::string sheet;
    for (const std::string& asked : names) {
        sheet += sheet_line(asked, trace[parse_id(asked, solved.problem.mesh).value()], digits);
    }
    return sheet;
}

} // namespace

TEST_CASE("the sample sheets get the verdicts that their comments state") {
    const auto sample = [](const std::string& problem, const std::string& sheet) {
        return verdicts(SolvedProblem(problem_from(case_text(problem))),
                        contents(source_path("tests/sheets/" + sheet + ".toml")));
    };
    CHECK(sample("panel", "panel-as-printed") ==
          "D right, e1.gp1.dNdx right, f right, K_F right, d_F right, e1.gp1.stress wrong (other-point)");
    CHECK(sample("panel", "panel-plane-swapped") == "d_F wrong (plane-swapped)");
    CHECK(sample("symmetry", "symmetry-prescribed-omitted") ==
          "K_F right, rhs_F wrong (prescribed-omitted), d_F carried");
}

TEST_CASE("an entry is right within the largest of three allowances") {
    const SolvedProblem panel(problem_from(case_text("panel")));
    const auto is_right = [&](const std::string& sheet, double scale = 1) {
        return all_right(marks_of(panel, sheet, scale));
    };
    // f = (0, −20, 0, 0, 0, 0, 0, −20).
    CHECK(is_right("f = [0, -20.2, 0, 0, 0, 0, 0, -19.8]"));
    CHECK_FALSE(is_right("f = [0, -20.21, 0, 0, 0, 0, 0, -20]"));
    CHECK(is_right("f = [0.019, -20, 0, 0, 0, 0, 0, -20]"));
    CHECK_FALSE(is_right("f = [0.021, -20, 0, 0, 0, 0, 0, -20]"));
    CHECK(is_right("f = [0.1, -20, 0, 0, 0, 0, 0, -20]"));
    CHECK_FALSE(is_right("f = [0.10, -20, 0, 0, 0, 0, 0, -20]"));
    CHECK_FALSE(is_right("f = [1, -20, 0, 0, 0, 0, 0, -20]"));
    CHECK(is_right("f = [0, -20.39, 0, 0, 0, 0, 0, -20]", 2));
    CHECK_FALSE(is_right("f = [0, -20.1, 0, 0, 0, 0, 0, -20]", 0.1));
}

TEST_CASE("one slip at any step gives one wrong answer", "[slow]") {
    for (unsigned seed = 0; seed < 15; ++seed) {
        const SolvedProblem solved(problem_from(random_homework(seed)));
        const bool partitioned = solved.problem.method == Method::partition;
        const std::vector<std::string> names = split(
            fmt::format("D e1.xy e1.gp1.dNdxi e1.gp1.J e1.gp1.detJ e1.gp1.invJ e1.gp1.dNdx e1.gp1.B e1.gp1.K e1.K "
                        "e1.f K f {}d_F d r e1.d {}",
                        partitioned ? "K_F rhs_F " : "",
                        solved.problem.dofs.moves_nodes()
                            ? "e1.gp1.strain e1.gp1.stress e1.gp1.principal e1.gp1.von_mises"
                            : "e1.gp1.grad e1.gp1.flux"),
            ' ');
        for (const std::string& name : names) {
            Matrix slipped = value(solved, name);
            const auto biggest = std::max_element(slipped.data(), slipped.data() + slipped.size(),
                                                  [](double a, double b) { return std::abs(a) < std::abs(b); });
            *biggest *= 1.137;
            const std::vector<Mark> marks = marks_of(solved, sheet_after_slip(solved, name, slipped, names));
            INFO("problem " << seed << ", slip in " << name << ": " << verdicts(solved, marks));
            CHECK(std::ranges::count(marks, Verdict::wrong, &Mark::verdict) == 1);
            CHECK((first_wrong(marks) != nullptr && name_of(first_wrong(marks)->id, solved.problem.mesh) == name));
        }
    }
}

TEST_CASE("a second slip is wrong again, and is named") {
    const SolvedProblem panel(problem_from(case_text("panel")));
    const Matrix doubled = 2 * value(panel, "f");
    const std::string sheet = sheet_after_slip(panel, "f", doubled, {"f", "d_F", "e1.gp1.strain"}) +
                              sheet_line("e1.gp1.stress", -2 * value(panel, "e1.gp1.stress"), 4);
    CHECK(contains(verdicts(panel, sheet), "d_F carried, e1.gp1.strain carried, e1.gp1.stress wrong (sign)"));
}

TEST_CASE("zeros, an identity and a singular matrix earn no later credit") {
    const SolvedProblem panel(problem_from(case_text("panel")));
    const auto carried = [&](const std::string& name, const Matrix& slipped, const std::vector<std::string>& names) {
        const std::vector<Mark> marks = marks_of(panel, sheet_after_slip(panel, name, slipped, names));
        CHECK(marks.back().verdict == Verdict::wrong);
        return std::ranges::count(marks, Verdict::carried, &Mark::verdict);
    };
    CHECK(carried("f", Matrix::Zero(8, 1), {"f", "rhs_F", "d_F", "r", "e1.gp1.stress"}) == 0);
    CHECK(carried("K_F", Matrix::Identity(4, 4), {"K_F", "d_F", "e1.gp1.strain", "e1.gp1.stress"}) == 0);
    CHECK(carried("K_F", 1e7 * Matrix::Identity(4, 4), {"K_F", "d_F"}) == 0);
    CHECK(carried("D", Matrix::Identity(3, 3), {"D", "e1.K", "d_F"}) == 0);
    CHECK(carried("D", 1e7 * Matrix::Ones(3, 3), {"D", "e1.gp1.K", "e1.K", "K_F"}) == 0);
}

TEST_CASE("plain slips are named") {
    const SolvedProblem panel(problem_from(case_text("panel")));
    const Matrix d_F = value(panel, "d_F");
    CHECK(verdicts(panel, sheet_line("d_F", -d_F, 4)).find("sign") != std::string::npos);
    CHECK(verdicts(panel, sheet_line("d_F", 1000 * d_F, 4)) == "d_F wrong (power-of-ten)");
    CHECK(verdicts(panel, "d_F = [-1e-6, -1e-5, 3e-6, -1e-5]") == "d_F wrong (too-few-digits)");
    CHECK(verdicts(panel, "d_F = '1e-6 * [-1.17 -9.67 2.97 -9.94]'") == "d_F wrong (one-entry)");
    CHECK(contains(verdicts(panel, sheet_line("e1.gp1.J", value(panel, "e1.gp1.J").transpose(), 4)), "transposed"));
    CHECK(verdicts(panel, sheet_line("e1.gp1.strain", value(panel, "e1.gp1.stress"), 4)) ==
          "e1.gp1.strain wrong (other-quantity)");
    const SolvedProblem plate(problem_from(case_text("symmetry")));
    CHECK(verdicts(plate, sheet_line("e1.gp1.stress", value(plate, "e4.gp1.stress"), 4)) ==
          "e1.gp1.stress wrong (other-element)");
}

TEST_CASE("another course's convention is told with its notation line") {
    const SolvedProblem panel(problem_from(case_text("panel")));
    for (const std::string line :
         {R"(jacobian = "transposed")", R"(gauss_order = "xi-fastest")", R"(gauss_order = "counter-clockwise")"}) {
        const SolvedProblem theirs(problem_from(case_text("panel") + "[notation]\n" + line));
        std::string sheet;
        for (const char* name : {"e1.gp1.J", "e1.gp2.B", "e1.gp3.B", "e1.K", "e1.gp2.stress", "e1.gp4.stress"}) {
            sheet += sheet_line(name, value(theirs, name), 4);
        }
        const std::vector<Mark> marks = marks_of(panel, sheet);
        REQUIRE(std::ranges::count(marks, Verdict::wrong, &Mark::verdict) == 1);
        CHECK(contains(join(remarks_on(*first_wrong(marks), panel), " "), line + " under [notation]"));
        CHECK(all_right(marks_of(theirs, sheet)));
    }
}

TEST_CASE("Gauss points in an order of the student's own are one slip") {
    const SolvedProblem panel(problem_from(case_text("panel")));
    std::string sheet;
    int theirs = 0;
    for (const int ours : {3, 4, 2, 1}) {
        sheet +=
            sheet_line(fmt::format("e1.gp{}.stress", ++theirs), value(panel, fmt::format("e1.gp{}.stress", ours)), 3);
    }
    CHECK(verdicts(panel, sheet) ==
          "e1.gp1.stress wrong (other-point), e1.gp2.stress carried, e1.gp3.stress carried, e1.gp4.stress carried");
}

TEST_CASE("a later answer decides between two mistakes") {
    const SolvedProblem thin(problem_from("thickness = 0.25\n" + case_text("panel")));
    const std::string loads = sheet_line("f", 4 * value(thin, "f"), 4);
    CHECK(verdicts(thin, loads) == "f wrong (load-thickness-omitted thickness-omitted other-thickness)");
    CHECK(verdicts(thin, loads + sheet_line("K_F", 4 * value(thin, "K_F"), 4)) ==
          "f wrong (thickness-omitted other-thickness), K_F carried");
    CHECK(verdicts(thin, loads + sheet_line("K_F", value(thin, "K_F"), 4)) ==
          "f wrong (load-thickness-omitted), K_F right");
}

TEST_CASE("no cause is guessed for numbers that no mistake gives") {
    const SolvedProblem panel(problem_from(case_text("panel")));
    std::mt19937 random(7);
    for (const char* name : {"e1.gp1.B", "K_F", "d_F", "r", "e1.gp1.stress"}) {
        Matrix values = value(panel, name);
        for (Index k = 0; k < values.size(); ++k) {
            values(k) *= 1.1 + static_cast<double>(random() % 100) / 100;
        }
        const std::vector<Mark> marks = marks_of(panel, sheet_line(name, values, 4));
        CHECK(verdicts(panel, marks) == name + std::string(" wrong"));
        CHECK(contains(remarks_on(marks.front(), panel).back(), "No known mistake"));
    }
    const auto remarks = [&](double factor) {
        return join(remarks_on(marks_of(panel, sheet_line("e1.K", factor * value(panel, "e1.K"), 4)).front(), panel),
                    " ");
    };
    CHECK(contains(remarks(1.7), "the same factor"));
    CHECK(contains(remarks(1.02), "You are close"));
}

TEST_CASE("a lone number is seldom given a cause by chance", "[slow]") {
    std::mt19937 random(3);
    int blamed = 0;
    int excused = 0;
    for (unsigned seed = 0; seed < 100; ++seed) {
        const SolvedProblem solved(problem_from(random_homework(seed)));
        const double factor = 0.5 + static_cast<double>(random() % 1000) / 1000;
        const Mark mark = marks_of(solved, sheet_line("energy", factor * value(solved, "energy"), 4)).front();
        blamed += mark.verdict == Verdict::wrong && !mark.causes.empty() ? 1 : 0;
        excused += mark.verdict == Verdict::carried ? 1 : 0;
    }
    CHECK(blamed <= 6);
    CHECK(excused <= 8); // The energy of a quadratic element is a small difference of large numbers.
}

} // namespace longhand::testing
