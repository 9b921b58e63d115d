#include "longhand/method/analyses.hpp"

#include "longhand/method/isoparametric/routine.hpp"
#include "longhand/method/line/routines.hpp"
#include "longhand/physics/elasticity.hpp"
#include "longhand/physics/line/analyses.hpp"
#include "longhand/physics/poisson.hpp"
#include "longhand/physics/rings.hpp"

namespace longhand {

const std::vector<Analysis>& all_analyses() {
    static const std::vector<Analysis> analyses{{"poisson", &poisson(), &isoparametric_routine()},
                                                {"plane-stress", &plane_stress(), &isoparametric_routine()},
                                                {"plane-strain", &plane_strain(), &isoparametric_routine()},
                                                {"axisymmetric", &ring_elasticity(), &isoparametric_routine()},
                                                {"axisymmetric-poisson", &ring_poisson(), &isoparametric_routine()},
                                                {"poisson", &conducting_rod(), &rod_routine()},
                                                {"bar", &bar(), &member_routine()},
                                                {"truss", &truss(), &member_routine()},
                                                {"beam", &beam(), &member_routine()},
                                                {"frame", &frame(), &member_routine()}};
    return analyses;
}

} // namespace longhand
