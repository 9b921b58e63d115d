#include "longhand/input/problem/problem_file.hpp"

#include "longhand/checks/ill_posed.hpp"
#include "longhand/input/problem/formula_warnings.hpp"
#include "longhand/input/problem/problem_parts.hpp"
#include "longhand/input/problem/typed_mesh.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/method/analyses.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

/// Fills `notation`, and returns the one convention that the mesh holds.
Numbering read_notation(const Entry* table, Notation& notation) {
    if (table == nullptr) {
        return Numbering::corners_first;
    }
    table->allow_only(
        {"jacobian", "gauss_order", "numbering", "material", "unknowns", "load", "length_unit", "force_unit"});
    const auto choice = [&](std::string_view key, const std::vector<std::string>& words) {
        const Entry* entry = table->find(key);
        return entry == nullptr ? 0 : read_keyword(*entry, words);
    };
    const auto letter = [&](std::string_view key, const std::vector<std::string>& letters) {
        const Entry* entry = table->find(key);
        return entry != nullptr && entry->text == "α" && key == "unknowns" ? "alpha" : letters[choice(key, letters)];
    };
    const auto unit = [&](std::string_view key) {
        const Entry* entry = table->find(key);
        std::string label = entry == nullptr ? "" : read_label(*entry);
        if (entry != nullptr && code_points(label).size() > 12) {
            entry->refuse("a unit label is longer than 12 characters", "use its symbol, such as \"mm\" or \"kN\"");
        }
        return label;
    };
    notation.jacobian_transposed = choice("jacobian", {"standard", "transposed"}) == 1;
    if (const Entry* order = table->find("gauss_order")) {
        notation.gauss_order = read_choice<GaussOrder>(*order, {{"eta-fastest", GaussOrder::eta_fastest},
                                                                {"xi-fastest", GaussOrder::xi_fastest},
                                                                {"counter-clockwise", GaussOrder::counter_clockwise}});
    }
    notation.material = letter("material", {"D", "C", "E"});
    notation.unknowns = letter("unknowns", {"d", "a", "u", "alpha"});
    notation.load = letter("load", {"f", "F"});
    notation.length_unit = unit("length_unit");
    notation.force_unit = unit("force_unit");
    return choice("numbering", {"corners-first", "perimeter"}) == 1 ? Numbering::perimeter : Numbering::corners_first;
}

Analysis read_analysis(const Entry& file) {
    if (file.find("analysis") == nullptr) { // It may have slipped below a table's heading.
        for (const Entry& table : file.items) {
            if (const Entry* misplaced = table.find("analysis")) {
                misplaced->refuse(fmt::format("\"analysis\" stands inside [{}]", table.key),
                                  "move it to the top of the file, above the first [table]");
            }
        }
    }
    std::vector<std::pair<std::string, Analysis>> choices;
    std::vector<std::string> quoted;
    const bool is_on_line = lies_on_line(file.find("mesh"));
    for (const Analysis& analysis : all_analyses()) {
        const auto known = std::ranges::find(choices, analysis.keyword, &std::pair<std::string, Analysis>::first);
        if (known == choices.end()) {
            choices.emplace_back(analysis.keyword, analysis);
            quoted.push_back(fmt::format("\"{}\"", analysis.keyword));
        } else if (analysis.physics->is_of_lines() == is_on_line) {
            known->second = analysis;
        }
    }
    return read_choice(file.require("analysis", fmt::format("analysis = {} at the top", listed(quoted, "or"))),
                       choices);
}

void read_quadrature(const Entry& table, Problem& problem) {
    table.allow_only(problem.mesh.is_of_lines() ? std::vector<std::string>{"line"}
                                                : std::vector<std::string>{"quad", "triangle"});
    problem.quadrature_origin = table.origin;
    const auto size = [&](std::string_view key, const std::vector<std::string>& sizes, std::string_view meaning) {
        const Entry* entry = table.find(key);
        if (entry == nullptr) {
            return std::optional<int>();
        }
        const long long number = read_whole(*entry, problem.parameters);
        if (std::ranges::count(sizes, std::to_string(number)) == 0) {
            entry->refuse(fmt::format("there is no rule {} = {}", key, number),
                          fmt::format("give {}: {}", meaning, listed(sizes, "or")));
        }
        return std::optional(static_cast<int>(number));
    };
    problem.square_rule = size("quad", {"1", "2", "3", "4", "5"}, "the number of points in each direction");
    problem.line_rule = size("line", {"1", "2", "3", "4", "5"}, "the number of points");
    problem.triangle_rule = size("triangle", {"1", "3", "4", "6", "7"}, "the number of points");
}

void read_solver(const Entry& table, Problem& problem) {
    table.allow_only({"method", "penalty"});
    if (const Entry* method = table.find("method")) {
        problem.method = read_choice<Method>(*method, {{"partition", Method::partition},
                                                       {"row-replacement", Method::row_replacement},
                                                       {"penalty", Method::penalty}});
    }
    if (const Entry* penalty = table.find("penalty")) {
        if (problem.method != Method::penalty) {
            penalty->refuse("a penalty number is given, but another method is in use", "add method = \"penalty\"");
        }
        problem.penalty = read_positive(*penalty, problem.parameters, "the penalty number");
    }
}

void read_probe(const Entry& table, Problem& problem) {
    table.allow_only(problem.mesh.is_of_lines() ? std::vector<std::string>{"at", "elements"}
                                                : std::vector<std::string>{"at"});
    Probe probe = read_location(table, "probe", problem);
    std::erase_if(probe.locations,
                  [&](const Location& at) { return problem.material_in(at.element).stiffness.has_value(); });
    if (probe.locations.empty()) {
        throw InputError(probe.origin, "the probe lies on a spring, which has no inside",
                         "remove it; a node's displacement is in d, and a spring's force in its id axial");
    }
    if (problem.physics().bends || problem.physics().body == Body::framework) { // What meets at a joint has no mean.
        probe.locations.resize(1);
    }
    problem.probes.push_back(probe);
}

void read_exact(const Entry& typed, Problem& problem) {
    if (problem.physics().body == Body::framework) {
        typed.refuse(fmt::format("[exact] has no meaning in {}, whose displacement is no function of x and y alone",
                                 problem.physics().subject),
                     "remove it; a [[probe]] gives the solution at a point of a member");
    }
    const Entry table = with_usual_keys(typed, problem);
    std::vector<std::string> keys = unknown_keys(problem);
    table.allow_only(keys);
    if (problem.dofs.rotation() && table.find(keys.back()) == nullptr) {
        keys.pop_back();
    }
    for (const std::string& key : keys) {
        table.require(key, key + " = \"...\", the exact solution in " + listed(problem.coordinates));
    }
    problem.exact = read_field(table, problem, keys);
}

/// `thickness` or `sector`: what gives a plane mesh its volume.
void read_measure(const Entry& file, Problem& problem) {
    if (const Entry* thickness = file.find("thickness")) {
        problem.thickness = read_expression(*thickness, problem.parameters, problem.coordinates);
        if (problem.thickness.is_constant()) { // A formula is checked with the materials.
            read_positive(*thickness, problem.parameters, "a thickness");
        }
    }
    if (const Entry* sector = file.find("sector")) {
        problem.sector = read_positive(*sector, problem.parameters, "the angle of the ring");
        if (problem.sector() > 6.284) {
            sector->refuse(fmt::format("sector = {:.6g} is more than a whole ring", problem.sector()),
                           R"(give it in radians: "2*pi" for the whole ring, or 1 to work per radian)");
        }
    }
}

} // namespace

Problem read_problem(const Entry& file, const Overrides& overrides, const FileFinder& files, long long most_nodes) {
    file.allow_only({"title",  "analysis", "thickness",   "parameters",  "material", "mesh",       "fixed",
                     "force",  "traction", "flux",        "convection",  "body",     "quadrature", "solver",
                     "probe",  "exact",    "notation",    "exercise",    "variants", "page",       "sector",
                     "spring", "hinge",    "distributed", "temperature", "symbols"});
    Problem problem;
    problem.origin = {file.origin.file};
    if (const Entry* title = file.find("title")) {
        problem.title = read_label(*title);
    }
    problem.analysis = read_analysis(file);
    refuse_foreign_keys(file, problem.physics());
    problem.coordinates.resize(problem.physics().body == Body::rod ? 1 : 2);
    read_parameters(file.find("parameters"), overrides, problem);
    read_symbols(file, problem);
    problem.warnings = formula_warnings(file, overrides, problem);
    read_measure(file, problem);
    const Numbering numbering = read_notation(file.find("notation"), problem.notation);
    problem.mesh =
        read_mesh(file.require("mesh", "a [mesh] table with nodes and elements; `longhand new` writes an example"),
                  problem, numbering, files, most_nodes, problem.warnings);
    problem.topology = find_topology(problem.mesh);
    problem.dofs = DofMap(problem.physics().unknowns, problem.mesh.node_count());
    read_materials(file, problem);
    try {
        PlaceReader places(problem);
        read_supports(file, places, problem);
        read_loads(file, places, problem);
        find_idle_rotations(problem);
        for (const Entry* table : file.tables("probe")) {
            read_probe(*table, problem);
        }
    } catch (const InputError&) {
        check_elements(problem); // A bow tie has other edges, and another inside, than were meant. It is the cause.
        throw;
    }
    if (const Entry* table = file.find("quadrature")) {
        read_quadrature(*table, problem);
    }
    if (const Entry* table = file.find("solver")) {
        read_solver(*table, problem);
    }
    if (const Entry* table = file.find("exact")) {
        read_exact(*table, problem);
    }
    if (problem.ends_at_stiffness() && (problem.exact || !problem.probes.empty())) {
        problem.warnings.push_back(
            {file.find(problem.exact ? "exact" : "probe")->origin,
             "with neither supports nor loads the work ends after K, so this table has no effect",
             "add [[fixed]] and a load, or remove it"});
    }
    return problem;
}

Problem problem_from(std::string_view toml, const Overrides& overrides, const FileFinder& files) {
    return read_problem(parse_toml(toml, "problem"), overrides, files);
}

} // namespace longhand
