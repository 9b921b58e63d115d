#include "longhand/marking/sheets/answer_grids.hpp"

#include "longhand/html/prose.hpp"
#include "longhand/marking/answer.hpp"
#include "longhand/narrate/narrator.hpp"

#include <nlohmann/json.hpp>

namespace longhand {
namespace {

/// Nobody types more entries than this one by one. Such an answer is pasted whole, and needs no labels.
constexpr Index most_boxes = 700;

nlohmann::json labels_as_json(const std::vector<Label>& labels) {
    nlohmann::json list = nlohmann::json::array();
    for (const Label& label : labels) {
        list.push_back({{"name", label.plain}, {"html", html_math(label.tex)}});
    }
    return list;
}

} // namespace

nlohmann::json answer_grids(const SolvedProblem& solved, const std::vector<Question>& questions) {
    const Mesh& mesh = solved.problem.mesh;
    const std::vector<Id> asked = Exercise{questions}.ids();
    Document unused;
    const Narrator narrator(solved, {}, unused);
    nlohmann::json grids = nlohmann::json::array();
    for (const auto& [id, weight, entry] : questions) {
        const Matrix& value = solved.trace[id];
        nlohmann::json grid{{"id", name_of(id, mesh)},
                            {"meaning", meaning_of(id, mesh)},
                            {"unit", plain_text(narrator.unit(id.step))},
                            {"shape", shape_of(id, solved, asked)},
                            {"points", weight},
                            {"rows", value.rows()},
                            {"columns", value.cols()},
                            {"symmetric", is_symmetric(id.step)}};
        if (value.size() <= most_boxes) {
            grid["labels"] = {{"rows", labels_as_json(answer_labels(id, 0, solved, asked))},
                              {"columns", labels_as_json(answer_labels(id, 1, solved, asked))}};
        }
        grids.push_back(std::move(grid));
    }
    return grids;
}

} // namespace longhand
