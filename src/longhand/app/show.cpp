#include "longhand/app/show.hpp"

#include "longhand/document/numbers.hpp"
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

} // namespace

std::string as_text(const SolvedProblem& solved, const Id& id, int digits) {
    const Matrix value = solved[id];
    const auto [row_axis, column_axis] = axes_of(id.step, solved.problem);
    if (value.size() == 0) {
        return "  (empty: every value is prescribed)\n";
    }
    if (row_axis == Axis::none) {
        return fmt::format("  {}\n", plain_number(value(0, 0), digits));
    }
    const bool counts = id.step == Step::free;
    const int power = counts || row_axis == Axis::counting ? 0 : common_power(value);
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
            lines.back().push_back(counts ? fmt::format("{:.0f}", value(i, j)) : plain_number(scaled(i, j), digits));
        }
    }
    if (column_axis == Axis::none) {
        lines.erase(lines.begin());
    }
    return (power == 0 ? "" : fmt::format("  1e{} *\n", power)) + in_columns(lines);
}

int run_show(const ShowRequest& request) {
    std::optional<ProgressLine> progress(std::in_place);
    Problem problem = ProblemFile(request.source).problem();
    const Selection selection =
        request.names.empty() || is_small(problem) ? usual_selection(problem) : selection_for(request.names, problem);
    const SolvedProblem solved(std::move(problem), selection, {.averages = false, .progress = progress->reporter()});
    progress.reset();
    warn(solved.warnings());

    std::vector<Id> ids;
    std::set<Id> seen;
    for (const std::string& name : request.names) {
        std::ranges::copy_if(look_up(name, solved), std::back_inserter(ids),
                             [&](const Id& id) { return seen.insert(id).second; });
    }
    if (request.json) {
        solved.require_success();
        request.names.empty() ? write_results(solved, print) : write_results(solved, ids, print);
    } else if (request.names.empty()) {
        list_ids(solved);
    }
    for (const Id& id : request.json ? std::vector<Id>() : ids) {
        print(fmt::format("{}: {}\n{}\n", name_of(id, solved.problem.mesh), meaning_of(id, solved.problem.mesh),
                          as_text(solved, id, request.digits)));
    }
    solved.require_success(); // What came before the refusal has been shown; it is still a refusal.
    return exit_done;
}

} // namespace longhand
