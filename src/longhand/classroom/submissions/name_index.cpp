#include "longhand/classroom/submissions/name_index.hpp"

#include "longhand/classroom/file_names.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

using NameTable = std::map<std::string, Candidates>;

/// A run of letters, or one of digits.
struct NameWord {
    std::string text;
    std::string gap; ///< What stands before it.

    bool is_number() const { return is_digit(text[0]); }
};

std::vector<NameWord> name_words(std::string_view text) {
    std::vector<NameWord> words;
    std::string gap;
    for (const char c : plainly_spelt(text)) {
        if (c == '_' || c == '-') {
            gap += c;
            continue;
        }
        if (words.empty() || !gap.empty() || is_digit(c) != words.back().is_number()) {
            words.push_back({"", gap});
            gap.clear();
        }
        words.back().text += folded({&c, 1});
    }
    return words;
}

bool is_routine_word(const NameWord& word) {
    static const std::vector<std::string> routine =
        split("answer answers sheet answersheet solution solutions submission submissions homework hw assignment "
              "exercise problem lab fe fem final draft new old copy of late v version attempt my toml",
              ' ');
    return word.is_number() || std::ranges::count(routine, word.text) > 0;
}

/// The name's words run together, in each order that a system might give them.
std::vector<std::string> word_orders(std::string_view name) {
    constexpr int most_permuted = 4;
    std::vector<std::string> words;
    std::ranges::transform(name_words(name), std::back_inserter(words), &NameWord::text);
    std::vector<std::string> orders;
    for (int turn = 0; turn < count(words); ++turn) {
        orders.push_back(join(words, ""));
        std::rotate(words.begin(), words.begin() + 1, words.end());
    }
    std::ranges::sort(words);
    for (bool more = !words.empty() && count(words) <= most_permuted; more;
         more = std::next_permutation(words.begin(), words.end())) {
        orders.push_back(join(words, ""));
    }
    return orders;
}

/// As German systems put a name into ASCII.
std::string with_umlauts_spelt_out(std::string name) {
    for (const auto& [umlaut, letters] :
         {std::pair("ä", "ae"), {"ö", "oe"}, {"ü", "ue"}, {"Ä", "Ae"}, {"Ö", "Oe"}, {"Ü", "Ue"}}) {
        name = replaced(name, umlaut, letters);
    }
    return name;
}

Candidates listed_under(const NameTable& table, const std::string& key) {
    const auto found = table.find(key);
    return found == table.end() || key.empty() ? Candidates() : found->second;
}

/// Whether a hyphen makes words `first` to `last` part of a longer name, as "Student One" is of "Student One-Two".
bool is_half_of_double_name(const std::vector<NameWord>& words, int first, int last) {
    const bool hyphens_divide = std::any_of(words.begin() + first + 1, words.begin() + last + 1,
                                            [](const NameWord& word) { return word.gap != "_"; });
    const bool before = first > 0 && words[first].gap == "-" && !is_routine_word(words[first - 1]);
    const bool after = last + 1 < count(words) && words[last + 1].gap == "-" && !is_routine_word(words[last + 1]);
    return (before || after) && last > first && !hyphens_divide;
}

/// The longest run of words from `first` that is in the table: its last word, and whose it is.
std::pair<int, Candidates> longest_run(const NameTable& table, const std::vector<NameWord>& words, int first,
                                       std::size_t shortest) {
    constexpr int most_words = 12;
    std::pair<int, Candidates> longest{-1, {}};
    std::string key;
    for (int last = first; last < std::min(count(words), first + most_words); ++last) {
        if (last > first && words[last].is_number() && words[last - 1].is_number()) {
            break; // "Student 1-1" is not Student 11.
        }
        key += words[last].text;
        if (table.contains(key) && key.size() >= shortest && !is_half_of_double_name(words, first, last)) {
            longest = {last, table.at(key)};
        }
    }
    return longest;
}

Mention mention_in(const NameTable& table, std::string_view text, bool of_ids) {
    constexpr std::size_t shortest_id = 4;
    const std::vector<NameWord> words = name_words(text);
    Mention mention{.students = {}, .is_plain = true};
    Candidates common;
    for (int first = 0, covered = -1; first < count(words); ++first) {
        const auto [last, students] = longest_run(table, words, first, of_ids ? shortest_id : 1);
        if (last > covered && (of_ids || first == 0 || !words[first].is_number())) {
            covered = last;
            common = mention.students.empty() ? students : in_both(common, students);
            mention.students.insert(students.begin(), students.end());
        }
        mention.is_plain &= first <= covered || is_routine_word(words[first]);
    }
    mention.is_several = common.empty() && !mention.students.empty();
    mention.students = mention.is_several ? mention.students : common;
    return mention;
}

} // namespace

Candidates in_both(Candidates some, const Candidates& others) {
    std::erase_if(some, [&](int k) { return !others.contains(k); });
    return some;
}

NameIndex::NameIndex(const std::vector<Student>& students) {
    Table other_ids;
    for (int k = 0; k < count(students); ++k) {
        const Student& student = students[k];
        files_[matching_key(student.file)].insert(k);
        aliases_[matching_key(student.name)].insert(k);
        aliases_[matching_key(student.id)].insert(k);
        labels_[matching_key(student.label())].insert(k);
        ids_[matching_key(student.id)].insert(k);
        other_ids[matching_key(student.id.substr(0, student.id.find('@')))].insert(k);
        for (const std::string& id : student.other_ids) {
            other_ids[matching_key(id)].insert(k);
            other_ids[matching_key(id.substr(0, id.find('@')))].insert(k);
        }
        if (student.name != student.id) {
            names_[matching_key(student.file)].insert(k);
            for (const std::string& spelling : std::set{student.name, with_umlauts_spelt_out(student.name)}) {
                for (const std::string& order : word_orders(spelling)) {
                    names_[order].insert(k);
                }
            }
        }
    }
    ids_.merge(other_ids); // Where one student's id is another's login, the id counts.
}

int NameIndex::exactly(std::string_view text) const {
    const std::string key = matching_key(text);
    const Candidates students = listed_under(files_.contains(key) ? files_ : aliases_, key);
    return students.size() == 1 ? *students.begin() : -1;
}

Candidates NameIndex::called(std::string_view text) const { return listed_under(names_, matching_key(text)); }

Candidates NameIndex::with_id(std::string_view text) const { return listed_under(ids_, matching_key(text)); }

Mention NameIndex::names_in(std::string_view text) const { return mention_in(names_, text, false); }

Mention NameIndex::ids_in(std::string_view text) const { return mention_in(ids_, text, true); }

Candidates NameIndex::addressed_by(const std::string& heading) const {
    const std::string addressee = addressee_of(heading);
    const std::string& label = addressee.empty() ? heading : addressee; // A problem may have no title.
    return labels_.contains(matching_key(label)) ? listed_under(labels_, matching_key(label)) : called(label);
}

bool is_impersonal(std::string_view text) {
    const std::vector<NameWord> words = name_words(text);
    return std::ranges::all_of(words, is_routine_word) && !std::ranges::all_of(words, &NameWord::is_number);
}

std::string addressee_of(const std::string& heading) {
    constexpr std::string_view lead = ", for ";
    const std::size_t at = heading.rfind(lead);
    return at == std::string::npos ? "" : heading.substr(at + lead.size());
}

} // namespace longhand
