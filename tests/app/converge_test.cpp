#include "longhand/input/problem/refinement.hpp"
#include "longhand/support/text.hpp"
#include "typesetting.hpp"

#include <nlohmann/json.hpp>

using namespace longhand;
using namespace longhand::testing;

namespace {

Study study_of(const Entry& file, const Overrides& overrides, int levels) {
    return refine(file, overrides, SolvedProblem(read_problem(file, overrides)), levels);
}

} // namespace

namespace {

const std::string tapered_block = R"toml(
analysis = "plane-stress"
material = {E = 1, nu = "1/3"}
mesh = {element = "Q4", divisions = [2, 2], corners = [[0, 0], [48, 44], [48, 60], [0, 44]]}
fixed = [{group = "left", ux = 0, uy = 0}]
probe = [{at = [48, 52]}]
)toml";

} // namespace

TEST_CASE("Extrapolation finds the limit of a power law, and invents none") {
    const std::optional<Limit> limit = extrapolated({{}, 0, {5 + 3.0, 5 + 3.0 / 4, 5 + 3.0 / 16}});
    REQUIRE(limit);
    CHECK(std::abs(limit->value - 5) < 1e-12);
    CHECK(std::abs(limit->order.value_or(0) - 2) < 1e-12);
    CHECK(extrapolated({{}, 0, {2, 2, 2}})->value == 2);
    for (const std::vector<double>& values :
         std::vector<std::vector<double>>{{1, 2}, {1, 2, 3}, {1, 2, 1.9}, {1, 1, 2}}) {
        CHECK_FALSE(extrapolated({{}, 0, values}));
    }
}

TEST_CASE("converge reproduces Cook's table and its limit", "[slow]") {
    const Scratch scratch;
    scratch.write("cook.toml", tapered_block + "traction = [{group = 'right', ty = '1/16'}]");
    const Outcome outcome = scratch.run("longhand converge cook.toml --levels 5 -o out");
    REQUIRE(outcome.status == 0);
    for (const char* published : {"11.845", "18.299", "22.079", "23.43", "23.818"}) {
        CHECK(contains(outcome.out, published));
    }
    CHECK(std::abs(nlohmann::json::parse(contents(scratch / "out/results.json"))["limits"]["p1.u"][1].get<double>() -
                   23.97) < 0.005);
    require_typesets(scratch, "out");
}

TEST_CASE("converge gives orders against an exact solution, and none where there is no error") {
    const Scratch scratch;
    scratch.write("p.toml", case_text("poisson"));
    REQUIRE(scratch.run("longhand converge p.toml --levels 3 --no-plots").status == 0);
    const nlohmann::json orders =
        nlohmann::json::parse(contents(scratch / "p-convergence/results.json"))["levels"][2]["orders"];
    CHECK(std::abs(orders["error_L2"].get<double>() - 2) < 0.05);
    CHECK(std::abs(orders["error_energy"].get<double>() - 1) < 0.05);

    scratch.write("exact.toml", replaced(case_text("poisson"), "\"Q4\"", "\"Q9\""));
    REQUIRE(scratch.run("longhand converge exact.toml --levels 2").status == 0);
    CHECK(nlohmann::json::parse(contents(scratch / "exact-convergence/results.json"))["levels"][1]["orders"]["error_L2"]
              .is_null());
}

TEST_CASE("A point force stays where it is as the mesh is refined") {
    const auto energies = [](const std::string& place) {
        return study_of(parse_toml(tapered_block + "force = [{fy = 1, " + place + "}]", "problem"), {}, 3)
            .results[0]
            .values;
    };
    CHECK(energies("nodes = [6]") == energies("on = 'x = 48 and y = 52'"));
}

TEST_CASE("No limit is given for what a point force makes infinite") {
    const Study study = study_of(parse_toml(tapered_block + "force = [{fy = 1, nodes = [6]}]", "problem"), {}, 4);
    for (const Sequence& result : study.results) {
        CHECK_FALSE(extrapolated(result));
    }
}

TEST_CASE("converge refuses what refinement would change") {
    const Scratch scratch;
    for (const auto& [text, options, cause] : std::vector<std::array<std::string, 3>>{
             {case_text("panel"), "", "only a block mesh"},
             {tapered_block + "traction = [{edges = [[3, 6]], ty = 1}]", "", "picks by number"},
             {tapered_block + "force = [{group = 'right', fy = 1}]", "", "its total would grow"},
             {tapered_block, " --levels 20", "the limit is"}}) {
        scratch.write("p.toml", text);
        const Outcome outcome = scratch.run("longhand converge p.toml" + options);
        INFO(outcome.err);
        CHECK(outcome.status == 2);
        CHECK(contains(outcome.err, cause));
    }
}
