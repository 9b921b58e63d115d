#include "longhand/method/isoparametric/thermal.hpp"

#include "longhand/physics/solid.hpp"

namespace longhand {

Components thermal_strain_at(const Element& element, const Point& x, Tap step) {
    const double change = element.setup.temperature_change(element.number, x);
    return step(Step::gp_thermal_strain, element.physics.thermal_strain(element.material, x, change));
}

ElementVector thermal_load(const Element& element) {
    ElementVector f = ElementVector::Zero(element.dof_count());
    for (int i = 0; i < count(element.points.stiffness); ++i) {
        const Tap step = element.step.part(i);
        const MappedPoint p = map_point(element, element.points.stiffness[i], step);
        const MaterialMatrix D = element.D(p.x, step);
        const double dV = element.measure(p.x, step) * p.w * p.detJ;
        f += p.B.transpose() * Components(dV * (D * thermal_strain_at(element, p.x, step)));
    }
    return f;
}

Components with_thermal_stress_zz(const Element& element, const Components& stress, const Point& x) {
    const auto* solid = is_heated(element) ? dynamic_cast<const Solid*>(&element.physics) : nullptr;
    const std::optional<double> thermal =
        solid == nullptr
            ? std::nullopt
            : solid->thermal_stress_zz(element.material, x, element.setup.temperature_change(element.number, x));
    return thermal ? Components(Eigen::Vector4d(stress[0], stress[1], stress[2], *thermal)) : stress;
}

} // namespace longhand
