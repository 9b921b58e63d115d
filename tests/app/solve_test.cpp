#include "longhand/support/text.hpp"
#include "typesetting.hpp"

#include <nlohmann/json.hpp>

using namespace longhand;
using namespace longhand::testing;
namespace fs = std::filesystem;

namespace {

std::set<std::string> names_in_folder(const fs::path& folder) {
    std::set<std::string> names;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
        names.insert(entry.path().filename().string());
    }
    return names;
}

/// Runs `longhand` where the only other programs are those in `tools/`.
Outcome run_without_tools(const Scratch& scratch, const std::string& arguments) {
    return scratch.run("program=$(command -v longhand); PATH=\"$PWD/tools\" \"$program\" " + arguments);
}

} // namespace

TEST_CASE("solve writes its reports, and honours its options") {
    const Scratch scratch;
    scratch.write("plate.toml", case_text("symmetry"));
    const Outcome outcome = scratch.run("longhand solve plate.toml --no-plots --digits 7 --set delta=0.02");
    REQUIRE(outcome.status == 0);
    CHECK(outcome.err.empty());
    CHECK(contains(outcome.out, "uy6 = -0.02"));
    CHECK(names_in_folder(scratch / "plate-report") ==
          std::set<std::string>{"report.md", "report.tex", "results.json"});
    CHECK(nlohmann::json::parse(contents(scratch / "plate-report/results.json"))["quantities"]["d"][11] == -0.02);
    CHECK(contains(contents(scratch / "plate-report/report.md"), "1.458333"));
    CHECK_FALSE(contains(contents(scratch / "plate-report/report.md"), "figures/"));

    REQUIRE(scratch.run("longhand solve --format json plate.toml -o one").status == 0);
    CHECK(names_in_folder(scratch / "one") == std::set<std::string>{"results.json"});
}

TEST_CASE("A bad command line exits with 2, and says how to mend it") {
    const Scratch scratch;
    scratch.write("p.toml", case_text("panel"));
    scratch.write("blank.toml", case_text("panel") + "[page]\nblanks = ['e1.gp1.BB']");
    for (const auto& [arguments, hint] :
         std::vector<std::pair<std::string, std::string>>{{"slove p.toml", "solve"},
                                                          {"p.toml", "longhand solve FILE"},
                                                          {"solve", "PROBLEM"},
                                                          {"solve p.toml --format mdd", "md"},
                                                          {"solve p.toml --trace 2", "from 1 to 1"},
                                                          {"solve p.toml --digits 0", "--digits"},
                                                          {"solve p.toml --colour", "--help"},
                                                          {"solve blank.toml", "e1.gp1.B"},
                                                          {"new p", "exists already"}}) {
        const Outcome outcome = scratch.run("longhand " + arguments);
        INFO(arguments << ": " << outcome.err);
        CHECK(outcome.status == 2);
        CHECK(contains(outcome.err, "error: "));
        CHECK(contains(outcome.err, hint));
    }
    CHECK(contents(scratch / "p.toml") == case_text("panel"));
    CHECK_FALSE(fs::exists(scratch / "p-report"));
    CHECK(contains(scratch.run("longhand solve --help").out, "Examples:"));
    CHECK(scratch.run("longhand --version").out.starts_with("longhand 1."));
}

TEST_CASE("new writes problems that run, with their commented lines too") {
    const Scratch scratch;
    for (const std::string kind :
         {"", " --poisson", " --analysis bar", " --analysis truss", " --analysis beam", " --analysis frame",
          " --analysis poisson-1d", " --analysis axisymmetric", " --analysis axisymmetric-poisson"}) {
        fs::remove(scratch / "mine.toml");
        REQUIRE(scratch.run("longhand new mine" + kind).status == 0);
        std::string everything;
        for (const std::string& line : split(contents(scratch / "mine.toml"), '\n')) {
            const std::string first = line.size() > 2 ? split(line.substr(2), ' ')[0] : "";
            const bool is_setting = line.starts_with("# ") && !first.empty() &&
                                    (first[0] == '[' || line.substr(2 + first.size()).starts_with(" = "));
            everything += (is_setting ? line.substr(2) : line) + "\n";
        }
        scratch.write("all.toml", everything);
        for (const std::string name : {"mine", "all"}) {
            const Outcome outcome = scratch.run("longhand solve --no-plots " + name + ".toml");
            CHECK(outcome.status == 0);
            CHECK(outcome.err.empty());
            CHECK(contains(outcome.out, "p1.u") == (name == "all" && contains(everything, "[[probe]]")));
        }
    }
}

TEST_CASE("A refused problem gets an incomplete report, which replaces no complete one") {
    const Scratch scratch;
    scratch.write("good.toml", case_text("panel"));
    scratch.write("loose.toml", replaced(case_text("panel"), "nodes = [1, 2]", "nodes = [1]"));
    for (int attempt = 0; attempt < 2; ++attempt) {
        CHECK(scratch.run("longhand solve loose.toml -o out --no-plots").status == 2);
        CHECK(names_in_folder(scratch / "out") == std::set<std::string>{"report.md", "report.tex"});
    }
    CHECK(contains(contents(scratch / "out/report.md"), "This report is incomplete"));
    CHECK(contains(contents(scratch / "out/report.md"), "`e1.gp1.B`"));

    REQUIRE(scratch.run("longhand solve good.toml -o out --no-plots").status == 0);
    const std::string complete = contents(scratch / "out/report.md");
    CHECK(scratch.run("longhand solve loose.toml -o out --no-plots").status == 2);
    CHECK(contents(scratch / "out/report.md") == complete);
    CHECK(contains(contents(scratch / "out/incomplete/report.md"), "This report is incomplete"));
}

TEST_CASE("A missing or failing tool is reported, and earlier output survives") {
    const Scratch scratch;
    scratch.write("p.toml", case_text("panel"));
    const Outcome bare = run_without_tools(scratch, "solve p.toml -o out");
    CHECK(bare.status == 0);
    CHECK(bare.err.empty());
    CHECK(contents(scratch / "out/figures/mesh.svg").starts_with("<svg")); // Drawn without gnuplot.
    const std::string earlier = contents(scratch / "out/report.md");

    const Outcome missing = run_without_tools(scratch, "solve p.toml -o out --format pdf");
    CHECK(missing.status == 3);
    CHECK_SAYS(missing.err, "pdflatex is not installed", "apt install");
    CHECK(run_without_tools(scratch, "solve p.toml -o page --format html").status == 0);
    CHECK(names_in_folder(scratch / "page") == std::set<std::string>{"report.html"});
    for (const auto& [options, tool] :
         {std::pair("--format md", "gnuplot"), {"--format md,pdf --no-plots", "pdflatex"}}) {
        scratch.write(std::string("tools/") + tool, "#!/bin/sh\necho no room >&2\nexit 1\n");
        fs::permissions(scratch / "tools" / tool, fs::perms::owner_all);
        const Outcome failed = run_without_tools(scratch, std::string("solve p.toml -o out --digits 6 ") + options);
        CHECK(failed.status == 3);
        CHECK(contains(failed.err, "no room"));
    }
    CHECK(contents(scratch / "out/report.md") == earlier);
    CHECK(names_in_folder(scratch / "out") ==
          std::set<std::string>{"figures", "report.md", "report.tex", "results.json"});
}

TEST_CASE("Without gnuplot, the figures still go through pdflatex", "[slow]") {
    const Scratch scratch;
    scratch.write("p.toml", case_text("panel"));
    REQUIRE(run_without_tools(scratch, "solve p.toml -o out").status == 0);
    CHECK(contains(contents(scratch / "out/report.tex"), "figures/stresses.pdf"));
    require_typesets(scratch, "out");
}

TEST_CASE("A title and a folder's name stay text in every format", "[slow]") {
    if (!has_tool("gnuplot") || !has_tool("pdflatex") || !has_tool("pdftotext")) {
        return;
    }
    const Scratch scratch;
    scratch.write("p.toml", contents(source_path("tests/reports/faded.toml")));
    const Outcome outcome = scratch.run(R"(longhand solve p.toml -o "it's a dir" --format md,tex,pdf,html,vtu)");
    INFO(outcome.err);
    REQUIRE(outcome.status == 0);

    CHECK(scratch.run("find . -name made").out.empty());
    CHECK(names_in_folder(scratch / "it's a dir") ==
          std::set<std::string>{"figures", "report.html", "report.md", "report.pdf", "report.tex", "solution.vtu"});
    CHECK(contains(scratch.run(R"(pdftotext "it's a dir/report.pdf" -)").out, R"(100% $a_b & \input{x} <script>)"));
    const std::string html = contents(scratch / "it's a dir/report.html");
    CHECK(contains(html, R"(100% $a_b &amp; \input{x} &lt;script&gt;)"));
    for (const char* unwanted : {"<script> ", "src=\"figures", "src=\"http", "url(fonts"}) {
        CHECK_FALSE(contains(html, unwanted));
    }
}

TEST_CASE("A LaTeX body can be input twice into another document", "[slow]") {
    if (!has_tool("pdflatex")) {
        return;
    }
    const Scratch scratch;
    scratch.write("p.toml", case_text("symmetry"));
    REQUIRE(scratch.run("longhand solve p.toml -o . --format tex --body-only").status == 0);
    scratch.write(
        "notes.tex",
        R"(\documentclass{article}\usepackage{amsmath,graphicx}\begin{document}\input{report}\input{report}\end{document})");
    const Outcome latex = scratch.run("pdflatex -interaction=nonstopmode -halt-on-error -draftmode notes.tex");
    INFO(latex.out);
    CHECK(latex.status == 0);
}

TEST_CASE("Reports of every kind typeset, with nothing over the margin", "[slow]") {
    const Scratch scratch;
    for (const fs::directory_entry& entry : fs::directory_iterator(source_path("tests/reports"))) {
        const std::string name = entry.path().stem().string();
        INFO(name);
        scratch.write("p.toml", contents(entry.path()));
        CHECK(scratch.run("longhand solve p.toml -o " + name).status == (name.starts_with("refused") ? 2 : 0));
        CHECK_FALSE(contains(contents(scratch / (name + "/report.md")), "check fails"));
        require_typesets(scratch, name);
    }
}
