/// \file
/// `handout.json`: who was given what. `mark` reads it, and so does a later `handout` into the same folder.
#pragma once

#include "longhand/classroom/students.hpp"

namespace longhand {

/// The name of the file, in the folder of a class set.
inline constexpr std::string_view class_record_name = "handout.json";

/// The NAME of the one handout of a problem without variants.
inline constexpr std::string_view single_handout_name = "all";

/// What a class set consists of.
struct ClassRecord {
    long long seed = 1;
    bool is_single = false;        ///< Whether everybody has the same handout.
    std::vector<Student> students; ///< Empty for a single handout without a roster.
    std::vector<Student> former;   ///< Those of earlier rosters. Their folders remain, so their names stay taken.

    /// The folder, under `students/` and `solutions/`, of this student's handout.
    std::string folder_of(const Student& student) const {
        return is_single ? std::string(single_handout_name) : student.file;
    }
};

/// The file's text.
std::string to_json(const ClassRecord& record);

/// The reverse. `name` stands in messages. Throws InputError.
ClassRecord parse_class_record(std::string_view text, const std::string& name);

/// `variants.csv`: the same for people, with one column for each parameter that varies.
std::string variants_as_csv(const ClassRecord& record);

} // namespace longhand
