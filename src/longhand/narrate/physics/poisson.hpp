/// \file
/// What a report says of Poisson's equation on a plane mesh, whatever body that stands for.
#pragma once

#include "longhand/narrate/wording.hpp"

namespace longhand {

Nouns poisson_nouns();         ///< Those of a plate.
Sentences poisson_sentences(); ///< Likewise.

/// The twin of poisson(), and the base of that of ring_poisson().
class PoissonWording : public Wording {
public:
    /// Takes the words over. One chapter explains it all.
    PoissonWording(Nouns words, Sentences prose, const std::string& chapter);

    Prose analysis_of(const Problem& problem) const override;
    void tell_equation(const Narrator& n) const override;
    std::vector<Prose> material_data(const Narrator& n, const Material& material) const override;
    Terms material_formula(const Narrator& n, const Material& material, const Matrix& D) const override;
    std::vector<std::vector<std::string>> B_block(const std::string& dx, const std::string& dy,
                                                  const std::string& hoop) const override;
    void explain_triangle(const Narrator& n, const Id& K) const override;
    Prose stiffness_check(const Prose& added_later) const override;
    void check_balance(const Narrator& n, const Balance& balance) const override;
    std::vector<PointColumn> stress_columns() const override;
    void introduce_stress_table(const Narrator& n) const override;
    std::vector<StressContour> contours(const Problem& problem) const override;
};

} // namespace longhand
