// The direct stiffness method for one member, as in method/line/. Here too each formula is a frame's, for (u′, v′, θ)
// at every node, and the rest is struck out.
#include "longhand/exact/pass/exact_line.hpp"
#include "longhand/method/line/member.hpp"
#include "longhand/physics/line/formulas.hpp"

namespace longhand {
namespace {

class ExactMember : public ExactLineElement {
public:
    ExactMember(const ExactData& shared, int index)
        : ExactLineElement(shared, index), size_(3 * master.node_count()), kept_(Member(shared.setup, index).kept),
          rotation_(size_, size_) {
        for (int first = 0; first < size_; first += 3) {
            rotation_.add_at(std::array{first, first + 1, first + 2}, node_rotation(cs[0], cs[1]));
            for (const Unknown& unknown : data.physics.unknowns) {
                global_.push_back(first + unknown.axis.value_or(2));
            }
        }
        T_ = step(Step::e_T, rotation_.part(kept_, global_));
        condense(step(Step::e_K_rigid, rigid_stiffness()));
        K = step(Step::e_K, T_.transpose() * (step(Step::e_K_local, K_local_) * T_));

        step(Step::e_thermal_strain, thermal_strain(point_at(0)));
        add_loads(Step::e_f_body, Step::f_body, 0,
                  integral([&](const ExactLinePoint& p) { return N(p).transpose() * q(p); }));
        add_loads(Step::e_f_point, Step::f_point, 1, point_loads());
        add_loads(Step::e_f_thermal, Step::f_thermal, 2, thermal_loads());
        f_local_ = step(Step::e_f_local, f_local_);
        f = step(Step::e_f, f);
    }

    ExactMatrix recover(const ExactMatrix& d_e) override {
        d_local_ = step(Step::e_d_local, T_ * d_e);
        end_forces_ = step(Step::e_end_forces, K_local_ * d_local_ - f_local_);
        if (!released_.empty()) { // The member's own rotation at a hinge is the one that leaves no moment there.
            const ExactMatrix moments = (f_rigid_ - K_rigid_ * d_local_).part(released_);
            d_local_.add_at(released_, solve_exactly(K_rigid_.part(released_, released_), moments));
            d_local_ = step(Step::e_d_hinged, d_local_);
        }
        d_all_ = rotation_ * spread(d_e, global_);
        d_all_.add_at(kept_, d_local_ - d_all_.part(kept_));
        if (material.stiffness) {
            step(Step::e_axial, K_local_[0] * (d_local_[d_local_.size() / 2] - d_local_[0]));
            return {};
        }
        const ExactLinePoint middle = point_at(0);
        step(Step::e_strain, strain(middle));
        step(Step::e_axial, of(material.A, middle) * step(Step::e_stress, stress(middle)));
        for (int i = 0; const ExactLinePoint& p : gauss_points) {
            step.part(i)(Step::gp_strain, strain(p));
            step.part(i++)(Step::gp_stress, stress(p));
        }
        const auto at_its_node = [&](Index i, Index /*only*/) { return stress(at_node(static_cast<int>(i))); };
        return has(Step::e_nodal_stress)
                   ? step(Step::e_nodal_stress, ExactMatrix::of(master.node_count(), 1, at_its_node))
                   : ExactMatrix();
    }

    ExactPointResult at(const ExactPlace& place, const Point& near) const override {
        const ExactLinePoint p = point_at(xi_at(place));
        const ExactMatrix shapes = N(p);
        const ExactMatrix xi = ExactMatrix::column({p.xi});
        if (!data.physics.bends) {
            return {motion(p), ExactMatrix::column({stress(p)}), xi, p.N};
        }
        const ExactMatrix forces = forces_at(p, near.x());
        return {motion(p), data.physics.stretches ? forces : forces.part(std::array{1, 2}), xi,
                (shapes.row(0) + shapes.row(1)).transpose().part(kept_)};
    }

    std::array<Exact, 2> squared_errors() const override {
        const Exact sign = data.physics.bends ? cs[0] : 1; // The local y of a reversed beam points down.
        return squared_errors_of(
            [&](const ExactLinePoint& p) {
                return ExactMatrix::column({motion(p)[0], sign * strain(p), D(p)[0]});
            },
            data.physics.bends ? 2 : 1);
    }

private:
    /// A load at one point, (Fx, Fy, M) in its own axes.
    struct Concentrated {
        const InnerLoad* given;
        ExactLinePoint where;
        ExactMatrix load;
    };

    /// A column with an entry for each of (u′, v′, θ) at all its nodes, of which these are at these places.
    ExactMatrix spread(const ExactMatrix& entries, std::span<const int> places) const {
        ExactMatrix all(size_, 1);
        all.add_at(places, entries);
        return all;
    }

    std::span<const int> unknowns() const { return std::span(global_).first(data.physics.unknowns.size()); }

    ExactMatrix in_own_axes(const ExactMatrix& global) const {
        return (rotation_ * spread(global, unknowns())).part(std::array{0, 1, 2});
    }

    /// Gives (u′, v′, θ) at a point, as Member::N() does.
    ExactMatrix N(const ExactLinePoint& p) const {
        ExactMatrix shape(3, size_);
        for (Index i = 0; i < master.node_count(); ++i) {
            shape(0, 3 * i) = shape(1, 3 * i + 1) = p.N[i];
            shape(2, 3 * i + 1) = p.dNds[i];
        }
        const ExactMatrix H = material.I ? ExactMatrix(hermite(p.place[2] / L, L)) : ExactMatrix();
        for (int k = 0; k < H.cols(); ++k) {
            shape(1, bending_places[k]) = H(0, k);
            shape(2, bending_places[k]) = H(1, k);
        }
        return shape;
    }

    /// The rows of B: 0 for the strain, and 1 for the curvature.
    std::vector<int> strain_rows() const {
        return !data.physics.bends ? std::vector{0} : data.physics.stretches ? std::vector{0, 1} : std::vector{1};
    }

    ExactMatrix B(const ExactLinePoint& p) const {
        ExactMatrix rows(2, size_);
        for (Index i = 0; i < master.node_count(); ++i) {
            rows(0, 3 * i) = p.dNds[i];
        }
        const ExactMatrix H = material.I ? ExactMatrix(hermite(p.place[2] / L, L)) : ExactMatrix();
        for (int k = 0; k < H.cols(); ++k) {
            rows(1, bending_places[k]) = H(2, k);
        }
        return rows.part(strain_rows(), kept_);
    }

    ExactMatrix D(const ExactLinePoint& p) const {
        const Exact E = of(material.E, p);
        const ExactMatrix both{{E * of(material.A, p), 0}, {0, material.I ? E * of(*material.I, p) : 0}};
        return both.part(strain_rows(), strain_rows());
    }

    ExactMatrix rigid_stiffness() const {
        const ExactLinePoint p = point_at(data.xi);
        if (!(has(Step::e_axial_stiffness) || has(Step::e_bending_stiffness)) ||
            (p.J.varies() && !material.stiffness)) {
            return stiffness([&](const ExactLinePoint& at) { return B(at); },
                             [&](const ExactLinePoint& at) { return D(at); });
        }
        ExactMatrix all(size_, size_);
        const Exact k = material.stiffness ? of(*material.stiffness, p) : of(material.E, p) * of(material.A, p) / L;
        all.add_at(std::array{0, 3, 6},
                   in_own_order(rod_stiffness(master.node_count(), step(Step::e_axial_stiffness, k))));
        if (material.I) {
            const Exact factor = of(material.E, p) * of(*material.I, p) / pow(L, 3);
            all.add_at(bending_places, beam_stiffness(step(Step::e_bending_stiffness, factor), L));
        }
        return all.part(kept_, kept_);
    }

    /// Static condensation: from each equation, subtract the multiple of the hinge's that removes its rotation.
    void condense(const ExactMatrix& K_rigid) {
        K_local_ = K_rigid_ = K_rigid;
        carry_over_ = ExactMatrix::identity(K_rigid.rows());
        for (int end = 0; end < 2; ++end) {
            if (data.problem.hinges_of(number)[end]) {
                const int h = released_.emplace_back((end + 1) * count(kept_) / 2 - 1);
                ExactMatrix elimination = ExactMatrix::identity(K_rigid.rows());
                for (Index i = 0; i < K_rigid.rows(); ++i) {
                    elimination(i, h) = i == h || K_local_(h, h).is_zero() ? 0 : -K_local_(i, h) / K_local_(h, h);
                }
                carry_over_ = elimination * carry_over_;
                K_local_ = (elimination * K_local_).lowest_terms();
            }
        }
    }

    /// What is spread over each unit of length: along the member, across it, and no moment.
    ExactMatrix q(const ExactLinePoint& p) const {
        ExactMatrix global = spread(of(material.A, p) * body_load(p), unknowns());
        ExactMatrix local(3, 1);
        for (const DistributedLoad* load : data.setup.distributed_loads.on(number)) {
            global += ExactMatrix::column({of(load->qx, p), of(load->qy, p)});
            local += ExactMatrix::column({of(load->axial, p), of(load->transverse, p)});
        }
        return local + (rotation_ * global).part(std::array{0, 1});
    }

    ExactMatrix body_load(const ExactLinePoint& p) const { return data.body_load(number, p.N, p.place); }

    Exact thermal_strain(const ExactLinePoint& p) const {
        return material.alpha ? of(*material.alpha, p) * data.temperature_change(number, p.place) : 0;
    }

    ExactMatrix point_loads() {
        ExactMatrix sum(size_, 1);
        for (const InnerLoad* load : data.setup.inner_loads.on(number)) {
            const ExactPlace place = data.place_of(load->typed_at);
            const Concentrated& own = concentrated_.emplace_back(
                Concentrated{load, point_at(xi_at(place)), in_own_axes(data.at(load->value, place))});
            keep_place(*load, ExactMatrix::column({own.where.xi, 0}));
            sum += N(own.where).transpose() * own.load;
        }
        return sum;
    }

    ExactMatrix thermal_loads() const {
        const auto integrand = [&](const ExactLinePoint& p) {
            return D(p)[0] * thermal_strain(p) * B(p).row(0).transpose();
        };
        return spread(has(Step::e_f_thermal) ? integral(integrand) : ExactMatrix(), kept_);
    }

    /// Adds one kind of load, given as (Fx, Fy, M) at every node. A truss bar hands what acts across it to its joints.
    void add_loads(Step id, Step assembled, int kind, const ExactMatrix& all) {
        const ExactMatrix rigid = all.part(kept_);
        const ExactMatrix local = carry_over_ * rigid;
        const ExactMatrix across = (rotation_.transpose() * (all - spread(rigid, kept_))).part(global_);
        step.part(kind).keep(Working::local_load, rigid);
        step.part(kind).keep(Working::across_shares, across);
        f += terms[assembled] = step(id, T_.transpose() * local + across);
        f_rigid_ += rigid;
        f_local_ += local;
    }

    Exact strain(const ExactLinePoint& p) const { return (B(p).row(0) * d_local_)[0]; }
    Exact stress(const ExactLinePoint& p) const { return of(material.E, p) * (strain(p) - thermal_strain(p)); }

    /// The unknowns at a point, in global axes.
    ExactMatrix motion(const ExactLinePoint& p) const {
        return (rotation_.transpose() * spread(N(p) * d_all_, std::array{0, 1, 2})).part(unknowns());
    }

    /// N, V and M, from the equilibrium of the piece before the cut; see method/line/internal_forces.hpp.
    ExactMatrix forces_at(const ExactLinePoint& cut, double decimal_xi) const {
        const auto of_load = [&](const ExactLinePoint& p, const ExactMatrix& load) {
            return ExactMatrix::column({-load[0], load[1], load[1] * (cut.place[2] - p.place[2]) - load[2]});
        };
        ExactMatrix forces = of_load(point_at(-1), spread(end_forces_, kept_));
        forces += integral_up_to(cut.xi, [&](const ExactLinePoint& p) { return of_load(p, q(p)); });
        for (const auto& [given, where, load] : concentrated_) {
            forces += given->xi.x() < decimal_xi - 1e-9 ? of_load(where, load) : ExactMatrix();
        }
        return forces;
    }

    int size_;
    std::vector<int> kept_;     ///< Where its local degrees of freedom stand among (u′, v′, θ) of all its nodes.
    std::vector<int> global_;   ///< Where its global ones stand among (ux, uy, θ).
    std::vector<int> released_; ///< The local rotations at its hinges.
    ExactMatrix rotation_;      ///< From all of the one kind to all of the other.
    ExactMatrix T_;
    ExactMatrix K_rigid_;
    ExactMatrix K_local_;
    ExactMatrix carry_over_;
    ExactMatrix f_rigid_;
    ExactMatrix f_local_;
    std::vector<Concentrated> concentrated_;
    ExactMatrix d_local_; ///< With its own rotation at a hinge.
    ExactMatrix d_all_;
    ExactMatrix end_forces_;
};

} // namespace

std::unique_ptr<ExactElement> exact_member(const ExactData& data, int element) {
    return std::make_unique<ExactMember>(data, element);
}

} // namespace longhand
