#include "longhand/classroom/submissions/stamps.hpp"

#include "longhand/support/text.hpp"

#include <algorithm>
#include <cstdlib>

namespace longhand {
namespace {

using Pieces = std::vector<std::string>;

std::string joined_pieces(const Pieces& pieces, int first, int last, std::string_view separator = "_") {
    return join({pieces.begin() + std::min(first, last), pieces.begin() + last}, separator);
}

long long numeral_value(const std::string& digits) { return std::strtoll(digits.c_str(), nullptr, 10); }

/// `onestudent_LATE_501_88001_FILE`, with the numbers of the user and of the upload; or `onestudent_501_text.html`.
std::optional<Stamp> canvas_stamp(const Pieces& pieces) {
    const int user = static_cast<int>(std::ranges::find_if(pieces, is_numeral) - pieces.begin());
    if (user == 0 || user + 1 >= count(pieces)) {
        return std::nullopt;
    }
    const std::string& upload = pieces[user + 1];
    const bool is_file = is_numeral(upload) && upload.size() > 2 && upload[0] != '0' && user + 2 < count(pieces);
    const bool is_late = user > 1 && folded(pieces[user - 1]) == "late";
    const std::string person = joined_pieces(pieces, 0, is_late ? user - 1 : user);
    const bool is_typed = std::ranges::any_of(person, [](char c) { return c == ' ' || (c >= 'A' && c <= 'Z'); });
    if (person.empty() || is_typed || (!is_file && upload != "text.html" && upload != "link.html")) {
        return std::nullopt;
    }
    return Stamp{.system = Stamp::System::canvas,
                 .person = person,
                 .account = pieces[user],
                 .rest = joined_pieces(pieces, user + 2, count(pieces)),
                 .time = numeral_value(upload),
                 .is_late = is_late};
}

/// `Student One_7001_assignsubmission_file`, as a folder or before `_FILE`.
std::optional<Stamp> moodle_stamp(const Pieces& pieces) {
    const int mark = static_cast<int>(std::ranges::find(pieces, "assignsubmission") - pieces.begin());
    if (mark < 2 || mark == count(pieces) || pieces[0].empty() || !is_numeral(pieces[mark - 1])) {
        return std::nullopt;
    }
    return Stamp{.system = Stamp::System::moodle,
                 .person = joined_pieces(pieces, 0, mark - 1, " "),
                 .account = pieces[mark - 1],
                 .rest = joined_pieces(pieces, mark + 2, count(pieces))};
}

/// `Homework 3_LOGIN_attempt_2030-01-31-23-59-00_FILE`. The receipt has `.txt` in place of `_FILE`.
std::optional<Stamp> blackboard_stamp(const Pieces& pieces) {
    const Pieces attempt = split("attempt versuch poging tentative intento tentativo tentativa", ' ');
    for (int k = 2; k + 1 < count(pieces); ++k) {
        const std::string time = replaced(pieces[k + 1].substr(0, pieces[k + 1].find('.')), "-", "");
        if (time.size() == 14 && is_numeral(time) && std::ranges::count(attempt, folded(pieces[k])) > 0) {
            Stamp stamp{.system = Stamp::System::blackboard,
                        .account = pieces[k - 1],
                        .rest = joined_pieces(pieces, k + 2, count(pieces)),
                        .time = numeral_value(time)};
            for (int first = 1; first < k; ++first) { // The title and the login may both hold underscores.
                stamp.logins.push_back(joined_pieces(pieces, first, k));
            }
            return stamp;
        }
    }
    return std::nullopt;
}

/// "Oct 9, 2030 105 PM" or "9 October 2030 1305" as 203010091305; 0 for anything else.
long long brightspace_time(const std::string& text) {
    const Pieces months = split("jan feb mar apr may jun jul aug sep oct nov dec", ' ');
    std::vector<long long> numbers; // The day, the year, the time.
    long long month = 0;
    for (const std::string& word : split(replaced(replaced(replaced(text, ",", ""), "_", ""), ":", ""), ' ')) {
        if (const auto found = std::ranges::find(months, folded(word).substr(0, 3)); found != months.end()) {
            month = found - months.begin() + 1;
        } else if (is_numeral(word) && word.size() <= 4) {
            numbers.push_back(numeral_value(word));
        }
    }
    if (month == 0 || numbers.size() != 3) {
        return 0;
    }
    const std::string plain = folded(text);
    const long long clock = plain.ends_with("pm")   ? numbers[2] % 1200 + 1200
                            : plain.ends_with("am") ? numbers[2] % 1200
                                                    : numbers[2];
    return ((numbers[1] * 100 + month) * 100 + numbers[0]) * 10000 + clock;
}

/// `501-9001 - Student One - Oct 9, 2030 105 PM`, as a folder or before ` - FILE`.
std::optional<Stamp> brightspace_stamp(const std::string& name) {
    const Pieces pieces = split(replaced(name, " - ", "/"), '/');
    const Pieces numbers = split(pieces[0], '-');
    if (pieces.size() < 3 || pieces[1].empty() || numbers.size() != 2 || !std::ranges::all_of(numbers, is_numeral)) {
        return std::nullopt;
    }
    const long long time = brightspace_time(pieces[2]);
    return Stamp{.system = Stamp::System::brightspace,
                 .person = pieces[1],
                 .account = numbers[0],
                 .rest = joined_pieces(pieces, time > 0 ? 3 : 2, count(pieces), " - "),
                 .time = time};
}

/// `One, Student(LOGIN)`, as a folder or before `_Submission attachment(s)_FILE`.
std::optional<Stamp> sakai_stamp(const std::string& name) {
    const std::size_t open = name.find('(');
    const std::size_t close = name.find(')', open);
    if (close == std::string::npos || name.find(", ") > open || name.find('_') < open || name[open - 1] == ' ' ||
        (close + 1 < name.size() && name[close + 1] != '_')) {
        return std::nullopt;
    }
    const std::string login = name.substr(open + 1, close - open - 1);
    return Stamp{.system = Stamp::System::sakai,
                 .person = name.substr(0, open),
                 .logins = {login},
                 .account = login,
                 .rest = replaced(name.substr(close + 1), "_Submission attachment(s)_", "")};
}

/// The folder `One_Student_LOGIN_501`.
std::optional<Stamp> ilias_stamp(const Pieces& pieces) {
    const int login = count(pieces) - 2;
    if (login < 2 || !is_numeral(pieces.back()) || is_numeral(pieces[login - 1]) || pieces[0].empty()) {
        return std::nullopt;
    }
    return Stamp{.system = Stamp::System::ilias,
                 .person = joined_pieces(pieces, 0, login, " "),
                 .logins = {pieces[login]},
                 .account = pieces.back()};
}

} // namespace

bool is_numeral(const std::string& text) { return !text.empty() && std::ranges::all_of(text, is_digit); }

std::optional<Stamp> read_stamp(const std::string& name, bool is_folder) {
    const Pieces pieces = split(name, '_');
    for (const std::optional<Stamp>& stamp : {brightspace_stamp(name), sakai_stamp(name), moodle_stamp(pieces),
                                              blackboard_stamp(pieces), canvas_stamp(pieces)}) {
        if (stamp) {
            return stamp;
        }
    }
    return is_folder ? ilias_stamp(pieces) : std::nullopt;
}

} // namespace longhand
