/// \file
/// An upload with the evidence of whose it is, and of when it came.
#pragma once

#include "longhand/classroom/submissions/name_index.hpp"
#include "longhand/classroom/submissions/stamps.hpp"
#include "longhand/classroom/submissions/upload.hpp"

namespace longhand {

/// Whose a file is taken to be.
struct Claim {
    int student = -1;        ///< −1 for nobody's.
    bool is_sure = true;     ///< One that is not gives way to any that is.
    std::string doubt = {};  ///< Why it is not sure, or is nobody's.
    Candidates rivals = {};  ///< Those between whom nothing decides.
    int classmate = -1;      ///< Another student, whom its name or its heading names.
    bool has_folder = false; ///< Whether a stamp or a folder names the student, and not the file's name alone.
};

/// One file.
struct Submission {
    Upload upload;
    UploadKind kind = UploadKind::other;
    std::string heading = {};
    std::optional<Stamp> stamp = {};     ///< The outermost in its path.
    std::vector<std::string> stems = {}; ///< The names in its path that people chose: those after the stamp.
    Claim claim = {};

    /// Whether it is a sheet, or may be one.
    bool is_sheet() const { return kind > UploadKind::prose; }
    /// Whether it is `NAME.toml` or `NAME/answers.toml`, as far as the form of its path goes.
    bool is_as_asked() const;
    /// Tells one uploader from another; empty without a stamp.
    std::string account() const { return stamp ? stamp->owner() + "/" + stamp->account : ""; }
};

/// Reads each upload's path and text.
std::vector<Submission> examine(std::vector<Upload> uploads);

/// A name, and the number that was added to tell it from an earlier file's.
struct NumberedCopy {
    std::string original;
    int number = 0; ///< 0 if it has none.
};

/// Takes " (2)", "-2", "_v2", "Version 2" or "attempt 2" off the end of a name.
NumberedCopy as_copy(const std::string& stem);

} // namespace longhand
