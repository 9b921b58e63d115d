/// \file
/// What this machine can add to the core library.
#pragma once

namespace longhand {

/// Lends the core library a second thread, and offers it CHOLMOD. Results are the same without, but come later.
void equip_core();

} // namespace longhand
