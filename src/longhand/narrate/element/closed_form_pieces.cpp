#include "longhand/narrate/element/closed_form_pieces.hpp"

#include "longhand/document/layout.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// A coefficient in closed form times a product of variables: η/8 rather than (1/8) η.
std::string times_monomial(const std::string& coefficient, const std::string& monomial) {
    if (monomial.empty()) {
        return coefficient;
    }
    if (is_sum(coefficient)) {
        return "(" + coefficient + ")" + monomial;
    }
    const std::string sign = coefficient.starts_with('-') ? "-" : "";
    const std::string size = coefficient.substr(sign.size());
    constexpr std::string_view one_over = R"(\frac{1})";
    if (size.starts_with(one_over)) {
        return fill_in(R"(#\frac{#}#)", sign, monomial, size.substr(one_over.size()));
    }
    return sign + (size == "1" ? "" : size + " ") + monomial;
}

} // namespace

bool vanishes(const Narrator& n, const Amount& amount) { return amount.value() == 0 && stay_equal(n, amount, 0); }

bool stay_equal(const Narrator& n, const Amount& a, const Amount& b) {
    if (!n.uses_symbols() || a.formula() == b.formula()) {
        return true;
    }
    const Amount difference = a - b;
    return difference.formula().empty() || n.closed_form(difference) == "0";
}

bool is_in_closed_form(const Narrator& n, const Id& id) {
    if (n.exact == nullptr) {
        return false;
    }
    const Grid closed = n.grid(id);
    const Grid decimal = n.in_decimals().grid(id);
    return closed.factor != decimal.factor || closed.cells != decimal.cells;
}

Amounts block_of(const Amounts& all, const std::vector<int>& rows, const std::vector<int>& columns) {
    Amounts block(rows.size());
    for (int i = 0; i < count(rows); ++i) {
        for (const int j : columns) {
            block[i].push_back(all[rows[i]][j]);
        }
    }
    return block;
}

std::string one_over_another(const Narrator& n, const std::string& above, const std::string& below) {
    if (n.exact == nullptr) {
        return bracketed(above) + " / " + bracketed(below);
    }
    const bool is_stacked = (above + below).find(R"(\frac)") != std::string::npos;
    return fill_in(is_stacked ? "(#) / (#)" : R"(\frac{#}{#})", above, below);
}

std::string worked_coordinate(const Narrator& n, const Amount& x) {
    return n.closed_form(x).value_or(n.coordinate(x.value()));
}

std::string master_coordinate(const Narrator& n, const Amount& xi) { return n.shown({Step::gp_xi}, xi); }

Grid derived_vector(const Narrator& n, const Id& id, const Amounts& values) {
    Grid grid = n.grid(values);
    for (int i = 0; i < count(values); ++i) {
        for (int j = 0; j < count(values[i]); ++j) {
            if (n.blanks.hides(id, values[i][j].value(), Cell(i + j, 0))) {
                grid.cells[i][j] = empty_box;
            }
        }
    }
    return grid;
}

bool have_closed_forms(const Narrator& n, const Amounts& amounts) {
    return std::ranges::all_of(amounts, [&](const std::vector<Amount>& row) {
        return std::ranges::all_of(row, [&](const Amount& entry) { return n.closed_form(entry).has_value(); });
    });
}

std::vector<std::string> polynomial_terms(const Narrator& n, const Amounts& coefficients,
                                          const std::array<std::string, 2>& variables) {
    const PolynomialStyle style{.digits = n.style.digits, .variables = variables};
    const bool is_closed = have_closed_forms(n, coefficients);
    std::vector<Polynomial::Term> present;
    for (int i = 0; i < count(coefficients); ++i) {
        for (int j = 0; j < count(coefficients[i]); ++j) {
            const Amount& coefficient = coefficients[i][j];
            present.push_back({is_closed ? double(n.number(coefficient) != "0") : coefficient.value(), i, j});
        }
    }
    const Polynomial in_order(present);
    if (!is_closed) {
        return tex_terms(in_order, style);
    }
    std::vector<std::string> terms;
    for (const Polynomial::Term& term : in_order.terms()) {
        const std::string monomial = term.i + term.j == 0 ? "" : tex_polynomial(Polynomial({term}), style);
        terms.push_back(times_monomial(n.number(coefficients[term.i][term.j]), monomial));
    }
    return signed_terms(terms);
}

double width_of_table(const Table& table) {
    constexpr double gap = 1.2;
    double width = 0;
    for (int j = 0; j < count(table.header); ++j) {
        double widest = prose_width(table.header[j]);
        for (const std::vector<Prose>& row : table.rows) {
            widest = std::max(widest, prose_width(row[j]));
        }
        width += widest + gap;
    }
    return width;
}

void tell_table_that_fits(const Narrator& n, const std::function<Table(const Narrator&)>& made_by) {
    const Table table = made_by(n);
    n.table(n.exact == nullptr || width_of_table(table) <= 1.1 * line_width ? table : made_by(n.in_decimals()));
}

} // namespace longhand
