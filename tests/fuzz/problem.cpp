// Whole problem files, read and solved. Whatever is recorded must be finite.

#include "fuzzing.hpp"
#include "longhand/input/problem/problem_file.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/solver/solved_problem.hpp"

using namespace longhand;

namespace {

/// A mesh file lies outside the input, and a fine block would take all the time.
bool is_worth_trying(const Entry& file) {
    const Entry* mesh = file.find("mesh");
    if (const Entry* divisions = mesh == nullptr ? nullptr : mesh->find("divisions")) {
        return std::ranges::all_of(read_list(*divisions), [](const Entry& item) { return read_real(item, {}) < 7; });
    }
    return mesh == nullptr || mesh->find("file") == nullptr;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzzing::feed(data, size, [](std::string_view bytes) {
        if (const Entry file = parse_toml(bytes, "problem"); is_worth_trying(file)) {
            const SolvedProblem solved(read_problem(file));
            solved.warnings();
            for (const Trace::Entry& entry : solved.trace.entries()) {
                fuzzing::insist(solved[entry.id].allFinite());
            }
        }
    });
}
