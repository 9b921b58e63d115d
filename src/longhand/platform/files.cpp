#include "longhand/platform/files.hpp"

#include "longhand/support/error.hpp"

#include <array>
#include <cerrno>
#include <cstdlib>
#include <fcntl.h>
#include <fmt/format.h>
#include <memory>
#include <sys/file.h>
#include <unistd.h>
#include <vector>

namespace longhand {
namespace {

namespace fs = std::filesystem;

struct FileCloser {
    void operator()(std::FILE* file) const { static_cast<void>(std::fclose(file)); }
};
using OpenFile = std::unique_ptr<std::FILE, FileCloser>;

std::error_code last_error() { return {errno, std::generic_category()}; }

[[noreturn]] void fail_to_write(const fs::path& path, const std::error_code& error) {
    throw MachineError(Origin::named(path.string()), "cannot write here: " + error.message(),
                       "make room on the disk, or choose another place with -o; earlier output is unchanged");
}

#ifdef __EMSCRIPTEN__
constexpr bool has_locks = false; // Under Node, flock() reports success and locks nothing.
#else
constexpr bool has_locks = true;
#endif

constexpr std::string_view staging_pattern = ".longhand-staging-XXXXXX";

/// Removes the hidden folders that no running program holds. One may hold a class's answer keys.
void remove_abandoned_staging(const fs::path& folder) {
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) {
        const std::string name = entry.path().filename().string();
        if (name.size() == staging_pattern.size() &&
            name.starts_with(staging_pattern.substr(0, staging_pattern.find('X'))) &&
            fs::is_directory(entry.symlink_status(ignored)) && FolderLock(entry.path(), false).is_held()) {
            fs::remove_all(entry.path(), ignored);
        }
    }
}

} // namespace

FolderLock::FolderLock(const fs::path& folder, bool waits)
    : descriptor_(has_locks ? open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC) : -1),
      is_held_(descriptor_ >= 0 && flock(descriptor_, LOCK_EX | (waits ? 0 : LOCK_NB)) == 0) {}

FolderLock::~FolderLock() {
    if (descriptor_ >= 0) {
        close(descriptor_);
    }
}

std::string read_bytes(const fs::path& path, std::size_t limit) {
    const OpenFile file(std::fopen(path.c_str(), "rb"));
    const auto fail = [&](const std::string& cause, const std::string& remedy) {
        throw InputError(Origin::named(path.string()), cause, remedy);
    };
    const auto check_size = [&](std::uintmax_t size) {
        if (size > limit) {
            fail(fmt::format("the file is larger than the limit of {} MiB", limit >> 20),
                 "check that it is the right file; a large mesh belongs in a Gmsh file of its own");
        }
    };
    if (!file) {
        fail("cannot open the file: " + last_error().message(), "check its name and its folder");
    }
    std::error_code not_regular; // A pipe has no size, and is measured as it is read.
    const std::uintmax_t size = fs::file_size(path, not_regular);
    check_size(not_regular ? 0 : size);
    std::string bytes;
    std::array<char, 1 << 14> buffer{};
    while (const std::size_t got = std::fread(buffer.data(), 1, buffer.size(), file.get())) {
        bytes.append(buffer.data(), got);
        check_size(bytes.size());
    }
    if (std::ferror(file.get()) != 0) {
        fail("cannot read the file: " + last_error().message(), "give the name of a file, not of a folder");
    }
    return bytes;
}

OutputFolder::OutputFolder(fs::path destination) : destination_(destination.empty() ? "." : std::move(destination)) {
    std::error_code error;
    created_ = fs::create_directories(destination_, error);
    remove_abandoned_staging(destination_);
    // Another program may take a new folder for an abandoned one in the moment before it is locked.
    do {
        std::string pattern = (destination_ / staging_pattern).string();
        if (error || mkdtemp(pattern.data()) == nullptr) {
            fail_to_write(destination_, error ? error : last_error());
        }
        staging_ = pattern;
        in_use_.emplace(staging_, true);
    } while (!fs::exists(staging_));
}

OutputFolder::~OutputFolder() {
    std::error_code ignored;
    fs::remove_all(staging_, ignored);
    if (created_) {
        fs::remove(destination_, ignored); // Succeeds only if nothing was committed.
    }
}

void OutputFolder::write(const fs::path& name, std::string_view text) const {
    stream(name, [&](const Sink& sink) { sink(text); });
}

void OutputFolder::stream(const fs::path& name, const std::function<void(const Sink&)>& produce) const {
    std::error_code error;
    fs::create_directories((staging_ / name).parent_path(), error);
    OpenFile file(std::fopen((staging_ / name).c_str(), "wb"));
    if (!file) {
        fail_to_write(destination_ / name, error ? error : last_error());
    }
    produce([&](std::string_view text) {
        stop_if_interrupted();
        if (!text.empty() && std::fwrite(text.data(), 1, text.size(), file.get()) != text.size()) {
            fail_to_write(destination_ / name, last_error());
        }
    });
    if (std::fclose(file.release()) != 0) {
        fail_to_write(destination_ / name, last_error());
    }
}

void OutputFolder::keep_earlier(const fs::path& name) const {
    // Other programs may still read the staged file. Renaming one link of a file to another does nothing.
    std::error_code cannot_link;
    fs::remove(staging_ / name);
    fs::create_hard_link(destination_ / name, staging_ / name, cannot_link);
    if (cannot_link) {
        fs::copy_file(destination_ / name, staging_ / name);
    }
}

void OutputFolder::commit() const {
    stop_if_interrupted();
    // Whatever can go wrong is tried first, so that the files then move all together or not at all.
    std::vector<fs::path> names;
    std::error_code error;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(staging_)) {
        const fs::path name = entry.path().lexically_relative(staging_);
        const fs::path target = destination_ / name;
        if (entry.is_directory()) {
            fs::create_directories(target, error);
            error = error || access(target.c_str(), W_OK) == 0 ? error : last_error();
        } else if (fs::is_directory(target)) {
            error = std::make_error_code(std::errc::is_a_directory);
        } else {
            names.push_back(name);
        }
        if (error) {
            fail_to_write(target, error);
        }
    }
    for (const fs::path& name : names) {
        fs::rename(staging_ / name, destination_ / name, error);
        if (error) {
            fail_to_write(destination_ / name, error);
        }
    }
}

void write_file(const fs::path& path, std::string_view text) {
    std::error_code ignored;
    if (fs::exists(path, ignored) && !fs::is_regular_file(path, ignored) && !fs::is_directory(path, ignored)) {
        throw MachineError(Origin::named(path.string()), "cannot write here: it is not an ordinary file",
                           "give the name of a file with -o");
    }
    const OutputFolder folder(path.parent_path());
    folder.write(path.filename(), text);
    folder.commit();
}

} // namespace longhand
