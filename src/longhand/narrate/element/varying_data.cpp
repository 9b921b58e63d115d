// The data that each Gauss point has to itself: a material that varies, and a thickness or the length of a ring.

#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/element/terms.hpp"
#include "longhand/narrate/steps.hpp"

namespace longhand {

void tell_varying_data(const Narrator& n, int e, int p, bool explained) {
    const Material& material = n.problem.material_in(e);
    if (const Id D{Step::gp_D, e, p}; n.has(D)) {
        const bool is_solid = !material.E.is_constant();
        n.why(fill_in("At this point the formula for $#$ gives $#$, and so:", is_solid ? "E" : "k",
                      n.shown(D, n.amount(is_solid ? material.E : material.k, position_of(n, e, p)))));
        n.formula({"@D =", D_grid(n, e, p)}, D);
    }
    const Id measure{Step::gp_measure, e, p};
    if (!n.has(measure)) {
        return;
    }
    if (explained) {
        n.why(is_ring(n) ? "The ring through this point has the length:" : "The thickness is taken at this point too:");
    }
    const auto arc = [&](const Narrator& k) -> Terms { return {sector_times(k, {k.entry({Step::gp_xy, e, p}, 0)})}; };
    n.result(measure, in_body(n, "&t"),
             is_ring(n) && !sector_symbol(n).empty() ? n.substituted(measure, arc) : Terms());
}

} // namespace longhand
