/// \file
/// What course systems write into the names of the files and folders of a bulk download.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace longhand {

/// The system's own word on who handed a file in, which the student cannot choose.
struct Stamp {
    /// Those whose names are known.
    enum class System { canvas, moodle, blackboard, brightspace, sakai, ilias };

    System system = System::canvas;
    std::string person = {};              ///< Their name; empty if the system gives only a login.
    std::vector<std::string> logins = {}; ///< What their login may be, the likeliest last.
    std::string account = {}; ///< Tells namesakes apart. It is no id of the roster's, even if it equals one.
    std::string rest = {};    ///< The student's own name for the file, if that follows.
    long long time = 0;       ///< Greater for a later upload; 0 if not known.
    bool is_late = false;

    /// The name, or else the login.
    const std::string& owner() const { return person.empty() ? logins.back() : person; }
    /// Whether people, too, might name a folder so.
    bool may_be_chance() const { return system == System::canvas || system == System::ilias; }
};

/// The stamp in one name of a path, if it has one.
std::optional<Stamp> read_stamp(const std::string& name, bool is_folder);

/// Whether a text is one or more digits.
bool is_numeral(const std::string& text);

} // namespace longhand
