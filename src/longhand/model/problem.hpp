/// \file
/// A problem as the solver sees it: every place resolved to nodes, sides or elements.
#pragma once

#include "longhand/formula/expression.hpp"
#include "longhand/mesh/locate.hpp"
#include "longhand/mesh/mesh.hpp"
#include "longhand/mesh/topology.hpp"
#include "longhand/model/notation.hpp"

namespace longhand {

/// The equation that is solved.
enum class Analysis { poisson, plane_stress, plane_strain };

/// How prescribed values enter K d = f + r.
enum class Method { partition, row_replacement, penalty };

/// A place as the user gave it, for reports and messages.
struct Place {
    std::string text;         ///< "nodes 1 and 2", "group left" or "x = 0"; empty for everywhere.
    bool is_equation = false; ///< Whether `text` is the condition of an `on` key.
    Origin origin;
};

/// One value for Poisson, or the x and y components of a vector.
using Field = std::array<Expression, 2>;

/// A `[material]` entry.
struct Material {
    double E = 0;                ///< Young's modulus, where `given` is empty.
    double nu = 0;               ///< Poisson's ratio, likewise.
    MaterialMatrix given;        ///< D (3 × 3) or k (2 × 2), where the matrix itself is the data.
    std::optional<double> yield; ///< The yield stress.
    Place place;
};

/// A `[[fixed]]` entry.
struct Support {
    Place place;
    std::vector<int> nodes;
    std::array<std::optional<Expression>, 2> value; ///< u, or ux and uy; empty where left free.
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
};

/// A `[[body]]` entry.
struct BodyLoad {
    Place place;
    std::vector<int> elements; ///< Ascending; empty for all.
    Field value;
    bool interpolate = false; ///< Take the nodal values and interpolate them with N.
};

/// A `[[probe]]` entry.
struct Probe {
    Point at;
    std::vector<Location> locations; ///< The elements that share the point; never empty.
};

/// Everything that a problem file says.
struct Problem {
    std::string title;
    Origin origin;
    Analysis analysis = Analysis::poisson;
    double thickness = 1;
    Parameters parameters;
    Notation notation;

    Mesh mesh;
    Topology topology;
    std::vector<Material> materials;
    std::vector<int> material_of; ///< For each element, its index in `materials`.

    std::vector<Support> supports;
    std::map<int, double> prescribed; ///< What the supports amount to: degree of freedom → value.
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

    bool is_elastic() const { return analysis != Analysis::poisson; }     ///< Plane stress or plane strain.
    int dofs_per_node() const { return is_elastic() ? 2 : 1; }            ///< u, or ux and uy.
    int dof_count() const { return dofs_per_node() * mesh.node_count(); } ///< The size of K.
    /// Whether any load is given.
    bool has_loads() const { return !point_loads.empty() || !edge_loads.empty() || !body_loads.empty(); }
    /// With neither supports nor loads, the work ends after K.
    bool ends_at_stiffness() const { return supports.empty() && !has_loads(); }
    /// The size of the rule for the stiffness of such an element; see rule_for().
    int rule_size(const MasterElement& master) const {
        return (master.is_triangle() ? triangle_rule : square_rule).value_or(master.default_rule);
    }
    /// The global numbers, from 0, of an element's degrees of freedom, in local order.
    std::vector<int> dofs_of(int element) const;
    /// The degrees of freedom that are unknown, ascending: not prescribed, and at a node in use.
    std::vector<int> free_dofs() const;
    /// "u3" or "ux3", with the user's number for the node.
    std::string dof_name(int dof) const;
};

} // namespace longhand
