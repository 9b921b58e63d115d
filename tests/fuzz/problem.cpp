// Whole problem files, read and solved. Whatever is recorded must be finite.

#include "fuzzing.hpp"
#include "longhand/analysis/worked.hpp"
#include "longhand/io/problem_file.hpp"
#include "longhand/io/values.hpp"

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
            const Worked worked(read_problem(file));
            worked.warnings();
            for (const Trace::Entry& entry : worked.trace.entries()) {
                fuzzing::insist(worked[entry.id].allFinite());
            }
        }
    });
}
