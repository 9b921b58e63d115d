#include "longhand/element/extrapolation.hpp"

#include "longhand/math/dense.hpp"

namespace longhand {

int extrapolation_degree(const MasterElement& master, int points) {
    if (points == 1) {
        return 0;
    }
    return master.is_quadratic() && points >= 6 ? 2 : 1;
}

const MasterElement& extrapolation_basis(const MasterElement& master, int degree) {
    return master_element(master.is_triangle() ? (degree == 1 ? Kind::T3 : Kind::T6)
                                               : (degree == 1 ? Kind::Q4 : Kind::Q9));
}

Matrix extrapolation_matrix(const MasterElement& master, const std::vector<Sample>& points) {
    const int degree = extrapolation_degree(master, count(points));
    if (degree == 0) {
        return Matrix::Ones(master.node_count(), 1);
    }
    const MasterElement& basis = extrapolation_basis(master, degree);
    Matrix at_points(count(points), basis.node_count());
    for (int p = 0; p < count(points); ++p) {
        at_points.row(p) = basis.values(points[p].xi);
    }
    Matrix at_nodes(master.node_count(), basis.node_count());
    for (int i = 0; i < master.node_count(); ++i) {
        at_nodes.row(i) = basis.values(master.nodes[i]);
    }
    const Matrix transposed = at_points.transpose();
    return at_nodes * solve_dense(transposed * at_points, transposed).value();
}

} // namespace longhand
