#include "longhand/input/problem/problem_parts.hpp"
#include "longhand/input/problem/selectors.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/math/dense.hpp"
#include "longhand/physics/physics.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

class TypedMaterial : public MaterialTable {
public:
    TypedMaterial(const Entry& table, const Parameters& parameters) : table_(table), parameters_(parameters) {}

    void allow_only(std::vector<std::string> keys) const override {
        keys.insert(keys.end(), {"elements", "group"});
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
    const Parameters& parameters_;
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
    for (const Entry* table : tables) {
        Material material = problem.physics().read_material(TypedMaterial(*table, problem.parameters));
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
    const std::vector<int> used = problem.materials_in_use();
    for (int m = 0; m < count(tables); ++m) {
        if (!std::ranges::binary_search(used, m)) {
            problem.warnings.push_back({tables[m]->origin, "later entries leave this material no element",
                                        "put the general material first, and the exceptions after it"});
        }
    }
}

} // namespace longhand
