/// \file
/// Finds the students whom a file's or a folder's name speaks of.
#pragma once

#include "longhand/classroom/students.hpp"

#include <set>

namespace longhand {

/// Students, by their places in the class.
using Candidates = std::set<int>;

/// Those of `some` who are among the `others`.
Candidates in_both(Candidates some, const Candidates& others);

/// Whom a text names.
struct Mention {
    Candidates students;
    bool is_plain = false;   ///< The text has nothing else but numbers and words such as "homework".
    bool is_several = false; ///< It holds different people's names, and not one name that several share.
};

/// The names, NAMEs and ids of a class. Letter case, accents and punctuation never matter.
class NameIndex {
public:
    explicit NameIndex(const std::vector<Student>& students); ///< The students need not outlive it.

    /// The student whose NAME is the whole text, or else the only one with this id or name; −1 if there is none.
    int exactly(std::string_view text) const;
    /// Those whose name, in any order of its words, is the whole text.
    Candidates called(std::string_view text) const;
    /// Those whose id or login is the whole text.
    Candidates with_id(std::string_view text) const;
    /// The names that fill whole words of the text. One that lies within a longer one does not count.
    Mention names_in(std::string_view text) const;
    /// Likewise the ids, if they are too long to be the number of a homework or a copy.
    Mention ids_in(std::string_view text) const;
    /// Those whom a sheet's heading, "TITLE, for Name (id)", is for.
    Candidates addressed_by(const std::string& heading) const;

private:
    using Table = std::map<std::string, Candidates>;

    Table files_, aliases_, names_, ids_, labels_;
};

/// Whether a name, such as "answers" or "hw3 final", could be anybody's file.
bool is_impersonal(std::string_view text);

/// The part of a sheet's heading after ", for "; empty if it has none.
std::string addressee_of(const std::string& heading);

} // namespace longhand
