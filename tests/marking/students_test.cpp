// The simulated student of tests/students shares no code with the solver or the catalogue.

#include "testing.hpp"

namespace longhand::testing {

TEST_CASE("every documented mistake is named when an independent student commits it", "[slow]") {
    if (!has_tool("python:numpy")) {
        return;
    }
    for (const char* problems : {"", "--first-course"}) {
        const Outcome outcome =
            Scratch().run(fmt::format("{} '{}' catalogue {} --longhand longhand", python_with("numpy"),
                                      source_path("tests/students/run").string(), problems));
        INFO(outcome.out << outcome.err);
        CHECK(outcome.status == 0);
    }
}

} // namespace longhand::testing
