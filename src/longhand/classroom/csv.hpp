/// \file
/// Comma-separated values, as spreadsheets read and write them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace longhand {

/// One record.
struct CsvRow {
    int line = 0; ///< Where it starts, from 1.
    std::vector<std::string> cells;
    bool is_unclosed = false; ///< Whether a quote was still open at the end of the text.
};

/// The records of a text with `\n` line ends. A cell in quotes may hold separators, line ends and doubled quotes.
std::vector<CsvRow> parse_csv(std::string_view text, char separator);

/// A cell that no spreadsheet takes for a formula: text that starts like one gets an apostrophe in front.
std::string as_csv_text(std::string_view text);

/// The file's bytes. Where there is more than ASCII, a byte-order mark tells Excel that it is UTF-8.
std::string to_csv(const std::vector<std::vector<std::string>>& rows);

} // namespace longhand
