#include "longhand/marking/masked_mistakes.hpp"

#include "longhand/marking/carry_forward.hpp"
#include "longhand/marking/marking.hpp"
#include "longhand/marking/mistakes/catalogue.hpp"
#include "longhand/marking/mistakes/conditions.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// A mistake that some data hide. It is of interest only if a step from `first` to `last` is asked.
struct Hideable {
    std::string_view name;
    Step first;
    Step last;
    std::string_view remedy;
};

std::vector<Hideable> hideable_in(const Problem& problem) {
    using enum Step;
    // With every value prescribed, the stresses owe nothing to K and f.
    const bool solves = !problem.free_dofs().empty();
    const Step after_K = solves ? p_flux : energy;
    std::vector<Hideable> all{
        {"plane-swapped", D, p_stress, "take a Poisson's ratio well above 0"},
        {"tensor-shear", D, p_stress, "ask for D, or load the body so that it shears"},
        {"material-denominator-dropped", D, p_stress, "take a Poisson's ratio above 0.1, and ask for D or a stiffness"},
        {"thickness-omitted", gp_K, after_K, "take a thickness other than 1, and ask for a stiffness or the reactions"},
        {"jacobian-transposed", gp_J, p_flux, "take an element whose J is not symmetric: no upright rectangle"},
        {"inverse-jacobian-omitted", gp_dNdx, p_flux, "take an element that differs in size from the master element"},
        {"detj-omitted", gp_K, after_K, "take an element whose det J is not 1, and ask for a stiffness"},
        {"edge-length-omitted", edge_K, after_K, "load an edge whose length is not 1, and ask for the load vector"},
        {"body-load-unweighted", e_f_body, after_K, "take a larger body load, or ask for an element's f_body"},
        {"prescribed-omitted", rhs_F, solves ? p_flux : rhs_F, "prescribe a value other than 0"},
        {"reaction-load-omitted", r, r, "let a sizeable load reach a supported node"},
        {"von-mises-cross-term", gp_von_mises, gp_von_mises, "load the body so that neither principal stress is 0"},
        {"stress-zz-omitted", gp_von_mises, gp_von_mises, "take a larger Poisson's ratio, or less shear"},
        {"conductivity-omitted", gp_flux, gp_flux, "take a conductivity other than 1"}};
    if (when::assembled_in_full(problem)) {
        all.push_back(
            {"assembled-in-global-order", K, after_K, "list some element's nodes in other than ascending order"});
    }
    return all;
}

} // namespace

std::vector<MaskedMistake> masked_mistakes(const SolvedProblem& solved, const std::vector<Id>& asked,
                                           double tolerance) {
    std::vector<Attempt> attempts;
    for (const Id& id : asked) {
        if (precedes_assembly(id.step) || solved.problem.dof_count() <= most_searched_dofs) {
            const Matrix truth = solved[id];
            attempts.push_back(
                {{id, truth, Matrix::Zero(truth.rows(), truth.cols())}, truth, tolerance_for(id, solved, tolerance)});
        }
    }
    std::vector<MaskedMistake> hidden;
    for (const Hideable& hideable : hideable_in(solved.problem)) {
        const Alteration& form = std::ranges::find(catalogue(), hideable.name, &Mistake::name)->forms.front();
        const auto bears_on = [&](const Attempt& attempt) {
            return attempt.answer.id.step >= hideable.first && attempt.answer.id.step <= hideable.last;
        };
        if (!form.applies_to(solved.problem) || std::ranges::none_of(attempts, bears_on)) {
            continue;
        }
        const std::vector<Matrix> values = carry_forward(solved.problem, {&form}, attempts, Use::nothing);
        if (std::ranges::equal(attempts, values, &Attempt::fits)) {
            hidden.push_back({std::string(hideable.name), std::string(hideable.remedy)});
        }
    }
    return hidden;
}

} // namespace longhand
