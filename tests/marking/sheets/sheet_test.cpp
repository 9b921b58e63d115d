#include "longhand/marking/sheets/exercise_table.hpp"
#include "longhand/marking/sheets/sheet_writer.hpp"
#include "marking/student.hpp"

namespace longhand::testing {
namespace {

std::string sheet_refusal(const SolvedProblem& solved, const std::string& sheet) {
    try {
        marks_of(solved, "# A comment.\n" + sheet);
    } catch (const InputError& error) {
        return error.what();
    }
    return "";
}

} // namespace

TEST_CASE("an answer may be typed in many ways") {
    const SolvedProblem panel(problem_from(case_text("panel")));
    for (const char* sheet :
         {"D = '3.3e7 * [1 0.3 0; 0.3 1 0; 0 0 0.35]'", "D = '3e7/(1 - 0.3^2) * [1 .3 0; 1 0; .35]'",
          "D = '3.3×10^7 [1 0.3 0; ? 1 0; ? ? 0.35]'", "D = [[3.3e7], [9.9e6, 3.3e7], [0, 0, '1.154e7']]",
          "e1.area = '3/2'", "\"e1.area\" = 1.5", "[e1]\narea = [1.5]", "d_F = “1e-6 * [−1.17; −9.67; 2.67; −9.94]”",
          "d_F = [[-1.17e-6], ['?'], [''], [-9.94e-6]]", "d_F = \"[-1.17 -9.67 2.67 -9.94]' * 1e-6\""}) {
        INFO(sheet);
        CHECK(verdicts(panel, sheet).ends_with(" right"));
    }
    CHECK(verdicts(panel, "r = ''\nD = '?'\nf = []") == "D blank, f blank, r blank");
}

TEST_CASE("a slip in a sheet is told with its line and the likely fix") {
    const SolvedProblem panel(problem_from(case_text("panel")));
    for (const auto& [sheet, fix] : std::vector<std::pair<std::string, std::string>>{
             {"e1.gp1.detj = 0.4", "e1.gp1.detJ"},
             {"e2.K = 1", "the mesh has 1"},
             {"e1.gp5.B = 1", "element 1 has 4"},
             {"e1.gp1 = 1", "name one quantity"},
             {"d_F = [0, 0, 0, 0, 1, 2, 3, 4]", "leave out the prescribed"},
             {"d = [1, 2, 3, 4]", "include every degree of freedom"},
             {"e1.gp1.dNdx = '[1 2; 3 4; 5 6; 7 8]'", "transposed"},
             {"D = '[1 2 3; 4 5; 6 7 8]'", "3 x 3"},
             {"D = '[1 2 3; 4 5 6; 7 8 9'", "]"},
             {"e1.area = 1,500", "decimal"},
             {"D = '3.3e7 * [1 nu 0; 1 0; 0.35]'", "put its value in"},
             {"e1.area = '1.5 m^2'", "unit"},
             {"analysis = 'poisson'", "problem file"}}) {
        const std::string message = sheet_refusal(panel, sheet);
        INFO(sheet << "\n" << message);
        CHECK(message.starts_with("answers.toml:2:"));
        CHECK(contains(message, fix));
    }
}

TEST_CASE("a blank sheet is all blank, and its key all right") {
    for (unsigned seed = 0; seed < 15; ++seed) {
        const Entry file = parse_toml(random_homework(seed), "problem");
        const SolvedProblem solved(read_problem(file));
        const Exercise exercise = read_exercise(file, solved);
        const std::vector<Id> ids = exercise.ids();
        const std::string blank = blank_sheet(solved, exercise, "Title");
        const std::string key = key_sheet(solved, exercise, "Title");
        CHECK(std::ranges::count(marks_of(solved, blank), Verdict::blank, &Mark::verdict) == count(ids));
        CHECK(std::ranges::count(marks_of(solved, key, 0.01), Verdict::right, &Mark::verdict) == count(ids));
        CHECK(is_untouched_sheet(blank));
        CHECK_FALSE(is_untouched_sheet(key));
        CHECK_FALSE(is_untouched_sheet(blank + "# My notes.\n"));
    }
}

TEST_CASE("the exercise table picks the questions, and sets their weights") {
    const auto exercise = [](const std::string& table) {
        const Entry file = parse_toml(case_text("panel") + "[exercise]\n" + table, "problem");
        return read_exercise(file, SolvedProblem(read_problem(file)));
    };
    const Exercise chosen = exercise("ask = ['d_F', 'e1.K', 'D']\nweights = { e1.K = 3 }\ncarried = 0.5");
    CHECK(chosen.ids() == std::vector<Id>{{Step::D}, {Step::e_K, 0}, {Step::d_F}});
    CHECK(chosen.questions[0].weight == 1);
    CHECK(chosen.questions[1].weight == 3);
    CHECK(chosen.carried_credit == 0.5);
    for (const char* table : {"ask = []", "ask = ['dF']", "ask = [1]", "asks = ['D']", "carried = 2", "tolerance = 0",
                              "weights = { energy = 1 }", "weights = { D = -1 }", "ask = 'D'\nweights = { D = 0 }"}) {
        INFO(table);
        CHECK_THROWS_AS(exercise(table), InputError);
    }
}

} // namespace longhand::testing
