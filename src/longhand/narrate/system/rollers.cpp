#include "longhand/narrate/system/rollers.hpp"

#include "longhand/narrate/names.hpp"
#include "longhand/narrate/system/system_grids.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// One node on an inclined roller.
struct Roller {
    int tag;      ///< The user's number for the node.
    int dof;      ///< That of its ux, or uₜ; the next is that of its uy, or uₙ.
    Amount angle; ///< In degrees.
    Amounts R;    ///< Takes (ux, uy) to (uₜ, uₙ).

    Amounts transposed_R() const { return {{R[0][0], R[1][0]}, {R[0][1], R[1][1]}}; }
};

/// The angle of a node's track, which has this value.
Amount track_angle(const Narrator& n, int node, double value) {
    for (const Support& support : n.problem.supports) {
        if (support.angle && std::ranges::count(support.nodes, node) > 0) {
            const Amount typed = n.amount(*support.angle, n.place_of(node));
            return Amount(value, typed.value() == value ? typed.formula() : "");
        }
    }
    return Amount(value);
}

/// The first few, which a report works out.
std::vector<Roller> worked_rollers(const Narrator& n) {
    std::vector<Roller> rollers;
    for (const auto& [node, degrees] : n.problem.constraints.inclined()) {
        if (rollers.size() == 3) {
            break;
        }
        const Amount angle = track_angle(n, node, degrees);
        const auto [c, s] = direction_at(angle);
        rollers.push_back({n.mesh.tag(node), n.problem.dofs.at(node, 0), angle, {{c, s}, {-s, c}}});
    }
    return rollers;
}

/// The entries that roller_block() prints.
Amounts roller_amounts(const Narrator& n, const Id& id, const Roller& roller) {
    const int first = roller.dof;
    if (n.solved.trace[id].cols() == 1) {
        return {{n.amount(id, first)}, {n.amount(id, first + 1)}};
    }
    return {{n.amount(id, first, first), n.amount(id, first, first + 1)},
            {n.amount(id, first + 1, first), n.amount(id, first + 1, first + 1)}};
}

/// The roller's two rows of a global vector, or its own 2 × 2 block of a global matrix.
Grid roller_block(const Narrator& n, const Id& id, const Roller& roller) {
    const Matrix whole = n.solved[id];
    const int first_column = whole.cols() > 1 ? roller.dof : 0;
    return n.grid(id, whole.block(roller.dof, first_column, 2, std::min<Index>(whole.cols(), 2)),
                  [&](Index i, Index j) { return Cell(roller.dof + i, first_column + j); });
}

/// "= R v = …" in numbers: the roller's rows of `to` from those of `from`.
Terms turned_pair(const Narrator& n, const Amounts& R, const Id& from, const Id& to, const Roller& roller) {
    const auto product = [&](const Narrator& k) -> Terms { return {k.grid(R), roller_block(k, from, roller)}; };
    return n.substituted(roller_amounts(n, to, roller), product) + Terms{"=", roller_block(n, to, roller)};
}

void tell_rotated_block(const Narrator& n, const Roller& roller) {
    const Id rotated{Step::K_rotated};
    n.say(fill_in(R"(Only the two rows and the two columns of such a node change. Its rows are multiplied by its $@R$
                  from the left, and its columns by $@R@T$ from the right. Where those of node # cross, both happen:)",
                  roller.tag));
    const auto product = [&](const Narrator& k) -> Terms {
        return {k.grid(roller.R), roller_block(k, {Step::K}, roller), k.grid(roller.transposed_R())};
    };
    n.formula(Terms{fill_in(R"(@R_{#} @K_{\text{node #}} @R_{#}@T)", roller.tag, roller.tag, roller.tag)} +
              n.substituted(roller_amounts(n, rotated, roller), product) +
              Terms{"=", roller_block(n, rotated, roller)});
}

} // namespace

void tell_roller_axes(const Narrator& n) {
    const std::vector<Roller> rollers = worked_rollers(n);
    if (rollers.empty()) {
        return;
    }
    const std::string ux = n.physics.unknowns[0].tex();
    const std::string uy = n.physics.unknowns[1].tex();
    n.say(fill_in(R"(An *inclined roller* prescribes neither $#$ nor $#$, but a mix of them. So its node gets axes of
                  its own: $#$ along the track, at the angle $\psi$, and $#$ at 90° counter-clockwise from that.
                  The roller then simply prescribes $u_n$, and leaves $u_t$ free:)",
                  ux, uy, guarded("t"), guarded("n")));
    n.formula({formula_grid({{"u_t"}, {"u_n"}}), "= @R", formula_grid({{ux}, {uy}}), R"(\qquad @R =)",
               formula_grid({{R"(\cos \psi)", R"(\sin \psi)"}, {R"(-\sin \psi)", R"(\cos \psi)"}})});
    for (const Roller& roller : rollers) {
        const std::string angle = n.given(roller.angle);
        const bool is_plain = angle == n.given(roller.angle.value()) || raised(angle, 2) == angle + "^2";
        n.working({fill_in(R"(\text{node #:} \quad \psi = #^\circ)", roller.tag, is_plain ? angle : "(" + angle + ")"),
                   fill_in(R"(\qquad @R_{#} =)", roller.tag), n.grid(roller.R)});
    }
    n.say(R"(Let $@Q$ be the identity matrix of the size of $@K$, with $@R$ in place of the diagonal block of each such
          node. A rotation is undone by its transpose, so $@d = @Q@T \hat{@d}$, where a hat marks the new axes. Put that
          into the equations, and multiply them by $@Q$:)");
    n.formula({R"(\hat{@K} \hat{@d} = \hat{@f} + \hat{@r})", R"(\qquad \hat{@K} = @Q @K @Q@T)",
               R"(\qquad \hat{@f} = @Q @f)"});
    if (!n.has({Step::K_rotated})) {
        return;
    }
    if (n.is_full()) {
        tell_rotated_block(n, rollers.front());
    }
    if (can_show_stiffness(n)) {
        introduce_partition(n);
        show_stiffness(n, {Step::K_rotated}, R"(\hat{@K})", partitioned_stiffness(n));
    }
    if (const Id f{Step::f_rotated}; n.has(f)) {
        const Roller& first = rollers.front();
        if (n.is_full() && largest(n.solved[f].middleRows(first.dof, 2)) > 0) {
            n.say(fill_in("The load at node # turns likewise. Its two rows, and then the whole:", first.tag));
            n.formula(Terms{fill_in(R"(@R_{#} @f_{\text{node #}})", first.tag, first.tag)} +
                      turned_pair(n, first.R, {Step::f}, f, first));
        } else {
            n.say("The loads in the new axes are:");
        }
        n.result(f, R"(\hat{@f})");
    }
    n.why(R"(Until the equations are solved, we work with these, and leave the hats off.)");
}

void tell_way_back(const Narrator& n) {
    const Id rotated{Step::d_rotated};
    if (!n.has(rotated)) {
        return;
    }
    n.say("With the prescribed values in their places, and still in the axes of the rollers:");
    n.result(rotated, R"(\hat{@d})");
    n.why("The transpose of $@R$ takes a roller's node back to the global axes:");
    for (const Roller& roller : worked_rollers(n)) {
        n.working(Terms{formula_grid({{n.dof(roller.dof)}, {n.dof(roller.dof + 1)}}), fill_in("= @R_{#}@T", roller.tag),
                        formula_grid({{rotated_dof(n, roller.dof)}, {rotated_dof(n, roller.dof + 1)}})} +
                  turned_pair(n, roller.transposed_R(), rotated, {Step::d}, roller));
    }
}

void tell_roller_reactions(const Narrator& n) {
    const Id r{Step::r};
    for (const Roller& roller : worked_rollers(n)) {
        if (n.problem.constraints.holds(roller.dof) || n.is_box(r, roller.dof) || n.is_box(r, roller.dof + 1)) {
            continue;
        }
        const Amount across = roller.R[1][0] * n.amount(r, roller.dof) + roller.R[1][1] * n.amount(r, roller.dof + 1);
        n.say(fill_in(R"(The roller at node # pushes only at right angles to its track. The two components of its
                      reaction are those of one force along $#$:)",
                      roller.tag, guarded("n")));
        n.formula(Terms{fill_in(R"(r_n = -# \sin \psi + # \cos \psi)", load_symbol(n.physics.unknowns[0], "r"),
                                load_symbol(n.physics.unknowns[1], "r"))} +
                  n.worked_out(across, [&](const Narrator& k) {
                      return Terms() + sum_of({product_of({k.entry(r, roller.dof), k.number(roller.R[1][0])}),
                                               product_of({k.entry(r, roller.dof + 1), k.number(roller.R[1][1])})});
                  }));
    }
}

} // namespace longhand
