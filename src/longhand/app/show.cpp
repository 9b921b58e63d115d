#include "longhand/app/show.hpp"

#include "longhand/document/numbers.hpp"
#include "longhand/exact/closed_forms.hpp"
#include "longhand/export/results_json.hpp"
#include "longhand/physics/labels.hpp"
#include "longhand/platform/terminal.hpp"
#include "longhand/solver/lookup.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

void list_ids(const SolvedProblem& solved) {
    const Mesh& mesh = solved.problem.mesh;
    for (const Trace::Entry& entry : solved.trace.entries()) {
        print(fmt::format("{:<20} {}\n", name_of(entry.id, mesh), meaning_of(entry.id, mesh)));
    }
    if (!is_small(solved.problem)) {
        print(fmt::format("Elements 2 to {}, and the other nodes, have the same ids as those listed.\n",
                          mesh.element_count()));
    }
}

std::string number_as_text(Step step, double value, int digits) {
    return is_whole_number(step) ? fmt::format("{:.0f}", value) : plain_number(value, digits);
}

/// A vector or a matrix, with its labels. With `forms`, those are the entries, and a vector has its decimals beside
/// them.
std::string array_as_text(const SolvedProblem& solved, const Id& id, int digits, const Formulas* forms) {
    const Matrix value = solved[id];
    const auto [row_axis, column_axis] = axes_of(id.step, solved.problem);
    const int power =
        forms != nullptr || is_whole_number(id.step) || row_axis == Axis::counting ? 0 : common_power(value);
    const Matrix scaled = without_power(value, power);
    const auto rows = labels_along(row_axis, static_cast<int>(value.rows()), solved.problem, id.owner);
    const auto columns = labels_along(column_axis, static_cast<int>(value.cols()), solved.problem, id.owner);

    std::vector<std::vector<std::string>> lines{{""}};
    for (const Label& column : columns) {
        lines[0].push_back(column.plain);
    }
    for (Index i = 0; i < value.rows(); ++i) {
        lines.push_back({rows[i].plain});
        for (Index j = 0; j < value.cols(); ++j) {
            const std::string decimal = number_as_text(id.step, scaled(i, j), digits);
            lines.back().push_back(forms == nullptr ? decimal : (*forms)[i][j]);
            if (forms != nullptr && column_axis == Axis::none) {
                lines.back().push_back(decimal == (*forms)[i][j] ? "" : "= " + decimal);
            }
        }
    }
    if (column_axis == Axis::none) {
        lines.erase(lines.begin());
    }
    return (power == 0 ? "" : fmt::format("  1e{} *\n", power)) + in_columns(lines);
}

bool fit_terminal(const Formulas& forms, const Target& target) {
    std::size_t longest = 0;
    for (const std::vector<std::string>& row : forms) {
        longest = std::max(longest, std::ranges::max(row, {}, &std::string::size).size());
    }
    return target.entry ? forms[target.entry->first][target.entry->second].size() <= 400
                        : longest <= (forms.size() == 1                       ? 400
                                      : forms.empty() || forms[0].size() == 1 ? 100
                                                                              : 40);
}

/// What the names stand for, each only once.
std::vector<Target> named_targets(const std::vector<std::string>& names, const SolvedProblem& solved) {
    std::vector<Target> targets;
    std::set<std::pair<Id, std::optional<Cell>>> seen;
    for (const std::string& name : names) {
        std::ranges::copy_if(look_up_targets(name, solved), std::back_inserter(targets),
                             [&](const Target& target) { return seen.emplace(target.id, target.entry).second; });
    }
    return targets;
}

} // namespace

std::string as_text(const SolvedProblem& solved, const Target& target, int digits, const ClosedForms* exact) {
    const Formulas* forms = exact == nullptr ? nullptr : exact->of(target.id);
    if (forms != nullptr && !fit_terminal(*forms, target)) {
        return as_text(solved, target, digits) + "  The closed form is too long for this view; --json prints it.\n";
    }
    const Id& id = target.id;
    if (solved.trace[id].size() == 0) {
        return "  (empty: every value is prescribed)\n";
    }
    if (!target.entry && axes_of(id.step, solved.problem)[0] != Axis::none) {
        return array_as_text(solved, id, digits, forms);
    }
    const auto [i, j] = target.entry.value_or(Cell());
    const std::string decimal = number_as_text(id.step, solved[id](i, j), digits);
    return fmt::format("  {}{}\n", forms == nullptr || (*forms)[i][j] == decimal ? "" : (*forms)[i][j] + " = ",
                       decimal);
}

int run_show(const ShowRequest& request) {
    std::optional<ProgressLine> progress(std::in_place);
    Problem problem = ProblemFile(request.source).problem();
    const Selection selection =
        request.names.empty() || is_small(problem) ? usual_selection(problem) : selection_for(request.names, problem);
    const SolvedProblem solved(std::move(problem), selection, {.averages = false, .progress = progress->reporter()});
    progress.reset();
    warn(solved.warnings());

    const std::vector<Target> targets = named_targets(request.names, solved);
    const auto lacks_form = [&](const Target& target) { return closed_forms_of(solved)->of(target.id) == nullptr; };
    if (solved.problem.wants_closed_forms &&
        (targets.empty() ? request.json : std::ranges::any_of(targets, lacks_form))) {
        warn(closed_form_warnings(solved));
    }
    if (request.json) {
        solved.require_success();
        request.names.empty() ? write_results(solved, print) : write_results(solved, targets, print);
    } else if (request.names.empty()) {
        list_ids(solved);
    }
    for (const Target& target : request.json ? std::vector<Target>() : targets) {
        print(fmt::format("{}: {}\n{}\n", target.name(solved.problem.mesh), target.meaning(solved.problem.mesh),
                          as_text(solved, target, request.digits, closed_forms_of(solved))));
    }
    solved.require_success(); // What came before the refusal has been shown; it is still a refusal.
    return exit_done;
}

} // namespace longhand
