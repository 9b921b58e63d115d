#include "longhand/classroom/variants_table.hpp"

#include "longhand/document/numbers.hpp"
#include "longhand/formula/tokens.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <fmt/format.h>
#include <set>

namespace longhand {
namespace {

/// Twelve digits leave out the round-off of from + k × step.
constexpr int choice_digits = 12;

std::vector<std::string> range_of_choices(const Entry& range, const Parameters& parameters) {
    range.allow_only({"from", "to", "step"});
    const auto part = [&](std::string_view key) -> const Entry& {
        return range.require(key, fmt::format("{} = {{ from = 1, to = 2, step = 0.25 }}", range.key));
    };
    const double from = read_real(part("from"), parameters);
    const double to = read_real(part("to"), parameters);
    const double step = read_real(part("step"), parameters);
    const double steps = std::floor((to - from) / step + 1e-9);
    if (step == 0 || steps < 0) {
        part("step").refuse(fmt::format("steps of {:.6g} never lead from {:.6g} to {:.6g}", step, from, to),
                            "give a positive step, and let \"to\" be the larger end");
    }
    if (steps >= limits::choices) {
        part("step").refuse(fmt::format("the range holds more than {} values", limits::choices), "take a larger step");
    }
    std::vector<std::string> choices;
    for (int k = 0; k <= steps; ++k) {
        const double value = from + k * step;
        choices.push_back(plain_number(k > 0 && std::abs(value / step) < 1e-9 ? 0 : value, choice_digits));
        if (k > 0 && choices[k] == choices[k - 1]) {
            part("step").refuse("the step is too small to change the value", "take a larger step");
        }
    }
    return choices;
}

std::vector<std::string> list_of_choices(const Entry& list, const Parameters& parameters) {
    if (list.type == Entry::Type::list && list.items.empty()) {
        list.refuse(fmt::format("\"{}\" has no choices", list.key), "list some values, or remove the line");
    }
    std::vector<std::string> choices;
    std::set<std::string> seen;
    for (const Entry& item : read_list(list)) {
        const Expression value = read_expression(item, parameters, {}, BareDegrees::to_radians);
        // A formula stays one, for it may name a parameter that varies too; and an angle stays in degrees.
        const bool is_formula = item.type == Entry::Type::text && (!names_in(item.text, item.origin).empty() ||
                                                                   value.text().find(degree_sign) != std::string::npos);
        choices.push_back(is_formula ? value.text() : plain_number(value(), choice_digits));
        if (!seen.insert(choices.back()).second) {
            item.refuse(fmt::format("\"{}\" has the choice {} twice", list.key, choices.back()), "remove one");
        }
    }
    return choices;
}

} // namespace

Variants read_variants(const Entry& file, const Parameters& parameters) {
    const Entry* table = file.find("variants");
    if (table == nullptr) {
        return {};
    }
    if (table->type != Entry::Type::table) {
        table->refuse_type("a table: a line [variants], with name = [choices] below it");
    }
    std::vector<std::string> names;
    for (const auto& [name, value] : parameters) {
        names.push_back(name);
    }
    Variants variants{{}, table->origin};
    for (const Entry& entry : table->items) {
        if (!parameters.contains(entry.key)) {
            const std::string guess = nearest(entry.key, names);
            throw InputError(entry.key_origin, fmt::format("\"{}\" varies, but is not a parameter", entry.key),
                             fmt::format("{}give it a value under [parameters], and write \"{}\" where it is used",
                                         guess.empty() ? "" : "did you mean \"" + guess + "\"? If not, ", entry.key));
        }
        variants.choices[entry.key] =
            entry.type == Entry::Type::table ? range_of_choices(entry, parameters) : list_of_choices(entry, parameters);
    }
    return variants;
}

} // namespace longhand
