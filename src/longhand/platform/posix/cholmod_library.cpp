#ifdef LONGHAND_HAS_CHOLMOD

#include "longhand/platform/posix/cholmod_library.hpp"

#include <cstdlib>
#include <dlfcn.h>
#include <optional>
#include <string>
#include <sys/mman.h>
#include <sys/resource.h>

namespace longhand {
namespace {

/// Returns whether the function was found.
template <typename Function> bool find_function(void* handle, const char* name, Function& function) {
    function = reinterpret_cast<Function>(dlsym(handle, name));
    return function != nullptr;
}

/// Sets a variable of the environment for as long as it exists.
class TemporarySetting {
public:
    TemporarySetting(const char* name, const char* value) : name_(name) {
        if (const char* earlier = std::getenv(name)) {
            earlier_ = earlier;
        }
        setenv(name, value, 1);
    }
    TemporarySetting(const TemporarySetting&) = delete;
    TemporarySetting& operator=(const TemporarySetting&) = delete;
    ~TemporarySetting() { earlier_ ? setenv(name_, earlier_->c_str(), 1) : unsetenv(name_); }

private:
    const char* name_;
    std::optional<std::string> earlier_;
};

// OpenBLAS maps a buffer of 128 MiB for each thread that calls it, and where that fails it tries again for ever.
// So it is loaded only where there is room, starts no threads of its own, and is made to map its buffer at once.

bool has_room_for_blas() {
    constexpr std::size_t bytes = std::size_t{448} << 20; // Its code, and up to two buffers.
    void* trial = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return trial != MAP_FAILED && munmap(trial, bytes) == 0;
}

void map_blas_buffer(const CholmodLibrary& library) {
    const int size = 1;
    const double one = 1;
    double entry = 1;
    int status = 0;
    library.dpotrf("L", &size, &entry, &size, &status, 1);
    library.dsyrk("L", "N", &size, &size, &one, &one, &size, &one, &entry, &size, 1, 1);
}

bool is_memory_limited() {
    rlimit space{};
    rlimit data{};
    return getrlimit(RLIMIT_AS, &space) != 0 || getrlimit(RLIMIT_DATA, &data) != 0 || space.rlim_cur != RLIM_INFINITY ||
           data.rlim_cur != RLIM_INFINITY;
}

bool is_serial_openblas(void* handle) {
    int (*kind_of_threads)() = nullptr;
    return find_function(handle, "openblas_get_parallel", kind_of_threads) && kind_of_threads() == 0;
}

std::optional<CholmodLibrary> load_cholmod(const std::string& path) {
    if (!has_room_for_blas()) {
        return {};
    }
    const TemporarySetting own_threads("OPENBLAS_NUM_THREADS", "1");
    const TemporarySetting openmp_threads("OMP_NUM_THREADS", "1");
    CholmodLibrary library{};
    library.handle = dlopen(path.c_str(), RTLD_LAZY);
    const auto find = [&](const char* name, auto& function) { return find_function(library.handle, name, function); };
    decltype(&cholmod_version) version = nullptr;
    const bool usable = library.handle != nullptr && find("cholmod_version", version) &&
                        version(nullptr) / 1000 == CHOLMOD_MAIN_VERSION && find("cholmod_start", library.start) &&
                        find("cholmod_finish", library.finish) && find("cholmod_analyze", library.analyze) &&
                        find("cholmod_factorize", library.factorize) && find("cholmod_solve", library.solve) &&
                        find("cholmod_free_dense", library.free_dense) &&
                        find("cholmod_free_factor", library.free_factor) && find("dsyrk_", library.dsyrk) &&
                        find("dpotrf_", library.dpotrf);
    if (!usable) {
        return {};
    }
    map_blas_buffer(library);
    library.allows_two_threads = !is_serial_openblas(library.handle) && !is_memory_limited();
    return library;
}

} // namespace

void CholmodLibrary::keep_to_one_thread() const {
    // Which BLAS and which OpenMP stand behind CHOLMOD is known only now.
    for (const auto& [name, value] : {std::pair("openblas_set_num_threads", 1), {"omp_set_max_active_levels", 0}}) {
        if (void (*set)(int) = nullptr; find_function(handle, name, set)) {
            set(value);
        }
    }
}

const CholmodLibrary* cholmod_library() {
    static const std::optional<CholmodLibrary> library = [] {
        const std::optional<CholmodLibrary> as_built = load_cholmod(LONGHAND_CHOLMOD_PATH);
        return as_built ? as_built : load_cholmod("libcholmod.so." + std::to_string(CHOLMOD_MAIN_VERSION));
    }();
    return library ? &*library : nullptr;
}

} // namespace longhand

#endif
