#include "longhand/method/element.hpp"

#include "longhand/physics/physics.hpp"

namespace longhand {

Element::Element(const Setup& shared, int index, Tap line)
    : setup(shared), number(index), master(shared.problem.mesh.master(index)), tap(line), xy(master.node_count(), 2),
      D(shared.D[shared.problem.material_of[index]]) {
    const std::span<const int> nodes = setup.problem.mesh.nodes_of(number);
    for (int i = 0; i < count(nodes); ++i) {
        xy.row(i) = setup.nodes.row(nodes[i]);
    }
    tap(Step::e_xy, xy);
    tap(Step::e_D, D);
    relative_ = xy.rowwise() - xy.row(0);
    if (tap && master.kind == Kind::T3) {
        work_triangle();
    } else if (tap) {
        double area = element_area(master, xy);
        tap(Step::e_area, area);
    }
}

void Element::work_triangle() {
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
    const auto state = [&] {
        Shortcut now{Gradients(2, 3), (b[0] * c[1] - b[1] * c[0]) / 2};
        now.bc << b.transpose(), c.transpose();
        return now;
    };
    const Shortcut before = state();
    tap(Step::e_a, a);
    tap(Step::e_b, b);
    tap(Step::e_c, c);
    Shortcut after = state();
    tap(Step::e_area, after.area);
    if (after.bc != before.bc || after.area != before.area) {
        shortcut_ = after;
    }
}

ElementVector Element::gather(const Vector& global) const {
    const std::span<const int> nodes = setup.problem.mesh.nodes_of(number);
    const int per_node = setup.problem.dofs_per_node();
    ElementVector local(dof_count());
    for (int i = 0; i < dof_count(); ++i) {
        local[i] = global[per_node * nodes[i / per_node] + i % per_node];
    }
    return local;
}

MappedPoint Element::at(Sample sample, Tap line) const {
    // A course that writes J the other way round is shown, and hands back, the transpose.
    const auto pass_as_written = [&](Step step, Matrix2& matrix) {
        const bool transposed = line && setup.problem.notation.jacobian_transposed;
        Matrix2 written = transposed ? Matrix2(matrix.transpose()) : matrix;
        line(step, written);
        matrix = transposed ? Matrix2(written.transpose()) : written;
    };
    if (line) {
        const Point tabulated = sample.xi;
        line(Step::gp_xi, sample.xi);
        if (sample.xi != tabulated) {
            sample = sample_at(master, sample.xi, sample.w);
        }
    }
    MappedPoint point;
    point.w = sample.w;
    line(Step::gp_w, point.w);
    point.N = sample.N;
    line(Step::gp_N, point.N);
    point.xy = position(point.N, xy);
    line(Step::gp_xy, point.xy);

    const Gradients exact = sample.dNdxi;
    line(Step::gp_dNdxi, sample.dNdxi);
    // The shift to relative coordinates drops out only if each row of derivatives sums to zero.
    Matrix2 J = jacobian(sample.dNdxi, !line || sample.dNdxi == exact ? relative_ : xy);
    pass_as_written(Step::gp_J, J);
    point.detJ = shortcut_ ? 2 * shortcut_->area : determinant(J);
    line(Step::gp_detJ, point.detJ);
    Matrix2 invJ = adjugate(J) / point.detJ;
    pass_as_written(Step::gp_invJ, invJ);
    Gradients dNdx = shortcut_ ? Gradients(shortcut_->bc / point.detJ) : Gradients(invJ.lazyProduct(sample.dNdxi));
    line(Step::gp_dNdx, dNdx);
    point.B = strain_matrix(dNdx, setup.problem.is_elastic());
    line(Step::gp_B, point.B);
    return point;
}

} // namespace longhand
