#include "longhand/classroom/roster.hpp"
#include "longhand/classroom/variants_table.hpp"
#include "longhand/input/toml/toml_writer.hpp"
#include "longhand/marking/masked_mistakes.hpp"
#include "longhand/marking/sheets/exercise_table.hpp"
#include "longhand/support/text.hpp"
#include "testing.hpp"

#include <set>

namespace longhand::testing {
namespace {

Variants variants_from(const std::string& lines) {
    return read_variants(parse_toml("[variants]\n" + lines, "problem"), {{"a", 1}, {"b", 2}});
}

std::vector<Student> dealt(const Variants& variants, std::vector<Student> students,
                           const std::vector<Student>& earlier = {}, std::uint64_t seed = 1) {
    enrol(students, earlier);
    deal(variants, seed, students, [](int) {});
    return students;
}

} // namespace

TEST_CASE("a range of variants holds its ends, and no round-off") {
    using Texts = std::vector<std::string>;
    CHECK(variants_from("a = { from = -0.3, to = 0.3, step = 0.1 }").choices.at("a") ==
          Texts{"-0.3", "-0.2", "-0.1", "0", "0.1", "0.2", "0.3"});
    CHECK(variants_from("a = { from = 3, to = 0.5, step = -1 }").choices.at("a") == Texts{"3", "2", "1"});
    CHECK(variants_from("a = [2e5, '1/4', '2*b']").choices.at("a") == Texts{"200000", "0.25", "2*b"});
    for (const char* line : {"c = [1]", "a = []", "a = [1, 1.0]", "a = ['z']", "a = { from = 1, to = 2 }",
                             "a = { from = 1, to = 2, step = 0 }", "a = { from = 2, to = 1, step = 1 }",
                             "a = { from = 0, to = 1, step = 1e-12 }", "a = { from = 1, to = 2, step = 1, by = 1 }"}) {
        INFO(line);
        CHECK_THROWS_AS(variants_from(line), InputError);
    }
}

TEST_CASE("a seed gives the same draws for ever") {
    // SolvedProblem out apart, with Python's unbounded integers.
    const Variants variants = variants_from("a = { from = 0, to = 999, step = 1 }\nb = [0, 1, 2, 3, 4, 5, 6]");
    const std::vector<Student> students = dealt(variants, numbered_students(2), {}, 42);
    CHECK(text_of(students[0].values) == "a = 114, b = 6");
    CHECK(text_of(students[1].values) == "a = 807, b = 2");
}

TEST_CASE("variants differ, and a newcomer changes nobody else's") {
    const Variants variants = variants_from("a = [1, 2, 3, 4]\nb = [1, 2, 3]");
    const std::vector<Student> before = dealt(variants, numbered_students(11));
    std::vector<Student> more = numbered_students(12);
    const std::vector<Student> appended = dealt(variants, more);
    std::rotate(more.begin(), more.end() - 1, more.end());
    const std::vector<Student> inserted = dealt(variants, more, before);
    std::set<Draw> different{inserted[0].values};
    for (int k = 0; k < 11; ++k) {
        CHECK(appended[k].values == before[k].values);
        CHECK(inserted[k + 1].values == before[k].values);
        different.insert(before[k].values);
    }
    CHECK(different.size() == 12);
    CHECK_THROWS_AS(dealt(variants, numbered_students(13)), InputError);
}

TEST_CASE("an id that is newly recognised changes nobody's numbers or NAME") {
    const Variants variants = variants_from("a = { from = 0, to = 999, step = 1 }");
    const auto listed_in = [](const char* roster) { return read_roster(roster, "class.csv").students; };
    const std::vector<Student> now = listed_in("name,email,ID-Nummer\nOne,a@example.org,1\nTwin,,2\nTwin,,3\n");
    for (const char* earlier : {"name\nOne\nTwin\nTwin\n", "name,email\nOne,a@example.org\nTwin,\nTwin,\n"}) {
        const std::vector<Student> before = dealt(variants, listed_in(earlier));
        const std::vector<Student> after = dealt(variants, now, dealt(variants, now, before));
        for (int k = 0; k < 3; ++k) {
            CHECK(after[k].file == before[k].file);
            CHECK(after[k].values == before[k].values);
        }
    }
}

TEST_CASE("the spare draws are those that no student has") {
    const Variants variants = variants_from("a = [1, 2, 3, 4]\nb = [1, 2, 3]");
    const std::vector<Student> students = dealt(variants, numbered_students(10));
    const std::vector<Draw> spare = spare_draws(variants, 1, students, 5);
    std::set<Draw> all(spare.begin(), spare.end());
    for (const Student& student : students) {
        all.insert(student.values);
    }
    CHECK(spare.size() == 2);
    CHECK(all.size() == 12);
}

TEST_CASE("a refused draw is redrawn, until none is left") {
    const Variants variants = variants_from("a = [-2, -1, 1, 2, 3]");
    const auto positive_only = [&](int number) {
        std::vector<Student> students = numbered_students(number);
        enrol(students, {});
        deal(variants, 1, students, [&](int k) {
            if (students[k].values.at("a").starts_with('-')) {
                throw InputError({}, "inverted", "");
            }
        });
        std::set<std::string> values;
        for (const Student& student : students) {
            values.insert(student.values.at("a"));
        }
        return values;
    };
    CHECK(positive_only(3) == std::set<std::string>{"1", "2", "3"});
    CHECK_THROWS_AS(positive_only(4), InputError);
}

TEST_CASE("data that hide a mistake are noticed") {
    const auto hidden_in = [](const std::string& text) {
        const SolvedProblem solved(problem_from(text));
        std::set<std::string> names;
        for (const MaskedMistake& mistake :
             masked_mistakes(solved, read_exercise(parse_toml(text, "problem"), solved))) {
            names.insert(mistake.name);
        }
        return names;
    };
    CHECK(hidden_in(case_text("panel")).contains("thickness-omitted"));
    CHECK_FALSE(hidden_in("thickness = 0.5\n" + case_text("panel")).contains("thickness-omitted"));
    CHECK(hidden_in(replaced(case_text("panel"), "nu = 0.3", "nu = 0")).contains("plane-swapped"));
    CHECK(hidden_in(case_text("poisson")).contains("jacobian-transposed"));
    CHECK_FALSE(hidden_in(case_text("panel")).contains("jacobian-transposed"));
}

TEST_CASE("a problem that is written out again is the same problem") {
    const std::string text = "title = '''\"a\" \\b\nc'''\nprobe = [{ at = '[-1 .5]' }]\n" +
                             replaced(case_text("symmetry"), "title =", "#") + "[exercise]\nweights.e1.K = 1_0\n";
    const std::string written = to_toml(parse_toml(text, "problem"));
    const SolvedProblem before(problem_from(text));
    const SolvedProblem after(problem_from(written));
    CHECK(after.problem.title == before.problem.title);
    CHECK(value(after, "p1.stress") == value(before, "p1.stress"));
    CHECK(to_toml(parse_toml(written, "problem")) == written);
}

} // namespace longhand::testing
