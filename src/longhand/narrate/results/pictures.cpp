// The figures of the results, and of a model that has none.

#include "longhand/figures/figures.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/physics/physics.hpp"

namespace longhand {
namespace {

std::vector<NodalField> solution_fields(const SolvedProblem& solved) {
    const int per_node = solved.problem.dofs_per_node();
    const Eigen::Map<const Matrix> by_node(solved.solution.d.data(), per_node, solved.problem.mesh.node_count());
    std::vector<NodalField> fields;
    for (int c = 0; c < per_node; ++c) {
        fields.push_back({per_node == 1 ? "u"
                          : c == 0      ? "u_{x}"
                                        : "u_{y}",
                          {by_node.row(c)},
                          solved.round_off.floor({Step::d})});
    }
    return fields;
}

std::vector<NodalField> stress_fields(const SolvedProblem& solved) {
    const Problem& problem = solved.problem;
    const double noise = solved.round_off.floor({Step::max_von_mises});
    std::vector<NodalField> fields;
    for (const char* name :
         problem.is_elastic() ? std::vector{"σ_{xx}", "σ_{yy}", "σ_{xy}", "σ_{vM}"} : std::vector{"q_{x}", "q_{y}"}) {
        fields.push_back({name, {}, noise});
    }
    for (int m = 0; m < count(problem.materials); ++m) {
        const Matrix& averages = solved.solution.averages[m].values;
        const std::optional<double> ratio = out_of_plane_ratio(problem.materials[m], problem.analysis);
        if (problem.is_elastic() && !ratio) {
            fields.resize(3);
        }
        for (int c = 0; c < count(fields); ++c) {
            Vector values = Vector::Zero(problem.mesh.node_count());
            for (Index node = 0; node < averages.rows(); ++node) {
                values[node] = c < 3 ? averages(node, c) : von_mises_of(averages.row(node), ratio.value_or(0));
            }
            fields[c].values.push_back(std::move(values));
        }
    }
    if (fields.size() == 4) { // In a large element, interpolating the von Mises stress itself would be far off.
        fields[3].inside = [&solved, &problem](int e, const ShapeValues& N) {
            const int m = problem.material_of[e];
            Components stress = Components::Zero(3);
            for (int i = 0; i < count(N); ++i) {
                stress += N[i] * solved.solution.averages[m].values.row(problem.mesh.nodes_of(e)[i]).transpose();
            }
            return von_mises_of(stress, out_of_plane_ratio(problem.materials[m], problem.analysis).value_or(0));
        };
    }
    return fields;
}

void tell_corners(const Narrator& n, int e) {
    const MasterElement& master = n.mesh.master(e);
    const Coordinates xy = n.mesh.xy(e).rowwise() - n.mesh.xy(e).row(0);
    n.say(fill_in(
        R"($\det @J$ is the ratio of real area to master area, and must be positive all over an element. At the nodes of
                  element # it is:)",
        e + 1));
    Table table{{"local node", "node", "$(x, y)$", R"($\det @J$)"}, {}, "rrl"};
    for (int i = 0; i < master.node_count(); ++i) {
        const int node = n.mesh.nodes_of(e)[i];
        const double value = determinant(jacobian(master.derivatives(master.nodes[i]), xy));
        table.rows.push_back({std::to_string(i + 1), std::to_string(n.mesh.tag(node)),
                              math(n.point(n.mesh.nodes[node])),
                              math(n.number(std::abs(value) <= 1e-13 * xy.squaredNorm() ? 0 : value))});
    }
    n.table(table);
}

} // namespace

void show_solution(const Narrator& n) {
    const SolvedProblem& solved = n.solved;
    if (n.problem.is_elastic() && largest(solved.solution.d) > 0) {
        const double scale = deformation_scale(n.mesh, solved.solution.d);
        n.figure("deformed",
                 fill_in("The deformed shape, with the displacements drawn at $#$ times their true size. The grey "
                         "outline is the body before loading.",
                         n.number(scale)),
                 [&solved, scale] { return draw_deformed(solved.problem, solved.solution.d, scale); });
    }
    if (n.blanks.covers_any({Step::d_F, Step::d})) { // The ends of a colour bar are nodal values.
        return;
    }
    const Prose unit = n.unit(Step::d);
    n.figure("solution",
             fill_in("The ##, interpolated with the shape functions.",
                     n.either("displacements $u_x$ and $u_y$", "solution $u$"), unit.empty() ? "" : " in " + unit),
             [&solved] { return draw_fields(solved.problem, solution_fields(solved)); });
}

void show_stresses(const Narrator& n) {
    if (n.solved.solution.averages.empty() ||
        n.blanks.covers_any({Step::gp_stress, Step::gp_flux, Step::gp_von_mises, Step::e_nodal_stress,
                             Step::e_nodal_flux, Step::n_stress, Step::n_flux})) {
        return;
    }
    const Prose unit = n.unit(Step::n_stress);
    n.figure(n.either("stresses", "fluxes"),
             fill_in("The ##, interpolated between their averages at the nodes#. These are not the Gauss-point values.",
                     n.either("stresses", "fluxes"), unit.empty() ? "" : " in " + unit,
                     n.problem.materials.size() > 1 ? " within each material" : ""),
             [&solved = n.solved] { return draw_fields(solved.problem, stress_fields(solved)); });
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
    if (const std::optional<int> e = failure.element) {
        if (n.mesh.size() > 0) {
            n.figure("fault", fill_in("Element #, in red, is the one at fault.", *e + 1),
                     [&problem, e] { return draw_problem(problem, e); });
        }
        tell_corners(n, *e);
    } else if (const Vector& motion = failure.motion; largest(motion) > 0 && problem.is_elastic()) {
        n.figure("fault",
                 "A motion that nothing resists. Any multiple of it could be added to a solution, so there is no "
                 "single one.",
                 [&problem, &motion] {
                     return draw_deformed(problem, motion, 0.08 * problem.mesh.size() / largest(motion));
                 });
    } else if (largest(motion) > 0) {
        n.figure("fault",
                 "A change of $u$ that nothing resists. Any multiple of it could be added to a solution, so there is "
                 "no single one.",
                 [&problem, &motion] {
                     return draw_fields(problem, {{"u", {motion / largest(motion)}, 1e-6}});
                 });
    }
}

} // namespace longhand
