// Heat flow along a line, as in method/line/rod_routine.cpp.
#include "longhand/exact/pass/exact_line.hpp"
#include "longhand/physics/line/formulas.hpp"

namespace longhand {
namespace {

class ExactRod : public ExactLineElement {
public:
    ExactRod(const ExactData& shared, int index) : ExactLineElement(shared, index), size_(master.node_count()) {
        K = terms[Step::K_conduction] = step(Step::e_K_conduction, conduction());
        if (!material.c.is_zero()) {
            K += K_reaction = step(Step::e_K_reaction, weighted_by(material.A, material.c));
        }
        for (const Fin* fin : data.setup.fins.on(number)) {
            K_convection += weighted_by(fin->h, fin->perimeter);
            f_convection += integral([&](const ExactLinePoint& p) {
                return of(fin->h, p) * of(fin->perimeter, p) * of(fin->ambient, p) * p.N;
            });
        }
        K += step(Step::e_K_fin, K_convection);
        const ExactMatrix f_fin = step(Step::e_f_fin, f_convection);
        add_ends();
        K = step(Step::e_K, K + K_ends_);
        f = terms[Step::f_body] =
            step(Step::e_f_body, integral([&](const ExactLinePoint& p) { return source(p) * p.N; }));
        f += terms[Step::f_edge] = step(Step::e_f_edge, f_ends_ + f_fin);
        f += terms[Step::f_point] = step(Step::e_f_point, point_sources());
        f = step(Step::e_f, f);
    }

    ExactMatrix recover(const ExactMatrix& d_e) override {
        d_ = d_e;
        step(Step::e_end_forces, (K - K_ends_) * d_ - (f - f_ends_));
        step(Step::e_grad, B(point_at(0)) * d_);
        step(Step::e_flux, flux(point_at(0)));
        for (int i = 0; const ExactLinePoint& p : gauss_points) {
            step.part(i)(Step::gp_grad, B(p) * d_);
            step.part(i++)(Step::gp_flux, flux(p));
        }
        return step(Step::e_nodal_flux, ExactMatrix::of(size_, 1, [&](Index i, Index /*only*/) {
                        return flux(at_node(static_cast<int>(i)))[0];
                    }));
    }

    ExactPointResult at(const ExactPlace& place, const Point& /*near*/) const override {
        const ExactLinePoint p = point_at(xi_at(place));
        return {p.N.transpose() * d_, flux(p), ExactMatrix::column({p.xi}), p.N};
    }

    std::array<Exact, 2> squared_errors() const override {
        return squared_errors_of(
            [&](const ExactLinePoint& p) {
                return ExactMatrix::column({(p.N.transpose() * d_)[0], (B(p) * d_)[0], D(p)[0]});
            },
            1);
    }

private:
    ExactMatrix B(const ExactLinePoint& p) const { return cs[0] * p.dNds; }
    ExactMatrix D(const ExactLinePoint& p) const {
        return ExactMatrix::column({of(material.A, p) * of(material.k, p)});
    }
    ExactMatrix flux(const ExactLinePoint& p) const { return -of(material.k, p) * (B(p) * d_); }

    ExactMatrix conduction() const {
        const ExactLinePoint anywhere = point_at(data.xi);
        if (has(Step::e_conductance) && !anywhere.J.varies()) {
            return in_own_order(rod_stiffness(size_, step(Step::e_conductance, D(anywhere)[0] / L)));
        }
        return stiffness([&](const ExactLinePoint& p) { return B(p); }, [&](const ExactLinePoint& p) { return D(p); });
    }

    /// ∫ a b NᵀN dx.
    ExactMatrix weighted_by(const Expression& a, const Expression& b) const {
        return integral([&](const ExactLinePoint& p) { return of(a, p) * of(b, p) * p.N * p.N.transpose(); });
    }

    Exact source(const ExactLinePoint& p) const {
        Exact q = of(material.A, p) * data.body_load(number, p.N, p.place)[0];
        for (const DistributedLoad* load : data.setup.distributed_loads.on(number)) {
            q += of(load->q, p);
        }
        return q;
    }

    ExactMatrix point_sources() const {
        ExactMatrix shares(size_, 1);
        for (const InnerLoad* load : data.setup.inner_loads.on(number)) {
            const ExactLinePoint p = point_at(xi_at(data.place_of(load->typed_at)));
            keep_place(*load, ExactMatrix::column({p.xi, 0}));
            shares += of(load->value[0], p) * p.N;
        }
        return shares;
    }

    void add_ends() {
        const auto loaded = data.setup.loaded_sides.find(number);
        if (loaded == data.setup.loaded_sides.end()) {
            return;
        }
        for (const auto& [end, loads] : loaded->second) {
            const ExactLinePoint p = point_at(end == 0 ? -1 : 1);
            ExactMatrix end_K(size_, size_);
            ExactMatrix end_f(size_, 1);
            for (const EdgeLoad* load : loads) {
                const ExactMatrix factor = of(material.A, p) * (load->h ? of(*load->h, p) : 1) * p.N;
                end_f += of(load->value[0], p) * factor;
                if (load->h) {
                    end_K += factor * p.N.transpose();
                    f_convection += of(load->value[0], p) * factor;
                }
            }
            K_ends_ += step.part(end)(Step::edge_K, end_K);
            f_ends_ += step.part(end)(Step::edge_f, end_f);
        }
        K_convection += K_ends_;
    }

    int size_;
    ExactMatrix K_ends_{size_, size_};
    ExactMatrix f_ends_{size_, 1};
    ExactMatrix d_;
};

} // namespace

std::unique_ptr<ExactElement> exact_rod(const ExactData& data, int element) {
    return std::make_unique<ExactRod>(data, element);
}

} // namespace longhand
