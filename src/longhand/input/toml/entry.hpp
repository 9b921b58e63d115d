/// \file
/// A TOML file as a tree in which every value knows where it was typed.
#pragma once

#include "longhand/support/error.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace longhand {

/// One value, list or table.
struct Entry {
    /// What was typed.
    enum class Type { number, text, boolean, list, table };

    Type type = Type::table;
    std::string key;          ///< Its key; a list's items have the list's.
    Origin key_origin;        ///< Where the key stands.
    Origin origin;            ///< Where the value stands.
    std::string text;         ///< A string's contents, a number as it was typed, or "true" or "false".
    double number = 0;        ///< A number's value, which is finite.
    std::vector<Entry> items; ///< A list's items, or a table's entries in the order of the file.

    /// A table's entry, or null.
    const Entry* find(std::string_view name) const;
    /// A table's entry. If it is missing, the error suggests `example`.
    const Entry& require(std::string_view name, std::string_view example) const;
    /// Refuses anything but a table, and any key but these, suggesting the nearest.
    void allow_only(const std::vector<std::string>& names) const;
    /// The tables under a key, whether written as `[name]` or as `[[name]]`; none if the key is missing.
    std::vector<const Entry*> tables(std::string_view name) const;
    /// Throws an InputError that points here.
    [[noreturn]] void refuse(const std::string& cause, const std::string& remedy) const;
    /// Refuses this value as being of the wrong type: `wanted` reads "a list, as in [1, 2]".
    [[noreturn]] void refuse_type(std::string_view wanted) const;
};

/// Decodes, cleans and parses a file's bytes. `name` stands in messages. Throws InputError.
Entry parse_toml(std::string_view bytes, const std::string& name);

} // namespace longhand
