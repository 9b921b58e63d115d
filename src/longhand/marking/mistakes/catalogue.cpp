#include "longhand/marking/mistakes/catalogue.hpp"

#include "longhand/marking/mistakes/lists.hpp"

#include <algorithm>

namespace longhand {
namespace {

Mistake limited_to(bool (*can_arise)(const Problem&), Mistake mistake) {
    for (Alteration& form : mistake.forms) {
        form.condition = [can_arise, own = form.condition](const Problem& p) {
            return (can_arise == nullptr || can_arise(p)) && (!own || own(p));
        };
    }
    return mistake;
}

} // namespace

const std::vector<Mistake>& catalogue() {
    using namespace builders;
    static const Mistakes all = [] {
        const std::array lists{plane_mistakes(),      ring_mistakes(),      thermal_mistakes(), member_mistakes(),
                               line_mistakes(),       span_load_mistakes(), general_mistakes(), support_mistakes(),
                               elasticity_mistakes(), poisson_mistakes()};
        Mistakes joined;
        for (const auto part :
             {&MistakeList::material, &MistakeList::mapping, &MistakeList::quadrature, &MistakeList::edge_loads,
              &MistakeList::other_loads, &MistakeList::system, &MistakeList::recovery}) {
            for (const MistakeList& list : lists) {
                for (const Mistake& mistake : list.*part) {
                    joined.push_back(limited_to(list.can_arise, mistake));
                }
            }
        }
        return joined;
    }();
    return all;
}

} // namespace longhand
