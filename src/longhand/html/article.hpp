/// \file
/// A document as HTML. The browser's page and `--format html` show the same markup, with `src/web/reader/`.
#pragma once

#include "longhand/document/document.hpp"

namespace longhand {

/// One `<article class="report">`: a contents list if there are sections, the title, and the blocks, with the figures
/// as SVG or left out. Headings, and results that have ids, are anchors; what leads nowhere in it is no link.
std::string to_html(const Document& document, bool with_figures);

} // namespace longhand
