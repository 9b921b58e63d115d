#include "longhand/math/matrix.hpp"
#include <cmath>
#include <numbers>

namespace longhand {

double largest(const Eigen::Ref<const Matrix>& values) { return values.size() == 0 ? 0 : values.cwiseAbs().maxCoeff(); }

Matrix zeroed_below(const Matrix& values, double floor) { return (values.array().abs() <= floor).select(0, values); }

Vector entries_at(const Vector& values, std::span<const int> indices) {
    Vector entries(indices.size());
    for (int i = 0; i < count(indices); ++i) {
        entries[i] = values[indices[i]];
    }
    return entries;
}

void set_entries(Vector& values, std::span<const int> indices, const Vector& entries) {
    for (int i = 0; i < count(indices); ++i) {
        values[indices[i]] = entries[i];
    }
}

Matrix submatrix(const Matrix& values, const std::vector<int>& rows, const std::vector<int>& columns) {
    return values(rows, columns);
}

Point direction_at(double degrees) {
    const double radians = std::remainder(degrees, 360) * std::numbers::pi / 180;
    const Point direction(std::cos(radians), std::sin(radians));
    return std::fmod(degrees, 90) == 0 ? Point(direction.array().round() + 0.0) : direction;
}

} // namespace longhand
