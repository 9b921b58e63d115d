// The Gauss rules of the loads, and of the term c u.

#include "longhand/method/isoparametric/loads.hpp"

namespace longhand {
namespace {

/// The rule with the fewest points, all of positive weight, that is exact to this degree; or the finest that there is.
Rule rule_of_degree(const MasterElement& master, int degree, GaussOrder order) {
    if (!master.is_triangle()) {
        return square_rule(std::min(degree / 2 + 1, 5), order);
    }
    for (const int points : {1, 3, 6, 7}) {
        if (triangle_rule_degree(points) >= degree) {
            return triangle_rule(points);
        }
    }
    return fine_triangle_rule();
}

} // namespace

const std::vector<Sample>& load_rule(const Element& element, int shape_functions, bool data_vary) {
    const std::vector<Sample>& usual = data_vary ? element.points.varying_load : element.points.uniform_load;
    if (shape_functions == 1 && element.measure_degree() == 0) {
        return usual;
    }
    const MasterElement& master = element.master;
    const int of_detJ = master.is_triangle() ? 0 : 1;
    const int degree =
        shape_functions * (master.is_quadratic() ? 2 : 1) + (data_vary ? 2 : 0) + element.measure_degree() + of_detJ;
    const GaussOrder order = element.setup.problem.notation.gauss_order;
    thread_local std::map<std::tuple<const MasterElement*, int, GaussOrder>, std::vector<Sample>> known;
    std::vector<Sample>& exact = known[{&master, degree, order}];
    if (exact.empty()) {
        exact = tabulate(master, rule_of_degree(master, degree, order));
    }
    return exact.size() > usual.size() ? exact : usual;
}

} // namespace longhand
