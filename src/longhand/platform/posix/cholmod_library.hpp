/// \file
/// CHOLMOD's functions, loaded when first needed. With its BLAS it takes longer to load than a homework
/// problem takes to solve, so no program is linked against it.
#pragma once

#include <cholmod.h>

namespace longhand {

/// The functions that Longhand calls, each without its prefix `cholmod_`.
struct CholmodLibrary {
    decltype(&cholmod_start) start;
    decltype(&cholmod_finish) finish;
    decltype(&cholmod_analyze) analyze;

    decltype(&cholmod_factorize) factorize;
    decltype(&cholmod_solve) solve;
    decltype(&cholmod_free_dense) free_dense;
    decltype(&cholmod_free_factor) free_factor;
    /// BLAS and LAPACK, which come with it: C = A Aᵀ + C, and A = L Lᵀ. Fortran takes each text's length last.
    void (*dsyrk)(const char* triangle, const char* transposed, const int* n, const int* k, const double* alpha,
                  const double* A, const int* lda, const double* beta, double* C, const int* ldc, std::size_t,
                  std::size_t);
    void (*dpotrf)(const char* triangle, const int* n, double* A, const int* lda, int* status, std::size_t);
    void* handle;
    /// False for Debian's serial OpenBLAS, which is not safe in two threads; and under a limit on memory, where a
    /// second thread might find no room for its buffer.
    bool allows_two_threads;

    /// Most blocks of a two-dimensional problem are small, and waking threads for each costs more than it saves.
    /// Call this in each thread that factorises.
    void keep_to_one_thread() const;
};

/// The library; null if this machine lacks the version that Longhand was built with, or the memory to load it.
const CholmodLibrary* cholmod_library();

} // namespace longhand
