/// \file
/// A problem, drawn and solved once for each student.
#pragma once

#include "longhand/app/output_options.hpp"
#include "longhand/app/problem_source.hpp"
#include "longhand/classroom/variants.hpp"
#include "longhand/document/document.hpp"
#include "longhand/marking/sheets/questions.hpp"
#include "longhand/narrate/style.hpp"

namespace longhand {

/// One student's problem.
struct Assignment {
    Student student; ///< For a single handout, nobody: only `file` is set.
    Entry file;      ///< The problem file, with this student's values and without `[variants]`.
    Style style;
    std::unique_ptr<SolvedProblem> solved;
    Exercise exercise;
    Document question;                  ///< Without what to find; narrated once, for the paper and for Moodle.
    Document solution;                  ///< With nothing left as a box; likewise.
    std::optional<Document> faded = {}; ///< With `[page] blanks`, the example with boxes, on other numbers.

    /// For the first line of a sheet: "A panel, for Name (id)".
    std::string heading() const;
};

/// The student's problem, solved. Its `exercise` and its documents are still empty. Throws InputError.
Assignment assign(const ProblemFile& source, const Student& student, const OutputOptions& options);

/// The assignments, and what the instructor should know about them.
struct ClassSet {
    std::vector<Assignment> assignments;
    std::vector<Assignment> spares; ///< Variants that no student has, from which the faded examples are drawn.
    std::vector<Diagnostic> warnings;
};

/// Draws each student's values, again where they cannot be solved, and records the draws in `students`.
/// Throws InputError.
ClassSet make_class_set(const ProblemFile& file, const Variants& variants, std::uint64_t seed,
                        std::vector<Student>& students, const OutputOptions& options, const Progress& progress);

} // namespace longhand
