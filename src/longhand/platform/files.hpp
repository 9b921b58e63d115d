/// \file
/// Reading a user's files, and writing ours so that a failure damages nothing.
#pragma once

#include "longhand/platform/interrupts.hpp"
#include "longhand/support/sink.hpp"

#include <cstdio>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace longhand {

/// The bytes of a file. Throws InputError if it cannot be read, or is larger than `limit`.
std::string read_bytes(const std::filesystem::path& path, std::size_t limit);

/// A lock on a folder, which the system releases when the program ends, however it ends.
class FolderLock {
public:
    /// Takes the lock, unless another holds it and `waits` is false.
    FolderLock(const std::filesystem::path& folder, bool waits);
    FolderLock(const FolderLock&) = delete;
    FolderLock& operator=(const FolderLock&) = delete;
    ~FolderLock();

    bool is_held() const { return is_held_; } ///< False too where the file system has no locks.

private:
    int descriptor_;
    bool is_held_;
};

/// Files are written to a hidden folder beside their destination, and moved into place together by commit().
/// Until then, earlier output is untouched. Failures throw MachineError.
///
/// The hidden folder is removed even if a signal ends the program. One that a killed program had to leave is removed
/// by the next that writes there.
class OutputFolder {
public:
    /// Makes the folder if need be.
    explicit OutputFolder(std::filesystem::path destination);
    OutputFolder(const OutputFolder&) = delete;
    OutputFolder& operator=(const OutputFolder&) = delete;
    /// Removes whatever was not committed.
    ~OutputFolder();

    /// Where other programs may put files that are to be committed.
    const std::filesystem::path& staging() const { return staging_; }
    /// Where they will go.
    const std::filesystem::path& destination() const { return destination_; }
    /// Lets the earlier file of this name stand, in place of the one that is staged.
    void keep_earlier(const std::filesystem::path& name) const;
    /// Writes a file; `name` may have folders in it.
    void write(const std::filesystem::path& name, std::string_view text) const;
    /// Writes a file too large to hold in memory.
    void stream(const std::filesystem::path& name, const std::function<void(const Sink&)>& produce) const;
    /// Moves every staged file into place. Other files there stay.
    void commit() const;

private:
    InterruptShield shield_;
    std::filesystem::path destination_;
    std::filesystem::path staging_;
    std::optional<FolderLock> in_use_;
    bool created_ = false;
};

/// Writes one file, replacing an earlier one only when the new one is complete. Throws MachineError.
void write_file(const std::filesystem::path& path, std::string_view text);

} // namespace longhand
