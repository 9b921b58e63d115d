#include "longhand/physics/labels.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

/// The labels that do not depend on the mesh; none for the other axes.
std::vector<Label> fixed_labels(Axis axis, bool elastic) {
    using Labels = std::vector<Label>;
    const Label x{"x", "x"};
    const Label y{"y", "y"};
    const Label xi{"xi", "\\xi"};
    const Label eta{"eta", "\\eta"};
    const Label w{"w", "w"};
    const Labels load = elastic ? Labels{{"bx", "b_x"}, {"by", "b_y"}} : Labels{{"source", "s"}};
    const Labels edge_load = elastic ? Labels{{"tx", "t_x"}, {"ty", "t_y"}} : Labels{{"g", "g"}, {"h", "h"}};
    switch (axis) {
    case Axis::xy: return {x, y};
    case Axis::xi: return {xi, eta};
    case Axis::d_dxy: return {{"d/dx", "\\partial/\\partial x"}, {"d/dy", "\\partial/\\partial y"}};
    case Axis::d_dxi: return {{"d/dxi", "\\partial/\\partial\\xi"}, {"d/deta", "\\partial/\\partial\\eta"}};
    case Axis::strain:
        return elastic ? Labels{{"exx", "\\varepsilon_{xx}"}, {"eyy", "\\varepsilon_{yy}"}, {"gxy", "\\gamma_{xy}"}}
                       : Labels{{"du/dx", "\\partial u/\\partial x"}, {"du/dy", "\\partial u/\\partial y"}};
    case Axis::stress:
        return elastic ? Labels{{"sxx", "\\sigma_{xx}"}, {"syy", "\\sigma_{yy}"}, {"sxy", "\\sigma_{xy}"}}
                       : Labels{{"qx", "q_x"}, {"qy", "q_y"}};
    case Axis::principal: return {{"s1", "\\sigma_1"}, {"s2", "\\sigma_2"}};
    case Axis::unknown: return elastic ? Labels{{"ux", "u_x"}, {"uy", "u_y"}} : Labels{{"u", "u"}};
    case Axis::load: return load;
    case Axis::edge_table:
        return {{"zeta", "\\zeta"}, w, x, y, {"dl/dzeta", "d\\ell/d\\zeta"}, edge_load[0], edge_load[1]};
    case Axis::body_table: return {xi, eta, w, x, y, {"detJ", "\\det\\mathbf{J}"}, load.front(), load.back()};
    default: return {};
    }
}

} // namespace

std::array<Axis, 2> axes_of(Step step, const Problem& problem) {
    if (step == Step::p_u && !problem.is_elastic()) {
        return {Axis::none, Axis::none};
    }
    if ((step == Step::gp_J || step == Step::gp_invJ) && problem.notation.jacobian_transposed) {
        return {info(step).columns, info(step).rows};
    }
    return {info(step).rows, info(step).columns};
}

Label dof_label(const Problem& problem, int dof) {
    const std::string name = problem.dof_name(dof);
    return {name, fmt::format("u_{{{}}}", name.substr(1))};
}

std::vector<Label> labels_along(Axis axis, int size, const Problem& problem, int element) {
    std::vector<Label> labels = fixed_labels(axis, problem.is_elastic());
    if (!labels.empty() || axis == Axis::none) {
        labels.resize(size);
        return labels;
    }
    const std::vector<int> dofs = axis == Axis::local_dofs  ? problem.dofs_of(element)
                                  : axis == Axis::free_dofs ? problem.free_dofs()
                                                            : std::vector<int>();
    for (int i = 0; i < size; ++i) {
        if (axis == Axis::dofs || !dofs.empty()) {
            labels.push_back(dof_label(problem, dofs.empty() ? i : dofs[i]));
        } else if (axis == Axis::nodes || axis == Axis::local_nodes) {
            const int tag = problem.mesh.tag(axis == Axis::nodes ? i : problem.mesh.nodes_of(element)[i]);
            labels.push_back({fmt::format("node {}", tag), fmt::format("\\text{{node {}}}", tag)});
        } else {
            labels.push_back({fmt::format("point {}", i + 1), fmt::format("\\text{{point {}}}", i + 1)});
        }
    }
    return labels;
}

} // namespace longhand
