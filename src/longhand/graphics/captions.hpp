/// \file
/// A label's text, in the pieces that a writer sets one after another.
#pragma once

#include "longhand/graphics/drawing.hpp"

namespace longhand {

/// Text of one size on one baseline.
struct TextRun {
    std::string text;
    double size; ///< In points.
    double rise; ///< Of its baseline above the caption's point; negative below it.
};

/// The runs of a caption, with `_{..}` lowered, `^{..}` raised, and a leading hyphen as a minus sign.
std::vector<TextRun> runs_of(const Caption& caption);

} // namespace longhand
