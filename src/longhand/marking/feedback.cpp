#include "longhand/marking/feedback.hpp"

#include "longhand/marking/diagnosis/slips.hpp"
#include "longhand/physics/labels.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

std::string which_entries(const Mark& mark, const SolvedProblem& solved) {
    const Matrix& truth = solved.trace[mark.id];
    if (truth.size() == 1 || mark.entry) {
        return "The value is not right.";
    }
    if (count(mark.differing) == mark.given && mark.given > 1) {
        return "Every entry differs.";
    }
    const auto [row_axis, column_axis] = axes_of(mark.id.step, solved.problem);
    const auto rows = labels_along(row_axis, static_cast<int>(truth.rows()), solved.problem, mark.id.owner);
    std::vector<std::string> names;
    for (const auto& [i, j] : mark.differing) {
        // The name of an unknown would give its number away.
        names.push_back(mark.id.step == Step::free  ? std::to_string(i + 1)
                        : column_axis == Axis::none ? fmt::format("{} ({})", i + 1, rows[i].plain)
                                                    : fmt::format("({},{})", i + 1, j + 1));
    }
    return fmt::format("{} {} {}.", names.size() == 1 ? "Entry" : "Entries", listed(names, "and", 8),
                       names.size() == 1 ? "differs" : "differ");
}

/// The student's formula, and how it was understood if that could be in doubt.
std::string quotation_of(const Cell& cell, const TypedFormula& formula, const Matrix& truth, bool is_alone) {
    const auto shortened = [](std::string text) {
        constexpr std::size_t longest = 150;
        for (int power = 2; power < 10; ++power) { // A raised digit has been given brackets.
            text = replaced(text, fmt::format("^({})", power), fmt::format("^{}", power));
        }
        const std::u32string all = code_points(text);
        std::string start;
        for (const char32_t c : all.substr(0, longest)) {
            start += is_control(c) ? " " : utf8(c);
        }
        return start + (all.size() > longest ? "..." : "");
    };
    const std::string place = is_alone ? "You"
                              : truth.cols() == 1
                                  ? fmt::format("For entry {} you", cell.first + 1)
                                  : fmt::format("For entry ({},{}) you", cell.first + 1, cell.second + 1);
    const bool is_as_typed = replaced(formula.typed, " ", "") == replaced(formula.plain, " ", "");
    return fmt::format("{} wrote {}{}.", place, shortened(formula.typed),
                       is_as_typed ? "" : ", which is read as " + shortened(formula.plain));
}

std::vector<std::string> remarks_on_formula(const Mark& mark, const SolvedProblem& solved) {
    std::vector<std::string> remarks;
    if (mark.formula) {
        const Matrix& truth = solved.trace[mark.id];
        remarks.push_back(
            quotation_of(mark.formula->first, mark.formula->second, truth, truth.size() == 1 || mark.entry));
    }
    if (mark.formula_fault == FormulaFault::only_at_given_values) {
        remarks.emplace_back("That gives the right number at the given values of the symbols, but not at others. Check "
                             "each symbol and its power, and that no value stands in place of its symbol.");
    } else if (mark.formula_fault == FormulaFault::only_close) {
        remarks.emplace_back("That comes close, but an exact formula must be equal to the right one. Check its "
                             "fractions, and look for a small term that is wrong or missing.");
    }
    return remarks;
}

std::string_view what_was_given(const Mark& mark) { return mark.formula ? "your answer" : "your numbers"; }

/// A mistake is only offered: the numbers cannot prove that it was made.
std::string offer_of(const Mark& mark) {
    if (!mark.together.empty()) {
        return fmt::format("Two mistakes together would give {}: {}.", what_was_given(mark),
                           join(mark.together, "; or "));
    }
    return fmt::format("{} would give {}.", mark.causes.size() > 1 ? "Each of these" : "This", what_was_given(mark));
}

/// What is said where no mistake of method is named.
std::string way_forward(const Mark& mark, const Mesh& mesh) {
    if (mark.is_zeros) {
        return "Zeros show no working, so they tell nothing of a cause. For an entry that you have not found, write ?.";
    }
    if (mark.is_worthless) {
        return "No known mistake gives your numbers, and they are too unlike that quantity to come of a slip. Answers "
               "that are worked out from them earn no credit.";
    }
    if (mark.hidden_error) {
        return fmt::format("It follows from {}, which is within the allowance, but is further off than rounding "
                           "explains. This step magnifies that error, so look for a small slip there.",
                           name_of(*mark.hidden_error, mesh));
    }
    if (!mark.was_searched) {
        return fmt::format("Above {} degrees of freedom, the known mistakes are tried only on an element's own steps. "
                           "Answer those, or try a coarser mesh.",
                           most_searched_dofs);
    }
    const std::string none = mark.causes.empty() && mark.formula_fault == FormulaFault::none
                                 ? fmt::format("No known mistake gives {}.", what_was_given(mark))
                                 : "";
    return !mark.request ? none
                         : trimmed(fmt::format("{} To narrow the search, answer {} too: {}.", none,
                                               name_of(*mark.request, mesh), meaning_of(*mark.request, mesh)));
}

std::vector<std::string> remarks_on_wrong(const Mark& mark, const SolvedProblem& solved) {
    const Mesh& mesh = solved.problem.mesh;
    if (mark.pays_for) {
        return {fmt::format("It follows from your {}, which is wrong. That step has no points of its own, so the slip "
                            "costs this answer.",
                            mark.pays_for->name(mesh))};
    }
    if (mark.worthless_from) {
        return {
            fmt::format("It rests on your {}, from which no credit is carried.", name_of(*mark.worthless_from, mesh))};
    }
    std::vector<std::string> remarks{which_entries(mark, solved)};
    std::ranges::move(remarks_on_formula(mark, solved), std::back_inserter(remarks));
    const bool is_replayed = !mark.causes.empty() && mark.causes.front().step;
    if (is_replayed) {
        remarks.push_back(offer_of(mark));
    }
    for (const Cause& cause : mark.causes) {
        remarks.push_back(fmt::format("{}: {}", cause.name, cause.hint));
    }
    if (mark.causes.empty() && mark.likeness == Likeness::close) {
        remarks.emplace_back("You are close.");
    } else if (mark.causes.empty() && mark.likeness == Likeness::proportional && !mark.is_worthless) {
        remarks.emplace_back("All the entries are off by one and the same factor.");
    }
    if (!is_replayed) {
        remarks.push_back(way_forward(mark, mesh));
    } else if (mark.stands_alone) {
        remarks.emplace_back("One number can match by chance; answers to earlier steps would settle it.");
    }
    std::erase(remarks, "");
    return remarks;
}

std::string remark_on_carried(const Mark& mark, const Mesh& mesh) {
    if (mark.same_slip_as) {
        return fmt::format("One slip, in a step that is not on your sheet, would give both this and your {}.",
                           name_of(*mark.same_slip_as, mesh));
    }
    if (mark.causes.empty()) {
        return "It follows correctly from your earlier answers.";
    }
    if (!mark.causes.front().step) {
        return mark.causes.front().hint;
    }
    return mark.together.empty()
               ? fmt::format("It comes from the same cause as before ({}).", listed(mark.mistakes(), "or"))
               : "It comes from the same causes as before.";
}

} // namespace

std::vector<std::string> remarks_on(const Mark& mark, const SolvedProblem& solved) {
    const Index size = solved.trace[mark.id].size();
    switch (mark.verdict) {
    case Verdict::wrong: return remarks_on_wrong(mark, solved);
    case Verdict::blank: return {};
    case Verdict::carried: return {remark_on_carried(mark, solved.problem.mesh)};
    default:
        return mark.given == size || mark.entry
                   ? std::vector<std::string>()
                   : std::vector{fmt::format("Right so far: {} of {} entries are filled in.", mark.given, size)};
    }
}

std::vector<std::string> full_remarks(const Mark& mark, const SolvedProblem& solved) {
    std::vector<std::string> remarks = remarks_on(mark, solved);
    if (mark.verdict == Verdict::wrong && !mark.pays_for && !mark.worthless_from) {
        remarks.push_back(where_explained(mark, solved.problem));
    }
    return remarks;
}

std::string tally_of(const std::vector<Mark>& marks) {
    std::vector<std::string> parts;
    for (const Verdict verdict : {Verdict::right, Verdict::wrong, Verdict::carried, Verdict::blank}) {
        if (const auto number = std::ranges::count(marks, verdict, &Mark::verdict); number > 0) {
            parts.push_back(fmt::format("{} {}", number, name_of(verdict)));
        }
    }
    return parts.empty() ? "no answers" : join(parts, ", ");
}

} // namespace longhand
