/// \file
/// The teacher's hand: it writes sentences, formulas and recorded results into a document.
///
/// All text passes through with_symbols(), so that `@K` is a bold K and `@D`, `@d` and `@f` follow the course's
/// notation. All recorded numbers pass through entry() or grid(), so that a blank stays blank wherever it is used.
///
/// Where the problem asks for closed forms, these print in place of decimals wherever they are short enough to help.
/// A recorded quantity and typed data have one; so has an Amount that is worked out from them, but a double has not.
/// Steps write their own letters as books do; symbols/letters.hpp renames those that clash with a user's symbols.
#pragma once

#include "longhand/document/numbers.hpp"
#include "longhand/document/typeset.hpp"
#include "longhand/formula/amount.hpp"
#include "longhand/narrate/blanks.hpp"
#include "longhand/narrate/style.hpp"
#include "longhand/support/text.hpp"

namespace longhand {

class Letters;
class Wording;

/// The pieces of a formula.
using Terms = std::vector<Term>;

/// Appends pieces to a formula.
template <typename Pieces> Terms operator+(Terms terms, const std::vector<Pieces>& more) {
    terms.insert(terms.end(), more.begin(), more.end());
    return terms;
}

class Narrator;

/// A formula with this problem's numbers put in, as that narrator prints them.
using Substitution = std::function<Terms(const Narrator&)>;

/// Writes about one worked problem, which must outlive the document's figures.
class Narrator {
public:
    /// Will append to `document`.
    Narrator(const SolvedProblem& subject, Style look, Document& document);

    const SolvedProblem& solved;
    const Problem& problem;
    const Mesh& mesh;
    const Physics& physics;
    const Wording& wording; ///< The twin of that physics.
    const Style style;
    const Blanks blanks;
    const ClosedForms* const exact;               ///< Null where all numbers are decimals.
    const std::shared_ptr<const Letters> letters; ///< Null where no symbols are printed.

    /// The same narrator, but for its putting this factor in front of every matrix of closed forms that it suits.
    Narrator with_factor(const Amount& factor) const;
    /// The same narrator, but for its printing only decimals.
    Narrator in_decimals() const { return {*this, style.digits, nullptr}; }
    /// Whether results are printed in letters.
    bool uses_symbols() const { return exact != nullptr && !problem.symbols.empty(); }

    bool is_full() const { return style.page.detail == Detail::full; } ///< Whether the working is shown.
    bool has(const Id& id) const { return solved.trace.has(id); }      ///< Whether a quantity was recorded.

    /// A section (level 1), a subsection (2) or a step (3). `id` is the beginning that the ids below it share.
    void heading(int level, std::string_view text, const std::string& id = "") const;
    /// A step that can be folded away, with all that `tell` writes.
    void fold(std::string_view title, const std::string& id, bool is_open, const std::function<void()>& tell) const;
    /// A paragraph.
    void say(std::string_view text) const;
    /// A paragraph of explanation, which only full detail has.
    void why(std::string_view text) const;
    /// A list.
    void list(std::vector<Prose> items) const;
    /// A displayed formula; `id` stands beside it.
    void formula(Terms terms, const std::optional<Id>& id = {}) const;
    /// A displayed formula that later steps can cite().
    void law(const std::string& label, Terms terms) const;
    /// The words, with the number of that law in place of their `#`; nothing if it has not been stated.
    Prose cite(std::string_view words, const std::string& label) const;
    /// A formula that only full detail has.
    void working(Terms terms) const;
    /// "`symbol` = value" with no working, set small and beside its like. Only B and K keep their labels.
    void compact(const Id& id, const std::string& symbol) const;
    /// `symbol`, then in full detail the `steps` that lead on from it, then "=" and the recorded value.
    void result(const Id& id, const std::string& symbol, const Terms& steps = {}) const;
    /// "=" and the line, with as many more digits as it takes for a calculator to give `result` as that is printed.
    Terms substituted(const Matrix& result, const Substitution& line) const;
    /// The same for a result that may be printed in closed form. So is the line then, if it gives that result for any
    /// values of the symbols. If it does not, there is no line.
    Terms substituted(const Amounts& result, const Substitution& line) const;
    /// The same, for a recorded quantity.
    Terms substituted(const Id& id, const Substitution& line) const { return substituted(amounts(id), line); }
    /// The same for one entry of it, followed by "=" and that entry.
    Terms worked_out(const Id& id, const Cell& cell, const Substitution& line) const;
    /// The same for a number that has no id.
    Terms worked_out(const Amount& result, const Substitution& line) const;
    /// The same for a number that has no closed form either.
    Terms worked_out(double result, const Substitution& line) const { return worked_out(Amount(result), line); }
    /// The recorded value alone, with its labels; or one entry of it.
    void value(const Id& id, const std::optional<Cell>& cell = {}) const;
    /// A table.
    void table(Table table) const;
    /// A figure.
    void figure(const std::string& name, std::string_view caption, std::function<Drawing()> draw) const;
    /// A check that was made, in full detail. One that does not hold is always printed, as a warning.
    void check(bool holds, std::string_view text) const;
    /// A remark, set off from the text.
    void aside(Aside::Kind kind, std::string_view title, std::vector<Prose> paragraphs) const;

    /// One entry of a recorded quantity, to calculate with.
    Amount amount(const Id& id, Index row = 0, Index column = 0) const;
    /// All its entries.
    Amounts amounts(const Id& id) const;
    /// All those of a working.
    Amounts working_amounts(const WorkingId& id) const;
    /// Typed data, at the place where x, y and s have these amounts.
    Amount amount(const Expression& typed, const std::array<Amount, 3>& place = {}) const;
    /// x and y of a node, and s = 0.
    std::array<Amount, 3> place_of(int node) const;
    /// x and y of a typed point, and s = 0.
    std::array<Amount, 3> place_of(const TypedPoint& at) const { return {amount(at[0]), amount(at[1]), 0}; }
    /// A value that the problem holds, with the closed form in this row of a working such as Working::prescribed.
    Amount held(double value, const WorkingId& id, Index row) const;

    /// The TeX of an amount's closed form; nothing if the report is decimal, or there is none that is short enough.
    std::optional<std::string> closed_form(const Amount& amount) const;
    /// An amount: its closed form, or else its decimal.
    std::string number(const Amount& amount) const { return closed_form(amount).value_or(number(amount.value())); }
    /// "≈ 7.057", to follow a final result that is printed in closed form; else nothing.
    std::string decimal_after(const Amount& amount) const;
    /// A final result: its closed form with the decimal after it, or else the decimal alone.
    std::string with_decimal(const Amount& amount) const {
        return trimmed(number(amount) + " " + decimal_after(amount));
    }
    /// A formula in the problem's parameters, unsimplified. No other way of typesetting one keeps its symbols apart.
    std::string typed(std::string_view formula) const;
    /// A coordinate: in symbols or roots, or else as a decimal.
    std::string coordinate(const Amount& amount) const;
    /// "(x, y)" likewise; on a line, x alone.
    std::string point_at(const std::array<Amount, 3>& place) const;
    /// Data from the problem file: in its symbols, or as the decimal that was typed.
    std::string given(const Amount& amount) const;
    /// The same for data that is constant.
    std::string given(const Expression& typed) const { return given(amount(typed)); }
    /// A matrix of amounts, with a common factor in front: this one, if it is given and suits.
    Grid grid(const Amounts& values, const std::optional<Amount>& factor = {}) const;
    /// An amount that is the entry of a quantity in this `cell`, or else is worked out from the quantity; or a box.
    std::string shown(const Id& id, const Amount& amount, const std::optional<Cell>& cell = {}) const;

    /// A computed number.
    std::string number(double value) const { return tex_number(value, style.digits); }
    /// A number from the problem file, with all its digits.
    std::string given(double value) const;
    /// A coordinate, with enough digits to tell the nodes apart.
    std::string coordinate(double value) const;
    /// "(x, y)"; on a line, x alone.
    std::string point(const Point& at) const;
    /// A value that is the entry of a quantity in this `cell`, or else is worked out from the quantity; or a box.
    std::string shown(const Id& id, double value, const std::optional<Cell>& cell = {}) const;
    /// Whether one entry of a recorded quantity is a box.
    bool is_box(const Id& id, Index row = 0, Index column = 0) const;
    /// One entry of a recorded quantity; or a box.
    std::string entry(const Id& id, Index row = 0, Index column = 0) const;
    /// Some numbers of a quantity as a matrix, without labels. `source` tells which entry of the quantity stands in a
    /// row and column, if they have moved.
    Grid grid(const Id& id, const Matrix& values, const std::function<Cell(Index, Index)>& source = {}) const;
    /// A recorded quantity as a matrix, without labels.
    Grid grid(const Id& id) const { return grid(id, solved[id]); }
    /// Its transpose.
    Grid transposed_grid(const Id& id) const;
    /// A recorded quantity with its labels. A long column is written as a row.
    Grid labelled(const Id& id) const;
    /// "u_{x3}".
    std::string dof(int index) const;
    /// The id in code type.
    Prose id_text(const Id& id) const { return "`" + name_of(id, mesh) + "`"; }
    /// What prints any quantity for this reader: "`longhand show`".
    Prose viewer() const { return style.in_browser ? "the box *Go to*" : "`longhand show`"; }
    /// What has an element worked in full for this reader: "`--trace 2`".
    Prose tracer(int e) const { return fill_in(style.in_browser ? "a click on `e#`" : "`--trace #`", e + 1); }
    /// A table's column heading: the symbol, and the unit of that kind of quantity if there is one.
    Prose column(std::string_view symbol, Step step, std::optional<int> component = {}) const;
    /// The label of a quantity's unit; empty if the problem names none. `component` picks one unknown of a node.
    Prose unit(Step step, std::optional<int> component = {}) const;

private:
    Narrator(const Narrator& other, int digits, const ClosedForms* closed_forms);
    Amounts with_forms(const Matrix& values, const std::vector<std::vector<std::string>>* forms) const;
    std::optional<Grid> exact_grid(const Amounts& values, const std::string& factor = "") const;
    std::optional<Grid> exact_grid(const Id& id, const Matrix& values,
                                   const std::function<Cell(Index, Index)>& source) const;
    Terms decimals_after(const Id& id) const;

    std::string expanded(std::string_view prose) const;
    std::string expanded_tex(std::string_view tex) const;
    Equation equation(Terms terms, const std::optional<Id>& id) const;

    Document& document_;
    int coordinate_digits_;
    std::string factor_; ///< The formula that with_factor() gave.
};

/// The TeX between dollar signs.
inline Prose math(const std::string& tex) { return "$" + tex + "$"; }

/// The same for the pieces of a formula that holds no matrix.
Prose math(const Terms& terms);

/// The numbers multiplied together: "2 \\cdot (-3)".
std::string product_of(const std::vector<std::string>& numbers);

/// The terms with a plus between each pair, and negative ones in brackets. No terms give "0".
std::vector<std::string> sum_of(std::vector<std::string> terms);

/// The factor, times the sum of the terms in square brackets.
Terms times_sum(const std::string& factor, const std::vector<std::string>& terms);

} // namespace longhand
