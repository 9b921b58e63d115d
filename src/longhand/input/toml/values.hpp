/// \file
/// Typed values from the entries of a file. Each function throws an InputError that points at the entry.
#pragma once

#include "longhand/formula/expression.hpp"
#include "longhand/input/toml/entry.hpp"
#include "longhand/math/matrix.hpp"

namespace longhand {

/// A number or a formula, which may use these variables.
Expression read_expression(const Entry& entry, const Parameters& parameters, const std::vector<std::string>& variables,
                           BareDegrees bare_degrees = BareDegrees::refused);
/// A number, or a formula without variables.
double read_real(const Entry& entry, const Parameters& parameters);
/// One that must be greater than zero, as it was typed; `what` names it in the message.
Expression read_positive(const Entry& entry, const Parameters& parameters, std::string_view what);
/// A whole number.
long long read_whole(const Entry& entry, const Parameters& parameters);
/// `true` or `false`.
bool read_flag(const Entry& entry);
/// One line of the user's own text, such as a title.
std::string read_label(const Entry& entry);
/// The index of the word among `choices`. Letter case, spaces and hyphens do not matter.
int read_keyword(const Entry& entry, const std::vector<std::string>& choices);
/// What that word stands for.
template <typename Meaning>
Meaning read_choice(const Entry& entry, const std::vector<std::pair<std::string, Meaning>>& choices) {
    std::vector<std::string> words;
    for (const auto& choice : choices) {
        words.push_back(choice.first);
    }
    return choices[read_keyword(entry, words)].second;
}

/// The rows of a list of lists or of a MATLAB-style string, each as a list entry. A flat list is one row.
std::vector<Entry> read_rows(const Entry& entry);
/// The items of a list or of such a string. A lone number is a list of one.
std::vector<Entry> read_list(const Entry& entry);
/// The entries of a matrix of exactly this shape, row by row and as they were typed.
std::vector<Expression> read_entries(const Entry& entry, const Parameters& parameters, int rows, int columns);
/// Their values.
Matrix values_of(const std::vector<Expression>& entries, int columns);
/// `[x, y]`.
std::vector<Expression> read_point(const Entry& entry, const Parameters& parameters);

} // namespace longhand
