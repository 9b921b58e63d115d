/// \file
/// From documents and results to files.
#pragma once

#include "longhand/app/output_options.hpp"
#include "longhand/document/document.hpp"
#include "longhand/platform/files.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// A document, and where it goes.
struct Publication {
    /// Relative to the output folder and without an extension, as in "students/a/question". Figures go into
    /// `figures/` beside it, so two documents in one folder need different names for their figures.
    std::filesystem::path name;
    Document document;
    bool has_html_already = false; ///< As a student's question has, with its grids.
};

/// Stages each document as whichever of md, tex, pdf and html are wanted, with all figures drawn in one batch.
/// An HTML file holds its own figures. Throws MachineError. The caller commits.
void publish(const std::vector<Publication>& publications, const OutputOptions& options, const OutputFolder& out,
             const Progress& progress = {});

/// Stages `results.json` and `solution.vtu` in a subfolder, as far as they are wanted.
void publish_results(const SolvedProblem& solved, const OutputOptions& options, const OutputFolder& out,
                     const std::filesystem::path& subfolder = "");

} // namespace longhand
