/// \file
/// Closed forms as a solutions manual prints them: a common factor in front, and small whole numbers inside.
#pragma once

#include "longhand/document/document.hpp"
#include "longhand/exact/closed_forms.hpp"

#include <set>

namespace longhand {

/// The TeX of a closed form; nothing if there is none, or it is too long to help. See tex_expression() for `to_guard`.
std::optional<std::string> tex_closed_form(const std::string& form, const std::set<std::string>& to_guard = {});

/// The factor that leaves a matrix easiest to read; empty if it is too long with any.
std::string factor_in_front(const ClosedForms& algebra, const Formulas& forms);

/// A matrix of closed forms, likewise. `factor` is the one to put in front; if it is empty, one is chosen.
std::optional<Grid> closed_form_grid(const ClosedForms& algebra, const Formulas& forms, const std::string& factor = "",
                                     const std::set<std::string>& to_guard = {});

/// Whether a closed form holds a letter other than π.
bool has_letters(const std::string& form);

} // namespace longhand
