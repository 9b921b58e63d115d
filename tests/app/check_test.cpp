#include "testing.hpp"

#include <nlohmann/json.hpp>

namespace longhand::testing {

TEST_CASE("check leads with the first wrong step, and keeps the right values to itself") {
    const Scratch folder;
    folder.write("panel.toml", case_text("panel"));
    folder.write("mine.toml", "d_F = '1e-6 * [-2.355 -19.34 5.349 -19.87]'\nf = '[0 -40 0 0 0 0 0 -40]'\nr = '?'\n"
                              "e1.area = 1.5\n");
    const Outcome text = folder.run("longhand check panel.toml mine.toml");
    CHECK(text.status == 1);
    CHECK(text.out.starts_with("First wrong step: f,"));
    CHECK(contains(text.out, "Entries 2 (uy1) and 8 (uy4) differ."));
    CHECK(contains(text.out, "edge-load-unshared"));
    CHECK_FALSE(contains(text.out, "20"));
    CHECK_FALSE(contains(text.out, "\033"));
    CHECK(contains(folder.run("longhand check panel.toml mine.toml --reveal").out, "-20"));

    const auto json = nlohmann::json::parse(folder.run("longhand check panel.toml mine.toml --json").out);
    CHECK(json["format"] == 1);
    CHECK(json["first_wrong"] == "f");
    std::string listing;
    for (const auto& item : json["items"]) {
        listing += item["id"].get<std::string>() + " " + item["verdict"].get<std::string>() + ", ";
        CHECK(item.size() == 4);
    }
    CHECK(listing == "e1.area right, f wrong, d_F carried, r blank, ");
    CHECK(json["items"][1]["mistakes"][0] == "edge-load-unshared");
    CHECK(folder.run("longhand check panel.toml mine.toml --tolerance 0").status == 2);
    CHECK(folder.run("longhand check panel.toml absent.toml").status == 2);
}

TEST_CASE("check marks what it can read, and says what it cannot") {
    const Scratch folder;
    folder.write("panel.toml", case_text("panel"));
    const auto check = [&](const std::string& sheet, const std::string& options = "") {
        folder.write("mine.toml", sheet);
        return folder.run("longhand check panel.toml mine.toml " + options);
    };
    const Outcome partly = check("e1.area = 3/2\nf = [0 -20\n");
    CHECK(partly.status == 1);
    CHECK(partly.out.ends_with("1 right. 1 answer was not read: see line 2.\n"));
    CHECK_SAYS(partly.err, "mine.toml:2:1", "not read", "brackets");

    const Outcome signed_sheet = check("Name: Student One\ne1.area = 3/2\n");
    CHECK(signed_sheet.status == 0);
    CHECK_SAYS(signed_sheet.err, "line 1 is no answer");

    const Outcome refused = check("e1.area = 1.5 m\nf = '?'\n");
    CHECK(refused.status == 2);
    CHECK_SAYS(refused.err, "mine.toml:1:1: error:", "unit");

    const Outcome entry = check("f(2) = 7\n", "--reveal");
    CHECK_SAYS(entry.out, "First wrong step: f(2)", "The right value:\n  -20\n\n");
}

TEST_CASE("sheet writes what check reads, and overwrites nobody's work") {
    const Scratch folder;
    folder.write("panel.toml", case_text("panel"));
    CHECK(folder.run("longhand sheet panel.toml -o mine.toml && longhand check panel.toml mine.toml").status == 0);
    CHECK(folder.run("longhand sheet panel.toml --key -o mine.toml && longhand check panel.toml mine.toml").status ==
          0);
    const std::string filled = contents(folder / "mine.toml");
    CHECK(folder.run("longhand sheet panel.toml -o mine.toml").status == 2);
    CHECK(contents(folder / "mine.toml") == filled);
}

TEST_CASE("check answers for any element of a large mesh") {
    const Scratch folder;
    folder.write("block.toml", "analysis = 'poisson'\nthickness = 0.5\nfixed = [{ group = 'left', u = 0 }]\n"
                               "body = [{ source = 1 }]\n"
                               "mesh = { element = 'Q4', divisions = [6, 6], corners = '[0 0; 6 0; 6 6; 0 6]' }\n");
    // A unit square's matrix is well known; here it lacks the thickness.
    folder.write("mine.toml", "e30.K = '1/6 * [4 -1 -2 -1; 4 -1 -2; 4 -1; 4]'\ne30.area = 1\n");
    const Outcome outcome = folder.run("longhand check block.toml mine.toml");
    CHECK(contains(outcome.out, "First wrong step: e30.K"));
    CHECK(contains(outcome.out, "thickness-omitted"));
    CHECK(contains(outcome.out, "1 right, 1 wrong"));
}

} // namespace longhand::testing
