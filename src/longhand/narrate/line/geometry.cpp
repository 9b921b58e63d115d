// Where a line element lies, and how its matrix is turned into the global axes.

#include "longhand/figures/line/figures.hpp"
#include "longhand/narrate/closed_form_style.hpp"
#include "longhand/narrate/line/along.hpp"

namespace longhand {
namespace {

/// "x₂ − x₁" in numbers, along one axis.
std::string difference_of_ends(const Narrator& n, const LineData& line, int axis) {
    const Id xy = line.id(Step::e_xy);
    return n.entry(xy, line.end_node(1), axis) + " - " + bracketed(n.entry(xy, 0, axis));
}

Prose node_and_place(const Narrator& n, const LineData& line, int local) {
    const Id xy = line.id(Step::e_xy);
    return fill_in("node # at $#$", n.mesh.tag(n.mesh.nodes_of(line.e)[local]),
                   line.is_in_plane ? fill_in("(#, #)", n.entry(xy, local, 0), n.entry(xy, local, 1))
                                    : "x = " + n.entry(xy, local, 0));
}

void tell_direction(const Narrator& n, const LineData& line, const std::array<std::string, 2>& spans) {
    const Id cs = line.id(Step::e_cs);
    Terms terms;
    for (int axis = 0; axis < 2; ++axis) {
        const auto ratio = [&](const Narrator& k) {
            return Terms{fill_in(R"(\frac{#}{#})", difference_of_ends(k, line, axis), line.L(k))};
        };
        terms = terms + Terms{fill_in(R"(# = \frac{#}{L})", axis == 0 ? "C" : R"(\qquad S)", spans[axis])} +
                (n.is_full() ? n.worked_out(cs, {axis, 0}, ratio) : Terms{"= " + n.entry(cs, axis)});
    }
    n.formula(terms, cs);
}

void tell_uneven_map(const Narrator& n, const LineData& line) {
    const Amount middle = line.distance_at(0);
    const Amount half = line.length() / 2;
    const PolynomialInS s = line.settled(PolynomialInS({middle, half, half - middle}));
    n.why(fill_in(R"(The middle node does not lie halfway, but at $# = #$. So the map from $\xi$ is a parabola, $J$
                  varies, and the closed forms do not hold:)",
                  line.s, n.number(middle)));
    n.working({fill_in(R"(# = \sum_i N_i #_i = #)", line.s, line.s, tex_in_xi(n, s)),
               fill_in(R"(\qquad J = \frac{d#}{d\xi} = #)", line.s, tex_in_xi(n, s.derivative()))});
}

void tell_truss_rotation(const Narrator& n, const LineData& line, bool explained) {
    const Id cs = line.id(Step::e_cs);
    const Id T = line.id(Step::e_T);
    const Id K = line.id(Step::e_K);
    const Id local = line.id(Step::e_K_local);
    if (explained) {
        n.why("Its $C$ and $S$ fill the rotation matrix:");
    }
    n.result(T, R"(\mathbf{T})");
    const Substitution product = [&](const Narrator& k) {
        return Terms{k.transposed_grid(T), k.grid(local), k.grid(T)};
    };
    const Substitution pattern = [&](const Narrator& k) {
        const std::array row{-n.amount(cs, 0), -n.amount(cs, 1), n.amount(cs, 0), n.amount(cs, 1)};
        Amounts products;
        for (const Amount& first : row) {
            products.push_back({first * row[0], first * row[1], first * row[2], first * row[3]});
        }
        return Terms{as_coefficient(k.entry(local)), after_number(grid_unless_blank(k, {cs, T}, products))};
    };
    if (explained) {
        n.why(R"(The global matrix follows. Its rows and columns are labelled with the unknowns that they belong to,
              which tells where each entry goes in the assembly:)");
    }
    n.result(K, line.global("@K") + R"( = \mathbf{T}@T @K_{\text{local}} \, \mathbf{T})",
             n.substituted(K, explained ? product : pattern));
}

/// The entry that shows best how stretching and bending mix.
void tell_turned_entry(const Narrator& n, const LineData& line) {
    const Id cs = line.id(Step::e_cs);
    const Id local = line.id(Step::e_K_local);
    const auto numbers = [&](const Narrator& k) {
        return Terms{fill_in(R"(# \cdot #)", raised(k.entry(cs, 0), 2), bracketed(k.entry(local, 0, 0))),
                     fill_in(R"(+ # \cdot #)", raised(k.entry(cs, 1), 2), bracketed(k.entry(local, 1, 1)))};
    };
    n.why(R"(The rotation mixes the stiffness along the member with that across it. For example, with a prime on the
          entries of the local matrix:)");
    n.working(Terms{"K_{11} = C^2 K'_{11} + S^2 K'_{22}"} + n.worked_out(line.id(Step::e_K), {0, 0}, numbers));
}

} // namespace

void tell_line_geometry(const Narrator& n, int e, bool explained) {
    const LineData line(n, e);
    const int last = line.end_node(1);
    const std::vector<std::string> tags = n.mesh.tags_of(n.mesh.nodes_of(e));
    const Id length = line.id(Step::e_length);
    if (line.is_spring && !line.is_in_plane && !has_blank_between(n, e, Step::e_xy, Step::e_length)) {
        n.say(fill_in("This spring joins node # to node #.#", tags[0], tags[last],
                      explained ? " Its length plays no part." : ""));
    } else {
        n.say(fill_in("This # runs from # to ###.",
                      line.is_spring     ? "spring"
                      : line.is_in_plane ? "member"
                                         : "element",
                      node_and_place(n, line, 0), node_and_place(n, line, last),
                      line.node_count() == 3 ? ", through " + node_and_place(n, line, 3 - last) : "",
                      id_in_brackets(n, line.id(Step::e_xy))));
        const std::array spans{fill_in("x_{#} - x_{#}", tags[last], tags[0]),
                               fill_in("y_{#} - y_{#}", tags[last], tags[0])};
        if (line.is_in_plane) {
            tell_worked(n, length, fill_in(R"(L = \sqrt{(#)^2 + (#)^2})", spans[0], spans[1]), [&](const Narrator& k) {
                return fill_in(R"(\sqrt{(#)^2 + (#)^2})", difference_of_ends(k, line, 0),
                               difference_of_ends(k, line, 1));
            });
            tell_direction(n, line, spans);
        } else {
            const bool is_forward = line.map.direction.x() > 0;
            tell_worked(n, length, is_forward ? "L = " + spans[0] : "L = -(" + spans[0] + ")", [&](const Narrator& k) {
                return fill_in(is_forward ? "#" : "-(#)", difference_of_ends(k, line, 0));
            });
        }
    }
    if (!line.is_in_plane && n.blanks.touches(line.id(Step::e_cs))) {
        n.formula({"(C, S) =", n.transposed_grid(line.id(Step::e_cs))}, line.id(Step::e_cs));
    }
    if (line.is_aligned && n.blanks.touches(line.id(Step::e_T))) {
        n.result(line.id(Step::e_T), R"(\mathbf{T})");
    }
    if (!line.map.is_even()) {
        tell_uneven_map(n, line);
    }
    if (line.is_in_plane && n.is_full() && introduces(n, e, LineTopic::turned) &&
        !has_blank_between(n, e, Step::e_xy, Step::e_T)) {
        n.figure(fill_in("element-#", e + 1),
                 fill_in(R"(Element # in its own axes. The angle from $x$ to $x'$ is $\varphi = #^\circ$#.)", e + 1,
                         n.number(std::atan2(line.map.direction.y(), line.map.direction.x()) * 180 / std::numbers::pi),
                         has_letters(line.direction()[0].formula()) ? " at the given values" : ""),
                 [&problem = n.problem, e] { return draw_member_axes(problem, e); });
    }
}

void tell_rotation(const Narrator& n, int e, bool explained) {
    const LineData line(n, e);
    explained = explained || introduces(n, e, LineTopic::turned);
    if (line.is_aligned) {
        if ((explained && !line.is_heat && !line.is_spring) || line.is_in_plane) {
            n.why(fill_in(R"(The element runs along $x$ from left to right, so its own axes are the global ones. Its
                          rotation matrix# is the identity, and nothing needs turning.)",
                          id_in_brackets(n, line.id(Step::e_T))));
        }
        return;
    }
    if (line.is_in_plane && !n.physics.bends) {
        tell_truss_rotation(n, line, explained);
        return;
    }
    if (!line.is_in_plane) {
        n.why(fill_in(R"(This element is listed from right to left, so its own # The matrix $\mathbf{T}$ says so, in
                      $@d_{\text{local}} = \mathbf{T} \, @d^e$:)",
                      n.physics.bends ? "$x'$ points to the left and its $y'$ down. Deflections change sign, and "
                                        "rotations do not."
                                      : "$x'$ points against $x$, and its displacements change sign."));
    }
    if (explained && line.is_in_plane) {
        n.why("Its $C$ and $S$ fill the rotation matrix:");
    }
    n.with_factor(1).result(line.id(Step::e_T), R"(\mathbf{T})");
    if (explained && line.is_in_plane) {
        tell_turned_entry(n, line);
    }
    n.result(line.id(Step::e_K), line.global("@K") + R"( = \mathbf{T}@T @K_{\text{local}} \, \mathbf{T})");
}

} // namespace longhand
