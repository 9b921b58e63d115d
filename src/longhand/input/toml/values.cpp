#include "longhand/input/toml/values.hpp"

#include "longhand/formula/tokens.hpp"
#include "longhand/input/toml/matrix_text.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <fmt/format.h>
#include <optional>

namespace longhand {
namespace {

/// An entry of another type that stands at the same place.
Entry derived(const Entry& from, Entry::Type type, std::string text = "") {
    return {type, from.key, from.key_origin, from.origin, std::move(text), 0, {}};
}

/// The value of text that is just a number, which needs no parser.
std::optional<double> bare_number(const std::string& text) {
    char* end = nullptr;
    const double value = std::strtod(text.c_str(), &end);
    const bool whole_text = !text.empty() && end == text.c_str() + text.size();
    const bool decimal = text.find_first_not_of("0123456789.eE+-") == std::string::npos;
    return whole_text && decimal && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace

Expression read_expression(const Entry& entry, const Parameters& parameters, const std::vector<std::string>& variables,
                           BareDegrees bare_degrees) {
    if (entry.type == Entry::Type::number) {
        return Expression(entry.number);
    }
    if (entry.type != Entry::Type::text) {
        entry.refuse_type("a number, or a formula in quotes");
    }
    if (const std::optional<double> value = bare_number(plain_arithmetic(entry.text))) {
        return Expression(*value);
    }
    return {entry.text, parameters, variables, entry.origin, bare_degrees};
}

double read_real(const Entry& entry, const Parameters& parameters) { return read_expression(entry, parameters, {})(); }

Expression read_positive(const Entry& entry, const Parameters& parameters, std::string_view what) {
    Expression typed = read_expression(entry, parameters, {});
    if (const double value = typed(); value <= 0) {
        entry.refuse(fmt::format("{} = {:.6g} is impossible: {} must be positive", entry.key, value, what),
                     "give a number greater than 0");
    }
    return typed;
}

long long read_whole(const Entry& entry, const Parameters& parameters) {
    const double value = read_real(entry, parameters);
    if (std::abs(value - std::round(value)) > 1e-9 || std::abs(value) > 1e15) {
        entry.refuse(
            fmt::format("\"{}\" takes whole numbers of a sensible size, and {:.10g} is not one", entry.key, value),
            "give a whole number, such as 2");
    }
    return std::llround(value);
}

bool read_flag(const Entry& entry) {
    if (entry.type != Entry::Type::boolean && entry.type != Entry::Type::text) {
        entry.refuse_type("true or false");
    }
    return read_keyword(derived(entry, Entry::Type::text, entry.text), {"false", "true"}) == 1;
}

std::string read_label(const Entry& entry) {
    if (entry.type != Entry::Type::text && entry.type != Entry::Type::number) {
        entry.refuse_type("text in quotes");
    }
    const std::u32string characters = code_points(entry.text);
    if (count(characters) > limits::label_length) {
        entry.refuse(fmt::format("\"{}\" is longer than {} characters", entry.key, limits::label_length), "shorten it");
    }
    std::string label;
    for (const char32_t c : characters) {
        label += is_control(c) || c == U'\u00A0' ? " " : utf8(c);
    }
    return trimmed(label);
}

int read_keyword(const Entry& entry, const std::vector<std::string>& choices) {
    if (entry.type != Entry::Type::text) {
        entry.refuse_type(fmt::format("a word in quotes: {}", listed(choices, "or")));
    }
    const std::string word = plain_arithmetic(entry.text);
    auto choice = std::ranges::find(choices, word);
    if (choice == choices.end()) {
        choice = std::ranges::find(choices, folded(word), folded);
    }
    if (choice == choices.end()) {
        entry.refuse(fmt::format("unknown {} \"{}\"", entry.key, entry.text.substr(0, 60)), suggestion(word, choices));
    }
    return static_cast<int>(choice - choices.begin());
}

std::vector<Entry> read_rows(const Entry& entry) {
    if (entry.type == Entry::Type::list) {
        const bool nested = std::ranges::count(entry.items, Entry::Type::list, &Entry::type) > 0;
        for (const Entry& row : entry.items) {
            if (nested && row.type != Entry::Type::list) {
                row.refuse(fmt::format("a row of \"{}\" has no brackets of its own", entry.key),
                           "write [[1, 2], [3, 4]]");
            }
        }
        return nested || entry.items.empty() ? entry.items : std::vector{entry};
    }
    if (entry.type != Entry::Type::text) {
        entry.refuse_type("a list in square brackets");
    }
    const MatrixText matrix = parse_matrix_text(entry.text, entry.origin);
    static_cast<void>(tokenise(matrix.factor, entry.origin)); // A slip is refused before it is copied to every entry.
    std::vector<Entry> rows;
    for (const std::vector<std::string>& cells : matrix.rows) {
        rows.push_back(derived(entry, Entry::Type::list));
        for (const std::string& cell : cells) {
            const std::string text = matrix.factor == "1" ? cell : fmt::format("{}*({})", matrix.factor, cell);
            rows.back().items.push_back(derived(entry, Entry::Type::text, text));
        }
    }
    return rows;
}

std::vector<Entry> read_list(const Entry& entry) {
    if (entry.type == Entry::Type::number) {
        return {entry};
    }
    const std::vector<Entry> rows = read_rows(entry);
    std::vector<Entry> items;
    for (const Entry& row : rows) {
        if (rows.size() > 1 && row.items.size() > 1) {
            entry.refuse(fmt::format("\"{}\" has several rows", entry.key), "give one flat list, as in [1, 2]");
        }
        items.insert(items.end(), row.items.begin(), row.items.end());
    }
    return items;
}

std::vector<Expression> read_entries(const Entry& entry, const Parameters& parameters, int rows, int columns) {
    const std::vector<Entry> typed = read_rows(entry);
    const std::string remedy = fmt::format("give {} of {} each", counted(rows, "row"), counted(columns, "number"));
    if (count(typed) != rows) {
        entry.refuse(fmt::format("\"{}\" has {}", entry.key, counted(count(typed), "row")), remedy);
    }
    std::vector<Expression> entries;
    for (int i = 0; i < rows; ++i) {
        if (count(typed[i].items) != columns) {
            typed[i].refuse(
                fmt::format("row {} of \"{}\" has {}", i + 1, entry.key, counted(count(typed[i].items), "number")),
                remedy + ", with decimal points and no decimal commas");
        }
        for (int j = 0; j < columns; ++j) {
            entries.push_back(read_expression(typed[i].items[j], parameters, {}));
        }
    }
    return entries;
}

Matrix values_of(const std::vector<Expression>& entries, int columns) {
    Matrix matrix(count(entries) / columns, columns);
    for (int k = 0; k < count(entries); ++k) {
        matrix(k / columns, k % columns) = entries[k]();
    }
    return matrix;
}

std::vector<Expression> read_point(const Entry& entry, const Parameters& parameters) {
    const std::vector<Entry> items = read_list(entry);
    if (items.size() != 2) {
        entry.refuse(fmt::format("a point in \"{}\" has {}", entry.key, counted(count(items), "coordinate")),
                     "give two, [x, y], with decimal points and no decimal commas");
    }
    return {read_expression(items[0], parameters, {}), read_expression(items[1], parameters, {})};
}

} // namespace longhand
