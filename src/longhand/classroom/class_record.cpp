#include "longhand/classroom/class_record.hpp"

#include "longhand/classroom/csv.hpp"
#include "longhand/classroom/file_names.hpp"
#include "longhand/support/error.hpp"

#include <nlohmann/json.hpp>

namespace longhand {
namespace {

nlohmann::ordered_json students_as_json(const std::vector<Student>& students) {
    nlohmann::ordered_json list = nlohmann::ordered_json::array();
    for (const Student& student : students) {
        list.push_back({{"name", student.name},
                        {"id", student.id},
                        {"file", student.file},
                        {"attempt", student.attempt},
                        {"values", student.values}});
        if (!student.other_ids.empty()) {
            list.back()["other_ids"] = student.other_ids;
        }
    }
    return list;
}

std::vector<Student> students_from(const nlohmann::ordered_json& list) {
    std::vector<Student> students;
    for (const nlohmann::ordered_json& item : list) {
        students.push_back({item.at("name").get<std::string>(), item.at("id").get<std::string>(),
                            item.at("file").get<std::string>(), item.at("attempt").get<int>(),
                            item.at("values").get<Draw>(), item.value("other_ids", std::vector<std::string>())});
        if (!is_safe_file_name(students.back().file)) {
            throw std::invalid_argument("unsafe file name");
        }
    }
    return students;
}

} // namespace

std::string to_json(const ClassRecord& record) {
    const nlohmann::ordered_json json{{"format", 1},
                                      {"seed", record.seed},
                                      {"single", record.is_single},
                                      {"students", students_as_json(record.students)},
                                      {"former", students_as_json(record.former)}};
    return json.dump(1) + "\n";
}

ClassRecord parse_class_record(std::string_view text, const std::string& name) {
    try {
        const nlohmann::ordered_json json = nlohmann::ordered_json::parse(text);
        return {json.at("seed").get<long long>(), json.at("single").get<bool>(), students_from(json.at("students")),
                students_from(json.at("former"))};
    } catch (const std::exception&) {
        throw InputError(Origin::named(name), "this file is not as `longhand handout` wrote it",
                         "remove it, and run the same `longhand handout` command again");
    }
}

std::string variants_as_csv(const ClassRecord& record) {
    std::vector<std::vector<std::string>> rows{{"name", "id", "file"}};
    for (const Student& student : record.students) {
        rows.push_back({as_csv_text(student.name), as_csv_text(student.id), student.file});
        for (const auto& [name, value] : student.values) {
            const bool is_number = value.find_first_not_of("+-.0123456789e") == std::string::npos;
            rows.back().push_back(is_number ? value : as_csv_text(value));
            if (rows.size() == 2) {
                rows.front().push_back(name);
            }
        }
    }
    return to_csv(rows);
}

} // namespace longhand
