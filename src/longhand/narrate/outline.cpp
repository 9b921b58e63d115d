#include "longhand/narrate/outline.hpp"

#include "longhand/narrate/line/steps.hpp"
#include "longhand/narrate/steps.hpp"

namespace longhand {

ReportOutline outline_of(const Narrator& n) {
    const std::string elements = n.mesh.element_count() == 1 ? "The element" : "The elements";
    const std::string& results = n.wording.nouns.results_title;
    if (n.physics.is_of_lines()) {
        return {.material = {},
                .theory = has_line_theory(n) ? OutlineStep{"The element in symbols", tell_line_theory} : OutlineStep(),
                .elements = {elements, tell_line_elements},
                .solution_plots = {"", show_line_solution},
                .results = {results, tell_line_results},
                .nodal_results = {},
                .result_plots = {n.physics.bends ? "Diagrams" : "", tell_line_diagrams},
                .probes = {"Probes", tell_line_probes}};
    }
    return {.material = {"The material", tell_material},
            .theory = {"Shape functions", tell_master_elements},
            .elements = {elements, tell_elements},
            .solution_plots = {"", show_solution},
            .results = {results, tell_stresses},
            .nodal_results = {"Values at the nodes", tell_nodal_stresses},
            .result_plots = {"", show_stresses},
            .probes = {"Probes", tell_probes}};
}

} // namespace longhand
