/// \file
/// Turns drawings into SVG and PDF files.
#pragma once

#include "longhand/graphics/drawing.hpp"
#include "longhand/platform/files.hpp"

namespace longhand {

/// A drawing and the files to be made of it.
struct Picture {
    Drawing drawing;
    std::filesystem::path name; ///< Relative to the folder, and without an extension.
    bool svg = true;
    bool pdf = true;
};

/// Stages the files: through gnuplot where it is installed, in two processes however many there are, and otherwise as
/// render_directly() does. Throws MachineError if gnuplot fails.
///
/// No two versions of gnuplot write the same bytes, nor do two runs with cairo 1.18. So each of its files is stamped
/// with a fingerprint of its drawing, and an earlier file with the same stamp is left as it is.
void render(const std::vector<Picture>& pictures, const OutputFolder& out);

/// Stages the files with Longhand's own writers.
void render_directly(const std::vector<Picture>& pictures, const OutputFolder& out);

} // namespace longhand
