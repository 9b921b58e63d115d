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

/// The tables that have a place.
constexpr std::array placed_tables{"material", "fixed",  "traction", "flux",        "convection",  "body",
                                   "force",    "spring", "hinge",    "distributed", "temperature", "probe"};

/// Numbers change with the mesh. On a line each node can be followed, and each element's pieces. In the plane only a
/// point force, a spring or a single pin can: anything else might mean either the nodes alone or the side between them.
void refuse_numbered_places(const Entry& file, const Problem& problem) {
    for (const char* name : placed_tables) {
        for (const Entry* table : file.tables(name)) {
            for (const Entry& entry : table->items) {
                const bool follows =
                    problem.mesh.is_of_lines() ||
                    (entry.key == "nodes" && (table->key == "force" || table->key == "spring" ||
                                              (table->key == "fixed" && read_list(entry).size() == 1)));
                if (!follows && (entry.key == "nodes" || entry.key == "edges" || entry.key == "elements")) {
                    entry.refuse(fmt::format("\"{}\" picks by number, and the numbers change when the mesh is refined",
                                             entry.key),
                                 entry.key == "elements"
                                     ? "a block can be refined only with materials and body loads that cover all of it"
                                     : R"(name the place by group = "left", or by on = "x = 0")");
                }
                if (table->key == "distributed" && entry.type == Entry::Type::text && entry.key != "elements" &&
                    std::ranges::count(names_in(entry.text, entry.origin), "s") > 0) {
                    entry.refuse("s starts again in each element, so this load would change when the mesh is refined",
                                 "write it in terms of x");
                }
                if (entry.key == "stiffness") {
                    entry.refuse("a spring cannot be refined: two in a row are softer than one",
                                 "give the elements E and A");
                }
            }
        }
    }
    if (problem.ends_at_stiffness()) {
        file.refuse("with neither supports nor loads there is no solution to converge", "add [[fixed]] and a load");
    }
}

/// The numbers of the finer line elements that take the place of a table's own. A hinge keeps only those at its nodes.
std::vector<int> pieces_of(const Entry& table, const Problem& coarse, int factor) {
    std::vector<int> hinges;
    for (const Hinge& hinge : coarse.hinges) {
        if (table.key == "hinge" && std::ranges::any_of(table.items, [&](const Entry& entry) {
                return entry.origin.line == hinge.place.origin.line && entry.origin.column == hinge.place.origin.column;
            })) {
            hinges = hinge.nodes;
        }
    }
    std::vector<int> pieces;
    for (const int e : read_region(table, coarse).elements) {
        for (int k = 0; k < factor; ++k) {
            const auto has_hinge = [&](int end) {
                return std::ranges::binary_search(hinges, coarse.mesh.ends_of(e)[end]);
            };
            if (table.key != "hinge" || (k == 0 && has_hinge(0)) || (k == factor - 1 && has_hinge(1))) {
                pieces.push_back(factor * e + k + 1);
            }
        }
    }
    return pieces;
}

/// What acts in full at each node of its place must keep the number of its nodes.
template <typename Table> void refuse_growth(const std::vector<Table>& coarse, const std::vector<Table>& fine,
                                             const std::string& noun, const std::string& remedy) {
    for (const Table& table : fine) {
        const auto is_same = [&](const Table& other) {
            return other.place.origin.line == table.place.origin.line &&
                   other.place.origin.column == table.place.origin.column;
        };
        if (const auto before = std::ranges::find_if(coarse, is_same);
            before != coarse.end() && before->nodes.size() != table.nodes.size()) {
            throw InputError(
                table.place.origin,
                fmt::format("this {} acts at each node of its place, so its total would grow with the mesh", noun),
                remedy);
        }
    }
}

/// The file with its divisions multiplied, and its numbered nodes renumbered to stay where they are.
Entry with_finer_mesh(Entry file, const Problem& coarse, int factor) {
    const Entry* table = file.find("mesh");
    std::vector<int> divisions{factor * coarse.mesh.divisions[0], factor * coarse.mesh.divisions[1]};
    divisions.resize(coarse.coordinates.size());
    set_whole_numbers(writable(table->find("divisions")), divisions);
    std::optional<Mesh> fine;
    for (const char* name : placed_tables) {
        for (const Entry* place : file.tables(name)) {
            if (const Entry* elements = place->find("elements")) {
                set_whole_numbers(writable(elements), pieces_of(*place, coarse, factor));
            }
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
    const bool is_line = coarse.mesh.is_of_lines();
    if (coarse.physics().body == Body::framework) {
        file.find("mesh")->refuse(
            fmt::format("{} cannot be refined", coarse.physics().subject),
            "it need not be: with one element for each member of constant section, the nodal values are exact");
    }
    if (coarse.mesh.divisions[0] == 0) {
        file.find("mesh")->refuse(
            "only a block mesh can be refined",
            is_line ? R"(describe the mesh by element = "L2", divisions = [1] and ends = [0, 1])"
                    : R"(describe the mesh by element = "Q4", divisions = [1, 1] and corners = [four points])");
    }
    refuse_numbered_places(file, coarse);
    const double growth = std::pow(2.0, levels - 1) * (coarse.mesh.master(0).is_quadratic() ? 2 : 1);
    if (const double nodes =
            (growth * coarse.mesh.divisions[0] + 1) * (is_line ? 1 : growth * coarse.mesh.divisions[1] + 1);
        nodes > limits::nodes) {
        throw InputError(
            Origin::named("--levels"),
            fmt::format("the last mesh would have {:.3g} nodes, and the limit is {}", nodes, limits::nodes),
            fmt::format("ask for fewer levels; each has {} the nodes of the one before",
                        is_line ? "twice" : "four times"));
    }

    Study study;
    add_level(study, first);
    for (int level = 1; level < levels; ++level) {
        const auto stage = [&](std::string_view what) {
            announce(progress, fmt::format("mesh {} of {}: {}", level + 1, levels, what));
        };
        stage("building it");
        Problem problem = read_problem(with_finer_mesh(file, coarse, 1 << level), overrides);
        refuse_growth(coarse.point_loads, problem.point_loads, "force",
                      fmt::format("give it as a [[{}]]", is_line ? "distributed" : problem.physics().keys.edge_table));
        refuse_growth(coarse.springs, problem.springs, "spring", "list its nodes");
        refuse_growth(coarse.hinges, problem.hinges, "hinge", "list its nodes");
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
        if (problem.mesh.is_of_lines()) {
            entry["divisions"].erase(1);
        }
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
