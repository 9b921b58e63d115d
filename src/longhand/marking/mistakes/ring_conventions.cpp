// Other courses' conventions for a body of revolution.

#include "longhand/marking/mistakes/restatements.hpp"

#include "longhand/marking/mistakes/conditions.hpp"

#include <numbers>

namespace longhand::builders {
namespace {

/// K, the loads and the energy are for the angle that is integrated over.
bool grows_with_sector(Step step) {
    const Dimension dimension = info(step).dimension;
    return dimension == Dimension::stiffness || dimension == Dimension::load || dimension == Dimension::energy ||
           step == Step::edge_K || step == Step::gp_measure;
}

/// Lists the strains and the stresses in this order of (rr, zz, rz, θθ).
Alteration in_strain_order(const std::vector<int>& order) {
    return restating(Step::D,
                     [order](Passing& s, bool back) {
                         const auto along = [&](Axis axis) {
                             return axis == Axis::strain || axis == Axis::stress ? order : std::vector<int>();
                         };
                         reorder(s, along(info(s.id.step).rows), along(info(s.id.step).columns), back);
                     })
        .only_if([](const Problem& p) { return when::ring(p) && !when::conducting(p); });
}

} // namespace

std::vector<Mistake> ring_conventions() {
    const auto for_angle = [](double (*factor)(const Problem&)) {
        return rescaling(Step::gp_measure, grows_with_sector, factor).only_if([factor](const Problem& p) {
            return when::ring(p) && std::abs(factor(p) - 1) > 1e-9;
        });
    };
    return {
        restatement("other-sector",
                    "The numbers are right for one radian of the ring, without the factor 2 pi. If your course works "
                    "so, put sector = 1 at the top of the problem file.",
                    {for_angle([](const Problem& p) { return 1 / p.sector(); })}),
        restatement("other-sector",
                    "The numbers are right for the whole ring. This problem is for a part of it: put its sector in "
                    "place of 2 pi.",
                    {for_angle([](const Problem& p) { return 2 * std::numbers::pi / p.sector(); })}),
        restatement(
            "other-strain-order",
            "The four components are listed in another order. Here it is rr, zz, rz, and the hoop component last.",
            {in_strain_order({0, 1, 3, 2}), in_strain_order({0, 3, 1, 2}), in_strain_order({0, 3, 2, 1})})};
}

} // namespace longhand::builders
