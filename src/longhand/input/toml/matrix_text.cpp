#include "longhand/input/toml/matrix_text.hpp"

#include "longhand/formula/tokens.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

using TextRows = std::vector<std::vector<std::string>>;

bool is_operator(char c) { return std::string_view("+-*/^").find(c) != std::string_view::npos; }

/// As in MATLAB, "1 -2" is two entries, and "1 - 2" is one.
bool space_separates(std::string_view before, std::string_view after) {
    if (before.empty() || after.empty() || is_operator(before.back()) || after[0] == ',') {
        return false;
    }
    const bool is_sign = (after[0] == '-' || after[0] == '+') && after.size() > 1 && !is_space(after[1]);
    return is_sign || !is_operator(after[0]);
}

std::vector<std::string> cut_row(const std::string& row, const Origin& origin) {
    std::vector<std::string> cells{""};
    int depth = 0;
    bool by_space = false;
    bool by_tight_comma = false;
    for (std::size_t i = 0; i < row.size(); ++i) {
        depth += row[i] == '(' ? 1 : row[i] == ')' ? -1 : 0;
        if (depth == 0 && row[i] == ',') {
            const bool tight = i > 0 && i + 1 < row.size() && is_digit(row[i - 1]) && is_digit(row[i + 1]);
            by_tight_comma = by_tight_comma || tight;
            cells.emplace_back();
        } else if (depth == 0 && is_space(row[i])) {
            i = row.find_first_not_of(" \t\r", i) - 1;
            if (space_separates(cells.back(), std::string_view(row).substr(i + 1))) {
                by_space = true;
                cells.emplace_back();
            }
        } else {
            cells.back() += row[i];
        }
    }
    if (by_space && by_tight_comma) {
        throw InputError(origin, fmt::format("the row \"{}\" seems to have a decimal comma", row.substr(0, 60)),
                         "write decimals with a point, as in 0.3");
    }
    if (cells.size() > 1 && cells.back().empty()) {
        cells.pop_back();
    }
    return cells;
}

TextRows cut_rows(std::string body, const Origin& origin) {

    // The inner brackets of [[1, 2], [3, 4]] end rows too.
    body = replaced(replaced(body, "...\n", " "), "],", ";");
    std::ranges::replace_if(
        body, [](char c) { return c == '\n' || c == '[' || c == ']'; }, ';');
    TextRows rows;
    for (const std::string& row : split(body, ';')) {
        if (!trimmed(row).empty()) {
            rows.push_back(cut_row(trimmed(row), origin));
        }
    }
    if (rows.empty()) {
        throw InputError(origin, "the matrix has no entries", "type them between the brackets, as in \"[1 2; 3 4]\"");
    }
    return rows;
}

TextRows transposed(const TextRows& rows, const Origin& origin) {
    TextRows columns(rows[0].size());
    for (const std::vector<std::string>& row : rows) {
        if (row.size() != columns.size()) {
            throw InputError(origin, "a matrix with rows of different lengths cannot be transposed",
                             "type every entry");
        }
        for (std::size_t j = 0; j < row.size(); ++j) {
            columns[j].push_back(row[j]);
        }
    }
    return columns;
}

/// Without brackets, only a row of plain numbers or several rows make a matrix: "30 GPa" and "0,3" do not.
TextRows without_brackets(const std::string& text, const Origin& origin) {
    const bool plain_numbers =
        text.find_first_not_of("0123456789.eE+-/? \t") == std::string::npos || text.find(", ") != std::string::npos;
    return !text.empty() && (plain_numbers || text.find_first_of(";\n") != std::string::npos) ? cut_rows(text, origin)
                                                                                              : TextRows{{text}};
}

} // namespace

std::string without_comments(std::string_view text) {
    std::vector<std::string> lines = split(text, '\n');
    if (lines.size() == 1 && text.find('[') == std::string_view::npos) {
        return std::string(text);
    }
    for (std::string& line : lines) {
        const std::size_t mark = std::min(line.find_first_of("%#"), line.size());
        // "5%" and a lone % after the last bracket may mean per cent, and are left to be refused.
        const bool follows_number = mark > 0 && is_digit(line[mark - 1]);
        const bool is_empty = trimmed(line.substr(mark)).size() <= 1;
        if (!(follows_number && (is_empty || !is_letter(trimmed(line.substr(mark + 1))[0]))) &&
            !(is_empty && &line == &lines.back())) {
            line = trimmed(line.substr(0, mark));
        }
    }
    return join(lines, "\n");
}

MatrixText parse_matrix_text(std::string_view text, const Origin& origin) {
    const std::string plain = replaced(replaced(plain_arithmetic(without_comments(text)), "’", "'"), "ᵀ", "'");
    const std::size_t open = plain.find('[');
    const std::size_t close = plain.rfind(']');
    if (std::ranges::count(plain, '[') != std::ranges::count(plain, ']') || close < open) {
        throw InputError(origin, "the square brackets of the matrix do not match", "write it as \"[1 2; 3 4]\"");
    }
    MatrixText matrix;
    if (open == std::string::npos) {
        matrix.rows = without_brackets(plain, origin);
        return matrix;
    }
    matrix.rows = cut_rows(plain.substr(open + 1, close - open - 1), origin);

    std::string before = trimmed(plain.substr(0, open));
    if (before.ends_with('*') || before.ends_with(" x")) {
        before.pop_back();
    }
    matrix.factor = before.empty() || before == "-" ? before + "1" : "(" + trimmed(before) + ")";
    std::string after = trimmed(plain.substr(close + 1));
    if (after.ends_with(';')) {
        after.pop_back();
    }
    if (after.starts_with('\'') || after.starts_with("^T")) {
        matrix.rows = transposed(matrix.rows, origin);
        after = trimmed(after.substr(after[0] == '^' ? 2 : 1));
    }
    if (!after.empty() && after[0] != '*' && after[0] != '/') {
        throw InputError(origin, fmt::format("\"{}\" follows the matrix, like a unit", after.substr(0, 60)),
                         "leave units out; a common factor is written \"1e7 * [1 2; 3 4]\"");
    }
    matrix.factor += after;
    return matrix;
}

} // namespace longhand
