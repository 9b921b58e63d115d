#include "longhand/math/cholmod.hpp"

#ifdef LONGHAND_HAS_CHOLMOD

#include <cholmod.h>
#include <dlfcn.h>
#include <new>

namespace longhand {
namespace {

/// Most blocks of a two-dimensional problem are small, and waking threads for each costs more than it saves.
/// Which BLAS and which OpenMP stand behind CHOLMOD is known only at run time, so we look them up.
void keep_to_one_thread() {
    for (const auto& [name, value] : {std::pair("openblas_set_num_threads", 1), {"omp_set_max_active_levels", 0}}) {
        if (void* const function = dlsym(RTLD_DEFAULT, name)) {
            reinterpret_cast<void (*)(int)>(function)(value);
        }
    }
}

class CholmodCholesky : public Cholesky {
public:
    CholmodCholesky() {
        cholmod_start(&common_);
        common_.print = 0;
        common_.nmethods = 1;
        common_.method[0].ordering = CHOLMOD_NATURAL;
        common_.postorder = 0;
        common_.supernodal = CHOLMOD_SUPERNODAL;
    }
    CholmodCholesky(const CholmodCholesky&) = delete;
    CholmodCholesky& operator=(const CholmodCholesky&) = delete;
    ~CholmodCholesky() override {
        cholmod_free_factor(&factor_, &common_);
        cholmod_finish(&common_);
    }

    bool compute(SparseSymmetric& A) {
        cholmod_sparse view{};
        view.nrow = view.ncol = A.size();
        view.nzmax = A.rows.size();
        view.p = A.starts.data();
        view.i = A.rows.data();
        view.x = A.values.data();
        view.stype = -1; // The lower triangle.
        view.itype = CHOLMOD_INT;
        view.xtype = CHOLMOD_REAL;
        view.dtype = CHOLMOD_DOUBLE;
        view.sorted = view.packed = 1;
        factor_ = cholmod_analyze(&view, &common_);
        throw_if_out_of_room();
        cholmod_factorize(&view, factor_, &common_);
        throw_if_out_of_room();
        return common_.status == CHOLMOD_OK;
    }

    Vector solve(const Vector& b) override {
        Vector x = b;
        cholmod_dense view{};
        view.nrow = view.nzmax = view.d = x.size();
        view.ncol = 1;
        view.x = x.data();
        view.xtype = CHOLMOD_REAL;
        view.dtype = CHOLMOD_DOUBLE;
        cholmod_dense* answer = cholmod_solve(CHOLMOD_A, factor_, &view, &common_);
        throw_if_out_of_room();
        x = Eigen::Map<Vector>(static_cast<double*>(answer->x), x.size());
        cholmod_free_dense(&answer, &common_);
        return x;
    }

private:
    void throw_if_out_of_room() const {
        if (common_.status < CHOLMOD_OK) {
            throw std::bad_alloc();
        }
    }

    cholmod_common common_{};
    cholmod_factor* factor_ = nullptr;
};

} // namespace

bool has_cholmod() { return true; }

std::unique_ptr<Cholesky> factorise_with_cholmod(SparseSymmetric& A) {
    keep_to_one_thread();
    auto factor = std::make_unique<CholmodCholesky>();
    return factor->compute(A) ? std::move(factor) : nullptr;
}

} // namespace longhand

#else

bool longhand::has_cholmod() { return false; }

std::unique_ptr<longhand::Cholesky> longhand::factorise_with_cholmod(SparseSymmetric& /*A*/) { return nullptr; }

#endif
