#include "longhand/narrate/results/result_tables.hpp"

#include "longhand/document/layout.hpp"
#include "longhand/narrate/element/closed_form_pieces.hpp"

#include <algorithm>

namespace longhand {
namespace {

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
    if (n.exact == nullptr) {
        return;
    }
    std::vector<Table> tables{places};
    bool tells_more = false;
    for (const ResultColumn& column : columns) {
        const auto is_short = [&](const Id& id) { return !n.has(id) || n.closed_form(n.amount(id, column.component)); };
        if (column.in_degrees || !std::ranges::all_of(column.ids, is_short)) {
            continue;
        }
        const Table alone = with_result_column(n, places, column);
        tells_more = tells_more || alone.rows != with_decimal_columns(n, places, {column}).rows;
        if (const Table wider = with_result_column(n, tables.back(), column); width_of_table(wider) <= line_width) {
            tables.back() = wider;
        } else {
            tables.push_back(alone);
        }
    }
    if (tells_more) {
        for (const Table& table : tables) {
            n.table(table);
        }
        n.say(n.uses_symbols() ? "At the given values:" : "In decimals:");
    }
}

} // namespace longhand
