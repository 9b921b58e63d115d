#include "longhand/platform/uploads.hpp"

#include "longhand/input/toml/decode.hpp"
#include "longhand/platform/files.hpp"
#include "longhand/platform/zip.hpp"
#include "longhand/support/error.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <fstream>
#include <set>
#include <sstream>

namespace longhand {
namespace {

namespace fs = std::filesystem;

using UploadPath = std::vector<std::string>;

UploadPath extended(UploadPath path, std::string_view names) {
    std::string printable;
    for (const char32_t c : code_points(names)) {
        printable += is_control(c) ? " " : utf8(c);
    }
    std::ranges::copy_if(split(printable, '/'), std::back_inserter(path),
                         [](const std::string& name) { return !name.empty() && name != "."; });
    return path;
}

void require_size(std::uint64_t size, std::uint64_t limit) {
    if (size > limit) {
        throw InputError({}, fmt::format("the file is larger than the limit of {} MiB", limit >> 20),
                         "ask for the sheet alone");
    }
}

void refuse_other_archives(const std::string& name) {
    if (std::ranges::count(split(".7z .rar .tar .gz .tgz .bz2 .xz", ' '), extension_of(name)) > 0) {
        throw InputError({}, "this archive is not a zip", "unpack it yourself");
    }
}

/// How much may be taken out of zips, or has been.
struct Unpacked {
    std::uint64_t entries = 0;
    std::uint64_t text_bytes = 0;
    std::uint64_t zip_bytes = 0;
};

constexpr Unpacked most_unpacked{limits::uploads, limits::unpacked_text_bytes, limits::unpacked_zip_bytes};

class UploadGatherer {
public:
    void add_folder(const fs::path& folder, const UploadPath& path) {
        std::error_code error;
        std::set<fs::path> entries; // In order, so that every system meets the limits at the same file.
        for (fs::directory_iterator entry(folder, error); !error && entry != end(entry); entry.increment(error)) {
            entries.insert(entry->path());
        }
        if (error) {
            throw InputError({}, "cannot read this folder: " + error.message(),
                             "give the folder or the zip that holds the students' sheets");
        }
        const fs::path real = fs::canonical(folder, error);
        if (!open_folders_.insert(real).second) {
            throw InputError({}, "this link leads back to a folder that holds it", "remove it");
        }
        for (const fs::path& entry : entries) {
            const UploadPath inner = extended(path, decode_text(entry.filename().string()));
            keeping_fault(inner, [&] { add_from_disk(entry, inner); });
            if (uploads.size() > 2 * limits::uploads) {
                throw InputError({}, "this folder holds too many files", "give one that holds the submissions alone");
            }
        }
        open_folders_.erase(real);
    }

    void add_zip(std::istream& stream, const UploadPath& path, int depth, const Unpacked& ceiling) {
        if (depth > limits::zip_nesting) {
            throw InputError({}, fmt::format("this zip lies within {} others", depth - 1), "unpack it yourself");
        }
        for (ZipReader zip(stream); zip.next();) {
            spend(used_.entries, 1, ceiling.entries);
            const UploadPath inner = extended(path, zip.name());
            if (!zip.name().ends_with('/') && inner != path) {
                keeping_fault(inner, [&] { add_from_zip(zip, inner, depth, ceiling); });
            }
        }
    }

    std::vector<Upload> uploads;

private:
    template <typename Work> void keeping_fault(const UploadPath& path, const Work& work) {
        try {
            work();
        } catch (const InputError& error) {
            uploads.push_back({path, "", error.diagnostic().cause + "; " + error.diagnostic().remedy});
        }
    }

    static void spend(std::uint64_t& used, std::uint64_t more, std::uint64_t ceiling) {
        if (used + more > ceiling) {
            throw InputError({}, "the zip holds more than can be unpacked safely",
                             "look into it, and unpack it yourself");
        }
        used += more;
    }

    /// An inner zip may use half of what is left, so that one student's cannot cost the others their sheets.
    Unpacked half_way_to(const Unpacked& ceiling) const {
        return {(used_.entries + ceiling.entries) / 2, (used_.text_bytes + ceiling.text_bytes) / 2,
                (used_.zip_bytes + ceiling.zip_bytes) / 2};
    }

    void add_from_disk(const fs::path& file, const UploadPath& path) {
        std::error_code ignored;
        if (fs::is_directory(file, ignored)) {
            add_folder(file, path);
        } else if (is_litter({path})) {
            uploads.push_back({path});
        } else if (!fs::is_regular_file(file, ignored)) {
            throw InputError({}, "this is not an ordinary file", "hand in the sheet itself");
        } else if (extension_of(path.back()) == ".zip") {
            std::ifstream stream(file, std::ios::binary);
            add_zip(stream, path, 1, half_way_to(most_unpacked));
        } else if (may_be_sheet(path.back())) {
            require_size(fs::file_size(file, ignored), limits::text_file_bytes);
            uploads.push_back({path, read_bytes(file, limits::text_file_bytes)});
        } else {
            refuse_other_archives(path.back());
            uploads.push_back({path});
        }
    }

    void add_from_zip(ZipReader& zip, const UploadPath& path, int depth, const Unpacked& ceiling) {
        if (is_litter({path})) {
            uploads.push_back({path});
        } else if (extension_of(path.back()) == ".zip") {
            require_size(zip.size(), limits::inner_zip_bytes);
            spend(used_.zip_bytes, zip.size(), ceiling.zip_bytes);
            std::istringstream stream(zip.read());
            add_zip(stream, path, depth + 1, half_way_to(ceiling));
        } else if (may_be_sheet(path.back())) {
            require_size(zip.size(), limits::text_file_bytes);
            spend(used_.text_bytes, zip.size(), ceiling.text_bytes);
            uploads.push_back({path, zip.read()});
        } else {
            refuse_other_archives(path.back());
            uploads.push_back({path});
        }
    }

    Unpacked used_;
    std::set<fs::path> open_folders_;
};

} // namespace

std::vector<Upload> gather_uploads(const fs::path& place) {
    UploadGatherer gatherer;
    try {
        if (std::error_code ignored; !fs::is_regular_file(place, ignored)) {
            gatherer.add_folder(place, {});
        } else if (extension_of(place.filename().string()) == ".zip") {
            std::ifstream stream(place, std::ios::binary);
            gatherer.add_zip(stream, {}, 1, most_unpacked);
        } else {
            throw InputError({}, "this is neither a folder nor a zip",
                             "give the folder or the zip that holds the students' sheets");
        }
    } catch (const InputError& error) {
        throw InputError(Origin::named(place.string()), error.diagnostic().cause, error.diagnostic().remedy);
    }
    return std::move(gatherer.uploads);
}

} // namespace longhand
