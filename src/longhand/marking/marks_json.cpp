#include "longhand/marking/marks_json.hpp"

#include "longhand/export/results_json.hpp"
#include "longhand/marking/feedback.hpp"
#include "longhand/support/text.hpp"

#include <nlohmann/json.hpp>

namespace longhand {

std::string marks_as_json(const std::vector<Mark>& marks, const std::vector<Diagnostic>& unread,
                          const SolvedProblem& solved, bool reveal) {
    const Mesh& mesh = solved.problem.mesh;
    nlohmann::ordered_json json{{"format", 1}, {"first_wrong", nullptr}, {"items", nlohmann::ordered_json::array()}};
    if (const Mark* first = first_wrong(marks)) {
        json["first_wrong"] = first->target().name(mesh);
    }
    for (const Mark& mark : marks) {
        json["items"].push_back({{"id", mark.target().name(mesh)},
                                 {"verdict", name_of(mark.verdict)},
                                 {"mistakes", mark.mistakes()},
                                 {"message", join(full_remarks(mark, solved), " ")}});
        if (mark.request) {
            json["items"].back()["request"] = name_of(*mark.request, mesh);
        }
        if (reveal) {
            std::string results;
            write_results(solved, {mark.target()}, [&](std::string_view piece) { results += piece; });
            nlohmann::ordered_json right = nlohmann::ordered_json::parse(results);
            json["items"].back()["value"] = right["quantities"].front();
            if (!right["exact"].empty()) {
                json["items"].back()["exact"] = right["exact"].front();
            }
        }
    }
    for (const Diagnostic& fault : unread) {
        json["unread"].push_back({{"line", fault.origin.line}, {"cause", fault.cause}, {"remedy", fault.remedy}});
    }
    return json.dump(1, ' ', false, nlohmann::json::error_handler_t::replace) + "\n";
}

} // namespace longhand
