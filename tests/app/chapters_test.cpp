#include "longhand/chapter.hpp"
#include "typesetting.hpp"

#include <nlohmann/json.hpp>

using namespace longhand;
using namespace longhand::testing;

namespace {

/// The exit status of a chapter with this lesson.
int status_of_lesson(const Scratch& scratch, const std::function<void(Chapter&)>& lesson) {
    std::vector<std::string> words{"lesson", "--no-plots", "-o", (scratch / "out").string()};
    std::vector<char*> arguments;
    for (std::string& word : words) {
        arguments.push_back(word.data());
    }
    return run_chapter(count(arguments), arguments.data(), "lesson", "A lesson", lesson);
}

} // namespace

TEST_CASE("The committed reports are those that the chapters write, and they typeset", "[slow]") {
    if (!has_tool("gnuplot")) {
        return;
    }
    const Scratch scratch;
    for (const std::filesystem::directory_entry& entry : std::filesystem::directory_iterator(source_path("chapters"))) {
        const std::string name = entry.path().stem().string();
        if (entry.path().extension() != ".cpp") {
            continue;
        }
        INFO(name << ": if its text is stale, ./run writes it anew");
        REQUIRE(scratch.run(name).status == 0);
        const std::string folder = "reports/" + name;
        for (const std::string file : {"/report.md", "/report.tex", "/problem.toml"}) {
            const bool current = contents(scratch / (folder + file)) == contents(source_path(folder + file));
            CHECK(current);
        }
        for (const auto& figure : std::filesystem::directory_iterator(scratch / (folder + "/figures"))) {
            CHECK(std::filesystem::exists(source_path(folder) / "figures" / figure.path().filename()));
        }
        CHECK_FALSE(contains(contents(scratch / (folder + "/report.md")), "check fails"));
        CHECK(scratch.run("longhand solve --format json -o again " + folder + "/problem.toml").status == 0);
        CHECK(contents(scratch / "again/results.json") == contents(scratch / (folder + "/results.json")));
        require_typesets(scratch, folder);
    }
}

TEST_CASE("The first three chapters work the reference cases") {
    const Scratch scratch;
    for (const auto& [chapter, name] : {std::pair("ch01_poisson_weak_form", "poisson"),
                                        {"ch02_t3_symmetry", "symmetry"},
                                        {"ch03_q4_panel", "panel"}}) {
        REQUIRE(scratch.run(fmt::format("{} --no-plots -o out", chapter)).status == 0);
        const auto d = [](const std::filesystem::path& path) {
            const std::vector<double> values = nlohmann::json::parse(contents(path))["quantities"]["d"];
            return Matrix(Eigen::Map<const Vector>(values.data(), count(values)));
        };
        CHECK(mismatch(d(scratch / "out/results.json"), d(source_path(fmt::format("tests/cases/{}.json", name)))) <
              1e-9);
    }
}

TEST_CASE("A chapter leaves a user's problem.toml alone") {
    const Scratch scratch;
    scratch.write("problem.toml", "mine");
    CHECK_SAYS(scratch.run("ch03_q4_panel --no-plots -o .").err, "left as it is");
    CHECK(contents(scratch / "problem.toml") == "mine");
}

TEST_CASE("A chapter's own slips are reported, and write nothing") {
    const Scratch scratch;
    const std::vector<std::function<void(Chapter&)>> slips{
        [](Chapter& c) { c.work(case_text("panel")).value("e1.gp9.B"); },
        [](Chapter& c) { c.work(case_text("panel")).value("d", 9); },
        [](Chapter& c) { c.work(case_text("panel")).tell(Example::ElementPart::map, 2); },
        [](Chapter& c) {
            c.work(contents(source_path("tests/reports/stiffness-only.toml"))).tell(Example::Part::reactions);
        },
        [](Chapter& c) {
            c.work(contents(source_path("tests/reports/refused-hinge.toml"))).tell(Example::Part::solution);
        },
        [](Chapter& c) { c.say("# and #", {"one"}); },
        [](Chapter& c) {
            c.table({"a", "b"}, {{"1"}});
        }};
    for (const auto& slip : slips) {
        CHECK(status_of_lesson(scratch, slip) == 2);
    }
    CHECK_FALSE(std::filesystem::exists(scratch / "out"));

    REQUIRE(status_of_lesson(scratch, [](Chapter& c) {
                const Example panel = c.work(case_text("panel"));
                panel.tell(Example::Part::probes); // It has none, nor an exact solution, nor a failure.
                panel.tell(Example::Part::errors);
                panel.tell(Example::Part::failure);
                c.say("The area is #.", {panel.text("e1.area")});
            }) == 0);
    CHECK(contents(scratch / "out/report.md") == "# A lesson\n\nThe area is $1.5$.\n");
}
