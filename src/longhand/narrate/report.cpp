// The order of a worked solution.

#include "longhand/narrate/report.hpp"
#include "longhand/narrate/line/steps.hpp"

#include "longhand/document/layout.hpp"
#include "longhand/narrate/steps.hpp"

#include <algorithm>

namespace longhand {
namespace {

Document titled(const Problem& problem, const Page& page, const std::string& untitled) {
    Document document{problem.title.empty() ? untitled : literal(problem.title), page.byline, page.paper, true, {}};
    for (const Prose& paragraph : page.statement) {
        document.add(Paragraph{paragraph});
    }
    return document;
}

/// The figure stands between the data and the answers, unless it would push the answers off the page.
void tell_first_page(const Narrator& n, const Document& so_far) {
    n.heading(3, "Given");
    n.table(given_data(n));
    Document trial = so_far;
    if (!n.solved.failure) {
        tell_answers(Narrator(n.solved, n.style, trial));
    }
    const double figure = n.mesh.node_count() > 20 ? 27 : 23;
    const bool crowded = height_in_lines(trial) + figure > (n.style.page.paper == Paper::a4 ? 60 : 56);
    if (!crowded || n.solved.failure) {
        show_problem(n);
    }
    if (!n.solved.failure) {
        n.heading(3, "Answers");
        tell_answers(n);
        if (crowded) {
            show_problem(n);
        }
    }
    for (const Diagnostic& warning : n.solved.warnings()) {
        n.aside(Aside::Kind::warning, "Warning",
                {literal(capitalised(warning.cause) + (warning.remedy.empty() ? "" : "; " + warning.remedy) + ".")});
    }
}

/// The sections in which a report on plane elements differs from one on line elements.
struct Outline {
    void (*before_elements)(const Narrator&); ///< What is told even if no element could be worked.
    void (*theory)(const Narrator&);          ///< The element in symbols.
    void (*elements)(const Narrator&);
    void (*solution)(const Narrator&); ///< Its figures.
    void (*results)(const Narrator&);  ///< What follows from it within the elements.
    void (*probes)(const Narrator&);
};

constexpr Outline plane_outline{.before_elements =
                                    [](const Narrator& n) {
                                        n.heading(1, "The material");
                                        tell_material(n);
                                    },
                                .theory =
                                    [](const Narrator& n) {
                                        n.heading(1, "Shape functions");
                                        tell_master_elements(n);
                                    },
                                .elements = tell_elements,
                                .solution = show_solution,
                                .results =
                                    [](const Narrator& n) {
                                        tell_stresses(n);
                                        n.heading(1, "Values at the nodes");
                                        tell_nodal_stresses(n);
                                        show_stresses(n);
                                    },
                                .probes = tell_probes};

constexpr Outline line_outline{.before_elements = [](const Narrator&) {},
                               .theory =
                                   [](const Narrator& n) {
                                       if (has_line_theory(n)) {
                                           n.heading(1, "The element in symbols");
                                           tell_line_theory(n);
                                       }
                                   },
                               .elements = tell_line_elements,
                               .solution = show_line_solution,
                               .results =
                                   [](const Narrator& n) {
                                       tell_line_results(n);
                                       if (n.physics.bends) {
                                           n.heading(1, "Diagrams");
                                       }
                                       tell_line_diagrams(n);
                                   },
                               .probes = tell_line_probes};

const Outline& outline_of(const Narrator& n) { return n.physics.is_of_lines() ? line_outline : plane_outline; }

void tell_up_to_assembly(const Narrator& n) {
    const Outline& outline = outline_of(n);
    n.heading(1, "The problem");
    tell_equation(n);
    tell_conventions(n);
    if (n.mesh.node_count() > 10) {
        tell_mesh(n);
    }
    if (!is_small(n.problem)) {
        n.say(fill_in(
            R"(This mesh is too large to print in full. The report works only the traced elements, and leaves out the
            global matrices. # picks other elements, and # answers for any of them.)",
            n.style.in_browser ? "A click in the mesh" : "`--trace`", n.viewer()));
    }
    outline.before_elements(n);
    if (std::ranges::none_of(n.solved.trace.entries(),
                             [](const Trace::Entry& entry) { return entry.id.step == Step::e_K; })) {
        return;
    }
    if (n.is_full()) {
        outline.theory(n);
    }
    n.heading(1, n.mesh.element_count() == 1 ? "The element" : "The elements");
    outline.elements(n);
    n.heading(1, "Assembly");
    tell_assembly(n);
}

void tell_results(const Narrator& n) {
    const Outline& outline = outline_of(n);
    if (n.style.page.detail == Detail::answers) {
        n.heading(1, capitalised(n.wording.nouns.nodal_values) + " and reactions");
        is_small(n.problem) ? n.table(nodal_table(n))
                            : n.say("They are too many to list here, and are in `d` and `r`.");
        outline.solution(n);
    } else {
        n.heading(1, "Supports and solution");
        tell_supports(n);
        tell_solution(n);
        outline.solution(n);
        n.heading(1, "Reactions");
        tell_reactions(n);
    }
    n.heading(1, n.wording.nouns.results_title);
    outline.results(n);
    if (!n.problem.probes.empty()) {
        n.heading(1, "Probes");
        outline.probes(n);
    }
    if (n.problem.exact) {
        n.heading(1, "Error against the exact solution");
        tell_errors(n);
    }
}

} // namespace

Document worked_solution(const SolvedProblem& solved, const Style& style) {
    Document document = titled(solved.problem, style.page, "Worked solution");
    const Narrator n(solved, style, document);
    tell_cause(n, incomplete_notice);
    if (!n.blanks.empty()) {
        n.say("Some results are left as boxes. Work each one out from the steps before it, and write it in.");
    }
    tell_first_page(n, document);
    if (n.is_full() && !solved.failure) {
        document.add(Contents{});
    }
    if (style.page.detail != Detail::answers) {
        tell_up_to_assembly(n);
    } else if (!solved.solution.is_solved() && !solved.failure && solved.problem.dofs.size() > 12) {
        tell_assembly(n);
    }
    if (solved.solution.is_solved()) {
        tell_results(n);
    } else if (solved.failure) {
        if (style.page.detail != Detail::answers && solved.trace.has_working({Working::pivots})) {
            n.heading(1, "The singular system");
            tell_singular_system(n);
        }
        n.aside(Aside::Kind::warning, "The work stops here", {"The first page says why."});
    }
    return document;
}

Document question(const SolvedProblem& solved, const Style& style) {
    Document document = titled(solved.problem, style.page, "Exercise");
    document.numbered = false;
    const Narrator n(solved, style, document);
    n.heading(3, "Given");
    n.table(given_data(n));
    show_problem(n);
    if (n.mesh.node_count() > 10) {
        tell_mesh(n);
    }
    tell_answer_conventions(n);
    return document;
}

} // namespace longhand
