/// \file
/// A change of temperature: the strain ε₀ that it gives a free body, and the load that stands for it.
#pragma once

#include "longhand/method/isoparametric/stiffness.hpp"

namespace longhand {

/// Whether a change of temperature is given for the element.
inline bool is_heated(const Element& element) { return element.setup.temperatures.act_on(element.number); }

/// ε₀ at the point x of a heated element. It passes along `step`.
Components thermal_strain_at(const Element& element, const Point& x, Tap step);

/// ε − ε₀: the part of the strain at the point x that makes stress.
inline Components elastic_strain(const Element& element, const Components& strain, const Point& x, Tap step) {
    return is_heated(element) ? Components(strain - thermal_strain_at(element, x, step)) : strain;
}

/// ∫ t BᵀD ε₀ dA, by the rule of the stiffness, so that a free body expands without stress.
ElementVector thermal_load(const Element& element);

/// The stress at the point x, followed by Solid::thermal_stress_zz() if the element has that.
Components with_thermal_stress_zz(const Element& element, const Components& stress, const Point& x);

} // namespace longhand
