#include "longhand/math/sparse/cholesky.hpp"

#include <Eigen/SparseCholesky>

namespace longhand {
namespace {

Factoriser (*find_factoriser)() = nullptr;

using EigenSparse = Eigen::SparseMatrix<double>;

template <template <typename, int, typename> typename Factor> class EigenCholesky : public Cholesky {
public:
    explicit EigenCholesky(const SparseSymmetric& A) {
        factor_.compute(Eigen::Map<const EigenSparse>(A.size(), A.size(), count(A.rows), A.starts.data(), A.rows.data(),
                                                      A.values.data()));
    }
    bool succeeded() const { return factor_.info() == Eigen::Success; }
    Vector solve(const Vector& b) override { return factor_.solve(b); }

private:
    Factor<EigenSparse, Eigen::Lower, Eigen::NaturalOrdering<int>> factor_;
};

template <template <typename, int, typename> typename Factor>
std::unique_ptr<Cholesky> factorised_by(const SparseSymmetric& A) {
    auto factor = std::make_unique<EigenCholesky<Factor>>(A);
    return factor->succeeded() ? std::move(factor) : nullptr;
}

} // namespace

SparseSymmetric SparseSymmetric::half_with_cut(int half) const {
    const std::array ends{0, half_ends[0], half_ends[1], size()};
    const int cut_shift = ends[2] - (ends[half + 1] - ends[half]);
    const int entries = starts[ends[half + 1]] - starts[ends[half]] + starts.back() - starts[ends[2]];
    SparseSymmetric part;
    part.rows.reserve(entries);
    part.values.reserve(entries);
    for (const int range : {half, 2}) {
        for (int j = ends[range]; j < ends[range + 1]; ++j) {
            for (int k = starts[j]; k < starts[j + 1]; ++k) {
                if (values[k] != 0 || k == starts[j]) {
                    part.rows.push_back(rows[k] - (rows[k] < ends[2] ? ends[half] : cut_shift));
                    part.values.push_back(values[k]);
                }
            }
            part.starts.push_back(count(part.rows));
        }
    }
    return part;
}

void SparseSymmetric::add(std::span<const int> equations, const ElementMatrix& block) {
    for (int j = 0; j < count(equations); ++j) {
        if (equations[j] < 0) {
            continue;
        }
        const int top = starts[equations[j]];
        for (int i = 0, at = top; i < count(equations); ++i) {
            if (equations[i] >= equations[j]) {
                at = rows[at] <= equations[i] ? at : top;
                while (rows[at] != equations[i]) {
                    ++at;
                }
                values[at] += block(i, j);
            }
        }
    }
}

void offer_factoriser(Factoriser (*find)()) { find_factoriser = find; }

std::unique_ptr<Cholesky> factorise(SparseSymmetric A, Backend backend) {
    constexpr int worth_loading = 3000; // Eigen solves fewer equations in less time than CHOLMOD takes to load.
    if (backend == Backend::fastest && A.size() >= worth_loading && find_factoriser != nullptr) {
        if (const Factoriser faster = find_factoriser()) {
            return faster(A);
        }
    }
    return backend == Backend::indefinite ? factorised_by<Eigen::SimplicialLDLT>(A)
                                          : factorised_by<Eigen::SimplicialLLT>(A);
}

} // namespace longhand
