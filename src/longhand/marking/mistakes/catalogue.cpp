// The known mistakes, in the order of the calculation.

#include "longhand/marking/mistakes/catalogue.hpp"

#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/marking/mistakes/mistake_builders.hpp"
#include "longhand/method/isoparametric.hpp"
#include "longhand/physics/physics.hpp"

#include <algorithm>
#include <numbers>

namespace longhand::builders {
namespace {

using Mistakes = std::vector<Mistake>;

Mistakes material_mistakes() {
    return {{"plane-swapped",
             "Plane stress and plane strain are swapped: check which D the problem calls for.",
             {editing(Step::D, [](Problem& p) { p.analysis = other_plane(p.analysis); }).only_if(when::isotropic),
              rewriting_material([](Passing& s, const Material& m) {
                  s.value = material_matrix(m, other_plane(s.problem.analysis));
              }).only_if(when::isotropic)}},
            {"tensor-shear",
             "D33 is doubled. B gives the engineering shear strain, so D33 is G, not 2G.",
             {rewriting_material([](Passing& s, const Material&) { s.value(2, 2) *= 2; }).only_if(when::elastic)}},
            {"material-factor-dropped",
             "The factor in front of D, E/(1 - nu^2) in plane stress, is left out.",
             {with_material_factor([](double) { return 1.0; })}},
            {"material-denominator-dropped",
             "The factor in front of D is taken as E alone, without its denominator.",
             {with_material_factor([](double E) { return E; })}},
            {"thickness-omitted",
             "The thickness t is left out. It multiplies the stiffness, and every edge and body load.",
             {editing(Step::gp_K, [](Problem& p) { p.thickness = 1; }),
              rewriting({Step::gp_K, Step::edge_K}, without_thickness)}}};
}

Mistakes mapping_mistakes() {
    const Rewrite transpose = [](Passing& s) { s.value.transposeInPlace(); };
    return {{"jacobian-transposed",
             "The inverse is taken from the transpose of J. Write out the chain rule to see which way round J stands.",
             {rewriting(Step::gp_invJ, transpose), rewriting(Step::gp_J, transpose)}},
            {"inverse-jacobian-omitted",
             "B is built from the derivatives in xi and eta. Multiply them by the inverse of J first.",
             {rewriting(Step::gp_dNdx, [](Passing& s) { s.value = s[Step::gp_dNdxi]; })}},
            {"jacobian-not-inverted",
             "J stands where its inverse belongs.",
             {rewriting(Step::gp_invJ, [](Passing& s) { s.value = s[Step::gp_J]; })}},
            {"inverse-undivided",
             "The division by det J, which for a T3 is 2A, is missing from the inverse of J and so from B.",
             {rewriting(Step::gp_invJ, [](Passing& s) { s.value *= s.number(Step::gp_detJ); })}},
            {"a-for-2a",
             "The constants b and c are divided by A. They are divided by 2A.",
             {rewriting(Step::gp_dNdx, [](Passing& s) { s.value *= s.master().kind == Kind::T3 ? 2 : 1; })
                  .only_if(when::t3)}},
            {"area-doubled",
             "The determinant is taken for the area. A triangle's area is half of it.",
             {rewriting(Step::e_area, [](Passing& s) { s.value *= s.master().kind == Kind::T3 ? 2 : 1; })
                  .only_if(when::t3)}},
            {"clockwise-nodes",
             "The element's nodes are taken clockwise, which makes det J and the stiffness negative.",
             {editing(Step::e_xy, list_clockwise)}},
            {"shear-row-swapped",
             "The shear row of B has its pairs swapped. Each node's pair is dN/dy, then dN/dx.",
             {rewriting(Step::gp_B,
                        [](Passing& s) {
                            for (Index j = 0; j < s.value.cols(); j += 2) {
                                std::swap(s.value(2, j), s.value(2, j + 1));
                            }
                        })
                  .only_if(when::elastic)}},
            {"shear-row-halved",
             "The shear row of B is halved. The engineering shear strain is du/dy + dv/dx, with no half.",
             {rewriting(Step::gp_B, [](Passing& s) { s.value.row(2) /= 2; }).only_if(when::elastic)}}};
}

Mistakes quadrature_mistakes() {
    return {
        {"detj-omitted",
         "det J is left out of the stiffness sum. Each term is t w det J B^T D B.",
         {rewriting(Step::gp_K, [](Passing& s) { s.value /= s.number(Step::gp_detJ); })}},
        {"triangle-weights",
         "The triangle's weights sum to 1. With det J they must sum to 1/2, the area of the master triangle.",
         {triangle_weights(1), triangle_weights(0.5)}},
        {"weights-omitted",
         "The Gauss weights are left out of the stiffness sum.",
         {rewriting(Step::gp_K, [](Passing& s) { s.value /= s.number(Step::gp_w); })}},
        {"one-gauss-point",
         "One Gauss point, at the centre, is used in place of the problem's rule.",
         {editing(Step::gp_xi, [](Problem& p) { p.square_rule = p.triangle_rule = 1; }).only_if(when::several_points)}},
        {"gauss-root-omitted",
         "The Gauss points lack their square root: 1/3 for 1/sqrt(3), or 3/5 for sqrt(3/5).",
         {rewriting(Step::gp_xi,
                    [](Passing& s) {
                        if (!s.master().is_triangle() && s.id.part >= 0) {
                            s.value.array() *= s.value.array().abs();
                        }
                    })
              .only_if(when::quadrilaterals)}},
        {"first-point-reused",
         "The first Gauss point's B is used at the others too. B changes from point to point.",
         {reusing_first_point(Step::gp_B), reusing_first_point(Step::gp_K)}}};
}

Mistakes edge_load_mistakes() {
    const auto over_length = [](double factor) {
        return rewriting({Step::edge_K, Step::edge_f},
                         [factor](Passing& s) { s.value *= factor / s.number(Step::edge_length); })
            .only_if(when::edge_loads);
    };
    const Rewrite unless_convecting = [](Passing& s) {
        if (s[Step::edge_points](0, edge_column::second_value) == 0) {
            edge_shares(1, 0)(s);
        }
    };
    return {{"edge-load-unshared",
             "The whole load on an edge is put on each end. The edge's nodes share it.",
             {rewriting(Step::edge_f, edge_shares(1, 0)).only_if(when::edge_loads),
              rewriting(Step::edge_f, edge_shares(1, 1)).only_if(when::loaded_quadratic_edges),
              rewriting(Step::edge_f, unless_convecting).only_if(when::convection)}},
            {"edge-jacobian-doubled",
             "An edge integral from -1 to 1 is multiplied by the edge's length. The factor is half the length.",
             {rewriting({Step::edge_K, Step::edge_f}, times(2)).only_if(when::edge_loads)}},
            {"edge-length-omitted",
             "The length of the edge is left out. A traction or a flux is given per unit area.",
             {over_length(1), over_length(2)}},
            {"quadratic-edge-shares",
             "A quadratic edge's load is shared evenly. A uniform load goes 1/6 to each end and 2/3 to the middle.",
             {rewriting(Step::edge_f, edge_shares(1.0 / 3, 1.0 / 3)).only_if(when::loaded_quadratic_edges),
              rewriting(Step::edge_f, edge_shares(0.25, 0.5)).only_if(when::loaded_quadratic_edges)}},
            {"flux-sign",
             "The boundary flux has the wrong sign. A positive g flows in, and adds to the load vector.",
             {editing(Step::edge_points,
                      [](Problem& p) {
                          for (EdgeLoad& load : p.edge_loads) {
                              load.value[0] = load.h ? load.value[0] : negated(load.value[0], p);
                          }
                      })
                  .only_if(when::flux)}},
            {"pressure-sign",
             "The pressure has the wrong sign. A positive pressure pushes against the outward normal.",
             {editing(Step::edge_points,
                      [](Problem& p) {
                          for (EdgeLoad& load : p.edge_loads) {
                              load.pressure = negated(load.pressure, p);
                          }
                      })
                  .only_if(when::pressure)}},
            {"convection-matrix-omitted",
             "Convection is put in the load vector only. It adds the edge integral of t h N^T N to the stiffness too.",
             {rewriting(Step::edge_K, times(0)).only_if(when::convection)}}};
}

Mistakes other_load_mistakes() {
    return {
        {"body-load-unweighted",
         "The body load is put on each node as it is given, per unit volume. A T3's node takes t A/3 times it.",
         {body_resultant_over([](double area, double t) { return area * t; }),
          body_resultant_over([](double area, double) { return area; })}},
        {"body-load-unshared",
         "The element's whole body load is put on each node. The nodes share it.",
         {body_resultant_over([](double, double) { return 1.0; })}},
        {"body-load-sign",
         "The body load or source has the wrong sign.",
         {rewriting(Step::e_f_body, times(-1)).only_if(when::body_loads)}},
        {"load-thickness-omitted",
         "The thickness t is in the stiffness, but is left out of the edge and body loads.",
         {rewriting({Step::edge_f, Step::e_f_body}, without_thickness).only_if([](const Problem& p) {
             return when::edge_loads(p) || when::body_loads(p);
         })}},
        {"point-load-thickness",
         "A point load is multiplied by the thickness. It is already the whole load.",
         {rewriting(Step::f_point, [](Passing& s) { s.value *= s.problem.thickness; }).only_if(when::point_loads)}}};
}

Mistakes system_mistakes() {
    return {
        {"assembly-overwritten",
         "Where elements share a node, the later one overwrites the earlier. Their entries add up.",
         {misassembled(true, false), misassembled(true, true)}},
        {"assembled-in-global-order",
         "An element's rows go to its nodes in ascending order. They go in the element's own order.",
         {misassembled(false, false), misassembled(false, true)}},
        {"prescribed-omitted",
         "The prescribed values are not moved to the right-hand side, which is f_F - K_FE d_E.",
         {rewriting(Step::rhs_F, [](Passing& s) { s.value = free_loads(s); }).only_if(when::partitioned)}},
        {"prescribed-sign",
         "K_FE d_E is added to the right-hand side. It is subtracted.",
         {rewriting(Step::rhs_F, [](Passing& s) { s.value = 2 * free_loads(s) - s.value; })
              .only_if(when::partitioned)}},
        {"reaction-load-omitted",
         "The reactions are taken as K d. They are K d - f: a load on a supported node counts.",
         {reactions_plus_loads(1),
          rewriting(Step::r, [](Passing& s) { s.value += s[Step::f]; }).only_if(when::supports)}},
        {"reaction-load-added", "The reactions are taken as K d + f. They are K d - f.", {reactions_plus_loads(2)}},
        {"energy-doubled", "The half is missing from the energy, d^T K d / 2.", {rewriting(Step::energy, times(2))}}};
}

Mistakes recovery_mistakes() {
    const auto mises = [](double (*formula)(double, double, double)) {
        return rewriting(Step::gp_von_mises, [formula](Passing& s) {
            s.value(0) = formula(s[Step::gp_principal](0), s[Step::gp_principal](1), s.value(0));
        });
    };
    return {{"gathered-in-global-order",
             "The element's nodal values are taken in ascending node order. B needs them in the element's own order.",
             {rewriting(Step::e_d,
                        [](Passing& s) {
                            std::vector<int> dofs = s.problem.dofs_of(s.id.owner);
                            std::ranges::sort(dofs);
                            for (int i = 0; i < count(dofs); ++i) {
                                s.value(i) = s[Step::d](dofs[i]);
                            }
                        })}},
            {"shear-strain-halved",
             "The third strain is the tensor's exy. The engineering shear strain is twice that.",
             {rewriting(Step::gp_strain, [](Passing& s) { s.value(2) /= 2; }).only_if(when::elastic)}},
            {"von-mises-cross-term",
             "The von Mises stress has -2 s1 s2 under its root. The cross term is -s1 s2.",
             {mises([](double s1, double s2, double) { return s1 - s2; }).only_if(when::elastic),
              mises([](double s1, double s2, double right) {
                  return std::sqrt(right * right - s1 * s2);
              }).only_if(when::plane_strain)}},
            {"stress-zz-omitted",
             "The out-of-plane stress is left out of the von Mises stress. In plane strain it is nu (sxx + syy).",
             {mises([](double s1, double s2, double) {
                  return von_mises({s1, s2}, 0);
              }).only_if(when::plane_strain)}},
            {"mohr-radius",
             "The radius of Mohr's circle is built on sxx - syy. It takes half of that difference.",
             {rewriting(Step::gp_principal,
                        [](Passing& s) {
                            const Matrix& stress = s[Step::gp_stress];
                            const double radius = std::hypot(stress(0) - stress(1), stress(2));
                            s.value = Point(s.value.mean() + radius, s.value.mean() - radius);
                        })
                  .only_if(when::elastic)}},
            {"angle-doubled",
             "The angle is that on Mohr's circle. The direction in the body is half of it.",
             {rewriting(Step::gp_angle, times(2)).only_if(when::elastic)}},
            {"angle-in-radians",
             "The angle is in radians. Give it in degrees.",
             {rewriting(Step::gp_angle, times(std::numbers::pi / 180)).only_if(when::elastic)}},
            {"fourier-sign",
             "The minus sign of Fourier's law is missing. The flux is -k grad u: it runs downhill.",
             {rewriting({Step::gp_flux, Step::p_flux}, times(-1)).only_if(when::poisson)}},
            {"conductivity-omitted",
             "The conductivity is left out of the flux, which is -k grad u.",
             {rewriting(Step::gp_flux, [](Passing& s) { s.value = -s[Step::gp_grad]; }).only_if(when::poisson)}}};
}

} // namespace
} // namespace longhand::builders

namespace longhand {

const std::vector<Mistake>& catalogue() {
    using namespace builders;
    static const Mistakes all = [] {
        Mistakes joined;
        for (const auto part : {material_mistakes, mapping_mistakes, quadrature_mistakes, edge_load_mistakes,
                                other_load_mistakes, system_mistakes, recovery_mistakes}) {
            std::ranges::move(part(), std::back_inserter(joined));
        }
        return joined;
    }();
    return all;
}

} // namespace longhand
