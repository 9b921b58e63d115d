#include "longhand/exact/pass/exact_physics.hpp"
#include "longhand/physics/elasticity.hpp"
#include "longhand/physics/rings.hpp"

namespace longhand {
namespace {

class ExactPlaneStress : public ExactPhysics {
public:
    explicit ExactPlaneStress(const ExactReader& reader) : read(reader) {}

    ExactMatrix B(const ExactMatrix& /*N*/, const ExactMatrix& dNdx, const ExactPlace& /*x*/) const override {
        return plane_B(dNdx.as<GradientsOf<Exact>>());
    }
    ExactMatrix D(const Material& material, const ExactPlace& x) const override {
        return plane_stress_D(read(material.E, x), read(material.nu));
    }
    ExactMatrix thermal_strain(const ExactMatrix& /*D*/, const Exact& expansion) const override {
        return ExactMatrix::column({expansion, expansion, 0});
    }

protected:
    const ExactReader& read;
};

class ExactPlaneStrain : public ExactPlaneStress {
public:
    using ExactPlaneStress::ExactPlaneStress;

    ExactMatrix D(const Material& material, const ExactPlace& x) const override {
        return plane_strain_D(read(material.E, x), read(material.nu));
    }
    ExactMatrix thermal_strain(const ExactMatrix& D, const Exact& expansion) const override {
        return ExactPlaneStress::thermal_strain(D, (1 + nu_in(D)) * expansion);
    }
    /// σzz = ν (σxx + σyy) − E α ΔT, where D₁₁ + D₁₂ = E / ((1 + ν)(1 − 2ν)).
    Exact stress_across(const ExactMatrix& D, const ExactMatrix& stress, const Exact& expansion,
                        ExactTap step) const override {
        const Exact nu = nu_in(D);
        const Exact E = (D(0, 0) + D(0, 1)) * (1 + nu) * (1 - 2 * nu);
        step.keep(Working::stress_ratio, ExactMatrix::column({nu}));
        return step(Step::gp_stress_zz, nu * (stress[0] + stress[1]) - E * expansion);
    }

private:
    static Exact nu_in(const ExactMatrix& D) { return D(0, 1) / (D(0, 0) + D(0, 1)); }
};

class ExactRingSolid : public ExactPlaneStress {
public:
    using ExactPlaneStress::ExactPlaneStress;

    ExactMatrix B(const ExactMatrix& N, const ExactMatrix& dNdx, const ExactPlace& x) const override {
        return ring_B(N, dNdx.as<GradientsOf<Exact>>(), x[0]);
    }
    ExactMatrix D(const Material& material, const ExactPlace& x) const override {
        return ring_D(read(material.E, x), read(material.nu));
    }
    ExactMatrix thermal_strain(const ExactMatrix& /*D*/, const Exact& expansion) const override {
        return ExactMatrix::column({expansion, expansion, 0, expansion});
    }
    Exact stress_across(const ExactMatrix& /*D*/, const ExactMatrix& stress, const Exact& /*expansion*/,
                        ExactTap /*step*/) const override {
        return stress[3];
    }
};

} // namespace

std::unique_ptr<ExactPhysics> exact_elasticity(const ExactData& data) {
    if (&data.physics == &plane_stress()) {
        return std::make_unique<ExactPlaneStress>(data.read);
    }
    if (&data.physics == &plane_strain()) {
        return std::make_unique<ExactPlaneStrain>(data.read);
    }
    return &data.physics == &ring_elasticity() ? std::make_unique<ExactRingSolid>(data.read) : nullptr;
}

} // namespace longhand
