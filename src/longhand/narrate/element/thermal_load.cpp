// The load that stands for a change of temperature.

#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/element/terms.hpp"
#include "longhand/narrate/steps.hpp"

namespace longhand {
namespace {

/// Whether D and ε₀ are the same at all the Gauss points.
bool is_evenly_heated(const Narrator& n, int e) {
    const auto strain = [&](int p) { return n.solved.trace[{Step::gp_thermal_strain, e, p}]; };
    for (int p = 1; p < n.solved.point_count(e); ++p) {
        if (strain(p) != strain(0) || n.problem.material_in(e).varies()) {
            return false;
        }
    }
    return true;
}

/// D ε₀ at a Gauss point.
Amounts restraint_stress(const Narrator& n, int e, int p) {
    const Id strain{Step::gp_thermal_strain, e, p};
    const Matrix product = n.solved[D_at(n, e, p)] * n.solved[strain];
    const Matrix values = zeroed_below(product, 1e-13 * largest(product));
    Amounts stress;
    for (const std::vector<Amount>& row : n.amounts(D_at(n, e, p))) {
        Amount sum;
        for (int j = 0; j < count(row); ++j) {
            sum += row[j] * n.amount(strain, j);
        }
        stress.push_back({Amount(values(count(stress)), sum.formula())});
    }
    return stress;
}

/// The thermal strain of the points after the first, and what D makes of it.
void tell_other_thermal_strains(const Narrator& n, int e) {
    n.say("The other points take the same steps:");
    for (int p = 1; p < n.solved.point_count(e); ++p) {
        const Id strain{Step::gp_thermal_strain, e, p};
        Grid row = n.transposed_grid(strain);
        Amounts entries(1);
        for (const std::vector<Amount>& entry : restraint_stress(n, e, p)) {
            entries[0].push_back(entry[0]);
        }
        Grid stress = derived_vector(n, strain, entries);
        row.transposed = stress.transposed = true;
        n.formula({fill_in(R"(# = #: \quad @eps_0 =)", guarded("p"), p + 1), row, R"(\qquad @D @eps_0 =)", stress},
                  strain);
    }
}

/// The first entry of Σ t w det J Bᵀ(D ε₀), with one product for each point.
Terms first_thermal_entry(const Narrator& n, int e, Index column) {
    const bool is_triangle = is_one_point_triangle(n, e);
    Terms line;
    for (int p = 0; p < n.solved.point_count(e); ++p) {
        const Id B{Step::gp_B, e, p};
        const Amounts stress = restraint_stress(n, e, p);
        std::vector<std::string> terms;
        for (int i = 0; i < count(stress); ++i) {
            if (!is_always_zero(n, stress[i][0]) && !is_always_zero(n, n.amount(B, i, column))) {
                terms.push_back(product_of(
                    {n.entry(B, i, column), n.shown({Step::gp_thermal_strain, e, p}, stress[i][0], Cell(i, 0))}));
            }
        }
        const std::string volume =
            is_triangle
                ? volume_of(n, e)
                : product_of({measure_at(n, e, p), n.entry({Step::gp_w, e, p}), n.entry({Step::gp_detJ, e, p})});
        line = line + times_sum((p == 0 ? "" : "+ ") + volume, terms);
    }
    return line;
}

void explain_thermal_load(const Narrator& n, int e) {
    const Id strain{Step::gp_thermal_strain, e, 0};
    const Id f{Step::e_f_thermal, e};
    const bool is_even = is_evenly_heated(n, e);
    n.say(fill_in(
        R"(A change of temperature $\Delta T$ gives a free body the *thermal strain* $@eps_0$, and no stress. #)",
        is_one_point_triangle(n, e) ? "The triangle takes it at its centroid."
        : is_even                   ? "It is the same at all the Gauss points."
                                    : "We take it at Gauss point 1 first."));
    n.wording.tell_thermal_strain(n, e, 0);
    n.say(
        R"(Only the rest of the strain makes stress, $@sigma = @D (@eps - @eps_0)$. The part $@D @eps_0$ is known, so it
          moves to the side of the loads:)");
    const Amounts stress = restraint_stress(n, e, 0);
    n.formula(Terms{"@D @eps_0"} + n.substituted(stress, [&](const Narrator& k) {
        return Terms{D_grid(k, e, 0), k.grid(strain)};
    }) + Terms{"=", derived_vector(n, strain, stress)});
    if (!is_even) {
        tell_other_thermal_strains(n, e);
    }
    n.say(in_body(
        n, is_one_point_triangle(n, e)
               ? R"(The *thermal load* is $&t A \, @B@T @D @eps_0$. Each entry takes one column of $@B$. One entry, and
              then the whole:)"
               : R"(The *thermal load* is the sum $\sum_p &t\, w_p \det @J \, @B@T @D @eps_0$ over the points of the
              stiffness. Each entry takes one column of $@B$. One entry, and then the whole:)"));
    const Index row = n.solved[f](0) != 0 ? 0 : 1;
    n.formula(Terms{fill_in(R"(@{f}^{\text{thermal}}_{##})", n.physics.unknowns[row].subscript,
                            n.mesh.tag(n.mesh.nodes_of(e)[0]))} +
              n.worked_out(f, {row, 0}, [&](const Narrator& k) { return first_thermal_entry(k, e, row); }));
}

void check_thermal_load(const Narrator& n, int e) {
    const Matrix& f = n.solved.trace[{Step::e_f_thermal, e}];
    Point sums = Point::Zero();
    for (Index i = 0; i < f.size(); ++i) {
        sums[i % 2] += f(i);
    }
    n.check(std::abs(sums.y()) + (is_ring(n) ? 0 : std::abs(sums.x())) <= 1e-7 * largest(f),
            is_ring(n)
                ? "The entries along $z$ add up to zero. Those along $r$ need not, because they also stretch the ring."
                : "The entries along $x$ add up to zero, and so do those along $y$: heating pushes the nodes apart, "
                  "but does not push the element anywhere.");
}

} // namespace

void tell_plane_thermal_load(const Narrator& n, int e, bool explained) {
    const bool is_worked = explained && n.is_full();
    if (is_worked) {
        explain_thermal_load(n, e);
    } else if (const Id first{Step::gp_thermal_strain, e, 0}; is_evenly_heated(n, e)) {
        n.compact(first, "@eps_0");
    }
    n.result({Step::e_f_thermal, e}, in_body(n, R"(@f_{\text{thermal}} = \int_A &t\, @B@T @D @eps_0 \, dA)"));
    if (is_worked) {
        check_thermal_load(n, e);
    }
}

} // namespace longhand
