#include "longhand/input/toml/entry.hpp"

#include "longhand/support/text.hpp"

#include <algorithm>
#include <array>
#include <fmt/format.h>

namespace longhand {
namespace {

using KeyPairs = std::vector<std::pair<std::string_view, std::string_view>>;

/// What to do about a key that its table does not take.
std::string remedy_for_key(const std::string& key, const std::vector<std::string>& allowed) {
    const KeyPairs other_words{{"v", "nu"},
                               {"poisson", "nu"},
                               {"young", "E"},
                               {"t", "thickness"},
                               {"T", "u"},
                               {"p", "pressure"},
                               {"connectivity", "elements"},
                               {"coordinates", "nodes"},
                               {"support", "fixed"},
                               {"dirichlet", "fixed"},
                               {"neumann", "flux"},
                               {"load", "force"},
                               {"conductivity", "k"},
                               {"k", "stiffness"},
                               {"area", "A"},
                               {"theta", "rz"},
                               {"v", "uy"},
                               {"mz", "m"},
                               {"moment", "m"},
                               {"q", "transverse"},
                               {"w", "transverse"},
                               {"dT", "change"}};
    for (const auto& [word, ours] : other_words) {
        if (word == key && std::ranges::count(allowed, ours) > 0) {
            return suggestion(ours, allowed);
        }
    }
    if (key == "title" || key == "analysis" || key == "thickness" || key == "sector" || key == "symbols") {
        return "move it to the top of the file, above the first [table]";
    }
    if ((key == "EA" || key == "EI") && std::ranges::count(allowed, key.substr(1)) > 0) {
        return fmt::format("give E and {0} apart; if only their product is known, write E = 1 and give {0} that value",
                           key.substr(1));
    }
    // A force is no misspelt traction: renaming the key would change what the number means.
    const KeyPairs homes{{"fx", "force"},    {"fy", "force"}, {"tx", "traction"},
                         {"ty", "traction"}, {"bx", "body"},  {"by", "body"}};
    if (const auto home = std::ranges::find(homes, key, &KeyPairs::value_type::first); home != homes.end()) {
        return fmt::format("it belongs under [[{}]], in elasticity; here, use {}", home->second,
                           listed(allowed, "or", 30));
    }
    return suggestion(key, allowed);
}

} // namespace

const Entry* Entry::find(std::string_view name) const {
    const auto at = std::ranges::find(items, name, &Entry::key);
    return type != Type::table || at == items.end() ? nullptr : &*at;
}

const Entry& Entry::require(std::string_view name, std::string_view example) const {
    const Entry* entry = find(name);
    if (entry == nullptr) {
        refuse(fmt::format("{} has no \"{}\"", key.empty() ? "the file" : "[" + key + "]", name),
               fmt::format("add {}", example));
    }
    return *entry;
}

void Entry::allow_only(const std::vector<std::string>& names) const {
    if (type != Type::table) {
        refuse_type(fmt::format("a table: a line [{}], with keys such as {} below it", key, names.front()));
    }
    for (const Entry& item : items) {
        if (std::ranges::find(names, item.key) == names.end()) {
            throw InputError(item.key_origin,
                             fmt::format("unknown key \"{}\"{}", item.key, key.empty() ? "" : " in [" + key + "]"),
                             remedy_for_key(item.key, names));
        }
    }
}

std::vector<const Entry*> Entry::tables(std::string_view name) const {
    const Entry* entry = find(name);
    if (entry == nullptr) {
        return {};
    }
    if (entry->type != Type::list) {
        return {entry};
    }
    std::vector<const Entry*> all;
    for (const Entry& item : entry->items) {
        all.push_back(&item);
    }
    return all;
}

void Entry::refuse(const std::string& cause, const std::string& remedy) const {
    throw InputError(origin, cause, remedy);
}

void Entry::refuse_type(std::string_view wanted) const {
    constexpr std::array found{"a number", "text", "true or false", "a list", "a table"};
    refuse(fmt::format("\"{}\" cannot be {}", key, found[static_cast<int>(type)]), fmt::format("make it {}", wanted));
}

} // namespace longhand
