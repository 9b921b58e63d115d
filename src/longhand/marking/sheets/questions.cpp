#include "longhand/marking/sheets/questions.hpp"

#include "longhand/marking/answer.hpp"
#include "longhand/physics/labels.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

bool would_give_away(Axis axis, const Id& id, const std::vector<Id>& asked) {
    return axis == Axis::free_dofs && (id.step == Step::free || std::ranges::count(asked, Id{Step::free}) > 0);
}

} // namespace

std::vector<Id> Exercise::ids() const {
    std::vector<Id> all;
    for (const Question& question : questions) {
        all.push_back(question.id);
    }
    return all;
}

std::vector<Id> main_steps(const SolvedProblem& solved) {
    using enum Step;
    const Problem& problem = solved.problem;
    const auto fits = [&](Step step, Index most_rows) {
        return solved.trace.has({step}) && solved.trace[{step}].rows() <= most_rows;
    };
    std::vector<Id> ids;
    if (problem.physics().derives_D(problem.material_in(0))) {
        ids.push_back(problem.materials.size() == 1 ? Id{D} : Id{e_D, 0});
    }
    if (problem.mesh.kind(0) == Kind::T3) {
        ids.push_back({e_area, 0});
    } else {
        ids.insert(ids.end(), {{gp_J, 0, 0}, {gp_detJ, 0, 0}});
    }
    ids.insert(ids.end(), {{gp_B, 0, 0}, {e_K, 0}});
    if (problem.ends_at_stiffness() && problem.mesh.element_count() > 1 && fits(K, 18)) {
        ids.push_back({K});
    }
    for (const Step step : {f, K_F, rhs_F, d_F, r}) {
        if (fits(step, step == K_F ? 12 : 24) && (step != f || problem.has_loads())) {
            ids.push_back({step});
        }
    }
    if (!fits(d_F, 24)) {
        ids.push_back({e_d, 0});
    }
    for (const Step step : {problem.physics().steps.strain, problem.physics().steps.stress, gp_von_mises}) {
        ids.push_back({step, 0, 0});
    }
    for (int probe = 0; probe < count(problem.probes); ++probe) {
        ids.push_back({p_u, probe});
    }
    std::erase_if(ids, [&](const Id& id) { return !solved.trace.has(id) || solved.trace[id].size() == 0; });
    return ids;
}

std::vector<Label> answer_labels(const Id& id, int axis, const SolvedProblem& solved, const std::vector<Id>& asked) {
    const Axis along = axes_of(id.step, solved.problem)[axis];
    const Matrix& value = solved.trace[id];
    return labels_along(would_give_away(along, id, asked) ? Axis::counting : along,
                        static_cast<int>(axis == 0 ? value.rows() : value.cols()), solved.problem, id.owner);
}

std::string shape_of(const Id& id, const SolvedProblem& solved, const std::vector<Id>& asked) {
    const Matrix& value = solved.trace[id];
    const auto [row_axis, column_axis] = axes_of(id.step, solved.problem);
    const auto along = [&](Axis axis, Index size) {
        if (would_give_away(axis, id, asked)) {
            return std::string("the unknowns, in ascending order");
        }
        std::vector<std::string> names;
        for (const Label& label : labels_along(axis, static_cast<int>(size), solved.problem, id.owner)) {
            names.push_back(label.plain);
        }
        if (count(names) > most_dofs) {
            names.erase(names.begin() + 4, names.end() - 2);
            names[4] = "...";
        }
        return join(names, ", ");
    };
    if (row_axis == Axis::none) {
        return "one number";
    }
    const std::string rows = along(row_axis, value.rows());
    if (column_axis == Axis::none) {
        return fmt::format("{}: {}", counted(value.rows(), "number"), rows);
    }
    const std::string columns = along(column_axis, value.cols());
    return fmt::format("{} x {}{}; {}", value.rows(), value.cols(), is_symmetric(id.step) ? ", symmetric" : "",
                       rows == columns ? "rows and columns " + rows
                                       : fmt::format("rows {}; columns {}", rows, columns));
}

} // namespace longhand
