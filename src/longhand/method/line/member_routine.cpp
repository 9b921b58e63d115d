// Springs, bars, trusses, beams and frames.

#include "longhand/method/line/internal_forces.hpp"
#include "longhand/method/line/routines.hpp"

namespace longhand {
namespace {

/// ε = B d_local, σ = E (ε − ε₀) and N = A σ, at the middle. A spring has only N = k (u′₂ − u′₁).
void pass_axial_results(const WorkedMember& worked, const Vector& d_local) {
    const Member& member = worked.member;
    const Tap step = member.step;
    if (member.material.stiffness) {
        step(Step::e_axial, worked.K_local(0, 0) * (d_local[d_local.size() / 2] - d_local[0]));
        return;
    }
    const auto stress_at = [&](const LinePoint& p, Tap tap, Step strain_id, Step stress_id) {
        const double strain = tap(strain_id, member.B(p).row(0).dot(d_local));
        return tap(stress_id, p(member.material.E) * (strain - worked.loads.thermal_strain(p)));
    };
    const LinePoint middle = member.at(0);
    step(Step::e_axial, middle(member.material.A) * stress_at(middle, step, Step::e_strain, Step::e_stress));
    const std::vector<LinePoint> points = member.physics.bends ? std::vector<LinePoint>() : member.gauss_points();
    for (int i = 0; i < count(points); ++i) {
        stress_at(points[i], step.part(i), Step::gp_strain, Step::gp_stress);
    }
}

class MemberRoutine : public LineRoutine {
public:
    ElementSystem system(const Setup& setup, int e, Tap step) const override {
        const WorkedMember worked(setup, e, step);
        return {worked.K, worked.f};
    }

    ElementResults results(const Setup& setup, int e, const Vector& d, bool at_nodes, Tap step) const override {
        const Physics& physics = setup.problem.physics();
        at_nodes = at_nodes && physics.body == Body::rod && !physics.bends && !setup.problem.material_in(e).stiffness;
        ElementResults results;
        if (!step && !at_nodes) {
            return results;
        }
        const WorkedMember worked(setup, e, step);
        const WorkedMember::State state = worked.state(d);
        if (physics.stretches) {
            pass_axial_results(worked, state.d_local);
        }
        if (at_nodes) {
            results.at_nodes.resize(worked.member.node_count(), 1);
            for (int i = 0; i < worked.member.node_count(); ++i) {
                const LinePoint node = worked.member.at(worked.member.map.master.nodes[i].x());
                results.at_nodes(i, 0) = worked.interpolated(state, node).stress;
            }
            step.in_place(Step::e_nodal_stress, results.at_nodes);
        }
        return results;
    }

    PointResult at(const Setup& setup, const Location& location, const Vector& d, Tap step) const override {
        const WorkedMember worked(setup, location.element, step);
        const Member& member = worked.member;
        const WorkedMember::State state = worked.state(d);
        const Station station = station_at(worked, state, location.xi.x());
        PointResult result{setup.problem.dofs.from_plane(station.motion), Components::Constant(1, station.stress)};
        if (const std::optional<int> rotation = setup.problem.dofs.rotation()) {
            result.u[*rotation] = member.N(member.at(location.xi.x())).row(2).dot(state.all);
            result.stress = Eigen::Vector3d(station.N, station.V, station.M).tail(member.physics.stretches ? 3 : 2);
        }
        return result;
    }

    /// A member that may bend has a function for each local degree of freedom: linear for u′, and Hermite for v′ and θ.
    Components place_probe(const Setup& setup, const Location& location, const Vector& d, Tap step) const override {
        if (!setup.problem.physics().bends) {
            return ElementRoutine::place_probe(setup, location, d, step);
        }
        const WorkedMember worked(setup, location.element);
        const Member& member = worked.member;
        const auto functions = [&](double xi) {
            const Matrix N = member.N(member.at(xi));
            return member.kept_of((N.row(0) + N.row(1)).transpose());
        };
        step(Step::p_element, location.element + 1.0);
        const Vector change =
            step(Step::p_N, functions(step(Step::p_xi, location.xi.x()))) - functions(location.xi.x());
        const Vector terms = member.among_all(change).cwiseProduct(worked.state(d).all);
        const double along = terms[0] + terms[3];
        return setup.problem.dofs.from_plane(along * member.cs + (terms.sum() - along) * member.map.normal());
    }

    Point convected(const Setup& /*setup*/, int /*e*/, const Vector& /*d*/) const override { return Point::Zero(); }

    Profile profile(const Setup& setup, int e, const Vector& d, int intervals, bool with_loads) const override {
        const WorkedMember worked(setup, e);
        const WorkedMember::State state = worked.state(d, with_loads);
        return {worked.member.L, worked.member.cs, state.end_forces, stations_along(worked, state, intervals)};
    }

    std::vector<FieldSample> samples(const Setup& setup, int e, const Vector& d, const Rule& rule) const override {
        const WorkedMember worked(setup, e);
        const Member& member = worked.member;
        const WorkedMember::State state = worked.state(d);
        std::vector<FieldSample> samples;
        for (const GaussPoint& point : rule) {
            const LinePoint p = member.at(point.xi);
            const double sign = member.physics.bends ? member.cs.x() : 1; // The local y of a reversed beam points down.
            samples.push_back({p.x.x(), point.w * p.J, worked.interpolated(state, p).u,
                               sign * member.B(p).row(0).dot(state.d_local), member.D(p)(0, 0)});
        }
        return samples;
    }

    /// The change of length; and L times the angle from the chord to each end that has no hinge.
    Matrix deformations(const Setup& setup, int e) const override {
        const Member member(setup, e);
        const double L = member.L;
        std::vector<Vector> rows;
        if (member.physics.stretches && member.node_count() == 3) {
            for (const GaussPoint& p : line_rule(std::min(2, setup.problem.line_rule.value_or(2)))) {
                rows.emplace_back(L * member.B(member.at(p.xi)).row(0));
            }
        } else if (member.physics.stretches) {
            rows.push_back(member.kept_of(Vector{{-1, 0, 0, 1, 0, 0}}));
        }
        const std::array<bool, 2> hinges = setup.problem.hinges_of(e);
        const std::array bending{Vector{{0, 1, L, 0, -1, 0}}, Vector{{0, 1, 0, 0, -1, L}}};
        if (member.bends() && setup.problem.line_rule != 1) {
            for (int end = 0; end < 2; ++end) {
                rows.push_back(member.kept_of((hinges[end] ? 0 : 1) * bending[end]));
            }
        } else if (member.bends()) { // One Gauss point sees only the mean curvature, and a hinge frees that.
            rows.push_back(member.kept_of((hinges[0] || hinges[1] ? 0 : 1) * (bending[1] - bending[0])));
        }
        Matrix local(count(rows), count(member.kept));
        for (int i = 0; i < count(rows); ++i) {
            local.row(i) = rows[i];
        }
        return local * member.T;
    }
};

} // namespace

double LineRoutine::width(const Mesh& mesh, std::optional<int> element) const {
    const double own = element ? element_size(mesh.xy(*element)) : mesh.shortest_side();
    return own > 0 && std::isfinite(own) ? own : 1; // A spring may have no length.
}

const LineRoutine& member_routine() {
    static const MemberRoutine routine;
    return routine;
}

} // namespace longhand
