/// \file
/// What plane stress, plane strain and the solid of revolution share: two displacements, and one kind of material.
#pragma once

#include "longhand/physics/physics.hpp"

namespace longhand {

/// The facts of a plane solid.
PhysicsFacts solid_facts();

/// Linear elasticity on a plane mesh.
class Solid : public Physics {
public:
    using Physics::Physics;

    /// Reads E and ν, or D; and α and the yield stress, if they are given.
    Material read_material(const MaterialTable& table) const override;
    bool derives_D(const Material& material) const override { return material.given.size() == 0; }
    /// A peak that left some element out could call a failing part safe, so there is none; this says why.
    std::vector<Diagnostic> warnings(const Problem& problem) const override;
    std::vector<DerivedField> derived_fields(const Problem& problem) const override;

    /// The part of σzz that a change of temperature makes directly, where σzz is no component of the stress and is not
    /// zero. equivalent_stress() takes it as one more entry, after the components.
    virtual std::optional<double> thermal_stress_zz(const Material& /*material*/, const Point& /*x*/,
                                                    double /*change*/) const {
        return {};
    }

protected:
    /// α ΔT at the point x.
    static double free_expansion(const Material& material, const Point& x, double change) {
        return material.alpha ? (*material.alpha)(x.x(), x.y()) * change : 0;
    }
    /// σ₁ and σ₂ in the plane of the mesh. They pass along `step`, and so does their direction.
    static Point principal_in_plane(const Components& stress, Tap step);
    /// Where ν = ½ makes D infinite, in words: "in plane strain". Empty if it does not.
    virtual std::string_view where_confined() const = 0;

private:
    bool has_von_mises(const Material& material) const;
    Expression read_poissons_ratio(const MaterialTable& table) const;
};

} // namespace longhand
