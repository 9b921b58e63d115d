// Answer sheets. No number that is read is infinite, and good answers are read whatever stands between them.

#include "fuzzing.hpp"
#include "longhand/input/problem/problem_file.hpp"
#include "longhand/marking/sheets/sheet_reader.hpp"

#include <algorithm>

using namespace longhand;

namespace {

const SolvedProblem& panel() {
    static const SolvedProblem solved(read_problem(parse_toml(R"(
analysis = "plane-stress"
material = { E = 3e7, nu = 0.3 }
mesh = { nodes = [[0, 1], [0, 0], [2, 0.5], [2, 1]], elements = [[1, 2, 3, 4]] }
fixed = [{ nodes = [1, 2], ux = 0, uy = 0 }]
traction = [{ edges = [[1, 4]], ty = -20 }]
)",
                                                              "panel")));
    return solved;
}

void read_alone(std::string_view bytes) {
    const SheetAnswers read = read_answers(parse_sheet(bytes, "sheet"), panel());
    for (const Answer& answer : read.answers) {
        fuzzing::insist(answer.value.size() == panel().trace[answer.id].size() && !answer.value.array().isInf().any());
        fuzzing::insist(!answer.entry || answer.given_count() <= 1);
    }
    for (const Diagnostic& fault : read.unread) {
        fuzzing::insist(fault.origin.line > 0 && !fault.cause.empty() && !fault.remedy.empty());
    }
}

/// The bytes may answer the same id again, or make a problem file of the sheet; nothing else excuses a loss.
void read_between_answers(std::string_view bytes) {
    const Sheet sheet = parse_sheet("e1.gp3.w = 7\ne1.gp2.w = 1\n" + std::string(bytes) + "\ne1.gp4.w = 8\n", "sheet");
    const SheetAnswers read = read_answers(sheet, panel());
    for (const int point : {3, 4}) {
        const std::string name = "e1.gp" + std::to_string(point) + ".w";
        const auto is_about_it = [&](const TypedAnswer& typed) { return typed.name.starts_with(name); };
        const auto is_it = [&](const Answer& answer) {
            return answer.id == Id{Step::gp_w, 0, point - 1} && answer.value(0) == point + 4;
        };
        fuzzing::insist(std::ranges::any_of(read.answers, is_it) ||
                        std::ranges::count_if(sheet.answers, is_about_it) > 1);
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzzing::feed(data, size, read_alone) + fuzzing::feed(data, size, read_between_answers);
}
