#include "longhand/narrate/system/rollers.hpp"

#include "longhand/narrate/names.hpp"
#include "longhand/narrate/system/system_grids.hpp"

namespace longhand {
namespace {

/// One node on an inclined roller.
struct Roller {
    int tag;      ///< The user's number for the node.
    int dof;      ///< That of its ux, or uₜ; the next is that of its uy, or uₙ.
    double angle; ///< In degrees.
    Matrix R;     ///< Takes (ux, uy) to (uₜ, uₙ).
};

/// The first few, which a report works out.
std::vector<Roller> worked_rollers(const Narrator& n) {
    std::vector<Roller> rollers;
    for (const auto& [node, angle] : n.problem.constraints.inclined()) {
        const double c = std::cos(angle * std::numbers::pi / 180);
        const double s = std::sin(angle * std::numbers::pi / 180);
        if (rollers.size() < 3) {
            rollers.push_back(
                {n.mesh.tag(node), n.problem.dofs.at(node, 0), angle, zeroed_below(Matrix{{c, s}, {-s, c}}, 1e-15)});
        }
    }
    return rollers;
}

/// The roller's two rows of a global vector, or its own 2 × 2 block of a global matrix.
Grid roller_block(const Narrator& n, const Id& id, const Roller& roller) {
    const Matrix whole = n.solved[id];
    const int first_column = whole.cols() > 1 ? roller.dof : 0;
    return n.grid(id, whole.block(roller.dof, first_column, 2, std::min<Index>(whole.cols(), 2)),
                  [&](Index i, Index j) { return Cell(roller.dof + i, first_column + j); });
}

/// "= R v = …" in numbers: the roller's rows of `to` from those of `from`.
Terms turned_pair(const Narrator& n, const Matrix& R, const Id& from, const Id& to, const Roller& roller) {
    const auto product = [&](const Narrator& k) -> Terms {
        return {number_grid(R, k.style.digits), roller_block(k, from, roller)};
    };
    return n.substituted(Matrix(n.solved[to].middleRows(roller.dof, 2)), product) +
           Terms{"=", roller_block(n, to, roller)};
}

void tell_rotated_block(const Narrator& n, const Roller& roller) {
    const Id rotated{Step::K_rotated};
    n.say(fill_in(R"(Only the two rows and the two columns of such a node change. Its rows are multiplied by its $@R$
                  from the left, and its columns by $@R@T$ from the right. Where those of node # cross, both happen:)",
                  roller.tag));
    const auto product = [&](const Narrator& k) -> Terms {
        return {number_grid(roller.R, k.style.digits), roller_block(k, {Step::K}, roller),
                number_grid(roller.R.transpose(), k.style.digits)};
    };
    n.formula(Terms{fill_in(R"(@R_{#} @K_{\text{node #}} @R_{#}@T)", roller.tag, roller.tag, roller.tag)} +
              n.substituted(Matrix(n.solved[rotated].block(roller.dof, roller.dof, 2, 2)), product) +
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
                  its own: $t$ along the track, at the angle $\psi$, and $n$ at 90° counter-clockwise from that.
                  The roller then simply prescribes $u_n$, and leaves $u_t$ free:)",
                  ux, uy));
    n.formula({formula_grid({{"u_t"}, {"u_n"}}), "= @R", formula_grid({{ux}, {uy}}), R"(\qquad @R =)",
               formula_grid({{R"(\cos \psi)", R"(\sin \psi)"}, {R"(-\sin \psi)", R"(\cos \psi)"}})});
    for (const Roller& roller : rollers) {
        n.working({fill_in(R"(\text{node #:} \quad \psi = #^\circ)", roller.tag, n.given(roller.angle)),
                   fill_in(R"(\qquad @R_{#} =)", roller.tag), number_grid(roller.R, n.style.digits)});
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
                  turned_pair(n, roller.R.transpose(), rotated, {Step::d}, roller));
    }
}

void tell_roller_reactions(const Narrator& n) {
    const Id r{Step::r};
    for (const Roller& roller : worked_rollers(n)) {
        if (n.problem.constraints.holds(roller.dof) || n.is_box(r, roller.dof) || n.is_box(r, roller.dof + 1)) {
            continue;
        }
        const Vector pair = n.solved[r].middleRows(roller.dof, 2);
        n.say(fill_in(R"(The roller at node # pushes only at right angles to its track. The two components of its
                      reaction are those of one force along $n$:)",
                      roller.tag));
        n.formula(Terms{fill_in(R"(r_n = -# \sin \psi + # \cos \psi)", load_symbol(n.physics.unknowns[0], "r"),
                                load_symbol(n.physics.unknowns[1], "r"))} +
                  n.worked_out(roller.R.row(1).dot(pair), [&](const Narrator& k) {
                      return Terms() + sum_of({product_of({k.entry(r, roller.dof), k.number(roller.R(1, 0))}),
                                               product_of({k.entry(r, roller.dof + 1), k.number(roller.R(1, 1))})});
                  }));
    }
}

} // namespace longhand
