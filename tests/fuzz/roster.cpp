// Rosters. Whoever is accepted gets a file name that is safe and their own, and survives the class record.

#include "longhand/classroom/roster.hpp"

#include "fuzzing.hpp"
#include "longhand/classroom/class_record.hpp"
#include "longhand/classroom/csv.hpp"
#include "longhand/classroom/file_names.hpp"

#include <set>

using namespace longhand;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzzing::feed(data, size, [](std::string_view bytes) {
        ClassRecord record;
        record.students = read_roster(bytes, "class.csv").students;
        enrol(record.students, {});
        std::set<std::string> files;
        for (const Student& student : record.students) {
            fuzzing::insist(!student.name.empty() && is_safe_file_name(student.file));
            fuzzing::insist(student.file.find_first_of("./\\") == std::string::npos);
            fuzzing::insist(files.insert(matching_key(student.file)).second);
        }
        fuzzing::insist(!to_json(record).empty());
        // A header, the students, and the empty row after the last line end.
        fuzzing::insist(parse_csv(variants_as_csv(record), ',').size() == record.students.size() + 2);
    });
}
