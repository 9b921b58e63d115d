/// \file
/// What a report says differently for each physics. Every physics has a twin with these, in narrate/physics/.
#pragma once

#include "longhand/narrate/narrator.hpp"

namespace longhand {

/// The words that the steps put into their own sentences.
struct Nouns {
    Prose analysis;            ///< "plane stress".
    std::string field;         ///< What is interpolated: "displacement".
    std::string nodal_values;  ///< "displacements".
    Prose solution;            ///< In a caption: "displacements $u_x$ and $u_y$".
    std::string energy;        ///< "strain energy".
    std::string point_results; ///< What stress_table() holds: "stresses".
    std::string results_title; ///< "Strains and stresses".
    std::string supports;      ///< Their row in the given data: "Supports".
    std::string point_load;    ///< "force".
    std::string point_loads;   ///< To open a sentence: "Point forces".
    std::string edge_load;     ///< "traction".
    std::string body_load;     ///< "body force".
};

/// Symbols and short formulas, in TeX. A load's components add the subscripts of the unknowns.
struct Symbols {
    std::string point_load;  ///< "P".
    std::string edge_load;   ///< "\\bar t".
    std::string body_load;   ///< "b".
    std::string strain;      ///< B dᵉ.
    std::string stress;      ///< What D makes of it.
    std::string law_sign;    ///< What stands between that and D: "=" or "= -".
    std::string block;       ///< The part of a matrix that joins two nodes: "@K", or "K" for one entry.
    std::string energy_norm; ///< The integrand of the error's energy.

    /// "σ = D" and what it multiplies.
    std::string law(const std::string& operand) const {
        return stress + " " + law_sign + (law_sign == "=" ? " @D " : "@D ") + operand;
    }
};

/// Whole sentences.
struct Sentences {
    std::vector<Prose> conventions; ///< The signs, as items of a list.
    Prose conventions_in_brief;     ///< The same, for a question.
    Prose load_arrows;              ///< What the red arrows of a figure mean.
    Prose material;                 ///< What D does, without a full stop.
    Prose B;                        ///< What B gives, and how a node fills it.
    Prose blocks;                   ///< What a block of an element's matrix is.
    Prose reactions;                ///< What a reaction is.
    Prose energy;                   ///< Why the energy is worked out.
    Prose strain;                   ///< How the strain at a point follows.
};

/// The chapters that explain this physics.
struct Lessons {
    std::string weak_form;     ///< The material and the loads too.
    std::string triangle;      ///< A worked T3.
    std::string quadrilateral; ///< A worked Q4.
    std::string assembly;      ///< K, and the reactions.
    std::string stresses;      ///< What follows the solve.
};

/// A column, or a few, of a table with a row for each Gauss point.
struct PointColumn {
    Step step;
    std::string symbol = {}; ///< Of what follows from the stress; a vector's columns have labels of their own.
    bool in_degrees = false;
};

/// A field to be contoured that follows from the averaged stress.
struct StressContour {
    std::string name; ///< For the colour bar.
    std::function<double(const Material&, const Components& stress)> of;
    bool is_linear = true; ///< Whether it may be interpolated from its own nodal values.
};

/// One component of the stress.
inline StressContour component_contour(std::string name, int c) {
    return {std::move(name), [c](const Material&, const Components& stress) { return stress[c]; }};
}

/// The work of the loads and of the reactions in each rigid motion, about the first node and for an arm of the mesh's
/// size.
struct Balance {
    Matrix sums;      ///< A row for each motion: of the loads, then of the reactions and any springs.
    double noise;     ///< What is smaller is round-off.
    double tolerance; ///< By how much the two may fail to cancel.
};

/// The words of one physics, and the steps that only it can tell. Those with a default concern plane elements alone.
class Wording {
public:
    /// Takes the words over.
    Wording(Nouns words, Symbols tex, Sentences prose, Lessons chapters)
        : nouns(std::move(words)), symbols(std::move(tex)), sentences(std::move(prose)), lessons(std::move(chapters)) {}
    virtual ~Wording() = default;

    const Nouns nouns;
    const Symbols symbols;
    const Sentences sentences;
    const Lessons lessons;

    /// What is solved, for the first page.
    virtual Prose analysis_of(const Problem& /*problem*/) const { return nouns.analysis; }
    /// The differential equation.
    virtual void tell_equation(const Narrator& n) const = 0;
    /// The data of a material, for the first page.
    virtual std::vector<Prose> material_data(const Narrator& n, const Material& material) const = 0;
    /// What leads up to the material matrices.
    virtual Prose material_preamble(const Problem& /*problem*/) const { return sentences.material + ":"; }
    /// The steps from "D" to its value; none where it is plain from the data, and only symbols where it varies.
    virtual Terms material_formula(const Narrator& /*n*/, const Material& /*material*/, const Matrix& /*D*/) const {
        return {};
    }

    /// One node's columns of B, where these stand for its ∂N/∂x, ∂N/∂y and N/r.
    virtual std::vector<std::vector<std::string>> B_block(const std::string& /*dx*/, const std::string& /*dy*/,
                                                          const std::string& /*hoop*/) const {
        return {};
    }
    /// Why a T3's matrix is t A BᵀDB, and a part of it in numbers. `K` is that matrix, without convection.
    virtual void explain_triangle(const Narrator& /*n*/, const Id& /*K*/) const {}
    /// The check that an element's matrix is symmetric, and gives nothing for a rigid motion. It is made before what is
    /// named by `added_later`, if anything is.
    virtual Prose stiffness_check(const Prose& /*added_later*/) const { return {}; }
    /// ε₀ at a Gauss point, from the change of temperature.
    virtual void tell_thermal_strain(const Narrator& /*n*/, int /*e*/, int /*p*/) const {}
    /// The check that the loads and the reactions balance.
    virtual void check_balance(const Narrator& n, const Balance& balance) const = 0;

    /// What follows from the stress at a Gauss point.
    virtual void tell_stress_measures(const Narrator& /*n*/, int /*e*/, int /*p*/, bool /*explained*/) const {}
    /// The columns of stress_table().
    virtual std::vector<PointColumn> stress_columns() const { return {}; }
    /// What leads up to that table where all the Gauss points are listed.
    virtual void introduce_stress_table(const Narrator& /*n*/) const {}
    /// The contour plots of the stress.
    virtual std::vector<StressContour> contours(const Problem& /*problem*/) const { return {}; }
};

/// The twin of a physics.
const Wording& wording_for(const Physics& physics);

} // namespace longhand
