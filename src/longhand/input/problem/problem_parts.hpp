/// \file
/// The readers of a problem file's tables, in the order in which they run. Each may rely on those before it.
#pragma once

#include "longhand/input/problem/problem_file.hpp"
#include "longhand/input/problem/selectors.hpp"

namespace longhand {

/// `[parameters]`, in whatever order they depend on one another.
void read_parameters(const Entry* table, const Overrides& overrides, Problem& problem);
/// Reads `symbols`, once the parameters are known.
void read_symbols(const Entry& file, Problem& problem);
/// `[mesh]`: typed, a block, or a file.
Mesh read_mesh(const Entry& table, const Problem& problem, Numbering numbering, const FileFinder& files,
               long long most_nodes, std::vector<Diagnostic>& warnings);
/// `[material]` or `[[material]]`.
void read_materials(const Entry& file, Problem& problem);
/// Refuses the top-level keys and the tables that only another analysis takes.
void refuse_foreign_keys(const Entry& file, const Physics& physics);

/// `[[fixed]]`, `[[spring]]` and `[[hinge]]`.
void read_supports(const Entry& file, PlaceReader& places, Problem& problem);

/// `[[force]]`, the loads on edges and on elements, and `[[temperature]]`.
void read_loads(const Entry& file, PlaceReader& places, Problem& problem);

/// Finds Problem::idle_dofs, once the supports and the loads are known.
void find_idle_rotations(Problem& problem);

/// A table's `at`, and the elements that hold that point: of those under its `elements`, if it has any. `noun` names
/// what stands there.
Probe read_location(const Entry& table, std::string_view noun, Problem& problem);

/// The table may hold `values` and `others`, and must hold one of `values`.
void expect_keys(const Entry& table, const std::vector<std::string>& values, const std::vector<std::string>& others);

/// The keys that name some nodes in this problem.
std::vector<std::string> place_keys(const Problem& problem);

/// The table with each unknown's other key, such as `ur`, renamed to its usual one.
Entry with_usual_keys(Entry table, const Problem& problem);

/// The keys of a node's unknowns, such as {"ux", "uy"}.
std::vector<std::string> unknown_keys(const Problem& problem);
/// The keys of a field, one for each unknown, such as {"tx", "ty"}, as expressions in the coordinates; 0 where missing.
Field read_field(const Entry& table, const Problem& problem, const std::vector<std::string>& keys);

} // namespace longhand
