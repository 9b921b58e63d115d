/// \file
/// Poisson's equation, −∇·(k∇u) + c u = s: heat flow, and its many twins.
#pragma once

#include "longhand/physics/physics.hpp"

namespace longhand {

/// The physics of `analysis = "poisson"`.
const Physics& poisson();

/// The equation in a plate. A ring and a rod override what differs in them.
class Poisson : public Physics {
public:
    using Physics::Physics;

    /// ∇u = B dᵉ, so B is the matrix of derivatives itself.
    StrainMatrix B(const ShapeValues& /*N*/, const Gradients& dNdx, const Point& /*x*/) const override { return dNdx; }
    MaterialMatrix D(const Material& material, const Point& x) const override;
    /// q = −k ∇u: heat runs downhill.
    Components stress(const MaterialMatrix& D, const Components& gradient) const override;
    /// A constant has no gradient.
    Matrix rigid_motions(const Point& arm) const override;
    std::optional<FreeMotion> free_motion(const Problem& problem, const HeldPart& part) const override;
    Material read_material(const MaterialTable& table) const override;
    std::vector<DerivedField> derived_fields(const Problem& problem) const override;
};

} // namespace longhand
