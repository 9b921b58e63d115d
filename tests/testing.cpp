#include "testing.hpp"
#include "longhand/exact/closed_forms.hpp"
#include "longhand/input/problem/problem_file.hpp"

#include "longhand/app/problem_source.hpp"
#include "longhand/platform/files.hpp"
#include "longhand/platform/machine.hpp"
#include "longhand/support/limits.hpp"

#include <cstdlib>
#include <sys/wait.h>
#include <unistd.h>

namespace longhand::testing {

namespace {

const bool is_equipped = (equip_core(), true); // As in every program.

} // namespace

std::filesystem::path source_path(const std::string& relative) {
    return std::filesystem::path(LONGHAND_SOURCE_DIR) / relative;
}

std::string contents(const std::filesystem::path& path) { return read_bytes(path, limits::mesh_file_bytes); }

std::string case_text(const std::string& name) { return contents(source_path("tests/cases/" + name + ".toml")); }

bool contains(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

std::optional<std::string> phrases_missing(const std::string& message, const std::vector<std::string>& phrases) {
    for (const std::string& phrase : phrases) {
        if (!contains(message, phrase)) {
            return fmt::format("'{}' is not in: {}", phrase, message);
        }
    }
    return std::nullopt;
}

std::string block_table(const std::string& element, int ns, int nt) {
    return fmt::format("[mesh]\nelement = '{}'\ndivisions = [{}, {}]\ncorners = [[0, 0], [1, 0], [1, 1], [0, 1]]\n",
                       element, ns, nt);
}

Matrix value(const SolvedProblem& solved, const std::string& name) {
    return solved.trace[parse_id(name, solved.problem.mesh).value()];
}

Matrix matrix(std::initializer_list<std::initializer_list<double>> rows) { return Matrix(rows); }

Matrix column(std::initializer_list<double> entries) { return matrix({entries}).transpose(); }

double mismatch(const Matrix& actual, const Matrix& expected) {
    if (actual.rows() != expected.rows() || actual.cols() != expected.cols() || !actual.allFinite()) {
        return HUGE_VAL;
    }
    return largest(actual - expected) / (largest(expected) > 0 ? largest(expected) : 1);
}

Problem problem_with_files(std::string_view toml) { return problem_from(toml, {}, file_finder(".")); }

std::string refusal(std::string_view toml) {
    return refusal_of([&] { SolvedProblem(problem_with_files(toml)).require_success(); });
}

std::string refusal_of(const std::function<void()>& work) {
    try {
        work();
    } catch (const InputError& error) {
        return error.what();
    }
    return "";
}

std::string fault_text(const std::string& name) { return contents(source_path("tests/faults/" + name + ".toml")); }

std::string warnings_about(std::string_view toml) {
    std::string text;
    for (const Diagnostic& warning : SolvedProblem(problem_with_files(toml)).warnings()) {
        text += warning.cause + "; " + warning.remedy + "\n";
    }
    return text;
}

std::string python_with(const std::string& module) {
    for (const char* python : {"/usr/bin/python3", "python3"}) {
        if (Scratch().run(fmt::format("{} -c 'import {}'", python, module)).status == 0) {
            return python;
        }
    }
    return "";
}

bool has_tool(const std::string& name) {
    const bool found = name.starts_with("python:") ? !python_with(name.substr(name.find(':') + 1)).empty()
                                                   : Scratch().run("command -v " + name).status == 0;
    if (!found && std::getenv("LONGHAND_REQUIRE_TOOLS") != nullptr) {
        FAIL(name << " is not installed, and LONGHAND_REQUIRE_TOOLS is set");
    } else if (!found) {
        WARN("skipped: " << name << " is not installed");
    }
    return found;
}

bool has_ginac() {
    static const bool found = closed_forms_of(SolvedProblem(problem_from(R"(
        analysis = "bar"
        symbols = []
        mesh = {nodes = [0, 1], elements = [[1, 2]]}
        material = {stiffness = 1})")))
                                  ->serve_report();
    if (!found && std::getenv("LONGHAND_REQUIRE_TOOLS") != nullptr) {
        FAIL("GiNaC is not in use, and LONGHAND_REQUIRE_TOOLS is set");
    } else if (!found) {
        WARN("skipped: GiNaC is not in use");
    }
    return found;
}

Scratch::Scratch() {
    std::string pattern = (std::filesystem::temp_directory_path() / "longhand-test-XXXXXX").string();
    REQUIRE(mkdtemp(pattern.data()) != nullptr);
    path_ = pattern;
}

Scratch::~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

void Scratch::write(const std::string& name, std::string_view bytes) const { write_file(path_ / name, bytes); }

Outcome Scratch::run(const std::string& command) const {
    const std::string line = fmt::format("cd '{}' && PATH='{}':\"$PATH\" && ({}\n) >.out 2>.err </dev/null",
                                         path_.string(), LONGHAND_BIN_DIR, command);
    const int status = std::system(line.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, contents(path_ / ".out"), contents(path_ / ".err")};
}

} // namespace longhand::testing
