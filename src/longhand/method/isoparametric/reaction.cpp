// The term c u of a scalar problem: Kᵉ gains Σ t w det J c NᵀN.

#include "longhand/method/isoparametric/loads.hpp"

namespace longhand {

ElementMatrix reaction_matrix(const Element& element) {
    const Expression& c = element.material.c;
    const std::vector<Sample>& rule = load_rule(element, 2, !c.is_constant());
    const Index rows = element.step.keeps_workings() ? count(rule) : 0;
    Matrix points(rows, 8);
    Matrix N(rows, element.master.node_count());

    ElementMatrix K = ElementMatrix::Zero(element.dof_count(), element.dof_count());
    for (int i = 0; i < count(rule); ++i) {
        const MappedPoint p = map_point(element, rule[i]);
        const double measure = element.measure(p.x);
        const double factor = c(p.x.x(), p.x.y());
        K += measure * p.w * p.detJ * factor * ElementMatrix(p.N * p.N.transpose());
        if (rows > 0) {
            points.row(i) << rule[i].xi.x(), rule[i].xi.y(), p.w, p.x.x(), p.x.y(), p.detJ, measure, factor;
            N.row(i) = p.N;
        }
    }
    if (rows > 0) {
        element.step.keep(Working::reaction_points, points);
        element.step.keep(Working::reaction_N, N);
    }
    return K;
}

} // namespace longhand
