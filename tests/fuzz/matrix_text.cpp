// Matrix strings, and the expressions in them. Whatever is accepted must be finite numbers.

#include "fuzzing.hpp"
#include "longhand/input/toml/decode.hpp"
#include "longhand/input/toml/values.hpp"

using namespace longhand;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzzing::feed(data, size, [](std::string_view bytes) {
        const Entry entry{Entry::Type::text, "nodes", {}, {}, decode_text(bytes), 0, {}};
        for (const Entry& row : read_rows(entry)) {
            fuzzing::insist(!row.items.empty());
            for (const Entry& cell : row.items) {
                fuzzing::insist(std::isfinite(read_real(cell, {{"a", 2}})));
            }
        }
    });
}
