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
    if (!has_tool("gnuplot") || !has_tool("pdflatex") || !has_tool("pdftotext") || !has_ginac()) {
        return;
    }
    const Scratch scratch;
    for (const std::filesystem::directory_entry& entry : std::filesystem::directory_iterator(source_path("chapters"))) {
        const std::string name = entry.path().stem().string();
        if (entry.path().extension() != ".cpp") {
            continue;
        }
        INFO(name << ": if its text is stale, ./run writes it anew");
        REQUIRE(scratch.run(name + " --format md,tex,json,pdf").status == 0);
        const std::string folder = "reports/" + name;
        for (const std::string file : {"/report.md", "/report.tex", "/problem.toml"}) {
            const bool current = contents(scratch / (folder + file)) == contents(source_path(folder + file));
            CHECK(current);
        }
        const auto text_of = [&](const std::filesystem::path& pdf) { // Another gnuplot may shift the figures' labels.
            std::string text = scratch.run("pdftotext -raw '" + pdf.string() + "' -").out;
            std::erase_if(text, [](char c) { return !is_letter(c) && !is_digit(c); });
            std::ranges::sort(text);
            return text;
        };
        const bool pdf_is_current =
            text_of(scratch / (folder + "/report.pdf")) == text_of(source_path(folder + "/report.pdf"));
        CHECK(pdf_is_current);
        for (const auto& figure : std::filesystem::directory_iterator(scratch / (folder + "/figures"))) {
            CHECK(std::filesystem::exists(source_path(folder) / "figures" / figure.path().filename()));
        }
        CHECK_FALSE(contains(contents(scratch / (folder + "/report.md")), "check fails"));
        CHECK(scratch.run("longhand solve --format json -o again " + folder + "/problem.toml").status == 0);
        CHECK(contents(scratch / "again/results.json") == contents(scratch / (folder + "/results.json")));
        require_typesets(scratch, folder);
    }
}

TEST_CASE("Every committed page stays within the math that GitHub renders", "[slow]") {
    if (!has_tool("katex")) {
        return;
    }
    const std::string top = "'" + source_path("").string() + "'/";
    const Outcome katex = run_katex(
        Scratch(), fmt::format("{0}README.md {0}docs/*.md {0}reports/*/report.md {0}exercises/*/question.md", top));
    INFO(katex.err);
    REQUIRE(katex.status == 0);
    CHECK(std::stoi(split(katex.out, ' ').at(1)) < 2000);
}

TEST_CASE("The chapters' links and commands lead to files that exist") {
    int found = 0;
    for (const auto& folder : std::filesystem::directory_iterator(source_path("reports"))) {
        for (const std::string& word : split(replaced(contents(folder.path() / "report.md"), "](", " "), ' ')) {
            if (word.starts_with("../") || word.starts_with("exercises/")) {
                INFO(word);
                CHECK(std::filesystem::exists(word.starts_with("../") ? folder.path() / word.substr(0, word.find(')'))
                                                                      : source_path(word)));
                ++found;
            }
        }
    }
    CHECK(found > 30);
}

// The figures are those of the course material, and of Flamant's solution for a wedge.
TEST_CASE("What the chapters find on finer meshes is known from elsewhere") {
    const auto chapter = [](const std::string& name) {
        return contents(source_path("reports/" + name + "/report.md"));
    };
    CHECK_SAYS(chapter("ch03_q4_panel"), "| 2.959 |", "| 1.742 |", "| 1.213 |", "| 0.9654 |");
    CHECK_SAYS(chapter("ch06_plate_with_hole"), "= $3.334$", "settles near $3.58$");
    // Each halving adds 2 ln 2 / (E t (π/4 + 1/2)) to the give of half a right-angled wedge: 0.10785 nm/N.
    CHECK_SAYS(chapter("ch02_t3_symmetry"), "| 0.1079 |");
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
        [](Chapter& c) { c.say("See {eq:unlabelled}."); },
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
