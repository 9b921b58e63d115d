/// \file
/// Reads a zip archive with minizip. Nothing is unpacked to disk.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <memory>
#include <string>

namespace longhand {

/// Goes through the entries of an archive. Failures throw InputError, with no origin.
class ZipReader {
public:
    /// Stands before the first entry. The stream must outlive it.
    explicit ZipReader(std::istream& stream);

    /// Moves to the next entry, and tells whether there is one.
    bool next();
    /// Its path, in UTF-8. That of a folder ends with a slash.
    const std::string& name() const { return name_; }
    /// Its size when unpacked, as the archive states it.
    std::uint64_t size() const { return size_; }
    /// Its bytes; never more than size(). If this fails, the other entries can still be read.
    std::string read();

private:
    std::unique_ptr<void, int (*)(void*)> archive_;
    bool has_begun_ = false;
    std::string name_;
    std::uint64_t size_ = 0;
    bool is_encrypted_ = false;
    bool has_known_method_ = false;
};

} // namespace longhand
