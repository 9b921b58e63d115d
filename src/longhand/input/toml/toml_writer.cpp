#include "longhand/input/toml/toml_writer.hpp"

#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

std::string toml_string(std::string_view text) {
    std::string quoted;
    for (const char32_t c : code_points(text)) {
        quoted += c == '"' || c == '\\' ? "\\" + utf8(c)
                  : c == '\n'           ? "\\n"
                  : is_control(c)       ? fmt::format("\\u{:04X}", static_cast<unsigned>(c))
                                        : utf8(c);
    }
    return '"' + quoted + '"';
}

std::string toml_key(const std::string& key) {
    return !key.empty() && !is_digit(key[0]) && std::ranges::all_of(key, is_name_character) ? key : toml_string(key);
}

std::string toml_value(const Entry& entry) {
    std::vector<std::string> items;
    for (const Entry& item : entry.items) {
        items.push_back((entry.type == Entry::Type::table ? toml_key(item.key) + " = " : "") + toml_value(item));
    }
    switch (entry.type) {
    case Entry::Type::text: return toml_string(entry.text);
    case Entry::Type::list: return "[" + join(items, ", ") + "]";
    case Entry::Type::table: return "{ " + join(items, ", ") + " }";
    default: return entry.text;
    }
}

std::string toml_line(const Entry& entry) { return toml_key(entry.key) + " = " + toml_value(entry) + "\n"; }

} // namespace

std::string to_toml(const Entry& file) {
    const auto is_table = [](const Entry& entry) { return entry.type == Entry::Type::table; };
    std::string values;
    std::string tables;
    const auto add_table = [&](const std::string& heading, const Entry& table) {
        tables += "\n[" + heading + "]\n";
        for (const Entry& entry : table.items) {
            tables += toml_line(entry);
        }
    };
    for (const Entry& entry : file.items) {
        if (is_table(entry)) {
            add_table(toml_key(entry.key), entry);
        } else if (!entry.items.empty() && std::ranges::all_of(entry.items, is_table)) {
            for (const Entry& table : entry.items) {
                add_table("[" + toml_key(entry.key) + "]", table);
            }
        } else {
            values += toml_line(entry);
        }
    }
    return values + tables;
}

} // namespace longhand
