#include "longhand/app/converge.hpp"

#include "longhand/app/publish.hpp"
#include "longhand/app/solve.hpp"
#include "longhand/input/problem/refinement.hpp"
#include "longhand/narrate/convergence.hpp"
#include "longhand/platform/terminal.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

std::string study_text(const Study& study, const Problem& problem, int digits) {
    std::vector<std::vector<std::string>> columns{{"cells"}, {"unknowns"}};
    for (int level = 0; level < study.size(); ++level) {
        const auto [ns, nt] = study.divisions[level];
        columns[0].push_back(problem.mesh.is_of_lines() ? std::to_string(ns) : fmt::format("{}x{}", ns, nt));
        columns[1].push_back(std::to_string(study.unknowns[level]));
    }
    const auto add_values = [&](const Sequence& sequence) {
        columns.push_back({sequence_name(sequence, problem)});
        for (const double value : sequence.values) {
            columns.back().push_back(plain_number(value, digits));
        }
    };
    for (const Sequence& error : study.errors) {
        add_values(error);
        columns.push_back({"order"});
        for (int level = 0; level < study.size(); ++level) {
            const std::optional<double> order = error.order_at(level);
            columns.back().push_back(order ? fmt::format("{:.2f}", *order) : "-");
        }
    }
    for (const Sequence& result : study.results) {
        if (result.id.step == Step::p_u || (result.id.step == Step::energy && study.errors.empty())) {
            add_values(result);
            const std::optional<Limit> limit = extrapolated(result);
            columns.back().push_back(limit ? plain_number(limit->value, digits) : "-");
            columns[0].resize(study.size() + 2, "limit");
        }
    }
    std::vector<std::vector<std::string>> rows(columns[0].size());
    for (const std::vector<std::string>& column : columns) {
        for (std::size_t i = 0; i < rows.size(); ++i) {
            rows[i].push_back(i < column.size() ? column[i] : "");
        }
    }
    return in_columns(rows);
}

} // namespace

int run_converge(const ConvergeRequest& request) {
    const OutputOptions& options = request.output;
    if (options.wants("vtu")) {
        throw InputError(Origin::named("--format"), "converge writes no vtu",
                         "run `longhand solve` on the mesh that you want to see");
    }
    options.validate();
    const ProblemFile file(request.source);
    const SolvedProblem coarse(file.problem());
    warn(coarse.warnings());
    coarse.require_success();
    Style style = style_of(file.root, coarse.problem, options);
    style.page.blanks.clear();
    const std::filesystem::path folder = output_folder(options, request.source, "-convergence");

    std::optional<ProgressLine> progress(std::in_place);
    const Study study = refine(file.root, file.overrides, coarse, request.levels, progress->reporter());
    progress.reset();
    print(study_text(study, coarse.problem, std::min(options.digits + 1, 15)));

    const OutputFolder out(folder);
    if (options.wants("json")) {
        out.write("results.json", study_json(study, coarse.problem));
    }
    publish({{"report", convergence_report(coarse, study, style)}}, options, out);
    out.commit();
    print(files_written(options, folder, true));
    return exit_done;
}

} // namespace longhand
