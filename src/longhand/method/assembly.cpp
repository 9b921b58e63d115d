#include "longhand/method/assembly.hpp"

#include "longhand/method/separate_terms.hpp"

namespace longhand {

GlobalSystem assemble(const Setup& setup) {
    const Problem& problem = setup.problem;
    Matrix K = Matrix::Zero(problem.dofs.size(), problem.dofs.size());
    Vector f = Vector::Zero(problem.dofs.size());
    SeparateTerms terms(setup);
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        // Entry (i, j) of an element's matrix is added to the row and column of its i-th and j-th degrees of freedom.
        const ElementSystem element = problem.routine().system(setup, e, terms.line_of(e));
        const ElementDofs dofs = problem.dofs_of(e);
        for (int i = 0; i < count(dofs); ++i) {
            f[dofs[i]] += element.f[i];
            for (int j = 0; j < count(dofs); ++j) {
                K(dofs[i], dofs[j]) += element.K(i, j);
            }
        }
    }
    for (const auto& [dof, k] : problem.spring_stiffness) { // A spring to the ground has only one end that moves.
        K(dof, dof) += k;
    }
    terms.pass_term(Step::K_conduction, K);
    setup.global.in_place(Step::K, K);
    terms.pass_term(Step::f_body, f);
    terms.pass_term(Step::f_edge, f);
    terms.pass_term(Step::f_thermal, f);
    return {K, f};
}

void complete_loads(const Setup& setup, Vector& f) {
    const Problem& problem = setup.problem;
    if (!problem.point_loads.empty() || (!problem.inner_loads.empty() && setup.global)) {
        Vector f_point = setup.global ? inner_point_loads(setup) : Vector(Vector::Zero(f.size()));
        f -= f_point; // Their elements have brought them in already.
        for (const PointLoad& load : problem.point_loads) {
            for (const int node : load.nodes) {
                f_point.segment(problem.dofs.at(node, 0), problem.dofs.per_node()) +=
                    load.value.at(problem.mesh.nodes[node]);
            }
        }
        f += setup.global(Step::f_point, f_point);
    }
    setup.global.in_place(Step::f, f);
}

} // namespace longhand
