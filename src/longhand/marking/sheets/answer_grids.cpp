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

/// The boxes of a whole quantity, or the one box of an entry.
nlohmann::json boxes_for(const Target& target, const SolvedProblem& solved, const std::vector<Id>& asked) {
    const Id& id = target.id;
    const Index rows = target.entry ? 1 : solved.trace[id].rows();
    const Index columns = target.entry ? 1 : solved.trace[id].cols();
    nlohmann::json boxes{{"rows", rows}, {"columns", columns}, {"symmetric", !target.entry && is_symmetric(id.step)}};
    const auto labels = [&](int axis) {
        return labels_as_json(target.entry ? std::vector<Label>() : answer_labels(id, axis, solved, asked));
    };
    if (rows * columns <= most_boxes) {
        boxes["labels"] = {{"rows", labels(0)}, {"columns", labels(1)}};
    }
    return boxes;
}

} // namespace

nlohmann::json answer_grids(const SolvedProblem& solved, const std::vector<Question>& questions) {
    const Mesh& mesh = solved.problem.mesh;
    const std::vector<Id> asked = Exercise{questions}.ids();
    Document unused;
    Style style;
    style.is_question = true; // Which needs no closed forms.
    const Narrator narrator(solved, style, unused);
    nlohmann::json grids = nlohmann::json::array();
    for (const Question& question : questions) {
        const Target target = question.target();
        nlohmann::json grid{{"id", target.name(mesh)},
                            {"meaning", target.meaning(mesh)},
                            {"unit", plain_text(narrator.unit(target.id.step))},
                            {"shape", shape_of_answer(target, solved, asked)},
                            {"points", question.weight}};
        if (!solved.problem.symbols.empty()) {
            grid["symbols"] = solved.problem.symbols;
        }
        grid.update(boxes_for(target, solved, asked));
        grids.push_back(std::move(grid));
    }
    return grids;
}

} // namespace longhand
