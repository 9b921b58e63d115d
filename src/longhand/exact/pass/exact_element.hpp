/// \file
/// One element in exact numbers: the twin of ElementRoutine.
#pragma once

#include "longhand/exact/pass/exact_data.hpp"

namespace longhand {

/// What an element has at a point.
struct ExactPointResult {
    ExactMatrix u;      ///< The unknowns.
    ExactMatrix stress; ///< The stress, the flux, or the internal forces.
    ExactMatrix xi;     ///< Where the point lies in the element.
    ExactMatrix N;      ///< The shape functions there.
};

/// An element whose steps up to its K and f have been passed.
class ExactElement {
public:
    /// Takes note of which element it is.
    ExactElement(const ExactData& shared, int index)
        : data(shared), number(index), master(shared.problem.mesh.master(index)),
          material(shared.problem.material_in(index)), step(shared.line_of(index)) {}
    ExactElement(const ExactElement&) = delete;
    ExactElement& operator=(const ExactElement&) = delete;
    virtual ~ExactElement() = default;

    const ExactData& data;
    const int number; ///< From 0.
    const MasterElement& master;
    const Material& material;
    const ExactTap step;

    ExactMatrix K;
    ExactMatrix f;
    /// The parts of K and f that are assembled apart too, by the global step; and those for a balance of heat.
    std::map<Step, ExactMatrix> terms;
    ExactMatrix K_convection; ///< Empty without convection.
    ExactMatrix f_convection; ///< Likewise.
    ExactMatrix K_reaction;   ///< Empty without a term c u.

    /// Passes the steps that follow from its nodal values. Returns the stresses at its nodes, if it has any.
    virtual ExactMatrix recover(const ExactMatrix& d_e) = 0;
    /// After that, passes the principal and the von Mises stress at each Gauss point, and returns the latter.
    virtual std::vector<Exact> measure_stresses() const { return {}; }
    /// After recover(), the results at a place, which the decimal solve has found at `near`.
    virtual ExactPointResult at(const ExactPlace& place, const Point& near) const = 0;
    /// After recover(), the squares of its errors against `[exact]` in the L2 and the energy norm.
    virtual std::array<Exact, 2> squared_errors() const = 0;

protected:
    /// Passes the master coordinates of a load within it, for the report.
    void keep_place(const InnerLoad& load, const ExactMatrix& xi) const {
        data.global.part(static_cast<int>(&load - data.problem.inner_loads.data())).keep(Working::load_xi, xi);
    }
};

/// An element worked as isoparametric_routine() does; null if its physics has no exact twin.
std::unique_ptr<ExactElement> exact_plane_element(const ExactData& data, int element);
/// One worked as member_routine() does.
std::unique_ptr<ExactElement> exact_member(const ExactData& data, int element);
/// One worked as rod_routine() does.
std::unique_ptr<ExactElement> exact_rod(const ExactData& data, int element);

/// All the elements of a mesh.
using ExactElements = std::vector<std::unique_ptr<ExactElement>>;

} // namespace longhand
