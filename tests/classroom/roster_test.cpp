#include "longhand/classroom/csv.hpp"
#include "longhand/classroom/file_names.hpp"
#include "longhand/classroom/roster.hpp"
#include "longhand/support/text.hpp"
#include "testing.hpp"

namespace longhand::testing {
namespace {

/// The students of a roster, or the message that refuses it.
std::string roll_call(std::string_view bytes) {
    try {
        std::vector<std::string> labels;
        for (const Student& student : read_roster(bytes, "class.csv").students) {
            labels.push_back(student.label());
        }
        return join(labels, " | ");
    } catch (const InputError& error) {
        return error.what();
    }
}

std::vector<std::string> files_of(const std::vector<Student>& students) {
    std::vector<std::string> files;
    for (const Student& student : students) {
        files.push_back(student.file);
    }
    return files;
}

} // namespace

TEST_CASE("a roster reads alike however it was saved") {
    const std::string clean = "name,id\nÉlève Un,007\nStudent Two,8\n";
    std::string utf16 = "\xFF\xFE";
    for (const char32_t c : code_points(replaced(clean, ",", "\t"))) {
        utf16 += {static_cast<char>(c), '\0'};
    }
    for (const std::string& bytes : std::vector<std::string>{
             clean, "\xEF\xBB\xBF" + replaced(clean, "\n", "\r\n"), utf16, "name,id\n\xC9l\xE8ve Un,007\nStudent Two,8",
             "sep=;\n" + replaced(clean, ",", ";"), "Class list, term 1\n\n,\n" + clean + ",\n\n", "Students\n" + clean,
             "\"ID\", \"Full Name\"\n=\"007\", \" Élève\u00A0 Un \"\n\"8\",\"Student\nTwo\"\n",
             "First name,Surname,ID number,Email address\nÉlève,Un,007,a@example.org\nStudent,Two,8,b@example.org\n",
             "Name;Vorname;Matrikelnummer;Note\nUn;Élève;007;1,3\nTwo;Student;8;2,0\n",
             "Student,ID,SIS User ID,Quiz\n    Points Possible,,,10\nÉlève Un,1,007,\nStudent Two,2,8,\n",
             clean + clean, clean + "Total,\n", replaced(clean, "8", "8.0")}) {
        INFO(bytes);
        CHECK(roll_call(bytes) == "Élève Un (007) | Student Two (8)");
    }
    CHECK(roll_call("id,name\n1,\"One, \"\"A\"\"\"\n") == "One, \"A\" (1)");
    CHECK(roll_call("Name\nOne, A\n\"Two, B\"\n") == "One, A | Two, B");
    CHECK(roll_call("Name;;\nOne;;\n") == "One");
    CHECK(roll_call("One\nTwo\n") == "One | Two");
    CHECK(read_roster(clean, "class.csv").warnings.empty());
    for (const char* guessed : {"One\nTwo\n", "name\n\xC9l\xE8ve\n", "pupil,id\nOne,1\n"}) {
        CHECK(read_roster(guessed, "class.csv").warnings.size() == 1);
    }
}

TEST_CASE("a roster's ids are found in other languages, or a warning names the column") {
    for (const std::string heading :
         {"ID-Nummer", "Matr.-Nr.", "Numéro d’identification", "Número de ID", "Matricola"}) {
        CHECK(roll_call("Name;E-Mail;" + heading + "\nOne;a@example.org;1001\n") == "One (1001)");
    }
    const auto warnings = [](const std::string& text) { return read_roster(text, "class.csv").warnings; };
    CHECK_SAYS(warnings("name,Kennziffer\nOne,1001\nTwo,1002\n").at(0).cause, "\"Kennziffer\" seems to hold ids");
    CHECK(warnings("name,mark,year\nOne,12.5,2030\nTwo,100,2030\n").empty());
}

TEST_CASE("Canvas's test account is not enrolled") {
    const Roster roster = read_roster("Student,ID\n\"One, Student\",501\n\"Student, Test\",599\n", "class.csv");
    CHECK(roster.students.size() == 1);
    CHECK_SAYS(roster.warnings.at(0).cause, "test account");
}

TEST_CASE("a roster that cannot be read without guessing is refused at its line") {
    CHECK(roll_call("name,id\nOne,1\nTwo, B,2\n").starts_with("class.csv:3:1: error: this row has 3 cells"));
    CHECK(roll_call("name,id\n\"One,1\nTwo,2\n").starts_with("class.csv:2:1: error: a quote opens"));
    CHECK(roll_call("name,id\nOne,1\nTwo,1\n").starts_with("class.csv:3:1: error: the id 1 is also"));
    CHECK(contains(roll_call("One,1\nTwo,2\n"), "no header row"));
    CHECK(contains(roll_call("name\n\n"), "no students"));
    CHECK(contains(roll_call(""), "no students"));
    CHECK(contains(roll_call("PK\x03\x04 workbook"), "save it as CSV"));
}

TEST_CASE("names are safe as files, and stay text in a spreadsheet") {
    CHECK(file_name_for("Élève d’Été-Großß") == "Eleve_dEte-Grossss");
    CHECK(file_name_for("E\u0301le\u0300ve") == "Eleve");
    CHECK(file_name_for("../x") == "x");
    CHECK(file_name_for("=1+1") == "1_1");
    CHECK(file_name_for("-rf /") == "rf");
    CHECK(file_name_for("..") == "student");
    CHECK(file_name_for("Con") == "Con-student");
    CHECK(file_name_for("学生 一") == "学生_一");
    CHECK(file_name_for(std::string(300, 'a')).size() == 80);
    CHECK(to_csv({{as_csv_text("=1+1"), as_csv_text("@a,\"b\""), as_csv_text("a-b")}}) ==
          "'=1+1,\"'@a,\"\"b\"\"\",a-b\n");
}

TEST_CASE("namesakes get files of their own, and keep them") {
    std::vector<Student> first = read_roster("name,id\nStudent A,1\nstudent a,2\nStudent Á,\n", "class.csv").students;
    enrol(first, {});
    CHECK(files_of(first) == std::vector<std::string>{"Student_A", "student_a-2", "Student_A-3"});
    std::vector<Student> later = read_roster("name,id\nStudent A,9\nRenamed,2\nStudent A,1\n", "class.csv").students;
    enrol(later, first);
    CHECK(files_of(later) == std::vector<std::string>{"Student_A-3", "student_a-2", "Student_A"});
}

} // namespace longhand::testing
