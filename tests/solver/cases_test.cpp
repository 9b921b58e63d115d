// The values in cases/*.json come from an independent solver.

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
