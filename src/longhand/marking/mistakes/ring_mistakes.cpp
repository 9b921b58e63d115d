// The mistakes of a body of revolution.

#include "longhand/marking/mistakes/lists.hpp"

#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/marking/mistakes/mistake_builders.hpp"

namespace longhand::builders {
namespace {

constexpr Index hoop_row = 3;

bool is_solid(const Problem& p) { return !when::conducting(p); }

bool has_given_point_loads(const Problem& p) { return when::point_loads(p) || when::inner_loads(p); }

void without_sector(Passing& s) { s.value /= s.problem.sector(); }

void without_radius(Passing& s) { s.value /= spot_of(s).x.x(); }

Mistakes volume_mistakes() {
    using enum Step;
    // Without it anywhere, and with no point load, the work is right for one radian: see other-sector.
    return {{"two-pi-dropped",
             "The factor 2 pi is missing from some terms. A ring's volume is 2 pi r dA, and K and every load must be "
             "for the same angle.",
             {rewriting({gp_K, e_K_reaction, edge_K}, without_sector),
              rewriting({edge_f, e_f_body, e_f_thermal}, without_sector),
              editing(gp_measure, [](Problem& p) { p.sector = Expression(1); }).only_if(has_given_point_loads)}},
            {"radius-omitted",
             "The radius is left out of an integral. A ring's volume is 2 pi r dA, and its surface 2 pi r dl.",
             {rewriting(gp_K, without_radius), rewriting({edge_K, edge_f}, without_radius).only_if(when::edge_loads),
              rewriting({gp_K, edge_K, edge_f, e_f_body, e_f_thermal}, without_radius)}}};
}

Mistakes hoop_mistakes() {
    return {
        {"hoop-strain-dropped",
         "The hoop strain is left out. A ring that moves out by u grows by u/r, so B has a fourth row, with N/r.",
         {rewriting(Step::gp_B, [](Passing& s) { s.value.row(hoop_row).setZero(); }).only_if(is_solid)}},
        {"hoop-radius-omitted",
         "The hoop row of B holds N. The hoop strain is u/r, so it holds N/r, with the radius of that point.",
         {rewriting(Step::gp_B, [](Passing& s) { s.value.row(hoop_row) *= s[Step::gp_xy](0); }).only_if(is_solid)}}};
}

} // namespace

MistakeList ring_mistakes() {
    return {.mapping = hoop_mistakes(), .quadrature = volume_mistakes(), .can_arise = when::ring};
}

} // namespace longhand::builders
