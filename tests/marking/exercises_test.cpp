// The exercises and the pages about checking say what the program does.

#include "longhand/marking/masked_mistakes.hpp"
#include "longhand/marking/mistakes/catalogue.hpp"
#include "longhand/marking/sheets/exercise_table.hpp"
#include "longhand/platform/processes.hpp"
#include "testing.hpp"

namespace longhand::testing {
namespace {

std::vector<std::filesystem::path> exercise_folders() {
    std::vector<std::filesystem::path> folders;
    for (const auto& entry : std::filesystem::directory_iterator(source_path("exercises"))) {
        if (entry.is_directory()) {
            folders.push_back(entry.path());
        }
    }
    return folders;
}

} // namespace

TEST_CASE("the exercises' questions, sheets and keys are not stale", "[slow]") {
    if (!has_tool("gnuplot")) {
        return;
    }
    const Scratch scratch;
    REQUIRE(scratch.run("LONGHAND=longhand sh " + shell_word(source_path("exercises/update").string()) + " .").status ==
            0);
    CHECK(exercise_folders().size() >= 22);
    for (const std::filesystem::path& folder : exercise_folders()) {
        const std::string name = folder.filename().string();
        INFO(name << " is stale: run exercises/update");
        for (const std::string file : {"question.md", "answers.toml"}) {
            CHECK(contents(folder / file) == contents(scratch / name / file));
        }
        for (const auto& figure : std::filesystem::directory_iterator(scratch / name / "figures")) {
            CHECK(std::filesystem::exists(folder / "figures" / figure.path().filename()));
        }
        // The last digit of a key may differ between platforms, so it is marked and not compared.
        const Outcome marked = scratch.run(fmt::format(
            "cd {} && longhand check problem.toml key.toml --tolerance 0.002", shell_word(folder.string())));
        CHECK(marked.status == 0);
        CHECK(marked.err.empty());
        CHECK(marked.out == scratch
                                .run(fmt::format("longhand check {} {}/key.toml",
                                                 shell_word((folder / "problem.toml").string()), name))
                                .out);
        CHECK(contains(contents(source_path("exercises/README.md")), name + "/question.md"));
        CHECK_SAYS(contents(folder / "question.md"), "longhand solve exercises/" + name + "/problem.toml");
    }
}

TEST_CASE("the usual mistakes show on the exercises' data") {
    for (const std::filesystem::path& folder : exercise_folders()) {
        const Entry file = parse_toml(contents(folder / "problem.toml"), "problem.toml");
        const SolvedProblem solved(read_problem(file));
        for (const MaskedMistake& hidden : masked_mistakes(solved, read_exercise(file, solved))) {
            INFO(folder.filename() << " hides " << hidden.name);
            // Not every exercise can have a support that settles, or one that is loaded.
            CHECK((hidden.name == "prescribed-omitted" || hidden.name == "reaction-load-omitted"));
        }
    }
}

TEST_CASE("the manual lists every known mistake") {
    const std::string page = contents(source_path("docs/mistakes.md"));
    for (const std::vector<Mistake>* list : {&catalogue(), &conventions()}) {
        for (const Mistake& mistake : *list) {
            INFO(mistake.name);
            CHECK(contains(page, "| `" + mistake.name + "` |"));
        }
    }
}

} // namespace longhand::testing
