#include "longhand/exact/pass/exact_pass.hpp"

#include "longhand/exact/pass/exact_system.hpp"
#include "longhand/method/line/routines.hpp"

namespace longhand {
namespace {

std::unique_ptr<ExactElement> exact_twin_of(const ExactData& data, int element) {
    const ElementRoutine* routine = &data.problem.routine();
    return routine == &member_routine() ? exact_member(data, element)
           : routine == &rod_routine()  ? exact_rod(data, element)
                                        : exact_plane_element(data, element);
}

/// It stops where the decimal solve did.
void solve_exact_problem(const ExactData& data) {
    ExactElements elements;
    for (int e = 0; e < data.problem.mesh.element_count(); ++e) {
        if (!data.solved.trace.has({Step::e_f, e}) || elements.emplace_back(exact_twin_of(data, e)) == nullptr) {
            return;
        }
    }
    if (const std::optional<ExactMatrix> d = solve_exact_system(data, elements)) {
        recover_exactly(data, elements, *d);
    }
}

Message answer_to(const Message& question, const ExactReader& read) {
    std::vector<Exact> numbers;
    for (auto formula = question.begin() + 1; formula != question.end(); ++formula) {
        numbers.push_back(read(*formula));
    }
    if (question[0] == verbs::common_factor) {
        numbers = {common_factor(numbers)};
    } else if (question[0] == verbs::coefficients) {
        numbers = coefficients_of(numbers.at(0), read.x());
        numbers.resize(numbers[0].gap_reason() == nullptr ? numbers.size() : 0);
    }
    Message answer{question[0]};
    for (const Exact& number : numbers) {
        answer.push_back(number.text());
    }
    return answer;
}

} // namespace

void run_exact_pass(const SolvedProblem& solved, Algebra& algebra, Conversation& line) {
    use_algebra(algebra);
    allow_seconds(seconds_for_exact_pass);
    ExactRecorder recorder(solved, line);
    const ExactData data(solved, recorder);
    solve_exact_problem(data);
    recorder.finish();
    line.send({verbs::finished});

    allow_seconds(seconds_for_exact_questions);
    while (const std::optional<Message> question = line.receive()) {
        line.send(answer_to(*question, data.read));
    }
}

} // namespace longhand
