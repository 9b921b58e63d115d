#include "longhand/solver/lookup.hpp"

#include "longhand/support/text.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

/// Why the element, Gauss point or probe that a name begins with does not exist; empty if it does.
std::string why_no_owner(const std::string& name, const SolvedProblem& solved) {
    const Problem& problem = solved.problem;
    const std::vector<std::string> words = split(name, '.');
    const std::optional<int> element = number_after("e", words[0]);
    if (element && (*element < 1 || *element > problem.mesh.element_count())) {
        return fmt::format("elements count from 1, and the mesh has {}", problem.mesh.element_count());
    }
    const std::optional<int> point = element && words.size() > 1 ? number_after("gp", words[1]) : std::nullopt;
    if (point && solved.point_count(*element - 1) == 0) {
        return fmt::format(
            "a line element is integrated exactly, and has no Gauss points unless [quadrature] sets line = n; "
            "`longhand show PROBLEM e{}` gives what it has",
            *element);
    }
    if (point && (*point < 1 || *point > solved.point_count(*element - 1))) {
        return fmt::format("Gauss points count from 1, and element {} has {}", *element,
                           solved.point_count(*element - 1));
    }
    const std::optional<int> probe = number_after("p", words[0]);
    if (probe && (*probe < 1 || *probe > count(problem.probes))) {
        return problem.probes.empty()
                   ? "the problem has no probe; add a [[probe]] table with at = [x, y]"
                   : fmt::format("probes count from 1, and the problem has {}", count(problem.probes));
    }
    return "";
}

/// Why a name that is well formed has no value in this problem; empty if there is no plain reason.
std::string why_missing(const std::string& name, const SolvedProblem& solved) {
    const Problem& problem = solved.problem;
    const std::optional<Id> id = parse_id(name, problem.mesh);
    if (std::string reason = why_no_owner(name, solved); !reason.empty() || !id) {
        return reason;
    }
    const bool is_conduction = id->step == Step::K_conduction || id->step == Step::e_K_conduction;
    if (is_conduction && !problem.physics().keys.takes_convection) {
        return fmt::format("only a scalar problem, such as heat flow, has a conduction matrix; the stiffness is {}",
                           replaced(name, "_conduction", ""));
    }
    const bool partitioned = id->step == Step::K_F || id->step == Step::rhs_F;
    if (problem.ends_at_stiffness() && comes_before(Step::K, id->step)) {
        return "with neither supports nor loads, the work ends after K";
    }
    const bool is_global_term = lies_between(id->step, Step::K_conduction, Step::f_thermal);
    if (!is_small(problem) &&
        (is_global_term || id->step == Step::K_rotated || id->step == Step::K_F || id->step == Step::K_mod)) {
        return fmt::format("above {} elements or 200 degrees of freedom, the global matrices are never written out in "
                           "full, nor the terms of f apart",
                           problem.physics().most_elements_in_full);
    }
    if (partitioned && problem.method != Method::partition) {
        return "this problem's [solver] method gives K_mod and rhs_mod instead";
    }
    if (solved.withholds(name)) {
        return "it would leave some element out; the warning says why";
    }
    if (lies_between(id->step, Step::e_strain, Step::e_stress) && problem.material_in(id->owner).stiffness) {
        return fmt::format("a spring has neither strain nor stress, but only its force, e{}.axial", id->owner + 1);
    }
    if ((id->step == Step::D || id->step == Step::e_D) && problem.mesh.is_of_lines()) {
        return "a line element has no material matrix; its material enters its stiffness directly";
    }
    if ((id->step == Step::D || id->step == Step::e_D) && problem.material_in(std::max(id->owner, 0)).varies()) {
        return "where the material varies, each Gauss point has its own: e1.gp1.D";
    }
    if (id->step == Step::D) {
        return "with several materials, each element has its own: e1.D";
    }
    return "";
}

/// The entry that subscripts such as "(5, 2)" pick. A vector takes one, or a second that is 1.
std::optional<Cell> entry_at(const std::string& subscripts, const Matrix& value) {
    std::vector<Index> numbers;
    for (const std::string& word : split(std::string_view(subscripts).substr(1, subscripts.size() - 2), ',')) {
        numbers.push_back(number_after("", trimmed(word)).value_or(0) - 1);
    }
    if (value.cols() == 1 && numbers.size() == 2 && (numbers[0] == 0 || numbers[1] == 0)) {
        numbers = {numbers[0] + numbers[1]};
    }
    if (value.cols() == 1) {
        numbers.push_back(0);
    }
    const bool exists = subscripts.ends_with(')') && numbers.size() == 2 && numbers[0] >= 0 &&
                        numbers[0] < value.rows() && numbers[1] >= 0 && numbers[1] < value.cols();
    return exists ? std::optional(Cell(numbers[0], numbers[1])) : std::nullopt;
}

} // namespace

Selection selection_for(const std::vector<std::string>& names, const Problem& problem) {
    Selection selection{false, false, {}, {}};
    for (const std::string& name : names) {
        const std::string owner = name.substr(0, name.find('.'));
        if (const std::optional<int> element = number_after("e", owner)) {
            selection.elements.insert(*element - 1);
        } else if (const std::optional<int> tag = number_after("n", owner)) {
            selection.nodes.insert(problem.mesh.node_tagged(*tag).value_or(-1));
        } else {
            selection.globals = true;
        }
    }
    return selection;
}

std::vector<Id> look_up(const std::string& name, const SolvedProblem& solved, const Origin& origin) {
    if (std::vector<Id> ids = solved.ids_below(name); !ids.empty()) {
        return ids;
    }
    solved.require_success();
    std::string remedy = why_missing(name, solved);
    if (remedy.empty()) {
        std::vector<std::string> known;
        for (const Trace::Entry& entry : solved.trace.entries()) {
            known.push_back(name_of(entry.id, solved.problem.mesh));
        }
        std::string guess = nearest(name, known);
        for (auto id = known.begin(); guess.empty() && id != known.end(); ++id) { // "detJ" for "e1.gp1.detJ".
            guess = id->ends_with(name.substr(name.rfind('.') + 1)) ? *id : "";
        }
        remedy = (guess.empty() ? "" : fmt::format("did you mean \"{}\"? ", guess)) +
                 "`longhand show PROBLEM` lists the ids";
    }
    throw InputError(origin, fmt::format("unknown id \"{}\": this problem has no such quantity", name), remedy);
}

std::vector<Target> look_up_targets(const std::string& name, const SolvedProblem& solved, const Origin& origin) {
    const std::size_t open = name.find('(');
    const std::string quantity = quantity_in(name);
    std::vector<Target> targets;
    for (const Id& id : look_up(quantity, solved, origin)) {
        targets.push_back({id});
    }
    if (open == std::string::npos) {
        return targets;
    }
    const Id id = targets.back().id;
    const Mesh& mesh = solved.problem.mesh;
    if (name_of(id, mesh) != quantity) {
        throw InputError(origin, fmt::format("\"{}\" is only the beginning of an id, so it has no entries", quantity),
                         fmt::format("name one quantity, such as {}", name_of(id, mesh)));
    }
    const Matrix& value = solved.trace[id];
    const std::optional<Cell> entry = entry_at(name.substr(open), value);
    if (!entry) {
        const Target last{id, Cell(value.rows() - 1, value.cols() - 1)};
        throw InputError(origin, fmt::format("\"{}\" is no entry of {}", name.substr(0, 60), quantity),
                         value.size() == 0   ? "it is empty, because every value is prescribed"
                         : value.size() == 1 ? fmt::format("it is one number, so write just {}", quantity)
                                             : fmt::format("entries count from 1, and run from {} to {}",
                                                           Target{id, Cell(0, 0)}.name(mesh), last.name(mesh)));
    }
    return {{id, value.size() == 1 ? std::nullopt : entry}};
}

std::vector<Target> look_up_asked(const std::string& name, const SolvedProblem& solved, const Origin& origin) {
    std::vector<Target> targets = look_up_targets(name, solved, origin);
    std::erase_if(targets, [&](const Target& target) {
        return is_asked_only_by_name(target.id.step) && name_of(target.id, solved.problem.mesh) != quantity_in(name);
    });
    return targets;
}

std::string quantity_in(const std::string& name) { return trimmed(name.substr(0, name.find('('))); }

} // namespace longhand
