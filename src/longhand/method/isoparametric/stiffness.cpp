// The element loop. `step(name, value)` shows a value to the recorder, and returns what to go on with.

#include "longhand/method/isoparametric/stiffness.hpp"

namespace longhand {

// clang-format off
MappedPoint map_point(const Element& element, const Sample& p, Tap step) {
    using enum Step;
    step(gp_xi, p.xi);
    const auto w     = step(gp_w,     p.w);
    const auto N     = step(gp_N,     p.N);
    const auto x     = step(gp_xy,    element.xy.transpose() * N);
    const auto dNdxi = step(gp_dNdxi, p.dNdxi);
    const auto J     = step(gp_J,     dNdxi * element.X);
    const auto detJ  = step(gp_detJ,  determinant(J));
    const auto invJ  = step(gp_invJ,  adjugate(J) / detJ);
    const auto dNdx  = step(gp_dNdx,  invJ * dNdxi);
    const auto B     = step(gp_B,     element.physics.B(N, dNdx, x));
    return {{w, N, x, detJ}, B};
}

ElementMatrix stiffness(const Element& element, PlacedPoints& placed) {
    ElementMatrix K = ElementMatrix::Zero(element.dof_count(), element.dof_count());
    for (int i = 0; i < count(element.points.stiffness); ++i) {
        const Tap step        = element.step.part(i);
        const MappedPoint p   = map_point(element, element.points.stiffness[i], step);
        const StrainMatrix DB = element.D(p.x, step) * p.B;
        const double dV       = element.measure(p.x, step) * p.w * p.detJ;
        K += step(Step::gp_K, p.B.transpose() * (dV * DB));
        placed[i] = p;
    }
    return K;
}
// clang-format on

} // namespace longhand
