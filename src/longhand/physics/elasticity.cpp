#include "longhand/physics/elasticity.hpp"

#include "longhand/physics/plane_motions.hpp"
#include "longhand/physics/solid.hpp"
#include "longhand/physics/stress_measures.hpp"

namespace longhand {
namespace {

/// Which of the two is zero across the plane.
enum class Plane { stress, strain };

class PlaneElasticity : public Solid {
public:
    explicit PlaneElasticity(Plane plane) : Solid(solid_facts()), plane_(plane) {}

    StrainMatrix B(const ShapeValues& /*N*/, const Gradients& dNdx, const Point& /*x*/) const override {
        return plane_B(dNdx);
    }

    MaterialMatrix D(const Material& material, const Point& x) const override {
        if (material.given.size() > 0) {
            return material.given;
        }
        const double E = material.E(x.x(), x.y());
        const double nu = material.nu(x.x(), x.y());
        return plane_ == Plane::stress ? plane_stress_D(E, nu) : plane_strain_D(E, nu);
    }

    /// In plane strain the expansion along z is prevented, and a part ν of it appears in the plane.
    Components thermal_strain(const Material& material, const Point& x, double change) const override {
        const double strain = (1 + out_of_plane_ratio(material).value_or(0)) * free_expansion(material, x, change);
        return Eigen::Vector3d(strain, strain, 0);
    }

    /// −E α ΔT. E is taken from D, which may be all that is given: D₁₁ + D₁₂ = E / ((1 + ν)(1 − 2ν)).
    std::optional<double> thermal_stress_zz(const Material& material, const Point& x, double change) const override {
        if (plane_ == Plane::stress) {
            return {};
        }
        const double nu = out_of_plane_ratio(material).value_or(0);
        const MaterialMatrix moduli = D(material, x);
        return -(moduli(0, 0) + moduli(0, 1)) * (1 + nu) * (1 - 2 * nu) * free_expansion(material, x, change);
    }

    /// The von Mises stress, by way of the principal ones.
    std::optional<double> equivalent_stress(const Material& material, const Components& stress,
                                            Tap step) const override {
        const std::optional<double> ratio = out_of_plane_ratio(material);
        double stress_zz = 0;
        if (ratio && plane_ == Plane::strain) {
            const double thermal = stress.size() > 3 ? stress[3] : 0;
            stress_zz = step(Step::gp_stress_zz, *ratio * (stress[0] + stress[1]) + thermal);
            if (step.keeps_workings()) {
                step.keep(Working::stress_ratio, Matrix::Constant(1, 1, *ratio));
            }
        }
        const Point principal = principal_in_plane(stress, step);
        return ratio ? std::optional(step(Step::gp_von_mises, von_mises(principal, stress_zz))) : std::nullopt;
    }

    Matrix rigid_motions(const Point& arm) const override { return plane_rigid_motions(arm); }

    std::optional<FreeMotion> free_motion(const Problem& problem, const HeldPart& part) const override {
        return free_plane_motion(problem, part);
    }

    Material read_material(const MaterialTable& table) const override {
        Material material = Solid::read_material(table);
        if (material.alpha && !out_of_plane_ratio(material)) {
            table.refuse("alpha",
                         "in plane strain the thermal strain depends on the stiffness along z, which an anisotropic D "
                         "does not tell",
                         "give the material by E and nu, or remove alpha");
        }
        return material;
    }

private:
    std::string_view where_confined() const override { return plane_ == Plane::strain ? "in plane strain" : ""; }

    /// σzz / (σxx + σyy): 0 in plane stress and ν in plane strain. Nothing where an anisotropic D leaves it open.
    std::optional<double> out_of_plane_ratio(const Material& material) const {
        if (plane_ == Plane::stress) {
            return 0;
        }
        const MaterialMatrix& D = material.given;
        if (D.size() == 0) {
            return material.nu();
        }
        // An isotropic matrix, typed to three or four digits, still tells its ν.
        const double departure = std::abs(D(0, 0) - D(1, 1)) + std::abs(D(0, 2)) + std::abs(D(1, 2)) +
                                 std::abs(D(0, 0) - D(0, 1) - 2 * D(2, 2));
        return departure <= 2e-3 * D(0, 0) ? std::optional(D(0, 1) / (D(0, 0) + D(0, 1))) : std::nullopt;
    }

    Plane plane_;
};

} // namespace

const Physics& plane_stress() {
    static const PlaneElasticity physics(Plane::stress);
    return physics;
}

const Physics& plane_strain() {
    static const PlaneElasticity physics(Plane::strain);
    return physics;
}

} // namespace longhand
