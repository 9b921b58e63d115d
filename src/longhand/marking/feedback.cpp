#include "longhand/marking/feedback.hpp"

#include "longhand/marking/slips.hpp"
#include "longhand/narrate/wording.hpp"
#include "longhand/physics/labels.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

std::string which_entries(const Mark& mark, const SolvedProblem& solved) {
    const Matrix& truth = solved.trace[mark.id];
    if (truth.size() == 1) {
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

std::vector<std::string> remarks_on_wrong(const Mark& mark, const SolvedProblem& solved) {
    std::vector<std::string> remarks{which_entries(mark, solved)};
    if (mark.causes.size() > 1) {
        remarks.emplace_back("Each of these would give your numbers.");
    }
    for (const Cause& cause : mark.causes) {
        remarks.push_back(fmt::format("{}: {}", cause.name, cause.hint));
    }
    if (mark.is_worthless) {
        remarks.emplace_back("Zeros, an identity or a singular matrix, and what follows from them, earn no credit.");
    } else if (mark.causes.empty() && !mark.was_searched) {
        remarks.push_back(fmt::format("Above {} degrees of freedom, the known mistakes are tried only on an element's "
                                      "own steps. Answer those, or try a coarser mesh.",
                                      most_searched_dofs));
    } else if (mark.causes.empty()) {
        remarks.emplace_back("No known mistake gives your numbers. Answering earlier steps too narrows the search.");
    } else if (mark.stands_alone) {
        remarks.emplace_back("One number can match by chance; answers to earlier steps would settle it.");
    }
    if (mark.causes.empty() && mark.likeness == Likeness::close) {
        remarks.emplace_back("You are close. If you rounded along the way, try again with more digits.");
    } else if (mark.causes.empty() && mark.likeness == Likeness::proportional && !mark.is_worthless) {
        remarks.emplace_back("All the entries are off by one and the same factor.");
    }
    return remarks;
}

/// The title of a report's section, and a chapter.
std::pair<std::string, std::string> places_for(const Id& id, const Problem& problem) {
    const Wording& wording = wording_for(problem.physics());
    const Lessons& lessons = wording.lessons;
    const MasterElement& master = problem.mesh.master(belongs_to_element(id.step) ? id.owner : 0);
    const std::string& example = master.is_triangle() ? lessons.triangle : lessons.quadrilateral;
    const std::string element = fmt::format("Element {}", std::max(id.owner, 0) + 1);
    switch (info(id.step).stage) {
    case Stage::material: return {"The material", lessons.weak_form};
    case Stage::shape_functions: return {"Shape functions", "ch04_element_families"};
    case Stage::stiffness: return {element, master.is_quadratic() ? "ch04_element_families" : example};
    case Stage::loads: return {element, lessons.weak_form};
    case Stage::assembly: return {"Assembly", id.step == Step::K ? lessons.assembly : lessons.weak_form};
    case Stage::supports:
        return {"Supports and solution", problem.method == Method::partition ? example : "ch05_elasticity_weak_form"};
    case Stage::reactions: return {"Reactions", lessons.assembly};
    case Stage::stresses: return {wording.nouns.results_title, lessons.stresses};
    case Stage::nodal_values: return {"Values at the nodes", "ch06_plate_with_hole"};
    case Stage::probes: return {"Probes", "ch06_plate_with_hole"};
    case Stage::errors: break;
    }
    return {"Error against the exact solution", "ch07_convergence"};
}

} // namespace

std::vector<std::string> remarks_on(const Mark& mark, const SolvedProblem& solved) {
    const Index size = solved.trace[mark.id].size();
    switch (mark.verdict) {
    case Verdict::wrong: return remarks_on_wrong(mark, solved);
    case Verdict::blank: return {};
    case Verdict::carried:
        if (const std::string names = join(mark.mistakes(), " ");
            names == slip::too_few_digits || names == slip::other_point) {
            return {mark.causes.front().hint};
        }
        return {mark.causes.empty()
                    ? "It follows correctly from your earlier answers."
                    : fmt::format("It comes from the same mistake as before ({}).", listed(mark.mistakes(), "or"))};
    default:
        return mark.given == size
                   ? std::vector<std::string>()
                   : std::vector{fmt::format("Right so far: {} of {} entries are filled in.", mark.given, size)};
    }
}

std::string chapter_on(const Id& id, const Problem& problem) { return places_for(id, problem).second; }

std::string where_explained(const Id& id, const Problem& problem) {
    const auto [section, chapter] = places_for(id, problem);
    return fmt::format("The step is explained in chapter {}, and in the section \"{}\" of a solved report.", chapter,
                       section);
}

std::vector<std::string> full_remarks(const Mark& mark, const SolvedProblem& solved) {
    std::vector<std::string> remarks = remarks_on(mark, solved);
    if (mark.verdict == Verdict::wrong) {
        remarks.push_back(where_explained(mark.id, solved.problem));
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
