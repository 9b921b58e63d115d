/// \file
/// The ids by which users ask for quantities.
#pragma once

#include "longhand/trace/steps.hpp"

#include <compare>
#include <cstddef>
#include <optional>
#include <string>

namespace longhand {

class Mesh;

/// One quantity of one problem. Its numbers count from 0.
struct Id {
    Step step = Step::nodes;
    int owner = -1;                              ///< The element, node or probe.
    int part = -1;                               ///< The Gauss point, side or material.
    bool operator==(const Id&) const = default;  ///< The same quantity.
    auto operator<=>(const Id&) const = default; ///< Some order, for maps; not that of the calculation.
};

/// The row and the column of an entry, from 0.
using Cell = std::pair<std::ptrdiff_t, std::ptrdiff_t>;

/// What a question or an answer is about: a whole quantity, or one entry of it.
struct Target {
    Id id;
    std::optional<Cell> entry = {};
    bool operator==(const Target&) const = default; ///< The same quantity, and the same entry or none.

    std::string name(const Mesh& mesh) const;    ///< "K", "K(5,2)" or "d(3)".
    std::string meaning(const Mesh& mesh) const; ///< "entry (5,2) of the assembled stiffness matrix".
};

/// The id as users write it: "e1.gp2.B".
std::string name_of(const Id& id, const Mesh& mesh);
/// The reverse, whether or not this problem has that quantity. Nothing for a malformed or unknown name.
std::optional<Id> parse_id(std::string_view name, const Mesh& mesh);
/// "the Jacobian matrix J at Gauss point 2 of element 1".
std::string meaning_of(const Id& id, const Mesh& mesh);
/// Whether `name` is `prefix` or lies below it: "e1.gp2.B" lies below "e1" and "e1.gp2".
bool lies_below(std::string_view name, std::string_view prefix);
/// The number in a word such as "gp2", if the word is `letters` and then digits.
std::optional<int> number_after(std::string_view letters, std::string_view word);

} // namespace longhand
