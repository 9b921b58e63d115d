/// \file
/// What this machine can add to the core library.
#pragma once

namespace longhand {

/// Lends the core library a second thread, and offers it CHOLMOD and the exact pass. Without them, results come later,
/// and only as decimals.
void equip_core();

} // namespace longhand
