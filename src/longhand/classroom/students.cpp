#include "longhand/classroom/students.hpp"

#include "longhand/classroom/file_names.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <list>
#include <set>

namespace longhand {

std::vector<Student> numbered_students(int number) {
    std::vector<Student> students(static_cast<std::size_t>(number));
    for (int k = 0; k < number; ++k) {
        students[k].name = fmt::format("variant-{:03}", k + 1);
    }
    return students;
}

void enrol(std::vector<Student>& students, const std::vector<Student>& earlier) {
    std::list<Student> unclaimed(earlier.begin(), earlier.end());
    const auto recognise = [&](const auto& is_same) {
        for (Student& student : students) {
            const auto found = std::ranges::find_if(
                unclaimed, [&](const Student& known) { return student.file.empty() && is_same(student, known); });
            if (found != unclaimed.end()) {
                student = {student.name, student.id, found->file, found->attempt, found->values, student.other_ids};
                unclaimed.erase(found);
            }
        }
    };
    // The roster may have gained a better column of ids.
    recognise([](const Student& a, const Student& b) {
        return a.name == b.name && std::ranges::count(a.other_ids, b.id) > 0;
    });
    recognise([](const Student& a, const Student& b) { return a.id == b.id && (!a.id.empty() || a.name == b.name); });
    recognise([](const Student& a, const Student& b) {
        return (a.id.empty() || b.id.empty()) && matching_key(a.name) == matching_key(b.name);
    });

    std::set<std::string> taken; // The folders of those who have left stay theirs.
    for (const Student& student : earlier) {
        taken.insert(matching_key(student.file));
    }
    for (Student& student : students) {
        const std::string plain = file_name_for(student.name);
        for (int attempt = 0; student.file.empty(); ++attempt) {
            const std::string suffix =
                attempt == 1 && !student.id.empty() ? file_name_for(student.id) : std::to_string(attempt + 1);
            const std::string name = attempt == 0 ? plain : plain + "-" + suffix;
            student.file = taken.insert(matching_key(name)).second ? name : "";
        }
    }
}

} // namespace longhand
