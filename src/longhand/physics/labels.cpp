#include "longhand/physics/labels.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

std::vector<Label> unknown_labels(const Physics& physics) {
    std::vector<Label> labels;
    for (const Unknown& unknown : physics.unknowns) {
        labels.push_back({unknown.key, unknown.tex()});
    }
    return labels;
}

/// The unit of the entries that belong to one unknown.
Unit unit_with(Dimension dimension, const Physics& physics, const Unknown& unknown) {
    const Unit& u = unknown.unit;
    const Unit& f = unknown.load_unit;
    switch (dimension) {
    case Dimension::none: break;
    case Dimension::length: return {0, 1};
    case Dimension::area: return {0, 2};
    case Dimension::per_length: return {0, -1};
    case Dimension::unknown: return u;
    case Dimension::load: return f;
    case Dimension::energy: return {f.force + u.force, f.length + u.length};
    case Dimension::stiffness: return {f.force - u.force, f.length - u.length};
    case Dimension::stress: return physics.stress_unit;
    case Dimension::force: return {1, 0};
    case Dimension::force_per_length: return {1, -1};
    case Dimension::body_load: return physics.body_load_unit;
    }
    return {};
}

/// On a line, what has one component is a number.
std::array<Axis, 2> axes_on_line(Step step, const Physics& physics) {
    const auto unless_single = [&](Axis axis) {
        const bool is_single = axis == Axis::xi || (axis == Axis::xy && physics.body == Body::rod) ||
                               ((axis == Axis::strain || axis == Axis::stress) && !physics.bends);
        return is_single ? Axis::none : axis;
    };
    const Axis own_dofs = physics.stretches || physics.bends ? Axis::member_dofs : Axis::local_dofs;
    switch (step) {
    case Step::gp_J:
    case Step::gp_invJ: return {Axis::none, Axis::none};
    case Step::gp_B: return {Axis::strain, own_dofs};
    case Step::gp_K: return {own_dofs, own_dofs};
    case Step::e_end_forces: return {own_dofs, Axis::none};
    case Step::gp_N: return {physics.bends ? own_dofs : Axis::local_nodes, Axis::none};
    default: return {unless_single(info(step).rows), unless_single(info(step).columns)};
    }
}

Label label_of(const Unknown& unknown, int tag) {
    return {unknown.key + std::to_string(tag), fmt::format("{}_{{{}{}}}", unknown.symbol, unknown.subscript, tag)};
}

} // namespace

std::array<Axis, 2> axes_of(Step step, const Problem& problem) {
    if (step == Step::p_u && problem.dofs.per_node() == 1) {
        return {Axis::none, Axis::none};
    }
    if (problem.physics().is_of_lines()) {
        return axes_on_line(step, problem.physics());
    }
    if ((step == Step::gp_J || step == Step::gp_invJ) && problem.notation.jacobian_transposed) {
        return {info(step).columns, info(step).rows};
    }
    return {info(step).rows, info(step).columns};
}

std::vector<Label> component_labels(Axis axis, const Physics& physics) {
    const Label x{"x", physics.body == Body::ring ? "r" : "x"};
    const Label y{"y", physics.body == Body::ring ? "z" : "y"};
    const Label xi{"xi", "\\xi"};
    const Label eta{"eta", "\\eta"};
    const Label w{"w", "w"};
    const auto joined = [](std::vector<Label> first, const std::vector<Label>& more) {
        first.insert(first.end(), more.begin(), more.end());
        return first;
    };
    switch (axis) {
    case Axis::xy: return {x, y};
    case Axis::cos_sin: return {{"cos", "C"}, {"sin", "S"}};
    case Axis::xi: return {xi, eta};
    case Axis::d_dxy: return {{"d/dx", "\\partial/\\partial " + x.tex}, {"d/dy", "\\partial/\\partial " + y.tex}};
    case Axis::d_dxi: return {{"d/dxi", "\\partial/\\partial\\xi"}, {"d/deta", "\\partial/\\partial\\eta"}};
    case Axis::strain: return physics.labels.strain;
    case Axis::stress: return physics.labels.stress;
    case Axis::principal: return {{"s1", "\\sigma_1"}, {"s2", "\\sigma_2"}};
    case Axis::unknown: return unknown_labels(physics);
    case Axis::load: return physics.labels.body_load;
    case Axis::edge_table:
        return joined({{"zeta", "\\zeta"}, w, x, y, {"dl/dzeta", "d\\ell/d\\zeta"}}, physics.labels.edge_load);
    case Axis::body_table: return joined({xi, eta, w, x, y, {"detJ", "\\det\\mathbf{J}"}}, physics.labels.body_load);
    default: return {};
    }
}

Label dof_label(const Problem& problem, int dof) {
    return label_of(problem.dofs.unknown_of(dof), problem.mesh.tag(problem.dofs.node_of(dof)));
}

Label rotated_dof_label(const Problem& problem, int dof) {
    Unknown unknown = problem.dofs.unknown_of(dof);
    if (unknown.axis && problem.constraints.inclined().contains(problem.dofs.node_of(dof))) {
        unknown.subscript = unknown.axis == 0 ? "t" : "n";
        unknown.key = "u" + unknown.subscript;
    }
    return label_of(unknown, problem.mesh.tag(problem.dofs.node_of(dof)));
}

std::vector<Unknown> member_unknowns(const Physics& physics) {
    constexpr Unit length{.length = 1};
    constexpr Unit force{.force = 1};
    std::vector<Unknown> unknowns;
    if (physics.stretches) {
        unknowns.push_back({"u'", "u'", "", 0, length, force});
    }
    if (physics.bends) {
        unknowns.push_back({"v'", "v'", "", 1, length, force});
        unknowns.push_back(physics.unknowns.back());
    }
    return unknowns;
}

std::vector<Label> labels_along(Axis axis, int size, const Problem& problem, int owner) {
    if (axis == Axis::probed_nodes) {
        return labels_along(problem.physics().bends ? Axis::member_dofs : Axis::local_nodes, size, problem,
                            problem.probes[owner].locations.front().element);
    }
    std::vector<Label> labels = component_labels(axis, problem.physics());
    if (!labels.empty() || axis == Axis::none) {
        labels.resize(size);
        return labels;
    }
    const std::vector<int> free = axis == Axis::free_dofs ? problem.free_dofs() : std::vector<int>();
    for (int i = 0; i < size; ++i) {
        if (axis == Axis::dofs || axis == Axis::local_dofs) {
            labels.push_back(dof_label(problem, axis == Axis::dofs ? i : problem.dofs_of(owner)[i]));
        } else if (axis == Axis::free_dofs || axis == Axis::rotated_dofs) {
            labels.push_back(rotated_dof_label(problem, axis == Axis::free_dofs ? free[i] : i));
        } else if (axis == Axis::member_dofs) {
            const std::vector<Unknown> own = member_unknowns(problem.physics());
            labels.push_back(
                label_of(own[i % count(own)], problem.mesh.tag(problem.mesh.nodes_of(owner)[i / count(own)])));
        } else if (axis == Axis::nodes || axis == Axis::local_nodes) {
            const int tag = problem.mesh.tag(axis == Axis::nodes ? i : problem.mesh.nodes_of(owner)[i]);
            labels.push_back({fmt::format("node {}", tag), fmt::format("\\text{{node {}}}", tag)});
        } else {
            labels.push_back({fmt::format("point {}", i + 1), fmt::format("\\text{{point {}}}", i + 1)});
        }
    }
    return labels;
}

Unit unit_of(Step step, const Physics& physics, std::optional<int> component) {
    if (physics.is_of_lines() && (step == Step::gp_detJ || step == Step::gp_B)) {
        return step == Step::gp_detJ ? Unit{0, 1} : physics.bends ? Unit() : Unit{0, -1};
    }
    const auto unit_for = [&](const Unknown& unknown) { return unit_with(info(step).dimension, physics, unknown); };
    const Unit unit = unit_for(physics.unknowns[component.value_or(0)]);
    const auto agrees = [&](const Unknown& unknown) { return unit_for(unknown) == unit; };
    return component || std::ranges::all_of(physics.unknowns, agrees) ? unit : Unit();
}

} // namespace longhand
