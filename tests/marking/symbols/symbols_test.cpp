// Sheets in letters. The formulas are a textbook's.

#include "longhand/classroom/credit.hpp"
#include "longhand/marking/feedback.hpp"
#include "longhand/marking/sheets/exercise_table.hpp"
#include "longhand/marking/sheets/sheet_writer.hpp"
#include "longhand/marking/symbols/handwriting.hpp"
#include "marking/student.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

/// A problem, against which sheets are marked as `check` does it.
struct InLetters {
    explicit InLetters(const std::string& text) : file(parse_toml(text, "problem")), solved(read_problem(file)) {}

    std::vector<Answer> answers(const std::string& sheet) const {
        const SheetAnswers read = read_answers(parse_sheet(sheet, "answers.toml", Vocabulary(file)), solved);
        INFO(sheet << "\n" << (read.unread.empty() ? "" : read.unread[0].cause));
        REQUIRE(read.unread.empty());
        return read.answers;
    }
    std::vector<Mark> marks(const std::string& sheet) const { return mark_sheet(solved, {file}, answers(sheet)); }
    std::string operator()(const std::string& sheet) const { return verdicts(solved, marks(sheet)); }
    std::string remarks(const std::string& sheet) const { return join(remarks_on(marks(sheet).back(), solved), " "); }

    Entry file;
    SolvedProblem solved;
};

/// Every value is 1, which hides any lost power, and the prop is found by a number.
const std::string propped_in_letters = R"(analysis = "beam"
symbols = ["E", "I", "L", "w"]
parameters = {E = 1, I = 1, L = 1, w = 1}
mesh = {nodes = [0, "L"], elements = [[1, 2]]}
material = {E = "E", I = "I"}
fixed = [{nodes = [1], uy = 0, rz = 0}, {on = "x = 1", uy = 0}]
distributed = [{transverse = "-w"}]
)";

} // namespace

TEST_CASE("A formula is read as it is written by hand, where that is plain") {
    const Vocabulary letters(parse_toml(R"x(symbols = ["E", "I", "L", "P", "nu", "q_0", "E1", "theta", "a", "ab", "b"]
parameters = {c = "cosd(theta)"})x",
                                        "problem"));
    for (const auto& [typed, plain] :
         std::vector<std::pair<std::string, std::string>>{{"-PL^3/3EI", "-P*L^3/(3*E*I)"},
                                                          {"−PL³/(3EI)", "-P*L^(3)/(3*E*I)"},
                                                          {"5/8 q₀L", "5/8*q_0*L"},
                                                          {"E/(1 − ν²)", "E/(1-nu^(2))"},
                                                          {"√2P/2√2L", "sqrt(2)*P/(2*sqrt(2)*L)"},
                                                          {"2E3*P + 2EI + 2E1L", "2E3*P+2*E*I+2*E1*L"},
                                                          {"P sin²θ", "P*sind(theta)^(2)"},
                                                          {"2πL.^2", "2*pi*L^2"}}) {
        CHECK(spelt_out(typed, letters) == plain);
    }
    const auto refusal_for = [&](const std::string& typed) { return refusal_of([&] { spelt_out(typed, letters); }); };
    CHECK_SAYS(refusal_for("5/8PL"), "above or below the line", "/(8*P*L)");
    CHECK_SAYS(refusal_for("E/2(1 + nu)"), "above or below the line");
    CHECK_SAYS(refusal_for("abL"), "two ways", "a*b*L");
    CHECK_SAYS(refusal_for("PL3"), "\"PL3\" is unknown", "the symbols E, I, L");
    CHECK_SAYS(refusal_for("2E-3P"), "a symbol or a power of ten");
    CHECK_SAYS(refusal_for("cos 2θ"), "what cos is taken of");
    CHECK_SAYS(refusal_for(std::string(5000, '(') + "P"), "nested");
}

TEST_CASE("A formula need not hold beyond a kink in the data") {
    const InLetters beam(replaced(propped_in_letters, R"("-w")", R"x("-w*min(L, 1.2)")x"));
    CHECK(beam.marks("\"r(1)\" = \"5wL^2/8\"").at(0).verdict == Verdict::right);
    CHECK(beam.marks("\"r(1)\" = \"5wL/8\"").at(0).verdict == Verdict::wrong);
}

TEST_CASE("Equal formulas are right, however they are typed or pasted") {
    const InLetters beam(propped_in_letters);
    for (const std::string value :
         {"[5wL/8, wL^2/8, 3wL/8]", "wL/8 * [5 L 3]", "[5 L 3] wL/8", "\n \n(5*L*w)/8\n (L^2*w)/8\n (3*L*w)/8\n",
          "Matrix([[5*L*w/8], [L**2*w/8], [3*L*w/8]])", "{5/8 L w, (L^2 w)/8, (3 L w)/8}", "5wL/8\twL²/8\t3wL/8",
          R"(\begin{bmatrix} \frac{5 w L}{8} \\ \frac{w L^{2}}{8} \\ \frac{3}{8} w L \end{bmatrix})",
          R"(["w*L - 3*w*L/8", 0.125, "0.375*w*L"])", "[0.625 0.125 0.375]",
          "[5wL(L^2 - w^2)/(8(L - w)(L + w)), ?, ?]"}) {
        CHECK(beam("r = " + value) == "r right");
    }
    CHECK(beam("e1.K = EI/L^3 [12 6L -12 6L; 4L^2 -6L 2L^2; 12 -6L; 4L^2]\nd_F = 0.0208wL^3/EI") ==
          "e1.K right, d_F right");
}

TEST_CASE("A formula that is right only at the given values, or only nearly, is wrong") {
    const InLetters beam(propped_in_letters);
    for (const std::string value : {"wL^4/48EI", "wL^3/48E", "wL^3/(48E^2)", "0.0208wL^2/EI"}) {
        CHECK_SAYS(beam("d_F = " + value), "d_F wrong");
        CHECK_SAYS(beam.remarks("d_F = " + value), "You wrote " + value, "right number at the given values");
    }
    CHECK_SAYS(beam.remarks("d_F = 8wL^3/385EI"), "read as 8*w*L^3/(385*E*I)", "must be equal");
    CHECK(InLetters(case_text("cantilever-in-symbols"))("d(5) = -0.3PL^3/EI") == "d(5) wrong");
}

TEST_CASE("Mistakes that the data hide are named in letters, and carried into letters and numbers") {
    const InLetters beam(propped_in_letters);
    CHECK(beam("e1.K = EI/L^2 [12 6L -12 6L; 4L^2 -6L 2L^2; 12 -6L; 4L^2]\nK_F = 4\nd_F = wL^2/48EI") ==
          "e1.K wrong (bending-length-power), K_F right, d_F carried");
    const std::string carried = "f wrong (fixed-end-moment-eighth), d_F carried";
    CHECK(beam("f = -wL/8 [4 L 4 -L]\nd_F = wL^3/32EI") == carried);
    CHECK(beam("f = -wL/8 [4 L 4 -L]\nd_F = 0.03125") == carried);
    CHECK(beam("f = [-0.5 -0.125 -0.5 0.125]\nd_F = wL^3/32EI") == carried);
}

TEST_CASE("Trials keep a problem valid and in order, and part symbols that are equal") {
    const InLetters bar(R"(analysis = "bar"
symbols = ["E", "A", "a", "L", "P"]
parameters = {E = 1, A = 1, L = 2, a = "L/2", P = 1}
mesh = {nodes = [0, "a", "L"], elements = [[1, 2], [2, 3]]}
material = {E = "E", A = "A"}
fixed = [{on = "x = 0", ux = 0}, {on = "x = 2", ux = 0}]
force = [{at = 1, fx = "P"}]
)");
    const Trials trials = trials_of(bar.solved, {bar.file}, {});
    REQUIRE(trials.size() == 3);
    for (const auto& trial : trials) {
        const Parameters& values = trial->problem.parameters;
        CHECK(values.at("a") < values.at("L"));
        CHECK(values.at("L") != 2);
    }
    CHECK(bar("d_F = Pa(L - a)/(EAL)") == "d_F right");
    CHECK_SAYS(bar("d_F = PL/4EA"), "d_F wrong");

    // With a = L/2 the two stiffnesses in a row of K seem to be one.
    CHECK(bar("K = EA [1/a -1/a 0; 1/a+1/(L-a) -1/(L-a); 1/(L-a)]") == "K right");
    CHECK_SAYS(bar("K = EA/a [1 -1 0; 2 -1; 1]"), "K wrong");
}

TEST_CASE("A sheet without symbols may have root signs") {
    CHECK(InLetters(case_text("panel"))("e1.gp1.xi =\n-1/√3\n-2√3/6\ne1.gp1.detJ = 3/8 + √3/24") ==
          "e1.gp1.xi right, e1.gp1.detJ right");
}

TEST_CASE("Entries in letters are put together for credit") {
    const InLetters beam(propped_in_letters);
    const Exercise exercise{{{Id{Step::r}}}};
    const auto verdict_on = [&](const std::string& sheet) {
        return marks_for_credit(beam.solved, {beam.file}, exercise, as_asked(beam.answers(sheet), exercise))[0].verdict;
    };
    CHECK(verdict_on("r(1) = 5wL/8\nr(2) = wL^2/8") == Verdict::right);
    CHECK(verdict_on("r(1) = 5wL/8\nr(2) = wL/8") == Verdict::wrong);
}

TEST_CASE("A blank sheet names the symbols, and a key in them is right") {
    const InLetters beam(propped_in_letters);
    const Exercise exercise = read_exercise(beam.file, beam.solved);
    const std::string blank = blank_sheet(beam.solved, exercise, "");
    CHECK_SAYS(blank, "may use the symbols E, I, L and w");
    CHECK(is_untouched_sheet(blank));
    CHECK(all_right(beam.marks("d_F = wL^3/48EI")));
    CHECK(beam.solved.closed_forms == nullptr);

    const std::string key = key_sheet(beam.solved, exercise, "");
    CHECK(all_right(beam.marks(key)));
    CHECK_SAYS(key, has_ginac() ? "/(48*E*I)\"]\n# In decimals: [0.0208333]" : "d_F = [0.0208333]");
}
