/// \file
/// The members of a class, and the names under which their files are kept.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace longhand {

/// The text of a value for each parameter that varies.
using Draw = std::map<std::string, std::string>;

/// One student, or one numbered variant.
struct Student {
    std::string name;
    std::string id;   ///< The roster's student number or login; empty if it has none.
    std::string file; ///< NAME, as in `students/NAME/` and `NAME.toml`. No two students share one.
    int attempt = -1; ///< Which of the student's draws was taken; −1 before there is one.
    Draw values;
    std::vector<std::string> other_ids = {}; ///< What the roster's other columns of ids, logins and addresses hold.

    /// "Name (id)".
    std::string label() const { return id.empty() || id == name ? name : name + " (" + id + ")"; }
};

/// `variant-001`, `variant-002`, …
std::vector<Student> numbered_students(int number);

/// Gives each student a file name. Whoever is among the `earlier` students keeps their name and their draw; of two
/// others whose names clash, the second gets their id, or a number, after it.
void enrol(std::vector<Student>& students, const std::vector<Student>& earlier);

} // namespace longhand
