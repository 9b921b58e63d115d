/// \file
/// Keeps a user's symbols apart from the report's own letters.
///
/// Steps write L for an element's length, as books do. If L is also a user's symbol, and stands for something else,
/// the user's L is guarded() wherever it is typeset, and every other L becomes Lₑ on its way into the document.
#pragma once

#include "longhand/exact/closed_forms.hpp"

#include <set>

namespace longhand {

/// Whether a formula holds one of these names.
bool mentions_any(std::string_view formula, const std::set<std::string>& names);
/// The symbols, and the parameters that follow from them.
std::set<std::string> names_in_symbols(const Problem& problem);

/// The letters of one problem whose symbols are printed.
class Letters {
public:
    /// `exact` may be null.
    Letters(const Problem& problem, const ClosedForms* exact);

    /// Whether a formula holds a symbol, or a parameter that follows from one.
    bool depends_on_symbols(std::string_view formula) const;
    /// The names that must be guarded.
    const std::set<std::string>& to_guard() const { return to_guard_; }
    /// The TeX with the report's own letters renamed where they clash.
    std::string apart(std::string_view tex) const;
    /// The TeX of each letter that has been renamed so far, and what it became.
    const std::map<std::string, std::string>& renamed_so_far() const { return renamed_so_far_; }

private:
    std::string renamed(std::string_view tex, std::size_t start, std::size_t end) const;

    std::set<std::string> in_symbols_;
    std::set<std::string> to_guard_;
    std::map<std::string, std::string> subscripts_; ///< For each letter that clashes; empty if it gets a tilde.
    mutable std::map<std::string, std::string> renamed_so_far_;
};

} // namespace longhand
