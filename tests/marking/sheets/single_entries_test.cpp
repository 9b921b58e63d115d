// Exercises that ask for single entries or for the terms apart, and the digits that they ask students to keep.

#include "longhand/classroom/papers.hpp"
#include "longhand/document/markdown.hpp"
#include "longhand/marking/sheets/answer_grids.hpp"
#include "longhand/marking/sheets/exercise_table.hpp"
#include "longhand/marking/sheets/sheet_writer.hpp"
#include "testing.hpp"

#include <nlohmann/json.hpp>

namespace longhand::testing {
namespace {

/// A course example with these lines in its `[exercise]`.
struct SetExercise {
    explicit SetExercise(const std::string& lines, const std::string& name = "panel")
        : file(parse_toml(case_text(name) + "[[probe]]\nat = [1, 0.75]\n[exercise]\n" + lines, "problem")),
          solved(read_problem(file)), exercise(read_exercise(file, solved)) {}

    /// "K(5,2)=3 d=1": each question and its weight.
    std::string questions() const {
        std::vector<std::string> words;
        for (const Question& asked : exercise.questions) {
            words.push_back(fmt::format("{}={:g}", asked.target().name(solved.problem.mesh), asked.weight));
        }
        return join(words, " ");
    }
    std::string blank() const { return blank_sheet(solved, exercise, ""); }

    Entry file;
    SolvedProblem solved;
    Exercise exercise;
};

std::string exercise_refusal(const std::string& lines) {
    return refusal_of([&] { const SetExercise set(lines); });
}

} // namespace

TEST_CASE("single entries are asked in order, and an entry's own weight wins") {
    const SetExercise set("ask = ['d(7)', 'K(5, 2)', 'K(1,8)', 'K(5,2)', 'e1.K(1,1)', 'energy(1)']\n"
                          "weights = { 'K(5, 2)' = 5, K = 2, e1 = 3 }");
    CHECK(set.questions() == "e1.K(1,1)=3 K(1,8)=2 K(5,2)=5 d(7)=1 energy=1");
    CHECK(set.exercise.ids().size() == 4);
}

TEST_CASE("single entries that cannot be asked are refused with the reason") {
    CHECK_SAYS(exercise_refusal("ask = ['K(5,2)', 'K']"), "both K and its entry K(5,2)", "not for both");
    CHECK_SAYS(exercise_refusal("ask = ['e1', 'e1.d(2)']"), "both e1.d and its entry e1.d(2)");
    CHECK_SAYS(exercise_refusal("ask = ['K(9,1)']"), "from K(1,1) to K(8,8)");
    CHECK_SAYS(exercise_refusal("ask = ['K']\nweights = { 'K(1,1)' = 2 }"), "give the weight to K");
    CHECK_SAYS(exercise_refusal("ask = ['K(1,2)']\nweights = { 'K(1,1)' = 2 }"), "is not asked", "K(1,2)");
}

TEST_CASE("single entries have a quoted key, a place and one box") {
    const SetExercise set("ask = ['K(5,2)', 'f(8)']");
    CHECK_SAYS(set.blank(), "# Shape: one number: row ux3, column uy1\n\"K(5,2)\" = \"?\"\n", "one number: row uy4");
    CHECK(is_untouched_sheet(set.blank()));
    const Entry key = parse_toml(key_sheet(set.solved, set.exercise, ""), "key");
    CHECK(key.find("f(8)")->text == "-20");
    CHECK(std::abs(std::stod(key.find("K(5,2)")->text) / value(set.solved, "K")(4, 1) - 1) < 1e-5);

    const nlohmann::json grid = answer_grids(set.solved, set.exercise.questions)[0];
    CHECK(grid["id"] == "K(5,2)");
    CHECK((grid["rows"] == 1 && grid["columns"] == 1 && grid["symmetric"] == false && grid.contains("labels")));

    CHECK_SAYS(to_markdown(question_paper({}, set.solved, set.exercise, {}), false), "`K(5,2)`", "1 number");
    Document keys;
    add_key(keys, set.solved, {}, set.exercise, {});
    CHECK_SAYS(to_markdown(keys, false), "Entry 8 of the assembled load vector", "`f(8)`", "-20");
}

TEST_CASE("no shape gives away the unknowns or a probe's element") {
    CHECK_SAYS(SetExercise("ask = ['K_F(1,2)']").blank(), "row ux3, column uy3");
    CHECK_SAYS(SetExercise("ask = ['K_F(1,2)', 'free(1)']").blank(), "row 1, column 2 of the unknowns");
    CHECK_SAYS(SetExercise("ask = ['p1.N']").blank(), "node 4");
    CHECK_FALSE(contains(SetExercise("ask = ['p1.N', 'p1.element']").blank(), "node 4"));
}

TEST_CASE("the beginning of an id asks only what it asked in the first release") {
    CHECK(SetExercise("ask = ['p1']", "poisson").questions() == "p1.u=1 p1.flux=1");
    CHECK_FALSE(contains(SetExercise("ask = ['e1']", "poisson").questions(), "conduction"));
    CHECK(SetExercise("ask = ['p1.N(2)', 'p1.xi', 'e1.K_conduction']", "poisson").questions() ==
          "e1.K_conduction=1 p1.xi=1 p1.N(2)=1");
}

TEST_CASE("the digits to keep are stated, and a sheet that states them is still untouched") {
    CHECK_SAYS(SetExercise("").blank(), "Keep at least 4 significant digits at every step");
    const SetExercise set("digits = 12");
    CHECK_SAYS(to_markdown(question_paper({}, set.solved, set.exercise, {}), false), "at least 12 significant");
    CHECK(is_untouched_sheet(set.blank()));
    CHECK_FALSE(is_untouched_sheet(replaced(set.blank(), "your answers.", "your answers. I kept 5.")));
    CHECK(is_untouched_sheet(contents(source_path("tests/format-1/panel.blank.toml"))));
    CHECK_SAYS(exercise_refusal("digits = 2"), "3 to 15");
    CHECK_SAYS(exercise_refusal("digits = 16"), "3 to 15");
    CHECK_SAYS(exercise_refusal("digits = 4.5"), "whole number");
}

} // namespace longhand::testing
