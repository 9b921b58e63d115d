// The part of the narrator that prints closed forms.
#include "longhand/document/calculator.hpp"
#include "longhand/document/layout.hpp"
#include "longhand/narrate/closed_form_style.hpp"
#include "longhand/narrate/narrator.hpp"
#include "longhand/narrate/symbols/letters.hpp"
#include "longhand/physics/labels.hpp"

#include <numeric>

namespace longhand {
namespace {

Matrix values_in(const Amounts& amounts) {
    Matrix values(count(amounts), amounts.empty() ? 0 : count(amounts[0]));
    for (Index i = 0; i < values.rows(); ++i) {
        for (Index j = 0; j < values.cols(); ++j) {
            values(i, j) = amounts[i][j].value();
        }
    }
    return values;
}

Formulas forms_of(const ClosedForms& algebra, const Amounts& amounts) {
    Formulas forms;
    for (const std::vector<Amount>& row : amounts) {
        std::vector<std::string> formulas(row.size());
        std::ranges::transform(row, formulas.begin(), &Amount::formula);
        forms.push_back(algebra.simplified(formulas));
    }
    return forms;
}

/// Values near the given ones, but in no simple ratio to them, at which a line that holds only by chance fails.
Parameters trial_values(const Problem& problem) {
    Parameters values{{"pi", std::numbers::pi}};
    for (const std::string& name : problem.symbols) {
        values[name] = problem.parameters.at(name) * (1 + 1e-3 * std::sin(count(values) + 0.5));
    }
    return values;
}

bool are_equal_lines(const Terms& line, const Term& result, const Problem& problem) {
    const Parameters values = trial_values(problem);
    const std::optional<Reckoning> left = reckon(line, values);
    const std::optional<Reckoning> right = reckon({result}, values);
    if (!left || !right || left->value.size() != right->value.size()) {
        return false;
    }
    for (Index k = 0; k < left->value.size(); ++k) {
        if (std::abs(left->value(k) - right->value(k)) >
            1e-10 * std::abs(right->value(k)) + 1e-13 * left->largest_term) {
            return false;
        }
    }
    return true;
}

bool holds_box(const Term& term) {
    const Grid* grid = std::get_if<Grid>(&term);
    return grid != nullptr ? std::ranges::any_of(grid->cells, has_box) : has_box({std::get<std::string>(term)});
}

/// A coordinate as it was typed, or as its share of a line's two ends; nothing in a plane block or a mesh file.
std::string typed_coordinate(const Mesh& mesh, int node, int axis) {
    const auto formula = [&](int k) { return Amount(mesh.typed[k], {}).formula(); };
    if (mesh.divisions[0] == 0) {
        return count(mesh.typed) == 2 * mesh.node_count() ? formula(2 * node + axis) : "";
    }
    if (!mesh.is_of_lines()) {
        return "";
    }
    const int gaps = mesh.node_count() - 1;
    const double share = (mesh.nodes[node].x() - mesh.typed[0]()) / (mesh.typed[1]() - mesh.typed[0]());
    const auto passed = static_cast<int>(std::lround(share * gaps));
    if (passed == 0 || passed == gaps) {
        return formula(passed / gaps);
    }
    const int divisor = std::gcd(passed, gaps);
    const std::string span = mesh.typed[0].is_zero() ? formula(1) : fill_in("#-(#)", formula(1), formula(0));
    return fill_in(std::ranges::all_of(span, is_name_character) ? "###/#" : "##(#)/#",
                   mesh.typed[0].is_zero() ? "" : formula(0) + "+",
                   passed == divisor ? "" : fill_in("#*", passed / divisor), span, gaps / divisor);
}

const std::set<std::string>& names_to_guard(const Narrator& n) {
    static const std::set<std::string> none;
    return n.letters == nullptr ? none : n.letters->to_guard();
}

/// Whether a step is one of the results that the work is for.
bool is_final_result(Step step) {
    return lies_between(step, Step::d, Step::energy) || lies_between(step, Step::e_end_forces, Step::gp_flux) ||
           lies_between(step, Step::n_stress, Step::safety_factor) || !comes_before(step, Step::p_u);
}

} // namespace

Narrator Narrator::with_factor(const Amount& factor) const {
    Narrator other = *this;
    other.factor_ = factor.formula();
    return other;
}

Amounts Narrator::with_forms(const Matrix& values, const Formulas* forms) const {
    Amounts all(values.rows());
    for (Index i = 0; i < values.rows(); ++i) {
        for (Index j = 0; j < values.cols(); ++j) {
            const bool is_known = forms != nullptr && i < count(*forms) && j < count((*forms)[i]);
            all[i].emplace_back(values(i, j), is_known ? (*forms)[i][j] : "");
        }
    }
    return all;
}

Amounts Narrator::amounts(const Id& id) const {
    return with_forms(solved[id], exact == nullptr ? nullptr : exact->of(id));
}

Amounts Narrator::working_amounts(const WorkingId& id) const {
    return with_forms(solved.working(id), exact == nullptr ? nullptr : exact->of(id));
}

Amount Narrator::amount(const Id& id, Index row, Index column) const {
    const Formulas* forms = exact == nullptr ? nullptr : exact->of(id);
    return Amount(solved[id](row, column), forms == nullptr ? "" : (*forms)[row][column]);
}

Amount Narrator::amount(const Expression& typed, const std::array<Amount, 3>& place) const {
    return exact != nullptr || style.is_question ? Amount(typed, place)
                                                 : Amount(typed(place[0].value(), place[1].value(), place[2].value()));
}

std::array<Amount, 3> Narrator::place_of(int node) const {
    const Formulas* forms = exact == nullptr ? nullptr : exact->of(Id{Step::nodes});
    std::array<Amount, 3> place;
    for (int axis = 0; axis < count(problem.coordinates); ++axis) {
        place[axis] = Amount(mesh.nodes[node][axis], forms != nullptr ? (*forms)[node][axis]
                                                     : style.is_question && letters != nullptr
                                                         ? typed_coordinate(mesh, node, axis)
                                                         : "");
    }
    return place;
}

Amount Narrator::held(double value, const WorkingId& id, Index row) const {
    const Formulas* forms = exact == nullptr ? nullptr : exact->of(id);
    return Amount(value, forms == nullptr ? "" : (*forms)[row][0]);
}

std::optional<std::string> Narrator::closed_form(const Amount& amount) const {
    return exact == nullptr ? std::nullopt
                            : tex_closed_form(exact->simplified({amount.formula()})[0], names_to_guard(*this));
}

std::string Narrator::decimal_after(const Amount& amount) const {
    const std::optional<std::string> form = closed_form(amount);
    const std::string decimal = number(amount.value());
    if (!form || *form == tex_number(amount.value(), 7) || *form == "0") {
        return "";
    }
    return (decimal == tex_number(amount.value(), 12) ? "= " : R"(\approx )") + decimal;
}

Terms Narrator::decimals_after(const Id& id) const {
    if (exact == nullptr || !is_final_result(id.step) || blanks.touches(id)) {
        return {};
    }
    const Amounts all = amounts(id);
    if (axes_of(id.step, problem)[0] == Axis::none) {
        const std::string decimal = decimal_after(all[0][0]);
        return decimal.empty() ? Terms() : Terms{decimal};
    }
    const auto needs_decimal = [&](const std::vector<Amount>& row) {
        return std::ranges::any_of(row, [&](const Amount& entry) { return !decimal_after(entry).empty(); });
    };
    if (!exact_grid(all) || std::ranges::none_of(all, needs_decimal)) {
        return {};
    }
    const bool is_row = labelled(id).transposed;
    Grid decimals =
        is_row ? in_decimals().transposed_grid(id) : in_decimals().grid(id); // The closed form has the labels.
    decimals.transposed = is_row;
    const bool is_rounded = std::ranges::any_of(all, [&](const std::vector<Amount>& row) {
        return std::ranges::any_of(
            row, [&](const Amount& entry) { return number(entry.value()) != tex_number(entry.value(), 12); });
    });
    return {is_rounded ? R"(\approx)" : "=", decimals};
}

std::string Narrator::typed(std::string_view formula) const {
    return tex_expression(formula, letters == nullptr ? Products::spaced : Products::close, names_to_guard(*this));
}

std::string Narrator::given(const Amount& amount) const {
    const std::string decimal = given(amount.value());
    const bool is_in_symbols =
        (uses_symbols() || style.is_question) && letters != nullptr && letters->depends_on_symbols(amount.formula());
    if (!is_in_symbols && decimal == tex_number(amount.value(), 13)) {
        return decimal;
    }
    return closed_form(amount).value_or(is_in_symbols && count(amount.formula()) < 70 ? typed(amount.formula())
                                                                                      : decimal);
}

std::string Narrator::coordinate(const Amount& amount) const {
    const std::string datum = given(amount);
    return datum == given(amount.value()) ? coordinate(amount.value()) : datum;
}

std::string Narrator::point_at(const std::array<Amount, 3>& place) const {
    return physics.body == Body::rod ? coordinate(place[0])
                                     : fill_in("(#, #)", coordinate(place[0]), coordinate(place[1]));
}

std::optional<Grid> Narrator::exact_grid(const Amounts& values, const std::string& factor) const {
    if (exact == nullptr) {
        return {};
    }
    return closed_form_grid(*exact, forms_of(*exact, values), exact->simplified({factor.empty() ? factor_ : factor})[0],
                            names_to_guard(*this));
}

std::optional<Grid> Narrator::exact_grid(const Id& id, const Matrix& values,
                                         const std::function<Cell(Index, Index)>& source) const {
    if (exact == nullptr || exact->of(id) == nullptr) {
        return {};
    }
    const Amounts whole = amounts(id);
    Amounts chosen(values.rows());
    Amounts visible(values.rows());
    bool has_boxes = false;
    for (Index i = 0; i < values.rows(); ++i) {
        for (Index j = 0; j < values.cols(); ++j) {
            const auto [row, column] = source ? source(i, j) : Cell(i, j);
            if (row >= count(whole) || column >= count(whole[row]) ||
                std::abs(whole[row][column].value()) != std::abs(values(i, j))) {
                return {};
            }
            const Amount& own = whole[row][column];
            chosen[i].push_back(own.value() == values(i, j) ? own : -own);
            const bool is_hidden = blanks.hides(id, values(i, j), Cell(row, column));
            visible[i].push_back(is_hidden ? Amount(0) : chosen[i].back());
            has_boxes = has_boxes || is_hidden;
        }
    }
    if (!has_boxes) {
        return exact_grid(chosen);
    }
    // A factor that was drawn from a hidden entry would give much of it away.
    return with_factor(Amount(0, "")).exact_grid(visible, values.rows() == 1 || values.cols() == 1 ? "1" : "");
}

Grid Narrator::grid(const Amounts& values, const std::optional<Amount>& factor) const {
    return exact_grid(values, factor ? factor->formula() : "").value_or(number_grid(values_in(values), style.digits));
}

Terms Narrator::substituted(const Amounts& result, const Substitution& line) const {
    std::optional<Term> closed;
    if (result.size() == 1 && result[0].size() == 1) {
        closed = closed_form(result[0][0]);
    } else {
        closed = exact_grid(result);
    }
    if (!closed) {
        return substituted(values_in(result), line);
    }
    const Terms terms = line(*this);
    const bool is_legible = std::ranges::none_of(terms, [](const Term& term) { // Only a matrix can be cut.
        return std::holds_alternative<std::string>(term) && width_of(term) > 1.3 * line_width;
    });
    if (std::ranges::any_of(terms, holds_box) || (is_legible && are_equal_lines(terms, *closed, problem))) {
        return Terms{"="} + terms;
    }
    // Decimals may lead to a fraction, but not to letters.
    return uses_symbols() ? Terms() : substituted(values_in(result), line);
}

} // namespace longhand
