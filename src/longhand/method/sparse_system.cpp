#include "longhand/method/sparse_system.hpp"

#include "longhand/mesh/dissection.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace longhand {
namespace {

/// The elements at node n are `elements[starts[n]]` up to `elements[starts[n + 1]]`.
struct ElementsAtNodes {
    std::vector<int> starts;
    std::vector<int> elements;

    explicit ElementsAtNodes(const Mesh& mesh) : starts(mesh.nodes.size() + 2) {
        for (int e = 0; e < mesh.element_count(); ++e) {
            for (const int node : mesh.nodes_of(e)) {
                ++starts[node + 2];
            }
        }
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        elements.resize(starts.back());
        for (int e = 0; e < mesh.element_count(); ++e) {
            for (const int node : mesh.nodes_of(e)) {
                elements[starts[node + 1]++] = e;
            }
        }
    }
};

} // namespace

SparseSystem::SparseSystem(const Problem& problem, const std::vector<int>& unknowns)
    : problem_(problem), equation_(problem.dofs.size(), -1) {
    for (const int dof : unknowns) {
        equation_[dof] = 0;
    }
    const auto [order, half_ends] = dissect(problem.mesh);
    const int per_node = problem.dofs.per_node();
    for (int i = 0, next = 0; i < count(order); ++i) {
        for (int dof = per_node * order[i]; dof < per_node * (order[i] + 1); ++dof) {
            equation_[dof] = equation_[dof] < 0 ? -1 : next++;
        }
        for (int h = 0; h < 2; ++h) {
            K_.half_ends[h] = i < half_ends[h] ? next : K_.half_ends[h];
        }
    }
    lay_out(order);
}

void SparseSystem::lay_out(const std::vector<int>& order) {
    const ElementsAtNodes at(problem_.mesh);
    const int per_node = problem_.dofs.per_node();
    std::vector<int> last_seen_from(problem_.mesh.nodes.size(), -1);
    std::vector<int> coupled;
    std::size_t room = 0; // Enough for every pair in every element; what is not touched costs nothing.
    for (int e = 0; e < problem_.mesh.element_count(); ++e) {
        const std::size_t dofs = per_node * problem_.mesh.nodes_of(e).size();
        room += dofs * (dofs + 1) / 2;
    }
    K_.rows.reserve(room);
    for (const int node : order) {
        coupled.clear();
        const int lowest = K_.size(); // Earlier equations have their columns already.
        const auto meet = [&](int other) {
            if (std::exchange(last_seen_from[other], node) != node) {
                for (int dof = per_node * other; dof < per_node * (other + 1); ++dof) {
                    if (equation_[dof] >= lowest) {
                        coupled.push_back(equation_[dof]);
                    }
                }
            }
        };
        meet(node);
        for (int k = at.starts[node]; k < at.starts[node + 1]; ++k) {
            std::ranges::for_each(problem_.mesh.nodes_of(at.elements[k]), meet);
        }
        std::ranges::sort(coupled);
        for (int dof = per_node * node; dof < per_node * (node + 1); ++dof) {
            if (equation_[dof] >= 0) {
                K_.rows.insert(K_.rows.end(), std::ranges::lower_bound(coupled, equation_[dof]), coupled.end());
                K_.starts.push_back(count(K_.rows));
            }
        }
    }
    K_.values.resize(K_.rows.size());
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
