// The direct stiffness method for one member: its own axes first, and then the global ones.

#include "longhand/method/line/worked_member.hpp"

namespace longhand {

WorkedMember::WorkedMember(const Setup& setup, int element, Tap step)
    : member(setup, element, step), hinges(member), K_local(step(Step::e_K_local, hinges.K())),
      K(step(Step::e_K, Matrix(member.T.transpose()) * Matrix(K_local * member.T))), loads(member),
      f_local(Vector::Zero(K_local.rows())), f_rigid_(f_local), across_(Vector::Zero(K.rows())) {
    add_loads(Step::e_f_body, 0, loads.is_distributed() ? loads.of_distributed() : member.among_all(f_rigid_));
    if (!loads.concentrated.empty()) {
        add_loads(Step::e_f_point, 1, loads.of_concentrated());
    }
    if (loads.is_heated()) {
        add_loads(Step::e_f_thermal, 2, loads.of_temperature());
    }
    step.in_place(Step::e_f_local, f_local);
    f = step(Step::e_f, Vector(Matrix(member.T.transpose()) * f_local + across_));
}

/// Adds one kind of load, given as (Fx, Fy, M) at every node. Its step is in global axes.
void WorkedMember::add_loads(Step id, int kind, const Vector& all) {
    const Vector rigid = member.kept_of(all);
    const Vector local = hinges.condensed(rigid);
    Vector across = Vector::Zero(K.rows());
    if (member.physics.body == Body::framework && !member.physics.bends) { // A truss bar hands these to its joints.
        const Point normal(-member.cs.y(), member.cs.x());
        across << all[1] * normal, all[4] * normal;
    }
    if (member.step.keeps_workings()) {
        member.step.part(kind).keep(Working::local_load, rigid);
        member.step.part(kind).keep(Working::across_shares, across);
    }
    const Vector global = Matrix(member.T.transpose()) * local + across;
    const Vector change = member.step(id, global) - global;
    const Vector local_change = member.T * change;
    f_rigid_ += rigid + local_change;
    f_local += local + local_change;
    across_ += across + change - Matrix(member.T.transpose()) * local_change;
}

WorkedMember::State WorkedMember::state(const Vector& d, bool with_loads) const {
    const Tap step = member.step;
    const Vector d_e = step(Step::e_d, member.gather(d));
    const Vector d_local = step(Step::e_d_local, Vector(member.T * d_e));
    State state{hinges.with_own_rotations(d_local, (with_loads ? 1 : 0) * f_rigid_), {}, {}};
    if (hinges.has_hinge()) {
        step.in_place(Step::e_d_hinged, state.d_local);
    }
    state.end_forces = step(Step::e_end_forces, Vector(K_local * d_local - f_local));
    state.all.resize(Index{3} * member.node_count());
    const Index per_node = d_e.size() / member.node_count();
    for (Index i = 0; i < member.node_count(); ++i) {
        state.all.segment<3>(3 * i) = member.in_own_axes(d_e.segment(per_node * i, per_node));
    }
    set_entries(state.all, member.kept, state.d_local);
    return state;
}

Station WorkedMember::interpolated(const State& state, const LinePoint& p) const {
    const Vector own = member.N(p) * state.all;
    const Vector strains = member.B(p) * state.d_local;
    Station station{p.s, p.x, own[0] * member.cs + own[1] * Point(-member.cs.y(), member.cs.x())};
    station.u = member.setup.problem.dofs.from_plane(station.motion)[0];
    if (member.physics.stretches) {
        station.stress = p(member.material.E) * (strains[0] - loads.thermal_strain(p));
    }
    if (member.bends()) {
        station.interpolated_M = Vector(member.D(p) * strains)[strains.size() - 1];
    }
    return station;
}

} // namespace longhand
