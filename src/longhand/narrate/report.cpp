// The order of a worked solution.

#include "longhand/narrate/report.hpp"
#include "longhand/narrate/outline.hpp"

#include "longhand/document/layout.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/narrate/symbols/notes.hpp"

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
void tell_figure_and_answers(const Narrator& n, const Document& so_far) {
    Document trial = so_far;
    if (!n.solved.failure) {
        tell_answers(Narrator(n.solved, n.style, trial));
    }
    const double figure = n.physics.body == Body::rod ? 14 : n.mesh.node_count() > 20 ? 27 : 23;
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

void tell_section(const Narrator& n, const OutlineStep& step) {
    if (!step.title.empty()) {
        n.heading(1, step.title);
    }
    step(n);
}

void tell_up_to_assembly(const Narrator& n) {
    const ReportOutline outline = outline_of(n);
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
    tell_section(n, outline.material);
    if (std::ranges::none_of(n.solved.trace.entries(),
                             [](const Trace::Entry& entry) { return entry.id.step == Step::e_K; })) {
        return;
    }
    if (n.is_full()) {
        tell_section(n, outline.theory);
    }
    tell_section(n, outline.elements);
    n.heading(1, "Assembly");
    tell_assembly(n);
}

void tell_results(const Narrator& n) {
    const ReportOutline outline = outline_of(n);
    if (n.style.page.detail == Detail::answers) {
        n.heading(1, capitalised(n.wording.nouns.nodal_values) + " and reactions");
        is_small(n.problem) ? n.table(nodal_table(n))
                            : n.say("They are too many to list here, and are in `d` and `r`.");
        outline.solution_plots(n);
    } else {
        n.heading(1, "Supports and solution");
        tell_supports(n);
        tell_solution(n);
        outline.solution_plots(n);
        n.heading(1, "Reactions");
        tell_reactions(n);
    }
    tell_section(n, outline.results);
    tell_section(n, outline.nodal_results);
    tell_section(n, outline.result_plots);
    if (!n.problem.probes.empty()) {
        tell_section(n, outline.probes);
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
    n.heading(3, "Given");
    n.table(given_data(n));
    tell_letters(n);
    const std::size_t after_given = document.blocks.size();
    tell_shortfall(n);
    tell_figure_and_answers(n, document);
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
    if (const Prose remark = remark_on_renaming(n); !remark.empty()) { // Only now is it known which letters occur.
        std::get<Paragraph>(document.blocks[after_given - 1]).text += " " + remark;
    }
    return document;
}

Document question(const SolvedProblem& solved, const Style& style) {
    Document document = titled(solved.problem, style.page, "Exercise");
    document.numbered = false;
    Style as_posed = style;
    as_posed.is_question = true;
    const Narrator n(solved, as_posed, document);
    n.heading(3, "Given");
    n.table(given_data(n));
    tell_letters(n);
    show_problem(n);
    if (n.mesh.node_count() > 10) {
        tell_mesh(n);
    }
    tell_answer_conventions(n);
    return document;
}

} // namespace longhand
