/// \file
/// The bridge to SuiteSparse's CHOLMOD, which is optional.
#pragma once

#include "longhand/math/sparse/cholesky.hpp"

namespace longhand {

/// As factorise(), by CHOLMOD's supernodal method. Call it only if has_cholmod().
std::unique_ptr<Cholesky> factorise_with_cholmod(SparseSymmetric A);

} // namespace longhand
