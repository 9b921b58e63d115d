/// \file
/// A problem as the solver sees it: every place resolved to nodes, sides or elements.
#pragma once

#include "longhand/formula/expression.hpp"
#include "longhand/mesh/locate.hpp"
#include "longhand/mesh/mesh.hpp"
#include "longhand/mesh/topology.hpp"
#include "longhand/model/constraints.hpp"
#include "longhand/model/dof_map.hpp"
#include "longhand/model/notation.hpp"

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

/// A place as the user gave it, for reports and messages.
struct Place {
    std::string text;         ///< "nodes 1 and 2", "group left" or "x = 0"; empty for everywhere.
    bool is_equation = false; ///< Whether `text` is the condition of an `on` key.
    Origin origin;
};

/// A load or a solution as a function of x and y: a formula for each unknown of a node.
struct Field {
    std::vector<Expression> components;

    const Expression& operator[](int c) const { return components[c]; } ///< One of them.
    /// Their values at a point. Throws InputError where one is not a finite number.
    Components at(const Point& xy) const {
        Components values(count(components));
        for (int c = 0; c < count(components); ++c) {
            values[c] = components[c](xy.x(), xy.y());
        }
        return values;
    }
    /// Their values, which may be infinite or not a number.
    Components unchecked(const Point& xy) const;
    /// Whether some value differs from point to point.
    bool varies() const;
};

/// A `[material]` entry, with each number as it was typed. A physics reads and uses the members that concern it.
struct Material {
    Expression E;                           ///< Young's modulus, where `given` is empty.
    Expression nu;                          ///< Poisson's ratio, likewise.
    Expression k;                           ///< The conductivity, likewise.
    MaterialMatrix given;                   ///< D, where the matrix itself is the data.
    std::vector<Expression> given_as_typed; ///< Its entries, row by row.
    std::optional<Expression> yield;        ///< The yield stress.
    Place place;

    /// Whether D differs from point to point.
    bool varies() const { return !E.is_constant() || !nu.is_constant() || !k.is_constant(); }
};

/// A `[[fixed]]` entry.
struct Support {
    Place place;
    std::vector<int> nodes;
    std::vector<std::optional<Expression>> value; ///< For each unknown of a node; empty where left free.
};

/// A `[[force]]` entry: it acts in full at each of its nodes.
struct PointLoad {
    Place place;
    std::vector<int> nodes;
    Field value;
};

/// A `[[traction]]`, `[[flux]]` or `[[convection]]` entry.
struct EdgeLoad {
    Place place;
    std::vector<Side> sides;
    Field value;                 ///< (tx, ty); or g; or, for convection, the ambient value.
    Expression pressure;         ///< Adds the traction −p n.
    std::optional<Expression> h; ///< The convection coefficient; empty for the other two.

    bool is_convection() const { return h.has_value(); } ///< Whether it adds to K as well as to f.
    bool varies() const {
        return value.varies() || !pressure.is_constant() || (h && !h->is_constant());
    } ///< Along a side.
};

/// A `[[body]]` entry.
struct BodyLoad {
    Place place;
    std::vector<int> elements; ///< Ascending; empty for all.
    Field value;
    bool interpolate = false; ///< Take the nodal values and interpolate them with N.

    bool acts_on(int element) const; ///< Whether the element is one of its own.
};

/// A `[[probe]]` entry.
struct Probe {
    Point at;
    std::vector<Location> locations; ///< The elements that share the point; never empty.
    Origin origin;
};

/// Everything that a problem file says.
struct Problem {
    std::string title;
    Origin origin;
    Analysis analysis;
    Expression thickness{1};
    Parameters parameters;
    std::map<std::string, Expression> parameters_as_typed;
    Notation notation;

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

    std::optional<int> square_rule;   ///< n of an n × n rule, where it is not each element's default.
    std::optional<int> triangle_rule; ///< Points on a triangle, likewise.
    Origin quadrature_origin;
    Method method = Method::partition;
    std::optional<double> penalty; ///< β; by default 10⁸ times the largest diagonal entry of K.

    std::vector<Probe> probes;
    std::optional<Field> exact;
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
    /// Whether some side convects.
    bool has_convection() const;
    /// Whether any load is given.
    bool has_loads() const { return !point_loads.empty() || !edge_loads.empty() || !body_loads.empty(); }
    /// With neither supports nor loads, the work ends after K.
    bool ends_at_stiffness() const { return supports.empty() && !has_loads(); }
    /// The size of the rule for the stiffness of such an element; see rule_for().
    int rule_size(const MasterElement& master) const {
        return (master.is_triangle() ? triangle_rule : square_rule).value_or(master.default_rule);
    }
    /// The global numbers, from 0, of an element's degrees of freedom, in local order.
    ElementDofs dofs_of(int element) const { return dofs.of(mesh.nodes_of(element)); }
    /// The degrees of freedom that are unknown, ascending: not prescribed, and at a node in use.
    std::vector<int> free_dofs() const;
    /// "u3" or "ux3", with the user's number for the node.
    std::string dof_name(int dof) const;
};

} // namespace longhand
