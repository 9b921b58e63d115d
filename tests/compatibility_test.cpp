// The files in format-1/ were written for, or by, commit 3a973ad, and are never edited. They must go on working.

#include "testing.hpp"

#include <nlohmann/json.hpp>

using namespace longhand;
using namespace longhand::testing;

namespace {

/// A fixture, as a word for the shell.
std::string released(const std::string& name) { return "'" + source_path("tests/format-1/" + name).string() + "'"; }

Matrix numbers_in(const nlohmann::json& value) {
    std::vector<double> numbers;
    for (const nlohmann::json& number : value.flatten()) {
        numbers.push_back(number);
    }
    return Eigen::Map<const Vector>(numbers.data(), count(numbers));
}

/// Every stored id must still be there, with its shape and its value.
void require_stored_results(const std::string& results, const std::string& stored_name) {
    const nlohmann::json now = nlohmann::json::parse(results);
    const nlohmann::json stored = nlohmann::json::parse(contents(source_path("tests/format-1/" + stored_name)));
    CHECK(now["format"] == stored["format"]);
    for (const auto& item : stored["quantities"].items()) {
        const std::string& id = item.key();
        INFO(id);
        REQUIRE(now["quantities"].contains(id));
        CHECK(now["quantities"][id].size() == item.value().size());
        CHECK(mismatch(numbers_in(now["quantities"][id]), numbers_in(item.value())) < 1e-7);
    }
}

} // namespace

TEST_CASE("problem files of format 1 give the results that were stored with them") {
    for (const std::string name : {"panel", "fin"}) {
        const Outcome shown = Scratch().run("longhand show --json " + released(name + ".toml"));
        INFO(name << shown.err);
        REQUIRE(shown.status == 0);
        CHECK(shown.err.empty());
        require_stored_results(shown.out, name + ".json");
    }
}

TEST_CASE("answer sheets of format 1 are read whole") {
    const Scratch scratch;
    for (const std::string name :
         {"panel", "fin", "one-yield"}) { // The last asks for a safety factor that is now withheld.
        const Outcome checked =
            scratch.run(fmt::format("longhand check {} {}", released(name + ".toml"), released(name + ".key.toml")));
        CHECK(checked.status == 0);
        CHECK_SAYS(checked.out, "Every answer given is right");
    }
    CHECK_SAYS(
        scratch.run(fmt::format("longhand check {} {}", released("panel.toml"), released("panel.blank.toml"))).out,
        "8 blank");
}

TEST_CASE("a class set of format 1 is marked, and keeps its variants when it is written again") {
    const Scratch scratch;
    REQUIRE(scratch
                .run(fmt::format(
                    "cp -R {} set && mkdir sheets && cp set/solutions/variant-001/key.toml sheets/variant-001.toml && "
                    "cp set/students/variant-002/answers.toml sheets/variant-002.toml",
                    released("class-set")))
                .status == 0);
    REQUIRE(scratch.run("longhand mark set sheets --no-plots").status == 0);
    CHECK_SAYS(contents(scratch / "marks.csv"), "variant-001,marked,10,10,100", "variant-002,marked,0,10,0");

    const Outcome again =
        scratch.run(fmt::format("longhand handout {} --count 2 -o set --no-plots", released("panel.toml")));
    CHECK(again.status == 0);
    CHECK_FALSE(contains(again.err, "have changed"));
    CHECK(contents(scratch / "set/variants.csv") == contents(source_path("tests/format-1/class-set/variants.csv")));
}

TEST_CASE("a chapter written for the first release compiles and runs") {
    const Scratch scratch;
    REQUIRE(scratch.run("released_chapter --no-plots --digits 5 -o out").status == 0);
    CHECK_SAYS(contents(scratch / "out/report.md"), "# Chapter 3. A panel of one quadrilateral",
               "The stiffness, point by point", "`e1.gp4.B`", "Things to try");
    const auto d = [](const std::filesystem::path& path) {
        return numbers_in(nlohmann::json::parse(contents(path))["quantities"]["d"]);
    };
    CHECK(mismatch(d(scratch / "out/results.json"), d(source_path("tests/cases/panel.json"))) < 1e-9);
}
