// The mistakes that can be made on any line element: a bar, a beam or a conducting rod.

#include "longhand/marking/mistakes/lists.hpp"

#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/marking/mistakes/mistake_builders.hpp"

#include <algorithm>

namespace longhand::builders {
namespace {

/// Gives each element a material of its own, with the values at this share of the way along it.
Alteration section_taken_at(double share) {
    const auto freeze = [share](Problem& p) {
        std::vector<Material> own;
        for (int e = 0; e < p.mesh.element_count(); ++e) {
            const Spot spot{e, p.mesh.xy(e).transpose() * p.mesh.master(e).values({2 * share - 1, 0})};
            Material& material = own.emplace_back(p.material_in(e));
            for (Expression* datum : {&material.E, &material.A, &material.k}) {
                *datum = Expression(datum->unchecked(spot.x.x(), spot.x.y()));
            }
            if (material.I) {
                material.I = Expression(material.I->unchecked(spot.x.x(), spot.x.y()));
            }
            p.material_of[e] = e;
        }
        p.materials = std::move(own);
    };
    return editing(Step::gp_K, freeze).only_if([](const Problem& p) {
        return when::written_out(p) && std::ranges::any_of(p.materials, &Material::has_formula);
    });
}

bool has_line_rule(const Problem& p) { return p.line_rule.has_value(); }

bool has_axial_terms(const Problem& p) { return !has_line_rule(p) && (when::stretching(p) || when::conducting(p)); }

void times_length(Passing& s) { s.value *= s.problem.material_in(s.id.owner).stiffness ? 1 : s.number(Step::e_length); }

Mistakes line_matrix_mistakes() {
    return {{"length-omitted",
             "The length is left out of the element's matrix. Its factor is EA/L for a bar, and kA/L for heat.",
             {rewriting({Step::e_axial_stiffness, Step::e_conductance}, times_length).only_if(has_axial_terms)}},
            {"section-at-one-point",
             "A section or a modulus that varies is taken at one end of the element, or at its middle. Keep it inside "
             "the integral.",
             {section_taken_at(0), section_taken_at(1), section_taken_at(0.5)}},
            {"detj-omitted",
             "The Jacobian is left out of the sum over the Gauss points. dx = J dxi, and J is half the length.",
             {rewriting(Step::gp_K, [](Passing& s) { s.value /= s.number(Step::gp_detJ); }).only_if(has_line_rule)}},
            {"inverse-jacobian-omitted",
             "B is built from the derivatives in xi. Divide them by J, which is half the length, first.",
             {rewriting(Step::gp_dNdx, [](Passing& s) { s.value = s[Step::gp_dNdxi]; }).only_if([](const Problem& p) {
                 return has_line_rule(p) && !when::bending(p);
             })}}};
}

/// Deals the resultant of a load along an element out again: this share to each end, and that to a middle node.
Alteration line_shares(int nodes, double end, double middle) {
    const auto deal = [=](Passing& s) {
        if (s.master().node_count() == nodes) {
            const Vector total = by_node(s).rowwise().sum();
            by_node(s).colwise() = middle * total;
            for (const std::vector<int>& side : s.master().sides) {
                by_node(s).col(side[0]) = end * total;
            }
        }
    };
    return rewriting({Step::e_f_body, Step::e_f_fin}, deal).only_if([nodes](const Problem& p) {
        return (when::spread_loads(p) || !p.fins.empty()) && !when::bending(p) && (nodes == 2 || when::quadratic(p));
    });
}

Mistakes line_load_mistakes() {
    const auto over = [](double (*divisor)(Passing&)) {
        return rewriting(Step::e_f_body, [divisor](Passing& s) { s.value /= largest(s.value) > 0 ? divisor(s) : 1; });
    };
    return {
        {"line-load-unshared",
         "The whole load along an element, q L, is put on each node. The nodes share it.",
         {line_shares(2, 1, 1), line_shares(3, 1, 1)}},
        {"line-load-halved",
         "A load that varies along an element is shared half and half. Weigh it with each node's N: the heavier end "
         "takes more.",
         {line_shares(2, 0.5, 0)}},
        {"quadratic-line-shares",
         "The load on a three-node element is lumped evenly. A uniform load goes 1/6 to each end and 2/3 to the "
         "middle.",
         {line_shares(3, 1.0 / 3, 1.0 / 3), line_shares(3, 0.25, 0.5)}},
        {"line-load-length-omitted",
         "The element's length is left out of its load. A distributed load is given per unit length.",
         {over([](Passing& s) { return s.number(Step::e_length); }).only_if(when::spread_loads)}},
        {"line-load-area-omitted",
         "The area is left out of the load. A body force or a source is per unit volume, so A times it acts on each "
         "unit of length.",
         {over([](Passing& s) {
              return spot_of(s)(s.problem.material_in(s.id.owner).A);
          }).only_if([](const Problem& p) { return when::body_loads(p) && p.distributed_loads.empty(); })}},
        {"body-load-sign",
         "The load or source along the element has the wrong sign.",
         {rewriting(Step::e_f_body, times(-1)).only_if([](const Problem& p) {
             return when::spread_loads(p) && !when::bending(p);
         })}}};
}

} // namespace

MistakeList line_mistakes() {
    return {.quadrature = line_matrix_mistakes(), .other_loads = line_load_mistakes(), .can_arise = when::lines};
}

} // namespace longhand::builders
