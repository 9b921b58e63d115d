#include "longhand/method/line/span_loads.hpp"

#include "longhand/physics/line/formulas.hpp"

#include <algorithm>

namespace longhand {

SpanLoads::SpanLoads(const Member& member)
    : member_(member), distributed_(member.setup.distributed_loads.on(member.number)),
      is_heated_(member.material.alpha && member.setup.temperatures.act_on(member.number)) {
    for (const InnerLoad* load : member.setup.inner_loads.on(member.number)) {
        concentrated.push_back({load->xi.x(), member.in_own_axes(load->value.at(load->at))});
    }
    if (is_heated_) {
        const double at_middle = thermal_strain(member.at(0));
        thermal_change_ = member.step(Step::e_thermal_strain, at_middle) - at_middle;
    }
}

bool SpanLoads::is_distributed() const {
    return !distributed_.empty() || !member_.setup.body_loads(member_.number).loads.empty();
}

bool SpanLoads::varies() const {
    const ActingLoads& body = member_.setup.body_loads(member_.number);
    return std::ranges::any_of(distributed_, &DistributedLoad::varies) || body.varies ||
           (!body.loads.empty() && !member_.material.A.is_constant());
}

Point SpanLoads::q(const LinePoint& p) const {
    Point global = p(member_.material.A) * member_.setup.problem.dofs.in_plane(member_.body_load(p));
    Point local = Point::Zero();
    for (const DistributedLoad* load : distributed_) {
        global += Point(p(load->qx), p(load->qy));
        local += Point(p(load->axial), p(load->transverse));
    }
    return local + Point(member_.cs.dot(global), cross(member_.cs, global));
}

double SpanLoads::thermal_strain(const LinePoint& p) const {
    if (!is_heated_) {
        return 0;
    }
    const double change = member_.setup.temperature_change(member_.number, p.x);
    return member_.physics.thermal_strain(member_.material, p.x, change)[0] + thermal_change_;
}

Vector SpanLoads::of_distributed() const {
    if (varies() || !member_.has_closed_forms()) {
        return member_.integral([&](const LinePoint& p) {
            const Point here = q(p);
            return Matrix(Matrix(member_.N(p).transpose()) * Vector{{here.x(), here.y(), 0}});
        });
    }
    const Point uniform = q(member_.at(0));
    const Vector shares = member_.in_own_order(rod_load(member_.node_count(), 1.0, member_.L));
    Vector f = Vector::Zero(3 * shares.size());
    for (Index i = 0; i < shares.size(); ++i) {
        f.segment<2>(3 * i) = shares[i] * uniform;
    }
    if (member_.bends()) {
        set_entries(f, bending_places, beam_load(uniform.y(), member_.L));
    }
    return f;
}

Vector SpanLoads::of_concentrated() const {
    Vector f = Vector::Zero(Index{3} * member_.node_count());
    for (const auto& [xi, load] : concentrated) {
        f += Matrix(member_.N(member_.at(xi)).transpose()) * Vector(load);
    }
    return f;
}

Vector SpanLoads::of_temperature() const {
    const auto force = [&](const LinePoint& p) { return member_.D(p)(0, 0) * thermal_strain(p); };
    const std::vector<const Temperature*> changes = member_.setup.temperatures.on(member_.number);
    const bool is_uniform = std::ranges::all_of(changes, &Expression::is_constant, &Temperature::change);
    if (!is_uniform || member_.material.has_formula() || !member_.has_closed_forms()) {
        return member_.among_all(
            member_.integral([&](const LinePoint& p) { return Matrix(force(p) * member_.B(p).row(0).transpose()); }));
    }
    Vector f = Vector::Zero(Index{3} * member_.node_count());
    f[Index{3} * member_.map.master.sides[1][0]] = force(member_.at(0)); // It pushes its two ends apart.
    f[0] = -force(member_.at(0));
    return f;
}

} // namespace longhand
