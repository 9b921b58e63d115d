#ifdef LONGHAND_HAS_CHOLMOD

#include "longhand/platform/cholmod_library.hpp"

#include <dlfcn.h>
#include <optional>
#include <string>

namespace longhand {
namespace {

/// Returns whether the function was found.
template <typename Function> bool find_function(void* handle, const char* name, Function& function) {
    function = reinterpret_cast<Function>(dlsym(handle, name));
    return function != nullptr;
}

std::optional<CholmodLibrary> load_cholmod(const std::string& path) {
    CholmodLibrary library{};
    library.handle = dlopen(path.c_str(), RTLD_LAZY);
    const auto find = [&](const char* name, auto& function) { return find_function(library.handle, name, function); };
    decltype(&cholmod_version) version = nullptr;
    const bool usable = library.handle != nullptr && find("cholmod_version", version) &&
                        version(nullptr) / 1000 == CHOLMOD_MAIN_VERSION && find("cholmod_start", library.start) &&
                        find("cholmod_finish", library.finish) && find("cholmod_analyze", library.analyze) &&
                        find("cholmod_change_factor", library.change_factor) &&
                        find("cholmod_factorize", library.factorize) && find("cholmod_solve", library.solve) &&
                        find("cholmod_free_dense", library.free_dense) &&
                        find("cholmod_free_factor", library.free_factor);
    return usable ? std::optional(library) : std::nullopt;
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
