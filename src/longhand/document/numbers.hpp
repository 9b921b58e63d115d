/// \file
/// Numbers as a careful hand would write them.
#pragma once

#include "longhand/math/matrix.hpp"

#include <string>

namespace longhand {

/// To so many significant digits, without trailing zeros: "0.375", "-20", "1.49e7". Never "-0".
std::string plain_number(double value, int digits);

/// The same in TeX: "1.49 \times 10^{7}".
std::string tex_number(double value, int digits);

/// The power of ten to take out in front of a matrix; 0 if its entries read well as they are.
int common_power(const Matrix& values);

/// The entries divided by 10^power.
Matrix without_power(const Matrix& values, int power);

/// "\frac{1}{6}" for a ratio of small whole numbers, such as a weight; else as tex_number().
std::string tex_fraction(double value, int digits);

} // namespace longhand
