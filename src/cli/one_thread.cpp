// CHOLMOD opens an OpenMP region for each of its many small blocks. Even with a team of one, GCC's runtime makes a
// system call for each, and on a million unknowns that is half the time of the factorisation. This program has
// no other use for OpenMP, so it takes the runtime's place and runs each region directly. The library does not:
// a program that links it may have regions of its own.

extern "C" void GOMP_parallel(void (*region)(void*), void* data, unsigned /*threads*/, unsigned /*flags*/) {
    region(data);
}
