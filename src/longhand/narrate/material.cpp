// The material matrix D.

#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/support/text.hpp"

namespace longhand {

void tell_material(const Narrator& n) {
    const Problem& problem = n.problem;
    const std::vector<std::vector<int>> elements = problem.elements_by_material();
    n.why(n.wording.material_preamble(problem));
    for (int m = 0; m < count(problem.materials); ++m) {
        if (elements[m].empty()) {
            continue;
        }
        const bool alone = problem.materials.size() == 1;
        const Id id = alone ? Id{Step::D} : Id{Step::e_D, elements[m].front()};
        if (!alone) {
            n.heading(3, fill_in("Material #, in #", m + 1, counted(count(elements[m]), "element")));
        }
        const Matrix D = n.solved.working({Working::material_D, -1, m});
        const Terms steps = n.is_full() ? n.wording.material_formula(n, problem.materials[m], D) : Terms();
        const Material& material = problem.materials[m];
        if (material.varies()) {
            n.formula(Terms{"@D"} + n.wording.material_formula(n, material, D));
            n.say(fill_in("Here #, so each Gauss point has a $@D$ of its own.",
                          material.E.is_constant() ? assignment(n, "k", material.k) : assignment(n, "E", material.E)));
            continue;
        }
        // With ν as a letter, the law with the data put in is already the neatest form of D.
        if (has_symbolic_nu(n, material) && !n.blanks.touches(id)) {
            n.formula(Terms{"@D"} + n.wording.material_formula(n, material, D), id);
            continue;
        }
        n.formula(Terms{"@D"} + steps + Terms{"=", n.grid(id, D)}, id);
    }
}

} // namespace longhand
