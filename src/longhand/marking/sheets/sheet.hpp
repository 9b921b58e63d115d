/// \file
/// Cuts a sheet into its answers. Each key begins a new one, so that a slip cannot spoil those below it.
#pragma once

#include "longhand/input/toml/entry.hpp"
#include "longhand/marking/symbols/vocabulary.hpp"

#include <optional>

namespace longhand {

/// One `name = value`, not yet compared with any problem.
struct TypedAnswer {
    std::string name;          ///< With the name of its table in front.
    Origin origin;             ///< Where its line begins.
    std::string text;          ///< The value as it was typed, with its quotes.
    std::optional<Entry> toml; ///< The same, if it is a number, a list or a string of TOML.
};

/// An answer sheet as it was typed.
struct Sheet {
    std::vector<TypedAnswer> answers; ///< In the order of the file.
    std::vector<Diagnostic> warnings; ///< Of the lines that are no answers.
    Vocabulary letters;               ///< Those that its answers may use.
};

/// Decodes and cuts a file's bytes. `name` stands in messages. Throws InputError only for a file that is no sheet at
/// all: one that is not text, or a problem file.
Sheet parse_sheet(std::string_view bytes, const std::string& name, const Vocabulary& letters = {});

/// The names that a sheet answers, known or not.
std::vector<std::string> names_on_sheet(const Sheet& sheet);

} // namespace longhand
