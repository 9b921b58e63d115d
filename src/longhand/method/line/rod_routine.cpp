// Heat flow along a line. With the perimeter P of a fin, and at an end that convects or takes a flux g:
//
//   Kᵉ = ∫ A k BᵀB dx + ∫ A c NᵀN dx + ∫ h P NᵀN dx + A h NᵀN
//   fᵉ = ∫ (A s + q) Nᵀ dx + ∫ h P u∞ Nᵀ dx + A (g + h u∞) Nᵀ + Σ Q Nᵀ

#include "longhand/method/line/line_element.hpp"
#include "longhand/method/line/routines.hpp"
#include "longhand/physics/line/formulas.hpp"

#include <algorithm>

namespace longhand {
namespace {

using Coefficient = std::function<double(const LinePoint&)>;

/// A matrix and a load that belong together.
struct RodTerms {
    Matrix K;
    Vector f;
};

/// dN/dx, which is −dN/ds in an element that runs from right to left.
Matrix rod_B(const LineElement& rod, const LinePoint& p) { return rod.map.direction.x() * p.dNds.transpose(); }

/// ∫ a NᵀN dx.
Matrix weighted_by(const LineElement& rod, const Coefficient& a, bool varies) {
    if (!varies && rod.has_closed_forms()) {
        return rod.in_own_order(rod_mass(rod.node_count(), a(rod.at(0)), rod.L));
    }
    return rod.integral([&](const LinePoint& p) { return Matrix(a(p) * Matrix(p.N) * Matrix(p.N.transpose())); });
}

Matrix conduction_of(const LineElement& rod) {
    const Material& material = rod.material;
    if (material.k.is_constant() && material.A.is_constant() && rod.has_closed_forms()) {
        const double conductance = rod.step(Step::e_conductance, material.k() * material.A() / rod.L);
        return rod.in_own_order(rod_stiffness(rod.node_count(), conductance));
    }
    return rod.stiffness(
        [&](const LinePoint& p) { return rod_B(rod, p); },
        [&](const LinePoint& p) { return Matrix(Matrix::Constant(1, 1, p(material.A) * p(material.k))); });
}

Matrix reaction_of(const LineElement& rod) {
    const Material& material = rod.material;
    return weighted_by(
        rod, [&](const LinePoint& p) { return p(material.A) * p(material.c); },
        !material.A.is_constant() || !material.c.is_constant());
}

RodTerms fin_terms(const LineElement& rod) {
    RodTerms terms{Matrix::Zero(rod.node_count(), rod.node_count()), Vector::Zero(rod.node_count())};
    for (const Fin* fin : rod.setup.fins.on(rod.number)) {
        const bool varies = !fin->h.is_constant() || !fin->perimeter.is_constant();
        const auto hP = [&](const LinePoint& p) { return p(fin->h) * p(fin->perimeter); };
        terms.K += weighted_by(rod, hP, varies);
        terms.f += rod.shares_of([&](const LinePoint& p) { return hP(p) * p(fin->ambient); },
                                 varies || !fin->ambient.is_constant());
    }
    return terms;
}

/// The terms of both ends. Each end passes its own as `edge1` or `edge2`.
RodTerms end_terms(const LineElement& rod, bool with_fluxes = true) {
    const int size = rod.node_count();
    RodTerms terms{Matrix::Zero(size, size), Vector::Zero(size)};
    const auto loaded = rod.setup.loaded_sides.find(rod.number);
    if (loaded == rod.setup.loaded_sides.end()) {
        return terms;
    }
    for (const auto& [end, loads] : loaded->second) {
        const LinePoint p = rod.at(end == 0 ? -1 : 1);
        const int node = rod.map.master.sides[end][0];
        RodTerms own{Matrix::Zero(size, size), Vector::Zero(size)};
        for (const EdgeLoad* load : loads) {
            const double factor = load->h ? p(*load->h) : with_fluxes ? 1 : 0;
            own.K(node, node) += load->h ? p(rod.material.A) * factor : 0;
            own.f[node] += p(rod.material.A) * factor * p(load->value[0]);
        }
        if (std::ranges::any_of(loads, &EdgeLoad::is_convection)) {
            terms.K += rod.step.part(end)(Step::edge_K, own.K);
        }
        terms.f += rod.step.part(end)(Step::edge_f, own.f);
    }
    return terms;
}

Vector sources_of(const LineElement& rod) {
    const std::vector<const DistributedLoad*> distributed = rod.setup.distributed_loads.on(rod.number);
    const ActingLoads& body = rod.setup.body_loads(rod.number);
    if (distributed.empty() && body.loads.empty()) {
        return Vector::Zero(rod.node_count());
    }
    const auto per_length = [&](const LinePoint& p) {
        double q = p(rod.material.A) * rod.body_load(p)[0];
        for (const DistributedLoad* load : distributed) {
            q += p(load->q);
        }
        return q;
    };
    return rod.shares_of(per_length, body.varies || !rod.material.A.is_constant() ||
                                         std::ranges::any_of(distributed, &DistributedLoad::varies));
}

/// The element's whole system, and apart from that what its ends have added.
std::array<RodTerms, 2> rod_system(const LineElement& rod) {
    const Tap step = rod.step;
    const bool is_fin = rod.setup.fins.act_on(rod.number);
    Matrix K = step(Step::e_K_conduction, conduction_of(rod));
    if (!rod.material.c.is_zero()) {
        K += step(Step::e_K_reaction, reaction_of(rod));
    }
    const RodTerms fin = fin_terms(rod);
    if (is_fin) {
        K += step(Step::e_K_fin, fin.K);
    }
    const RodTerms ends = end_terms(rod);
    K = step(Step::e_K, Matrix(K + ends.K));
    Vector f = step(Step::e_f_body, sources_of(rod));
    f += step(Step::e_f_edge, Vector(ends.f + (is_fin ? step(Step::e_f_fin, fin.f) : fin.f)));
    if (rod.setup.inner_loads.act_on(rod.number)) {
        Vector shares = Vector::Zero(f.size());
        for (const InnerLoad* load : rod.setup.inner_loads.on(rod.number)) {
            shares += load->value.at(load->at)[0] * rod.at(load->xi.x()).N;
        }
        f += step(Step::e_f_point, shares);
    }
    return {RodTerms{K, step(Step::e_f, f)}, ends};
}

/// What flows into the element at each node. What its own ends take from outside is part of that.
Vector inflows_of(const LineElement& rod, const Vector& d_e) {
    const auto [whole, ends] = rod_system(rod);
    return Matrix(whole.K - ends.K) * d_e - (whole.f - ends.f);
}

Station rod_station(const LineElement& rod, const Vector& d_e, double xi) {
    const LinePoint p = rod.at(xi);
    return {.s = p.s, .x = p.x, .u = p.N.dot(d_e), .stress = -p(rod.material.k) * rod_B(rod, p).row(0).dot(d_e)};
}

class RodRoutine : public LineRoutine {
public:
    ElementSystem system(const Setup& setup, int e, Tap step) const override {
        const RodTerms whole = rod_system(LineElement(setup, e, step))[0];
        return {whole.K, whole.f};
    }

    /// du/dx = B dᵉ and q = −k du/dx: at the middle, at any Gauss points, and at the nodes.
    ElementResults results(const Setup& setup, int e, const Vector& d, bool at_nodes, Tap step) const override {
        const LineElement rod(setup, e, step);
        const Vector d_e = step(Step::e_d, rod.gather(d));
        if (step) {
            step(Step::e_end_forces, inflows_of(rod, d_e));
        }
        const auto pass_flux = [&](const LinePoint& p, Tap tap, Step gradient, Step flux) {
            tap(flux, -p(rod.material.k) * tap(gradient, rod_B(rod, p).row(0).dot(d_e)));
        };
        pass_flux(rod.at(0), step, Step::e_grad, Step::e_flux);
        const std::vector<LinePoint> points = rod.gauss_points();
        for (int i = 0; i < count(points); ++i) {
            pass_flux(points[i], step.part(i), Step::gp_grad, Step::gp_flux);
        }
        ElementResults results;
        if (at_nodes) {
            results.at_nodes.resize(rod.node_count(), 1);
            for (int i = 0; i < rod.node_count(); ++i) {
                results.at_nodes(i, 0) = rod_station(rod, d_e, rod.map.master.nodes[i].x()).stress;
            }
            step.in_place(Step::e_nodal_flux, results.at_nodes);
        }
        return results;
    }

    PointResult at(const Setup& setup, const Location& location, const Vector& d, Tap step) const override {
        const LineElement rod(setup, location.element, step);
        const Station station = rod_station(rod, step(Step::e_d, rod.gather(d)), location.xi.x());
        return {Components::Constant(1, station.u), Components::Constant(1, station.stress)};
    }

    Point convected(const Setup& setup, int e, const Vector& d) const override {
        const LineElement rod(setup, e);
        const RodTerms fin = fin_terms(rod);
        const RodTerms ends = end_terms(rod, false);
        return {Vector(Matrix(fin.K + ends.K) * Vector(rod.gather(d))).sum(), fin.f.sum() + ends.f.sum()};
    }

    double absorbed(const Setup& setup, int e, const Vector& d) const override {
        const LineElement rod(setup, e);
        return Vector(reaction_of(rod) * Vector(rod.gather(d))).sum();
    }

    Profile profile(const Setup& setup, int e, const Vector& d, int intervals, bool /*with_loads*/) const override {
        const LineElement rod(setup, e);
        const Vector d_e = rod.gather(d);
        Profile profile{rod.L, rod.map.direction, inflows_of(rod, d_e), {}};
        for (int i = 0; i <= intervals; ++i) {
            profile.stations.push_back(rod_station(rod, d_e, 2.0 * i / intervals - 1));
        }
        return profile;
    }

    std::vector<FieldSample> samples(const Setup& setup, int e, const Vector& d, const Rule& rule) const override {
        const LineElement rod(setup, e);
        const Vector d_e = rod.gather(d);
        std::vector<FieldSample> samples;
        for (const GaussPoint& point : rule) {
            const LinePoint p = rod.at(point.xi);
            samples.push_back({p.x.x(), point.w * p.J, p.N.dot(d_e), rod_B(rod, p).row(0).dot(d_e),
                               p(rod.material.A) * p(rod.material.k)});
        }
        return samples;
    }

    Matrix deformations(const Setup& setup, int e) const override {
        const LineElement rod(setup, e);
        const Rule rule = line_rule(std::min(2, setup.problem.line_rule.value_or(2)));
        Matrix rows(count(rule), rod.node_count());
        for (int i = 0; i < count(rule); ++i) {
            rows.row(i) = rod.L * rod_B(rod, rod.at(rule[i].xi));
        }
        return rows;
    }
};

} // namespace

const LineRoutine& rod_routine() {
    static const RodRoutine routine;
    return routine;
}

} // namespace longhand
