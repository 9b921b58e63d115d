/// \file
/// The formats that other programs make for us. Both need the document's figures to be staged already.
#pragma once

#include "longhand/document/document.hpp"
#include "longhand/platform/files.hpp"

namespace longhand {

/// Stages `NAME.pdf`, through pdflatex with shell escape off. Throws MachineError.
void make_pdf(const Document& document, bool with_figures, const OutputFolder& out, const std::filesystem::path& name);

/// Stages `NAME.html`, through pandoc: one file that holds its figures, with MathML for the formulas.
/// Throws MachineError.
void make_html(const Document& document, bool with_figures, const OutputFolder& out, const std::filesystem::path& name);

} // namespace longhand
