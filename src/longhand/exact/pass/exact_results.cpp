// What follows from d, as in method/recovery.cpp and accuracy/error_norms.cpp.
#include "longhand/exact/pass/exact_system.hpp"
#include <numeric>

namespace longhand {
namespace {

/// The terms of a mean, for each material.
using OffersByMaterial = std::map<int, std::vector<ExactMatrix>>;

ExactMatrix exact_mean(const std::vector<ExactMatrix>& terms) {
    return Exact(1) / count(terms) * std::accumulate(terms.begin(), terms.end(), ExactMatrix());
}

void pass_means(const OffersByMaterial& offers, Step id, ExactTap step) {
    for (const auto& [material, terms] : offers) {
        step.part(offers.size() > 1 ? material : -1)(id, exact_mean(terms));
    }
}

void pass_exact_probe(const ExactData& data, const ExactElements& elements, int number) {
    const Probe& probe = data.problem.probes[number];
    const ExactTap step = data.line_of(number);
    std::vector<ExactPointResult> results;
    std::vector<ExactMatrix> values;
    std::vector<ExactMatrix> stresses;
    OffersByMaterial by_material;
    for (const Location& location : probe.locations) {
        const ExactPointResult& own =
            results.emplace_back(elements[location.element]->at(data.place_of(probe.typed_at), location.xi));
        values.push_back(own.u);
        stresses.push_back(own.stress);
        by_material[data.problem.material_of[location.element]].push_back(own.stress);
    }
    // Where elements truly meet at the probe, their solutions agree there for any values of the symbols.
    const auto agrees_by_chance = [&](const ExactMatrix& u) {
        bool is_equal = true;
        for (Index c = 0; c < u.size(); ++c) {
            if (!(std::abs((u[c] - values[0][c]).value()) <= 1e-9 * std::abs(u[c].value()) + 1e-40)) {
                return false;
            }
            is_equal = is_equal && u[c] == values[0][c];
        }
        return !is_equal;
    };
    if (!data.problem.symbols.empty() && std::ranges::any_of(values, agrees_by_chance)) {
        step(Step::p_u, Exact::gap(gap_of_coincidence));
        return;
    }
    step(Step::p_element, probe.locations[0].element + 1);
    step(Step::p_xi, results[0].xi);
    step(Step::p_N, results[0].N);
    step(Step::p_u, exact_mean(values));
    step(data.physics.steps.probed, exact_mean(stresses));
    pass_means(by_material.size() > 1 ? by_material : OffersByMaterial(), data.physics.steps.probed, step);
}

void pass_exact_strength(const ExactData& data, const ExactElements& elements) {
    std::vector<std::vector<Exact>> stresses;
    for (const std::unique_ptr<ExactElement>& element : elements) {
        stresses.push_back(element->measure_stresses());
    }
    if (const std::optional<Extreme>& peak = data.solved.solution.max_von_mises) {
        data.global(Step::max_von_mises, stresses[peak->element][peak->point]);
    }
    if (const std::optional<Extreme>& least = data.solved.solution.safety_factor) {
        const Exact yield = data.read(data.problem.material_in(least->element).yield.value());
        data.global(Step::safety_factor, yield / stresses[least->element][least->point]);
    }
}

/// A beam's exact rotation, where only its deflection is given, is the slope of that.
ExactMatrix exact_nodal_errors(const ExactData& data, const Field& exact, const ExactMatrix& d) {
    const Problem& problem = data.problem;
    const Exact& x = data.read.x();
    ExactMatrix errors(d.rows(), 1);
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        for (int i = 0; const int node : problem.mesh.nodes_of(e)) {
            std::vector<Exact> u = data.at(exact, data.place_of(node)).entries();
            if (count(u) < problem.dofs.per_node() && !problem.hinges_of(e)[i++]) {
                u.push_back(polynomial_at(derivative_of(data.read(exact[0], {x, 0, 0}), x), x, data.nodes(node, 0)));
            }
            for (int c = 0; c < count(u); ++c) {
                errors[problem.dofs.at(node, c)] = d[problem.dofs.at(node, c)] - u[c];
            }
        }
    }
    return errors;
}

void pass_exact_errors(const ExactData& data, const ExactElements& elements, const ExactMatrix& d) {
    const ExactMatrix nodal = data.global(Step::error_nodal, exact_nodal_errors(data, data.problem.exact.value(), d));
    Exact greatest;
    for (int dof = 0; dof < nodal.size(); ++dof) {
        const bool is_greater = nodal[dof].gap_reason() != nullptr || std::abs(nodal[dof].value()) > greatest.value();
        greatest = is_greater && !data.problem.dofs.unknown_of(dof).is_rotation ? abs(nodal[dof]) : greatest;
    }
    data.global(Step::error_max, greatest);
    ExactMatrix squares;
    for (const std::unique_ptr<ExactElement>& element : elements) {
        const auto [L2, energy] = element->squared_errors();
        squares += ExactMatrix::column({L2, energy});
    }
    data.global(Step::error_L2, sqrt(squares[0]));
    data.global(Step::error_energy, sqrt(squares[1]));
}

} // namespace

void recover_exactly(const ExactData& data, const ExactElements& elements, const ExactMatrix& d) {
    const Problem& problem = data.problem;
    std::map<int, OffersByMaterial> at_nodes;
    ExactMatrix convected(2, 1);
    ExactMatrix absorbed(1, 1);
    for (const std::unique_ptr<ExactElement>& element : elements) {
        const int e = element->number;
        const ExactMatrix d_e = element->step(Step::e_d, d.part(problem.dofs_of(e)));
        const ExactMatrix stresses = element->recover(d_e);
        for (Index i = 0; i < stresses.rows(); ++i) {
            at_nodes[problem.mesh.nodes_of(e)[i]][problem.material_of[e]].push_back(stresses.row(i).transpose());
        }
        convected += ExactMatrix::column({(element->K_convection * d_e).sum(), element->f_convection.sum()});
        absorbed[0] += (element->K_reaction * d_e).sum();
    }
    data.global.keep(Working::convected, convected);
    data.global.keep(Working::absorbed, absorbed);
    for (const auto& [node, offers] : at_nodes) {
        pass_means(offers, data.physics.steps.averaged, data.line_of(node));
    }
    for (int probe = 0; probe < count(problem.probes); ++probe) {
        pass_exact_probe(data, elements, probe);
    }
    pass_exact_strength(data, elements);
    if (problem.exact) {
        pass_exact_errors(data, elements, d);
    }
}

} // namespace longhand
