// The values in cases/*.json come from an independent solver.

#include "longhand/solver/lookup.hpp"
#include "testing.hpp"

#include <nlohmann/json.hpp>

using namespace longhand;
using namespace longhand::testing;

namespace {

Matrix from_json(const nlohmann::json& json) {
    if (json.is_number()) {
        return column({json.get<double>()});
    }
    Matrix result(count(json), json[0].is_array() ? count(json[0]) : 1);
    for (int i = 0; i < result.rows(); ++i) {
        result.row(i) = from_json(json[i]).transpose();
    }
    return result;
}

/// Half a unit in the last digit of a number as it was printed.
double last_place_of(const std::string& printed) {
    const std::vector<std::string> parts = split(printed, 'e');
    const std::vector<std::string> halves = split(parts[0], '.');
    return 0.5001 *
           std::pow(10.0, (parts.size() > 1 ? std::stoi(parts[1]) : 0) - (halves.size() > 1 ? count(halves[1]) : 0));
}

} // namespace

TEST_CASE("every quantity of the three course examples matches an independent solver") {
    for (const std::string name : {"panel", "poisson", "symmetry"}) {
        const Outcome shown = Scratch().run(
            fmt::format("longhand show --json '{}'", source_path("tests/cases/" + name + ".toml").string()));
        REQUIRE(shown.status == 0);
        const nlohmann::json actual = nlohmann::json::parse(shown.out);
        const nlohmann::json expected = nlohmann::json::parse(contents(source_path("tests/cases/" + name + ".json")));
        CHECK(actual["format"] == 1);
        for (const auto& quantity : expected["quantities"].items()) {
            INFO(name << ": " << quantity.key());
            const nlohmann::json& ours = actual["quantities"].at(quantity.key());
            CHECK(ours.is_number() == quantity.value().is_number());
            CHECK(mismatch(from_json(ours), from_json(quantity.value())) <= 1e-9);
        }
    }
}

TEST_CASE("the published problems of a first course come out as an independent solver and their sources have them") {
    for (const std::string name : {"springs", "tapered-bar", "quadratic-bar", "fin", "truss", "inclined-roller",
                                   "hinged-beam", "portal-frame", "cooled-plate", "ring", "negative-h"}) {
        const SolvedProblem solved(problem_from(case_text(name)));
        const nlohmann::json expected = nlohmann::json::parse(contents(source_path("tests/cases/" + name + ".json")));
        for (const auto& quantity : expected["quantities"].items()) {
            INFO(name << ": " << quantity.key());
            // That solver adds the convection of a side to K alone, and ours to the element's matrix too.
            const std::string id =
                name == "negative-h" && quantity.key() == "e1.K" ? "e1.K_conduction" : quantity.key();
            CHECK(mismatch(value(solved, id), from_json(quantity.value())) <= 1e-9);
        }
        for (const auto& entry : expected["published"].items()) {
            INFO(name << ": " << entry.key());
            const Target target = look_up_targets(entry.key(), solved).front();
            const Cell cell = target.entry.value_or(Cell(0, 0));
            const std::string printed = entry.value();
            CHECK(std::abs(solved[target.id](cell.first, cell.second) - std::stod(printed)) <=
                  std::max(last_place_of(printed),
                           expected.value("published_tolerance", 1e-7) * std::abs(std::stod(printed))));
        }
    }
}
