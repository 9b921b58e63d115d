/// \file
/// Lets a program clear up before Ctrl-C, or a like signal, ends it.
#pragma once

#include "longhand/support/error.hpp"

namespace longhand {

/// While one of these exists, a signal that would end the program is only noted. When the last one goes, the signal
/// takes its course. Make and destroy them in one thread.
class InterruptShield {
public:
    InterruptShield();
    InterruptShield(const InterruptShield&) = delete;
    InterruptShield& operator=(const InterruptShield&) = delete;
    ~InterruptShield();
};

/// Whether such a signal has been noted.
bool is_interrupted();
/// Throws MachineError if one has, so that destructors run. Long work under a shield calls this often.
inline void stop_if_interrupted() {
    if (is_interrupted()) {
        throw MachineError({}, "the work was interrupted", "run it again; earlier output is unchanged");
    }
}

} // namespace longhand
