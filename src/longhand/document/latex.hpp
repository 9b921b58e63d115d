/// \file
/// LaTeX that needs only texlive-latex-recommended, texlive-fonts-recommended and lmodern.
#pragma once

#include "longhand/document/document.hpp"

namespace longhand {

/// The document's text. Figures are included as `figures/NAME.pdf`, or left out. With `body_only` there is no
/// preamble, so that the file can be `\input` into a document that loads amsmath and graphicx.
std::string to_latex(const Document& document, bool with_figures, bool body_only = false);

} // namespace longhand
