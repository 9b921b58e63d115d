// Whose file is which, under the names that course systems and students give them.

#include "longhand/classroom/roster.hpp"
#include "longhand/classroom/submissions/submissions.hpp"
#include "testing.hpp"

#include <algorithm>

namespace longhand::testing {
namespace {

const std::string some_answers = "d_F = [1, 2]\n";
const std::string no_answers = "# 1. Find it.\n[e1]\ngp1.B = \"?\"\n";
const std::string small_class = "name,id,username\n\"One, Student\",1001,s_one\nStudent Two,1002,stwo\n"
                                "Student Two-Three,1003,\nTwin,5,\nTwin,6,\nSchüler Vier,1004,\n";

std::string headed_for(const std::string& label) {
    return "# Answer sheet: A panel, for " + label + "\n" + some_answers;
}

/// A file's path and its text. With no text, it has answers that no other file has.
struct Handed {
    std::string path;
    std::string text = {};
};

/// What becomes of some files. Making one checks that each is accounted for.
struct HandIn {
    explicit HandIn(const std::vector<Handed>& files, const std::string& roster = small_class) {
        students = roster.empty() ? students : read_roster(roster, "class.csv").students;
        enrol(students, {});
        std::vector<Upload> uploads;
        for (const auto& [path, text] : files) {
            uploads.push_back({split(path, '/'), text.empty() ? some_answers + "# " + path : text});
        }
        sorted = sort_uploads(uploads, students);
        std::vector<std::string> sheets;
        std::string said;
        for (int k = 0; k < count(students); ++k) {
            const Delivery& delivery = sorted.deliveries[k];
            if (delivery.sheet) {
                sheets.push_back(students[k].file + " < " + delivery.sheet->name());
            }
            notes[students[k].file] = join(delivery.notes, ". ");
            said += notes[students[k].file];
        }
        for (const Stray& stray : sorted.strays) {
            strays += stray.name + ": " + stray.reason + "\n";
        }
        marked = join(sheets, " | ");
        CHECK(std::ranges::count_if(files, [&](const Handed& file) {
                  return !contains(marked + said + strays, file.path);
              }) == sorted.litter);
    }

    std::vector<Student> students;
    SortedUploads sorted;
    std::string marked;
    std::map<std::string, std::string> notes;
    std::string strays;
};

} // namespace

TEST_CASE("a sheet is found under the name that each course system gives it") {
    for (const std::string path : {"Student One.toml",
                                   "one_student.TOML.txt",
                                   "1001.toml",
                                   "1001/answers.toml",
                                   "Student_One-1.toml",
                                   "Student_One (2).toml",
                                   "hw3 - Student One.toml",
                                   "Student_One/Student_One.toml",
                                   "onestudent_501_88001_Student_One.toml",
                                   "onestudent_1002_1003_answers-1.toml",
                                   "onestudent_501_88001_work.zip/work/answers.toml",
                                   "Student One_1002_assignsubmission_file/Student_One.toml",
                                   "Student One_7001_assignsubmission_file_/answers.toml",
                                   "Student One_7001_assignsubmission_file_x.toml",
                                   "Homework_3_s_one_attempt_2030-01-31-23-59-00_answers.toml",
                                   "1002-9001 - Student One - Oct 9, 2030 105 PM - answers.toml",
                                   "1002-9001 - Student One - Oct 9, 2030 105 PM/answers.toml",
                                   "Homework 3/One, Student(x1)/Submission attachment(s)/answers.toml",
                                   "Abgaben/One_Student_x1_1002/answers.toml",
                                   "Submitted files/Student One/Homework 3/Version 1/answers.toml"}) {
        for (const std::string top : {"", "FE1-Homework 3-1002.zip/", "fe_3_1002_download/"}) {
            INFO(top + path);
            const HandIn in({{top + path}, {top + "index.html"}});
            CHECK(in.marked == "One_Student < " + top + path);
            CHECK(in.notes.at("One_Student").empty());
        }
    }
    CHECK(HandIn({{"Vier_Schueler_x4_77/a.toml"}, {"b.pdf"}}).marked.starts_with("Schuler_Vier <"));
    CHECK(HandIn({{"Student_1 (1).toml"}}, "name\nStudent 1\nStudent 11\n").marked.starts_with("Student_1 <"));
}

TEST_CASE("a name within a longer one is not taken for it") {
    CHECK(HandIn({{"hw Student Two-Three.toml"}}).marked.starts_with("Student_Two-Three <"));
    CHECK(HandIn({{"twothreestudent_1_8001_a.toml"}}).marked.starts_with("Student_Two-Three <"));
    for (const char* path : {"Student Two-Five.toml", "Exstudent Two.toml", "Student Twofold.toml", "Homework 5.toml",
                             "Student Five_1002_assignsubmission_file/a.toml", "Student Five 1002.toml"}) {
        INFO(path);
        CHECK(HandIn({{path}}).marked.empty());
    }
    CHECK_SAYS(HandIn({{"Other Student Two.toml"}}).notes.at("Student_Two"), "though its name has other words");
}

TEST_CASE("a file that could be either of two students' is nobody's") {
    for (const Handed& file :
         std::vector<Handed>{{"Student One and Student Two.toml", headed_for("Student Two (1002)")},
                             {"Twin-1.toml"},
                             {"Twin_7001_assignsubmission_file/answers.toml"},
                             {"twin_5_88001_Twin-6.toml"},
                             {"hw_1002.toml", headed_for("One, Student (1001)")}}) {
        INFO(file.path);
        const HandIn in({file});
        CHECK(in.marked.empty());
        CHECK_SAYS(in.strays, "it could be from");
    }
    const HandIn both({{"twin_501_88001_Twin.toml"}, {"twin_502_88002_Twin.toml"}});
    CHECK(both.marked.empty());
    CHECK_SAYS(both.strays, "another account");
}

TEST_CASE("namesakes are told apart by heading, by NAME, and by account") {
    CHECK(HandIn({{"Twin.toml"}, {"Twin-6.toml"}}).marked == "Twin < Twin.toml | Twin-6 < Twin-6.toml");
    CHECK(HandIn({{"Twin-1.toml", headed_for("Twin (6)")}}).marked == "Twin-6 < Twin-1.toml");
    CHECK(HandIn({{"twin_6_88001_Twin-6.toml", headed_for("Twin (5)")}}).marked.starts_with("Twin <"));
    CHECK(HandIn({{"Twin_1_assignsubmission_file/Twin-6.toml"}}).marked.starts_with("Twin-6 <"));
    CHECK(HandIn({{"twin_501_88001_Twin-1.toml"}, {"twin_502_88002_Twin-6.toml"}}).marked ==
          "Twin < twin_501_88001_Twin-1.toml | Twin-6 < twin_502_88002_Twin-6.toml");
}

TEST_CASE("a file under a classmate's name stays with whoever handed it in") {
    for (const std::string path : {"onestudent_501_88009_Student_Two.toml", "Student_One/Student_Two.toml",
                                   "Student One_7001_assignsubmission_file/Student_Two.toml"}) {
        INFO(path);
        const HandIn in({{path}, {"twostudent_502_88001_a.toml"}});
        CHECK(in.marked == "One_Student < " + path + " | Student_Two < twostudent_502_88001_a.toml");
        CHECK_SAYS(in.notes.at("One_Student"), "bears the name of Student_Two");
        CHECK_SAYS(in.notes.at("Student_Two"), path, "from One_Student");
    }
    const std::string receipt = "Name: Student One (x1)\nAssignment: HW\n";
    CHECK(HandIn({{"HW_x1_attempt_2030-01-31-23-59-00_Student_Two.toml"},
                  {"HW_x1_attempt_2030-01-31-23-59-00.txt", receipt}})
              .marked.starts_with("One_Student <"));

    const Handed stranger{"fivestudent_505_88009_Student_Two.toml"};
    CHECK_SAYS(HandIn({stranger}).notes.at("Student_Two"), "was marked, though", "\"fivestudent\", who is not on");
    CHECK(HandIn({stranger, {"twostudent_502_88001_a.toml", no_answers}}).marked ==
          "Student_Two < twostudent_502_88001_a.toml");
}

TEST_CASE("of several attempts the best is marked, and the note says why not the other") {
    const std::string blackboard = "HW_stwo_attempt_2030-";
    const std::string brightspace = "2-9 - Student Two - ";
    struct Pair {
        Handed marked;
        Handed other;
        std::string reason;
    };
    for (const auto& [marked, other, reason] : std::vector<Pair>{
             {{"Student_Two/mine.toml", "d_F =\n  1.5\n  2\n"},
              {"Student_Two/answers.toml", no_answers},
              "it is blank"},
             {{"Student_Two/a.toml"}, {"Student_Two/Student_Two.toml", "[mesh]\nn = 1"}, "less like an answer sheet"},
             {{"twostudent_LATE_2_10000_a.toml"}, {"twostudent_LATE_2_9999_a-3.toml"}, "handed in earlier"},
             {{blackboard + "02-01-00-00-00_a.toml"}, {blackboard + "01-31-23-59-00_a.toml"}, "handed in earlier"},
             {{brightspace + "Oct 9, 2030 105 PM/a.toml"}, {brightspace + "Oct 9, 2030 1205 PM/a.toml"}, "earlier"},
             {{brightspace + "Oct 1, 2030 105 AM/a.toml"}, {brightspace + "Sep 9, 2030 105 PM/a.toml"}, "earlier"},
             {{"Student_Two (10).toml"}, {"Student_Two (9).toml"}, "higher number"},
             {{"Student_Two-1.toml"}, {"Student_Two.toml"}, "higher number"},
             {{"Student Two/Version 2/a.toml"}, {"Student Two/Version 1/a.toml"}, "higher number"},
             {{"Student_Two.toml"}, {"twostudent_2_9999_a.toml"}, "looked for first"},
             {{"Student_Two.toml"}, {"1002.toml"}, "the name that was asked for"},
             {{"Student_Two/a.toml"}, {"Student_Two/b.toml"}, "nothing tells which is later"},
             {{"Student_Two/a.toml", some_answers}, {"Student_Two/b.toml", some_answers}, "it is the same"}}) {
        INFO(marked.path);
        const HandIn in({other, marked});
        CHECK(in.marked == "Student_Two < " + marked.path);
        CHECK_SAYS(in.notes.at("Student_Two"), marked.path + " was marked", other.path + " was not marked", reason);
        CHECK(contains(in.notes.at("Student_Two"), "late.") == contains(marked.path, "LATE"));
    }
}

TEST_CASE("files that are no sheets are named, and litter is counted") {
    std::vector<Handed> files{{"HW_stwo_attempt_2030-01-31-23-59-00.txt", "Name: Student Two (stwo)\nx = 1\n"},
                              {"Student_One/timestamp.txt", "20300131"},
                              {"__MACOSX/._Student_One.toml"},
                              {"Student_One/.DS_Store"}};
    for (int k = 0; k < 20; ++k) {
        files.push_back({fmt::format("Student_One/page {}.png", k)});
    }
    const HandIn in(files);
    CHECK(in.marked.empty());
    CHECK(in.sorted.litter == 2);
    CHECK_SAYS(in.notes.at("Student_Two"), "is not an answer sheet");
}

TEST_CASE("a heading alone says whose a sheet is, with a note") {
    const HandIn in({{"answers.toml", headed_for("Twin (6)")}, {"answers(1).toml", headed_for("Student Two (1002)")}});
    CHECK(in.marked == "Student_Two < answers(1).toml | Twin-6 < answers.toml");
    CHECK_SAYS(in.notes.at("Twin-6"), "only its heading");
}

TEST_CASE("without a roster, whoever handed in is a student") {
    const auto names = [](const std::vector<Handed>& files) {
        std::vector<std::string> found;
        std::ranges::transform(HandIn(files, "").students, std::back_inserter(found), &Student::name);
        return join(found, " | ");
    };
    CHECK(
        names({{"A.toml"}, {"A (1).toml"}, {"B/answers.toml"}, {"B/b.toml"}, {"g-1.toml"}, {"g-2.toml"}, {"x.pdf"}}) ==
        "A | B | g-1 | g-2");
    CHECK(names({{"top/A.toml"}, {"top/B/hw3.toml"}, {"top/C/Version 1/c.toml"}, {"top/C/Version 2/c.toml"}}) ==
          "A | B | C");
    CHECK(names({{"onestudent_501_88001_Student_One-1.toml"}, {"twostudent_502_88002_answers.toml"}}) ==
          "Student One | twostudent");
    CHECK(names({{"Twin_1_assignsubmission_file/a.toml"}, {"Twin_2_assignsubmission_file/a.toml"}}) == "Twin | Twin");
    CHECK(names({{"answers.toml", headed_for("A")}, {"answers (1).toml", headed_for("B")}}) == "B | A");
}

} // namespace longhand::testing
