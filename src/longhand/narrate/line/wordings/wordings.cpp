#include "longhand/narrate/line/wordings/wordings.hpp"

#include "longhand/narrate/physics/twins.hpp"
#include "longhand/physics/line/analyses.hpp"

namespace longhand {

const Wording& line_wording(const Physics& physics) {
    static const std::map<const Physics*, const Wording& (*)()> twins{{&bar(), bar_wording},
                                                                      {&truss(), truss_wording},
                                                                      {&beam(), beam_wording},
                                                                      {&frame(), frame_wording},
                                                                      {&conducting_rod(), conducting_rod_wording}};
    return twins.at(&physics)();
}

} // namespace longhand
