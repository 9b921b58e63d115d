/// \file
/// What bars, trusses, beams and frames have in common. A member may stretch, bend, or both.
#pragma once

#include "longhand/physics/physics.hpp"

namespace longhand {

/// Where such a physics differs from the others.
struct MemberFacts {
    std::string subject; ///< For messages: "a truss".
    Body body;
    bool stretches;
    bool bends;
    std::string required_material; ///< In words.
};

/// The unknowns, the keys and the rigid motions follow from those facts. Each kind reads its own material.
class MemberPhysics : public Physics {
public:
    /// Works out the other facts.
    explicit MemberPhysics(const MemberFacts& facts);

    StrainMatrix B(const ShapeValues& N, const Gradients& dNdx, const Point& x) const override;
    MaterialMatrix D(const Material& material, const Point& x) const override;
    double measure(const Problem& problem, const Material& material, const Point& x) const override;
    Components thermal_strain(const Material& material, const Point& x, double change) const override;
    Matrix rigid_motions(const Point& arm) const override;
    std::optional<FreeMotion> free_motion(const Problem& problem, const HeldPart& part) const override;
    bool derives_D(const Material& /*material*/) const override { return false; }
    std::vector<DerivedField> derived_fields(const Problem& problem) const override;

protected:
    /// `E`, `A` and `alpha` of a bar; or the `stiffness` of a spring.
    static Material read_bar_or_spring(const MaterialTable& table);
};

} // namespace longhand
