#include "longhand/platform/cholmod.hpp"

#ifdef LONGHAND_HAS_CHOLMOD

#include "longhand/platform/posix/cholmod_library.hpp"
#include "longhand/support/second_core.hpp"

#include <new>
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace longhand {
namespace {

/// glibc keeps much of what numbering and assembly have freed, and it would count towards the peak.
void return_freed_memory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

class CholmodCholesky : public Cholesky {
public:
    CholmodCholesky() {
        library_.start(&common_);
        common_.print = 0;
        common_.nmethods = 1;
        common_.method[0].ordering = CHOLMOD_NATURAL;
        common_.postorder = 0;
        common_.supernodal = CHOLMOD_SUPERNODAL;
    }
    CholmodCholesky(const CholmodCholesky&) = delete;
    CholmodCholesky& operator=(const CholmodCholesky&) = delete;
    ~CholmodCholesky() override {
        library_.free_factor(&factor_, &common_);
        library_.finish(&common_);
    }

    bool compute(SparseSymmetric A) {
        library_.keep_to_one_thread();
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
        factor_ = library_.analyze(&view, &common_);
        throw_if_out_of_room();
        return_freed_memory();

        library_.factorize(&view, factor_, &common_);
        throw_if_out_of_room();
        return common_.status == CHOLMOD_OK;
    }

    Vector solve(const Vector& b) override { return solve_with(CHOLMOD_A, b); }

    /// Solves with A (`CHOLMOD_A`), or with only L (`CHOLMOD_L`) or Lᵀ (`CHOLMOD_Lt`).
    Vector solve_with(int matrix, Vector b) {
        cholmod_dense view{};
        view.nrow = view.nzmax = view.d = b.size();
        view.ncol = 1;
        view.x = b.data();
        view.xtype = CHOLMOD_REAL;
        view.dtype = CHOLMOD_DOUBLE;
        cholmod_dense* answer = library_.solve(matrix, factor_, &view, &common_);
        throw_if_out_of_room();
        b = Eigen::Map<Vector>(static_cast<double*>(answer->x), b.size());
        library_.free_dense(&answer, &common_);
        return b;
    }

    /// The last `size` rows and columns of L. CHOLMOD keeps L as dense blocks of columns, each with a list of rows.
    Matrix corner(int size) const {
        const auto ints = [](const void* array) { return static_cast<const int*>(array); };
        const int first = static_cast<int>(factor_->n) - size;
        Matrix result = Matrix::Zero(size, size);
        for (std::size_t block = 0; block < factor_->nsuper; ++block) {
            const int* rows = ints(factor_->s) + ints(factor_->pi)[block];
            const Index height = ints(factor_->pi)[block + 1] - ints(factor_->pi)[block];
            const int width = ints(factor_->super)[block + 1] - ints(factor_->super)[block];
            const double* values = static_cast<const double*>(factor_->x) + ints(factor_->px)[block];
            for (int j = std::max(0, first - rows[0]); j < width; ++j) {
                for (int i = j; i < height; ++i) {
                    result(rows[i] - first, rows[j] - first) = values[i + j * height];
                }
            }
        }
        return result;
    }

private:
    void throw_if_out_of_room() const {
        if (common_.status < CHOLMOD_OK) {
            throw std::bad_alloc();
        }
    }

    const CholmodLibrary& library_ = *cholmod_library();
    cholmod_common common_{};
    cholmod_factor* factor_ = nullptr;
};

/// Static condensation, so that two cores can share the work. Each half h is factorised together with the cut c.
/// The corner T of its factor gives T Tᵀ = A_cc − A_ch A_hh⁻¹ A_hc, so the cut's own matrix, with both halves
/// condensed into it, is T₁T₁ᵀ + T₂T₂ᵀ − A_cc.
class HalvedCholesky : public Cholesky {
public:
    bool compute(SparseSymmetric A) {
        ends_ = {0, A.half_ends[0], A.half_ends[1], A.size()};
        const int cut = ends_[3] - ends_[2];
        std::array<SparseSymmetric, 2> parts;
        for_both([&](int h) { parts[h] = A.half_with_cut(h); });
        cut_.setZero(cut, cut);
        for (int j = ends_[2]; j < ends_[3]; ++j) {
            for (int k = A.starts[j]; k < A.starts[j + 1]; ++k) {
                cut_(A.rows[k] - ends_[2], j - ends_[2]) = -A.values[k];
            }
        }
        A = {};

        std::array<bool, 2> is_definite{};
        for_both([&](int h) {
            is_definite[h] = halves_[h].compute(std::move(parts[h]));
            corners_[h] = is_definite[h] ? halves_[h].corner(cut) : Matrix();
        });
        if (!is_definite[0] || !is_definite[1]) {
            return false;
        }
        add_square(corners_[0]);
        add_square(corners_[1]);
        int status = 0;
        cholmod_library()->dpotrf("L", &cut, cut_.data(), &cut, &status, 1);
        return status == 0;
    }

    Vector solve(const Vector& b) override {
        const int cut = ends_[3] - ends_[2];
        std::array<Vector, 2> y;
        for_both([&](int h) {
            Vector load = Vector::Zero(size_of(h) + cut);
            load.head(size_of(h)) = b.segment(ends_[h], size_of(h));
            y[h] = halves_[h].solve_with(CHOLMOD_L, std::move(load));
        });
        Vector x(b.size());
        Vector on_cut = b.tail(cut) + corners_[0] * y[0].tail(cut) + corners_[1] * y[1].tail(cut);
        cut_.triangularView<Eigen::Lower>().solveInPlace(on_cut);
        cut_.triangularView<Eigen::Lower>().transpose().solveInPlace(on_cut);
        x.tail(cut) = on_cut;
        for_both([&](int h) {
            y[h].tail(cut) = corners_[h].transpose() * x.tail(cut);
            x.segment(ends_[h], size_of(h)) = halves_[h].solve_with(CHOLMOD_Lt, std::move(y[h])).head(size_of(h));
        });
        return x;
    }

private:
    int size_of(int h) const { return ends_[h + 1] - ends_[h]; }

    static void for_both(const std::function<void(int)>& work) {
        for_both_halves(cholmod_library()->allows_two_threads, work);
    }

    /// Adds the lower triangle of T Tᵀ to the cut, strip by strip so as to skip the zeros above T's diagonal.
    void add_square(const Matrix& T) {
        const int size = static_cast<int>(T.rows());
        const double one = 1;
        for (int first = 0; first < size; first += 128) {
            const int rest = size - first;
            const int width = std::min(rest, 128);
            cholmod_library()->dsyrk("L", "N", &rest, &width, &one, &T(first, first), &size, &one, &cut_(first, first),
                                     &size, 1, 1);
        }
    }

    std::array<int, 4> ends_{}; ///< Half 0, half 1 and the cut lie between these equations.
    std::array<CholmodCholesky, 2> halves_;
    std::array<Matrix, 2> corners_;
    Matrix cut_; ///< The factor of the cut's own matrix, in its lower triangle.
};

template <typename Factor> std::unique_ptr<Cholesky> factorise_as(SparseSymmetric A) {
    auto factor = std::make_unique<Factor>();
    return factor->compute(std::move(A)) ? std::move(factor) : nullptr;
}

std::unique_ptr<Cholesky> factorise_with_cholmod(SparseSymmetric& A) {
    const long long cut = A.size() - A.half_ends[1];
    const bool worth_halving = A.size() >= 10'000 && cut > 0 && cut * cut <= 10LL * A.size();
    return worth_halving ? factorise_as<HalvedCholesky>(std::move(A)) : factorise_as<CholmodCholesky>(std::move(A));
}

} // namespace

Factoriser find_cholmod() { return cholmod_library() == nullptr ? nullptr : factorise_with_cholmod; }

} // namespace longhand

#else

longhand::Factoriser longhand::find_cholmod() { return nullptr; }

#endif
