/// \file
/// All that the solver knows of an equation. Each physics is a file of its own in this folder.
#pragma once

#include "longhand/model/problem.hpp"
#include "longhand/physics/material_table.hpp"
#include "longhand/trace/recorder.hpp"

#include <functional>

namespace longhand {

/// One name, for a terminal and for a formula.
struct Label {
    std::string plain; ///< "ux3".
    std::string tex;   ///< "u_{x3}".
};

/// The keys of a problem file that give loads, one for each unknown of a node. Supports use the unknowns' own.
struct LoadKeys {
    std::vector<std::string> point;            ///< Under `[[force]]`.
    std::string edge_table;                    ///< The table of a load on an edge: "traction"; empty for none.
    std::vector<std::string> edge;             ///< Under that.
    std::vector<std::string> body;             ///< Under `[[body]]`.
    bool takes_pressure;                       ///< Whether a load on an edge may have a `pressure`.
    bool takes_convection;                     ///< Whether there may be `[[convection]]`.
    std::vector<std::string> spring = {};      ///< Under `[[spring]]`; none if there may be no such table.
    std::vector<std::string> distributed = {}; ///< Under `[[distributed]]`, likewise.
    bool takes_temperature = false;            ///< Whether there may be `[[temperature]]`.
};

/// The names of the components of each kind of vector.
struct ComponentLabels {
    std::vector<Label> strain;    ///< The rows of B.
    std::vector<Label> stress;    ///< The rows of D.
    std::vector<Label> body_load; ///< One for each unknown.
    std::vector<Label> edge_load; ///< The last two columns of `e1.edge1.points`.
};

/// The ids under which a physics reports B d, and what D makes of it.
struct ResultSteps {
    Step strain;       ///< B d at a Gauss point.
    Step stress;       ///< The stress, or the flux, there.
    Step extrapolated; ///< That, at an element's nodes.
    Step averaged;     ///< Its mean at a node.
    Step probed;       ///< Its value at a probe.
};

/// What the mesh stands for.
enum class Body {
    plate,    ///< A plane body with a thickness.
    ring,     ///< The section of a body of revolution: x is r, and y is z.
    rod,      ///< Lines along the x axis.
    framework ///< Lines in the plane.
};

/// The part of a physics that is plain data. "Strain" and "stress" stand for a gradient and a flux too.
struct PhysicsFacts {
    std::string subject;           ///< For messages: "elasticity".
    std::vector<Unknown> unknowns; ///< At each node.
    std::vector<Kind> kinds;       ///< Its elements. No two have the same number of nodes.
    int most_elements_in_full;     ///< Up to so many, every quantity is kept.
    std::string required_material; ///< The keys that `[material]` must have, in words; empty if it may be left out.
    LoadKeys keys;
    ComponentLabels labels;
    ResultSteps steps;
    std::string solution_name; ///< In an exported file: "displacement".
    std::string stress_name;   ///< "stress".
    std::string stresses_name; ///< "stresses".
    Unit stress_unit;
    Unit body_load_unit;
    bool is_same_everywhere; ///< Whether B and the measure are blind to x, as they are not round an axis.
    bool judges_stress;      ///< Whether equivalent_stress() is to be asked at every Gauss point.
    Body body = Body::plate;
    bool stretches = false; ///< Whether its line elements carry an axial force.
    bool bends = false;     ///< Whether they carry a shear force and a moment.

    bool is_of_lines() const {
        return body == Body::rod || body == Body::framework;
    } ///< Whether its elements are lines.
};

/// One connected piece of the mesh.
struct HeldPart {
    std::vector<int> nodes;       ///< Ascending.
    std::vector<int> held;        ///< Its degrees of freedom that are prescribed, or tied to the surroundings.
    std::map<int, Point> rollers; ///< Its nodes on inclined rollers, each with the direction n in which it is held.
};

/// A way in which such a piece can move without straining.
struct FreeMotion {
    std::string fault;  ///< What is wrong with the piece, without a subject: "has too few supports".
    std::string remedy; ///< How to hold it.
    std::function<Components(const Point&)> at; ///< The motion of a node at this place.
};

/// A field that follows from the stress, for an exported file.
struct DerivedField {
    std::string name;
    int size;                            ///< The number of its components.
    std::vector<std::string> components; ///< Their names; none for a number, or for a vector in space.
    std::function<Components(const Material&, const Components& stress)> of;
};

/// An equation, in the terms of its weak form: ∫ (B wᵉ)ᵀ D (B dᵉ) dV = the work of the loads.
class Physics : public PhysicsFacts {
public:
    /// Takes the facts over.
    explicit Physics(PhysicsFacts facts) : PhysicsFacts(std::move(facts)) {}
    virtual ~Physics() = default;

    /// B of ε = B dᵉ, at the point x where the shape functions are N and their derivatives `dNdx`.
    virtual StrainMatrix B(const ShapeValues& N, const Gradients& dNdx, const Point& x) const = 0;
    /// D at the point x.
    virtual MaterialMatrix D(const Material& material, const Point& x) const = 0;
    /// The volume that belongs to a unit of the mesh's area at x; by default the thickness t.
    virtual double measure(const Problem& problem, const Material& material, const Point& x) const {
        return problem.thickness_of(material)(x.x(), x.y());
    }
    /// ε₀: the strain of a free body whose temperature has risen by `change`, at the point x.
    virtual Components thermal_strain(const Material& /*material*/, const Point& /*x*/, double /*change*/) const {
        return {};
    }
    /// σ = D ε.
    virtual Components stress(const MaterialMatrix& D, const Components& strain) const { return D * strain; }
    /// The one number to compare with the yield stress, if it is known. The steps that lead to it pass along `step`.
    virtual std::optional<double> equivalent_stress(const Material& /*material*/, const Components& /*stress*/,
                                                    Tap /*step*/) const {
        return {};
    }

    /// The motions that strain nothing, one in each column, of a node at `arm` from some centre.
    virtual Matrix rigid_motions(const Point& arm) const = 0;
    /// A mix of them that the piece is free to make, if there is one.
    virtual std::optional<FreeMotion> free_motion(const Problem& problem, const HeldPart& part) const = 0;

    /// Reads a material, and refuses an impossible one.
    virtual Material read_material(const MaterialTable& table) const = 0;
    /// Whether finding D is a step that a student can be asked for.
    virtual bool derives_D(const Material& /*material*/) const { return true; }
    /// What is allowed in a problem of this physics, but seldom meant.
    virtual std::vector<Diagnostic> warnings(const Problem& /*problem*/) const { return {}; }
    /// The stress, and whatever else a viewer should be offered at the nodes.
    virtual std::vector<DerivedField> derived_fields(const Problem& problem) const = 0;
};

/// Whether the problem is small enough for everything to be recorded, and for K to be written out in full.
inline bool is_small(const Problem& problem) {
    return problem.mesh.element_count() <= problem.physics().most_elements_in_full && problem.dofs.size() <= 200;
}

} // namespace longhand
