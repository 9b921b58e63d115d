#include "longhand/app/chapter/chapter_access.hpp"
#include "longhand/app/problem_source.hpp"
#include "longhand/input/problem/problem_file.hpp"
#include "longhand/narrate/line/steps.hpp"
#include "longhand/narrate/outline.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/narrate/symbols/notes.hpp"
#include "longhand/solver/lookup.hpp"

#include <algorithm>

namespace longhand {
namespace {

Id single_id(const Narrator& n, std::string_view name) {
    const std::vector<Id> ids = look_up(std::string(name), n.solved);
    if (name_of(ids.front(), n.mesh) != name) {
        throw InputError({}, fill_in("\"#\" is not one quantity", name),
                         fill_in("give a whole id, such as #", name_of(ids.front(), n.mesh)));
    }
    return ids.front();
}

/// Refuses a part that comes after the point at which the work stopped.
void require_work_for(Example::Part part, const Narrator& n) {
    using enum Example::Part;
    const auto is_among = [&](std::initializer_list<Example::Part> parts) {
        return std::ranges::count(parts, part) > 0;
    };
    if (is_among({given, conventions, mesh, material, shape_functions, failure}) ||
        (is_among({elements, assembly}) && n.has({Step::e_K, 0}))) {
        return;
    }
    n.solved.require_success();
    if (!is_among({answers, elements, assembly}) && !n.solved.solution.is_solved()) {
        throw InputError({}, "this example has neither supports nor loads, so its work ends after K",
                         "tell only the parts up to the assembly");
    }
}

Amount amount_in_example(const Example& example, std::string_view id, int row, int column) {
    const Narrator& n = narrator_of(example);
    const double value = example.value(id, row, column); // It refuses an entry that does not exist.
    return Amount(value, n.amount(single_id(n, id), row - 1, column - 1).formula());
}

} // namespace

Example::State::State(std::string_view problem_file, const Style& style, Document& document)
    : source(trimmed(problem_file) + "\n"), solved(problem_from(source, {}, file_finder("."))),
      narrator(solved, style, document) {}

void Example::tell(Part part) const {
    const Narrator& n = narrator_of(*this);
    require_work_for(part, n);
    const ReportOutline outline = outline_of(n);
    switch (part) {
    case Part::given:
        n.table(given_data(n));
        tell_letters(n);
        tell_missing_forms();
        return show_problem(n);
    case Part::answers: return tell_answers(n);
    case Part::conventions: return tell_conventions(n);
    case Part::mesh: return tell_mesh(n);
    case Part::material: return outline.material(n);
    case Part::shape_functions: return outline.theory(n);
    case Part::elements: return outline.elements(n);
    case Part::assembly: return tell_assembly(n);
    case Part::supports: return tell_supports(n);
    case Part::solution: return tell_solution(n);
    case Part::solution_plots: return outline.solution_plots(n);
    case Part::reactions: return tell_reactions(n);
    case Part::stresses: return outline.results(n);
    case Part::nodal_stresses: return outline.nodal_results(n);
    case Part::stress_plots: return outline.result_plots(n);
    case Part::probes: return outline.probes(n);
    case Part::errors: return tell_errors(n);
    case Part::failure: return tell_cause(n, "This model has no solution");
    }
}

void Example::tell(ElementPart part, int element) const {
    const Narrator& n = narrator_of(*this);
    const int e = single_id(n, fill_in("e#.K", element)).owner;
    if (n.physics.is_of_lines()) { // Such an element is short, and is told in one piece.
        return part == ElementPart::stiffness ? tell_line_element(n, e, true) : void();
    }
    const bool triangle = n.mesh.kind(e) == Kind::T3;
    switch (part) {
    case ElementPart::coordinates: return tell_coordinates(n, e, true);
    case ElementPart::map: return triangle ? tell_triangle(n, e, true) : tell_map(n, e);
    case ElementPart::gauss_points: return triangle ? void() : tell_gauss_points(n, e, true);
    case ElementPart::stiffness: return triangle ? tell_triangle_stiffness(n, e, true) : tell_stiffness(n, e);
    case ElementPart::loads: return tell_loads(n, e, true);
    }
}

void Example::show(std::string_view symbol, std::string_view id) const {
    narrator_of(*this).result(single_id(narrator_of(*this), id), std::string(symbol));
}

double Example::value(std::string_view id, int row, int column) const {
    const Matrix values = state_->solved[single_id(narrator_of(*this), id)];
    if (row < 1 || row > values.rows() || column < 1 || column > values.cols()) {
        throw InputError(
            {}, fill_in("# has no entry (#, #)", id, row, column),
            fill_in("it has # and #, counted from 1", counted(values.rows(), "row"), counted(values.cols(), "column")));
    }
    return values(row - 1, column - 1);
}

std::string Example::text(std::string_view id, int row, int column) const {
    return math(narrator_of(*this).number(value(id, row, column)));
}

bool Example::is_exact() const { return narrator_of(*this).exact != nullptr; }

std::string Example::exact_text(std::string_view id, int row, int column) const {
    const Narrator& n = narrator_of(*this);
    const Amount amount = amount_in_example(*this, id, row, column);
    return math(unguarded(n.closed_form(amount) ? n.shown(single_id(n, id), amount) : n.number(amount)));
}

std::string Example::exact_and_decimal(std::string_view id, int row, int column) const {
    const std::string decimal = narrator_of(*this).decimal_after(amount_in_example(*this, id, row, column));
    std::string prose = exact_text(id, row, column);
    return decimal.empty() ? prose : prose.insert(prose.size() - 1, " " + decimal);
}

void Example::tell_missing_forms() const {
    if (!is_decimal_) {
        tell_shortfall(narrator_of(*this));
    }
}

} // namespace longhand
