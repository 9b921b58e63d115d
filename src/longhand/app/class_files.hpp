/// \file
/// The files of a class set. Each function stages its share; the caller commits.
#pragma once

#include "longhand/app/class_set.hpp"
#include "longhand/platform/files.hpp"

namespace longhand {

/// Each student's `answers.toml`, `problem.toml` and `key.toml`, and a copy of the mesh file if there is one.
/// A sheet in `folder` that somebody has filled in is left alone. Adds to the set's warnings.
void stage_problems(ClassSet& set, const ProblemFile& source, const std::filesystem::path& folder,
                    const OutputFolder& out);

/// Fills in each assignment's `question`, and perhaps its `solution`, which the next two need.
void narrate(ClassSet& set, bool with_solutions, const Progress& progress);
/// The questions, the worked solutions with their results, and the two documents for printing. Whatever the formats,
/// each student gets a `question.html`.
void stage_documents(const ClassSet& set, const OutputOptions& options, const OutputFolder& out,
                     const Progress& progress);

/// `moodle.xml`, after the documents.
void stage_moodle(const ClassSet& set, const OutputOptions& options, const OutputFolder& out, const Progress& progress);

} // namespace longhand
