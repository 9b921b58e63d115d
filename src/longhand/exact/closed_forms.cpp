#include "longhand/exact/closed_forms.hpp"

#include "longhand/exact/conversation.hpp"
#include "longhand/physics/physics.hpp"
#include "longhand/support/text.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

ExactPassStarter exact_pass_starter = nullptr;

Formulas formulas_in(const Message& message) {
    const int columns = std::stoi(message[4]);
    Formulas rows;
    for (auto first = message.begin() + 5; first < message.end(); first += columns) {
        rows.emplace_back(first, first + columns);
    }
    return rows;
}

} // namespace

void offer_exact_pass(ExactPassStarter starter) { exact_pass_starter = starter; }

ClosedForms::ClosedForms(const SolvedProblem& solved) {
    if (exact_pass_starter == nullptr) {
        shortfall_ = "this build of Longhand has no GiNaC, the library that works them out";
    } else if (!is_small(solved.problem)) {
        shortfall_ = fmt::format("the problem is too large: they are sought for up to {} elements and 200 nodal values",
                                 solved.problem.physics().most_elements_in_full);
    } else if (pass_ = exact_pass_starter(solved); pass_ == nullptr) {
        shortfall_ = "this machine could not start the process that works them out";
    } else {
        listen();
    }
    for (const Trace::Entry& entry : solved.trace.entries()) {
        if (!quantities_.contains(entry.id)) {
            left_out_.push_back(entry.id);
        }
    }
    // A page that changed from letters to numbers half-way would be harder to follow than the decimal one.
    const Id goal{solved.trace.has({Step::d}) ? Step::d : Step::K};
    serve_report_ = pass_ != nullptr && quantities_.contains(goal);
    if (left_out_.empty() && serve_report_) {
        shortfall_.clear();
    } else if (shortfall_.empty()) {
        shortfall_ = "the work stops before them";
    }
}

ClosedForms::~ClosedForms() = default;

void ClosedForms::listen() {
    while (const std::optional<Message> message = pass_->receive()) {
        const Message& words = *message;
        if (words[0] == verbs::finished) {
            return;
        }
        if (words[0] == verbs::unavailable) {
            pass_.reset();
            shortfall_ = "Longhand could not load GiNaC, the library that works them out";
            return;
        }
        if (words[0] == verbs::shortfall) {
            shortfall_ = shortfall_.empty() ? words[1] : shortfall_;
            continue;
        }
        const int kind = std::stoi(words[1]);
        const int owner = std::stoi(words[2]);
        const int part = std::stoi(words[3]);
        (words[0] == verbs::quantity ? quantities_[{static_cast<Step>(kind), owner, part}]
                                     : workings_[{static_cast<Working>(kind), owner, part}]) = formulas_in(words);
    }
    pass_.reset();
    shortfall_ = "the problem is too large: working them out would take too long";
}

const Formulas* ClosedForms::of(const Id& id) const {
    const auto found = quantities_.find(id);
    return found == quantities_.end() ? nullptr : &found->second;
}

const Formulas* ClosedForms::of(const WorkingId& id) const {
    const auto found = workings_.find(id);
    return found == workings_.end() ? nullptr : &found->second;
}

std::vector<std::string> ClosedForms::ask(const char* verb, const std::vector<std::string>& formulas) const {
    if (pass_ == nullptr || formulas.empty()) {
        return {};
    }
    Message question{verb};
    question.insert(question.end(), formulas.begin(), formulas.end());
    pass_->send(question);
    const std::optional<Message> answer = pass_->receive();
    if (!answer) {
        pass_.reset();
        return {};
    }
    return {answer->begin() + 1, answer->end()};
}

std::vector<std::string> ClosedForms::simplified(const std::vector<std::string>& formulas) const {
    std::vector<std::string> new_ones;
    for (const std::string& formula : formulas) {
        if (simplified_.try_emplace(formula).second && !formula.empty()) {
            new_ones.push_back(formula);
        }
    }
    const std::vector<std::string> answers = ask(verbs::simplify, new_ones);
    for (int i = 0; i < count(answers); ++i) {
        simplified_[new_ones.at(i)] = answers[i];
    }
    std::vector<std::string> forms(formulas.size());
    std::ranges::transform(formulas, forms.begin(), [&](const std::string& formula) { return simplified_[formula]; });
    return forms;
}

std::string ClosedForms::common_factor(const std::vector<std::string>& formulas) const {
    const std::vector<std::string> answer = ask(verbs::common_factor, formulas);
    return answer.empty() ? "" : answer[0];
}

std::vector<std::string> ClosedForms::coefficients(const std::string& formula) const {
    return formula.empty() ? std::vector<std::string>() : ask(verbs::coefficients, {formula});
}

const ClosedForms* closed_forms_of(const SolvedProblem& solved) {
    if (solved.problem.wants_closed_forms && solved.closed_forms == nullptr) {
        solved.closed_forms = std::make_shared<ClosedForms>(solved);
    }
    return solved.closed_forms.get();
}

std::vector<Diagnostic> closed_form_warnings(const SolvedProblem& solved) {
    const ClosedForms* forms = solved.failure ? nullptr : closed_forms_of(solved);
    if (forms == nullptr || forms->shortfall().empty()) {
        return {};
    }
    std::vector<std::string> names;
    for (const Id& id : forms->left_out()) {
        names.push_back(name_of(id, solved.problem.mesh));
    }
    const bool has_none = names.size() == solved.trace.entries().size();
    const std::string at_values = solved.problem.symbols.empty() ? "" : ", which are for the values under [parameters]";
    return {{solved.problem.origin,
             fmt::format("there are no exact values{}, because {}",
                         has_none || names.empty() ? "" : " for " + listed(names, "and", 6), forms->shortfall()),
             (forms->serve_report() ? "for these, use the decimals" : "use the decimal results") + at_values}};
}

} // namespace longhand
