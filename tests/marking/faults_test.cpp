// Sheets of students who were simulated apart from Longhand, each of a kind that is easily marked unjustly.

#include "longhand/marking/feedback.hpp"
#include "marking/student.hpp"

#include <algorithm>

namespace longhand::testing {
namespace {

/// A problem of `tests/faults/marking`, and the marks of its sheet.
struct HandedIn {
    explicit HandedIn(const std::string& name)
        : solved(problem_from(fault_text("marking/" + name))),
          marks(marks_of(solved, fault_text("marking/" + name + ".answers"))) {}

    /// The verdicts of the wrong answers alone.
    std::string wrong() const {
        std::vector<Mark> chosen = marks;
        std::erase_if(chosen, [](const Mark& mark) { return mark.verdict != Verdict::wrong; });
        return verdicts(solved, chosen);
    }

    SolvedProblem solved;
    std::vector<Mark> marks;
};

} // namespace

TEST_CASE("right work whose rounding a solve has magnified is carried, in full") {
    for (const char* name : {"rounded-slender-wrong", "rounded-false-name"}) {
        const HandedIn sheet(name);
        INFO(name << ": " << verdicts(sheet.solved, sheet.marks));
        CHECK_FALSE(all_right(sheet.marks));
        for (const Mark& mark : sheet.marks) {
            CHECK((mark.verdict == Verdict::right || (mark.verdict == Verdict::carried && mark.is_only_rounded &&
                                                      join(mark.mistakes(), " ") == "too-few-digits")));
        }
    }
}

TEST_CASE("rounded right work does not rest on zeros that stand before it") {
    const SolvedProblem slender(problem_from(fault_text("marking/rounded-slender-wrong")));
    const std::string sheet = "f = [0 0 0 0 0 0 0 0]\n" + fault_text("marking/rounded-slender-wrong.answers");
    CHECK(std::ranges::count(marks_of(slender, sheet), Verdict::wrong, &Mark::verdict) == 1);
}

TEST_CASE("a mistake is found beneath the rounding") {
    CHECK(HandedIn("rounded-mistake-not-named").wrong() == "r wrong (reaction-load-omitted)");
}

TEST_CASE("a name must fit the whole sheet, and zeros get none") {
    CHECK(HandedIn("false-names-downstream").wrong() == "d_F wrong (inverse-diagonal-kept)");
    CHECK(HandedIn("zeros-get-every-name").wrong().starts_with("d_F wrong (diagonal-solve)"));

    const SolvedProblem panel(problem_from(case_text("panel")));
    CHECK(verdicts(panel, "d_F = [0 0 0 0]\nr = [0 0 0 0 0 0 0 0]\ne1.gp1.stress = [0 0 0]") ==
          "d_F wrong, r wrong, e1.gp1.stress wrong");
}

TEST_CASE("a mistake that the rest of the sheet proves is named at its zeros") {
    const SolvedProblem panel(problem_from(case_text("panel")));
    CHECK(verdicts(panel, "e1.gp1.xi = [0 0]") == "e1.gp1.xi wrong");
    CHECK(verdicts(panel, "e1.gp1.xi = [0 0]\ne1.gp1.w = 4\ne1.gp1.N = [1/4 1/4 1/4 1/4]") ==
          "e1.gp1.xi wrong (one-gauss-point), e1.gp1.w carried, e1.gp1.N carried");
}

TEST_CASE("what is left of K d - f in the rows of the unknowns is no slip") {
    const SolvedProblem panel(problem_from(case_text("panel")));
    const Matrix d = 1e-6 * column({0, 0, 0, 0, -1.18, -9.67, 2.67, -9.94});
    const Matrix r = value(panel, "K") * d - value(panel, "f");
    CHECK(verdicts(panel, sheet_line("d", d, 3) + sheet_line("r", r, 3)) == "d right, r carried");
}

TEST_CASE("a slip off the sheet costs one answer, and the step that would find it is asked for") {
    const HandedIn sheet("one-slip-two-wrong");
    REQUIRE(sheet.wrong().starts_with("K_F wrong"));
    CHECK(std::ranges::count(sheet.marks, Verdict::wrong, &Mark::verdict) == 1);
    CHECK_SAYS(join(remarks_on(*first_wrong(sheet.marks), sheet.solved), " "), "answer e2.K too");
}

TEST_CASE("a wrong area of another element is one slip, and is not taken for a mistake that it resembles") {
    CHECK(HandedIn("slip-like-a-mistake").wrong() == "K_F wrong");
    CHECK(HandedIn("slip-by-a-tenth").wrong() == "f wrong");
}

TEST_CASE("no mistake is read into right work that three digits have ruined") {
    CHECK_FALSE(contains(HandedIn("rounded-past-recognition").wrong(), "("));
}

TEST_CASE("another course's layout gets one hint that names it") {
    CHECK(HandedIn("ux-before-uy").wrong() == "e1.gp1.B wrong (other-dof-order)");
    const HandedIn exam("boundary-terms-apart");
    CHECK(exam.wrong() == "e2.K wrong (other-terms)");
    CHECK(exam.marks.back().verdict == Verdict::right);
}

TEST_CASE("a triangle's rounded area does not hide a mistake in its Jacobian") {
    const SolvedProblem triangle(problem_from(R"(
analysis = "poisson"
material.k = 2
mesh = { nodes = [[0, 0], [3.17, 0.53], [1.09, 2.41]], elements = [[1, 2, 3]] }
fixed = [{ nodes = [1], u = 0 }]
force = [{ nodes = [2], q = 5 }]
)"));
    const double det = 3.17 * 2.41 - 0.53 * 1.09;
    const Matrix inverse_of_transpose = matrix({{2.41, -1.09}, {-0.53, 3.17}}) / det;
    const Matrix B = inverse_of_transpose * matrix({{-1, 1, 0}, {-1, 0, 1}});
    CHECK(verdicts(triangle, "e1.area = 3.531\n" + sheet_line("e1.gp1.B", B, 4)) ==
          "e1.area right, e1.gp1.B wrong (jacobian-transposed)");
}

} // namespace longhand::testing
