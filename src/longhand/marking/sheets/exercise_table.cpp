#include "longhand/marking/sheets/exercise_table.hpp"

#include "longhand/input/problem/page_table.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/solver/lookup.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

void add_leaves(const Entry& table, const std::string& prefix, std::vector<Entry>& leaves) {
    for (const Entry& item : table.items) {
        if (item.type == Entry::Type::table && !item.items.empty()) {
            add_leaves(item, prefix + trimmed(item.key) + ".", leaves);
        } else {
            leaves.push_back(item);
            leaves.back().key = prefix + trimmed(item.key);
        }
    }
}

/// The items of `ask`; none if there is no such key.
std::vector<Entry> asked_names(const Entry& file) {
    const Entry* table = file.find("exercise");
    const Entry* ask = table == nullptr ? nullptr : table->find("ask");
    if (ask == nullptr) {
        return {};
    }
    std::vector<Entry> names = ask->type == Entry::Type::list ? ask->items : std::vector{*ask};
    if (names.empty()) {
        ask->refuse("\"ask\" lists no ids", "list some, or remove the line to ask for the main steps");
    }
    for (Entry& name : names) {
        if (name.type != Entry::Type::text) {
            name.refuse_type(R"(a list of ids in quotes, as in ["e1.K", "d_F"])");
        }
        name.text = trimmed(name.text);
    }
    return names;
}

/// An entry that is asked beside its whole quantity would be marked twice.
void refuse_overlap(const Entry& name, const std::vector<Question>& questions, const Mesh& mesh) {
    const auto whole = std::ranges::adjacent_find(
        questions, [](const Question& first, const Question& next) { return first.id == next.id && !first.entry; });
    if (whole != questions.end()) {
        name.refuse(fmt::format("both {} and its entry {} are asked", name_of(whole->id, mesh),
                                std::next(whole)->target().name(mesh)),
                    "ask for the whole or for some of its entries, but not for both");
    }
}

std::vector<Question> read_questions(const Entry& file, const SolvedProblem& solved) {
    std::vector<Question> questions;
    for (const Entry& name : asked_names(file)) {
        if (solved.withholds(name.text)) {
            continue;
        }
        for (const auto& [id, entry] : look_up_asked(name.text, solved, name.origin)) {
            if (solved.trace[id].size() == 0) {
                name.refuse(fmt::format("\"{}\" is empty, because every value is prescribed", name.text),
                            "take it off the list");
            }
            add_question(questions, {id, 1, entry}, solved);
        }
        refuse_overlap(name, questions, solved.problem.mesh);
    }
    for (const Id& id : questions.empty() ? main_steps(solved) : std::vector<Id>()) {
        add_question(questions, {id}, solved);
    }
    return questions;
}

bool names_an_entry(const Entry& weight) { return quantity_in(weight.key) != weight.key; }

/// The questions that one key of `weights` is about. Refuses a key that is about none.
std::vector<Question*> weighed_by(const Entry& weight, const SolvedProblem& solved, std::vector<Question>& questions) {
    const Mesh& mesh = solved.problem.mesh;
    const std::optional<Target> entry =
        names_an_entry(weight) ? std::optional(look_up_targets(weight.key, solved, weight.key_origin).front())
                               : std::nullopt;
    std::vector<Question*> weighed;
    std::vector<std::string> names;
    for (Question& question : questions) {
        names.push_back(question.target().name(mesh));
        if (entry ? question.target() == *entry : lies_below(name_of(question.id, mesh), weight.key)) {
            weighed.push_back(&question);
        }
    }
    if (weighed.empty() && !solved.withholds(weight.key)) {
        const std::string whole = quantity_in(weight.key);
        throw InputError(weight.key_origin, fmt::format("\"{}\" has a weight, but is not asked", weight.key),
                         std::ranges::count(names, whole) > 0
                             ? fmt::format("{0} is asked as a whole, so give the weight to {0}", whole)
                             : "add it to ask; or " + suggestion(weight.key, names));
    }
    return weighed;
}

void read_weights(const Entry& table, const SolvedProblem& solved, std::vector<Question>& questions) {
    if (table.type != Entry::Type::table) {
        table.refuse_type("a table, as in { e1.K = 3, d_F = 2 }");
    }
    std::vector<Entry> weights = flattened(table);
    std::ranges::stable_sort(weights, {}, names_an_entry); // An entry's own weight comes last, so that it wins.
    for (const Entry& entry : weights) {
        const double weight = read_real(entry, solved.problem.parameters);
        if (weight < 0 || weight > 1e6) {
            entry.refuse(fmt::format("the weight of \"{}\" is {:.6g}", entry.key, weight), "give 0 to 1000000");
        }
        for (Question* question : weighed_by(entry, solved, questions)) {
            question->weight = weight;
        }
    }
    if (std::ranges::all_of(questions, [](const Question& question) { return question.weight == 0; })) {
        table.refuse("every question has the weight 0", "give at least one a weight");
    }
}

int read_digits_to_keep(const Entry& entry, const Parameters& parameters) {
    const long long digits = read_whole(entry, parameters);
    if (digits < 3 || digits > 15) {
        entry.refuse(fmt::format("students cannot be asked to keep {}", counted(digits, "significant digit")),
                     "give 3 to 15, or remove the line to ask for 4");
    }
    return static_cast<int>(digits);
}

} // namespace

std::vector<Entry> flattened(const Entry& table) {
    std::vector<Entry> leaves;
    add_leaves(table, "", leaves);
    std::ranges::stable_sort(leaves, {},
                             [](const Entry& leaf) { return std::pair(leaf.key_origin.line, leaf.key_origin.column); });
    return leaves;
}

Selection exercise_selection(const Entry& file, const Problem& problem, std::vector<std::string> names) {
    for (const Entry& name : asked_names(file)) {
        names.push_back(name.text);
    }
    Selection selection = usual_selection(problem);
    Selection named = selection_for(names, problem);
    selection.elements.merge(named.elements);
    selection.nodes.merge(named.nodes);
    return selection;
}

Exercise read_exercise(const Entry& file, const SolvedProblem& solved) {
    const Entry none;
    const Entry& table = file.find("exercise") == nullptr ? none : *file.find("exercise");
    table.allow_only({"ask", "weights", "carried", "tolerance", "digits"});
    Exercise exercise;
    exercise.questions = read_questions(file, solved);
    if (const Entry* weights = table.find("weights")) {
        read_weights(*weights, solved, exercise.questions);
    }
    if (const Entry* carried = table.find("carried")) {
        exercise.carried_credit = read_real(*carried, solved.problem.parameters);
        if (exercise.carried_credit < 0 || exercise.carried_credit > 1) {
            carried->refuse("the credit for a carried answer is a share of its weight", "give 0 to 1, such as 0.5");
        }
    }
    if (const Entry* tolerance = table.find("tolerance")) {
        exercise.tolerance = read_positive(*tolerance, solved.problem.parameters, "a tolerance")();
    }
    if (const Entry* digits = table.find("digits")) {
        exercise.digits = read_digits_to_keep(*digits, solved.problem.parameters);
    }
    return exercise;
}

Selection report_selection(const Entry& file, const Problem& problem, const Style& style) {
    Selection selection = usual_selection(problem, style.traced);
    if (file.find("exercise") != nullptr || !style.page.blanks.empty()) {
        Selection more = exercise_selection(file, problem, style.page.blanks);
        selection.elements.merge(more.elements);
        selection.nodes.merge(more.nodes);
    }
    return selection;
}

void check_blanks(const Entry& file, const SolvedProblem& solved) {
    for (const Entry& entry : blank_entries(file)) {
        if (!solved.withholds(entry.text)) {
            look_up_targets(entry.text, solved, entry.origin);
        }
    }
}

void check_named_ids(const Entry& file, const SolvedProblem& solved) {
    check_blanks(file, solved);
    if (file.find("exercise") != nullptr) {
        read_exercise(file, solved);
    }
}

} // namespace longhand
