#include "longhand/browser/workbench.hpp"

#include "longhand/browser/check_replies.hpp"
#include "longhand/browser/opened_files.hpp"
#include "longhand/browser/report_replies.hpp"

#include <nlohmann/json.hpp>

namespace longhand {

void Workbench::hold(const std::string& name, std::string bytes) {
    files_[name] = std::move(bytes);
    kept_.reset();
}

FileFinder Workbench::held_files() const {
    return [this](const std::string& path) { // A browser tells a file's name, but not its folder.
        const auto held = files_.find(path.substr(path.find_last_of("/\\") + 1));
        return NamedFile{path, held == files_.end() ? std::nullopt : std::optional(held->second)};
    };
}

const OpenProblem& Workbench::problem_of(const nlohmann::json& request) {
    const nlohmann::json& source = request.at("problem");
    if (const std::string description = source.dump(); !kept_ || description != kept_for_) {
        kept_.reset(); // Two large problems might not fit in memory together.
        kept_ = std::make_unique<OpenProblem>(source, held_files());
        kept_for_ = description;
    }
    return *kept_;
}

nlohmann::json Workbench::reply_to(const nlohmann::json& request) {
    const std::string task = request.at("task");
    const auto text = [&](const char* key) { return request.at(key).get<std::string>(); };
    if (task == "open") {
        const auto file = files_.extract("");
        return opened_file(text("name"), file.empty() ? "" : file.mapped());
    }
    if (task == "draw") {
        return drawn_problem(request.at("problem").at("text"), held_files());
    }
    const OpenProblem& problem = problem_of(request);
    if (task == "solve") {
        return solution_reply(problem);
    }
    if (task == "save") {
        return saved_files(problem, text("format"));
    }
    if (task == "show") {
        return shown_quantities(problem, text("name"));
    }
    if (task == "ask") {
        return question_reply(problem, request.at("more"));
    }
    if (task == "readSheet") {
        return typed_answers(problem, text("sheet"));
    }
    if (task == "check") {
        return marks_reply(problem, text("sheet"));
    }
    throw std::invalid_argument("there is no task " + task);
}

std::string Workbench::answer(std::string_view request) {
    nlohmann::json reply;
    try {
        reply = reply_to(nlohmann::json::parse(request));
    } catch (const std::exception& failure) {
        reply = {{"error", as_json(diagnostic_of(failure))}};
    }
    return reply.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

} // namespace longhand
