/// \file
/// Markdown that renders on GitHub, in VS Code, in Jupyter and through pandoc.
#pragma once

#include "longhand/document/document.hpp"

namespace longhand {

/// The document's text. Figures are linked as `figures/NAME.svg`, or left out.
std::string to_markdown(const Document& document, bool with_figures);

} // namespace longhand
