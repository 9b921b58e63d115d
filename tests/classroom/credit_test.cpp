// What a sheet earns, beyond the verdicts of `check`.

#include "longhand/classroom/credit.hpp"
#include "longhand/classroom/other_variants.hpp"
#include "longhand/marking/digits_needed.hpp"
#include "marking/student.hpp"

namespace longhand::testing {
namespace {

/// One point for each of the main steps.
Exercise default_exercise(const SolvedProblem& solved) {
    Exercise exercise;
    for (const Id& id : main_steps(solved)) {
        exercise.questions.push_back({id});
    }
    return exercise;
}

Exercise asking(const SolvedProblem& solved, const std::vector<std::string>& names, double carried_credit = 1) {
    Exercise exercise{.questions = {}, .carried_credit = carried_credit};
    for (const std::string& name : names) {
        exercise.questions.push_back({parse_id(name, solved.problem.mesh).value()});
    }
    return exercise;
}

Result scored(const SolvedProblem& solved, const Exercise& exercise, std::string_view sheet) {
    const std::vector<Answer> answers =
        as_asked(read_answers(parse_sheet(sheet, "answers.toml"), solved).answers, exercise);
    Result result;
    score(result, exercise, answers, marks_for_credit(solved, {Entry()}, exercise, answers), solved);
    return result;
}

/// The right values of these steps, times a factor.
std::string lines_times(const SolvedProblem& solved, const std::vector<std::string>& names, double factor) {
    std::string sheet;
    for (const std::string& name : names) {
        sheet += sheet_line(name, factor * value(solved, name), 4);
    }
    return sheet;
}

} // namespace

TEST_CASE("consistent inventions earn nothing") {
    const SolvedProblem panel(problem_from(fault_text("marking/universal-junk-sheet")));
    CHECK(scored(panel, default_exercise(panel), fault_text("marking/universal-junk-sheet.answers")).percent() <= 10);
}

TEST_CASE("a wrong step that was not asked for costs one answer") {
    const SolvedProblem panel(problem_from(case_text("panel")));
    const Exercise exercise = asking(panel, {"K_F", "d_F", "e1.gp1.stress"});
    const std::string stiffness = lines_times(panel, {"K_F"}, 1);
    const Result slipped = scored(panel, exercise, stiffness + lines_times(panel, {"f", "d_F", "e1.gp1.stress"}, 1.37));
    CHECK(slipped.verdict_on("d_F") == Verdict::wrong);
    CHECK(slipped.verdict_on("e1.gp1.stress") == Verdict::carried);
    CHECK(slipped.points() == 2);

    // Right answers stay right, whatever stands beside them.
    const std::string miscopied = lines_times(panel, {"f"}, 1.37) + lines_times(panel, {"d_F", "e1.gp1.stress"}, 1);
    CHECK(scored(panel, exercise, stiffness + miscopied).points() == 3);
}

TEST_CASE("work to the digits asked for earns full credit, though nothing else that is carried does") {
    const SolvedProblem slender(problem_from(fault_text("marking/rounded-slender-wrong")));
    Exercise exercise = asking(slender, {"d_F", "r", "e1.gp1.stress", "e1.gp1.von_mises"}, 0);
    const std::string sheet = fault_text("marking/rounded-slender-wrong.answers");
    CHECK(scored(slender, exercise, sheet).percent() == 100);
    exercise.digits = 7;
    CHECK(scored(slender, exercise, sheet).percent() < 100);
}

TEST_CASE("a long panel needs more digits than a short one") {
    // At four digits, the student of tests/students leaves the allowance 4 times in 100 on the one, and 98 on the
    // other.
    const auto digits_for = [](const std::string& length) {
        const SolvedProblem panel(
            problem_from(replaced(fault_text("marking/universal-junk-sheet"), "length = 2.5", "length = " + length)));
        return digits_needed(panel, default_exercise(panel));
    };
    CHECK(digits_for("1.5") == 4);
    CHECK(digits_for("3.5") > 4);

    const SolvedProblem balanced(problem_from(contents(source_path("exercises/6a-three-restraints/problem.toml"))));
    CHECK(digits_needed(balanced, asking(balanced, {"r"})) == 4);
}

TEST_CASE("a classmate's key is noted, even where a mistake would give it") {
    // Twice the load is also what putting the whole edge load on each end gives.
    const std::string text = fault_text("marking/universal-junk-sheet");
    const SolvedProblem light(problem_from(text));
    const SolvedProblem heavy(problem_from(replaced(text, "load = 20", "load = 40")));
    const std::vector<std::string> names{"f", "K_F", "d_F"};
    const std::string key = lines_times(heavy, names, 1);
    std::vector<Result> results{scored(light, asking(light, names), key), scored(heavy, asking(heavy, names), key)};
    results[1].student.file = "Student_Two";
    note_sheets_of_other_variants(results);
    CHECK_SAYS(join(results[0].notes, " "), "the variant of Student_Two", "a mistake would give such numbers too");
    CHECK(results[1].notes.empty());
}

} // namespace longhand::testing
