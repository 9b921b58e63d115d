/// \file
/// A file that was handed in, and what can be told from its name and its text without marking it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace longhand {

/// One file in the folder of submissions, or in a zip there.
struct Upload {
    std::vector<std::string> path; ///< The folders and zips that hold it, then its own name.
    std::string bytes = {};        ///< Only if it may_be_sheet().
    std::string fault = {};        ///< Why it could not be read, and the remedy.

    std::string name() const; ///< The path as one text.
};

/// What a file holds, from the least to the most worth marking.
enum class UploadKind {
    other,    ///< No sheet: a picture, a PDF.
    prose,    ///< A text file with no line that looks like an answer.
    blank,    ///< A sheet with no number filled in.
    unclear,  ///< It cannot be read, or is a problem file.
    jottings, ///< Answers in a text file that does not call itself a sheet.
    answers
};

/// ".toml", in lower case; empty if there is none.
std::string extension_of(std::string_view name);
/// A name without ".toml", ".txt" and ".zip", however many of them it has.
std::string stem_of(std::string name);
/// Whether a file of this name is worth reading.
bool may_be_sheet(std::string_view name);
/// Whether the file is hidden, or was left by an operating system.
bool is_litter(const Upload& upload);

/// Judges by the look of the lines, so a sheet need not be valid TOML.
UploadKind kind_of_upload(const Upload& upload);
/// What follows "# Answer sheet:" at the top of a sheet; empty if nothing does.
std::string heading_of(const Upload& upload);

} // namespace longhand
