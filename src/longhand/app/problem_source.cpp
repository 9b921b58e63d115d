#include "longhand/app/problem_source.hpp"

#include "longhand/platform/files.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

namespace longhand {

FileFinder file_finder(const std::filesystem::path& folder) {
    return [folder](const std::string& name) {
        const std::filesystem::path path = folder / name;
        std::error_code ignored;
        const bool is_there = std::filesystem::is_regular_file(path, ignored);
        return NamedFile{path.string(),
                         is_there ? std::optional(read_bytes(path, limits::mesh_file_bytes)) : std::nullopt};
    };
}

ProblemFile::ProblemFile(const ProblemSource& source)
    : root(parse_toml(read_bytes(source.path, limits::text_file_bytes), source.path)),
      files(file_finder(std::filesystem::path(source.path).parent_path())), exact(source.exact) {
    for (const std::string& setting : source.settings) {
        const std::size_t equals = setting.find('=');
        if (equals == std::string::npos) {
            throw InputError(Origin::named("--set " + setting), "this setting has no value", "write --set NAME=VALUE");
        }
        overrides[trimmed(setting.substr(0, equals))] = setting.substr(equals + 1);
    }
}

Problem ProblemFile::problem() const {
    Problem read = read_problem(root, overrides, files);
    read.wants_closed_forms = read.wants_closed_forms || exact;
    return read;
}

} // namespace longhand
