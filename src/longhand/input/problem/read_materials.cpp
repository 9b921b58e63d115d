#include "longhand/input/problem/problem_parts.hpp"
#include "longhand/input/problem/selectors.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/math/dense.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

MaterialMatrix read_definite_matrix(const Entry& entry, const Parameters& parameters, int size) {
    const Matrix matrix = read_matrix(entry, parameters, size, size);
    Index i = 0;
    Index j = 0;
    if ((matrix - matrix.transpose()).cwiseAbs().maxCoeff(&j, &i) > 1e-9 * largest(matrix)) {
        entry.refuse(fmt::format("{} is not symmetric: entry ({}, {}) is {:.6g}, but ({}, {}) is {:.6g}", entry.key,
                                 i + 1, j + 1, matrix(i, j), j + 1, i + 1, matrix(j, i)),
                     "make the two equal");
    }
    Matrix symmetric = matrix / 2 + matrix.transpose() / 2;
    if (!(spectrum(symmetric).values[0] > 1e-14 * largest(matrix))) {
        entry.refuse(
            fmt::format("{} is not positive definite: {}", entry.key,
                        size == 3 ? "some strain would store no energy" : "heat would not always run downhill"),
            "its diagonal must be positive, and large beside the other entries");
    }
    return symmetric;
}

MaterialMatrix read_conductivity(const Entry* k, const Parameters& parameters) {
    if (k == nullptr) {
        return Matrix2::Identity();
    }
    if (k->type == Entry::Type::list || k->text.find_first_of("[;") != std::string::npos) {
        return read_definite_matrix(*k, parameters, 2);
    }
    return read_positive(*k, parameters, "a conductivity") * Matrix2::Identity();
}

double read_poissons_ratio(const Entry& entry, const Problem& problem) {
    const double nu = read_real(entry, problem.parameters);
    const bool strain = problem.analysis == Analysis::plane_strain;
    if (nu <= -1 || nu > 0.5 || (strain && nu == 0.5)) {
        entry.refuse(
            fmt::format("nu = {:.6g} is impossible: {}", nu,
                        nu == 0.5 ? "in plane strain it makes D infinite" : "Poisson's ratio lies between -1 and 0.5"),
            nu == 0.5 ? "for a nearly incompressible material, try 0.499" : "steel has about 0.3, and concrete 0.2");
    }
    return nu;
}

Material read_material(const Entry& table, const Problem& problem) {
    Material material;
    if (!problem.is_elastic()) {
        table.allow_only({"k", "elements", "group"});
        material.given = read_conductivity(table.find("k"), problem.parameters);
        return material;
    }
    table.allow_only({"E", "nu", "D", "yield", "elements", "group"});
    if (const Entry* D = table.find("D")) {
        if (table.find("E") != nullptr || table.find("nu") != nullptr) {
            D->refuse("the material has both D and E or nu", "give either E and nu, or D");
        }
        material.given = read_definite_matrix(*D, problem.parameters, 3);
    } else {
        material.E = read_positive(table.require("E", "E = Young's modulus"), problem.parameters, "Young's modulus");
        material.nu = read_poissons_ratio(table.require("nu", "nu = Poisson's ratio"), problem);
    }
    if (const Entry* yield = table.find("yield")) {
        material.yield = read_positive(*yield, problem.parameters, "a yield stress");
    }
    return material;
}

} // namespace

void read_materials(const Entry& file, Problem& problem) {
    std::vector<const Entry*> tables = file.tables("material");
    const Entry defaults;
    if (tables.empty() && problem.is_elastic()) {
        file.refuse("the file has no [material]", "add a [material] table with E and nu");
    }
    if (tables.empty()) {
        tables.push_back(&defaults);
    }
    problem.material_of.assign(problem.mesh.element_count(), -1);
    for (const Entry* table : tables) {
        Material material = read_material(*table, problem);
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
    for (int m = 0; m < count(tables); ++m) {
        if (std::ranges::find(problem.material_of, m) == problem.material_of.end()) {
            problem.warnings.push_back({tables[m]->origin, "later entries leave this material no element",
                                        "put the general material first, and the exceptions after it"});
        }
    }
}

} // namespace longhand
