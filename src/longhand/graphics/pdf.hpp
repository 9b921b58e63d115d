/// \file
/// A drawing as a PDF file for LaTeX to include, without gnuplot.
#pragma once

#include "longhand/graphics/drawing.hpp"

namespace longhand {

/// The file's bytes, which are all ASCII. Labels are set in Helvetica and Symbol, which every PDF reader has;
/// a character that is neither Latin-1 nor Greek becomes a question mark.
std::string to_pdf(const Drawing& drawing);

} // namespace longhand
