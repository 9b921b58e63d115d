#include "longhand/classroom/submissions/accounts.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// For each student, the accounts from which sheets are taken to be theirs.
std::map<int, std::set<std::string>> accounts_of_students(const std::vector<Submission>& submissions) {
    std::map<int, std::set<std::string>> accounts;
    for (const Submission& submission : submissions) {
        if (submission.stamp && submission.is_sheet() && submission.claim.student >= 0) {
            accounts[submission.claim.student].insert(submission.account());
        }
    }
    return accounts;
}

void withdraw_contested_claims(std::vector<Submission>& submissions) {
    auto accounts = accounts_of_students(submissions);
    for (Submission& submission : submissions) {
        Claim& claim = submission.claim;
        if (submission.stamp && !claim.is_sure && accounts[claim.student].size() > 1) {
            claim = {.doubt = claim.doubt + ", and another account has handed in a sheet for the same student",
                     .rivals = {claim.student}};
        }
    }
}

/// The students whose account this may be.
Candidates holders_of(const Submission& submission, const std::map<int, std::set<std::string>>& accounts) {
    const std::string account = submission.account();
    Candidates holders;
    Candidates unclaimed = submission.claim.rivals;
    for (const auto& [student, theirs] : accounts) {
        if (theirs.contains(account)) {
            holders.insert(student);
        }
        unclaimed.erase(student);
    }
    const bool is_between_namesakes = submission.claim.has_folder;
    if (is_between_namesakes) {
        return holders.empty() ? unclaimed : holders;
    }
    return submission.claim.rivals.empty() ? holders : Candidates();
}

} // namespace

void reconcile_accounts(std::vector<Submission>& submissions) {
    withdraw_contested_claims(submissions);
    const auto accounts = accounts_of_students(submissions);
    for (Submission& submission : submissions) {
        if (submission.stamp && submission.claim.student < 0) {
            if (const Candidates holders = holders_of(submission, accounts); holders.size() == 1) {
                submission.claim = {*holders.begin(), false, "only the account that handed it in says whose it is"};
            }
        }
    }
    withdraw_contested_claims(submissions);
}

} // namespace longhand
