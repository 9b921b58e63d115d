// What takes the place of posix/ under Node. The other end is src/web/command/thread.ts.

#include "longhand/platform/interrupts.hpp"
#include "longhand/platform/machine.hpp"
#include "longhand/platform/pictures.hpp"

#include <emscripten/em_js.h>

/// Counts a shield that goes up (+1) or down (−1). While there is none, a signal ends the program at once.
EM_JS(void, host_count_shield, (int change), { Module.countShield(change); })
EM_JS(bool, host_is_interrupted, (), { return Module.isInterrupted(); })

namespace longhand {

InterruptShield::InterruptShield() { host_count_shield(1); }

InterruptShield::~InterruptShield() { host_count_shield(-1); }

bool is_interrupted() { return host_is_interrupted(); }

// There is no CHOLMOD and no thread to lend. Here std::async would wait for ever for the one that it failed to start.
void equip_core() {}

void render(const std::vector<Picture>& pictures, const OutputFolder& out) { render_directly(pictures, out); }

} // namespace longhand
