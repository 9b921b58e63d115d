/// \file
/// The words and numbers of a Gmsh file, whether they are written as text or in binary.
#pragma once

#include "longhand/support/error.hpp"

#include <cstddef>

namespace longhand {

/// A cursor in a file's bytes, which must outlive it. Every failure is an InputError that names the place.
class GmshScanner {
public:
    /// `name` stands in messages.
    GmshScanner(std::string_view bytes, std::string name) : bytes_(bytes), name_(std::move(name)) {}

    /// Moves to the next `$Section` and returns its name; empty at the end of the file.
    std::string begin_section();
    /// Expects the `$End` of the current section.
    void end_section();
    /// Moves past the `$End` of the current section, whatever lies between.
    void skip_section();

    /// Reads the binary 1 that shows the byte order. `size_bytes` is the width of the file's `size_t`.
    void start_binary(int size_bytes);
    /// Whether the file is binary.
    bool is_binary() const { return size_bytes_ > 0; }
    /// From the next line to the end of the section, numbers are binary if the file is. Until then they are text.
    void begin_data();

    std::string_view word();         ///< The text up to the next white space.
    std::string_view rest_of_line(); ///< The text up to the end of the line.
    int integer();                   ///< The format's `int`.
    int size();                      ///< The format's `size_t`, which must fit an `int`.
    double real();                   ///< The format's `double`.
    /// Returns `number` if the rest of the file has room for so many `things`, and it is within `limit`.
    int possible(int number, std::string_view things, long long limit = 1'000'000'000) const;

    /// Throws an InputError that points at what was last read.
    [[noreturn]] void refuse(const std::string& cause, const std::string& remedy) const;
    /// The same, for a fault that Gmsh itself would never write.
    [[noreturn]] void refuse_damage(const std::string& cause) const;

private:
    template <typename Number> Number binary_number();
    long long whole_number();
    void skip_space();
    [[noreturn]] void refuse_truncation() const;
    [[noreturn]] void refuse_word(std::string_view found, std::string_view expected) const;

    std::string_view bytes_;
    std::string name_;
    std::string section_;
    std::size_t at_ = 0;
    int size_bytes_ = 0;
    bool swapped_ = false; ///< The file's byte order is not this machine's.
    bool in_binary_ = false;
};

} // namespace longhand
