/// \file
/// What stands to the left of a value on a sheet. Nothing here depends on the problem.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace longhand {

/// The beginning of a line `name = value`.
struct SheetKey {
    std::string name;     ///< Without quotes, and without spaces round its dots or in its subscripts.
    std::size_t value_at; ///< Where in the line the value begins.
};

/// What a value may be at most.
enum class ValueForm { number, vector, matrix };

/// The key with which a line begins, if any. An id may also be followed by a colon, as in the output of `show`.
std::optional<SheetKey> key_on_line(std::string_view line);
/// The name in a line such as `[e1.gp2]`.
std::optional<std::string> table_on_line(std::string_view line);

/// Whether some problem has a quantity of this name. Subscripts may follow it.
bool has_form_of_id(std::string_view name);
/// The form of its value; a matrix, if the name is no id.
ValueForm form_of_value(std::string_view name);
/// Whether a name begins with an element, a node or a probe, as "e1.gp2" does.
bool begins_with_owner(std::string_view name);
/// Whether a name is an id, or a slip of the pen away from one.
bool resembles_id(std::string_view name);
/// Whether a line with this name and value is meant as an answer. `student = 20417` and `E = 3e7` are not.
bool is_meant_as_answer(const std::string& name, std::string_view value);

} // namespace longhand
