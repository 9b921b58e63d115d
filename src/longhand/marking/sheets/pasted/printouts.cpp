#include "longhand/marking/sheets/pasted/printouts.hpp"

#include "longhand/marking/sheets/pasted/notations.hpp"
#include "longhand/marking/sheets/sheet_keys.hpp"
#include "longhand/marking/sheets/value_lines.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

using PrintedRows = std::vector<std::vector<std::string>>;

/// "3×3 double", "Diagonal Matrix" or "format short e".
bool describes_value(const std::string& line, const std::string& size) {
    const std::string text = folded(replaced(line, "×", "x"));
    const std::string kind = text.substr(std::min(size.size(), text.size()));
    const bool gives_size = text.starts_with(size) && std::ranges::all_of(kind, is_letter) &&
                            (kind.size() > 2 || (kind.empty() && size != "1x1"));
    return gives_size || text == "diagonalmatrix" || (text.starts_with("format") && !holds_number(line));
}

/// The lines of the value itself. A command counts only if it is all that there is.
std::vector<std::string> lines_without_wrapping(std::string_view text, const std::string& size) {
    const std::vector<std::string> all = split(text, '\n');
    const bool has_output = std::ranges::any_of(all, [](const std::string& line) {
        return !is_command(line) && holds_number(before_comment(after_prompt(line)));
    });
    std::vector<std::string> lines;
    for (const std::string& typed : all) {
        std::string line(before_comment(after_prompt(typed)));
        if (const std::optional<SheetKey> echo = lines.empty() ? key_on_line(line) : std::nullopt) {
            const bool is_variable = echo->name.find_first_of("/^ -") == std::string::npos;
            line.erase(0, is_variable ? echo->value_at : 0);
        }
        const bool is_empty = line.find_first_not_of(' ') == std::string::npos;
        if (!is_empty && !(has_output && is_command(typed)) && !(lines.empty() && describes_value(line, size))) {
            lines.push_back(line.erase(line.find_last_not_of(' ') + 1));
        }
    }
    return lines;
}

/// Among the fractions of "format rat", MATLAB prints a star for an entry that it cannot show.
std::string with_stars_blank(std::string text) {
    if (text.find_first_not_of("0123456789-/* \nColumnsthroughand") != std::string::npos) {
        return text;
    }
    for (std::size_t at = text.find("    *"); at != std::string::npos; at = text.find("    *", at + 1)) {
        text[at + 4] = '?';
    }
    return text;
}

/// "(5,2)   3.5".
bool is_sparse_entry(const std::string& line) {
    const std::string text = trimmed(line);
    const std::size_t close = text.find_first_not_of("0123456789, ", 1);
    return text.starts_with('(') && close != std::string::npos && text[close] == ')' && is_space(text[close + 1]) &&
           std::ranges::count(text, ',') == 1 && text.find_first_not_of("0123456789.eE+- \t", close + 1) == text.npos;
}

bool is_label(const std::string& cell) {
    const bool is_word = !cell.empty() && (is_letter(cell[0]) || static_cast<unsigned char>(cell[0]) >= 0x80);
    const std::string word = folded(cell);
    return is_word && cell.find_first_of("(*") == std::string::npos && !word.starts_with("pi") && word != "nan" &&
           word != "inf";
}

/// A spreadsheet's cell, in which (5) is an accountant's -5, and a space may part thousands.
std::string plain_cell(const std::string& cell) {
    if (cell.size() > 2 && cell.starts_with('(') && cell.ends_with(')') &&
        cell.find_first_not_of("0123456789.,", 1) == cell.size() - 1) {
        return "-" + cell.substr(1, cell.size() - 2);
    }
    const std::vector<std::string> groups = split(cell.substr(0, cell.find_first_of(".,")), ' ');
    const auto is_group = [](const std::string& group) {
        return group.size() == 3 && std::ranges::all_of(group, is_digit);
    };
    const bool is_grouped = groups[0].size() <= (cell.starts_with('-') ? 4U : 3U) &&
                            std::all_of(groups.begin() + 1, groups.end(), is_group);
    return is_grouped && std::ranges::count(cell, ' ') == count(groups) - 1 ? replaced(cell, " ", "") : cell;
}

/// No rows if a cell holds several numbers, for then the text comes from no spreadsheet.
MatrixText cut_into_cells(const std::string& text, const Vocabulary& letters) {
    MatrixText matrix;
    const bool has_tabs = text.find('\t') != std::string::npos;
    for (const std::string& line : split(text, '\n')) {
        if (line.find_first_not_of(' ') == std::string::npos) {
            continue;
        }
        std::vector<std::string>& row = matrix.rows.emplace_back(split(line, has_tabs ? '\t' : ';'));
        for (std::string& cell : row) {
            cell = has_tabs ? plain_cell(trimmed(cell)) : trimmed(cell);
            if (cell.find(' ') != std::string::npos && !is_label(cell) && !(has_tabs && letters.make_up(cell))) {
                return {};
            }
        }
    }
    if (!has_tabs && matrix.rows.size() == 1 && matrix.rows[0].back().empty()) { // MATLAB's semicolon.
        matrix.rows[0].pop_back();
    }
    return matrix;
}

/// The text with spaces for the line ends inside its innermost brackets.
std::string unwrapped(std::string text) {
    for (std::size_t close = text.find(']'); close != std::string::npos; close = text.find(']', close + 1)) {
        const std::size_t open = close == 0 ? std::string::npos : text.find_last_of("[];", close - 1);
        for (std::size_t at = open; open != std::string::npos && text[open] == '[' && at < close; ++at) {
            text[at] = text[at] == '\n' ? ' ' : text[at];
        }
    }
    return text;
}

/// The text with this mark for each space that stands between two factors of an entry.
std::string with_products_tied(std::string text, char mark) {
    const auto is_of_factor = [](char c, char bracket) {
        return is_name_character(c) || c == bracket || static_cast<unsigned char>(c) >= 0x80;
    };
    for (std::size_t at = text.find(' ', 1); at != std::string::npos; at = text.find(' ', at + 1)) {
        const std::size_t end = std::min(text.find_first_not_of(' ', at), text.size());
        if (is_of_factor(text[at - 1], ')') && (is_of_factor(text[end], '(') || text[end] == '\\')) {
            text.replace(at, end - at, end - at, mark);
        }
        at = end - 1;
    }
    return text;
}

MatrixText cut_block(std::string text, Cut cut, const Vocabulary& letters) {
    if (cut == Cut::cells) {
        return cut_into_cells(text, letters);
    }
    constexpr char inner_comma = '\x1F';
    constexpr char inner_space = '\x1E';
    for (std::size_t at = 1; at + 1 < text.size(); ++at) {
        if (cut == Cut::spaces && text[at] == ',' && is_digit(text[at - 1]) && is_digit(text[at + 1])) {
            text[at] = inner_comma;
        }
    }
    text = cut == Cut::unwrapped ? unwrapped(text) : cut == Cut::commas ? with_products_tied(text, inner_space) : text;
    MatrixText matrix = parse_matrix_text(text.find('[') == std::string::npos ? "[" + text + "]" : text, {});
    for (std::vector<std::string>& row : matrix.rows) {
        for (std::string& cell : row) {
            std::ranges::replace(cell, inner_comma, ',');
            std::ranges::replace(cell, inner_space, ' ');
        }
    }
    return matrix;
}

/// Appends a block that MATLAB or Octave has printed under a heading such as "Columns 7 through 8".
void append_columns(PrintedRows& rows, const PrintedRows& block, const std::string& heading) {
    const std::size_t digits = std::min(heading.find_first_of("0123456789"), heading.size());
    const std::string first = heading.substr(digits, heading.find_first_not_of("0123456789", digits) - digits);
    if (first != std::to_string(rows.empty() ? 1 : rows[0].size() + 1) ||
        (!rows.empty() && block.size() != rows.size())) {
        throw InputError({}, fmt::format("the block \"{}\" does not fit the columns before it", trimmed(heading)),
                         "copy the whole matrix, with every block of columns in its order");
    }
    rows.resize(block.size());
    for (std::size_t i = 0; i < block.size(); ++i) {
        rows[i].insert(rows[i].end(), block[i].begin(), block[i].end());
    }
}

MatrixText cut_blocks(const std::string& text, Cut cut, const Vocabulary& letters) {
    const std::vector<std::string> blocks = split(replaced(text, "Column", "\f"), '\f');
    if (blocks.size() == 1 || !trimmed(blocks[0]).empty()) {
        return cut_block(text, cut, letters);
    }
    MatrixText matrix;
    for (auto block = blocks.begin() + 1; block != blocks.end(); ++block) {
        const std::size_t end = std::min(block->find('\n'), block->size());
        append_columns(matrix.rows, cut_block(block->substr(end), cut, letters).rows, "Column" + block->substr(0, end));
    }
    return matrix;
}

void take_labels(Printout& printout, const Vocabulary& letters) {
    PrintedRows& rows = printout.matrix.rows;
    const auto is_word = [&](const std::string& cell) { return is_label(cell) && !letters.make_up(cell); };
    const auto is_heading = [&](const std::string& cell) { return cell.empty() || is_word(cell); };
    if (rows.size() > 1 && std::ranges::all_of(rows[0], is_heading) && std::ranges::any_of(rows[0], is_word)) {
        printout.column_labels = rows[0];
        rows.erase(rows.begin());
    }
    if (std::ranges::all_of(rows, [&](const auto& row) { return row.size() > 1 && is_word(row[0]); })) {
        for (std::vector<std::string>& row : rows) {
            printout.row_labels.push_back(row[0]);
            row.erase(row.begin());
        }
    }
    if (!rows.empty() && printout.column_labels.size() == rows[0].size() + 1) { // The corner.
        printout.column_labels.erase(printout.column_labels.begin());
    }
}

} // namespace

std::string bare_printout(std::string_view text, const std::string& size) {
    const std::vector<std::string> lines = lines_without_wrapping(text, size);
    if (std::ranges::any_of(lines, is_sparse_entry)) {
        throw InputError({}, "this is a sparse matrix", "print full(K) in MATLAB, or K.toarray() in Python");
    }
    const std::string whole = join(lines, "\n");
    const std::string joined = with_stars_blank(replaced(whole, "...\n", " "));
    if (joined.find("...") != std::string::npos || joined.find("…") != std::string::npos ||
        whole.find("\n ...\n") != std::string::npos) {
        throw InputError({}, "some entries are left out, where the dots stand",
                         "give them all; in NumPy, call np.set_printoptions(threshold=100000) and print it again");
    }
    std::string plain = replaced(replaced(in_matlab_notation(joined), "node ", "node"), "point ", "point");
    if (plain.find('=') != std::string::npos) {
        throw InputError({}, "the value has an equals sign in it", "give the result alone, and one answer on a line");
    }
    return plain;
}

Printout cut_printout(const std::string& text, Cut cut, const Vocabulary& letters) {
    const std::size_t line_end = text.find('\n');
    const std::string first = trimmed(text.substr(0, line_end));
    const bool has_factor = line_end != std::string::npos && first.ends_with('*') && first.find('[') == first.npos;
    Printout printout{cut_blocks(has_factor ? text.substr(line_end + 1) : text, cut, letters)};
    if (has_factor) {
        const std::string factor = "(" + trimmed(first.substr(0, first.size() - 1)) + ")";
        printout.matrix.factor = printout.matrix.factor == "1" ? factor : factor + "*" + printout.matrix.factor;
    }
    if (text.find('[') == std::string::npos) {
        take_labels(printout, letters);
    }
    return printout;
}

} // namespace longhand
