/// \file
/// What the tests share.
#pragma once

#include "longhand/input/problem/problem_file.hpp"
#include "longhand/solver/solved_problem.hpp"
#include "longhand/support/text.hpp"

#if __has_include(<catch2/catch_test_macros.hpp>)
#include <catch2/catch_test_macros.hpp>
#else
#include <catch2/catch.hpp>
#endif

#include <filesystem>
#include <fmt/format.h>

/// Checks that a message holds each of the phrases that follow it.
#define CHECK_SAYS(message, ...)                                                                                       \
    CHECK(longhand::testing::phrases_missing(message, {__VA_ARGS__}).value_or("all there") == "all there")

namespace longhand::testing {

/// A path in the source tree.
std::filesystem::path source_path(const std::string& relative);
/// The whole of a file.
std::string contents(const std::filesystem::path& path);
/// The text of `tests/cases/NAME.toml`.
std::string case_text(const std::string& name);
/// Whether `part` occurs in `text`.
bool contains(std::string_view text, std::string_view part);

/// If the message lacks one of the phrases, words that say so and quote both.
std::optional<std::string> phrases_missing(const std::string& message, const std::vector<std::string>& phrases);
/// The `[mesh]` table of the unit square in ns × nt cells.
std::string block_table(const std::string& element, int ns, int nt);

/// A recorded quantity, by the id that users type.
Matrix value(const SolvedProblem& solved, const std::string& name);
/// A matrix from its rows.
Matrix matrix(std::initializer_list<std::initializer_list<double>> rows);
/// A column.
Matrix column(std::initializer_list<double> entries);
/// The largest difference, as a share of the largest expected entry; infinite if the shapes differ.
double mismatch(const Matrix& actual, const Matrix& expected);
/// The problem of a text that may name a mesh file.
Problem problem_with_files(std::string_view toml);
/// The message of the InputError that the work throws; empty if it throws none.
std::string refusal_of(const std::function<void()>& work);
/// The message with which reading or solving refuses a problem; empty if neither does.
std::string refusal(std::string_view toml);

/// The text of `tests/faults/NAME.toml`.
std::string fault_text(const std::string& name);
/// Every warning that reading and solving a problem gives.
std::string warnings_about(std::string_view toml);

/// Whether an optional program, or a Python module named as "python:meshio", is installed. A test that needs a
/// missing one should return; where LONGHAND_REQUIRE_TOOLS is set, as in CI, it fails here instead.
bool has_tool(const std::string& name);
/// Whether this build finds closed forms, likewise.
bool has_ginac();
/// The Python that can import this module; empty if there is none.
std::string python_with(const std::string& module);

/// What a program did.
struct Outcome {
    int status;
    std::string out;
    std::string err;
};

/// An empty folder that is removed afterwards.
class Scratch {
public:
    Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    std::filesystem::path operator/(const std::string& name) const { return path_ / name; }
    /// Writes a file, making its folders.
    void write(const std::string& name, std::string_view bytes) const;
    /// Runs a shell command here, with the built programs first on the PATH.
    Outcome run(const std::string& command) const;

private:
    std::filesystem::path path_;
};

} // namespace longhand::testing
