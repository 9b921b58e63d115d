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

std::vector<Question> read_questions(const Entry& file, const SolvedProblem& solved) {
    std::map<int, Id> in_order;
    for (const Entry& name : asked_names(file)) {
        for (const Id& id : solved.withholds(name.text) ? std::vector<Id>() : look_up(name.text, solved, name.origin)) {
            if (solved.trace[id].size() == 0) {
                name.refuse(fmt::format("\"{}\" is empty, because every value is prescribed", name.text),
                            "take it off the list");
            }
            in_order[solved.trace.position(id)] = id;
        }
    }
    for (const Id& id : in_order.empty() ? main_steps(solved) : std::vector<Id>()) {
        in_order[solved.trace.position(id)] = id;
    }
    std::vector<Question> questions;
    questions.reserve(in_order.size());
    for (const auto& [position, id] : in_order) {
        questions.push_back({id});
    }
    return questions;
}

void read_weights(const Entry& table, const SolvedProblem& solved, std::vector<Question>& questions) {
    if (table.type != Entry::Type::table) {
        table.refuse_type("a table, as in { e1.K = 3, d_F = 2 }");
    }
    std::vector<std::string> names;
    names.reserve(questions.size());
    for (const Question& question : questions) {
        names.push_back(name_of(question.id, solved.problem.mesh));
    }
    for (const Entry& entry : flattened(table)) {
        const double weight = read_real(entry, solved.problem.parameters);
        if (weight < 0 || weight > 1e6) {
            entry.refuse(fmt::format("the weight of \"{}\" is {:.6g}", entry.key, weight), "give 0 to 1000000");
        }
        if (!solved.withholds(entry.key) &&
            std::ranges::none_of(names, [&](const std::string& name) { return lies_below(name, entry.key); })) {
            throw InputError(entry.key_origin, fmt::format("\"{}\" has a weight, but is not asked", entry.key),
                             "add it to ask; or " + suggestion(entry.key, names));
        }
        for (int q = 0; q < count(questions); ++q) {
            questions[q].weight = lies_below(names[q], entry.key) ? weight : questions[q].weight;
        }
    }
    if (std::ranges::all_of(questions, [](const Question& question) { return question.weight == 0; })) {
        table.refuse("every question has the weight 0", "give at least one a weight");
    }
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
    table.allow_only({"ask", "weights", "carried", "tolerance"});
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
            look_up(entry.text, solved, entry.origin);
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
