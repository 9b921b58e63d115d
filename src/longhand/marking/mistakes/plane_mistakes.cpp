// The mistakes that can be made on a triangle or a quadrilateral, in any physics.

#include "longhand/marking/mistakes/lists.hpp"

#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/marking/mistakes/mistake_builders.hpp"
#include "longhand/trace/load_tables.hpp"

namespace longhand::builders {
namespace {

void take_unit_thickness(Problem& p) {
    p.thickness = Expression(1);
    for (Material& material : p.materials) {
        material.thickness.reset();
    }
}

bool has_plate_body_loads(const Problem& p) { return when::plate(p) && when::body_loads(p); }

Mistakes mapping_mistakes() {
    const Rewrite transpose = [](Passing& s) { s.value.transposeInPlace(); };
    return {{"thickness-omitted",
             "The thickness t is left out. It multiplies the stiffness, and every edge and body load.",
             {editing(Step::gp_K, take_unit_thickness).only_if(when::plate),
              rewriting({Step::gp_K, Step::edge_K}, without_thickness).only_if(when::plate)},
             Masking{Step::gp_K, Step::p_flux, Step::energy,
                     "take a thickness other than 1, and ask for a stiffness or the reactions"}},
            {"thickness-twice",
             "The thickness t is in the stiffness twice. Each term of the sum has it once.",
             {rewriting(Step::gp_K, with_thickness).only_if(when::plate)}},
            {"jacobian-transposed",
             "The inverse is taken from the transpose of J. Write out the chain rule to see which way round J stands.",
             {rewriting(Step::gp_invJ, transpose), rewriting(Step::gp_J, transpose)},
             Masking{Step::gp_J, Step::p_flux, Step::p_flux,
                     "take an element whose J is not symmetric: no upright rectangle"}},
            {"inverse-jacobian-omitted",
             "B is built from the derivatives in xi and eta. Multiply them by the inverse of J first.",
             {rewriting(Step::gp_dNdx, [](Passing& s) { s.value = s[Step::gp_dNdxi]; })},
             Masking{Step::gp_dNdx, Step::p_flux, Step::p_flux,
                     "take an element that differs in size from the master element"}},
            {"jacobian-not-inverted",
             "J stands where its inverse belongs.",
             {rewriting(Step::gp_invJ, [](Passing& s) { s.value = s[Step::gp_J]; })}},
            {"inverse-undivided",
             "The division by det J, which for a T3 is 2A, is missing from the inverse of J and so from B.",
             {rewriting(Step::gp_invJ, [](Passing& s) { s.value *= s.number(Step::gp_detJ); })}},
            {"inverse-signs-kept",
             "In the inverse of J, the entries off the diagonal have kept their signs. Both change sign.",
             {rewriting(Step::gp_invJ,
                        [](Passing& s) {
                            s.value(0, 1) *= -1;
                            s.value(1, 0) *= -1;
                        })}},
            {"inverse-diagonal-kept",
             "In the inverse of J, the entries on the diagonal have kept their places. They change places.",
             {rewriting(Step::gp_invJ, [](Passing& s) { std::swap(s.value(0, 0), s.value(1, 1)); })}},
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
             {editing(Step::e_xy, list_clockwise)}}};
}

Mistakes quadrature_mistakes() {
    return {
        {"detj-omitted",
         "det J is left out of the stiffness sum. Each term is t w det J B^T D B.",
         {rewriting(Step::gp_K, [](Passing& s) { s.value /= s.number(Step::gp_detJ); })},
         Masking{Step::gp_K, Step::p_flux, Step::energy,
                 "take an element whose det J is not 1, and ask for a stiffness"}},
        {"detj-twice",
         "det J is in each term of the stiffness sum twice. Each term is t w det J B^T D B.",
         {rewriting(Step::gp_K, [](Passing& s) { s.value *= s.number(Step::gp_detJ); })}},
        {"triangle-weights",
         "The triangle's weights sum to 1. With det J they must sum to 1/2, the area of the master triangle.",
         {triangle_weights(1), triangle_weights(0.5)}},
        {"weights-omitted",
         "The Gauss weights are left out of the stiffness sum.",
         {rewriting(Step::gp_K, [](Passing& s) { s.value /= s.number(Step::gp_w); })}},
        {"one-gauss-point",
         "One Gauss point, at the centre, is used in place of the problem's rule.",
         {editing(Step::gp_xi, [](Problem& p) { p.square_rule = p.triangle_rule = 1; }).only_if(when::several_points),
          moving_square_points([](double) { return 0.0; }).only_if([](const Problem& p) {
              return when::quadrilaterals(p) && when::body_loads(p);
          })}},
        {"gauss-root-omitted", "The Gauss points lack their square root: 1/3 for 1/sqrt(3), or 3/5 for sqrt(3/5).",
         misplaced_square_points([](double xi) { return xi * std::abs(xi); })},
        {"gauss-half",
         "The Gauss points are put halfway from the centre to the sides. Those of the 2 x 2 rule are at 1/sqrt(3).",
         misplaced_square_points([](double xi) { return xi == 0 ? 0 : std::copysign(0.5, xi); })},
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
              rewriting(Step::edge_f, unless_convecting).only_if(&Problem::has_convection)}},
            {"edge-jacobian-doubled",
             "An edge integral from -1 to 1 is multiplied by the edge's length. The factor is half the length.",
             {rewriting({Step::edge_K, Step::edge_f}, times(2)).only_if(when::edge_loads)}},
            {"edge-length-omitted",
             "The length of the edge is left out. A traction or a flux is given per unit area.",
             {over_length(1), over_length(2)},
             Masking{Step::edge_K, Step::p_flux, Step::energy,
                     "load an edge whose length is not 1, and ask for the load vector"}},
            {"edge-projected",
             "A slanted edge is measured along x or y. Its length is the root of dx^2 + dy^2.",
             {projected_edge(true), projected_edge(false)}},
            {"edge-on-one-end",
             "The whole load on an edge is put on one of its ends. The edge's nodes share it.",
             {edge_load_on_end(0), edge_load_on_end(1)}},
            {"quadratic-edge-shares",
             "A quadratic edge's load is shared evenly. A uniform load goes 1/6 to each end and 2/3 to the middle.",
             {rewriting(Step::edge_f, edge_shares(1.0 / 3, 1.0 / 3)).only_if(when::loaded_quadratic_edges),
              rewriting(Step::edge_f, edge_shares(0.25, 0.5)).only_if(when::loaded_quadratic_edges)}}};
}

Mistakes other_load_mistakes() {
    return {{"body-load-unweighted",
             "The body load is put on each node as it is given, per unit volume. A T3's node takes t A/3 times it.",
             {body_resultant_over([](double area, double t) { return area * t; }).only_if(has_plate_body_loads),
              body_resultant_over([](double area, double) { return area; }).only_if(has_plate_body_loads)},
             Masking{Step::e_f_body, Step::p_flux, Step::energy,
                     "take a larger body load, or ask for an element's f_body"}},
            {"body-load-unshared",
             "The element's whole body load is put on each node. The nodes share it.",
             {body_resultant_over([](double, double) { return 1.0; })}},
            {"body-quarter-third",
             "The body load is shared as for another element. A T3's node takes a third of it, and a rectangle's a "
             "quarter.",
             {rewriting(Step::e_f_body, [](Passing& s) { s.value *= s.master().is_triangle() ? 3.0 / 4 : 4.0 / 3; })
                  .only_if([](const Problem& p) { return when::body_loads(p) && !when::quadratic(p); })}},
            {"body-load-sign",
             "The body load or source has the wrong sign.",
             {rewriting(Step::e_f_body, times(-1)).only_if(when::body_loads)}},
            {"load-thickness-omitted",
             "The thickness t is in the stiffness, but is left out of the edge and body loads.",
             {rewriting({Step::edge_f, Step::e_f_body}, without_thickness).only_if([](const Problem& p) {
                 return when::plate(p) && (when::edge_loads(p) || when::body_loads(p));
             })}},
            {"point-load-thickness",
             "A point load is multiplied by the thickness. It is already the whole load.",
             {rewriting(Step::f_point, with_thickness).only_if([](const Problem& p) {
                 return when::plate(p) && (when::point_loads(p) || when::inner_loads(p));
             })}}};
}

} // namespace

MistakeList plane_mistakes() {
    return {.mapping = mapping_mistakes(),
            .quadrature = quadrature_mistakes(),
            .edge_loads = edge_load_mistakes(),
            .other_loads = other_load_mistakes(),
            .can_arise = when::plane};
}

} // namespace longhand::builders
