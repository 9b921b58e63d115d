#include "longhand/classroom/variants.hpp"

#include "longhand/classroom/file_names.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <set>

namespace longhand {
namespace {

/// The output function of the SplitMix64 generator. Changing it would change every class's numbers.
std::uint64_t scrambled(std::uint64_t state) {
    state += 0x9E3779B97F4A7C15U;
    state = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9U;
    state = (state ^ (state >> 27)) * 0x94D049BB133111EBU;
    return state ^ (state >> 31);
}

/// A student's id stays when their name is respelt, or a namesake joins.
std::string identity_of(const Student& student) { return student.id.empty() ? matching_key(student.file) : student.id; }

/// Whether the student's values are still a draw of this seed. They may have been drawn before the student had this id.
bool holds_own_draw(const Student& student, const Variants& variants, std::uint64_t seed) {
    std::vector<std::string> identities = student.other_ids;
    identities.insert(identities.end(), {identity_of(student), matching_key(student.file)});
    return student.attempt >= 0 && std::ranges::any_of(identities, [&](const std::string& identity) {
               return student.values == variants.draw(seed, identity, student.attempt);
           });
}

class Dealer {
public:
    Dealer(const Variants& variants, std::vector<Student>& students, const std::function<void(int)>& accept)
        : variants_(variants), students_(students), accept_(accept) {}

    /// Whether the student can have the values that they hold.
    bool offer(int k) {
        const Draw& values = students_[k].values;
        if (!seen_.insert(values).second) {
            return false;
        }
        try {
            accept_(k);
            refused_in_a_row_ = 0;
            return true;
        } catch (const InputError& error) {
            refusals.push_back(error.diagnostic());
            refusals.back().cause = fmt::format("with {}, {}", text_of(values), refusals.back().cause);
            ++refused_in_a_row_;
            return false;
        }
    }

    /// Throws if there is no hope of another draw.
    void require_more() const {
        constexpr int patience = 300;
        if (static_cast<double>(seen_.size()) < variants_.combinations() && refused_in_a_row_ < patience) {
            return;
        }
        const Diagnostic& last = refusals.back();
        throw InputError(last.origin,
                         fmt::format("{} of the {} draws tried cannot be solved, which leaves too few for {}; {}",
                                     refusals.size(), seen_.size(), counted(count(students_), "student"), last.cause),
                         "give [variants] more values that can be solved; " + last.remedy);
    }

    std::vector<Diagnostic> refusals;

private:
    const Variants& variants_;
    std::vector<Student>& students_;
    const std::function<void(int)>& accept_;
    std::set<Draw> seen_;
    int refused_in_a_row_ = 0;
};

} // namespace

double Variants::combinations() const {
    double number = 1;
    for (const auto& [name, values] : choices) {
        number *= count(values);
    }
    return number;
}

Draw Variants::draw(std::uint64_t seed, std::string_view student, int attempt) const {
    Draw values;
    for (const auto& [name, texts] : choices) {
        std::uint64_t state = scrambled(seed);
        for (const char byte : fmt::format("{}/{}/{}", student, name, attempt)) {
            state = scrambled(state ^ static_cast<unsigned char>(byte));
        }
        values[name] = texts[state % texts.size()];
    }
    return values;
}

std::string text_of(const Draw& values) {
    std::vector<std::string> parts;
    for (const auto& [name, value] : values) {
        parts.push_back(name + " = " + value);
    }
    return join(parts, ", ");
}

std::vector<Diagnostic> deal(const Variants& variants, std::uint64_t seed, std::vector<Student>& students,
                             const std::function<void(int)>& accept) {
    if (variants.combinations() < count(students)) {
        throw InputError(variants.origin,
                         fmt::format("[variants] gives only {}, too few for {} who must all differ",
                                     counted(static_cast<long long>(variants.combinations()), "different variant"),
                                     counted(count(students), "student")),
                         "add choices, take smaller steps, or vary another parameter");
    }
    Dealer dealer(variants, students, accept);
    for (int k = 0; k < count(students); ++k) {
        Student& student = students[k];
        const bool keeps = holds_own_draw(student, variants, seed) && dealer.offer(k);
        student.attempt = keeps ? student.attempt : -1;
    }
    for (int k = 0; k < count(students); ++k) {
        Student& student = students[k];
        for (int attempt = 0; student.attempt < 0; ++attempt) {
            dealer.require_more();
            student.values = variants.draw(seed, identity_of(student), attempt);
            student.attempt = dealer.offer(k) ? attempt : -1;
        }
    }
    return dealer.refusals;
}

std::vector<Draw> spare_draws(const Variants& variants, std::uint64_t seed, const std::vector<Student>& students,
                              int most) {
    std::set<Draw> seen;
    for (const Student& student : students) {
        seen.insert(student.values);
    }
    std::vector<Draw> spare;
    const int patience = 20 * (count(students) + most); // Enough to come upon the last one that is left.
    for (int attempt = 0; attempt < patience && count(spare) < most && count(seen) < variants.combinations();
         ++attempt) {
        if (Draw values = variants.draw(seed, "", attempt); seen.insert(values).second) {
            spare.push_back(std::move(values));
        }
    }
    return spare;
}

} // namespace longhand
