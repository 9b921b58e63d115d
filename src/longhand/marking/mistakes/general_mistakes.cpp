// The mistakes of assembly and solution, which can be made in any physics.

#include "longhand/marking/mistakes/lists.hpp"

#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/marking/mistakes/mistake_builders.hpp"

namespace longhand::builders {
namespace {

Alteration gathered_ascending() {
    return rewriting(Step::e_d, [](Passing& s) {
        const std::vector<int> dofs = ascending(s.problem.dofs_of(s.id.owner));
        for (int i = 0; i < count(dofs); ++i) {
            s.value(i) = s[Step::d](dofs[i]);
        }
    });
}

Mistakes system_mistakes() {
    return {
        {"assembly-overwritten",
         "Where elements share a node, the later one overwrites the earlier. Their entries add up.",
         {misassembled(true, false), misassembled(true, true)}},
        {"assembled-in-global-order",
         "An element's rows go to its nodes in ascending order. They go in the element's own order.",
         {misassembled(false, false), misassembled(false, true)},
         Masking{Step::K, Step::p_flux, Step::energy, "list some element's nodes in other than ascending order",
                 [](const Problem& p) { return when::plane(p) && when::assembled_in_full(p); }}},
        {"prescribed-omitted",
         "The prescribed values are not moved to the right-hand side, which is f_F - K_FE d_E.",
         {rewriting(Step::rhs_F, [](Passing& s) { s.value = free_loads(s); }).only_if(when::partitioned)},
         Masking{Step::rhs_F, Step::p_flux, Step::rhs_F, "prescribe a value other than 0"}},
        {"prescribed-sign",
         "K_FE d_E is added to the right-hand side. It is subtracted.",
         {rewriting(Step::rhs_F, [](Passing& s) { s.value = 2 * free_loads(s) - s.value; })
              .only_if(when::partitioned)}},
        {"diagonal-solve",
         "Each unknown is its right-hand side over its diagonal entry. The equations must be solved together.",
         {rewriting(Step::d_F, [](Passing& s) { s.value = s[Step::rhs_F].cwiseQuotient(s[Step::K_F].diagonal()); })
              .only_if([](const Problem& p) { return p.method == Method::partition && when::written_out(p); })}},
        {"reaction-load-omitted",
         "The reactions are taken as K d. They are K d - f: a load on a supported node counts.",
         reactions_plus_loads(1), Masking{Step::r, Step::r, Step::r, "let a sizeable load reach a supported node"}},
        {"reaction-load-added", "The reactions are taken as K d + f. They are K d - f.", reactions_plus_loads(2)},
        {"energy-doubled", "The half is missing from the energy, d^T K d / 2.", {rewriting(Step::energy, times(2))}}};
}

} // namespace

MistakeList general_mistakes() {
    return {
        .system = system_mistakes(),
        .recovery = {
            {"gathered-in-global-order",
             "The element's nodal values are taken in ascending node order. B needs them in the element's own order.",
             {gathered_ascending().only_if(when::plane)}},
            {"gathered-in-global-order",
             "The element's nodal values are taken in ascending node order. Begin with the node that it lists first.",
             {gathered_ascending().only_if(when::lines)}}}};
}

} // namespace longhand::builders
