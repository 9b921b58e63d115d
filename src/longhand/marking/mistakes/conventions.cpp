// Other courses' conventions, replayed as mistakes are.

#include "longhand/marking/mistakes/catalogue.hpp"
#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/marking/mistakes/mistake_builders.hpp"
#include "longhand/marking/mistakes/restatements.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

Mistake convention(std::string name, std::string_view what, std::string_view line, Alteration form) {
    return {std::move(name),
            fmt::format("{} If your course does so, put {} under [notation] in the problem file.", what, line),
            {std::move(form)},
            {},
            false};
}

Mistake jacobian_convention(bool transposed) {
    return convention(
        "other-jacobian", "J is written the other way round.",
        transposed ? R"(jacobian = "transposed")" : R"(jacobian = "standard")",
        editing(Step::gp_J, [=](Problem& p) {
            p.notation.jacobian_transposed = transposed;
        }).only_if([=](const Problem& p) { return when::plane(p) && p.notation.jacobian_transposed != transposed; }));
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

/// The order of the Gauss points is kept, but it begins in another corner of the square.
Mistake first_point_convention() {
    const auto mirrored = [](double along_xi, double along_eta) {
        return rewriting(Step::gp_xi,
                         [=](Passing& s) {
                             if (!s.master().is_triangle() && s.id.part >= 0) {
                                 s.value = Point(along_xi * s.value(0), along_eta * s.value(1));
                             }
                         })
            .only_if(when::quadrilaterals);
    };
    return {"other-point",
            "The Gauss points are numbered from another corner. Here point 1 has both xi and eta negative.",
            {mirrored(-1, -1), mirrored(-1, 1), mirrored(1, -1)},
            {},
            false};
}

} // namespace

const std::vector<Mistake>& conventions() {
    static const std::vector<Mistake> all = [] {
        std::vector<Mistake> list{jacobian_convention(true),
                                  jacobian_convention(false),
                                  gauss_convention(GaussOrder::eta_fastest, "eta-fastest"),
                                  gauss_convention(GaussOrder::xi_fastest, "xi-fastest"),
                                  gauss_convention(GaussOrder::counter_clockwise, "counter-clockwise"),
                                  numbering_convention(Numbering::perimeter, "perimeter"),
                                  numbering_convention(Numbering::corners_first, "corners-first"),
                                  first_point_convention(),
                                  builders::unknowns_by_direction(),
                                  builders::other_units(),
                                  builders::stiffness_per_thickness(),
                                  builders::terms_without_boundary()};
        for (const auto& more :
             {builders::terms_kept_apart(), builders::member_conventions(), builders::ring_conventions()}) {
            list.insert(list.end(), more.begin(), more.end());
        }
        return list;
    }();
    return all;
}

Mistake other_first_corner(int element) {
    Mistake mistake{"other-first-corner",
                    "The element's nodes are listed from another corner. Take them in the order in which the problem "
                    "lists them: that sets the order of its rows and columns, and which Gauss point is the first.",
                    {},
                    {},
                    false};
    for (int turns = 1; turns < 4; ++turns) {
        mistake.forms.push_back(editing(Step::e_xy, [=](Problem& p) {
                                    builders::list_from_corner(p, element, turns);
                                }).only_if([=](const Problem& p) {
            return when::plane(p) && turns < count(p.mesh.master(element).sides);
        }));
    }
    return mistake;
}

} // namespace longhand
