#include "longhand/narrate/results/result_tables.hpp"

#include "longhand/document/layout.hpp"
#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/steps.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// Whether a result's closed form is short enough for a table, and so for a reader to take in.
bool is_brief_result(const Narrator& n, const Id& id, int component) {
    constexpr double widest = 16;
    const std::optional<std::string> form = n.closed_form(n.amount(id, component));
    return form && tex_width(*form) <= widest;
}

bool has_brief_results(const Narrator& n, int e) {
    const Id stress{n.physics.steps.stress, e, 0};
    if (!n.has(stress)) {
        return true;
    }
    for (int c = 0; c < count(n.physics.labels.stress); ++c) {
        if (!is_brief_result(n, stress, c)) {
            return false;
        }
    }
    return has_short_rule(n, e) && (n.uses_symbols() || have_closed_forms(n, n.amounts({Step::e_d, e})));
}

Table with_result_column(const Narrator& n, Table table, const ResultColumn& column) {
    table.header.push_back(column.heading);
    for (int row = 0; row < count(column.ids); ++row) {
        const Id& id = column.ids[row];
        const std::string cell =
            n.has(id) ? math(n.entry(id, column.component) + (column.in_degrees ? R"(^\circ)" : "")) : "";
        table.rows[row].push_back(replaced(cell, R"(}^\circ)", R"(}{}^\circ)"));
    }
    return table;
}

} // namespace

Table with_decimal_columns(const Narrator& n, Table places, const std::vector<ResultColumn>& columns) {
    const Narrator decimal = n.in_decimals();
    for (const ResultColumn& column : columns) {
        places = with_result_column(decimal, std::move(places), column);
    }
    return places;
}

void tell_closed_form_columns(const Narrator& n, const Table& places, const std::vector<ResultColumn>& columns) {
    if (n.exact == nullptr || places.rows.empty()) {
        return;
    }
    std::vector<ResultColumn> chosen;
    Table table = places;
    for (const ResultColumn& column : columns) {
        const auto is_short = [&](const Id& id) { return !n.has(id) || is_brief_result(n, id, column.component); };
        if (!column.in_degrees && std::ranges::all_of(column.ids, is_short)) {
            chosen.push_back(column);
            table = with_result_column(n, std::move(table), column);
        }
    }
    const auto is_result = [](const ResultColumn& column) { return column.ids.front().step != Step::gp_xy; };
    if (std::ranges::any_of(chosen, is_result) && table.rows != with_decimal_columns(n, places, chosen).rows) {
        tell_table_in_parts(n, table, count(places.header));
        n.say(n.uses_symbols() ? "At the given values:" : "In decimals:");
    }
}

Narrator narrator_for_results(const Narrator& n) {
    const auto is_short = [&](int e) { return has_brief_results(n, e); };
    return n.exact != nullptr && std::ranges::all_of(elements_in_full(n), is_short) ? n : n.in_decimals();
}

} // namespace longhand
