#include "longhand/element/mapping.hpp"
#include "longhand/input/problem/problem_parts.hpp"
#include "longhand/input/problem/ranges.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/math/dense.hpp"
#include "longhand/physics/physics.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <deque>
#include <fmt/format.h>

namespace longhand {
namespace {

class TypedMaterial : public MaterialTable {
public:
    TypedMaterial(const Entry& table, const Problem& problem)
        : table_(table), problem_(problem), parameters_(problem.parameters) {}

    void allow_only(std::vector<std::string> keys) const override {
        keys.insert(keys.end(), {"elements", "group"});
        if (problem_.physics().body == Body::plate) {
            keys.emplace_back("thickness");
        }
        table_.allow_only(keys);
    }
    bool has(std::string_view key) const override { return table_.find(key) != nullptr; }
    bool has_matrix(std::string_view key) const override {
        const Entry* entry = table_.find(key);
        return entry != nullptr &&
               (entry->type == Entry::Type::list || entry->text.find_first_of("[;") != std::string::npos);
    }
    Expression number(std::string_view key, std::string_view what) const override {
        return read_expression(required(key, what), parameters_, {});
    }
    Expression positive(std::string_view key, std::string_view what) const override {
        return read_positive(required(key, what), parameters_, what);
    }
    Expression field(std::string_view key, std::string_view what) const override {
        return read_expression(required(key, what), parameters_, problem_.coordinates);
    }

    Expression positive_field(std::string_view key, std::string_view what) const override {
        Expression value = field(key, what);
        if (value.is_constant()) {
            return positive(key, what);
        }
        to_be_positive_.push_back({&required(key, what), value, std::string(what)});
        return value;
    }

    /// Checks the formulas that were to be positive, now that the material's elements are known.
    void check_formulas(const std::vector<int>& elements) const {
        for (const auto& [entry, formula, what] : to_be_positive_) {
            require_positive(*entry, formula, elements, what, problem_);
        }
    }

    void refuse(std::string_view key, const std::string& cause, const std::string& remedy) const override {
        (has(key) ? *table_.find(key) : table_).refuse(cause, remedy);
    }

    Material given_matrix(std::string_view key, int size, std::string_view otherwise) const override {
        const Entry& entry = required(key, "a matrix");
        Material material;
        material.given_as_typed = read_entries(entry, parameters_, size, size);
        const Matrix matrix = values_of(material.given_as_typed, size);
        Index i = 0;
        Index j = 0;
        if ((matrix - matrix.transpose()).cwiseAbs().maxCoeff(&j, &i) > 1e-9 * largest(matrix)) {
            entry.refuse(fmt::format("{} is not symmetric: entry ({}, {}) is {:.6g}, but ({}, {}) is {:.6g}", key,
                                     i + 1, j + 1, matrix(i, j), j + 1, i + 1, matrix(j, i)),
                         "make the two equal");
        }
        material.given = matrix / 2 + matrix.transpose() / 2;
        if (!(spectrum(material.given).values[0] > 1e-14 * largest(matrix))) {
            entry.refuse(fmt::format("{} is not positive definite: {}", key, otherwise),
                         "its diagonal must be positive, and large beside the other entries");
        }
        return material;
    }

private:
    const Entry& required(std::string_view key, std::string_view what) const {
        return table_.require(key, fmt::format("{} = {}", key, what));
    }

    const Entry& table_;
    const Problem& problem_;
    const Parameters& parameters_;
    mutable std::vector<std::tuple<const Entry*, Expression, std::string>> to_be_positive_;
};

} // namespace

void read_materials(const Entry& file, Problem& problem) {
    std::vector<const Entry*> tables = file.tables("material");
    const Entry defaults;
    if (const std::string& keys = problem.physics().required_material; tables.empty() && !keys.empty()) {
        file.refuse("the file has no [material]", "add a [material] table with " + keys);
    }
    if (tables.empty()) {
        tables.push_back(&defaults);
    }
    problem.material_of.assign(problem.mesh.element_count(), -1);
    std::deque<TypedMaterial> typed;
    for (const Entry* table : tables) {
        Material material = problem.physics().read_material(typed.emplace_back(*table, problem));
        if (typed.back().has("thickness")) {
            material.thickness = typed.back().positive_field("thickness", "a thickness");
        }
        const Region region = read_region(*table, problem);
        material.place = region.place;
        if (region.elements.empty()) {
            std::ranges::fill(problem.material_of, count(problem.materials));
        }
        for (const int element : region.elements) {
            problem.material_of[element] = count(problem.materials);
        }
        problem.materials.push_back(material);
    }
    if (const auto bare = std::ranges::find(problem.material_of, -1); bare != problem.material_of.end()) {
        tables.front()->refuse(
            fmt::format("element {} has no material", bare - problem.material_of.begin() + 1),
            "list it under a [[material]], or put first a [[material]] with neither elements nor group");
    }
    const std::vector<std::vector<int>> elements = problem.elements_by_material();
    for (int m = 0; m < count(tables); ++m) {
        Material& material = problem.materials[m];
        const int e = elements[m].empty() ? 0 : elements[m].front();
        const MasterElement& master = problem.mesh.master(e);
        material.sample_point = position(master.values(master.centre()), problem.mesh.xy(e));
        if (elements[m].empty()) {
            problem.warnings.push_back({tables[m]->origin, "later entries leave this material no element",
                                        "put the general material first, and the exceptions after it"});
            continue;
        }
        typed[m].check_formulas(elements[m]);
        if (!material.thickness && !problem.thickness.is_constant()) {
            require_positive(*file.find("thickness"), problem.thickness, elements[m], "a thickness", problem);
        }
        if (!material.c.is_zero()) {
            note_if_negative(*tables[m]->find("c"), lowest_within(problem.mesh, material.c, elements[m]),
                             "the term c u feeds u instead of draining it", problem);
        }
    }
}

} // namespace longhand
