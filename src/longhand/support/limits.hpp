/// \file
/// Limits on input, all far above real use. Past one, input is refused before anything is allocated.
#pragma once

#include <cstddef>
#include <cstdint>

namespace longhand::limits {

inline constexpr std::size_t text_file_bytes = std::size_t{4} << 20; ///< A problem file, sheet or roster.
inline constexpr std::size_t mesh_file_bytes = std::size_t{1} << 30; ///< A Gmsh file.
inline constexpr int expression_length = 16000;                      ///< Characters in one expression.
inline constexpr int math_length = 2000;                             ///< Characters in one formula of a statement.
inline constexpr int nesting = 50;                                   ///< Brackets inside brackets.
inline constexpr int parameters = 1000;                              ///< Names in `[parameters]`.
inline constexpr int label_length = 300;                             ///< Characters in a title or a name.
inline constexpr int students = 5000;                                ///< Students, or variants, in a class set.
inline constexpr int choices = 100'000;                              ///< Values in one range of `[variants]`.
inline constexpr long long nodes = 5'000'000;                        ///< Nodes in a mesh.
inline constexpr long long nodes_in_browser = 100'000; ///< The same, where running out of memory closes the page.
inline constexpr long long elements = 10'000'000;      ///< Elements in a mesh.

inline constexpr std::size_t uploads = 100'000;                             ///< Entries in the zips of one class.
inline constexpr int zip_nesting = 4;                                       ///< Zips inside zips, the outermost too.
inline constexpr std::size_t inner_zip_bytes = std::size_t{128} << 20;      ///< One zip inside another.
inline constexpr std::uint64_t unpacked_zip_bytes = std::uint64_t{8} << 30; ///< All such zips, read one by one.
inline constexpr std::size_t unpacked_text_bytes = std::size_t{256} << 20;  ///< All the text that is unpacked.

} // namespace longhand::limits
