#include "longhand/narrate/narrator.hpp"

#include "longhand/document/calculator.hpp"
#include "longhand/document/fractions.hpp"
#include "longhand/document/layout.hpp"
#include "longhand/document/repeats.hpp"
#include "longhand/narrate/symbols/amounts.hpp"
#include "longhand/narrate/symbols/letters.hpp"
#include "longhand/narrate/wording.hpp"
#include "longhand/physics/labels.hpp"

#include <algorithm>

namespace longhand {
namespace {

bool holds_coordinates(Step step) { return step == Step::nodes || step == Step::e_xy || step == Step::gp_xy; }

const ClosedForms* printable_forms(const SolvedProblem& solved) {
    const ClosedForms* forms = closed_forms_of(solved);
    return forms != nullptr && forms->serve_report() ? forms : nullptr;
}

/// The steps, then "=" and the value.
Terms chained(const Terms& steps, const std::string& value) { return steps + Terms{"= " + value}; }

std::string joined_terms(const Terms& terms) {
    std::vector<std::string> pieces;
    for (const Term& term : terms) {
        pieces.push_back(std::get<std::string>(term));
    }
    return join(pieces, " ");
}

/// Whether the last piece of a formula is a number, or a matrix of numbers.
bool ends_in_decimals(const Terms& terms) {
    const std::string* tex = std::get_if<std::string>(&terms.back());
    return reckon({tex != nullptr && tex->starts_with('=') ? Term(tex->substr(1)) : terms.back()}).has_value();
}

Style with_digits(Style style, int digits) {
    style.digits = digits;
    return style;
}

} // namespace

Narrator::Narrator(const SolvedProblem& subject, Style look, Document& document)
    : solved(subject), problem(subject.problem), mesh(subject.problem.mesh), physics(problem.physics()),
      wording(wording_for(physics)), style(std::move(look)), blanks(subject, style.page.blanks),
      exact(style.is_question ? nullptr : printable_forms(subject)),
      letters(problem.symbols.empty() || (exact == nullptr && !style.is_question)
                  ? nullptr
                  : std::make_shared<Letters>(problem, exact)),
      document_(document) {
    const auto [low, high] = mesh.bounds();
    const double cell =
        mesh.size() / (physics.body == Body::rod ? mesh.element_count() : std::sqrt(mesh.element_count()));
    const double reach = cell > 0 ? std::max(largest(low), largest(high)) / cell : 1;
    coordinate_digits_ = std::min(15, style.digits + static_cast<int>(std::log10(std::clamp(reach, 1.0, 1e15))));
}

Narrator::Narrator(const Narrator& other, int digits, const ClosedForms* closed_forms)
    : solved(other.solved), problem(other.problem), mesh(other.mesh), physics(other.physics), wording(other.wording),
      style(with_digits(other.style, digits)), blanks(other.blanks), exact(closed_forms), letters(other.letters),
      document_(other.document_),
      coordinate_digits_(std::min(15, other.coordinate_digits_ + digits - other.style.digits)) {}

std::string Narrator::expanded_tex(std::string_view tex) const {
    const std::string plain =
        with_symbols(tex, problem.notation.material, problem.notation.unknowns, problem.notation.load);
    return unguarded(letters == nullptr ? plain : letters->apart(plain));
}

std::string Narrator::expanded(std::string_view prose) const {
    const Notation& notation = problem.notation;
    const Prose plain = with_symbols(prose, notation.material, notation.unknowns, notation.load);
    if (exact == nullptr && letters == nullptr) {
        return unguarded(plain);
    }
    return with_math_replaced(
        plain, [&](const std::string& tex) { return joined_terms(without_repeats({expanded_tex(tex)})); });
}

void Narrator::heading(int level, std::string_view text, const std::string& id) const {
    document_.add(Heading{level, expanded(text), style.with_ids ? id : ""});
}

void Narrator::fold(std::string_view title, const std::string& id, bool is_open,
                    const std::function<void()>& tell) const {
    const int first = count(document_.blocks);
    heading(3, title, id);
    tell();
    std::get<Heading>(document_.blocks[first]).fold = {count(document_.blocks) - first - 1, is_open};
}

void Narrator::say(std::string_view text) const { document_.add(Paragraph{expanded(text)}); }

void Narrator::why(std::string_view text) const {
    if (is_full()) {
        say(text);
    }
}

void Narrator::list(std::vector<Prose> items) const {
    for (Prose& item : items) {
        item = expanded(item);
    }
    document_.add(List{std::move(items)});
}

Equation Narrator::equation(Terms terms, const std::optional<Id>& id) const {
    const auto expand = [&](std::string& tex) { tex = expanded_tex(tex); };
    for (Term& term : terms) {
        if (Grid* matrix = std::get_if<Grid>(&term)) {
            const bool after_matrix = &term != terms.data() && std::holds_alternative<Grid>(*(&term - 1));
            matrix->factor.insert(0, after_matrix && !matrix->factor.empty() ? R"({}\cdot )" : "");
            for (std::vector<std::string>& row : matrix->cells) {
                std::ranges::for_each(row, expand);
            }
            if (exact != nullptr) {
                expand(matrix->factor);
                std::ranges::for_each(matrix->row_labels, expand);
                std::ranges::for_each(matrix->column_labels, expand);
                for (std::vector<Prose>& row : matrix->notes) {
                    std::ranges::transform(row, row.begin(), [&](const Prose& note) { return expanded(note); });
                }
            }
        } else {
            expand(std::get<std::string>(term));
        }
    }
    if (exact != nullptr) {
        terms = with_room_for_fractions(without_repeats(terms));
    }
    return {std::move(terms), id && style.with_ids ? name_of(*id, mesh) : "", id ? unit(id->step) : ""};
}

void Narrator::formula(Terms terms, const std::optional<Id>& id) const {
    if (id && uses_symbols() && ends_in_decimals(terms) && has(*id) && !is_whole_number(id->step) &&
        loses_its_symbols(*this, amounts(*id))) {
        terms.emplace_back(R"(\qquad \text{at the given values})");
    }
    document_.add(equation(std::move(terms), id));
}

void Narrator::law(const std::string& label, Terms terms) const {
    Equation stated = equation(std::move(terms), {});
    stated.label = label;
    document_.add(std::move(stated));
}

Prose Narrator::cite(std::string_view words, const std::string& label) const {
    return document_.numbered && document_.has_equation(label) ? fill_in(words, "{eq:" + label + "}") : "";
}

void Narrator::compact(const Id& id, const std::string& symbol) const {
    const Matrix& values = solved.trace[id];
    Term value = entry(id);
    if (values.size() > 1) {
        const bool is_labelled = id.step == Step::gp_B || id.step == Step::gp_K;
        value = is_labelled ? labelled(id) : values.cols() == 1 ? transposed_grid(id) : grid(id);
        std::get<Grid>(value).transposed = values.cols() == 1 && id.step != Step::gp_N && !symbol.starts_with('(');
    }
    Equation small = equation({symbol + " =", value}, id);
    small.is_compact = true;
    document_.add(std::move(small));
}

Terms Narrator::substituted(const Matrix& result, const Substitution& line) const {
    for (int digits = style.digits; digits <= std::min(15, style.digits + 7); ++digits) {
        const Terms terms = line(Narrator(*this, digits, nullptr));
        if (const std::optional<Reckoning> reckoning = reckon(terms);
            !reckoning || reckoning->gives(result, style.digits)) {
            return Terms{"="} + terms;
        }
    }
    return Terms{"="} + line(in_decimals()); // The result is lost in round-off, so more digits do not help.
}

Terms Narrator::worked_out(const Id& id, const Cell& cell, const Substitution& line) const {
    const auto [row, column] = cell;
    return chained(substituted(Amounts{{amount(id, row, column)}}, line), entry(id, row, column));
}

Terms Narrator::worked_out(const Amount& result, const Substitution& line) const {
    return chained(substituted(Amounts{{result}}, line), number(result));
}

void Narrator::working(Terms terms) const {
    if (is_full()) {
        formula(std::move(terms));
    }
}

void Narrator::result(const Id& id, const std::string& symbol, const Terms& steps) const {
    Terms terms = Terms{symbol} + (is_full() ? steps : Terms());
    if (axes_of(id.step, problem)[0] != Axis::none) {
        terms = terms + Terms{"=", labelled(id)};
    } else if (const Term value = "= " + entry(id);
               terms.back().index() != 0 || std::get<0>(terms.back()) != std::get<0>(value)) {
        terms.push_back(value);
    }
    formula(terms + decimals_after(id), id);
}

void Narrator::value(const Id& id, const std::optional<Cell>& cell) const {
    if (cell) {
        const std::string name = style.with_ids ? Target{id, cell}.name(mesh) : "";
        document_.add(Equation{{unguarded(entry(id, cell->first, cell->second))}, name, unit(id.step)});
        return;
    }
    formula({solved.trace[id].size() == 1 ? Term(entry(id)) : Term(labelled(id))}, id);
}

void Narrator::table(Table table) const {
    const bool has_tall_cells = exact != nullptr && table.alignment.find('p') == std::string::npos;
    const auto expand = [&](Prose& text) {
        text = has_tall_cells ? with_math_replaced(expanded(text), at_full_size) : expanded(text);
    };
    std::ranges::for_each(table.header, expand);
    for (std::vector<Prose>& row : table.rows) {
        std::ranges::for_each(row, expand);
    }
    document_.add(std::move(table));
}

void Narrator::figure(const std::string& name, std::string_view caption, std::function<Drawing()> draw) const {
    document_.add(Figure{name, expanded(caption), std::move(draw)});
}

void Narrator::check(bool holds, std::string_view text) const {
    if (!holds) {
        aside(Aside::Kind::warning, "This check fails, so distrust the last digits", {std::string(text)});
    } else if (is_full()) {
        aside(Aside::Kind::check, "Check", {std::string(text)});
    }
}

void Narrator::aside(Aside::Kind kind, std::string_view title, std::vector<Prose> paragraphs) const {
    for (Prose& paragraph : paragraphs) {
        paragraph = expanded(paragraph);
    }
    document_.add(Aside{kind, expanded(title), std::move(paragraphs)});
}

std::string Narrator::given(double value) const {
    const bool typed = tex_number(value, 10) == tex_number(value, 13) || value == 0;
    for (int digits = 4; typed && digits <= 10; ++digits) {
        if (std::abs(std::strtod(plain_number(value, digits).c_str(), nullptr) - value) <= 1e-12 * std::abs(value)) {
            return tex_number(value, digits);
        }
    }
    return tex_number(value, std::max(style.digits, 6));
}

std::string Narrator::coordinate(double value) const {
    value = std::abs(value) <= solved.round_off.floor({Step::gp_xy, 0, 0}) ? 0 : value;
    const bool typed =
        std::abs(std::strtod(plain_number(value, 6).c_str(), nullptr) - value) <= 1e-13 * std::abs(value);
    return typed ? given(value) : tex_number(value, coordinate_digits_);
}

std::string Narrator::point(const Point& at) const {
    return physics.body == Body::rod ? coordinate(at.x()) : fill_in("(#, #)", coordinate(at.x()), coordinate(at.y()));
}

std::string Narrator::shown(const Id& id, double value, const std::optional<Cell>& cell) const {
    if (blanks.hides(id, value, cell)) {
        return empty_box;
    }
    if (is_whole_number(id.step)) {
        return std::to_string(std::llround(value));
    }
    if (exact != nullptr && cell && has(id) && solved[id](cell->first, cell->second) == value) {
        return shown(id, amount(id, cell->first, cell->second), cell);
    }
    return holds_coordinates(id.step) ? coordinate(value) : number(value);
}

std::string Narrator::shown(const Id& id, const Amount& amount, const std::optional<Cell>& cell) const {
    const std::optional<std::string> form = blanks.hides(id, amount.value(), cell) ? std::nullopt : closed_form(amount);
    if (!form) {
        return exact == nullptr ? shown(id, amount.value(), cell) : in_decimals().shown(id, amount.value(), cell);
    }
    if (id.step == Step::gp_xi) { // Everyone knows the Gauss points in these forms.
        return replaced(replaced(*form, R"(\frac{\sqrt{3}}{3})", R"(\frac{1}{\sqrt{3}})"), R"(\frac{\sqrt{15}}{5})",
                        R"(\sqrt{\frac{3}{5}})");
    }
    return id.step == Step::nodes || id.step == Step::e_xy ? coordinate(amount)
           : id.step == Step::e_length                     ? given(amount)
                                                           : *form;
}

bool Narrator::is_box(const Id& id, Index row, Index column) const {
    return blanks.hides(id, solved.trace[id](row, column), Cell(row, column));
}

std::string Narrator::entry(const Id& id, Index row, Index column) const {
    return shown(id, solved[id](row, column), Cell(row, column));
}

Grid Narrator::grid(const Id& id, const Matrix& values, const std::function<Cell(Index, Index)>& source) const {
    // The terms of a large element are many and wide. With three digits before the point, few need zeros after it.
    const bool is_crowded = id.step == Step::gp_K && values.cols() > 9 && largest(values) > 0;
    const std::optional<Grid> closed = exact_grid(id, values, source);
    Grid result = closed ? *closed
                  : is_crowded
                      ? number_grid(values, style.digits, static_cast<int>(std::floor(std::log10(largest(values)))) - 2)
                      : number_grid(values, style.digits);
    const bool plain = holds_coordinates(id.step) || is_whole_number(id.step) || (closed && id.step == Step::gp_xi);
    result.factor = plain ? "" : result.factor;
    for (Index i = 0; i < values.rows(); ++i) {
        for (Index j = 0; j < values.cols(); ++j) {
            const Cell cell = source ? source(i, j) : Cell(i, j);
            if (plain || blanks.hides(id, values(i, j), cell)) {
                result.cells[i][j] = shown(id, values(i, j), cell);
            }
        }
    }
    return result;
}

Grid Narrator::transposed_grid(const Id& id) const {
    return grid(id, solved[id].transpose(), [](Index i, Index j) { return Cell(j, i); });
}

Grid Narrator::labelled(const Id& id) const {
    const Matrix values = solved[id];
    const auto labels = [&](int axis, Index size) {
        std::vector<std::string> texts;
        for (const Label& label :
             labels_along(axes_of(id.step, problem)[axis], static_cast<int>(size), problem, id.owner)) {
            texts.push_back(label.tex);
        }
        return texts;
    };
    const bool is_vector = axes_of(id.step, problem)[1] == Axis::none;
    if (is_vector && (values.rows() > 4 || info(id.step).rows == Axis::local_dofs)) {
        Grid row = transposed_grid(id);
        row.column_labels = labels(0, values.rows());
        row.transposed = true;
        // Long closed forms would have to be cut into many blocks, each with the factor again.
        if (exact == nullptr || width_of(row) <= 1.15 * line_width || (!row.centred && values.rows() > 8) ||
            values.rows() > 18) {
            return row;
        }
    }
    Grid result = grid(id, values);
    // On J, its inverse and D, labels would crowd a matrix that everyone knows.
    if (id.step != Step::gp_J && id.step != Step::gp_invJ && id.step != Step::D && id.step != Step::e_D) {
        result.row_labels = labels(0, values.rows());
        result.column_labels = is_vector ? std::vector<std::string>() : labels(1, values.cols());
    }
    return result;
}

std::string Narrator::dof(int index) const { return dof_label(problem, index).tex; }

Prose Narrator::column(std::string_view symbol, Step step, std::optional<int> component) const {
    const Prose label = unit(step, component);
    return fill_in("$#$#", symbol, label.empty() ? "" : " (" + label + ")");
}

Prose Narrator::unit(Step step, std::optional<int> component) const {
    // The internal forces N, V and M have the units of a node's loads.
    const auto [forces, lengths] = unit_of(step == Step::p_forces ? Step::f : step, physics, component);
    const Notation& notation = problem.notation;
    if (component && physics.unknowns[*component].is_rotation && info(step).dimension == Dimension::unknown) {
        return "rad";
    }
    if ((forces != 0 && notation.force_unit.empty()) || (lengths != 0 && notation.length_unit.empty())) {
        return "";
    }
    constexpr std::array powers{"", "", "²", "³"};
    const Prose force = forces == 0 ? "" : literal(notation.force_unit);
    const Prose length = lengths == 0 ? "" : literal(notation.length_unit) + powers[std::abs(lengths)];
    return lengths < 0 ? (force.empty() ? "1" : force) + "/" + length : trimmed(force + " " + length);
}

Prose math(const Terms& terms) { return math(joined_terms(terms)); }

std::string product_of(const std::vector<std::string>& numbers) {
    std::vector<std::string> factors(numbers.size());
    std::ranges::transform(numbers, factors.begin(),
                           [](const std::string& x) { return x.starts_with('(') ? x : bracketed(x); });
    return join(factors, R"( \cdot )");
}

std::vector<std::string> sum_of(std::vector<std::string> terms) {
    for (int i = 1; i < count(terms); ++i) {
        terms[i] = "+ " + (terms[i].starts_with('-') ? "(" + terms[i] + ")" : terms[i]);
    }
    return terms.empty() ? std::vector<std::string>{"0"} : terms;
}

Terms times_sum(const std::string& factor, const std::vector<std::string>& terms) {
    std::vector<std::string> sum = sum_of(terms);
    sum.front() = factor + R"( \cdot [)" + sum.front();
    sum.back() += "]";
    return Terms() + sum;
}

} // namespace longhand
