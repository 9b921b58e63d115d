/// \file
/// What the assembly of K and that of f have in common.
#pragma once

#include "longhand/narrate/narrator.hpp"

#include <algorithm>

namespace longhand {

/// Where an element's entry (i, j) stands.
struct EntrySource {
    int element;
    int i;
    int j;
};

/// The elements whose lists hold both `row` and `column`; `list_of` gives an element's nodes, or its degrees of
/// freedom.
template <typename List> std::vector<EntrySource> entry_sources(const Mesh& mesh, int row, int column, List list_of) {
    std::vector<EntrySource> found;
    for (int e = 0; e < mesh.element_count(); ++e) {
        const auto list = list_of(e);
        const auto i = std::ranges::find(list, row);
        const auto j = std::ranges::find(list, column);
        if (i != list.end() && j != list.end()) {
            found.push_back({e, static_cast<int>(i - list.begin()), static_cast<int>(j - list.begin())});
        }
    }
    return found;
}

/// Those that add to this entry of K.
inline std::vector<EntrySource> to_entry(const Narrator& n, int row, int column) {
    return entry_sources(n.mesh, row, column, [&](int e) { return n.problem.dofs_of(e); });
}

/// The degree of freedom, of those that pass the test, with the most contributions to its entry in this row.
template <typename Test> int busiest_dof(const Narrator& n, std::optional<int> row, Test passes) {
    int best = 0;
    std::size_t most = 0;
    for (int dof = 0; dof < n.problem.dofs.size(); ++dof) {
        if (const std::size_t size = passes(dof) ? to_entry(n, row.value_or(dof), dof).size() : 0; size > most) {
            best = dof;
            most = size;
        }
    }
    return best;
}

/// A term of K or f is a step of its own only where it `matters`, or is left to be filled in.
inline void tell_assembled_term(const Narrator& n, Step term, std::string_view source, const std::string& symbol,
                                bool matters = false) {
    if ((matters && n.has({term})) || n.blanks.touches({term})) {
        n.say(fill_in("Assemble the part that comes from # alone:", source));
        n.result({term}, symbol);
    }
}

/// The terms of f, one of its rows as a sum, and the whole.
void tell_load_assembly(const Narrator& n);

} // namespace longhand
