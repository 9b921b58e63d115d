// The matrix of a member in its own axes: in closed form, by exact integrals, or by a Gauss rule.

#include "longhand/narrate/line/parts.hpp"

namespace longhand {
namespace {

/// The ids that hold the matrix before any hinge, and its symbol.
struct RigidMatrix {
    std::vector<Id> ids;
    std::string symbol;
};

RigidMatrix rigid_matrix(const Narrator& n, const LineData& line) {
    if (n.has(line.id(Step::e_K_rigid))) {
        return {{line.id(Step::e_K_rigid)}, R"(@K_{\text{rigid}})"};
    }
    return {line.is_aligned ? std::vector{line.id(Step::e_K), line.id(Step::e_K_local)}
                            : std::vector{line.id(Step::e_K_local)},
            line.local("@K")};
}

void tell_axial_factor(const Narrator& n, const LineData& line, bool explained) {
    const Id id = line.id(Step::e_axial_stiffness);
    if (line.is_spring) {
        if (explained || introduces(n, line.e, LineTopic::spring)) {
            n.why(R"(A spring's force is its stiffness $k$ times its stretch, which is the motion of its second node
                  less that of its first. To hold it so stretched, its second node must pull it forwards with that
                  force, and its first node backwards. These two equations are the rows of its matrix:)");
        }
        n.result(id, is_its_own_value(n, "k", n.entry(id)) ? R"(\text{stiffness})" : "k");
        return;
    }
    if (explained && !line.bends) {
        n.why("The bar acts as a spring, whose *axial stiffness* is the force that lengthens it by one unit:");
    }
    tell_factor(n, id, "axial stiffness", R"(\frac{EA}{L})", [&](const Narrator& k) {
        return fill_in(R"(\frac{#}{#})", product_of({k.given(line.material.E), k.given(line.material.A)}), line.L(k));
    });
}

/// The four sizes of entry that bending gives a frame's member.
void tell_bending_entries(const Narrator& n, const LineData& line, const std::vector<Id>& holders) {
    const Id factor = line.id(Step::e_bending_stiffness);
    if (is_its_own_value(n, R"(\frac{EI}{L^3})", n.entry(factor))) {
        return;
    }
    const auto entry = [&](int times, int power) {
        const auto numbers = [&](const Narrator& k) {
            const std::string product = product_of({std::to_string(times), k.entry(factor)});
            return power == 0 ? product
                              : product + R"( \cdot )" + (power == 2 ? raised(line.L(k), 2) : bracketed(line.L(k)));
        };
        const Amount value = times * n.amount(factor) * pow(line.length(), power);
        return Terms{fill_in(R"(#\frac{#EI}{L#})", times == 6 || times == 2 ? R"(\qquad )" : "", times,
                             power == 2 ? "" : fill_in("^#", 3 - power))} +
               worked_terms(n, holders, value, numbers);
    };
    n.working(entry(12, 0) + entry(6, 1));
    n.working(entry(4, 2) + entry(2, 2));
}

void tell_closed_form(const Narrator& n, const LineData& line, const RigidMatrix& K, bool explained) {
    const Id axial = line.id(Step::e_axial_stiffness);
    const Id bending = line.id(Step::e_bending_stiffness);
    if (explained && line.bends) {
        n.why(n.physics.stretches
                  ? "Two factors, one for stretching and one for bending, give all the entries of its local matrix:"
                  : "Its length and one factor give all the entries of its matrix:");
    }
    if (n.has(axial)) {
        tell_axial_factor(n, line, explained);
    }
    if (line.material.I) {
        const Expression& I = *line.material.I;
        tell_factor(n, bending, "bending factor", R"(\frac{EI}{L^3})", [&](const Narrator& k) {
            return fill_in(R"(\frac{#}{#})", product_of({k.given(line.material.E), k.given(I)}), raised(line.L(k), 3));
        });
    }
    if (!n.physics.bends) {
        tell_equals(n, K.ids, K.symbol,
                    Terms{"="} + stiffness_pattern(line.map.master, line.is_spring ? "k" : R"(\frac{EA}{L})"));
    } else if (!n.physics.stretches) {
        const auto numbers = [&](const Narrator& k) {
            const auto of_L = [&](const Amount& value) {
                return replaced(shown_unless_blank(k, {line.id(Step::e_length)}, value), R"(\frac)", R"(\tfrac)");
            };
            const Amount L = line.length();
            return Terms{as_coefficient(k.entry(bending)),
                         bending_pattern(as_coefficient(of_L(6 * L)), of_L(4 * L * L), of_L(2 * L * L))};
        };
        const Terms steps = (explained ? Terms{R"(= \frac{EI}{L^3})", bending_pattern()} : Terms()) +
                            n.substituted(K.ids.front(), numbers);
        tell_equals(n.is_box(bending) ? n : n.with_factor(n.amount(bending)), K.ids, K.symbol, steps);
    } else {
        if (line.bends) {
            tell_bending_entries(n, line, K.ids);
        }
        tell_equals(n, K.ids, K.symbol);
    }
}

void tell_integrated_form(const Narrator& n, const LineData& line, const RigidMatrix& K, bool explained) {
    const Along E = datum_along(n, line, line.material.E);
    std::vector<std::pair<std::string, Along>> rigidities;
    if (n.physics.stretches) {
        rigidities.emplace_back("EA", E * datum_along(n, line, line.material.A));
    }
    if (n.physics.bends) {
        rigidities.emplace_back("EI", line.material.I ? E * datum_along(n, line, *line.material.I) : Along());
    }
    if (n.problem.line_rule) {
        tell_equals(n, K.ids, K.symbol, {"= " + tell_line_gauss_points(n, line, rigidities, explained)});
        return;
    }
    for (const auto& [name, rigidity] : rigidities) {
        if (rigidity.is_zero()) {
            continue;
        }
        const bool is_axial = name == "EA";
        if (explained) {
            n.why(fill_in("#, so we go back to the integral, with this element's data. In it, #.#",
                          line.map.is_even() ? "The section or the modulus varies" : "There is no closed form",
                          is_axial ? "$B_i = dN_i/ds$" : "$B_i = d^2 H_i / ds^2$", how_integrated(n, line, rigidity)));
        }
        tell_datum(n, line, name, rigidity);
        const std::vector<int> places = !is_axial && n.physics.stretches ? std::vector{1, 2} : std::vector{0, 1};
        tell_matrix_integrals(n, line, name, rigidity, is_axial ? nodal_shapes(line, 1) : hermite_shapes(line, 2),
                              places, K.ids);
    }
    if (explained) {
        n.why(line.bends || line.node_count() == 3
                  ? "The other entries follow in the same way:"
                  : "The two slopes are $-1/L$ and $1/L$, so the other entries differ from this one only in sign:");
    }
    tell_equals(n, K.ids, K.symbol);
}

void tell_line_gauss_point(const Narrator& n, const LineData& line, int p,
                           const std::vector<std::pair<std::string, Along>>& rigidities) {
    const auto id = [&](Step step) { return line.id(step, p); };
    const std::vector<std::pair<Step, std::string>> steps{{Step::gp_xi, R"(\xi)"},
                                                          {Step::gp_w, "w"},
                                                          {Step::gp_N, "@N"},
                                                          {Step::gp_xy, line.is_in_plane ? "(x, y)" : "x"},
                                                          {Step::gp_dNdxi, R"(d@N/d\xi)"},
                                                          {Step::gp_J, "J"},
                                                          {Step::gp_detJ, R"(\det J)"},
                                                          {Step::gp_invJ, "1/J"},
                                                          {Step::gp_dNdx, "d@N/d" + line.s},
                                                          {Step::gp_B, "@B"}};
    for (const auto& [step, symbol] : steps) {
        if (n.has(id(step)) && (n.blanks.touches(id(step)) || (step != Step::gp_detJ && step != Step::gp_dNdx))) {
            n.compact(id(step), symbol);
        }
    }
    const Amount s =
        line.distance_at(Amount(n.solved.trace.number(id(Step::gp_xi)), n.amount(id(Step::gp_xi)).formula()));
    Amounts D(rigidities.size(), std::vector<Amount>(rigidities.size()));
    Terms here;
    for (int i = 0; i < count(rigidities); ++i) {
        D[i][i] = rigidities[i].second.amount(s);
        if (!is_its_own_value(n, rigidities[i].first, n.number(D[i][i]))) {
            here.emplace_back(fill_in(R"(\qquad # = #)", rigidities[i].first, n.number(D[i][i])));
        }
    }
    n.working(Terms{line.s + " = " + shown_unless_blank(n, {id(Step::gp_xi), id(Step::gp_xy)}, s)} + here);
    const auto numbers = [&](const Narrator& k) {
        const std::string weight = product_of({k.entry(id(Step::gp_w)), k.entry(id(Step::gp_J))});
        const Id B = id(Step::gp_B);
        return D.size() == 1 ? Terms{weight + R"( \cdot )" + bracketed(k.number(D[0][0])),
                                     after_number(k.transposed_grid(B)), k.grid(B)}
                             : Terms{weight, after_number(k.transposed_grid(B)), k.grid(D), k.grid(B)};
    };
    n.result(id(Step::gp_K),
             fill_in(R"(@K_{#} = w J \, @B@T # \, @B)", p + 1, D.size() == 1 ? rigidities[0].first : "@D"),
             n.substituted(id(Step::gp_K), numbers));
}

} // namespace

std::string tell_line_gauss_points(const Narrator& n, const LineData& line,
                                   const std::vector<std::pair<std::string, Along>>& rigidities, bool explained) {
    const int points = n.problem.line_rule.value_or(0);
    if (explained) {
        n.why(fill_in(R"(The problem asks for a *Gauss rule* of #. It replaces the integral by a sum over points $\xi$
                      between $-1$ and $1$, each with a weight $w$, and is exact for polynomials up to degree #. The
                      factor $J = d# / d\xi$ turns a step in $\xi$ into a length; on a line it is its own
                      determinant.#)",
                      counted(points, "point"), 2 * points - 1, line.s,
                      rigidities.size() == 1 ? ""
                                             : " The first row of $@B$ gives the strain and the second the curvature, "
                                               "and $@D$ has $EA$ and $EI$ on its diagonal."));
    }
    for (const auto& [name, rigidity] : rigidities) {
        tell_datum(n, line, name, rigidity);
    }
    std::vector<std::string> terms;
    for (int p = 0; p < points; ++p) {
        if (n.is_full() || n.blanks.touches_point(line.e, p)) {
            n.fold(fill_in("Gauss point #", p + 1), fill_in("e#.gp#", line.e + 1, p + 1), explained && p == 0,
                   [&] { tell_line_gauss_point(n, line, p, rigidities); });
        }
        terms.push_back(fill_in("@K_{#}", p + 1));
    }
    if (n.is_full()) {
        n.heading(3, "The sum over the points");
    }
    return join(terms, " + ");
}

void tell_local_matrix(const Narrator& n, int e, bool explained) {
    const LineData line(n, e);
    if (line.is_heat) {
        tell_rod_matrix(n, line, explained);
        return;
    }
    if (n.physics.bends && !line.bends && (explained || introduces(n, e, LineTopic::pin_ended))) {
        n.why(R"(This member is pinned at both ends, and resists only a change of its length. So the rows and columns
              of $v'$ and $\theta$ are zero in its matrix.)");
    }
    const RigidMatrix K = rigid_matrix(n, line);
    if (n.has(line.id(Step::e_axial_stiffness)) || n.has(line.id(Step::e_bending_stiffness))) {
        tell_closed_form(n, line, K, explained);
    } else {
        tell_integrated_form(n, line, K, explained || introduces(n, e, LineTopic::integrated));
    }
}

} // namespace longhand
