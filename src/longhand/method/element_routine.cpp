#include "longhand/method/element_routine.hpp"

namespace longhand {

Components ElementRoutine::place_probe(const Setup& setup, const Location& location, const Vector& d, Tap step) const {
    const Problem& problem = setup.problem;
    const MasterElement& master = problem.mesh.master(location.element);
    step(Step::p_element, location.element + 1.0);
    const Point xi = master.is_line() ? Point(step(Step::p_xi, location.xi.x()), 0) : step(Step::p_xi, location.xi);
    const ShapeValues N = step(Step::p_N, master.values(xi));
    return interpolate(N - master.values(location.xi), problem.dofs.gather(d, problem.mesh.nodes_of(location.element)));
}

} // namespace longhand
