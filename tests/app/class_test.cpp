// From a roster to handouts to submissions to marks, through the commands that an instructor types.

#include "longhand/classroom/csv.hpp"
#include "longhand/input/toml/decode.hpp"
#include "marking/student.hpp"

#include <algorithm>

namespace longhand::testing {
namespace {

namespace fs = std::filesystem;

/// The fenced blocks of the instructors' page that are in this language.
std::vector<std::string> instructors_blocks(const std::string& language) {
    const std::string page = contents(source_path("docs/instructors.md"));
    const std::string fence = "```" + language + "\n";
    std::vector<std::string> blocks;
    for (std::size_t at = page.find(fence); at != std::string::npos; at = page.find(fence, at)) {
        at += fence.size();
        blocks.push_back(page.substr(at, page.find("```", at) - at));
    }
    return blocks;
}

std::string class_problem() { return instructors_blocks("toml").front(); }

using CsvRecord = std::map<std::string, std::string>;

/// The rows of a CSV file under their `file` column, each with its cells under their headings.
std::map<std::string, CsvRecord> csv_records(const fs::path& path) {
    const std::vector<CsvRow> rows = parse_csv(trimmed(decode_text(contents(path))), ',');
    std::map<std::string, CsvRecord> records;
    for (int r = 1; r < count(rows); ++r) {
        REQUIRE(rows[r].cells.size() == rows[0].cells.size());
        CsvRecord record;
        for (int c = 0; c < count(rows[0].cells); ++c) {
            record[rows[0].cells[c]] = rows[r].cells[c];
        }
        records[record.at("file")] = record;
    }
    return records;
}

} // namespace

TEST_CASE("a class goes from its roster to its marks") {
    const Scratch folder;
    folder.write("panel.toml", class_problem());
    folder.write("class.csv",
                 "Class list\r\n\r\nName;Student ID\r\nRight;1\r\n\"Slipp\xE9, A\";2\r\nMissing;3\r\nGarbled;4\r\n"
                 "Twin;5\r\nTwin;6\r\n=1+1;7\r\n../x;8\r\n");
    REQUIRE(folder.run("longhand handout panel.toml --roster class.csv -o set --no-plots").status == 0);
    const auto key_of = [&](const std::string& name) { return contents(folder / "set/solutions" / name / "key.toml"); };

    // Putting the whole edge load on each end doubles the load, and so all that follows.
    const SolvedProblem own(problem_from(contents(folder / "set/solutions/Slippe_A/problem.toml")));
    std::string slipped = sheet_line("e1.gp1.B", value(own, "e1.gp1.B"), 3) + sheet_line("K_F", value(own, "K_F"), 4);
    for (const char* name : {"f", "d_F", "e1.gp1.stress"}) {
        slipped += sheet_line(name, 2 * value(own, name), 4);
    }
    folder.write("in/Right.toml", key_of("Right"));
    folder.write("in/slippé a.TOML.txt", slipped);
    folder.write("in/Garbled.toml", "d_F = [1, 2\n\x01\xFF");
    folder.write("in/Twin/answers.toml", replaced(key_of("Twin"), "\nf = [", "\nf = [7, "));
    folder.write("in/6.toml", key_of("Twin-6"));
    folder.write("in/1_1.toml", contents(folder / "set/students/1_1/answers.toml"));
    folder.write("in/x.toml", "f = [0, 0, 0, 0, 0, 0, 0, 0]\nd_F = [0, 0, 0, 0]\ne1.gp1.stress = [0, 0, 0]\n");
    folder.write("in/Rigth.toml", key_of("Right"));
    folder.write("in/.DS_Store", "");

    const Outcome outcome = folder.run("longhand mark set in -o out/marks.csv");
    CHECK(outcome.status == 0);
    CHECK(outcome.out.starts_with("5 marked, 1 partly read, 1 unreadable, 1 missing, 1 stray."));
    const std::map<std::string, CsvRecord> marks = csv_records(folder / "out/marks.csv");
    const auto row = [&](const std::string& file) {
        const CsvRecord& cells = marks.at(file);
        return join({cells.at("status"), cells.at("score"), cells.at("f"), cells.at("K_F"), cells.at("d_F")}, " ");
    };
    CHECK(row("Right") == "marked 10 right right right");
    CHECK(row("Slippe_A") == "marked 7 wrong right carried");
    CHECK(row("Missing") == "missing 0   ");
    CHECK(row("Garbled") == "unreadable 0   ");
    CHECK(row("Twin") == "partly read 9 blank right right");
    CHECK(row("Twin-6") == "marked 10 right right right");
    CHECK(row("1_1") == "marked 0 blank blank blank");
    CHECK(row("x") == "marked 0 wrong blank wrong");
    CHECK(row("Rigth.toml") == "stray    ");
    CHECK(marks.at("Slippe_A").at("name") == "Slippé, A");
    CHECK(marks.at("Slippe_A").at("mistakes").starts_with("edge-load-unshared"));
    CHECK(marks.at("1_1").at("name") == "'=1+1");
    CHECK(marks.at("Garbled").at("note").starts_with("line "));
    CHECK(contains(marks.at("Rigth.toml").at("note"), "rename it Right.toml"));
    CHECK(contains(contents(folder / "out/marks-report/feedback/Slippe_A.md"), "First wrong step: `f`"));
    CHECK(contains(contents(folder / "out/marks-report/summary.md"), "`edge-load-unshared`, 1 student."));
    CHECK((!has_tool("gnuplot") || fs::exists(folder / "out/marks-report/figures/mistakes.svg")));
}

TEST_CASE("a download is marked alike as a folder and as a zip, and a bad zip costs only its own sheet") {
    if (!has_tool("zip")) {
        return;
    }
    const Scratch folder;
    folder.write("panel.toml", class_problem());
    folder.write("class.csv", "name\nPlain\nZipped\nLocked\nCut\nHuge\nDeep\nAltered\nÉlève\n");
    REQUIRE(folder.run("longhand handout panel.toml --roster class.csv -o set --format json --no-plots").status == 0);
    REQUIRE(folder
                .run(R"(set -e; mkdir -p in/__MACOSX; key() { grep -v '^#' set/solutions/$1/key.toml; }
                        key Plain >in/plain_1_801_a.toml; key Zipped >a.toml; touch in/__MACOSX/._a.toml
                        zip -q in/zipped_2_802_a.zip a.toml; zip -qP word in/locked_3_803_a.zip a.toml
                        head -c 200 in/zipped_2_802_a.zip >in/cut_4_804_a.zip
                        head -c 5000000 /dev/zero >b.toml; zip -q in/huge_5_805_a.zip b.toml
                        zip -q 0.zip a.toml; for k in 1 2 3 4; do zip -q $k.zip $((k - 1)).zip; done
                        mv 4.zip in/deep_6_806_a.zip; zip -q0 c.zip a.toml
                        LC_ALL=C sed s/K_F/K_G/ c.zip >in/altered_7_807_a.zip
                        key Eleve >XlYve.toml; zip -q0 d.zip XlYve.toml
                        LC_ALL=C sed "s/XlYve/$(printf '\220l\212ve')/g" d.zip >in/more.zip
                        zip -qr all.zip in; mkdir beside; cp -R all.zip set beside)")
                .status == 0);
    for (const std::string place : {"in", "all.zip", "beside"}) {
        INFO(place);
        CHECK_SAYS(folder.run("longhand mark set " + place).out, "3 marked, 5 unreadable", "1 hidden or system file");
        const std::map<std::string, CsvRecord> marks = csv_records(folder / "marks.csv");
        for (const char* name : {"Plain", "Zipped", "Eleve"}) {
            CHECK(marks.at(name).at("percent") == "100");
        }
        CHECK_SAYS(marks.at("Locked").at("note"), "locked_3_803_a.zip/a.toml", "password");
        CHECK_SAYS(marks.at("Cut").at("note"), "damaged");
        CHECK_SAYS(marks.at("Altered").at("note"), "damaged");
        CHECK_SAYS(marks.at("Huge").at("note"), "larger than the limit of 4 MiB");
        CHECK_SAYS(marks.at("Deep").at("note"), "lies within 4 others");
        CHECK_SAYS(contents(folder / "marks-report/summary.md"), "Sheets under other names", "801");
    }
    const std::string marks = contents(folder / "marks.csv");
    CHECK_SAYS(marks, "this is a class set");
    CHECK_SAYS(folder.run("longhand mark set in/cut_4_804_a.zip").err, "cut_4_804_a.zip: error: the zip is damaged");
    CHECK_SAYS(folder.run("longhand mark set a.toml").err, "neither a folder nor a zip");
    CHECK(folder.run("longhand mark set all.zip -o all.zip").status == 2);
    CHECK(contents(folder / "marks.csv") == marks);
}

TEST_CASE("a faded example does not print the student's own answers") {
    const Scratch folder;
    const std::string problem = replaced(class_problem(), "[page]\n", "[page]\nblanks = ['e1.gp2']\n");
    const auto handout = [&](const std::string& text, const std::string& options) {
        folder.write("p.toml", text);
        return folder.run("longhand handout p.toml --format md --no-plots " + options).err;
    };
    // The formula that stands below an id.
    const auto formula = [&](const std::string& pages, const std::string& id) {
        const std::string page = contents(folder / pages / "report.md");
        const std::size_t start = page.find("$$", page.find("`" + id + "`"));
        return page.substr(start, page.find("$$", start + 2) - start);
    };
    const auto check_differs = [&](const std::string& set, const std::string& name) {
        for (const char* id : {"e1.gp1.B", "f", "K_F", "d_F", "e1.gp1.stress"}) {
            INFO(set + " " + id);
            CHECK(formula(set + "/faded/" + name, id) != formula(set + "/solutions/" + name, id));
        }
        CHECK(formula(set + "/faded/" + name, "D") == formula(set + "/solutions/" + name, "D"));
    };
    CHECK_FALSE(contains(handout(problem, "--count 2 -o set"), "faded"));
    check_differs("set", "variant-001");
    check_differs("set", "variant-002");
    const std::string first = contents(folder / "set/faded/variant-001/report.md");
    CHECK_SAYS(first, "differ from those of your question");
    handout(problem, "--count 3 -o set");
    CHECK(contents(folder / "set/faded/variant-001/report.md") == first);

    CHECK_SAYS(handout(problem, "--count 4 --set load=20 --set length=2 -o full"), "shows a classmate's answers",
               "own d_F, e1.gp1.B and e1.gp1.stress, which it leaves as boxes");
    check_differs("full", "variant-001");
    CHECK_SAYS(handout(problem, "--set load=20 --set length=2 --set thick=1 -o one"), "leaves as boxes");
    check_differs("one", "all");
}

TEST_CASE("a student's folder gives no answer away") {
    const Scratch folder;
    folder.write("panel.toml", class_problem());
    REQUIRE(folder.run("longhand handout panel.toml --count 1 -o set --no-plots").status == 0);
    CHECK(folder.run("ls set/students/variant-001").out == "answers.toml\nquestion.html\nquestion.md\nquestion.tex\n");
    const std::string given = // Any four digits occur somewhere in KaTeX and its fonts.
        folder
            .run("cd set && cat students/*/*.toml students/*/*.md students/*/*.tex questions.* && sed -n "
                 "'/<main>/,/<\\/main>/p' students/*/*.html")
            .out;
    CHECK(contains(given, "answer-form"));
    const SolvedProblem solved(problem_from(contents(folder / "set/solutions/variant-001/problem.toml")));
    for (const char* name : {"d_F", "K_F", "e1.gp1.stress"}) {
        const std::string digits = fmt::format("{:.3e}", std::abs(value(solved, name)(0))).substr(0, 5);
        CHECK_FALSE(contains(replaced(given, ".", ""), replaced(digits, ".", "")));
        CHECK(contains(replaced(contents(folder / "set/keys.md"), ".", ""), replaced(digits, ".", "").substr(0, 2)));
    }
    CHECK(folder.run("cd set/solutions/variant-001 && longhand check problem.toml key.toml").status == 0);
}

TEST_CASE("a second handout keeps everybody's numbers, and their work") {
    const Scratch folder;
    const std::string command = "longhand handout panel.toml --roster class.csv -o set --format json";
    folder.write("panel.toml", class_problem());
    folder.write("class.csv", "name\nOne\nTwo\n");
    REQUIRE(folder.run(command + " --seed 5").status == 0);
    const std::map<std::string, CsvRecord> before = csv_records(folder / "set/variants.csv");
    folder.write("set/students/One/answers.toml", "d_F = [1, 2, 3, 4]\n");
    folder.write("class.csv", "name\nNew\nOne\nTwo\n");
    const Outcome again = folder.run(command);
    CHECK(contains(again.err, "is not overwritten, for One"));
    CHECK_FALSE(contains(again.err, "have changed"));
    CHECK(csv_records(folder / "set/variants.csv").at("Two") == before.at("Two"));
    folder.write("set/questions.pdf", "Printed earlier.");
    const Outcome reseeded = folder.run(command + " --seed 6");
    CHECK(contains(reseeded.err, "the right answers have changed for"));
    CHECK(contains(reseeded.err, "the .pdf files are those of an earlier run"));
    CHECK(contents(folder / "set/students/One/answers.toml") == "d_F = [1, 2, 3, 4]\n");
}

TEST_CASE("handout redraws an inverted element, and refuses what it cannot do") {
    const Scratch folder;
    folder.write("p.toml", replaced(case_text("panel"), "[2, 0.5]", "[2, 'h']") +
                               "[parameters]\nh = 0\n[variants]\nh = [0, 0.5, 2, 3, 4, 5]\n");
    const Outcome two = folder.run("longhand handout p.toml --count 2 -o set --format json");
    CHECK(contains(two.err, "redrawn"));
    CHECK(contains(two.err, "hide the mistake thickness-omitted"));
    for (const auto& [file, cells] : csv_records(folder / "set/variants.csv")) {
        CHECK(std::stod(cells.at("h")) < 1);
    }
    for (const std::string options :
         {"--count 3", "--count 7", "--count 0", "", "--roster absent.csv", "--count 1 --trace 2"}) {
        INFO(options);
        CHECK(folder.run("longhand handout p.toml -o refused " + options).status == 2);
        CHECK_FALSE(fs::exists(folder / "refused"));
    }
    CHECK(folder.run("longhand mark . set").status == 2);
    CHECK(folder.run("longhand mark set absent").status == 2);
}

TEST_CASE("a single handout on a mesh file is marked without the original") {
    const Scratch folder;
    folder.write("source/plate.msh", contents(source_path("tests/meshes/q4.msh")));
    folder.write(
        "source/p.toml",
        "analysis = 'poisson'\nmesh.file = 'plate.msh'\nfixed = [{ on = 'x = 0', u = 0 }]\nbody = [{ source = 3 }]\n");
    REQUIRE(folder.run("longhand handout source/p.toml -o set --no-plots && rm -r source").status == 0);
    folder.write("in/Any One.toml", contents(folder / "set/solutions/all/key.toml"));
    REQUIRE(folder.run("longhand mark set in").status == 0);
    CHECK(csv_records(folder / "marks.csv").at("Any_One").at("percent") == "100");
}

TEST_CASE("the instructors' page can be followed word for word", "[slow]") {
    const Scratch folder;
    folder.write("panel.toml", class_problem());
    folder.write("class.csv", instructors_blocks("csv").front());
    const Outcome outcome = folder.run("set -e\n" + join(instructors_blocks("sh"), "") + "true");
    CHECK(outcome.status == 0);
    CHECK(contains(outcome.out, instructors_blocks("text").front()));
    CHECK(contains(outcome.err, "hide the mistake prescribed-omitted"));
    CHECK(contains(csv_records(folder / "marks.csv").at("Student_Two").at("note"), "the variant of Student_One"));
    CHECK_FALSE(contains(contents(folder / "marks-report/feedback/Student_Two.md"), "One"));
}

TEST_CASE("odd names stay text in the printed papers", "[slow]") {
    if (!has_tool("pdflatex") || !has_tool("pdftotext")) {
        return;
    }
    const Scratch folder;
    const std::string name = R"(É $a_b & \input{x} 100% #1)";
    folder.write("panel.toml", class_problem());
    folder.write("class.csv", "name\n" + name + "\n");
    REQUIRE(folder.run("longhand handout panel.toml --roster class.csv -o set --format pdf").status == 0);
    REQUIRE(folder.run("longhand mark set set/students --format pdf --reveal").status == 0);
    for (const std::string file :
         {"set/questions.pdf", "set/keys.pdf", "marks-report/summary.pdf", "marks-report/feedback/*.pdf"}) {
        INFO(file);
        CHECK(contains(folder.run("pdftotext " + file + " -").out, name));
    }
}

} // namespace longhand::testing
