#include "longhand/classroom/csv.hpp"

#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {

std::vector<CsvRow> parse_csv(std::string_view text, char separator) {
    std::vector<CsvRow> rows{{1, {""}}};
    int line = 1;
    bool quoted = false;
    bool at_start = true;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        std::string& cell = rows.back().cells.back();
        line += c == '\n' ? 1 : 0;
        if (quoted && c == '"' && text.substr(i + 1, 1) == "\"") {
            cell += text[++i];
        } else if (c == '"' && (quoted || at_start)) {
            quoted = !quoted;
            at_start = false;
        } else if (!quoted && c == separator) {
            rows.back().cells.emplace_back();
            at_start = true;
        } else if (!quoted && c == '\n') {
            rows.push_back({line, {""}});
            at_start = true;
        } else if (!at_start || c != ' ') {
            cell += c;
            at_start = false;
        }
    }
    rows.back().is_unclosed = quoted;
    return rows;
}

std::string as_csv_text(std::string_view text) {
    const std::string bare = trimmed(text);
    return (bare.find_first_of("=+-@") == 0 ? "'" : "") + bare;
}

std::string to_csv(const std::vector<std::vector<std::string>>& rows) {
    std::string text;
    for (std::vector<std::string> cells : rows) {
        for (std::string& cell : cells) {
            if (cell.find_first_of(",;\"\t\r\n") != std::string::npos) {
                cell = '"' + replaced(cell, "\"", "\"\"") + '"';
            }
        }
        text += join(cells, ",") + "\n";
    }
    const bool is_ascii = std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80; });
    return is_ascii ? text : "\xEF\xBB\xBF" + text;
}

} // namespace longhand
