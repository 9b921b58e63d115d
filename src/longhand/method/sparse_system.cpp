#include "longhand/method/sparse_system.hpp"

#include "longhand/mesh/dissection.hpp"
#include "longhand/support/second_core.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace longhand {
namespace {

/// Smaller pieces fill in fewer zeros, but each costs a large factorisation some calls of its own. There, a piece is
/// left whole at about 64 unknowns.
int smallest_piece(const Problem& problem) {
    const long long elements = problem.mesh.element_count();
    return is_worth_sharing(elements) ? std::max(4, static_cast<int>(64 * elements / problem.dofs.size())) : 4;
}

/// The equations of a node follow one another, so K is laid out node by node.
struct NodeEquations {
    std::vector<int> first;           ///< For each node, its first equation; −1 if it has none.
    std::vector<std::uint8_t> widths; ///< For each such first equation, how many the node has.
};

/// Lays out the columns from `first` up to `last`, given all the elements that add to them.
SparseSymmetric columns_of(const Mesh& mesh, const NodeEquations& equations, std::span<const int> elements, int first,
                           int last) {
    const auto for_each_pair = [&](auto visit) {
        std::array<int, most_nodes> own{};
        for (const int e : elements) {
            const std::span<const int> nodes = mesh.nodes_of(e);
            for (int i = 0; i < count(nodes); ++i) {
                own[i] = equations.first[nodes[i]];
                for (int j = 0; j < i; ++j) {
                    if (const int column = std::min(own[i], own[j]);
                        column >= first && column < last && own[i] != own[j]) {
                        visit(column - first, std::max(own[i], own[j]));
                    }
                }
            }
        }
    };
    // First with repeats: a pair of nodes comes once for each element that joins them.
    std::vector<int> ends(last - first + 1);
    for_each_pair([&](int j, int /*row*/) { ++ends[j + 1]; });
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    std::vector<int> below(ends.back());
    for_each_pair([&](int j, int row) { below[ends[j]++] = row; });

    SparseSymmetric columns;
    columns.starts.reserve(ends.size());
    for (int j = 0; j < last - first; j += equations.widths[first + j]) {
        const auto begin = below.begin() + (j == 0 ? 0 : ends[j - 1]);
        std::sort(begin, below.begin() + ends[j]);
        const std::span neighbours(begin, std::unique(begin, below.begin() + ends[j]));
        const int end_of_node = first + j + equations.widths[first + j];
        for (int column = first + j; column < end_of_node; ++column) {
            for (int row = column; row < end_of_node; ++row) {
                columns.rows.push_back(row);
            }
            for (const int neighbour : neighbours) {
                for (int c = 0; c < equations.widths[neighbour]; ++c) {
                    columns.rows.push_back(neighbour + c);
                }
            }
            columns.starts.push_back(count(columns.rows));
        }
    }
    return columns;
}

NodeEquations equations_by_node(const Problem& problem, const std::vector<int>& equation, int size) {
    NodeEquations nodes{std::vector<int>(problem.mesh.nodes.size(), -1), std::vector<std::uint8_t>(size)};
    for (int node = 0; node < count(nodes.first); ++node) {
        for (int c = 0; c < problem.dofs.per_node(); ++c) {
            if (const int own = equation[problem.dofs.at(node, c)]; own >= 0) {
                nodes.first[node] = nodes.first[node] < 0 ? own : nodes.first[node];
                ++nodes.widths[nodes.first[node]];
            }
        }
    }
    return nodes;
}

} // namespace

SparseSystem::SparseSystem(const Problem& problem, const std::vector<int>& unknowns)
    : problem_(problem), dissection_(dissect(problem.mesh, smallest_piece(problem))),
      equation_(problem.dofs.size(), -1) {
    for (const int dof : unknowns) {
        equation_[dof] = 0;
    }
    int next = 0;
    for (int i = 0; i < count(dissection_.order); ++i) {
        for (int c = 0; c < problem.dofs.per_node(); ++c) {
            int& equation = equation_[problem.dofs.at(dissection_.order[i], c)];
            equation = equation < 0 ? -1 : next++;
        }
        for (int half = 0; half < 2; ++half) {
            K_.half_ends[half] = i < dissection_.half_ends[half] ? next : K_.half_ends[half];
        }
    }
    lay_out(next);
}

void SparseSystem::lay_out(int size) {
    const std::array ends{0, K_.half_ends[0], K_.half_ends[1], size};
    const NodeEquations equations = equations_by_node(problem_, equation_, size);
    std::array<SparseSymmetric, 3> parts;
    for_both_halves(is_worth_sharing(size), [&](int half) {
        parts[half] = columns_of(problem_.mesh, equations, dissection_.elements[half], ends[half], ends[half + 1]);
    });
    parts[2] = columns_of(problem_.mesh, equations, dissection_.on_cut, ends[2], ends[3]);

    K_.starts.reserve(size + 1);
    K_.rows.reserve(parts[0].rows.size() + parts[1].rows.size() + parts[2].rows.size());
    for (const SparseSymmetric& part : parts) {
        for (int j = 1; j < count(part.starts); ++j) {
            K_.starts.push_back(count(K_.rows) + part.starts[j]);
        }
        K_.rows.insert(K_.rows.end(), part.rows.begin(), part.rows.end());
    }
    K_.values.resize(K_.rows.size());
}

std::vector<int> SparseSystem::share_out_elements(const std::function<bool(int, int)>& take) const {
    const int elements = problem_.mesh.element_count();
    std::vector<bool> is_offered(elements, is_worth_sharing(elements));
    for (const int e : dissection_.on_cut) {
        is_offered[e] = false;
    }
    std::array<std::vector<int>, 2> left;
    for_both_halves(is_worth_sharing(elements), [&](int half) {
        for (const int e : dissection_.elements[half]) {
            if (!is_offered[e] || !take(e, half)) {
                left[half].push_back(e);
            }
        }
    });
    left[0].insert(left[0].end(), left[1].begin(), left[1].end());
    std::ranges::sort(left[0]);
    return left[0];
}

void SparseSystem::add(const ElementDofs& dofs, const ElementMatrix& K) {
    ElementDofs equations;
    for (const int dof : dofs) {
        equations.push_back(equation_[dof]);
    }
    K_.add(equations, K);
}

Vector SparseSystem::diagonal() const {
    Vector diagonal(count(equation_));
    for (int dof = 0; dof < count(equation_); ++dof) {
        diagonal[dof] = equation_[dof] < 0 ? 0 : K_.values[K_.starts[equation_[dof]]];
    }
    return diagonal;
}

bool SparseSystem::factorise(Backend backend) {
    dissection_ = {};
    factor_ = longhand::factorise(std::move(K_), backend);
    return factor_ != nullptr;
}

Vector SparseSystem::solve(const Vector& rhs) const {
    Vector ordered(std::ranges::max(equation_) + 1);
    for (int dof = 0; dof < count(equation_); ++dof) {
        if (equation_[dof] >= 0) {
            ordered[equation_[dof]] = rhs[dof];
        }
    }
    ordered = factor_->solve(ordered);
    Vector x(count(equation_));
    for (int dof = 0; dof < count(equation_); ++dof) {
        x[dof] = equation_[dof] < 0 ? 0 : ordered[equation_[dof]];
    }
    return x;
}

} // namespace longhand
