#include "longhand/app/solve.hpp"

#include "longhand/app/publish.hpp"
#include "longhand/document/numbers.hpp"
#include "longhand/exact/closed_forms.hpp"
#include "longhand/input/problem/page_table.hpp"
#include "longhand/marking/sheets/exercise_table.hpp"
#include "longhand/narrate/report.hpp"
#include "longhand/platform/terminal.hpp"
#include "longhand/support/sorting.hpp"
#include "longhand/support/text.hpp"

#include <fstream>

namespace longhand {
namespace {

std::string summary_of(const SolvedProblem& solved, int digits) {
    const Problem& problem = solved.problem;
    const Solution& solution = solved.solution;
    std::string text =
        fill_in("###, #", problem.title, problem.title.empty() ? "" : ": ", counted(problem.mesh.node_count(), "node"),
                counted(problem.mesh.element_count(), "element"));
    if (!solution.is_solved()) {
        return text + ". With neither supports nor loads, the work ends after K.\n";
    }
    text += fill_in(", #.\n", counted(solved.trace[{Step::free}].size(), "unknown"));
    const auto in_brackets = [](const std::vector<std::string>& items) {
        return items.size() == 1 ? items[0] : "(" + join(items, ", ") + ")";
    };
    const ClosedForms* exact = closed_forms_of(solved);
    const auto line = [&](const std::string& name, const Id& id, const Matrix& values, Index first,
                          const std::string& remark) {
        const Formulas* known = exact == nullptr ? nullptr : exact->of(id);
        std::vector<std::string> numbers;
        std::vector<std::string> forms;
        for (Index i = 0; i < values.size(); ++i) {
            numbers.push_back(plain_number(values(i, 0), digits));
            forms.push_back(known == nullptr ? numbers.back() : (*known)[first + i][0]);
        }
        const bool helps = forms != numbers && in_brackets(forms).size() <= 60;
        text += fill_in("  # = ###\n", name, helps ? in_brackets(forms) + " = " : "", in_brackets(numbers), remark);
    };
    Index dof = 0;
    Vector sizes = solution.d.cwiseAbs();
    if (const std::optional<int> rotation = problem.dofs.rotation()) { // A rotation counts only if nothing else moves.
        const double weight = 1e-9 * problem.mesh.size();
        for (int node = 0; node < problem.mesh.node_count(); ++node) {
            sizes[problem.dofs.at(node, *rotation)] *= weight;
        }
    }
    sizes.maxCoeff(&dof);
    line(problem.dof_name(static_cast<int>(dof)), {Step::d}, solution.d.row(dof), dof,
         !problem.dofs.rotation()                                     ? ", the largest nodal value"
         : problem.dofs.unknown_of(static_cast<int>(dof)).is_rotation ? ", the largest rotation"
                                                                      : ", the largest nodal displacement");
    for (const Trace::Entry& entry : solved.trace.entries()) {
        const Step step = entry.id.step;
        if (step == Step::energy || step == Step::max_von_mises || step == Step::safety_factor ||
            step == Step::error_L2 || (step == Step::p_u && entry.id.owner < 8)) {
            line(name_of(entry.id, problem.mesh), entry.id, solved[entry.id], 0, "");
        }
    }
    return text +
           (solution.safety_factor ? "The safety factor is that of this mesh, and may fall on a finer one.\n" : "");
}

/// Whether a folder holds output that an incomplete report must not replace.
bool holds_complete_output(const std::filesystem::path& folder) {
    const auto is_complete = [&](const char* name) {
        std::ifstream file(folder / name);
        std::string opening(1 << 20, ' '); // In HTML, the fonts come first.
        file.read(opening.data(), count(opening));
        return file.is_open() && opening.find(incomplete_notice) == std::string::npos;
    };
    return std::ranges::any_of(
        std::array{"report.md", "report.tex", "report.pdf", "report.html", "results.json", "solution.vtu"},
        is_complete);
}

/// Writes the steps up to a refusal, and says where. The refusal matters more than a failure to write them.
std::string write_incomplete(const SolvedProblem& solved, const Style& style, const OutputOptions& options,
                             std::filesystem::path folder) {
    if (!options.wants_document()) {
        return "";
    }
    folder /= holds_complete_output(folder) ? "incomplete" : "";
    try {
        const OutputFolder out(folder);
        publish({{"report", worked_solution(solved, style)}}, options, out);
        out.commit();
    } catch (const MachineError& error) {
        warn({error.diagnostic()});
        return "";
    }
    return "The report is incomplete. " + files_written(options, folder, false);
}

} // namespace

Style style_of(const Entry& file, const Problem& problem, const OutputOptions& options) {
    Style style{read_page(file, problem), options.digits, {}};
    for (const int number : options.traced) {
        if (number < 1 || number > problem.mesh.element_count()) {
            throw InputError(Origin::named("--trace"), fill_in("there is no element #", number),
                             fill_in("the elements count from 1 to #", problem.mesh.element_count()));
        }
        style.traced.push_back(number - 1);
    }
    sort_without_repeats(style.traced);
    return style;
}

std::string output_folder(const OutputOptions& options, const ProblemSource& source, const std::string& ending) {
    return options.folder.empty() ? std::filesystem::path(source.path).stem().string() + ending : options.folder;
}

std::string files_written(const OutputOptions& options, const std::filesystem::path& folder, bool with_results) {
    std::vector<std::string> names;
    for (const std::string format : {"md", "tex", "pdf", "html", "json", "vtu"}) {
        const bool result = format == "json" || format == "vtu";
        if (options.wants(format) && (with_results || !result)) {
            names.push_back((format == "json" ? "results." : format == "vtu" ? "solution." : "report.") + format);
        }
    }
    return fill_in("Wrote # in #\n", listed(names), (folder / "").string());
}

int run_solve(const SolveRequest& request) {
    const OutputOptions& options = request.output;
    options.validate();
    std::optional<ProgressLine> progress(std::in_place);
    announce(progress->reporter(), "reading the problem");
    const ProblemFile file(request.source);
    Problem problem = file.problem();
    const Style style = style_of(file.root, problem, options);

    const Selection selection = report_selection(file.root, problem, style);
    const bool averages = options.wants("vtu") || (options.wants_document() && !options.no_plots);
    const SolvedProblem solved(std::move(problem), selection, {.averages = averages, .progress = progress->reporter()});
    const std::filesystem::path folder = output_folder(options, request.source, "-report");
    if (solved.failure) {
        progress.reset();
        warn(solved.warnings());
        print(write_incomplete(solved, style, options, folder));
        solved.require_success();
    }
    check_named_ids(file.root, solved);

    const OutputFolder out(folder);
    announce(progress->reporter(), "writing the results");
    publish_results(solved, options, out);
    if (options.wants_document()) {
        publish({{"report", worked_solution(solved, style)}}, options, out, progress->reporter());
    }
    out.commit();
    progress.reset();
    warn(solved.warnings());
    warn(closed_form_warnings(solved));
    print(summary_of(solved, options.digits) + files_written(options, folder, true));
    return exit_done;
}

} // namespace longhand
