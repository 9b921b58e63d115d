/// \file
/// The wording of each physics of line elements. line_wording() chooses among them.
#pragma once

#include "longhand/narrate/wording.hpp"

namespace longhand {

const Wording& bar_wording();            ///< The twin of bar().
const Wording& truss_wording();          ///< The twin of truss().
const Wording& beam_wording();           ///< The twin of beam().
const Wording& frame_wording();          ///< The twin of frame().
const Wording& conducting_rod_wording(); ///< The twin of conducting_rod().

/// The same chapter for every step.
inline Lessons all_taught_in(const std::string& chapter) { return {chapter, chapter, chapter, chapter, chapter}; }

} // namespace longhand
