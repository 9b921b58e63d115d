/// \file
/// A problem as the solver sees it: every place resolved to nodes, sides or elements.
#pragma once

#include "longhand/formula/expression.hpp"
#include "longhand/mesh/locate.hpp"
#include "longhand/mesh/mesh.hpp"
#include "longhand/mesh/topology.hpp"
#include "longhand/model/conditions.hpp"
#include "longhand/model/constraints.hpp"
#include "longhand/model/dof_map.hpp"
#include "longhand/model/notation.hpp"

#include <numbers>

namespace longhand {

class ElementRoutine;
class Physics;

/// What `analysis = "…"` chooses; method/analyses.cpp lists the choices.
struct Analysis {
    std::string_view keyword;                ///< "plane-stress".
    const Physics* physics = nullptr;        ///< The equation that is solved.
    const ElementRoutine* routine = nullptr; ///< How its elements are worked.
};

/// How prescribed values enter K d = f + r.
enum class Method { partition, row_replacement, penalty };

/// A `[material]` entry, with each number as it was typed. A physics reads and uses the members that concern it.
struct Material {
    Expression E;                           ///< Young's modulus, where `given` is empty.
    Expression nu;                          ///< Poisson's ratio, likewise.
    Expression k;                           ///< The conductivity, likewise.
    MaterialMatrix given;                   ///< D, where the matrix itself is the data.
    std::vector<Expression> given_as_typed; ///< Its entries, row by row.
    std::optional<Expression> yield;        ///< The yield stress.
    Place place;
    Expression A{1};                     ///< The area of a line element's section.
    std::optional<Expression> I;         ///< Its second moment of area; without one, a member does not bend.
    std::optional<Expression> stiffness; ///< That of a spring, which has neither E nor A.
    Expression c;                        ///< The factor of the term c u.
    std::optional<Expression> alpha;     ///< The coefficient of thermal expansion.
    std::optional<Expression> thickness; ///< Its own, in place of the problem's.

    Point sample_point = Point::Zero(); ///< Within one of its elements, where its formulas are sure to hold.

    /// Whether D differs from point to point.
    bool varies() const { return !E.is_constant() || !nu.is_constant() || !k.is_constant(); }
    /// Whether any of its numbers does.
    bool has_formula() const;
};

/// A `[[probe]]` entry.
struct Probe {
    Point at;
    std::vector<Location> locations; ///< The elements that share the point; never empty.
    Origin origin;
    TypedPoint typed_at = {};
};

/// Everything that a problem file says.
struct Problem {
    std::string title;
    Origin origin;
    Analysis analysis;
    Expression thickness{1};
    Expression sector{2 * std::numbers::pi, "2*pi"}; ///< Of a ring: the radians that loads and integrals are for.
    Parameters parameters;
    std::map<std::string, Expression> parameters_as_typed;
    std::vector<std::string> symbols; ///< The parameters that stay letters. Their values are positive.
    bool wants_closed_forms = false;  ///< Whether `symbols` or `--exact` asks for exact values.
    Notation notation;
    std::vector<std::string> coordinates{"x", "y"}; ///< Those that a node has, and that a formula may use.
    bool has_negative_coefficient = false; ///< Whether c or h is negative somewhere, so that K may be indefinite.

    Mesh mesh;
    Topology topology;
    DofMap dofs;
    std::vector<Material> materials;
    std::vector<int> material_of; ///< For each element, its index in `materials`.

    std::vector<Support> supports;
    Constraints constraints;
    std::vector<PointLoad> point_loads;
    std::vector<EdgeLoad> edge_loads;
    std::vector<BodyLoad> body_loads;
    std::vector<InnerLoad> inner_loads;
    std::vector<DistributedLoad> distributed_loads;
    std::vector<Temperature> temperatures;
    std::vector<Fin> fins;

    std::vector<Spring> springs;
    std::map<int, double> spring_stiffness; ///< What they amount to, for each degree of freedom that has one.
    std::vector<Hinge> hinges;
    std::map<int, std::array<bool, 2>> hinged_ends; ///< What they amount to, for each element that has one.
    /// The rotations that nothing resists, loads or prescribes, ascending. They are 0, and are no unknowns.
    std::vector<int> idle_dofs;

    std::optional<int> square_rule;   ///< n of an n × n rule, where it is not each element's default.
    std::optional<int> triangle_rule; ///< Points on a triangle, likewise.
    std::optional<int> line_rule;     ///< Points on a line; without it, the integrals are exact.
    Origin quadrature_origin;
    Method method = Method::partition;
    std::optional<Expression> penalty; ///< β; by default 10⁸ times the largest diagonal entry of K.

    std::vector<Probe> probes;
    std::optional<Field> exact;       ///< A beam's may lack its last component, the rotation.
    std::vector<Diagnostic> warnings; ///< Doubts that arose in reading.

    const Physics& physics() const { return *analysis.physics; }        ///< The equation that is solved.
    const ElementRoutine& routine() const { return *analysis.routine; } ///< How the elements are worked.
    const Material& material_in(int element) const { return materials[material_of[element]]; } ///< An element's.
    /// The materials that have an element, ascending.
    std::vector<int> materials_in_use() const;
    /// Those that meet at a probe, ascending.
    std::vector<int> materials_at(const Probe& probe) const;
    /// For each material, its elements, ascending.
    std::vector<std::vector<int>> elements_by_material() const;
    /// The thickness of a material.
    const Expression& thickness_of(const Material& material) const {
        return material.thickness ? *material.thickness : thickness;
    }
    /// Whether some side, or some fin, convects.
    bool has_convection() const;
    /// Whether some material has a term c u.
    bool has_reaction_term() const;
    /// Whether any load is given.
    bool has_loads() const;
    /// Whether each end of a line element has a hinge.
    std::array<bool, 2> hinges_of(int element) const;
    /// With neither supports nor loads, the work ends after K.
    bool ends_at_stiffness() const { return supports.empty() && !has_loads(); }
    /// The size of the rule for the stiffness of such an element; see rule_for(). 0 for a line without one.
    int rule_size(const MasterElement& master) const {
        return (master.is_line()       ? line_rule
                : master.is_triangle() ? triangle_rule
                                       : square_rule)
            .value_or(master.default_rule);
    }
    /// The global numbers, from 0, of an element's degrees of freedom, in local order.
    ElementDofs dofs_of(int element) const { return dofs.of(mesh.nodes_of(element)); }
    /// The degrees of freedom that are unknown, ascending: neither prescribed nor idle, and at a node in use.
    std::vector<int> free_dofs() const;
    /// "u3" or "ux3", with the user's number for the node.
    std::string dof_name(int dof) const;
};

} // namespace longhand
