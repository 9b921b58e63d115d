/// \file
/// From verdicts to points.
#pragma once

#include "longhand/classroom/students.hpp"
#include "longhand/marking/marking.hpp"
#include "longhand/marking/sheets/questions.hpp"

namespace longhand {

/// What one question earned.
struct Earned {
    Question question;
    std::string name; ///< Its id, as users write it.
    Verdict verdict = Verdict::blank;
    double points = 0;
    Matrix truth;
    Tolerance tolerance;
    std::optional<Answer> answer = {}; ///< What the student gave, if anything.
    bool is_only_rounded = false;      ///< As in its Mark.
};

/// What one wrong answer is put down to.
struct Diagnosis {
    std::string text;             ///< "a"; "a or b" where either would do; "a and b" where it takes both.
    std::vector<Cause> likeliest; ///< One mistake, or a pair.
};

/// What became of a submission.
enum class Status {
    marked,
    partly_read, ///< Marked, without some lines that could not be read.
    unreadable,
    missing,
    stray ///< It is no student's.
};

/// "marked", "partly read", "unreadable", "missing" or "stray".
std::string_view name_of(Status status);

/// One row of the marks.
struct Result {
    Student student;   ///< Nobody, for a stray.
    std::string sheet; ///< The submission's name; empty if it is missing.
    Status status = Status::marked;
    std::vector<Earned> earned;
    std::vector<Diagnosis> diagnoses; ///< One for each different mistake.
    std::vector<std::string> notes;
    bool is_explained = false; ///< Whether known mistakes would give every wrong answer.

    bool is_marked() const { return status == Status::marked || status == Status::partly_read; } ///< Wholly or not.
    double points() const;                                                                       ///< The sum earned.
    double out_of() const;                                       ///< The sum of the weights.
    double percent() const { return 100 * points() / out_of(); } ///< The one as a share of the other.
    /// The verdict on the question of this id, if this student was asked it.
    std::optional<Verdict> verdict_on(const std::string& name) const;
};

/// Fills in `earned` and `diagnoses`, from the answers as_asked() and their marks_for_credit().
void score(Result& result, const Exercise& exercise, const std::vector<Answer>& answers, const std::vector<Mark>& marks,
           const SolvedProblem& solved);

/// The ids that anybody was asked, each once.
std::vector<std::string> question_names(const std::vector<Result>& results);

/// "28 marked, 1 missing".
std::string tally_of(const std::vector<Result>& results);

/// To two decimals at most: "7.5".
std::string points_text(double points);

} // namespace longhand
