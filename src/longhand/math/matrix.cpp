#include "longhand/math/matrix.hpp"

namespace longhand {

double largest(const Eigen::Ref<const Matrix>& values) { return values.size() == 0 ? 0 : values.cwiseAbs().maxCoeff(); }

Matrix zeroed_below(const Matrix& values, double floor) { return (values.array().abs() <= floor).select(0, values); }

Vector entries_at(const Vector& values, const std::vector<int>& indices) { return values(indices); }

void set_entries(Vector& values, const std::vector<int>& indices, const Vector& entries) { values(indices) = entries; }

Matrix submatrix(const Matrix& values, const std::vector<int>& rows, const std::vector<int>& columns) {
    return values(rows, columns);
}

} // namespace longhand
