#include "longhand/app/class_folders.hpp"

#include "longhand/platform/files.hpp"
#include "longhand/support/error.hpp"
#include "longhand/support/limits.hpp"

namespace longhand {

ClassRecord read_class_record(const std::filesystem::path& folder) {
    const std::filesystem::path path = folder / class_record_name;
    if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored)) {
        throw InputError(Origin::named(folder.string()), "this is not a class set: it has no handout.json",
                         "give the folder that `longhand handout` wrote, and then that of the submissions");
    }
    return parse_class_record(read_bytes(path, 16 * limits::text_file_bytes), path.string());
}

} // namespace longhand
