// The pictures of a solved problem of line elements, and the jumps in stress that those of a bar show.

#include "longhand/figures/line/figures.hpp"
#include "longhand/narrate/line/results.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// Up to so many elements, a figure follows each one closely.
constexpr int most_lines_drawn_finely = 400;

bool is_all_springs(const Narrator& n) {
    return std::ranges::all_of(n.problem.materials_in_use(),
                               [&](int m) { return n.problem.materials[m].stiffness.has_value(); });
}

/// The row of the table of jumps for one average: the node, what each element offers there, the jump and the mean.
std::vector<ResultCell> row_of_jumps(const Narrator& n, const Id& mean, const std::vector<int>& elements) {
    std::vector<std::pair<double, Prose>> offers; // Each with the position of its element's middle.
    std::map<double, Amount> values;
    bool is_secret = false;
    for (const int e : elements) {
        const std::span<const int> nodes = n.mesh.nodes_of(e);
        const Index i = std::ranges::find(nodes, mean.owner) - nodes.begin();
        const Id nodal{n.physics.steps.extrapolated, e};
        if (i < count(nodes) && n.has(nodal) && (mean.part < 0 || n.problem.material_of[e] == mean.part)) {
            const double middle = n.mesh.xy(e).col(0).mean();
            offers.emplace_back(middle, fill_in("$#$ in `e#`", n.entry(nodal, i), e + 1));
            values[middle] = n.amount(nodal, i);
            is_secret = is_secret || n.is_box(nodal, i);
        }
    }
    std::ranges::sort(offers);
    std::vector<Prose> texts;
    for (const auto& [middle, text] : offers) {
        texts.push_back(text);
    }
    ResultCell jump;
    if (offers.size() == 2 && values.size() == 2) {
        const Amount step =
            LineData(n, elements.front())
                .settled(values.rbegin()->second - values.begin()->second, 2 * n.solved.round_off.floor(mean));
        jump = result_cell(n, step, is_secret ? empty_box : n.number(step));
    }
    return {{n.id_text(mean)},
            {math(n.coordinate(n.place_of(mean.owner)[0]))},
            {join(texts, ", "), n.exact == nullptr ? "" : row_of_jumps(n.in_decimals(), mean, elements)[2].text},
            jump,
            result_cell(n, mean)};
}

} // namespace

std::vector<Profile> profiles_to_draw(const SolvedProblem& solved) {
    return profiles_of(solved, solved.problem.mesh.element_count() <= most_lines_drawn_finely ? 24 : 2);
}

void show_line_solution(const Narrator& n) {
    if (motion_is_secret(n)) {
        return;
    }
    const SolvedProblem& solved = n.solved;
    if (n.physics.body == Body::rod && (!n.physics.bends || n.problem.exact)) {
        show_result_figure(n, "solution",
                           fill_in("The computed $#$ along $x$, in blue.##", n.physics.unknowns[0].tex(),
                                   is_all_springs(n) ? "" : " Between the nodes it follows the shape functions.",
                                   n.problem.exact ? " The exact solution is dashed." : ""),
                           [&solved] { return draw_line_solution(solved.problem, profiles_to_draw(solved)); });
        return;
    }
    const bool is_few = n.mesh.element_count() <= most_lines_drawn_finely;
    const double scale = is_few ? deflection_scale(n.problem, profiles_to_draw(solved)) : 1;
    if (scale == 0) {
        return;
    }
    show_result_figure(
        n, "deformed",
        fill_in("The deflected shape in blue, over the shape at rest in grey. Displacements are drawn #.#",
                !is_few      ? "out of scale"
                : scale == 1 ? "to scale"
                             : fill_in("at $#$ times their size", n.given(scale)),
                !n.physics.bends ? ""
                : n.problem.distributed_loads.empty() && n.problem.body_loads.empty() && n.problem.inner_loads.empty()
                    ? " Between the nodes, each member follows its shape functions."
                    : " Between the nodes, each member follows its shape functions, which leave out some of the sag "
                      "under its own loads."),
        [&solved] {
            const std::vector<Profile> profiles = profiles_to_draw(solved);
            return draw_deflected(solved.problem, profiles, deflection_scale(solved.problem, profiles));
        });
}

void tell_line_jumps(const Narrator& n) {
    const std::vector<int> elements = recorded_lines(n);
    const Step averaged = n.physics.steps.averaged;
    const std::string& symbol = n.physics.labels.stress[0].tex;
    Table table{
        {"id", n.column("x", Step::e_length), n.column(symbol, averaged) + " from each element", "jump", "mean"},
        {},
        "lrl"};
    std::multimap<double, Id> means; // By rising x.
    for (const Trace::Entry& entry : n.solved.trace.entries()) {
        if (entry.id.step == averaged) {
            means.emplace(n.mesh.nodes[entry.id.owner].x(), entry.id);
        }
    }
    bool has_interface = false;
    std::vector<std::vector<ResultCell>> rows;
    for (const auto& [x, mean] : means) {
        rows.push_back(row_of_jumps(n, mean, elements));
        has_interface = has_interface || mean.part >= 0;
    }
    if (rows.empty()) {
        return;
    }
    if (n.mesh.element_count() > 1) {
        n.why(fill_in(R"(Neighbouring elements share their nodal values, but not their slopes. So each gives its own #
                    at a node, and the computed # *jumps* there. A jump is real where a point # acts, or where the
                    section changes abruptly. Any other jump is an error of the mesh, and shrinks as the mesh is
                    refined.)",
                      n.physics.stress_name, n.physics.stress_name, n.physics.stretches ? "force" : "source"));
    }
    n.say(fill_in("The # at the nodes, with each jump from left to right#:", n.physics.stresses_name,
                  has_interface ? ". Where materials meet, each keeps a mean of its own" : ""));
    n.table(fitted_table(table, rows));
}

void show_line_diagrams(const Narrator& n) {
    if (forces_are_secret(n)) {
        return;
    }
    const SolvedProblem& solved = n.solved;
    const auto diagrams = [&](const std::string& name, const Prose& what, const std::vector<InternalForce>& forces) {
        show_result_figure(
            n, name,
            what + ", with the extreme values and a sketch of the positive sense." +
                (n.physics.stretches ? " Positive values are drawn towards each member's own $y'$."
                                     : " Signs are those of a beam read from left to right."),
            [&solved, forces] { return draw_diagrams(solved.problem, profiles_to_draw(solved), forces); });
    };
    if (n.physics.bends && n.physics.stretches) {
        diagrams("axial-force", "The axial force $N$", {InternalForce::N});
        diagrams("shear-force", "The shear force $V$", {InternalForce::V});
        diagrams("moment", "The bending moment $M$", {InternalForce::M});
    } else if (n.physics.bends) {
        diagrams("diagrams", "The shear force $V$ and the bending moment $M$", {InternalForce::V, InternalForce::M});
    } else if (n.physics.body == Body::framework) {
        show_result_figure(n, "axial-forces",
                           "The axial forces: members in tension are blue, and those in compression red.",
                           [&solved] { return draw_axial_forces(solved.problem, profiles_to_draw(solved)); });
    } else {
        show_result_figure(n, "stresses",
                           std::ranges::any_of(n.problem.materials_in_use(),
                                               [&](int m) { return n.problem.materials[m].stiffness.has_value(); })
                               ? "The axial force in each element, positive in tension."
                               : fill_in("The computed # $#$ along $x$, element by element.#", n.physics.stress_name,
                                         n.physics.labels.stress[0].tex,
                                         n.problem.exact ? " That of the exact solution is dashed." : ""),
                           [&solved] { return draw_line_stress(solved.problem, profiles_to_draw(solved)); });
    }
}

void tell_line_diagrams(const Narrator& n) {
    if (n.physics.bends) {
        const std::vector<int> worked = lines_in_full(n, Step::e_end_forces, Step::e_end_forces);
        for (const int e : worked) {
            tell_internal_forces(n, e, e == worked.front());
        }
        if (forces_are_secret(n)) {
            n.say("The diagrams would give away results that are left as boxes. Draw them from the end forces.");
        }
        tell_extreme_forces(n);
    } else if (n.physics.body == Body::rod && !is_all_springs(n)) {
        n.heading(2, capitalised(n.physics.stresses_name) + " at the nodes");
        tell_line_jumps(n);
    }
    show_line_diagrams(n);
}

} // namespace longhand
