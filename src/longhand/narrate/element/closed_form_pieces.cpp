#include "longhand/narrate/element/closed_form_pieces.hpp"

#include "longhand/document/layout.hpp"

#include <algorithm>
#include <utility>

namespace longhand {
namespace {

constexpr std::string_view fraction_command = R"(\frac)";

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
    if (size.starts_with(fraction_command)) {
        const std::size_t end = end_of_argument(size, fraction_command.size());
        const std::string above = size.substr(fraction_command.size() + 1, end - fraction_command.size() - 2);
        return fill_in(R"(#\frac{#}#)", sign, times_monomial(above, monomial), size.substr(end));
    }
    return sign + (size == "1" ? "" : size + " ") + monomial;
}

/// In ems, with the gap beside it.
double width_of_column(const Table& table, int j) {
    double widest = prose_width(table.header[j]);
    for (const std::vector<Prose>& row : table.rows) {
        widest = std::max(widest, prose_width(row[j]));
    }
    return widest + 1.2;
}

} // namespace

bool stay_equal(const Narrator& n, const Amount& a, const Amount& b) {
    if (!n.uses_symbols() || a.formula() == b.formula()) {
        return true;
    }
    const Amount difference = a - b;
    return difference.formula().empty() || n.closed_form(difference) == "0";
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

std::string reciprocal_of(const std::string& tex) {
    if (tex.starts_with(fraction_command)) {
        const std::size_t middle = end_of_argument(tex, fraction_command.size());
        if (end_of_argument(tex, middle) == tex.size()) {
            const std::string above = tex.substr(fraction_command.size(), middle - fraction_command.size());
            return fill_in(R"(\frac##)", tex.substr(middle), above);
        }
    }
    return fill_in(R"(\frac{1}{#})", tex);
}

std::string node_coordinate(const Narrator& n, int e, int node, int axis) {
    const Id xy{Step::e_xy, e};
    return n.is_box(xy, node, axis) ? empty_box : worked_coordinate(n, n.amount(xy, node, axis));
}

std::string worked_coordinate(const Narrator& n, const Amount& x) {
    return n.closed_form(x).value_or(n.coordinate(x.value()));
}

std::string master_coordinate(const Narrator& n, const Amount& xi) { return n.shown({Step::gp_xi}, xi); }

Grid derived_vector(const Narrator& n, const Id& id, const Amounts& values) {
    Grid grid = n.grid(values);
    Grid without_factor = grid;
    without_factor.factor.clear();
    bool has_blank = false;
    for (int i = 0; i < count(values); ++i) {
        for (int j = 0; j < count(values[i]); ++j) {
            const bool is_hidden = n.blanks.hides(id, values[i][j].value(), Cell(i + j, 0));
            without_factor.cells[i][j] = is_hidden ? empty_box : n.number(values[i][j]);
            grid.cells[i][j] = is_hidden ? empty_box : grid.cells[i][j];
            has_blank = has_blank || is_hidden;
        }
    }
    return has_blank && n.exact != nullptr ? without_factor : grid; // A factor in closed form would give it away.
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

bool is_short_point(const Narrator& n, const Amount& xi, const Amount& eta) {
    const auto is_short = [&](const Amount& coordinate) {
        const std::optional<std::string> form = n.closed_form(coordinate);
        return form && form->find(R"(\sqrt)") == form->rfind(R"(\sqrt)");
    };
    return is_short(xi) && is_short(eta);
}

Terms substituted_if_narrow(const Narrator& n, const Id& id, const Substitution& line) {
    const Terms terms = n.substituted(id, line);
    if (n.exact == nullptr ||
        std::ranges::all_of(terms, [](const Term& term) { return width_of(term) < line_width; })) {
        return terms;
    }
    return n.uses_symbols() ? Terms() : n.in_decimals().substituted(id, line);
}

void tell_table_in_parts(const Narrator& n, const Table& table, int kept) {
    const auto with_columns = [&](int first, int end) {
        const auto part_of = [&](std::vector<Prose> row) {
            row.resize(end);
            row.erase(row.begin() + kept, row.begin() + first);
            return row;
        };
        Table part{part_of(table.header), {}, ""};
        std::ranges::transform(table.rows, std::back_inserter(part.rows), part_of);
        return part;
    };
    double margin = 0;
    for (int j = 0; j < kept; ++j) {
        margin += width_of_column(table, j);
    }
    int first = kept;
    double width = margin;
    for (int j = kept; j < count(table.header); ++j) {
        if (j > first && width + width_of_column(table, j) > 1.1 * line_width) {
            n.table(with_columns(std::exchange(first, j), j));
            width = margin;
        }
        width += width_of_column(table, j);
    }
    n.table(with_columns(first, count(table.header)));
}

Narrator tell_gauss_table(const Narrator& n, const std::function<Table(const Narrator&)>& made_by) {
    constexpr double widest_column = 12;
    const Table table = made_by(n);
    bool is_short = n.exact != nullptr;
    for (int j = 0; is_short && j < count(table.header); ++j) {
        is_short = width_of_column(table, j) <= widest_column;
    }
    if (is_short) {
        tell_table_in_parts(n, table, 1);
        return n;
    }
    n.table(made_by(n.in_decimals()));
    if (n.uses_symbols()) {
        n.say("The closed forms at these points are long, so the table and the sum below are at the given values.");
    }
    return n.in_decimals();
}

} // namespace longhand
