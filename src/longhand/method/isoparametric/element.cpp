#include "longhand/method/isoparametric/element.hpp"

namespace longhand {
namespace {

/// A T3's shape functions are Nᵢ = (aᵢ + bᵢ x + cᵢ y) / 2A, where j and k are the nodes that follow node i.
double triangle_area(const Coordinates& xy, Tap step) {
    Eigen::Vector3d a;
    Eigen::Vector3d b;
    Eigen::Vector3d c;
    for (int i = 0; i < 3; ++i) {
        const int j = (i + 1) % 3;
        const int k = (i + 2) % 3;
        a[i] = xy(j, 0) * xy(k, 1) - xy(k, 0) * xy(j, 1);
        b[i] = xy(j, 1) - xy(k, 1);
        c[i] = xy(k, 0) - xy(j, 0);
    }
    step.in_place(Step::e_a, a);
    step.in_place(Step::e_b, b);
    step.in_place(Step::e_c, c);
    return (b[0] * c[1] - b[1] * c[0]) / 2;
}

} // namespace

Element::Element(const Setup& shared, int index, Tap line)
    : setup(shared), physics(shared.problem.physics()), number(index), master(shared.problem.mesh.master(index)),
      points(shared.points(master.kind)), material(shared.problem.material_in(index)), xy(master.node_count(), 2),
      D_varies_(material.varies()), D_(shared.D[shared.problem.material_of[index]]) {
    const std::span<const int> nodes = setup.problem.mesh.nodes_of(number);
    for (int i = 0; i < count(nodes); ++i) {
        xy.row(i) = setup.node(nodes[i]);
    }
    if (line) {
        step = line.through(by_hand_.emplace(*line.recorder(), master, xy, setup.problem.notation.jacobian_transposed));
        step.in_place(Step::e_xy, xy);
        if (!D_varies_) {
            step.in_place(Step::e_D, D_);
        }
        step(Step::e_area, master.kind == Kind::T3 ? triangle_area(xy, step) : element_area(master, xy));
    }
    X = xy.rowwise() - xy.row(0);
}

} // namespace longhand
