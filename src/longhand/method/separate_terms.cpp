#include "longhand/method/separate_terms.hpp"
#include "longhand/method/element_routine.hpp"

#include <set>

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
    case Step::e_f_point: return add(Step::f_point, id.owner, value);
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

Vector SeparateTerms::load_term(Step term) const {
    const auto sum = sums_.find(term);
    return sum == sums_.end() ? Vector(Vector::Zero(setup_.problem.dofs.size())) : Vector(sum->second);
}

Vector inner_point_loads(const Setup& setup) {
    SeparateTerms terms(setup);
    std::set<int> loaded;
    for (const InnerLoad& load : setup.problem.inner_loads) {
        if (const int e = load.elements.front(); loaded.insert(e).second) {
            setup.problem.routine().system(setup, e, terms.line_of(e));
        }
    }
    return terms.load_term(Step::f_point);
}

} // namespace longhand
