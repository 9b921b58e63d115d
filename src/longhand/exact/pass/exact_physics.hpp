/// \file
/// The formulas of a plane physics, on exact numbers: the twin of Physics.
#pragma once

#include "longhand/exact/pass/exact_data.hpp"

namespace longhand {

/// Each function calls the template that the physics itself calls.
class ExactPhysics {
public:
    virtual ~ExactPhysics() = default;
    /// B at a place where the shape functions are N and their derivatives `dNdx`.
    virtual ExactMatrix B(const ExactMatrix& N, const ExactMatrix& dNdx, const ExactPlace& x) const = 0;
    /// D at a place, of a material that is not given by that matrix.
    virtual ExactMatrix D(const Material& material, const ExactPlace& x) const = 0;
    /// σ = D ε.
    virtual ExactMatrix stress(const ExactMatrix& D, const ExactMatrix& strain) const { return D * strain; }
    /// ε₀, where a free body would stretch by α ΔT and the material matrix is D.
    virtual ExactMatrix thermal_strain(const ExactMatrix& D, const Exact& /*expansion*/) const { return {D.rows(), 1}; }
    /// The normal stress across the mesh. Any step that leads to it passes along `step`.
    virtual Exact stress_across(const ExactMatrix& /*D*/, const ExactMatrix& /*stress*/, const Exact& /*expansion*/,
                                ExactTap /*step*/) const {
        return 0;
    }
};

/// The twin of plane stress, plane strain or the solid of revolution; null for another physics.
std::unique_ptr<ExactPhysics> exact_elasticity(const ExactData& data);
/// The twin of Poisson's equation in a plate or a ring, likewise.
std::unique_ptr<ExactPhysics> exact_poisson(const ExactData& data);

} // namespace longhand
