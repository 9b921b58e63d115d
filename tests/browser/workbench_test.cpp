// The library's side of the page. src/web/tests/ drives the page itself.

#include "longhand/browser/workbench.hpp"
#include "testing.hpp"

#include <nlohmann/json.hpp>

using namespace longhand;
using namespace longhand::testing;
using nlohmann::json;

namespace {

json asked_of(Workbench& workbench, const std::string& task, const std::string& problem,
              json request = json::object()) {
    request["task"] = task;
    request["problem"] = {{"text", problem}, {"digits", 4}, {"traced", json::array()}};
    return json::parse(workbench.answer(request.dump()));
}

} // namespace

TEST_CASE("The page saves the results that an independent solver gives") {
    Workbench workbench;
    const json saved = asked_of(workbench, "save", case_text("panel"), {{"format", "json"}});
    const json ours = json::parse(saved["files"]["results.json"].get<std::string>())["quantities"]["d"];
    const json theirs = json::parse(contents(source_path("tests/cases/panel.json")))["quantities"]["d"];
    REQUIRE(ours.size() == 8);
    for (int k = 0; k < 8; ++k) {
        CHECK(std::abs(ours[k].get<double>() - theirs[k].get<double>()) < 1e-15);
    }
}

TEST_CASE("The page is told of errors at their lines, of free motions, and of too large a mesh") {
    Workbench workbench;
    const json slip = asked_of(workbench, "solve", "analysis = 'poisson'\n\n[mesh]\nnodse = 1\n")["error"];
    CHECK(slip["line"] == 4);
    CHECK_SAYS(slip["remedy"], "nodes");

    const json loose = asked_of(workbench, "solve", replaced(case_text("panel"), "uy = 0", ""));
    CHECK_SAYS(loose["refusal"]["cause"], "translate along y");
    CHECK_SAYS(loose["fault"]["svg"], "stroke-dasharray");

    const std::string half_typed =
        replaced(replaced(case_text("panel"), "nodes = [1, 2]", "nodes = [9]"), "-20", "'q'");
    CHECK_SAYS(asked_of(workbench, "draw", half_typed)["figure"]["caption"], "4 nodes", "error: fixed and traction.");
    CHECK_SAYS(asked_of(workbench, "draw", replaced(half_typed, "0.3", "3"))["error"]["cause"], "nu");

    const json large = asked_of(workbench, "draw", "analysis = 'poisson'\n" + block_table("Q4", 2000, 2000))["error"];
    CHECK_SAYS(large["cause"], "the limit is 100000");
    CHECK_SAYS(large["remedy"], "longhand command");
    CHECK(json::parse(workbench.answer("{")).contains("error"));
}

TEST_CASE("The page gets the entries of a sheet, however they were typed") {
    Workbench workbench;
    const json sheet{{"sheet", "r = (1,5; 2; 3; 4) x 10^2\nK(5, 2) = 3\nD = [1 2\n"}};
    const json read = asked_of(workbench, "readSheet", case_text("panel"), sheet);
    CHECK(read["answers"][0]["factor"] == "1* 10^2");
    CHECK(read["answers"][0]["rows"][0] == json{"1.5", "2", "3", "4", "?", "?", "?", "?"});
    CHECK(read["answers"][1]["id"] == "K(5,2)");
    CHECK(read["unread"][0]["id"] == "D");
    CHECK(asked_of(workbench, "check", case_text("panel"), sheet)["marks"][0]["id"] == "K(5,2)");
}

TEST_CASE("Neither the questions nor the marks give an answer away") {
    Workbench workbench;
    const std::string panel = case_text("panel");
    const json asked = asked_of(workbench, "ask", panel, {{"more", {"free", "e9.K"}}});
    CHECK(asked["unknown"].size() == 1);
    for (const json& question : asked["questions"]) {
        if (question["id"] == "d_F" || question["id"] == "free") { // Names would tell which unknowns are free.
            CHECK_FALSE(contains(question.dump(), "ux3"));
        }
    }
    const json marks = asked_of(workbench, "check", panel,
                                {{"sheet", "e1.gp1.detJ = '2 m'\nD = '1e7 * [4.038 1.731 0; 4.038 0; 1.154]'\n"}});
    CHECK(marks["unread"][0]["id"] == "e1.gp1.detJ");
    CHECK(marks["marks"][0]["differing"].size() == 4);
    CHECK_SAYS(marks["marks"][0]["remarks"].dump(), "plane-swapped");
    for (const char* digits : {"3.297", "3297", "0.4472", "9.935", "32.03"}) {
        CHECK_FALSE(contains(asked["questions"].dump() + marks.dump(), digits));
    }
}

TEST_CASE("An element of a large mesh can be shown and checked, though the report leaves it out") {
    Workbench workbench;
    const std::string grid = "analysis = 'poisson'\nfixed = [{on = 'x = 0', u = 'y'}]\n" + block_table("Q4", 10, 10);
    CHECK_FALSE(contains(asked_of(workbench, "solve", grid)["ids"].dump(), "e57"));
    CHECK_SAYS(asked_of(workbench, "show", grid, {{"name", "e57.area"}})["html"], "0.01");
    CHECK(asked_of(workbench, "check", grid, {{"sheet", "e58.area = 0.01"}})["marks"][0]["verdict"] == "right");
}

TEST_CASE("An opened file is told for what it is") {
    Workbench workbench;
    const auto opened = [&](const std::string& name, const std::string& bytes) {
        workbench.hold("", bytes);
        return asked_of(workbench, "open", "", {{"name", name}});
    };
    CHECK(opened("a.txt", "\xEF\xBB\xBF"
                          "analysis = oops\r\n") == json{{"kind", "problem"}, {"text", "analysis = oops\n"}});
    CHECK(opened("a.toml", "d_F = [1, 2]")["kind"] == "sheet");
    CHECK_SAYS(opened("a.png", std::string("\x89PNG=\0\0\0", 8))["error"]["cause"], "neither");

    const std::string mesh = contents(source_path("tests/meshes/t3-4.1-binary.msh"));
    const std::string starter = opened("a \"b\".msh", mesh)["text"];
    CHECK_SAYS(asked_of(workbench, "solve", starter)["error"]["cause"], "no mesh file");
    workbench.hold("a \"b\".msh", mesh);
    CHECK(asked_of(workbench, "solve", starter).contains("report"));
}

TEST_CASE("The page is told of the symbols, gets formulas back as text, and has them marked") {
    Workbench workbench;
    const std::string problem = case_text("cantilever-in-symbols");
    const json asked = asked_of(workbench, "ask", problem, {{"more", json::array()}});
    CHECK(asked["questions"][0]["symbols"] == json{"E", "I", "L", "P"});
    CHECK(asked_of(workbench, "readSheet", problem, {{"sheet", "r = [P PL]"}})["answers"][0]["rows"][0][1] == "PL");

    const json marks = asked_of(workbench, "check", problem, {{"sheet", "d(5) = '-PL^3/3EI'\nr = [P 2P]"}})["marks"];
    CHECK(marks[0]["verdict"] == "right");
    CHECK(marks[1]["verdict"] == "wrong");
    CHECK_SAYS(marks[1]["remarks"].dump(), "you wrote 2P", "at the given values");
}
