/// \file
/// The bridge to SuiteSparse's CHOLMOD, which is optional.
#pragma once

#include "longhand/math/sparse/cholesky.hpp"

namespace longhand {

/// CHOLMOD's supernodal factorisation; null unless the build found CHOLMOD, and it can be loaded now.
Factoriser find_cholmod();

} // namespace longhand
