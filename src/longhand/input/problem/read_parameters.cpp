#include "longhand/input/problem/problem_parts.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

void check_parameter_name(const Entry& entry) {
    const std::string& name = entry.key;
    if (name.empty() || is_digit(name[0]) || count(name) > 40 || !std::ranges::all_of(name, is_name_character)) {
        throw InputError(entry.key_origin, fmt::format("\"{}\" cannot name a parameter", name),
                         "use up to 40 plain letters, digits and _, starting with a letter");
    }
    if (is_reserved_name(name)) {
        throw InputError(entry.key_origin, fmt::format("\"{}\" already has a meaning in expressions", name),
                         fmt::format("choose another name, such as {}0", name));
    }
}

/// Evaluates a parameter after those that it mentions. `chain` holds the ones that are waiting for it.
void evaluate(const Entry& entry, const Entry& table, std::vector<std::string>& chain, Problem& problem) {
    if (problem.parameters.contains(entry.key)) {
        return;
    }
    if (const auto first = std::ranges::find(chain, entry.key); first != chain.end()) {
        entry.refuse(
            fmt::format("parameters are defined in a cycle: {} -> {}", join({first, chain.end()}, " -> "), entry.key),
            "give one of them a number");
    }
    chain.push_back(entry.key);
    if (entry.type == Entry::Type::text) {
        for (const std::string& name : names_in(entry.text, entry.origin)) {
            if (const Entry* other = table.find(name)) {
                evaluate(*other, table, chain, problem);
            }
        }
    }
    chain.pop_back();
    const Expression value = read_expression(entry, problem.parameters, {}, BareDegrees::to_radians);
    problem.parameters[entry.key] = value();
    problem.parameters_as_typed[entry.key] = value;
}

} // namespace

void read_parameters(const Entry* table, const Overrides& overrides, Problem& problem) {
    Entry definitions = table == nullptr ? Entry() : *table;
    if (definitions.type != Entry::Type::table) {
        definitions.refuse_type("a table: a line [parameters], with name = value below it");
    }
    if (count(definitions.items) > limits::parameters) {
        definitions.refuse(fmt::format("there are more than {} parameters", limits::parameters),
                           "type some as numbers");
    }
    std::vector<std::string> names;
    for (Entry& entry : definitions.items) {
        check_parameter_name(entry);
        names.push_back(entry.key);
        if (const auto changed = overrides.find(entry.key); changed != overrides.end()) {
            entry.type = Entry::Type::text;
            entry.text = changed->second;
            entry.origin = Origin::named("--set " + entry.key);
        }
    }
    for (const auto& [name, value] : overrides) {
        if (definitions.find(name) == nullptr) {
            throw InputError(Origin::named("--set " + name), fmt::format("the problem has no parameter \"{}\"", name),
                             names.empty() ? "define it under [parameters], and use it there"
                                           : suggestion(name, names));
        }
    }

    std::vector<std::string> chain;
    for (const Entry& entry : definitions.items) {
        evaluate(entry, definitions, chain, problem);
    }
}

void read_symbols(const Entry& file, Problem& problem) {
    const Entry* parameters = file.find("parameters");
    const Entry* list = file.find("symbols");
    if (list == nullptr) {
        return;
    }
    if (list->type != Entry::Type::list) {
        list->refuse_type(R"(a list of names in quotes, as in symbols = ["E", "L"])");
    }
    problem.wants_closed_forms = true;
    std::vector<std::string> names;
    for (const auto& [name, value] : problem.parameters) {
        names.push_back(name);
    }
    for (const Entry& item : list->items) {
        if (item.type != Entry::Type::text) {
            item.refuse_type(R"(a list of names in quotes, as in symbols = ["E", "L"])");
        }
        const std::string name = read_label(item);
        const Entry* definition = parameters == nullptr ? nullptr : parameters->find(name);
        if (is_reserved_name(name)) {
            item.refuse(fmt::format("\"{}\" cannot be a symbol: it already has a meaning in expressions", name),
                        "list only names from [parameters]; pi stays exact by itself");
        }
        if (definition == nullptr) {
            const std::string guess = nearest(name, names);
            item.refuse(fmt::format("the symbol \"{}\" is not among the parameters", name),
                        (guess.empty() ? "" : fmt::format("did you mean \"{}\"? Otherwise ", guess)) +
                            "give it a value under [parameters], for the figures and the checks; 1 will do");
        }
        if (std::ranges::count(problem.symbols, name) > 0) {
            item.refuse(fmt::format("the symbol \"{}\" is listed twice", name), "list it once");
        }
        if (const double value = problem.parameters.at(name); value <= 0) {
            item.refuse(
                fmt::format("the symbol {0} has the value {1:.6g}, but a symbol is taken as positive", name, value),
                fmt::format("give it a value above 0, and write \"-{}\" where it acts the other way; or take it "
                            "out of symbols",
                            name));
        }
        problem.symbols.push_back(name);
    }
}

} // namespace longhand
