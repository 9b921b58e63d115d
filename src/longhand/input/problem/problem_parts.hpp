/// \file
/// The readers of a problem file's tables, in the order in which they run. Each may rely on those before it.
#pragma once

#include "longhand/input/problem/problem_file.hpp"

namespace longhand {

/// `[parameters]`, in whatever order they depend on one another.
void read_parameters(const Entry* table, const Overrides& overrides, Problem& problem);
/// `[mesh]`: typed, a block, or a file.
Mesh read_mesh(const Entry& table, const Problem& problem, Numbering numbering, const FileFinder& files,
               long long most_nodes, std::vector<Diagnostic>& warnings);
/// `[material]` or `[[material]]`.
void read_materials(const Entry& file, Problem& problem);
/// `[[fixed]]`, and the loads.
void read_conditions(const Entry& file, Problem& problem);

/// The keys of a node's unknowns, such as {"ux", "uy"}.
std::vector<std::string> unknown_keys(const Problem& problem);
/// The keys of a field, one for each unknown, such as {"tx", "ty"}, as expressions in x and y; 0 where missing.
Field read_field(const Entry& table, const Problem& problem, const std::vector<std::string>& keys);

} // namespace longhand
