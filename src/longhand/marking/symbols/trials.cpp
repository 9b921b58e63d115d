#include "longhand/marking/symbols/trials.hpp"

#include "longhand/input/problem/selectors.hpp"
#include "longhand/marking/symbols/formula_values.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <random>

namespace longhand {
namespace {

Entry list_of_nodes(const std::vector<int>& nodes, const Mesh& mesh) {
    Entry list{Entry::Type::list, "nodes", {}, {}, "", 0, {}};
    for (const int node : nodes) {
        const double tag = mesh.tag(node);
        list.items.push_back({Entry::Type::number, "nodes", {}, {}, std::to_string(mesh.tag(node)), tag, {}});
    }
    return list;
}

/// The nodes that a table's `on` selects, or the one on which its `at` falls without following a symbol.
std::vector<int> nodes_found_by(const Entry& table, const Problem& problem, PlaceReader& places) {
    if (table.find("on") != nullptr) {
        return places.read(table).nodes;
    }
    const Entry* at = table.find("at");
    const auto moves = [&](const Expression& coordinate) { return depends_on_symbols(coordinate.text(), problem); };
    for (const PointLoad& load : problem.point_loads) {
        const Origin& origin = load.place.origin;
        if (at != nullptr && load.typed_at && std::ranges::none_of(*load.typed_at, moves) &&
            origin.line == at->origin.line && origin.column == at->origin.column) {
            return load.nodes;
        }
    }
    return {};
}

/// The file with such places as lists of nodes, so that `on = "x = 2"` is still found when L is no longer 2.
Entry with_places_pinned(Entry file, Problem problem) {
    PlaceReader places(problem);
    const auto pin = [&](Entry& table) {
        if (const std::vector<int> nodes = nodes_found_by(table, problem, places); !nodes.empty()) {
            std::erase_if(table.items, [](const Entry& entry) { return entry.key == "on" || entry.key == "at"; });
            table.items.push_back(list_of_nodes(nodes, problem.mesh));
        }
    };
    for (Entry& entry : file.items) {
        if (entry.type == Entry::Type::list) {
            std::ranges::for_each(entry.items, pin);
        } else if (entry.key != "parameters" && entry.key != "variants") {
            pin(entry);
        }
    }
    return file;
}

bool has_piecewise_data(const Entry& entry) {
    const std::string text = replaced(entry.text, " ", "");
    const auto is_called = [&](const char* function) { return text.find(function) != std::string::npos; };
    return std::ranges::any_of(std::array{"abs(", "sign(", "min(", "max("}, is_called) ||
           std::ranges::any_of(entry.items,
                               [](const Entry& item) { return item.key != "page" && has_piecewise_data(item); });
}

int side_of_zero(double x) { return x > 1e-9 ? 1 : x < -1e-9 ? -1 : 0; }

/// A member that pointed to the right or upwards has not come to point the other way.
bool keeps_directions(const Mesh& given, const Mesh& tried) {
    const double area = given.size() * tried.size();
    for (int e = 0; given.is_of_lines() && e < given.element_count(); ++e) {
        const auto [first, second] = given.ends_of(e);
        for (int c = 0; c < 2; ++c) {
            if ((given.nodes[second][c] - given.nodes[first][c]) * (tried.nodes[second][c] - tried.nodes[first][c]) <
                -1e-12 * area) {
                return false;
            }
        }
    }
    return true;
}

/// What a formula takes for granted about the loads and the probes: their nodes and elements, and their order there.
std::vector<int> arrangement_of(const Problem& problem, bool with_probes) {
    std::vector<int> facts = problem.free_dofs();
    for (const PointLoad& load : problem.point_loads) {
        facts.insert(facts.end(), load.nodes.begin(), load.nodes.end());
    }
    for (const InnerLoad& load : problem.inner_loads) {
        facts.push_back(-1 - load.elements.front());
    }
    for (int p = 0; with_probes && p < count(problem.probes); ++p) {
        for (const Location& at : problem.probes[p].locations) {
            facts.insert(facts.end(), {at.element, side_of_zero(1 - std::abs(at.xi.x()))});
            for (const InnerLoad& load : problem.inner_loads) {
                facts.push_back(load.elements.front() == at.element ? side_of_zero(load.xi.x() - at.xi.x()) : 0);
            }
        }
    }
    return facts;
}

class TrialMaker {
public:
    TrialMaker(const SolvedProblem& solved, const ProblemText& source, const std::vector<Answer>& answers)
        : solved_(solved), source_(source), answers_(answers), file_(with_places_pinned(source.file, solved.problem)),
          with_probes_(
              std::ranges::any_of(answers, [](const Answer& a) { return info(a.id.step).scope == Scope::probe; })) {
        std::erase_if(file_.items, [&](const Entry& table) { return table.key == "probe" && !with_probes_; });
    }

    /// `wanted` holds the logarithm of each symbol's factor. Null if none of them can move.
    std::unique_ptr<const SolvedProblem> make(const std::vector<double>& wanted) {
        tries_left_ = is_small(solved_.problem) ? 300 : 20;
        if (accepts(wanted)) {
            return std::move(last_);
        }
        std::vector<double> moves(wanted.size());
        std::vector<int> stuck;
        for (int k = 0; k < count(wanted); ++k) {
            if (!shifts({k}, wanted[k], moves)) {
                stuck.push_back(k);
            }
        }
        if (stuck.size() > 1) { // A load at a, on a node at L/2, stays there if both grow alike.
            shifts(stuck, wanted[stuck.front()], moves);
        }
        return std::move(last_);
    }

private:
    /// Moves these symbols as far as will do, either way.
    bool shifts(const std::vector<int>& symbols, double wanted, std::vector<double>& moves) {
        for (const double share : {1.0, -1.0, 0.4, -0.4, 0.1, -0.1, 0.02, -0.02}) {
            std::vector<double> tried = moves;
            for (const int k : symbols) {
                tried[k] = share * wanted;
            }
            if (accepts(tried)) {
                moves = tried;
                return true;
            }
        }
        return false;
    }

    bool accepts(const std::vector<double>& moves) {
        if (tries_left_-- <= 0) {
            return false;
        }
        Overrides overrides = source_.overrides;
        for (int k = 0; k < count(moves); ++k) {
            const std::string& name = solved_.problem.symbols[k];
            const double factor = std::round(1e5 * std::exp(moves[k])) / 1e5; // Libraries differ in the last digit.
            overrides[name] = fmt::format("{}", factor * solved_.problem.parameters.at(name));
        }
        try {
            Problem problem = read_problem(file_, overrides, source_.files);
            return is_arranged_alike(problem) && solves(std::move(problem));
        } catch (const InputError&) {
            return false;
        }
    }

    bool is_arranged_alike(const Problem& tried) const {
        const Problem& given = solved_.problem;
        return tried.mesh.node_count() == given.mesh.node_count() && tried.material_of == given.material_of &&
               keeps_directions(given.mesh, tried.mesh) &&
               arrangement_of(tried, with_probes_) == arrangement_of(given, with_probes_);
    }

    bool solves(Problem problem) {
        auto trial = std::make_unique<const SolvedProblem>(std::move(problem), solved_.trace.selection(),
                                                           SolveOptions{.averages = false, .progress = {}});
        const auto is_recorded = [&](const Answer& answer) {
            return trial->trace.has(answer.id) && trial->trace[answer.id].rows() == answer.value.rows() &&
                   trial->trace[answer.id].cols() == answer.value.cols();
        };
        if (trial->failure || !std::ranges::all_of(answers_, is_recorded)) {
            return false;
        }
        last_ = std::move(trial);
        return true;
    }

    const SolvedProblem& solved_;
    const ProblemText& source_;
    const std::vector<Answer>& answers_;
    Entry file_;
    bool with_probes_;
    int tries_left_ = 0;
    std::unique_ptr<const SolvedProblem> last_; ///< The last that was accepted.
};

} // namespace

Trials trials_of(const SolvedProblem& solved, const ProblemText& source, const std::vector<Answer>& answers,
                 double reach) {
    TrialMaker maker(solved, source, answers);
    reach = has_piecewise_data(source.file) ? std::min(reach, short_reach) : reach;
    std::mt19937 random; // The standard fixes its sequence.
    Trials trials;
    for (int number = 0; number < (is_small(solved.problem) ? 3 : 2); ++number) {
        std::vector<double> wanted;
        for (int k = 0; k < count(solved.problem.symbols); ++k) {
            const double size = 0.27 + 0.72 * static_cast<double>(random() % 1000) / 1000;
            const bool grows = (number == 0 ? k : number == 1 ? k + 1 : k / 2) % 2 == 0;
            wanted.push_back(reach * (grows ? size : -size));
        }
        if (auto trial = maker.make(wanted)) {
            trials.push_back(std::move(trial));
        }
    }
    return trials;
}

} // namespace longhand
