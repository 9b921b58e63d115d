/// \file
/// How a physics reads its own keys of `[material]`, without knowing about files.
#pragma once

#include "longhand/model/problem.hpp"

namespace longhand {

/// One `[material]` table. Each function that refuses throws an InputError that points at the key.
class MaterialTable {
public:
    virtual ~MaterialTable() = default;

    /// Refuses any key but these, those that say where the material lies, and `thickness` if the physics takes one.
    virtual void allow_only(std::vector<std::string> keys) const = 0;
    /// Whether the key is there.
    virtual bool has(std::string_view key) const = 0;
    /// Whether it is there, and holds a matrix.
    virtual bool has_matrix(std::string_view key) const = 0;
    /// A number that must be there; `what` names it in a message.
    virtual Expression number(std::string_view key, std::string_view what) const = 0;
    /// One that must also be greater than zero.
    virtual Expression positive(std::string_view key, std::string_view what) const = 0;
    /// One that may depend on the position.
    virtual Expression field(std::string_view key, std::string_view what) const = 0;
    /// One that may, and must be greater than zero within its elements.
    virtual Expression positive_field(std::string_view key, std::string_view what) const = 0;
    /// A material whose D is the symmetric, positive definite matrix under this key. `otherwise` says what any other
    /// matrix would mean.
    virtual Material given_matrix(std::string_view key, int size, std::string_view otherwise) const = 0;
    /// Refuses the value of a key.
    [[noreturn]] virtual void refuse(std::string_view key, const std::string& cause,
                                     const std::string& remedy) const = 0;
};

} // namespace longhand
