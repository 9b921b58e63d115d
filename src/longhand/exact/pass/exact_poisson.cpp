#include "longhand/exact/pass/exact_physics.hpp"
#include "longhand/physics/poisson.hpp"
#include "longhand/physics/rings.hpp"

namespace longhand {
namespace {

class ExactPoisson : public ExactPhysics {
public:
    explicit ExactPoisson(const ExactReader& read) : read_(read) {}

    ExactMatrix B(const ExactMatrix& /*N*/, const ExactMatrix& dNdx, const ExactPlace& /*x*/) const override {
        return dNdx;
    }
    ExactMatrix D(const Material& material, const ExactPlace& x) const override {
        return read_(material.k, x) * ExactMatrix::identity(2);
    }
    ExactMatrix stress(const ExactMatrix& D, const ExactMatrix& gradient) const override {
        return Exact(-1) * D * gradient;
    }

private:
    const ExactReader& read_;
};

} // namespace

std::unique_ptr<ExactPhysics> exact_poisson(const ExactData& data) {
    return &data.physics == &poisson() || &data.physics == &ring_poisson() ? std::make_unique<ExactPoisson>(data.read)
                                                                           : nullptr;
}

} // namespace longhand
