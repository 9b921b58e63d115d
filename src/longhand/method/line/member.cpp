#include "longhand/method/line/member.hpp"

#include "longhand/physics/line/formulas.hpp"

namespace longhand {

Member::Member(const Setup& shared, int index, Tap line)
    : LineElement(shared, index, line), cs(line(Step::e_cs, map.direction)) {
    const Index size = Index{3} * node_count();
    Matrix rotation = Matrix::Zero(size, size);
    std::vector<int> global;
    for (int first = 0; first < size; first += 3) {
        rotation.block(first, first, 3, 3) = node_rotation(cs.x(), cs.y());
        for (int c = physics.stretches ? 0 : 1; c < (physics.bends ? 3 : 1); ++c) {
            kept.push_back(first + c);
        }
        for (const Unknown& unknown : physics.unknowns) {
            global.push_back(first + unknown.axis.value_or(2));
        }
    }
    T = step(Step::e_T, submatrix(rotation, kept, global));
}

Vector Member::among_all(const Vector& local) const {
    Vector all = Vector::Zero(Index{3} * node_count());
    set_entries(all, kept, local);
    return all;
}

Matrix Member::N(const LinePoint& p) const {
    Matrix shape = Matrix::Zero(3, Index{3} * node_count());
    for (Index i = 0; i < node_count(); ++i) {
        shape(0, 3 * i) = shape(1, 3 * i + 1) = p.N[i];
        shape(2, 3 * i + 1) = p.dNds[i];
    }
    if (bends()) {
        const ElementMatrix H = hermite(p.s / L, L);
        for (int k = 0; k < 4; ++k) {
            shape(1, bending_places[k]) = H(0, k);
            shape(2, bending_places[k]) = H(1, k);
        }
    }
    return shape;
}

Matrix Member::B(const LinePoint& p) const {
    Matrix rows = Matrix::Zero(2, Index{3} * node_count());
    for (Index i = 0; i < node_count(); ++i) {
        rows(0, 3 * i) = p.dNds[i];
    }
    if (bends()) {
        const ElementMatrix H = hermite(p.s / L, L);
        for (int k = 0; k < 4; ++k) {
            rows(1, bending_places[k]) = H(2, k);
        }
    }
    return submatrix(rows,
                     !physics.bends      ? std::vector{0}
                     : physics.stretches ? std::vector{0, 1}
                                         : std::vector{1},
                     kept);
}

Matrix Member::D(const LinePoint& p) const {
    const double E = p(material.E);
    const Matrix both{{E * p(material.A), 0}, {0, material.I ? E * p(*material.I) : 0}};
    const Index size = count(physics.labels.strain);
    return physics.stretches ? both.topLeftCorner(size, size) : both.bottomRightCorner(size, size);
}

Matrix Member::rigid_stiffness() const {
    const bool is_uniform =
        material.E.is_constant() && material.A.is_constant() && (!material.I || material.I->is_constant());
    if (!material.stiffness && !(is_uniform && has_closed_forms())) {
        return stiffness([&](const LinePoint& p) { return B(p); }, [&](const LinePoint& p) { return D(p); });
    }
    Matrix K = Matrix::Zero(Index{3} * node_count(), Index{3} * node_count());
    const auto place = [&](const Matrix& part, std::span<const int> places) {
        for (Index i = 0; i < part.rows(); ++i) {
            for (Index j = 0; j < part.cols(); ++j) {
                K(places[i], places[j]) = part(i, j);
            }
        }
    };
    if (physics.stretches) {
        const double k = material.stiffness ? (*material.stiffness)() : material.E() * material.A() / L;
        place(in_own_order(rod_stiffness(node_count(), step(Step::e_axial_stiffness, k))), std::array{0, 3, 6});
    }
    if (material.I) {
        const double k = material.E() * (*material.I)() / (L * L * L);
        place(beam_stiffness(step(Step::e_bending_stiffness, k), L), bending_places);
    }
    return submatrix(K, kept, kept);
}

Eigen::Vector3d Member::in_own_axes(const Components& global) const {
    const DofMap& dofs = setup.problem.dofs;
    const Point plane = dofs.in_plane(global);
    const std::optional<int> rotation = dofs.rotation();
    return {cs.dot(plane), cross(cs, plane), rotation ? global[*rotation] : 0};
}

} // namespace longhand
