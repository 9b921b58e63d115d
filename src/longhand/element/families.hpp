/// \file
/// The definitions of the elements.
#pragma once

#include "longhand/element/master.hpp"

namespace longhand {

/// One definition for each Kind, in its order: corners first, with the shape functions still factored.
std::vector<MasterElement> element_definitions();

} // namespace longhand
