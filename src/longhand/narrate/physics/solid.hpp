/// \file
/// What a report says alike of plane stress, plane strain and the solid of revolution.
#pragma once

#include "longhand/narrate/wording.hpp"

namespace longhand {

Nouns solid_nouns(const Prose& analysis);         ///< Those of a plane solid.
Sentences solid_sentences(const Prose& material); ///< Likewise.
Lessons solid_lessons();                          ///< Likewise.

/// The base of their twins.
class SolidWording : public Wording {
public:
    /// Takes the words over.
    SolidWording(Nouns words, Sentences prose, Lessons chapters);

    std::vector<Prose> material_data(const Narrator& n, const Material& material) const override;
    Prose material_preamble(const Problem& problem) const override;
    Terms material_formula(const Narrator& n, const Material& material, const Matrix& D) const override;
    void explain_triangle(const Narrator& n, const Id& K) const override;
    std::vector<PointColumn> stress_columns() const override;
    void introduce_stress_table(const Narrator& n) const override;
    std::vector<StressContour> contours(const Problem& problem) const override;

protected:
    /// D for these values, or these letters, of E and ν.
    virtual Terms hookes_law(const std::string& E, const std::string& nu) const = 0;
    /// The same for a body that cannot expand freely across the section: the factor, and the rows of the plane.
    static std::pair<std::string, Grid> confined_law(const std::string& E, const std::string& nu);
    /// The stress-strain law, for the differential equation.
    static std::string stress_law(const Narrator& n);
    /// What ε₀ means in that law, if it is there.
    static void introduce_thermal_strain(const Narrator& n);
    /// ε₀ = α ΔT times a column of ones and zeros, and times 1 + ν if the body is held along z.
    static void tell_expansion(const Narrator& n, int e, int p, bool is_held);

    /// The sums of a Balance as they are to be printed, and whether it holds.
    static std::pair<Matrix, bool> settled(const Balance& balance);
};

} // namespace longhand
