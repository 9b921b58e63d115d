#include "longhand/browser/open_problem.hpp"

#include "longhand/input/problem/page_table.hpp"
#include "longhand/marking/sheets/exercise_table.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/sorting.hpp"

#include <nlohmann/json.hpp>

namespace longhand {
namespace {

constexpr const char* editor_file = "problem";

bool covers(const Selection& kept, const Selection& wanted) {
    return kept.everything ||
           (std::ranges::includes(kept.elements, wanted.elements) && std::ranges::includes(kept.nodes, wanted.nodes));
}

} // namespace

Entry parse_typed_problem(const std::string& text) { return parse_toml(text, editor_file); }

Problem read_typed_problem(const Entry& file, const FileFinder& files) {
    return read_problem(file, {}, files, limits::nodes_in_browser);
}

nlohmann::json as_json(const Diagnostic& diagnostic) {
    const auto& [origin, cause, remedy] = diagnostic;
    const bool in_editor = origin.file && origin.file->name == editor_file;
    const std::string place =
        !origin.file || in_editor ? "" : origin.file->name + (origin.line > 0 ? fill_in(", line #", origin.line) : "");
    return {{"cause", cause},
            {"remedy", remedy},
            {"place", place},
            {"line", in_editor ? origin.line : 0},
            {"column", origin.column}};
}

nlohmann::json as_json(const std::vector<Diagnostic>& diagnostics) {
    nlohmann::json list = nlohmann::json::array();
    for (const Diagnostic& diagnostic : diagnostics) {
        list.push_back(as_json(diagnostic));
    }
    return list;
}

OpenProblem::OpenProblem(const nlohmann::json& source, const FileFinder& finder)
    : file(parse_typed_problem(source.at("text"))), files(finder) {
    Problem problem = read_typed_problem(file, files);
    style = {.page = read_page(file, problem), .digits = source.at("digits"), .traced = {}, .in_browser = true};
    for (const int number : source.at("traced")) {
        if (number >= 1 && number <= problem.mesh.element_count()) { // An edit may have taken the element away.
            style.traced.push_back(number - 1);
        }
    }
    sort_without_repeats(style.traced);
    const Selection selection = report_selection(file, problem, style);
    solved_ = std::make_unique<SolvedProblem>(std::move(problem), selection);
    if (!solved_->failure) {
        check_named_ids(file, *solved_);
    }
}

const SolvedProblem& OpenProblem::recording(const std::vector<std::string>& names) const {
    solved_->require_success();
    const Selection wanted = exercise_selection(file, solved_->problem, names);
    if (covers(solved_->trace.selection(), wanted)) {
        return *solved_;
    }
    if (!second_ || !covers(second_->trace.selection(), wanted)) {
        second_.reset();
        second_ =
            std::make_unique<SolvedProblem>(solved_->problem, wanted, SolveOptions{.averages = false, .progress = {}});
    }
    return *second_;
}

} // namespace longhand
