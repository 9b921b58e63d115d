/// \file
/// All that the solver knows of physics: the matrices B and D, and what follows from a stress.
#pragma once

#include "longhand/model/problem.hpp"

namespace longhand {

/// D of σ = D ε; for Poisson, the conductivity k.
MaterialMatrix material_matrix(const Material& material, Analysis analysis);

/// B of ε = B d. Node i fills two columns, [∂Nᵢ/∂x 0; 0 ∂Nᵢ/∂y; ∂Nᵢ/∂y ∂Nᵢ/∂x]. For Poisson, B is `dNdx` itself.
StrainMatrix strain_matrix(const Gradients& dNdx, bool elastic);

/// σzz / (σxx + σyy): 0 in plane stress and ν in plane strain. Nothing where an anisotropic D leaves it open.
std::optional<double> out_of_plane_ratio(const Material& material, Analysis analysis);

/// σ₁,₂ = (σxx + σyy)/2 ± √(((σxx − σyy)/2)² + σxy²).
Point principal_stresses(const Components& stress);

/// The angle from the x axis to σ₁, in degrees, in (−90, 90]: ½ atan2(2σxy, σxx − σyy).
double principal_angle(const Components& stress);

/// √(½ [(σ₁ − σ₂)² + (σ₂ − σzz)² + (σzz − σ₁)²]).
double von_mises(const Point& principal, double stress_zz);

/// The von Mises stress of (σxx, σyy, σxy), with σzz = `ratio` (σxx + σyy).
double von_mises_of(const Components& stress, double ratio);

} // namespace longhand
