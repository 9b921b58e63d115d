/// \file
/// The letters that the answers to one problem may use, and how a word such as `EI` or `νq₀` is spelt with them.
#pragma once

#include "longhand/formula/tokens.hpp"
#include "longhand/input/toml/entry.hpp"

#include <set>

namespace longhand {

/// A number, a word, or one other character of a formula.
struct Scrap {
    enum Kind { number, word, other };
    Kind kind;
    std::string text;
};

/// The sign of a square root.
inline constexpr std::string_view root_sign = "√";

/// Cuts any text, and loses none of it. A word may hold Greek letters and subscripts.
std::vector<Scrap> scraps_of(std::string_view text);

/// The names of a problem's parameters.
class Vocabulary {
public:
    /// None.
    Vocabulary() = default;
    /// Those of a problem file, which need not be a valid one.
    explicit Vocabulary(const Entry& file);

    /// The parameters that stay letters.
    const std::vector<std::string>& symbols() const { return symbols_; }
    /// Whether the problem takes this parameter for an angle in degrees.
    bool is_in_degrees(const std::string& name) const { return in_degrees_.contains(name); }

    /// The ways to spell a word with parameters, pi and functions: none, one, or two of several.
    std::vector<std::vector<std::string>> spellings(const std::string& word) const;
    /// Whether a text has a root sign, or else, in a problem with symbols, a word that is spelt with them.
    bool occur_in(std::string_view text) const;
    /// Whether they occur in it, and it has no other word.
    bool make_up(std::string_view text) const;
    /// The line with a digit for each such word, so that it passes for a row of numbers. Prose stays as it is.
    std::string masked(std::string_view line) const;

private:
    void find_angles(const Entry& entry);

    std::vector<std::string> symbols_;
    std::vector<std::string> parameters_;
    std::set<std::string> in_degrees_;
};

} // namespace longhand
