// Final results in closed form, each with its decimal, and the tables that must find room for them.

#include "longhand/document/layout.hpp"
#include "longhand/exact/closed_forms.hpp"
#include "longhand/narrate/closed_form_style.hpp"
#include "longhand/narrate/line/results.hpp"

#include <algorithm>

namespace longhand {
namespace {

using ResultRows = std::vector<std::vector<ResultCell>>;

Table with_result_rows(Table table, const ResultRows& rows, bool has_decimals_below) {
    for (const std::vector<ResultCell>& cells : rows) {
        std::vector<Prose> row;
        std::vector<Prose> below;
        for (const ResultCell& cell : cells) {
            const Prose decimal = cell.decimal.empty() ? "" : math(cell.decimal);
            row.push_back(has_decimals_below || decimal.empty()
                              ? cell.text
                              : cell.text.substr(0, cell.text.size() - 1) + " " + decimal.substr(1));
            below.push_back(decimal);
        }
        table.rows.push_back(row);
        if (has_decimals_below && !join(below, "").empty()) {
            table.rows.push_back(below);
        }
    }
    return table;
}

/// A fraction or two among decimals would only puzzle, so a column of mostly long fractions is all in decimals.
void even_out_columns(ResultRows& rows) {
    for (std::size_t j = 0; !rows.empty() && j < rows[0].size(); ++j) {
        const auto is_long = [j](const std::vector<ResultCell>& row) { return row[j].is_long_number; };
        if (2 * std::ranges::count_if(rows, is_long) < count(rows)) {
            continue;
        }
        for (std::vector<ResultCell>& row : rows) {
            row[j] = row[j].in_decimals.empty() ? row[j] : ResultCell{row[j].in_decimals};
        }
    }
}

/// The closed form with 1 in place of each bracket that holds a positive number, such as (2 − √2).
std::string without_positive_numbers(const std::string& form) {
    std::vector<std::string> open(1); // The text so far within each bracket that is still open.
    std::vector<std::size_t> starts;
    for (std::size_t at = 0; at < form.size(); ++at) {
        if (form[at] == '(') {
            open.emplace_back();
            starts.push_back(at + 1);
        } else if (form[at] == ')') {
            const std::string inside = form.substr(starts.back(), at - starts.back());
            const bool is_positive = !has_letters(inside) && Expression(inside, {}, {}, {})() > 0;
            const std::string kept = is_positive ? "(1)" : "(" + open.back() + ")";
            open.pop_back();
            starts.pop_back();
            open.back() += kept;
        } else {
            open.back() += form[at];
        }
    }
    return open.back();
}

} // namespace

ResultCell result_cell(const Narrator& n, const Amount& amount, const std::string& tex) {
    if (tex == empty_box || !n.closed_form(amount)) {
        return {.text = math(tex), .is_long_number = tex != empty_box && n.exact != nullptr && !n.uses_symbols()};
    }
    return {math(tex), math(n.number(amount.value())), n.decimal_after(amount)};
}

ResultCell result_cell(const Narrator& n, const Id& id, Index row) {
    return result_cell(n, n.amount(id, row), n.entry(id, row));
}

Table fitted_table(Table heading, ResultRows rows) {
    even_out_columns(rows);
    std::vector<ResultCell*> closed;
    for (std::vector<ResultCell>& row : rows) {
        for (ResultCell& cell : row) {
            if (!cell.in_decimals.empty()) {
                closed.push_back(&cell);
            }
        }
    }
    if (Table beside = with_result_rows(heading, rows, false); closed.empty() || fits_the_page(beside)) {
        return beside;
    }
    std::ranges::stable_sort(closed, std::greater(), [](const ResultCell* cell) { return prose_width(cell->text); });
    for (auto next = closed.begin(); next != closed.end() && !fits_the_page(with_result_rows(heading, rows, true));) {
        const double limit = 0.9 * prose_width((*next)->text); // Cells of about one length go together.
        for (; next != closed.end() && prose_width((*next)->text) >= limit; ++next) {
            **next = {(*next)->in_decimals};
        }
    }
    return with_result_rows(std::move(heading), rows, true);
}

Terms worked_result(const Narrator& n, const Amount& amount, const std::string& tex, const Substitution& line) {
    const Terms steps = n.substituted(Amounts{{amount}}, line);
    if (!steps.empty() || tex == empty_box) {
        return steps + Terms{"= " + tex};
    }
    Terms decimals = n.in_decimals().worked_out(amount, line);
    if (tex == n.number(amount.value())) {
        return decimals;
    }
    decimals.front() = R"(\approx)";
    return Terms{"= " + tex} + decimals;
}

Terms worked_result(const Narrator& n, const Id& id, Index row, const Substitution& line) {
    return worked_result(n, n.amount(id, row), n.entry(id, row), line);
}

bool keeps_its_sign(const Narrator& n, const Amount& amount) {
    if (!n.uses_symbols()) {
        return true;
    }
    const std::string form = n.exact->simplified({abs(amount).formula()})[0];
    if (form.empty() || count(form) > 400) {
        return false;
    }
    return !has_letters(form) ||
           std::ranges::none_of(tokenise(without_positive_numbers(form), {}), [](const Token& token) {
               return token.text == "-" || (token.kind == Token::function && token.text != "sqrt");
           });
}

void show_result_figure(const Narrator& n, const std::string& name, const Prose& caption,
                        std::function<Drawing()> draw) {
    n.figure(name, caption + if_in_symbols(n, " The figure is for the given values of the symbols."), std::move(draw));
}

} // namespace longhand
