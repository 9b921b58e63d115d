// Which keys a table may hold in which analysis.

#include "longhand/input/problem/problem_parts.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/physics/physics.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {

using Keys = std::vector<std::string>;

void expect_keys(const Entry& table, const Keys& values, const Keys& others) {
    Keys all = values;
    all.insert(all.end(), others.begin(), others.end());
    table.allow_only(all);
    if (std::ranges::none_of(values, [&](const std::string& key) { return table.find(key) != nullptr; })) {
        table.refuse(fmt::format("this [[{}]] gives no value", table.key), "add " + listed(values, "or"));
    }
}

Keys place_keys(const Problem& problem) {
    return problem.mesh.is_of_lines() ? Keys{"nodes", "group", "on"} : Keys{"nodes", "edges", "group", "on"};
}

Entry with_usual_keys(Entry table, const Problem& problem) {
    for (const Unknown& unknown : problem.dofs.unknowns()) {
        for (Entry& entry : table.items) {
            if (!unknown.other_key.empty() && entry.key == unknown.other_key) {
                if (table.find(unknown.key) != nullptr) {
                    entry.refuse(fmt::format("{} and {} are two names for the same unknown", entry.key, unknown.key),
                                 "keep one of them");
                }
                entry.key = unknown.key;
            }
        }
    }
    return table;
}

Keys unknown_keys(const Problem& problem) {
    Keys keys;
    for (const Unknown& unknown : problem.dofs.unknowns()) {
        keys.push_back(unknown.key);
    }
    return keys;
}

Field read_field(const Entry& table, const Problem& problem, const Keys& keys) {
    Field field;
    for (const std::string& key : keys) {
        const Entry* entry = table.find(key);
        field.components.push_back(entry == nullptr ? Expression()
                                                    : read_expression(*entry, problem.parameters, problem.coordinates));
    }
    return field;
}

void refuse_foreign_keys(const Entry& file, const Physics& physics) {
    struct Optional {
        std::string name;
        bool is_taken;
        std::string remedy;
    };
    const LoadKeys& keys = physics.keys;
    const std::string edge_remedy =
        keys.edge_table.empty() ? "load a member with [[distributed]] or [[force]], or change the analysis"
                                : fmt::format("load an edge with [[{}]], or change the analysis", keys.edge_table);
    const std::vector<Optional> optionals{
        {"thickness", physics.body == Body::plate,
         physics.body == Body::ring
             ? "remove it: the ring's length 2*pi*r takes its place, and sector sets a part of the ring"
             : "remove it, and give the section under [material]"},
        {"sector", physics.body == Body::ring, "remove it, or choose an axisymmetric analysis"},
        {"traction", keys.edge_table == "traction", edge_remedy},
        {"flux", keys.edge_table == "flux", edge_remedy},
        {"convection", keys.takes_convection, edge_remedy},
        {"distributed", !keys.distributed.empty(), edge_remedy},
        {"spring", !keys.spring.empty(), "tie u to its surroundings with [[convection]], or change the analysis"},
        {"hinge", physics.bends,
         physics.body == Body::framework ? "remove it: every joint of a truss is a hinge already"
                                         : "only a beam or a frame has hinges"},
        {"temperature", keys.takes_temperature,
         physics.bends ? R"(an even warming only stretches a member: use analysis = "frame")"
                       : "it gives a solid its thermal strain; to prescribe u, use [[fixed]]"}};
    for (const auto& [name, is_taken, remedy] : optionals) {
        if (const Entry* entry = file.find(name); entry != nullptr && !is_taken) {
            const bool is_table = name != "thickness" && name != "sector";
            throw InputError(
                entry->key_origin,
                fmt::format("{} has no meaning in {}", is_table ? "[[" + name + "]]" : name, physics.subject), remedy);
        }
    }
}

} // namespace longhand
