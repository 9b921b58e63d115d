#include "longhand/marking/diagnosis/slips.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

Mistake scaling_slip(std::string name, std::string hint, Step step, double factor) {
    return {
        std::move(name), std::move(hint), {rewriting(step, [factor](Passing& s) { s.value *= factor; })}, {}, false};
}

/// The largest typed entry over the largest of those expected in the same places.
double size_ratio(const Answer& answer, const Matrix& expected) {
    const Matrix zero = Matrix::Zero(expected.rows(), expected.cols());
    return largest(answer.filled_from(zero)) / largest(answer.value.array().isNaN().select(zero, expected));
}

/// Whether each entry is what is left of the true one after rounding to so many significant digits, or to the
/// digits that were typed.
bool is_rounding_of(const Answer& answer, const Matrix& expected, const Tolerance& tolerance, int digits) {
    const Matrix sizes = tolerance.sizes_in(expected);
    return std::ranges::all_of(differing_entries(answer, expected, tolerance), [&](const Cell& cell) {
        const double typed = answer.value(cell.first, cell.second);
        const double exact = expected(cell.first, cell.second);
        if (typed == 0 || exact == 0) {
            return std::abs(exact) < 0.05 * sizes(cell.first, cell.second) && answer.evidence() > 0 &&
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
        return {2, slip::other_quantity};
    }
    if (scope == Scope::point && asked.owner == found.owner) {
        return {0, slip::other_point};
    }
    if (scope == Scope::node || scope == Scope::probe) {
        return {1, scope == Scope::node ? "other-node" : "other-probe"};
    }
    return asked.owner == found.owner ? std::pair(2, slip::other_quantity) : std::pair(1, "other-element");
}

} // namespace

std::optional<Mistake> wholesale_slip(const Attempt& attempt, const Matrix& expected) {
    const Answer& answer = attempt.answer;
    const Tolerance& tolerance = attempt.tolerance;
    const Step step = answer.id.step;
    if (!attempt.is_comparable(expected) || attempt.fits(expected)) {
        return std::nullopt;
    }
    if (agrees(answer, -expected, tolerance)) {
        return scaling_slip("sign", "The size is right and the sign is wrong.", step, -1);
    }
    if (expected.rows() == expected.cols() && agrees(answer, expected.transpose(), tolerance)) {
        return Mistake{"transposed",
                       "Rows and columns are swapped.",
                       {rewriting(step, [](Passing& s) { s.value.transposeInPlace(); })},
                       {},
                       false};
    }
    const double power = std::round(std::log10(size_ratio(answer, expected)));
    if (std::isfinite(power) && power != 0 &&
        agrees(answer, std::pow(10, power) * expected, tolerance.times(std::pow(10, power)))) {
        return scaling_slip("power-of-ten",
                            "The digits are right and the power of ten is wrong. Check the units, and the factor in "
                            "front of the matrix.",
                            step, std::pow(10, power));
    }
    return std::nullopt;
}

std::optional<Mistake> misplacement(const Answer& answer, const SolvedProblem& solved, const Tolerance& tolerance) {
    std::optional<std::pair<int, double>> best;
    std::optional<Mistake> found;
    for (const Trace::Entry& entry : solved.trace.entries()) {
        // It takes three numbers to show a mix-up with another kind of quantity.
        if (entry.id == answer.id || answer.evidence() < (entry.id.step == answer.id.step ? 1 : 3) ||
            !matches_beyond_chance(answer, entry.value, tolerance)) {
            continue;
        }
        const double distance = misfit(answer, entry.value, tolerance);
        const auto [rank, name] = kind_of_mix_up(answer.id, entry.id);
        if (!best || std::pair(rank, distance + 1e-6) < *best) {
            const Mesh& mesh = solved.problem.mesh;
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
        return Mistake{
            slip::too_few_digits, "The value is rounded too far. Give at least three significant digits.", {}};
    }
    const std::vector<Cell> cells = differing_entries(answer, expected, tolerance);
    const bool mirrored =
        cells.size() == 2 && is_symmetric(answer.id.step) && cells[0] == Cell(cells[1].second, cells[1].first);
    if ((cells.size() != 1 && !mirrored) || answer.evidence() <= count(cells)) {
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

Likeness likeness_of(const Answer& answer, const Matrix& expected, const Tolerance& tolerance) {
    const Matrix error = (answer.filled_from(expected) - expected).cwiseAbs();
    if (const Matrix near = 0.03 * tolerance.sizes_in(expected); (error.array() <= near.array()).all()) {
        return Likeness::close;
    }
    const double ratio = size_ratio(answer, expected);
    const Tolerance scaled = tolerance.times(ratio);
    const bool is_multiple = agrees(answer, ratio * expected, scaled) || agrees(answer, -ratio * expected, scaled);
    return answer.evidence() > 1 && is_multiple ? Likeness::proportional : Likeness::none;
}

Mistake magnified_rounding(std::optional<int> asked_for) {
    return {slip::too_few_digits,
            "Rounding along the way is enough to give this, because the calculation magnifies it. " +
                (asked_for ? fmt::format("Keep at least {} significant digits at every step.", *asked_for)
                           : "That costs you nothing; with more digits you would come closer."),
            {}};
}

} // namespace longhand
