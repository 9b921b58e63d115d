/// \file
/// A document as a PDF.
#pragma once

#include "longhand/document/document.hpp"
#include "longhand/platform/files.hpp"

namespace longhand {

/// Stages `NAME.pdf`, through pdflatex with shell escape off. The figures must be staged already.
/// Throws MachineError.
void make_pdf(const Document& document, bool with_figures, const OutputFolder& out, const std::filesystem::path& name);

} // namespace longhand
