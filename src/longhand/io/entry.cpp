#include "longhand/io/entry.hpp"

#include "longhand/support/text.hpp"

#include <algorithm>
#include <array>
#include <fmt/format.h>

namespace longhand {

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
            const bool belongs_on_top = item.key == "title" || item.key == "analysis" || item.key == "thickness";
            throw InputError(item.key_origin,
                             fmt::format("unknown key \"{}\"{}", item.key, key.empty() ? "" : " in [" + key + "]"),
                             belongs_on_top && !key.empty() ? "move it to the top of the file, above the first [table]"
                                                            : suggestion(item.key, names));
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
