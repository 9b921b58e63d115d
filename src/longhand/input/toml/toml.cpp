// The one file that includes toml++.

#include "longhand/input/toml/decode.hpp"
#include "longhand/input/toml/entry.hpp"
#include "longhand/input/toml/toml_cleanup.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

#define TOML_ENABLE_FORMATTERS 0
#define TOML_ASSERT(condition) static_cast<void>(0) // Bad input must reach the parser's errors, not its assertions.
#include <toml++/toml.h>

namespace longhand {
namespace {

/// The slip that most likely lies behind a syntax error on this line: its cause, if it is plain, and the remedy.
std::pair<std::string, std::string> likely_slip(const std::string& line, std::string_view complaint) {
    const auto complains_of = [&](std::string_view words) { return complaint.find(words) != std::string_view::npos; };
    const std::size_t equals = line.find('=');
    const std::string value = equals == std::string::npos ? "" : trimmed(line.substr(equals + 1));
    if (complains_of("redefine")) {
        return {"", "give each key once; a table that may repeat takes double brackets, as in [[fixed]]"};
    }
    if (complains_of("escape") && !complains_of("unescaped")) {
        return {"", "put text with backslashes between single quotes, as in '$\\nu$'"};
    }
    const std::string key = trimmed(line.substr(0, equals));
    if (!value.empty() && count(code_points(key)) < count(key)) {
        return {"", "write keys and names in plain letters, such as nu for ν and delta for δ"};
    }
    if (value.starts_with('"') || value.starts_with('\'') || complains_of("string")) {
        return {"", "close the quotes on the same line; text of several lines goes between \"\"\" and \"\"\""};
    }
    if (value.starts_with('[') || complains_of("array")) {
        return {"",
                "put a comma between entries, quotes round a formula, and close every bracket, here or on the lines "
                "above; or put the whole matrix in quotes, as in \"[1 2; 3 4]\""};
    }
    if (value.empty() || key.find_first_of("[ ") != std::string::npos) {
        return {"", "write each line as key = value or as [table], and start a comment with #"};
    }
    const std::size_t after = std::min(value.find_first_not_of("+-0123456789.eE"), value.size());
    if (after > 0 && after + 1 < value.size() && value[after] == ',' && is_digit(value[after + 1])) {
        return {fmt::format("{} has a comma: a decimal comma, or a thousands separator?", value),
                "write decimals with a point and thousands with nothing, as in 0.3 and 12000; a list goes in [ ]"};
    }
    const std::string rest = trimmed(value.substr(after));
    if (is_digit(value[0]) && !rest.empty() && is_letter(rest[0]) && rest.find("10") == std::string::npos) {
        return {fmt::format("in {}, a unit seems to follow the number", value),
                "Longhand converts no units: type the bare number in one consistent system (30e9 for 30 GPa)"};
    }
    if (is_digit(value[0]) && !rest.empty() && rest.find_first_not_of("0123456789 .") == std::string::npos) {
        return {"", "write a number without spaces, as in 12000; a list goes in [ ], with commas"};
    }
    if (value.ends_with(';') || value.ends_with(',')) {
        return {"", fmt::format("remove the {} at the end of the line", value.back())};
    }
    return {"", fmt::format("words and formulas go in quotes: \"{}\"", value.substr(0, 60))};
}

/// toml++ 3.3 has undefined behaviour when it asks whether certain letters, such as é, ν or あ, are white space.
/// So letters beyond ASCII pass through it `hidden` in a private-use plane, each still one column wide.
std::string with_letters(std::string_view text, bool hidden) {
    constexpr char32_t plane = 0xF0000;
    std::string result;
    for (const char32_t c : code_points(text)) {
        const char32_t letter = hidden ? c : c - plane;
        result += utf8(letter <= 0xA0 || letter > 0xFFFD ? c : hidden ? c + plane : letter);
    }
    return result;
}

class TomlConverter {
public:
    explicit TomlConverter(std::shared_ptr<const SourceFile> file) : file_(std::move(file)) {
        for (const std::string& line : split(file_->text, '\n')) {
            lines_.push_back(code_points(line));
        }
    }

    Origin origin_of(const toml::source_region& region) const {
        return {file_, static_cast<int>(region.begin.line), static_cast<int>(region.begin.column)};
    }

    Entry convert(const toml::node& node, const std::string& key, const Origin& key_origin) const {
        Entry entry{Entry::Type::table, key, key_origin, origin_of(node.source()), "", 0, {}};
        if (const toml::table* table = node.as_table()) {
            for (const auto& [name, value] : *table) {
                entry.items.push_back(convert(value, with_letters(name.str(), false), origin_of(name.source())));
            }
            std::ranges::stable_sort(entry.items, {}, [](const Entry& item) {
                return std::pair(item.key_origin.line, item.key_origin.column);
            });
        } else if (const toml::array* array = node.as_array()) {
            entry.type = Entry::Type::list;
            for (const toml::node& item : *array) {
                entry.items.push_back(convert(item, key, key_origin));
            }
        } else if (node.is_number()) {
            entry.type = Entry::Type::number;
            entry.text = replaced(as_typed(entry.origin), "_", "");
            entry.number =
                node.is_integer() ? static_cast<double>(node.as_integer()->get()) : node.as_floating_point()->get();
            if (!std::isfinite(entry.number)) {
                entry.refuse(fmt::format("\"{}\" is not a finite number", key), "give an ordinary number");
            }
        } else { // A date stays the text that was typed.
            entry.type = node.is_boolean() ? Entry::Type::boolean : Entry::Type::text;
            entry.text = node.is_string() ? with_letters(node.as_string()->get(), false) : as_typed(entry.origin);
        }
        return entry;
    }

private:
    std::string as_typed(const Origin& origin) const {
        const std::u32string& line = lines_.at(origin.line - 1);
        std::string word;
        for (int i = origin.column - 1; i < count(line) && std::u32string_view(U" \t,]}").find(line[i]) > 4; ++i) {
            word += utf8(line[i]);
        }
        return word;
    }

    std::shared_ptr<const SourceFile> file_;
    std::vector<std::u32string> lines_;
};

} // namespace

Entry parse_toml(std::string_view bytes, const std::string& name) {
    const auto typed = std::make_shared<const SourceFile>(SourceFile{name, decode_text(bytes)});
    if (typed->text.find('\0') != std::string::npos || typed->text.starts_with("{\\rtf")) {
        throw InputError(Origin::named(name), "this is not a plain text file",
                         "save it from a text editor as plain text, not as a word processor's document");
    }
    const auto file = std::make_shared<const SourceFile>(SourceFile{name, clean_toml(typed)});
    const TomlConverter converter(file);
    try {
        return converter.convert(toml::parse(with_letters(file->text, true)), "", {file});
    } catch (const toml::parse_error& error) {
        const Origin origin = converter.origin_of(error.source());
        const std::vector<std::string> lines = split(file->text, '\n');
        const auto [cause, remedy] =
            likely_slip(lines[std::clamp(origin.line, 1, count(lines)) - 1], error.description());
        throw InputError(
            origin,
            cause.empty()
                ? replaced(with_letters(error.description(), false), "Error while parsing", "cannot read this")
                : cause,
            remedy + (is_windows_1252(bytes) ? ". The file is not UTF-8, and was read as Windows-1252; if the line "
                                               "looks wrong, save it as UTF-8"
                                             : ""));
    }
}

} // namespace longhand
