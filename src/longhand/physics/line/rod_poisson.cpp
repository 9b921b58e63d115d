// Heat flow along x, and its twins: −(A k u′)′ + A c u = A s.

#include "longhand/physics/line/analyses.hpp"

#include "longhand/physics/poisson.hpp"

namespace longhand {
namespace {

PhysicsFacts conducting_rod_facts() {
    PhysicsFacts facts = static_cast<const PhysicsFacts&>(poisson());
    facts.subject = "a Poisson problem on a line";
    facts.kinds = {Kind::L2, Kind::L3};
    facts.most_elements_in_full = 100;
    facts.keys.distributed = {"q"};
    facts.labels.strain = {{"du/dx", "du/dx"}};
    facts.labels.stress = {{"qx", "q_x"}};
    facts.is_same_everywhere = false;
    facts.body = Body::rod;
    return facts;
}

class ConductingRod : public Poisson {
public:
    ConductingRod() : Poisson(conducting_rod_facts()) {}

    /// du/dx = B dᵉ.
    StrainMatrix B(const ShapeValues& /*N*/, const Gradients& dNdx, const Point& /*x*/) const override {
        return dNdx.topRows(1);
    }

    MaterialMatrix D(const Material& material, const Point& x) const override {
        return MaterialMatrix::Constant(1, 1, material.k(x.x()));
    }

    double measure(const Problem& /*problem*/, const Material& material, const Point& x) const override {
        return material.A(x.x());
    }

    Material read_material(const MaterialTable& table) const override {
        table.allow_only({"k", "A", "c"});
        Material material;
        material.k = table.has("k") ? table.positive_field("k", "a conductivity") : Expression(1);
        material.A = table.has("A") ? table.positive_field("A", "the area of the section") : Expression(1);
        material.c = table.has("c") ? table.field("c", "the factor of u") : Expression();
        return material;
    }

    bool derives_D(const Material& /*material*/) const override { return false; }

    std::vector<DerivedField> derived_fields(const Problem& /*problem*/) const override {
        return {{"flux", 3, {}, [](const Material&, const Components& q) {
                     return Components(Eigen::Vector3d(q[0], 0, 0));
                 }}};
    }
};

} // namespace

const Physics& conducting_rod() {
    static const ConductingRod physics;
    return physics;
}

} // namespace longhand
