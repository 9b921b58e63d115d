// Other courses' conventions, replayed as mistakes are.

#include "longhand/marking/mistakes/catalogue.hpp"
#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/marking/mistakes/mistake_builders.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

Mistake convention(std::string name, std::string_view what, std::string_view line, Alteration form) {
    return {std::move(name),
            fmt::format("{} If your course does so, put {} under [notation] in the problem file.", what, line),
            {std::move(form)}};
}

Mistake jacobian_convention(bool transposed) {
    return convention("other-jacobian", "J is written the other way round.",
                      transposed ? R"(jacobian = "transposed")" : R"(jacobian = "standard")",
                      editing(Step::gp_J, [=](Problem& p) {
                          p.notation.jacobian_transposed = transposed;
                      }).only_if([=](const Problem& p) { return p.notation.jacobian_transposed != transposed; }));
}

Mistake gauss_convention(GaussOrder order, std::string_view word) {
    return convention("other-gauss-order", "The Gauss points are numbered in another order.",
                      fmt::format("gauss_order = \"{}\"", word), editing(Step::gp_xi, [=](Problem& p) {
                                                                     p.notation.gauss_order = order;
                                                                 }).only_if([=](const Problem& p) {
                          return when::quadrilaterals(p) && p.notation.gauss_order != order;
                      }));
}

Mistake numbering_convention(Numbering numbering, std::string_view word) {
    const auto renumber = [numbering](Problem& p) {
        builders::relist_nodes(p, numbering, [&](int e) {
            const std::vector<int>& now = p.mesh.master(e).standard;
            std::vector<int> order = master_element(p.mesh.kind(e), numbering).standard;
            for (int& node : order) {
                node = static_cast<int>(std::ranges::find(now, node) - now.begin());
            }
            return order;
        });
    };
    Mistake mistake = convention("other-numbering", "The element's nodes are numbered in another order.",
                                 fmt::format("numbering = \"{}\"", word),
                                 editing(Step::e_xy, renumber).only_if([=](const Problem& p) {
                                     return when::quadratic(p) && p.mesh.numbering != numbering;
                                 }));
    mistake.hint += " Typed elements must then list their nodes in that order.";
    return mistake;
}

} // namespace

const std::vector<Mistake>& conventions() {
    static const std::vector<Mistake> all{jacobian_convention(true),
                                          jacobian_convention(false),
                                          gauss_convention(GaussOrder::eta_fastest, "eta-fastest"),
                                          gauss_convention(GaussOrder::xi_fastest, "xi-fastest"),
                                          gauss_convention(GaussOrder::counter_clockwise, "counter-clockwise"),
                                          numbering_convention(Numbering::perimeter, "perimeter"),
                                          numbering_convention(Numbering::corners_first, "corners-first")};
    return all;
}

} // namespace longhand
