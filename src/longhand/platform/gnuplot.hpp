/// \file
/// Turns drawings into SVG and PDF files, through gnuplot.
#pragma once

#include "longhand/graphics/drawing.hpp"

#include <filesystem>

namespace longhand {

/// A drawing and the files to be made of it.
struct Picture {
    Drawing drawing;
    std::filesystem::path name; ///< Relative to the folder, and without an extension.
    bool svg = true;
    bool pdf = true;
};

/// Makes the files, in two gnuplot processes however many there are. Throws MachineError if gnuplot fails.
void render(const std::vector<Picture>& pictures, const std::filesystem::path& folder);

} // namespace longhand
