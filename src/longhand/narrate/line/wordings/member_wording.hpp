/// \file
/// What a report says alike of bars, trusses, beams and frames.
#pragma once

#include "longhand/narrate/line/wordings/wordings.hpp"

namespace longhand {

/// Where such a wording differs from the others.
struct MemberWords {
    Prose analysis;                 ///< "plane truss".
    std::string nodal_values;       ///< "displacements".
    std::string results_title;      ///< "Member forces".
    std::vector<Prose> conventions; ///< The signs, as items of a list.
    Prose conventions_in_brief;     ///< The same, for a question.
    Prose blocks;                   ///< What a block of an element's matrix is; empty where it is one entry.
    std::string energy_norm;        ///< The integrand of the error's energy.
    std::string chapter;            ///< Where it is taught.
};

/// The other words follow from those. Each kind tells its own equation.
class MemberWording : public Wording {
public:
    /// Fills in the other words.
    explicit MemberWording(const MemberWords& words);

    std::vector<Prose> material_data(const Narrator& n, const Material& material) const override;
    void check_balance(const Narrator& n, const Balance& balance) const override;

protected:
    /// How the members' equations are joined into K d = f + r.
    static void tell_direct_stiffness(const Narrator& n);
};

} // namespace longhand
