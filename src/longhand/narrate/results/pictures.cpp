// The figures of the results, and of a model that has none.

#include "longhand/figures/figures.hpp"
#include "longhand/figures/line/figures.hpp"
#include "longhand/narrate/names.hpp"
#include "longhand/narrate/steps.hpp"

namespace longhand {
namespace {

/// A field for each unknown of a node.
std::vector<NodalField> nodal_fields(const DofMap& dofs, const Vector& d, double noise) {
    std::vector<NodalField> fields;
    for (int c = 0; c < dofs.per_node(); ++c) {
        const Unknown& unknown = dofs.unknowns()[c];
        fields.push_back({unknown.symbol + (unknown.subscript.empty() ? "" : "_{" + unknown.subscript + "}"),
                          dofs.component(d, c), noise});
    }
    return fields;
}

NodalField stress_field(const SolvedProblem& solved, const StressContour& contour) {
    const Problem& problem = solved.problem;
    const NodalAverages& averages = solved.solution.averages.value();
    NodalField field{contour.name, Vector(averages.sites.size()), solved.round_off.floor({Step::max_von_mises}),
                     &averages.sites};
    for (int site = 0; site < averages.sites.size(); ++site) {
        field.values[site] =
            contour.of(problem.materials[std::max(averages.sites[site].material, 0)], averages.values.row(site));
    }
    if (!contour.is_linear) { // In a large element, interpolating such a field itself would be far off.
        field.inside = [&problem, &averages, of = contour.of](int e, const ShapeValues& N) {
            Components stress = Components::Zero(averages.values.cols());
            for (int i = 0; i < count(N); ++i) {
                const int site = averages.sites.number_of(problem.mesh.nodes_of(e)[i], problem.material_of[e]);
                stress += N[i] * averages.values.row(site).transpose();
            }
            return of(problem.material_in(e), stress);
        };
    }
    return field;
}

Drawing draw_stresses(const SolvedProblem& solved) {
    std::vector<NodalField> fields;
    for (const StressContour& contour : wording_for(solved.problem.physics()).contours(solved.problem)) {
        fields.push_back(stress_field(solved, contour));
    }
    return draw_fields(solved.problem, fields);
}

void tell_corners(const Narrator& n, int e, const Vector& detJ) {
    n.say(fill_in(
        R"($\det @J$ is the ratio of real area to master area, and must be positive all over an element. At the nodes of
                  element # it is:)",
        e + 1));
    Table table{{"local node", "node", place_column(n), R"($\det @J$)"}, {}, "rrl"};
    for (int i = 0; i < count(detJ); ++i) {
        const int node = n.mesh.nodes_of(e)[i];

        table.rows.push_back({std::to_string(i + 1), std::to_string(n.mesh.tag(node)),
                              math(n.point(n.mesh.nodes[node])), math(n.number(detJ[i]))});
    }
    n.table(table);
}

/// The line element at fault with the places of its nodes, or the mechanism in motion.
void show_line_fault(const Narrator& n, const IllPosed& failure) {
    const Problem& problem = n.problem;
    if (const std::optional<int> e = failure.element) {
        std::vector<Prose> nodes;
        for (const int node : n.mesh.nodes_of(*e)) {
            nodes.push_back(fill_in("node # at $#$", n.mesh.tag(node), located(n, n.mesh.nodes[node])));
        }
        n.say(fill_in("Element # lists #.", *e + 1, listed(nodes)));
        if (n.mesh.size() > 0) {
            n.figure("fault", fill_in("Element #, in red, is the one at fault.", *e + 1),
                     [&problem, e] { return draw_structure(problem, e); });
        }
        return;
    }
    if (largest(failure.motion) == 0) {
        return;
    }
    const std::vector<Profile> profiles = profiles_in_motion(problem, failure.motion / largest(failure.motion));
    const Prose consequence = "Any multiple of it could be added to a solution, so there is no single one.";
    if (n.physics.body == Body::rod && !n.physics.bends) {
        n.figure("fault", "A change of the nodal values that nothing resists, in blue. " + consequence,
                 [&problem, profiles] { return draw_line_solution(problem, profiles); });
    } else if (deflection_scale(problem, profiles) > 0) {
        n.figure("fault", "The dashed purple copy of the structure shows a motion that nothing resists. " + consequence,
                 [&problem, &motion = failure.motion] { return draw_mechanism(problem, motion); });
    }
}

} // namespace

void show_solution(const Narrator& n) {
    const SolvedProblem& solved = n.solved;
    if (n.problem.dofs.moves_nodes() && largest(solved.solution.d) > 0) {
        const double scale = deformation_scale(n.mesh, solved.solution.d);
        n.figure(
            "deformed",
            fill_in("The deformed shape, in blue, with the displacements drawn at $#$ times their true size. The grey "
                    "outline is the body before loading.",
                    n.number(scale)),
            [&solved, scale] { return draw_deformed(solved.problem, solved.solution.d, scale); });
    }
    if (n.blanks.touches_any({Step::d_F, Step::d})) { // The ends of a colour bar are nodal values.
        return;
    }
    const Prose unit = n.unit(Step::d);
    n.figure("solution",
             fill_in("The ##, interpolated with the shape functions.", n.wording.nouns.solution,
                     unit.empty() ? "" : " in " + unit),
             [&solved] {
                 return draw_fields(solved.problem, nodal_fields(solved.problem.dofs, solved.solution.d,
                                                                 solved.round_off.floor({Step::d})));
             });
}

void show_stresses(const Narrator& n) {
    const ResultSteps& steps = n.physics.steps;
    if (!n.solved.solution.averages ||
        n.blanks.touches_any({steps.stress, Step::gp_von_mises, steps.extrapolated, steps.averaged})) {
        return;
    }
    const Prose unit = n.unit(n.physics.steps.averaged);
    n.figure(
        n.physics.stresses_name,
        fill_in("The ##, interpolated between their averages at the nodes#. #These are not the Gauss-point values.",
                n.physics.stresses_name, unit.empty() ? "" : " in " + unit,
                n.problem.materials.size() > 1 ? " within each material" : "",
                n.wording.contours(n.problem).back().is_linear
                    ? ""
                    : "The last plot is worked out from the others at each point. "),
        [&solved = n.solved] { return draw_stresses(solved); });
}

void tell_cause(const Narrator& n, std::string_view title) {
    if (!n.solved.failure) {
        return;
    }
    const IllPosed& failure = *n.solved.failure;
    n.aside(Aside::Kind::warning, title,
            {literal(capitalised(failure.diagnostic().cause)) + ".",
             "To mend it: " + literal(failure.diagnostic().remedy) + "."});
    const Problem& problem = n.problem;
    if (n.physics.is_of_lines()) {
        show_line_fault(n, failure);
    } else if (const std::optional<int> e = failure.element) {
        if (n.mesh.size() > 0) {
            n.figure("fault", fill_in("Element #, in red, is the one at fault.", *e + 1),
                     [&problem, e] { return draw_problem(problem, e); });
        }
        tell_corners(n, *e, failure.detJ);
    } else if (const Vector& motion = failure.motion; largest(motion) > 0 && problem.dofs.moves_nodes()) {
        n.figure("fault",
                 "A motion that nothing resists, in blue, over the body's grey outline. Any multiple of it could be "
                 "added to a solution, so there is no "
                 "single one.",
                 [&problem, &motion] {
                     return draw_deformed(problem, motion, 0.08 * problem.mesh.size() / largest(motion));
                 });
    } else if (largest(motion) > 0) {
        n.figure("fault",
                 "A change of $u$ that nothing resists. Any multiple of it could be added to a solution, so there is "
                 "no single one.",
                 [&problem, &motion] {
                     return draw_fields(problem, nodal_fields(problem.dofs, motion / largest(motion), 1e-6));
                 });
    }
}

} // namespace longhand
