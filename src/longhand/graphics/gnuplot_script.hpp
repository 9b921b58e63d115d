/// \file
/// A drawing as commands for gnuplot.
#pragma once

#include "longhand/graphics/drawing.hpp"

#include <string_view>

namespace longhand {

/// The kinds of file that are made of a drawing.
enum class ImageFormat { svg, pdf };

/// What gnuplot must be told once, before any drawing.
inline constexpr std::string_view gnuplot_preamble =
    "set encoding utf8; unset key; unset border; unset tics; set margins 0,0,0,0; set samples 2; set clip two\n";

/// The commands that draw into this file, whose name is relative to gnuplot's folder.
std::string gnuplot_script(const Drawing& drawing, const std::string& file, ImageFormat format);

} // namespace longhand
