// Body forces and sources, and the sum of an element's loads.

#include "longhand/narrate/steps.hpp"
#include "longhand/trace/load_tables.hpp"

namespace longhand {
namespace {

std::string body_symbol(const Narrator& n, int c) { return n.physics.labels.body_load[c].tex; }

/// "f_{y4} =" for local node i.
std::string body_share(const Narrator& n, int e, int i, int c) {
    return fill_in(R"(@{f}^{\text{body}}_{##} =)", n.physics.unknowns[c].subscript, n.mesh.tag(n.mesh.nodes_of(e)[i]));
}

/// Whether a T3's load is wholly interpolated from its nodal values.
bool is_interpolated_plane(const Narrator& n, int e) {
    return n.mesh.kind(e) == Kind::T3 && std::ranges::all_of(n.problem.body_loads, [&](const BodyLoad& load) {
               return load.interpolate || !load.acts_on(e);
           });
}

void tell_body_points(const Narrator& n, int e, const std::vector<int>& components) {
    const Id id{Step::e_body_points, e};
    const Matrix points = n.solved[id];
    n.say(fill_in(
        R"(The integral is a Gauss sum, $@{f}_i = t \sum_p w \det @J \, N_i \, #$, with a rule of its own (#). For the
               first node:)",
        n.wording.symbols.body_load, n.id_text(id)));
    Table table{{"$p$", R"($\xi$)", R"($\eta$)", "$w$", "$x$", "$y$", R"($\det @J$)", "$N_1$"}, {}, ""};
    for (const int c : components) {
        table.header.push_back(math(body_symbol(n, c)));
        table.header.push_back(fill_in(R"($w \det @J \, N_1 #$)", body_symbol(n, c)));
    }
    Components sums = Components::Zero(n.problem.dofs.per_node());
    for (int p = 0; p < points.rows(); ++p) {
        std::vector<Prose> row{std::to_string(p + 1)};
        for (int j = 0; j < body_column::value; ++j) {
            const bool position = j == body_column::x || j == body_column::y;
            row.push_back(math(position && !n.is_box(id, p, j) ? n.coordinate(points(p, j)) : n.entry(id, p, j)));
        }
        const double N = n.solved.working({Working::body_N, e})(p, 0);
        row.push_back(math(n.number(N)));
        for (const int c : components) {
            const double term =
                points(p, body_column::w) * points(p, body_column::detJ) * N * points(p, body_column::value + c);
            row.push_back(math(n.entry(id, p, body_column::value + c)));
            row.push_back(math(n.shown(id, term)));
            sums[c] += term;
        }
        table.rows.push_back(row);
    }
    n.table(table);
    const Id f{Step::e_f_body, e};
    for (const int c : components) {
        const double sum = n.solved[f](c, 0) == 0 ? 0 : sums[c];
        n.formula({body_share(n, e, 0, c), R"(t \cdot (\text{the sum of its column}))",
                   "= " + product_of({n.t(), n.shown(f, sum, Cell(c, 0))}), "= " + n.entry(f, c)});
    }
}

void explain_body_load(const Narrator& n, int e) {
    const Id f{Step::e_f_body, e};
    const Id nodal{Step::e_body_nodal, e};
    const Matrix loads = n.solved[{Step::e_body_points, e}].rightCols(n.problem.dofs.per_node());
    std::vector<int> components;
    for (int c = 0; c < loads.cols(); ++c) {
        if (largest(loads.col(c)) > 0) {
            components.push_back(c);
        }
    }
    n.say(fill_in(
        R"(Each node takes the part of the # that its shape function weighs: $@{f}_i = \int_A t\, N_i \, # \, dA$.)",
        n.wording.nouns.body_load, n.wording.symbols.body_load));
    if (n.has(nodal)) {
        n.say("The load is first taken at the nodes, and then interpolated between them with the shape functions:");
        n.result(nodal, fill_in(R"(@#_{\text{nodes}})", n.wording.symbols.body_load));
    }
    const std::string tA = product_of({n.t(), n.entry({Step::e_area, e})});
    const bool uniform = largest(loads.rowwise() - loads.row(0)) <= 1e-12 * largest(loads);
    if (is_interpolated_plane(n, e)) {
        n.say(
            R"(On a triangle $\int N_i N_j \, dA$ is $A/6$ for $i = j$ and $A/12$ otherwise, so each node counts its own value twice:)");
        for (const int c : components) {
            for (int i = 0; i < 3; ++i) {
                n.formula(
                    {body_share(n, e, i, c),
                     fill_in(R"(\frac{#}{12} [# + # + #])", tA, product_of({"2", n.entry(nodal, i, c)}),
                             bracketed(n.entry(nodal, (i + 1) % 3, c)), bracketed(n.entry(nodal, (i + 2) % 3, c))),
                     "= " + n.entry(f, loads.cols() * i + c)});
            }
        }
    } else if (uniform && n.mesh.kind(e) == Kind::T3) {
        n.say(R"(The load is uniform and $\int N_i \, dA = A/3$, so each node takes a third:)");
        for (const int c : components) {
            n.formula({fill_in(R"(@{f}_{#i} = \frac{t A}{3} #)", n.physics.unknowns[c].subscript, body_symbol(n, c)),
                       fill_in(R"(= \frac{#}{3} \cdot #)", tA, bracketed(n.number(loads(0, c)))),
                       "= " + n.entry(f, c)});
        }
    } else {
        tell_body_points(n, e, components);
    }
}

} // namespace

void tell_body_load(const Narrator& n, int e, bool explained) {
    if (explained && n.is_full()) {
        explain_body_load(n, e);
    }
    n.result({Step::e_f_body, e}, R"(@f_{\text{body}})");
}

} // namespace longhand
