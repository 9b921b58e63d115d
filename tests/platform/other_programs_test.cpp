// What we must not assume of gnuplot, of the BLAS, and of the user at the keyboard.

#include "longhand/graphics/gnuplot_script.hpp"
#include "longhand/platform/files.hpp"
#include "testing.hpp"

#include <csignal>

using namespace longhand;
using namespace longhand::testing;

namespace {

/// Puts a shell script into `tools/`.
void add_tool(const Scratch& scratch, const std::string& name, const std::string& script) {
    scratch.write("tools/" + name, "#!/bin/sh\n" + script + "\n");
    std::filesystem::permissions(scratch / "tools" / name, std::filesystem::perms::owner_all);
}

std::string square_in_cells(const std::string& cells) {
    return replaced(contents(source_path("bench/poisson-1m.toml")), "1000", cells);
}

} // namespace

TEST_CASE("no line of a script is too long for gnuplot 6") {
    Drawing drawing{100, 100, {{}}, {}, {}, {}};
    for (int k = 0; k < 2000; ++k) {
        drawing.patches[0].outline.emplace_back(k / 20.0, k % 7);
        drawing.line({{0, 0}, {1, 1}}, {static_cast<Colour>(k)});
    }
    for (const ImageFormat format : {ImageFormat::svg, ImageFormat::pdf}) {
        const std::vector<std::string> lines = split(gnuplot_script(drawing, "figure", format), '\n');
        CHECK(std::ranges::max(lines, {}, &std::string::size).size() < 1500);
    }
}

TEST_CASE("a failing gnuplot is quoted, and the disk is not blamed") {
    const Scratch scratch;
    scratch.write("p.toml", case_text("panel"));
    add_tool(scratch, "gnuplot",
             R"(printf 'set object polygon\n   ^\n"/dev/stdin" line 5: invalid command\n\n' >&2; exit 1)");
    const Outcome failed = scratch.run("PATH=\"$PWD/tools:$PATH\" longhand solve p.toml -o out");
    CHECK(failed.status == 3);
    CHECK_SAYS(failed.err, "and said: invalid command");
    CHECK_FALSE(contains(failed.err, "disk"));
}

TEST_CASE("a figure is replaced only when its drawing changes", "[slow]") {
    if (!has_tool("gnuplot")) {
        return;
    }
    const Scratch scratch;
    scratch.write("p.toml", case_text("panel"));
    REQUIRE(scratch.run("longhand solve p.toml -o out").status == 0);
    std::map<std::string, std::string> earlier;
    for (const std::string name :
         {"mesh.svg", "mesh.pdf", "stresses.pdf"}) { // As another gnuplot might have written them.
        earlier[name] = " " + contents(scratch / ("out/figures/" + name));
        scratch.write("out/figures/" + name, earlier[name]);
    }
    scratch.write("out/figures/element-1.svg", "damaged");

    scratch.write("p.toml", replaced(case_text("panel"), "-20", "-30")); // The arrows keep their length.
    REQUIRE(scratch.run("longhand solve p.toml -o out").status == 0);
    CHECK(contents(scratch / "out/figures/mesh.svg") == earlier["mesh.svg"]);
    CHECK(contents(scratch / "out/figures/mesh.pdf") == earlier["mesh.pdf"]);
    CHECK(contents(scratch / "out/figures/stresses.pdf").starts_with("%PDF"));
    CHECK(contains(contents(scratch / "out/figures/element-1.svg"), "</svg>"));
}

TEST_CASE("an interrupted handout leaves no hidden folder, and no earlier output damaged") {
    const Scratch scratch;
    scratch.write("p.toml", case_text("panel"));
    scratch.write("set/keys.md", "earlier");
    // gnuplot runs when the keys are staged already. This one sends the signal to longhand, whose number is in `pid`.
    add_tool(scratch, "gnuplot", "kill -$SIGNAL $(cat \"$FOLDER/pid\")");
    const auto interrupted = [&](const std::string& signal) {
        return scratch
            .run(fmt::format("SIGNAL={} FOLDER=\"$PWD\" PATH=\"$PWD/tools:$PATH\" "
                             "sh -c 'echo $$ >pid; exec longhand handout p.toml -o set'; echo $?; ls -A set",
                             signal))
            .out;
    };
    static_cast<void>(std::signal(SIGINT, SIG_DFL)); // A shell ignores it in a background job, and so would longhand.
    static_cast<void>(std::signal(SIGHUP, SIG_DFL));
    CHECK(interrupted("INT") == "130\nkeys.md\n");
    CHECK(interrupted("TERM") == "143\nkeys.md\n");
    CHECK(interrupted("HUP") == "129\nkeys.md\n");
    CHECK(contents(scratch / "set/keys.md") == "earlier");

    // Nothing can clear up after SIGKILL but the next run, which must spare a folder that is in use.
    CHECK_SAYS(interrupted("KILL"), ".longhand-");
    scratch.write("set/.longhand-backup/mine", "kept");
    const OutputFolder in_use(scratch / "set");
    REQUIRE(scratch.run("longhand handout p.toml -o set --no-plots").status == 0);
    CHECK(contents(scratch / "set/.longhand-backup/mine") == "kept");
    CHECK(scratch.run("ls -d set/.longhand-s*").out == "set/" + in_use.staging().filename().string() + "\n");
}

// The sanitizers cannot start under such a limit, and leave out the slow tests.
TEST_CASE("under a limit on memory a large problem ends with a result or a message", "[slow]") {
    const Scratch scratch;
    scratch.write("p.toml", square_in_cells("200"));
    for (const char* limit : {"-v 60000", "-v 200000", "-v 350000", "-v 600000", "-d 100000"}) {
        const Outcome outcome = scratch.run(fmt::format("ulimit {}; ulimit -t 20; longhand show p.toml p1.u", limit));
        INFO(limit << outcome.err);
        CHECK((outcome.status == 0 ? contains(outcome.out, "0.07367")
                                   : outcome.status == 3 && contains(outcome.err, "too little memory")));
    }
}

TEST_CASE("a serial OpenBLAS is called from one thread", "[slow]") {
    const Scratch scratch;
    const std::string folder = trimmed(scratch.run("ls -d /usr/lib/*/openblas-serial").out);
    if (folder.empty()) {
        CHECK(std::getenv("LONGHAND_REQUIRE_TOOLS") == nullptr);
        WARN("skipped: Debian's libopenblas0-serial is not installed");
        return;
    }
    scratch.write("p.toml", square_in_cells("150"));
    const Outcome runs = scratch.run(fmt::format(
        "for run in $(seq 30); do LD_LIBRARY_PATH={} longhand show p.toml p1.u --digits 12; done | sort -u", folder));
    CHECK(split(trimmed(runs.out), '\n').size() == 2); // One value, and its heading.
    CHECK_SAYS(runs.out, "0.07366");
    CHECK(runs.err.empty());
}
