#include "longhand/marking/diagnosis/nudges.hpp"

#include <algorithm>

namespace longhand {

Alteration nudging(Step from, std::function<bool(const Id&)> is_chosen) {
    Alteration alteration;
    alteration.from = from;
    alteration.rewrite = [is_chosen = std::move(is_chosen)](Passing& s) {
        if (!is_chosen(s.id)) {
            return;
        }
        const double top = largest(s.value);
        for (Index k = 0; k < s.value.size(); ++k) {
            s.value(k) += 0.01 * top * (1 + std::fmod(0.618 * static_cast<double>(k * k + 1), 1.0));
        }
    };
    return alteration;
}

bool has_moved(const Matrix& before, const Matrix& after) {
    return before.size() != after.size() || !(largest(after - before) <= 1e-9 * largest(before));
}

bool has_moved_all(const Matrix& before, const Matrix& after, const std::vector<Cell>& entries) {
    const double round_off = 1e-9 * largest(before);
    return before.size() == after.size() && std::ranges::all_of(entries, [&](const Cell& cell) {
               return std::abs(after(cell.first, cell.second) - before(cell.first, cell.second)) > round_off;
           });
}

} // namespace longhand
