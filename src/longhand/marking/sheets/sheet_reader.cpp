#include "longhand/marking/sheets/sheet_reader.hpp"

#include "longhand/marking/sheets/answer_value.hpp"
#include "longhand/solver/lookup.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <set>

namespace longhand {
namespace {

/// The search for the id that was meant is slow, so it is made only while `suggests`.
Target target_of_name(const std::string& name, const SolvedProblem& solved, bool suggests) {
    const Mesh& mesh = solved.problem.mesh;
    const std::string quantity = name.substr(0, name.find_first_of("(["));
    const std::optional<Id> id = parse_id(quantity, mesh);
    const bool is_known = id && solved.trace.has(*id);
    if (is_known && quantity == name) {
        return {*id};
    }
    if (is_known && name[quantity.size()] == '[') {
        throw InputError({}, fmt::format("\"{}\" may count from 0 or from 1", name),
                         "write a single entry with round brackets, counting from 1, as in K(5,2) or d(3)");
    }
    if (!is_known && !suggests) {
        throw InputError({}, fmt::format("unknown id \"{}\"", name), "`longhand show PROBLEM` lists the ids");
    }
    const Target last = look_up_targets(name, solved).back();
    if (!is_known) {
        throw InputError({}, fmt::format("\"{}\" is only the beginning of an id", name),
                         fmt::format("name one quantity, such as {}", last.name(mesh)));
    }
    return last;
}

bool say_the_same(const Answer& first, const Answer& second) {
    const auto a = first.value.array();
    const auto b = second.value.array();
    return ((a.isNaN() && b.isNaN()) || (a - b).abs() <= 1e-12 * a.abs()).all();
}

/// Gathers the answers, and settles those that are given more than once.
class AnswerGatherer {
public:
    AnswerGatherer(const SolvedProblem& solved, const Vocabulary& letters) : solved_(solved), letters_(letters) {}

    void read(const TypedAnswer& typed) {
        constexpr int most_suggestions = 50;
        Given* given = nullptr;
        try {
            const Target target = target_of_name(typed.name, solved_, count(result_.unread) < most_suggestions);
            given = &given_for(target);
            make_room_for(target.id);
            settle(*given, read_value(typed, target, solved_, letters_), typed);
        } catch (const InputError& error) {
            result_.unread.push_back({typed.origin, error.diagnostic().cause, error.diagnostic().remedy});
            if (given != nullptr) {
                given->has_unread = true;
            }
        }
    }

    SheetAnswers finish(const std::vector<Diagnostic>& warnings) {
        constexpr std::size_t most_warnings = 20;
        result_.warnings = warnings;
        for (Given& given : given_) {
            if (given.value && !given.is_in_doubt && !(given.has_unread && given.value->answer.is_blank())) {
                result_.answers.push_back(std::move(given.value->answer));
                result_.typed.push_back(std::move(given.value->typed));
                std::ranges::copy(given.value->warnings, std::back_inserter(result_.warnings));
            }
        }
        result_.warnings.resize(std::min(result_.warnings.size(), most_warnings));
        return std::move(result_);
    }

private:
    /// What the sheet has said so far about one id or entry.
    struct Given {
        std::optional<ReadValue> value;
        int line = 0;
        bool is_in_doubt = false;
        bool has_unread = false;
    };

    Given& given_for(const Target& target) {
        const auto [place, is_new] =
            places_.try_emplace({target.id, target.entry.value_or(Cell(-1, -1))}, given_.size());
        return is_new ? given_.emplace_back() : given_[place->second];
    }

    /// Even a single entry takes the memory of its whole quantity.
    void make_room_for(const Id& id) {
        constexpr Index most_numbers = 16'000'000;
        const Index size = seen_.insert(id).second ? 0 : solved_.trace[id].size();
        if (numbers_ + size > most_numbers) {
            throw InputError({}, "the sheet gives too many answers to one large quantity",
                             "give the quantity once, as a whole, with ? for the entries that you leave out");
        }
        numbers_ += size;
    }

    static void settle(Given& given, ReadValue value, const TypedAnswer& typed) {
        if (!given.value || given.value->answer.is_blank()) {
            given.value = std::move(value);
            given.line = typed.origin.line;
        } else if (!value.answer.is_blank() && !say_the_same(given.value->answer, value.answer)) {
            given.is_in_doubt = true;
            throw InputError({},
                             fmt::format("\"{}\" has different values on lines {} and {}, so neither is marked",
                                         typed.name, given.line, typed.origin.line),
                             "remove the one that you do not mean");
        }
    }

    const SolvedProblem& solved_;
    const Vocabulary& letters_;
    SheetAnswers result_;
    std::vector<Given> given_;
    std::map<std::pair<Id, Cell>, std::size_t> places_;
    std::set<Id> seen_;
    Index numbers_ = 0;
};

} // namespace

bool SheetAnswers::is_unreadable() const { return !unread.empty() && std::ranges::all_of(answers, &Answer::is_blank); }

SheetAnswers read_answers(const Sheet& sheet, const SolvedProblem& solved) {
    AnswerGatherer gatherer(solved, sheet.letters);
    for (const TypedAnswer& typed : sheet.answers) {
        if (!solved.withholds(typed.name)) {
            gatherer.read(typed);
        }
    }
    return gatherer.finish(sheet.warnings);
}

} // namespace longhand
