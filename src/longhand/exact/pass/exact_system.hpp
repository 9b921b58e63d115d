/// \file
/// The global steps in exact numbers.
#pragma once

#include "longhand/exact/pass/exact_element.hpp"

namespace longhand {

/// What the supports amount to.
struct ExactSupports {
    /// Reads them as input/problem/read_supports.cpp does.
    explicit ExactSupports(const ExactData& data);

    ExactMatrix prescribed; ///< d_E in its places, with zeros between.
    ExactMatrix springs;    ///< The stiffness to the ground of each degree of freedom.
    ExactMatrix R;          ///< Takes d to the axes of the inclined rollers.
};

/// Assembles, imposes the supports and solves. Returns d, or nothing where the decimal solve stops before it.
std::optional<ExactMatrix> solve_exact_system(const ExactData& data, const ExactElements& elements);

/// Passes all that follows from d. What is dearest comes last, so that running out of time costs least.
void recover_exactly(const ExactData& data, const ExactElements& elements, const ExactMatrix& d);

} // namespace longhand
