// Solves a problem as `longhand solve --format json` does, and prints the seconds that each stage took.
//
//     longhand_stages PROBLEM DIR [eigen]

#include "longhand/app/problem_source.hpp"
#include "longhand/export/results_json.hpp"
#include "longhand/platform/files.hpp"
#include "longhand/platform/terminal.hpp"

#include <chrono>
#include <fmt/format.h>

int main(int argc, char** argv) {
    using namespace longhand;
    using Clock = std::chrono::steady_clock;
    return guarded([&] {
        if (argc < 3) {
            throw InputError({}, "too few arguments", "longhand_stages PROBLEM DIR [eigen]");
        }
        std::string stage = "reading";
        Clock::time_point began = Clock::now();
        const Progress begin = [&](std::string_view next) {
            print(fmt::format("{:.4f} {}\n", std::chrono::duration<double>(Clock::now() - began).count(), stage));
            stage = next;
            began = Clock::now();
        };
        const Backend backend = argc > 3 ? Backend::eigen : Backend::fastest;
        const SolvedProblem solved(ProblemFile({argv[1], {}}).problem(), {},
                                   {.averages = false, .backend = backend, .progress = begin});
        solved.require_success();
        begin("writing");
        const OutputFolder folder(argv[2]);
        folder.stream("results.json", [&](const Sink& sink) { write_results(solved, sink); });
        folder.commit();
        begin("");
        return exit_done;
    });
}
