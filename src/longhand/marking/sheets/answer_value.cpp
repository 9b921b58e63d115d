#include "longhand/marking/sheets/answer_value.hpp"

#include "longhand/formula/tokens.hpp"
#include "longhand/input/toml/lone_factors.hpp"
#include "longhand/input/toml/lost_exponents.hpp"
#include "longhand/marking/sheets/answer_shapes.hpp"
#include "longhand/marking/sheets/pasted/decimal_marks.hpp"
#include "longhand/marking/sheets/pasted/notations.hpp"
#include "longhand/marking/sheets/pasted/typed_numbers.hpp"
#include "longhand/marking/sheets/value_lines.hpp"
#include "longhand/marking/symbols/formula_values.hpp"
#include "longhand/marking/symbols/handwriting.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

std::string without_line_comments(std::string_view text) {
    std::vector<std::string> lines = split(text, '\n');
    for (std::string& line : lines) {
        line.resize(before_comment(line).size());
    }
    return join(lines, "\n");
}

/// What stands between the quotes of a value that is not TOML, or the value itself if it has none.
std::string unquoted_value(const std::string& typed) {
    std::string text = without_line_comments(typed);
    const std::string quotes = opening_quotes(trimmed(text));
    if (quotes.empty()) {
        return text;
    }
    text = with_straight_quotes(typed);
    const std::size_t first = text.find(quotes) + quotes.size();
    const std::size_t last = text.find(quotes, first);
    if (last == std::string::npos) {
        throw InputError({}, "the quotes round the value are not closed",
                         fmt::format("end the value with {}, or leave the quotes out", quotes));
    }
    const std::string inside = text.substr(first, last - first);
    const std::string after = trimmed(without_line_comments(text.substr(last + quotes.size())));
    if (after.find_first_not_of(";,\"") == std::string::npos) {
        return inside;
    }
    if (!trimmed(inside).ends_with(']') && !is_letter(after[0])) {
        throw InputError({}, fmt::format("\"{}\" follows the quotes", after.substr(0, 60)),
                         "put the whole value between the quotes, or leave them out; a note begins with #");
    }
    return inside + " " + after;
}

/// The entries of a TOML number or list; nothing for any other value.
std::optional<MatrixText> entries_in_toml(const Entry& value) {
    const auto is_row = [](const Entry& item) { return item.type == Entry::Type::list; };
    if (value.type != Entry::Type::number && !is_row(value)) {
        return {};
    }
    const std::vector<Entry> alone{value};
    MatrixText matrix;
    for (const Entry& row : is_row(value) && std::ranges::all_of(value.items, is_row) ? value.items : alone) {
        matrix.rows.emplace_back();
        for (const Entry& item : is_row(row) ? row.items : alone) {
            if (item.type != Entry::Type::number && item.type != Entry::Type::text) {
                return {};
            }
            const bool has_other_base = item.type == Entry::Type::number && item.text.find_first_of("xob") == 1;
            matrix.rows.back().push_back(has_other_base ? fmt::format("{}/1", item.number) : item.text);
        }
    }
    return matrix;
}

std::string with_factor(const std::string& factor, const std::string& entry) {
    const bool is_one_word = std::ranges::all_of(entry, is_name_character);
    return factor == "1" ? entry : factor + (is_one_word ? "*" + entry : "*(" + entry + ")");
}

/// Among formulas, a 0 says that the entry vanishes whatever the symbols are.
void take_zeros_for_formulas(Answer& answer) {
    for (Index k = 0; k < answer.value.size() && !answer.formulas.empty(); ++k) {
        if (answer.value(k) == 0) {
            answer.formulas.try_emplace({k % answer.value.rows(), k / answer.value.rows()}, TypedFormula{"0", "0"});
        }
    }
}

/// Tries the ways to cut a value in turn, and keeps the most telling reason why none would do.
class ValueReader {
public:
    ValueReader(const Target& target, const SolvedProblem& solved, const Vocabulary& letters)
        : target_(target), solved_(solved), letters_(letters) {}

    ReadValue blank() const {
        const Matrix& truth = solved_.trace[target_.id];
        return {{target_.id, Matrix::Constant(truth.rows(), truth.cols(), TypedNumber().value),
                 Matrix::Zero(truth.rows(), truth.cols()), target_.entry}};
    }

    ReadValue from_list(const MatrixText& entries) const {
        const std::optional<Layout> layout = layout_of(entries, target_, solved_);
        if (!layout) {
            refuse_misfit(entries);
        }
        return worked_out(entries, *layout);
    }

    ReadValue from_text(const std::string& text, bool is_quoted) {
        // What a problem file would make of the text comes first; but a bare tab stands between a spreadsheet's cells.
        const bool is_pasted_cells = !is_quoted && text.find('\t') != std::string::npos;
        if (auto read = is_pasted_cells ? std::nullopt : attempt(text, std::nullopt)) {
            return std::move(*read);
        }
        const Matrix& truth = solved_.trace[target_.id];
        const std::string plain = bare_printout(text, fmt::format("{}x{}", truth.rows(), truth.cols()));
        if (is_blank_text(plain)) {
            return blank();
        }
        const bool may_space_multiply = text.find_first_of(",{") != std::string::npos && letters_.occur_in(plain);
        if (auto read = may_space_multiply ? attempt(plain, Cut::commas) : std::nullopt) {
            return std::move(*read);
        }
        const bool has_cells = plain.find('[') == std::string::npos && plain.find_first_of("\t;") != std::string::npos;
        for (const Cut cut : {Cut::cells, Cut::rows, Cut::unwrapped, Cut::spaces}) {
            if (auto read = cut != Cut::cells || has_cells ? attempt(plain, cut) : std::nullopt) {
                return std::move(*read);
            }
        }
        const bool may_be_one_product = plain.find_first_of("[;\n\t") == std::string::npos && letters_.make_up(plain);
        if (auto read = may_be_one_product ? attempt(plain, Cut::commas) : std::nullopt) {
            return std::move(*read);
        }
        const std::string multiplied = with_constants_multiplied(plain);
        if (auto read = multiplied != plain ? attempt(multiplied, Cut::commas) : std::nullopt) {
            return std::move(*read);
        }
        refuse_final_unit(plain);
        if (fault_) {
            throw InputError({}, fault_->cause, fault_->remedy);
        }
        const bool has_inner_commas = plain.find(", ") == std::string::npos && plain.find(' ') != std::string::npos;
        const bool is_nested = std::ranges::count(plain, '[') > 1;
        refuse_misfit(cut_printout(plain,
                                   is_nested          ? Cut::unwrapped
                                   : has_inner_commas ? Cut::spaces
                                                      : Cut::rows,
                                   letters_)
                          .matrix);
    }

private:
    std::optional<ReadValue> attempt(const std::string& text, std::optional<Cut> cut) {
        std::optional<Layout> layout;
        try {
            const Printout printout = cut ? cut_printout(text, *cut, letters_) : Printout{parse_matrix_text(text, {})};
            layout = layout_of(printout.matrix, target_, solved_);
            // Between tabs, empty cells may say where the reactions belong.
            if (!layout || (!cut && layout == Layout::supports)) {
                return {};
            }
            if (!cut) {
                return worked_out(printout.matrix, *layout);
            }
            check_labels(printout, *cut, places_of(printout.matrix, *layout, target_, solved_), target_.id, solved_);
            return worked_out(with_decimal_points(printout.matrix, text.find('[') == std::string::npos), *layout);
        } catch (const InputError& error) {
            fault_ = layout ? error.diagnostic() : fault_;
            return {};
        }
    }

    /// The entry as an Expression takes it.
    std::string plain_entry(std::string& cell) const {
        if (target_.id.step == Step::gp_angle && plain_arithmetic(cell).ends_with(degree_sign)) {
            cell = plain_arithmetic(cell);
            cell.resize(cell.size() - degree_sign.size());
        }
        return spelt_out(cell, letters_);
    }

    bool is_formula(const std::string& plain) const {
        return !solved_.problem.symbols.empty() && !is_blank_text(plain) && depends_on_symbols(plain, solved_.problem);
    }

    TypedNumber times(double factor, const std::string& plain) const {
        const TypedNumber number = read_typed_number(plain, solved_.problem.parameters);
        if (std::isinf(factor * number.value)) {
            throw InputError({}, "an entry is past 1e308", "check the exponents");
        }
        return {factor * number.value, factor == 0 ? 0 : std::abs(factor) * number.last_digit};
    }

    ReadValue worked_out(MatrixText typed, Layout layout) const {
        ReadValue read = blank();
        Answer& answer = read.answer;
        const std::string plain_factor = spelt_out(typed.factor, letters_);
        const bool has_letter_in_factor = is_formula(plain_factor);
        const double factor =
            has_letter_in_factor ? 1 : read_typed_number(plain_factor, solved_.problem.parameters).value;
        const std::vector<Cell> places = places_of(typed, layout, target_, solved_);
        auto place = places.begin();
        for (std::vector<std::string>& row : typed.rows) {
            for (std::string& cell : row) {
                const std::string plain = plain_entry(cell);
                const bool has_letter =
                    !std::isnan(factor) && (has_letter_in_factor ? !is_blank_text(plain) : is_formula(plain));
                const TypedNumber number =
                    has_letter ? TypedNumber{value_of_formula(with_factor(plain_factor, plain), solved_.problem)}
                               : times(factor, plain);
                const auto [i, j] = *place++;
                if (i < 0 || j < 0) {
                    refuse_stiffness_across(number.value);
                    continue;
                }
                answer.value(i, j) = number.value;
                answer.last_digit(i, j) = number.last_digit;
                if (has_letter) {
                    answer.formulas[{i, j}] = {with_factor(typed.factor, cell), with_factor(plain_factor, plain)};
                }
            }
        }
        take_zeros_for_formulas(answer);
        if (layout != Layout::entry && may_be_mirrored(target_.id, solved_)) {
            mirror(answer);
        }
        const bool is_moved = layout == Layout::supports || layout == Layout::resized;
        read.typed = is_moved ? spread_out(typed, places, answer.value) : std::move(typed);
        return read;
    }

    /// What a truss bar has across its axis is passed over, but a stiffness there must be 0.
    void refuse_stiffness_across(double entry) const {
        if (info(target_.id.step).dimension == Dimension::stiffness && std::abs(entry) > 0) {
            throw InputError(
                {}, "rows and columns 2 and 4 are not all 0",
                "in its own axes a bar is stiff only along itself; give the 2 x 2 matrix of u' at its ends");
        }
    }

    static void mirror(Answer& answer) {
        for (Index i = 0; i < answer.value.rows(); ++i) {
            for (Index j = 0; j < answer.value.cols(); ++j) {
                if (!answer.gives(i, j)) {
                    answer.value(i, j) = answer.value(j, i);
                    answer.last_digit(i, j) = answer.last_digit(j, i);
                    if (answer.formulas.contains({j, i})) {
                        answer.formulas[{i, j}] = answer.formulas.at({j, i});
                    }
                }
            }
        }
    }

    /// The entries at their places in a value of this shape, with blanks between. A vector lies on its side.
    static MatrixText spread_out(const MatrixText& typed, const std::vector<Cell>& places, const Matrix& shape) {
        const bool is_vector = shape.cols() == 1;
        MatrixText whole{typed.factor, {}};
        whole.rows.assign(is_vector ? 1 : shape.rows(),
                          std::vector<std::string>(is_vector ? shape.rows() : shape.cols(), "?"));
        auto place = places.begin();
        for (const std::vector<std::string>& row : typed.rows) {
            for (const std::string& cell : row) {
                if (const auto [i, j] = *place++; i >= 0 && j >= 0) {
                    (is_vector ? whole.rows[0][i] : whole.rows[i][j]) = cell;
                }
            }
        }
        return whole;
    }

    /// A unit at the end spoils every cut, so it is a better reason than the fault of any.
    void refuse_final_unit(const std::string& plain) const {
        const std::vector<std::string> words = split(trimmed(plain), ' ');
        if (words.size() > 1 && holds_number(words[words.size() - 2]) && is_stray_word(words.back())) {
            read_typed_number(spelt_out(words[words.size() - 2] + " " + words.back(), letters_),
                              solved_.problem.parameters);
        }
    }

    bool is_stray_word(const std::string& cell) const {
        return is_letter(cell[0]) && cell.find('(') == std::string::npos && !cell.starts_with("pi") &&
               !solved_.problem.parameters.contains(cell) && !letters_.make_up(cell);
    }

    /// A unit, or another word among the numbers, is a better reason than the shape that it spoils.
    [[noreturn]] void refuse_misfit(const MatrixText& typed) const {
        for (std::size_t i = 0; i < std::min<std::size_t>(typed.rows.size(), 20); ++i) {
            const std::vector<std::string>& row = typed.rows[i];
            const auto word = std::ranges::find_if(row, [&](const std::string& cell) { return is_stray_word(cell); });
            if (word != row.end()) {
                read_typed_number(spelt_out(word == row.begin() ? *word : *(word - 1) + " " + *word, letters_),
                                  solved_.problem.parameters);
            }
        }
        refuse_shape(typed, target_, solved_);
    }

    const Target& target_;
    const SolvedProblem& solved_;
    const Vocabulary& letters_;
    std::optional<Diagnostic> fault_; ///< What was wrong with the last cut that had the right shape.
};

void add_doubts(ReadValue& read, const std::string& text, const Origin& origin) {
    std::optional<Diagnostic> lost = lost_exponent(text, origin);
    for (const std::optional<Diagnostic>& doubt :
         {lost ? lost : lost_exponent(read.typed.factor, origin), lone_factor(text, origin)}) {
        if (doubt) {
            read.warnings.push_back(*doubt);
        }
    }
}

} // namespace

ReadValue read_value(const TypedAnswer& typed, const Target& target, const SolvedProblem& solved,
                     const Vocabulary& letters) {
    ValueReader reader(target, solved, letters);
    if (const std::optional<MatrixText> entries = typed.toml ? entries_in_toml(*typed.toml) : std::nullopt) {
        ReadValue read = entries->rows.empty() ? reader.blank() : reader.from_list(*entries);
        for (const std::vector<std::string>& row : entries->rows) {
            for (auto cell = row.begin(); cell != row.end() && read.warnings.empty(); ++cell) {
                if (cell->find("10") != std::string::npos) {
                    add_doubts(read, *cell, typed.origin);
                }
            }
        }
        return read;
    }
    const bool is_string = typed.toml && typed.toml->type == Entry::Type::text;
    const std::string text = is_string ? typed.toml->text : unquoted_value(typed.text);
    if (is_blank_text(replaced(text, "[]", ""))) {
        return reader.blank();
    }
    ReadValue read = reader.from_text(with_plain_letters(text, letters), is_string);
    add_doubts(read, text, typed.origin);
    return read;
}

} // namespace longhand
