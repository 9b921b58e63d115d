/// \file
/// Reads formulas into exact numbers.
#pragma once

#include "longhand/algebra/exact.hpp"
#include "longhand/formula/expression.hpp"

#include <array>

namespace longhand {

/// x, y and s.
using ExactPlace = std::array<Exact, 3>;

/// Knows the parameters of one problem.
class ExactReader {
public:
    /// The `symbols` become letters, in this order. The other parameters stand for what was typed for them.
    ExactReader(const std::map<std::string, Expression>& parameters, const std::vector<std::string>& symbols);

    /// Typed data at a place.
    Exact operator()(const Expression& typed, const ExactPlace& place = {}) const {
        return read(typed.tokens(), place);
    }
    /// A formula in the parameters and in the variables x and y.
    Exact operator()(const std::string& formula) const;

    const Exact& x() const { return known_.at("x"); } ///< A variable.
    const Exact& y() const { return known_.at("y"); } ///< Another.

private:
    class Parser;
    Exact read(const std::vector<Token>& tokens, const ExactPlace& place) const;
    Exact named(const std::string& name) const;

    const std::map<std::string, Expression>& parameters_;
    mutable std::map<std::string, Exact> known_;
};

} // namespace longhand
