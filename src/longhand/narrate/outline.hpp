/// \file
/// The steps in which a report on plane elements differs from one on line elements.
#pragma once

#include "longhand/narrate/narrator.hpp"

namespace longhand {

/// One such step.
struct OutlineStep {
    std::string title;                       ///< Of a section of its own; empty if it goes on in the last one.
    void (*tell)(const Narrator&) = nullptr; ///< None if this problem has no such step.

    /// Tells it, without its title.
    void operator()(const Narrator& n) const {
        if (tell != nullptr) {
            tell(n);
        }
    }
};

/// All of them, in the order of a report.
struct ReportOutline {
    OutlineStep material;
    OutlineStep theory; ///< The element in symbols.
    OutlineStep elements;
    OutlineStep solution_plots;
    OutlineStep results; ///< What follows from the solution within the elements.
    OutlineStep nodal_results;
    OutlineStep result_plots;
    OutlineStep probes;
};

/// Those of this problem.
ReportOutline outline_of(const Narrator& n);

} // namespace longhand
