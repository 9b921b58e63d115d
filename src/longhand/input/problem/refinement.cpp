#include "longhand/input/problem/refinement.hpp"

#include "longhand/input/problem/problem_parts.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/physics/labels.hpp"
#include "longhand/solver/solved_problem.hpp"
#include "longhand/support/limits.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace longhand {
namespace {

Entry& writable(const Entry* entry) { return const_cast<Entry&>(*entry); }

void set_whole_numbers(Entry& list, const std::vector<int>& numbers) {
    Entry item = list;
    item.type = Entry::Type::number;
    item.items.clear();
    list.type = Entry::Type::list;
    list.items.clear();
    for (const int number : numbers) {
        item.number = number;
        item.text = std::to_string(number);
        list.items.push_back(item);
    }
}

/// Numbers change with the mesh. A point force or a single pin can follow its node; anything else might mean
/// either the nodes alone or the side between them.
void refuse_numbered_places(const Entry& file, const Problem& problem) {
    for (const char* name : {"material", "fixed", "traction", "flux", "convection", "body", "force"}) {
        for (const Entry* table : file.tables(name)) {
            for (const Entry& entry : table->items) {
                const bool follows = entry.key == "nodes" &&
                                     (table->key == "force" || (table->key == "fixed" && read_list(entry).size() == 1));
                if (!follows && (entry.key == "nodes" || entry.key == "edges" || entry.key == "elements")) {
                    entry.refuse(fmt::format("\"{}\" picks by number, and the numbers change when the mesh is refined",
                                             entry.key),
                                 entry.key == "elements"
                                     ? "a block can be refined only with materials and body loads that cover all of it"
                                     : R"(name the place by group = "left", or by on = "x = 0")");
                }
            }
        }
    }
    if (problem.ends_at_stiffness()) {
        file.refuse("with neither supports nor loads there is no solution to converge", "add [[fixed]] and a load");
    }
}

/// The file with its divisions multiplied, and its numbered nodes renumbered to stay where they are.
Entry with_finer_mesh(Entry file, const Problem& coarse, int factor) {
    const Entry* table = file.find("mesh");
    set_whole_numbers(writable(table->find("divisions")),
                      {factor * coarse.mesh.divisions[0], factor * coarse.mesh.divisions[1]});
    std::optional<Mesh> fine;
    for (const char* name : {"fixed", "force"}) {
        for (const Entry* place : file.tables(name)) {
            const Entry* nodes = place->find("nodes");
            if (nodes == nullptr) {
                continue;
            }
            std::vector<Diagnostic> ignored;
            fine =
                fine ? std::move(fine) : read_mesh(*table, coarse, coarse.mesh.numbering, {}, limits::nodes, ignored);
            std::vector<int> numbers;
            for (const Entry& item : read_list(*nodes)) {
                const Point& at = coarse.mesh.nodes[read_whole(item, coarse.parameters) - 1];
                const auto same =
                    std::ranges::min_element(fine->nodes, {}, [&](const Point& node) { return (node - at).norm(); });
                numbers.push_back(static_cast<int>(same - fine->nodes.begin()) + 1);
            }
            set_whole_numbers(writable(nodes), numbers);
        }
    }
    return file;
}

void add_level(Study& study, const SolvedProblem& solved) {
    solved.require_success();
    study.add(solved.problem, solved.trace, solved.round_off);
}

} // namespace

Study refine(const Entry& file, const Overrides& overrides, const SolvedProblem& first, int levels,
             const Progress& progress) {
    const Problem& coarse = first.problem;
    if (coarse.mesh.divisions[0] == 0) {
        file.find("mesh")->refuse(
            "only a block mesh can be refined",
            R"(describe the mesh by element = "Q4", divisions = [1, 1] and corners = [four points])");
    }
    refuse_numbered_places(file, coarse);
    const double growth = std::pow(2.0, levels - 1) * (coarse.mesh.master(0).is_quadratic() ? 2 : 1);
    if (const double nodes = (growth * coarse.mesh.divisions[0] + 1) * (growth * coarse.mesh.divisions[1] + 1);
        nodes > limits::nodes) {
        throw InputError(
            Origin::named("--levels"),
            fmt::format("the last mesh would have {:.3g} nodes, and the limit is {}", nodes, limits::nodes),
            "ask for fewer levels; each has four times the nodes of the one before");
    }

    Study study;
    add_level(study, first);
    for (int level = 1; level < levels; ++level) {
        const auto stage = [&](std::string_view what) {
            announce(progress, fmt::format("mesh {} of {}: {}", level + 1, levels, what));
        };
        stage("building it");
        Problem problem = read_problem(with_finer_mesh(file, coarse, 1 << level), overrides);
        for (int k = 0; k < count(problem.point_loads); ++k) {
            if (problem.point_loads[k].nodes.size() != coarse.point_loads[k].nodes.size()) {
                throw InputError(problem.point_loads[k].place.origin,
                                 "this force acts at each node of its place, so its total would grow with the mesh",
                                 fmt::format("give it as a [[{}]]", problem.physics().keys.edge_table));
            }
        }
        add_level(study, SolvedProblem(std::move(problem), Selection{false, true, {}, {}},
                                       {.averages = false, .progress = stage}));
    }
    return study;
}

std::string study_json(const Study& study, const Problem& problem) {
    using Json = nlohmann::ordered_json;
    const auto put = [&](Json& object, const Sequence& sequence, const Json& value) {
        Json& place = object[name_of(sequence.id, problem.mesh)];
        axes_of(sequence.id.step, problem)[0] == Axis::none ? void(place = value) : place.push_back(value);
    };
    Json json{{"format", 1}, {"levels", Json::array()}};
    for (int level = 0; level < study.size(); ++level) {
        Json entry{{"divisions", study.divisions[level]}, {"unknowns", study.unknowns[level]}};
        for (const Sequence& result : study.results) {
            put(entry["quantities"], result, result.values[level]);
        }
        for (const Sequence& error : study.errors) {
            const std::optional<double> order = error.order_at(level);
            put(entry["quantities"], error, error.values[level]);
            put(entry["orders"], error, order ? Json(*order) : Json());
        }
        json["levels"].push_back(entry);
    }
    for (const Sequence& result : study.results) {
        const std::optional<Limit> limit = extrapolated(result);
        put(json["limits"], result, limit ? Json(limit->value) : Json());
    }
    return json.dump(1) + "\n";
}

} // namespace longhand
