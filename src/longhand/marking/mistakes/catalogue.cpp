#include "longhand/marking/mistakes/catalogue.hpp"

#include "longhand/marking/mistakes/lists.hpp"

#include <algorithm>

namespace longhand {
namespace {

Mistake limited_to(const std::vector<const Physics*>& physics, Mistake mistake) {
    for (Alteration& form : mistake.forms) {
        form.condition = [physics, own = form.condition](const Problem& p) {
            return (physics.empty() || std::ranges::count(physics, &p.physics()) > 0) && (!own || own(p));
        };
    }
    return mistake;
}

} // namespace

const std::vector<Mistake>& catalogue() {
    using namespace builders;
    static const Mistakes all = [] {
        const std::array lists{general_mistakes(), elasticity_mistakes(), poisson_mistakes()};
        Mistakes joined;
        for (const auto part :
             {&MistakeList::material, &MistakeList::mapping, &MistakeList::quadrature, &MistakeList::edge_loads,
              &MistakeList::other_loads, &MistakeList::system, &MistakeList::recovery}) {
            for (const MistakeList& list : lists) {
                for (const Mistake& mistake : list.*part) {
                    joined.push_back(limited_to(list.physics, mistake));
                }
            }
        }
        return joined;
    }();
    return all;
}

} // namespace longhand
