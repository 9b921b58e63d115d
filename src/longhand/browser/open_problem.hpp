/// \file
/// The problem that stands in the page's editor.
#pragma once

#include "longhand/input/problem/problem_file.hpp"
#include "longhand/narrate/style.hpp"
#include "longhand/solver/solved_problem.hpp"

#include <nlohmann/json_fwd.hpp>

namespace longhand {

/// Parses the editor's text. Throws InputError.
Entry parse_typed_problem(const std::string& text);
/// The problem that it describes, unless a browser should not try one so large. Throws InputError.
Problem read_typed_problem(const Entry& file, const FileFinder& files);

/// A `Message` of `src/web/page/protocol.ts`. It has a line only if that is a line of the editor.
nlohmann::json as_json(const Diagnostic& diagnostic);
/// A list of them.
nlohmann::json as_json(const std::vector<Diagnostic>& diagnostics);

/// A problem, read and solved as `longhand solve` does it.
class OpenProblem {
public:
    /// Takes a `Source` of the protocol. Throws InputError, except for an ill-posed model.
    OpenProblem(const nlohmann::json& source, const FileFinder& finder);

    Entry file;
    FileFinder files;
    Style style;

    const SolvedProblem& solved() const { return *solved_; } ///< With all that its report needs.
    /// A solve that has recorded these ids, or beginnings of ids, too. In a large mesh that may be a second one, which
    /// lasts until the next call. Throws the refusal of an ill-posed model.
    const SolvedProblem& recording(const std::vector<std::string>& names) const;

private:
    std::unique_ptr<SolvedProblem> solved_;
    mutable std::unique_ptr<SolvedProblem> second_;
};

} // namespace longhand
