#include "longhand/marking/verdicts.hpp"

#include <algorithm>
#include <array>

namespace longhand {

std::string_view name_of(Verdict verdict) {
    switch (verdict) {
    case Verdict::right: return "right";
    case Verdict::wrong: return "wrong";
    case Verdict::carried: return "carried";
    case Verdict::blank: break;
    }
    return "blank";
}

std::vector<std::string> names_of(const std::vector<Cause>& causes) {
    std::vector<std::string> names;
    for (const Cause& cause : causes) {
        if (std::ranges::count(names, cause.name) == 0) {
            names.push_back(cause.name);
        }
    }
    return names;
}

bool all_right(const std::vector<Mark>& marks) {
    return std::ranges::all_of(
        marks, [](const Mark& m) { return m.verdict == Verdict::right || m.verdict == Verdict::blank; });
}

const Mark* first_wrong(const std::vector<Mark>& marks) {
    const auto found = std::ranges::find(marks, Verdict::wrong, &Mark::verdict);
    return found == marks.end() ? nullptr : &*found;
}

} // namespace longhand
