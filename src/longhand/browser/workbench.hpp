/// \file
/// All that the browser's page asks of the library. Requests and replies are JSON, which `src/web/page/protocol.ts`
/// declares.
#pragma once

#include "longhand/browser/open_problem.hpp"

namespace longhand {

/// Answers the page. It keeps the last problem solved, since a student checks many times against one.
class Workbench {
public:
    /// Holds a file's bytes, in place of any held before under this name: a mesh; or with no name, the file that
    /// the task "open" is about.
    void hold(const std::string& name, std::string bytes);

    /// The reply to a request. Bad input, and any other failure, gives `{"error": message}`.
    std::string answer(std::string_view request);

private:
    nlohmann::json reply_to(const nlohmann::json& request);
    /// Solves the request's problem, unless it is the one that is kept.
    const OpenProblem& problem_of(const nlohmann::json& request);
    FileFinder held_files() const;

    std::map<std::string, std::string> files_;
    std::unique_ptr<OpenProblem> kept_;
    std::string kept_for_; ///< What the request said of it.
};

} // namespace longhand
