#include "longhand/trace/ids.hpp"

#include "longhand/mesh/mesh.hpp"
#include "longhand/support/text.hpp"

#include <charconv>
#include <fmt/format.h>

namespace longhand {
namespace {

/// "(5,2)", "(3)" or nothing.
std::string subscripts_of(const Target& target) {
    if (!target.entry) {
        return "";
    }
    const auto [i, j] = *target.entry;
    return info(target.id.step).columns == Axis::none ? fmt::format("({})", i + 1)
                                                      : fmt::format("({},{})", i + 1, j + 1);
}

} // namespace

std::string name_of(const Id& id, const Mesh& mesh) {
    const auto material = [&] { return id.part < 0 ? "" : fmt::format("m{}.", id.part + 1); };
    const std::string_view name = info(id.step).name;
    switch (info(id.step).scope) {
    case Scope::element: return fmt::format("e{}.{}", id.owner + 1, name);
    case Scope::point: return fmt::format("e{}.gp{}.{}", id.owner + 1, id.part + 1, name);
    case Scope::edge: return fmt::format("e{}.edge{}.{}", id.owner + 1, id.part + 1, name);
    case Scope::probe: return fmt::format("p{}.{}{}", id.owner + 1, material(), name);
    case Scope::node: return fmt::format("n{}.{}{}", mesh.tag(id.owner), material(), name);
    default: return std::string(name);
    }
}

std::optional<int> number_after(std::string_view letters, std::string_view word) {
    if (!word.starts_with(letters) || word.size() == letters.size() || !is_digit(word[letters.size()])) {
        return std::nullopt;
    }
    int number = 0;
    const auto [end, error] = std::from_chars(word.data() + letters.size(), word.data() + word.size(), number);
    return error == std::errc() && end == word.data() + word.size() ? std::optional(number) : std::nullopt;
}

std::optional<Id> parse_id(std::string_view name, const Mesh& mesh) {
    const std::vector<std::string> words = split(name, '.');
    // Take the numbers from wherever they stand; the right step is the one that gives the name back.
    const auto number_in = [&](int word) {
        const std::string_view text = word + 1 < count(words) ? std::string_view(words[word]) : "";
        return number_after(text.substr(0, text.find_first_of("0123456789")), text).value_or(0);
    };
    for (const StepInfo& step : all_steps()) {
        if (step.name != words.back()) {
            continue;
        }
        const int owner = step.scope == Scope::node ? mesh.node_tagged(number_in(0)).value_or(-1) : number_in(0) - 1;
        const Id id{step.step, owner, number_in(1) - 1};
        const bool needs_part = step.scope == Scope::point || step.scope == Scope::edge;
        if ((step.scope == Scope::global || owner >= 0) && (!needs_part || id.part >= 0) && name_of(id, mesh) == name) {
            return id;
        }
    }
    return std::nullopt;
}

std::string meaning_of(const Id& id, const Mesh& mesh) {
    const std::string_view meaning = info(id.step).meaning;
    const std::string material = id.part < 0 ? "" : fmt::format(" in material {}", id.part + 1);
    switch (info(id.step).scope) {
    case Scope::element: return fmt::format("{} of element {}", meaning, id.owner + 1);
    case Scope::point: return fmt::format("{} at Gauss point {} of element {}", meaning, id.part + 1, id.owner + 1);
    case Scope::edge: return fmt::format("{} of side {} of element {}", meaning, id.part + 1, id.owner + 1);
    case Scope::probe: return fmt::format("{} at probe {}{}", meaning, id.owner + 1, material);
    case Scope::node: return fmt::format("{} at node {}{}", meaning, mesh.tag(id.owner), material);
    default: return std::string(meaning);
    }
}

std::string Target::name(const Mesh& mesh) const { return name_of(id, mesh) + subscripts_of(*this); }

std::string Target::meaning(const Mesh& mesh) const {
    std::string place = subscripts_of(*this);
    if (place.find(',') == std::string::npos) {
        std::erase_if(place, [](char c) { return !is_digit(c); });
    }
    return (entry ? "entry " + place + " of " : "") + meaning_of(id, mesh);
}

bool lies_below(std::string_view name, std::string_view prefix) {
    return name.starts_with(prefix) && (name.size() == prefix.size() || name[prefix.size()] == '.');
}

} // namespace longhand
