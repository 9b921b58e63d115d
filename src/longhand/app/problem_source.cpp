#include "longhand/app/problem_source.hpp"

#include "longhand/platform/files.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

namespace longhand {

ProblemFile::ProblemFile(const ProblemSource& source)
    : root(parse_toml(read_bytes(source.path, limits::text_file_bytes), source.path)),
      folder(std::filesystem::path(source.path).parent_path()) {
    for (const std::string& setting : source.settings) {
        const std::size_t equals = setting.find('=');
        if (equals == std::string::npos) {
            throw InputError(Origin::named("--set " + setting), "this setting has no value", "write --set NAME=VALUE");
        }
        overrides[trimmed(setting.substr(0, equals))] = setting.substr(equals + 1);
    }
}

} // namespace longhand
