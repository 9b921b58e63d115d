#include "longhand/method/separate_terms.hpp"

namespace longhand {

Tap SeparateTerms::line_of(int element) {
    const Tap own = setup_.line_of(element);
    is_followed_ = static_cast<bool>(own);
    return setup_.global ? Tap(this, Scope::element, element) : own;
}

void SeparateTerms::pass(const Id& id, Value value) {
    if (is_followed_) {
        setup_.recorder->pass(id, value);
    }
    switch (id.step) {
    case Step::e_K_conduction: return add(Step::K_conduction, id.owner, value);
    case Step::e_f_body: return add(Step::f_body, id.owner, value);
    case Step::e_f_edge: return add(Step::f_edge, id.owner, value);
    case Step::e_f_thermal: return add(Step::f_thermal, id.owner, value);
    default: return;
    }
}

void SeparateTerms::add(Step term, int element, const Value& part) {
    const int size = setup_.problem.dofs.size();
    const bool is_load = term != Step::K_conduction;
    Matrix& sum = sums_.try_emplace(term, Matrix::Zero(size, is_load ? 1 : size)).first->second;
    const ElementDofs dofs = setup_.problem.dofs_of(element);
    for (Index j = 0; j < part.cols(); ++j) {
        for (Index i = 0; i < part.rows(); ++i) {
            sum(dofs[i], is_load ? 0 : dofs[j]) += part(i, j);
        }
    }
}

void SeparateTerms::pass_term(Step term, Eigen::Ref<Matrix> whole) const {
    const auto sum = sums_.find(term);
    if (sum != sums_.end() && (term == Step::K_conduction || !setup_.problem.ends_at_stiffness())) {
        whole += setup_.global(term, sum->second) - sum->second;
    }
}

} // namespace longhand
