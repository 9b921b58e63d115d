#include "longhand/classroom/submissions/owners.hpp"

#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

Candidates in_either(Candidates some, const Candidates& others) {
    some.insert(others.begin(), others.end());
    return some;
}

/// Those of `some` who are among the `others`, or all if none is.
Candidates narrowed(const Candidates& some, const Candidates& others) {
    return in_both(some, others).empty() ? some : in_both(some, others);
}

Claim undecided(const Candidates& rivals) { return {.rivals = rivals}; }

Claim doubted(Claim claim, const std::string& doubt) {
    claim.is_sure = false;
    claim.doubt = doubt;
    return claim;
}

std::vector<std::string> folder_at(const Submission& submission, int depth) {
    return {submission.upload.path.begin(), submission.upload.path.begin() + depth + 1};
}

/// Weighs the evidence of one file at a time.
class OwnerFinder {
public:
    OwnerFinder(const std::vector<Submission>& submissions, const std::vector<Student>& students) : index_(students) {
        for (const Submission& submission : submissions) {
            const Mention inner = submission.stamp ? Mention() : mention_by(submission.stems.back());
            for (int depth = 0; inner.students.size() == 1 && depth + 1 < count(submission.stems); ++depth) {
                named_within_[folder_at(submission, depth)].insert(*inner.students.begin());
            }
        }
    }

    Claim claim_to(const Submission& submission) const {
        Claim claim = submission.stamp ? by_stamp(submission, *submission.stamp) : by_path(submission);
        for (const Candidates& named : {addressees(submission), named_by_file(submission)}) {
            if (claim.student >= 0 && !named.empty() && !named.contains(claim.student)) {
                claim.classmate = *named.begin();
            }
        }
        return claim;
    }

private:
    Candidates addressees(const Submission& submission) const { return index_.addressed_by(submission.heading); }

    /// A name in the text; or else an id that is all of it.
    Mention mention_by(const std::string& stem) const {
        Mention mention = index_.names_in(stem);
        if (mention.students.empty()) {
            const Candidates whole = index_.with_id(stem);
            return {whole.empty() ? index_.with_id(as_copy(stem).original) : whole, true};
        }
        mention.students =
            mention.is_several ? mention.students : narrowed(mention.students, index_.ids_in(stem).students);
        return mention;
    }

    /// Canvas numbers a student's later uploads, so its `Twin-2` may be that NAME, or the third `Twin`.
    static std::vector<std::string> readings_of_name(const Submission& submission) {
        const std::string& stem = submission.stems.back();
        const bool may_be_numbered = submission.stamp && submission.stamp->system == Stamp::System::canvas;
        return {stem, may_be_numbered ? as_copy(stem).original : stem};
    }

    Candidates named_by_file(const Submission& submission) const {
        Candidates named;
        for (const std::string& stem : readings_of_name(submission)) {
            named = in_either(named, mention_by(stem).students);
        }
        return named;
    }

    /// Between namesakes the heading decides, for it has the id; failing that, a NAME.
    Claim one_of(const Candidates& namesakes, const Submission& submission) const {
        if (namesakes.size() == 1) {
            return {*namesakes.begin()};
        }
        const Candidates named = narrowed(namesakes, named_by_file(submission));
        if (const Candidates headed = in_both(namesakes, addressees(submission)); headed.size() == 1) {
            return named.contains(*headed.begin()) ? Claim{*headed.begin()} : undecided(namesakes);
        }
        Candidates exact;
        for (const std::string& stem : readings_of_name(submission)) {
            exact.insert(index_.exactly(stem));
        }
        exact = named.size() == 1 ? named : in_both(named, exact);
        return exact.size() == 1 ? doubted({*exact.begin()}, "only its name tells this student from a namesake")
                                 : undecided(namesakes);
    }

    Claim by_stamp(const Submission& submission, const Stamp& stamp) const {
        Candidates logged_in;
        for (const std::string& login : stamp.logins) {
            logged_in = logged_in.empty() ? index_.with_id(login) : logged_in;
        }
        const Candidates called = index_.called(stamp.owner());
        const Candidates owners = called.empty() ? logged_in : narrowed(called, logged_in);
        Claim claim = owners.empty() ? by_stranger(submission, stamp) : one_of(owners, submission);
        claim.has_folder = !owners.empty();
        return claim;
    }

    /// The marking may be anonymous, the variants numbered, or the roster's spelling another.
    Claim by_stranger(const Submission& submission, const Stamp& stamp) const {
        const Candidates alike = index_.names_in(stamp.owner()).students;
        Claim claim = by_path(submission);
        if (claim.student >= 0 && !alike.empty() && !alike.contains(claim.student)) {
            return undecided(in_either(alike, {claim.student}));
        }
        return doubted(claim, fmt::format("it was handed in by \"{}\", who is not on the roster", stamp.owner()));
    }

    /// A folder is no student's own, whatever it is called, if it holds the files of two others.
    bool holds_class(const Submission& submission, int depth, const Candidates& named) const {
        const auto within = submission.stamp ? named_within_.end() : named_within_.find(folder_at(submission, depth));
        return within != named_within_.end() && within->second.size() - in_both(within->second, named).size() >= 2;
    }

    /// The student of `NAME.toml` or `NAME/answers.toml`, or −1. "Student 1 (1)" has the letters of Student 11.
    int named_as_asked(const Submission& submission) const {
        const int exact = submission.is_as_asked() ? index_.exactly(submission.stems.front()) : -1;
        const Candidates named = index_.names_in(submission.stems.front()).students;
        return named.empty() || named.contains(exact) || as_copy(submission.stems.front()).number == 0 ? exact : -1;
    }

    Claim by_path(const Submission& submission) const {
        if (const int exact = named_as_asked(submission); exact >= 0) {
            return {.student = exact, .has_folder = submission.stems.size() > 1};
        }
        std::string doubt;
        for (int depth = 0; depth < count(submission.stems); ++depth) {
            const Mention mention = mention_by(submission.stems[depth]);
            if (!mention.students.empty() && holds_class(submission, depth, mention.students)) {
                doubt = "it lies in a folder that bears another student's name or id";
            } else if (!mention.students.empty()) {
                Claim claim = by_mention(submission, mention);
                claim.has_folder = depth + 1 < count(submission.stems);
                return doubt.empty() ? claim : doubted(claim, doubt);
            }
        }
        return by_id_or_heading(submission);
    }

    /// A name among other words may be part of somebody else's, so the rest of the evidence must not be against it.
    Claim by_mention(const Submission& submission, const Mention& mention) const {
        Claim claim = mention.is_several ? undecided(mention.students) : one_of(mention.students, submission);
        if (claim.student < 0 || mention.is_plain) {
            return claim;
        }
        const Candidates headed = addressees(submission);
        const Mention file = mention_by(submission.stems.back());
        for (const Candidates& named : {headed, file.students}) {
            if (!named.empty() && !named.contains(claim.student)) {
                return undecided(in_either(named, {claim.student}));
            }
        }
        const bool is_confirmed = !headed.empty() || (file.is_plain && !file.students.empty());
        return is_confirmed ? claim : doubted(claim, "its name has other words beside the student's");
    }

    /// A number beside unknown words may be a course system's own, and so proves nothing.
    Claim by_id_or_heading(const Submission& submission) const {
        const Candidates headed = addressees(submission);
        const Mention id = index_.ids_in(submission.stems.back());
        if (id.students.size() == 1 && headed.contains(*id.students.begin())) {
            return {*id.students.begin()};
        }
        const Candidates numbered = id.is_plain ? id.students : Candidates();
        const Candidates all = in_either(numbered, headed);
        return all.size() != 1 ? undecided(all)
                               : doubted({*all.begin()}, headed.empty() ? "only a number in its name says whose it is"
                                                                        : "only its heading says whose it is");
    }

    NameIndex index_;
    std::map<std::vector<std::string>, Candidates> named_within_; ///< For each folder, whom its files' names name.
};

} // namespace

void find_owners(std::vector<Submission>& submissions, const std::vector<Student>& students) {
    const OwnerFinder finder(submissions, students);
    for (Submission& submission : submissions) {
        submission.claim = finder.claim_to(submission);
    }
}

} // namespace longhand
