#include "longhand/narrate/symbols/amounts.hpp"

#include "longhand/narrate/closed_form_style.hpp"

#include <algorithm>

namespace longhand {

bool is_always_zero(const Narrator& n, const Amount& amount) {
    if (amount.value() != 0 || !n.uses_symbols()) {
        return amount.value() == 0;
    }
    return !has_letters(n.exact->simplified({amount.formula()})[0]);
}

Amount total_of_amounts(const Narrator& n, const std::vector<Amount>& terms) {
    Amount total;
    for (const Amount& term : terms) {
        total += term;
        if (count(total.formula()) > 1000) {
            total = Amount(total.value(), n.exact == nullptr ? "" : n.exact->simplified({total.formula()})[0]);
        }
    }
    return total;
}

std::string entry_with_decimal(const Narrator& n, const Id& id, Index row) {
    return trimmed(n.entry(id, row) + " " + (n.is_box(id, row) ? "" : n.decimal_after(n.amount(id, row))));
}

bool prints_in_closed_form(const Narrator& n, const Amounts& matrix) {
    if (n.exact == nullptr) {
        return false;
    }
    const Grid closed = n.grid(matrix);
    const Grid decimal = n.in_decimals().grid(matrix);
    return closed.cells != decimal.cells || closed.factor != decimal.factor;
}

bool loses_its_symbols(const Narrator& n, const Amounts& matrix) {
    const auto holds_symbols = [&](const std::vector<Amount>& row) {
        return std::ranges::any_of(row, [&](const Amount& entry) {
            const std::string form = n.exact->simplified({entry.formula()})[0];
            return form.empty() || has_letters(form);
        });
    };
    return n.uses_symbols() && std::ranges::any_of(matrix, holds_symbols) && !prints_in_closed_form(n, matrix);
}

} // namespace longhand
