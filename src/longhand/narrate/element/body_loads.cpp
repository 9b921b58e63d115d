// Body forces and sources, and the sum of an element's loads.

#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/trace/load_tables.hpp"

#include <algorithm>
#include <cmath>

namespace longhand {
namespace {

std::string body_symbol(const Narrator& n, int c) { return n.physics.labels.body_load[c].tex; }

/// "f_{y4} = … = value" for component c at local node i.
void tell_share(const Narrator& n, int e, int i, int c, const Substitution& line) {
    const std::string share =
        fill_in(R"(@{f}^{\text{body}}_{##})", n.physics.unknowns[c].subscript, n.mesh.tag(n.mesh.nodes_of(e)[i]));
    n.formula(Terms{share} + n.worked_out({Step::e_f_body, e}, {n.problem.dofs.per_node() * i + c, 0}, line));
}

/// Whether a T3's load is wholly interpolated from its nodal values.
bool is_interpolated_plane(const Narrator& n, int e) {
    return n.mesh.kind(e) == Kind::T3 && !measure_varies(n, e) &&
           std::ranges::all_of(n.problem.body_loads,
                               [&](const BodyLoad& load) { return load.interpolate || !load.acts_on(e); });
}

/// Which rule the load takes, and why if that is not the rule of the stiffness.
Prose remark_on_rule(const Narrator& n, int e, int points, bool uniform) {
    if (points == n.solved.point_count(e)) {
        return "It has the same points as the stiffness";
    }
    const long side = std::lround(std::sqrt(points));
    const Prose rule =
        n.mesh.master(e).is_triangle() ? counted(points, "point") : fill_in(R"($# \times #$ points)", side, side);
    return fill_in("It takes #, where the stiffness took #, because #", rule, n.solved.point_count(e),
                   !uniform               ? "the load varies, which can raise the degree of the integrand"
                   : measure_varies(n, e) ? in_body(n, "its integrand holds both $N_i$ and $&t$")
                                          : "its integrand is another polynomial");
}

/// The measure at one of the points of an element's body load.
std::string measure_at_body_point(const Narrator& n, int e, int p) {
    const Id id{Step::e_body_points, e};
    return measure_at(n, e, {n.amount(id, p, body_column::x), n.amount(id, p, body_column::y), 0});
}

Table body_point_table(const Narrator& n, int e, const std::vector<int>& components) {
    const Id id{Step::e_body_points, e};
    const Amounts N = n.working_amounts({Working::body_N, e});
    Table table{{index_letter("p"), R"($\xi$)", R"($\eta$)", "$w_p$", in_body(n, "$&x$"), in_body(n, "$&y$"),
                 R"($\det @J$)", "$N_1$"},
                {},
                ""};
    if (measure_varies(n, e)) {
        table.header.push_back(in_body(n, "$&t$"));
    }
    for (const int c : components) {
        table.header.push_back(math(body_symbol(n, c)));
    }
    for (int p = 0; p < count(N); ++p) {
        std::vector<Prose> row{std::to_string(p + 1)};
        for (int j = 0; j < body_column::value; ++j) {
            row.push_back(math(n.is_box(id, p, j)                           ? empty_box
                               : j == body_column::x || j == body_column::y ? worked_coordinate(n, n.amount(id, p, j))
                               : j < body_column::w                         ? master_coordinate(n, n.amount(id, p, j))
                                                                            : n.entry(id, p, j)));
        }
        row.push_back(math(n.number(N[p][0])));
        if (measure_varies(n, e)) {
            row.push_back(math(measure_at_body_point(n, e, p)));
        }
        for (const int c : components) {
            row.push_back(math(n.entry(id, p, body_column::value + c)));
        }
        table.rows.push_back(row);
    }
    return table;
}

void tell_body_points(const Narrator& n, int e, const std::vector<int>& components, bool uniform) {
    const Id id{Step::e_body_points, e};
    const Amounts N = n.working_amounts({Working::body_N, e});
    const bool is_inside = measure_varies(n, e); // Whether the measure stands inside the sum.
    n.say(fill_in(R"(The integral is a Gauss sum, $@{f}_i = # w_p \det @J \, N_i \, #$. # (#):)",
                  in_body(n, is_inside ? R"(\sum_p &t\,)" : R"(t \sum_p)"), n.wording.symbols.body_load,
                  remark_on_rule(n, e, count(N), uniform), n.id_text(id)));
    const Narrator summing = tell_gauss_table(n, [&](const Narrator& k) { return body_point_table(k, e, components); });
    n.say(fill_in("Each row gives one term. The share of node #, which is local node 1, and then all the shares:",
                  n.mesh.tag(n.mesh.nodes_of(e)[0])));
    for (const int c : components) {
        tell_share(summing, e, 0, c, [&](const Narrator& k) {
            std::vector<std::string> terms;
            for (int p = 0; p < count(N); ++p) {
                terms.push_back((is_inside ? bracketed(measure_at_body_point(k, e, p)) + R"( \cdot )" : "") +
                                product_of({k.entry(id, p, body_column::w), k.entry(id, p, body_column::detJ),
                                            k.number(N[p][0]), k.entry(id, p, body_column::value + c)}));
            }
            return is_inside ? Terms() + sum_of(terms) : times_sum(thickness_in(k, e), terms);
        });
    }
}

/// The corners of a Q8 take shares against the load, and those of a T6 may take none.
void remark_on_corners(const Narrator& n, int e) {
    const Id f{Step::e_f_body, e};
    const int per_node = n.problem.dofs.per_node();
    const Matrix loads = n.solved[{Step::e_body_points, e}].rightCols(per_node);
    bool is_odd = false;
    for (int c = 0; c < per_node; ++c) {
        const bool keeps_sign = loads.col(c).minCoeff() * loads.col(c).maxCoeff() > 0;
        for (int i = 0; keeps_sign && i < n.mesh.master(e).node_count(); ++i) {
            is_odd = is_odd || n.solved[f](per_node * i + c, 0) * loads(0, c) <= 0;
        }
    }
    if (!is_odd || (n.mesh.kind(e) != Kind::Q8 && n.mesh.kind(e) != Kind::T6)) {
        return;
    }
    const Prose reason =
        n.mesh.kind(e) == Kind::Q8
            ? fill_in(R"(The corners' shares have the opposite sign to the load#. That is no error. A corner's shape
                      function is negative over most of a Q8: on a parallelogram $\int N_i \, dA$ is $-A/12$ at each
                      corner, and $A/3$ at each mid-side node.)",
                      n.problem.dofs.moves_nodes() ? ", so under gravity they point upwards" : "")
            : R"(A corner's share can be zero, or have the opposite sign to the load. That is no error. A corner's shape
                 function is negative over much of a T6: with straight sides $\int N_i \, dA$ is 0 at each corner, and
                 $A/3$ at each mid-side node.)";
    n.aside(Aside::Kind::note, "The loads at the corners",
            {reason + " The shares still add up to the whole load, and do the same work as it does. Equal shares would "
                      "not do the same work."});
}

/// Component c of a uniform load.
Amount uniform_body_load(const Narrator& n, int e, int c) {
    return n.amount({Step::e_body_points, e}, 0, body_column::value + c);
}

/// A uniform load on a ring's T3.
void tell_ring_triangle_shares(const Narrator& n, int e, const std::vector<int>& components) {
    n.say(fill_in(
        R"(The load is uniform, but the radius $r = \sum_j N_j r_j$ is not. On a triangle $\int N_i N_j \, dA$ is
        $A/6$ for $i = j$ and $A/12$ otherwise, so $@{f}_i = \frac{# A #}{12} (2 r_i + r_j + r_k)$, and the outer
        nodes take more. Some books give each node a third of the same total instead.)",
        sector_symbol(n), n.wording.symbols.body_load));
    for (const int c : components) {
        for (int i = 0; i < 3; ++i) {
            tell_share(n, e, i, c, [&](const Narrator& k) {
                const auto r = [&](int step) { return k.entry({Step::e_xy, e}, (i + step) % 3, 0); };
                return times_sum(fill_in(R"(\frac{#}{12})", sector_times(k, {k.entry({Step::e_area, e}),
                                                                             k.number(uniform_body_load(k, e, c))})),
                                 {product_of({"2", r(0)}), r(1), r(2)});
            });
        }
    }
}

void explain_body_load(const Narrator& n, int e) {
    const Id nodal{Step::e_body_nodal, e};
    const Matrix loads = n.solved[{Step::e_body_points, e}].rightCols(n.problem.dofs.per_node());
    std::vector<int> components;
    for (int c = 0; c < loads.cols(); ++c) {
        if (largest(loads.col(c)) > 0) {
            components.push_back(c);
        }
    }
    n.say(fill_in(
        in_body(
            n,
            R"(The share of the # at node $i$ is weighted by that node's shape function: $@{f}_i = \int_A &t\, N_i \,
            # \, dA$.)"),
        n.wording.nouns.body_load, n.wording.symbols.body_load));
    if (n.has(nodal)) {
        n.say("The load is first taken at the nodes, and then interpolated between them with the shape functions:");
        n.result(nodal, fill_in(R"(@#_{\text{nodes}})", n.wording.symbols.body_load));
    }
    const bool uniform = largest(loads.rowwise() - loads.row(0)) <= 1e-12 * largest(loads);
    if (is_interpolated_plane(n, e)) {
        n.say(R"(On a triangle $\int N_i N_j \, dA$ is $A/6$ for $i = j$ and $A/12$ otherwise, so each node counts
              its own value twice)" +
              n.cite(", as in #", "triangle-load") + ":");
        for (const int c : components) {
            for (int i = 0; i < 3; ++i) {
                tell_share(n, e, i, c, [&](const Narrator& k) {
                    return times_sum(fill_in(R"(\frac{#}{12})", volume_of(k, e)),
                                     {product_of({"2", k.entry(nodal, i, c)}), k.entry(nodal, (i + 1) % 3, c),
                                      k.entry(nodal, (i + 2) % 3, c)});
                });
            }
        }
    } else if (uniform && n.mesh.kind(e) == Kind::T3 && is_ring(n)) {
        tell_ring_triangle_shares(n, e, components);
    } else if (uniform && n.mesh.kind(e) == Kind::T3 && !measure_varies(n, e)) {
        n.say(R"(The load is uniform and $\int N_i \, dA = A/3$, so each node takes a third:)");
        for (const int c : components) {
            n.formula(
                Terms{fill_in(R"(@{f}_{#i} = \frac{t A}{3} #)", n.physics.unknowns[c].subscript, body_symbol(n, c))} +
                n.worked_out({Step::e_f_body, e}, {c, 0}, [&](const Narrator& k) -> Terms {
                    return {fill_in(R"(\frac{#}{3} \cdot #)", volume_of(k, e),
                                    bracketed(k.number(uniform_body_load(k, e, c))))};
                }));
        }
    } else {
        tell_body_points(n, e, components, uniform);
    }
}

} // namespace

void tell_body_load(const Narrator& n, int e, bool explained) {
    if (explained && n.is_full()) {
        explain_body_load(n, e);
    }
    n.result({Step::e_f_body, e}, R"(@f_{\text{body}})");
    if (explained && n.is_full()) {
        remark_on_corners(n, e);
    }
}

} // namespace longhand
