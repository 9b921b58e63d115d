// The mistakes of springs to the ground and of inclined rollers.

#include "longhand/marking/mistakes/lists.hpp"

#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/marking/mistakes/mistake_builders.hpp"

namespace longhand::builders {
namespace {

Alteration turning_rollers(double (*to)(double)) {
    return editing(Step::K_rotated,
                   [to](Problem& p) {
                       for (const auto& [node, angle] : std::map(p.constraints.inclined())) {
                           p.constraints.incline(node, to(angle));
                       }
                   })
        .only_if(when::rollers);
}

} // namespace

MistakeList support_mistakes() {
    return {.system = {{"spring-omitted",
                        "A spring to the ground is left out. Add its stiffness to the diagonal entry of K for the "
                        "motion that it resists.",
                        {editing(Step::K, [](Problem& p) { p.spring_stiffness.clear(); }).only_if(when::springs),
                         rewriting(Step::K, [](Passing& s) { add_ground_springs(s, -1); }).only_if(when::springs)}},
                       {"roller-taken-level",
                        "The inclined roller is taken to slide along x. Turn its node's rows and columns to t and n, "
                        "and prescribe un.",
                        {turning_rollers([](double) { return 0.0; })}},
                       {"roller-angle",
                        "The roller's axes are turned by the wrong angle. It runs counter-clockwise from x to the "
                        "direction of sliding.",
                        {turning_rollers([](double angle) { return -angle; }),
                         turning_rollers([](double angle) { return 90 - angle; }),
                         turning_rollers([](double angle) { return angle + 90; })}}}};
}

} // namespace longhand::builders
