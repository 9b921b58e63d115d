/// \file
/// Runs the exact pass in a process of its own, which alone loads GiNaC.
#pragma once

namespace longhand {

/// Offers the core library the exact pass, unless this build has no GiNaC or `LONGHAND_NO_GINAC` is set.
void offer_exact_process();

} // namespace longhand
