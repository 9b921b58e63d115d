#include "longhand/browser/report_replies.hpp"

#include "longhand/classroom/papers.hpp"
#include "longhand/document/latex.hpp"
#include "longhand/document/markdown.hpp"
#include "longhand/exact/closed_forms.hpp"
#include "longhand/export/results_json.hpp"
#include "longhand/export/vtu.hpp"
#include "longhand/figures/figures.hpp"
#include "longhand/graphics/pdf.hpp"
#include "longhand/graphics/svg.hpp"
#include "longhand/html/article.hpp"
#include "longhand/html/prose.hpp"
#include "longhand/narrate/line/steps.hpp"
#include "longhand/narrate/report.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/solver/lookup.hpp"

#include <nlohmann/json.hpp>

namespace longhand {
namespace {

/// A page grows slow long before it has this many numbers.
constexpr Index most_shown_entries = 12'000;

/// Each costs one more reading of the problem, and the figure must keep up with the typing.
constexpr std::size_t most_tables_left_out = 6;

nlohmann::json figure_as_json(const Drawing& drawing, const Prose& caption) {
    return {{"svg", to_svg(drawing, plain_text(caption))}, {"caption", html_prose(caption)}};
}

/// Its elements are no links, since their steps may never have been reached.
nlohmann::json fault_as_json(Drawing drawing, const Prose& caption) {
    drawing.links.clear();
    return figure_as_json(drawing, caption);
}

/// The last line, up to this one, at which a table begins; or one of its kind, if it is repeated. 0 if there is none.
int start_before(int line, const Entry& table) {
    int start = 0;
    for (const Entry& each : table.type == Entry::Type::list ? std::span(table.items) : std::span(&table, 1)) {
        start = each.origin.line <= line ? each.origin.line : start;
    }
    return start;
}

/// A student types the mesh first, and mends the supports and loads after. So the problem is read again without each
/// kind of table that has an error, which is added to `left_out`. If nothing readable remains, throws the first error.
Problem readable_part(const Entry& file, const FileFinder& files, std::vector<std::string>& left_out) {
    try {
        return read_typed_problem(file, files);
    } catch (const InputError& error) {
        const Origin& origin = error.diagnostic().origin;
        if (origin.file != file.origin.file || origin.line == 0 || file.items.empty() ||
            left_out.size() == most_tables_left_out) {
            throw;
        }
        Entry rest = file;
        const auto faulty = std::ranges::max_element(
            rest.items, {}, [&](const Entry& table) { return start_before(origin.line, table); });
        left_out.push_back(literal(faulty->key));
        rest.items.erase(faulty);
        try {
            return readable_part(rest, files, left_out);
        } catch (const InputError&) {
            throw InputError(error);
        }
    }
}

} // namespace

nlohmann::json drawn_problem(const std::string& text, const FileFinder& files) {
    std::vector<std::string> left_out;
    const Problem problem = readable_part(parse_typed_problem(text), files, left_out);
    nlohmann::json reply{{"title", problem.title}};
    if (problem.mesh.size() > 0 || problem.mesh.is_of_lines()) {
        const Drawing drawing = draw_problem(problem);
        const Prose remark = !left_out.empty()       ? " Left out, because of an error: " + listed(left_out) + "."
                             : drawing.links.empty() ? ""
                                                     : " Choose an element to see its steps.";
        reply["figure"] = figure_as_json(drawing, fill_in("# and #.#", counted(problem.mesh.node_count(), "node"),
                                                          counted(problem.mesh.element_count(), "element"), remark));
    }
    return reply;
}

nlohmann::json solution_reply(const OpenProblem& problem) {
    const SolvedProblem& solved = problem.solved();
    const Document report = worked_solution(solved, problem.style);
    std::vector<Diagnostic> warnings = solved.warnings();
    std::ranges::copy(closed_form_warnings(solved), std::back_inserter(warnings));
    nlohmann::json reply{{"report", to_html(report, true)},
                         {"warnings", as_json(warnings)},
                         {"ids", nlohmann::json::array()},
                         {"inFull", nlohmann::json::array()}};
    for (const Trace::Entry& entry : solved.trace.entries()) {
        reply["ids"].push_back(name_of(entry.id, solved.problem.mesh));
    }
    Document unused;
    const Narrator n(solved, problem.style, unused);
    for (const int e : n.mesh.is_of_lines() ? line_elements_in_full(n) : elements_in_full(n)) {
        reply["inFull"].push_back(e + 1);
    }
    if (solved.failure) {
        reply["refusal"] = as_json(solved.failure->diagnostic());
        const std::vector<const Figure*> figures = report.figures();
        if (const Vector& motion = solved.failure->motion;
            largest(motion) > 0 && solved.problem.dofs.moves_nodes() && !solved.problem.mesh.is_of_lines()) {
            reply["fault"] =
                fault_as_json(draw_free_motion(solved.problem, motion), "Nothing resists the dashed motion.");
        } else if (!figures.empty() && figures.front()->name == "fault") {
            reply["fault"] = fault_as_json(figures.front()->draw(), figures.front()->caption);
        }
    }
    return reply;
}

nlohmann::json shown_quantities(const OpenProblem& problem, const std::string& name) {
    const SolvedProblem& solved = problem.recording({name});
    Document values;
    const Narrator n(solved, problem.style, values);
    Index entries = 0;
    for (const auto& [id, entry] : look_up_targets(name, solved)) {
        if (entries += entry ? 1 : solved.trace[id].size(); entries > most_shown_entries) {
            n.say(n.id_text(id) + " has too many entries to show. Save the results as JSON to have them all.");
            break;
        }
        n.say(wording_of({id, entry}, solved) + ":");
        solved.trace[id].size() == 0 ? n.say("It is empty, because every value is prescribed.") : n.value(id, entry);
    }
    return {{"html", to_html(values, false)}};
}

nlohmann::json saved_files(const OpenProblem& problem, const std::string& format) {
    const SolvedProblem& solved = problem.solved();
    if (format == "json" || format == "vtu") {
        solved.require_success();
        std::string text;
        const Sink append = [&](std::string_view piece) { text += piece; };
        format == "json" ? write_results(solved, append) : write_vtu(solved, append);
        return {{"files", {{format == "json" ? "results.json" : "solution.vtu", text}}}};
    }
    Style style = problem.style;
    style.in_browser = false;
    const Document report = worked_solution(solved, style);
    const bool is_latex = format == "tex";
    nlohmann::json files{{"report." + format, is_latex ? to_latex(report, true) : to_markdown(report, true)}};
    for (const Figure* figure : report.figures()) {
        files["figures/" + figure->name + (is_latex ? ".pdf" : ".svg")] =
            is_latex ? to_pdf(figure->draw()) : to_svg(figure->draw(), figure->name);
    }
    return {{"files", files}};
}

} // namespace longhand
