/// \file
/// Faded examples: worked solutions with boxes, which must not give a student their own answers.
#pragma once

#include "longhand/app/class_set.hpp"

namespace longhand {

/// With `[page] blanks`, gives each assignment its `faded` example. It has the numbers of a variant that no student
/// has, or failing that a classmate's. A graded answer that is still the student's own is left as a box. Adds to the
/// set's warnings.
void add_faded_examples(ClassSet& set, const ProblemFile& file, const Variants& variants, std::uint64_t seed,
                        const OutputOptions& options);

} // namespace longhand
