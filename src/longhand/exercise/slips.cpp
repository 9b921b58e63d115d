#include "longhand/exercise/slips.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

Mistake scaling_slip(std::string name, std::string hint, Step step, double factor) {
    return {std::move(name), std::move(hint), {rewriting(step, [factor](Passing& s) { s.value *= factor; })}};
}

Index non_zero_entries(const Answer& answer) { return (answer.value.array().abs() > 0).count(); }

/// Whether each entry is what is left of the true one after rounding to so many significant digits, or to the
/// digits that were typed.
bool is_rounding_of(const Answer& answer, const Matrix& expected, const Tolerance& tolerance, int digits) {
    return std::ranges::all_of(differing_entries(answer, expected, tolerance), [&](const Cell& cell) {
        const double typed = answer.value(cell.first, cell.second);
        const double exact = expected(cell.first, cell.second);
        if (typed == 0 || exact == 0) {
            return std::abs(exact) < 0.05 * largest(expected) && non_zero_entries(answer) > 0 &&
                   std::abs(typed - exact) <= answer.last_digit(cell.first, cell.second) / 2;
        }
        const double unit = std::pow(10, std::floor(std::log10(std::abs(exact))) + 1 - digits);
        return std::abs(typed - std::round(exact / unit) * unit) <= 1e-9 * unit ||
               std::abs(typed - exact) <= answer.last_digit(cell.first, cell.second) / 2;
    });
}

/// How a quantity differs from the one that was asked for; the lower, the likelier a mix-up.
std::pair<int, std::string> kind_of_mix_up(const Id& asked, const Id& found) {
    const Scope scope = info(asked.step).scope;
    if (asked.step != found.step) {
        return {2, "other-quantity"};
    }
    if (scope == Scope::point && asked.owner == found.owner) {
        return {0, "other-point"};
    }
    if (scope == Scope::node || scope == Scope::probe) {
        return {1, scope == Scope::node ? "other-node" : "other-probe"};
    }
    return asked.owner == found.owner ? std::pair(2, "other-quantity") : std::pair(1, "other-element");
}

} // namespace

std::optional<Mistake> wholesale_slip(const Answer& answer, const Matrix& expected, const Tolerance& tolerance) {
    const Step step = answer.id.step;
    if (agrees(answer, -expected, tolerance)) {
        return scaling_slip("sign", "The size is right and the sign is wrong.", step, -1);
    }
    if (expected.rows() == expected.cols() && agrees(answer, expected.transpose(), tolerance)) {
        return Mistake{"transposed",
                       "Rows and columns are swapped.",
                       {rewriting(step, [](Passing& s) { s.value.transposeInPlace(); })}};
    }
    const Matrix zero = Matrix::Zero(expected.rows(), expected.cols());
    const double ratio =
        largest(answer.filled_from(zero)) / largest(answer.value.array().isNaN().select(zero, expected));
    const double power = std::round(std::log10(ratio));
    if (std::isfinite(power) && power != 0 &&
        agrees(answer, std::pow(10, power) * expected, {tolerance.scale, std::pow(10, power) * tolerance.floor})) {
        return scaling_slip("power-of-ten",
                            "The digits are right and the power of ten is wrong. Check the units, and the factor in "
                            "front of the matrix.",
                            step, std::pow(10, power));
    }
    return std::nullopt;
}

std::optional<Mistake> misplacement(const Answer& answer, const Worked& worked, const Tolerance& tolerance) {
    // Among many numbers, a lone one soon finds its like by chance. It must match closely, and within its own step.
    const Index evidence = non_zero_entries(answer);
    const Tolerance close{tolerance.scale * (evidence > 1 ? 1 : 0.5), tolerance.floor};
    std::optional<std::pair<int, double>> best;
    std::optional<Mistake> found;
    for (const Trace::Entry& entry : worked.trace.entries()) {
        const double distance = misfit(answer, entry.value, close);
        if (distance > 1 || entry.id == answer.id || evidence < (entry.id.step == answer.id.step ? 1 : 3)) {
            continue;
        }
        const auto [rank, name] = kind_of_mix_up(answer.id, entry.id);
        if (!best || std::pair(rank, distance + 1e-6) < *best) {
            const Mesh& mesh = worked.problem.mesh;
            best = {rank, distance};
            found = {name,
                     fmt::format("Your numbers belong to {}, {}.", name_of(entry.id, mesh), meaning_of(entry.id, mesh)),
                     {}};
        }
    }
    return found;
}

std::optional<Mistake> near_miss(const Answer& answer, const Matrix& expected, const Tolerance& tolerance) {
    if (is_rounding_of(answer, expected, tolerance, 1) || is_rounding_of(answer, expected, tolerance, 2)) {
        return Mistake{"too-few-digits", "The value is rounded too far. Give at least three significant digits.", {}};
    }
    const std::vector<Cell> cells = differing_entries(answer, expected, tolerance);
    const bool mirrored =
        cells.size() == 2 && is_symmetric(answer.id.step) && cells[0] == Cell(cells[1].second, cells[1].first);
    if ((cells.size() != 1 && !mirrored) || non_zero_entries(answer) <= count(cells)) {
        return std::nullopt;
    }
    const auto [i, j] = cells.front();
    Matrix flipped = expected;
    flipped(i, j) *= -1;
    const bool is_sign = std::ranges::count(differing_entries(answer, flipped, tolerance), cells.front()) == 0;
    return Mistake{"one-entry",
                   is_sign ? "All the other entries are right: check this one's sign."
                           : "All the other entries are right: work this one out again, and check how it was copied.",
                   {}};
}

Mistake rounded_too_early() {
    return {"too-few-digits",
            "This follows from your earlier answers as you typed them, but it magnifies their small errors. Carry "
            "more digits through the calculation.",
            {}};
}

} // namespace longhand
