// Tractions, pressures, fluxes and convection on an element's sides.

#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/element/terms.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/trace/load_tables.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// One loaded side, with the table of its integration points.
class LoadedSide {
public:
    LoadedSide(const Narrator& n, int e, int side)
        : n_(n), e_(e), side_(side), nodes_(n.mesh.master(e).sides[side]), table_(n.solved[id(Step::edge_points)]) {}

    Id id(Step step) const { return {step, e_, side_}; }
    bool has_convection() const { return n_.has(id(Step::edge_K)); }
    bool is_constant(Index column) const {
        const Vector values = table_.col(column);
        return values.maxCoeff() - values.minCoeff() <= 1e-9 * largest(values) &&
               stay_equal(n_, cell(0, column), cell(count(values) - 1, column));
    }
    /// Straight, and evenly divided.
    bool is_even() const { return is_constant(edge_column::stretch); }
    /// Even, and of one thickness.
    bool is_plain() const { return is_even() && !measure_varies(n_, e_); }
    int components() const { return n_.problem.dofs.per_node(); }

    /// Which side it is, and its length.
    void introduce() const {
        const MasterElement& master = n_.mesh.master(e_);
        const Point a = master.nodes[nodes_[0]];
        const Point b = master.nodes[nodes_[1]];
        const std::string line = a.x() == b.x()   ? R"(\xi = )" + n_.number(a.x())
                                 : a.y() == b.y() ? R"(\eta = )" + n_.number(a.y())
                                                  : R"(\xi + \eta = 1)";
        n_.say(fill_in("Side # runs from node # to node #, the local nodes # and #, and is $#$ on the master element. "
                       "Its length $\\ell$ is:",
                       side_ + 1, tag(0), tag(1), nodes_[0] + 1, nodes_[1] + 1, line));
        const auto by_pythagoras = [&](const Narrator& k) -> Terms {
            return {fill_in(R"(\sqrt{# + #})", raised(k.number(chord(0)), 2), raised(k.number(chord(1)), 2))};
        };
        n_.result(id(Step::edge_length), R"(\ell)",
                  is_even() ? n_.substituted(id(Step::edge_length), by_pythagoras) : Terms{R"(= \int d\ell)"});
    }

    /// The shape functions along the side, and the integral.
    void explain() const {
        n_.why(fill_in(
            R"(Along the side let $\zeta$ run from $-1$ to $1$#. Only the side's own nodes have shape functions that
                    are not zero there, so only they take a share $@{f}_i$ of the load:)",
            is_even() ? R"(, so that a
                piece of it has the length $d\ell = (\ell / 2) \, d\zeta$)"
                      : ""));
        Terms terms{fill_in(in_body(n_, R"(@{f}_i = \int &t\, N_i \, # \, d\ell)"), symbol())};
        const std::vector<std::string> shapes =
            nodes_.size() == 2 ? std::vector<std::string>{R"(\tfrac{1}{2}(1 - \zeta))", R"(\tfrac{1}{2}(1 + \zeta))"}
                               : std::vector<std::string>{R"(-\tfrac{1}{2}\zeta(1 - \zeta))",
                                                          R"(\tfrac{1}{2}\zeta(1 + \zeta))", R"(1 - \zeta^2)"};
        for (int k = 0; k < count(nodes_); ++k) {
            terms.emplace_back(fill_in(R"(\qquad N_# = #)", nodes_[k] + 1, shapes[k]));
        }
        n_.working(terms);
        if (has_pressure()) {
            const std::vector<Amount> normal = n_.working_amounts({Working::side_normals, e_, side_})[0];
            n_.why(fill_in(
                R"(A pressure $p$ acts against the outward normal $@n$, so it adds $-p\, @n$ to the traction $\bar
                t$. #)",
                is_even() ? fill_in("Here $@n = (#, #)$.", n_.number(normal[0]), n_.number(normal[1]))
                          : "The normal is found anew at each point."));
        }
    }

    /// A load that is uniform, or linear on two nodes, has a closed form. Any other is summed over Gauss points.
    void integrate() const {
        const bool uniform =
            is_constant(edge_column::value) && (components() == 1 || is_constant(edge_column::second_value));
        if (is_even() && uniform && is_ring(n_) && nodes_.size() == 2) {
            share_out_by_radius();
        } else if (is_plain() && uniform) {
            share_out();
        } else if (is_plain() && nodes_.size() == 2 && is_linear(0) && is_linear(components() - 1)) {
            share_out_linear();
        } else {
            sum_over_points();
        }
    }

    /// Returns the narrator of the sum over them.
    Narrator tell_points() const {
        return tell_gauss_table(n_, [&](const Narrator& k) { return point_rows(k); });
    }

    void tell_matrix() const {
        if (is_ring(n_) && nodes_.size() == 2 && is_constant(edge_column::second_value)) {
            tell_ring_matrix();
        } else if (is_plain() && is_constant(edge_column::second_value)) {
            const bool linear = nodes_.size() == 2;
            Grid weights = linear ? formula_grid({{"2", "1"}, {"1", "2"}})
                                  : formula_grid({{"4", "-1", "2"}, {"-1", "4", "2"}, {"2", "2", "16"}});
            for (const int node : n_.mesh.nodes_of(Side{e_, side_})) {
                weights.row_labels.push_back(n_.dof(n_.problem.dofs.at(node, 0)));
            }
            n_.why("With a constant $h$ on a straight side, the entries for the side's own nodes are:");
            const auto in_numbers = [&](const Narrator& k) -> Terms {
                const std::string h = k.given(cell(0, edge_column::second_value));
                return {fill_in(R"(\frac{#}{#})", product_of({thickness_in(k, e_), h, length(k)}), linear ? 6 : 30),
                        weights};
            };
            n_.working(Terms{fill_in(R"(\frac{t h \ell}{#})", linear ? 6 : 30), formula_grid(weights.cells)} +
                       n_.substituted(block_of(n_.amounts(id(Step::edge_K)), nodes_, nodes_), in_numbers));
        } else if (n_.is_full()) {
            n_.say(in_body(
                n_, R"(Each entry is the sum $\sum_p &t\, w_p\, h\, N_i N_j \, d\ell / d\zeta$ over these Gauss points
                along the side:)"));
            tell_points();
        }
        n_.result(id(Step::edge_K), fill_in(in_body(n_, R"(@H_# = \int &t\, h\, @N@T @N \, d\ell)"), side_ + 1));
    }

private:
    int tag(int k) const { return n_.mesh.tag(n_.mesh.nodes_of(e_)[nodes_[k]]); }
    std::string length(const Narrator& k) const { return k.entry(id(Step::edge_length)); }
    Amount cell(int p, Index column) const { return n_.amount(id(Step::edge_points), p, column); }
    /// The step along an axis from the first node to the last.
    Amount chord(int axis) const {
        const auto end = [&](int k) { return n_.place_of(n_.mesh.nodes_of(e_)[nodes_[k]])[axis]; };
        const Amount step = end(1) - end(0);
        const bool is_noise = std::abs(step.value()) <= 1e-12 * n_.solved.number(id(Step::edge_length));
        return is_noise ? Amount(0.0, step.formula()) : step;
    }
    std::string radius(const Narrator& k, int end) const { return k.entry({Step::e_xy, e_}, nodes_[end], 0); }
    std::string measure(const Narrator& k, int p) const {
        return measure_at(k, e_, {cell(p, edge_column::x), cell(p, edge_column::y), 0});
    }
    Amount load(int p, int c) const { return cell(p, edge_column::value + c); }
    Amount shape(int k, int p) const { return n_.working_amounts({Working::side_N, e_, side_})[p][nodes_[k]]; }
    /// The load, or its component c.
    std::string symbol(int c = -1) const {
        const std::string& whole = n_.wording.symbols.edge_load;
        if (!has_convection()) {
            return c < 0 ? whole : n_.physics.unknowns[c].component_of(whole);
        }
        return any_load([](const EdgeLoad& load) { return !load.is_convection(); }) ? "(" + whole + R"( + h u_\infty))"
                                                                                    : R"(h u_\infty)";
    }
    template <typename Test> bool any_load(Test test) const {
        return std::ranges::any_of(n_.problem.edge_loads, [&](const EdgeLoad& load) {
            return test(load) && std::ranges::count(load.sides, Side{e_, side_}) > 0;
        });
    }
    bool has_pressure() const {
        return any_load([](const EdgeLoad& load) { return !load.pressure.is_zero(); });
    }
    /// "f_{y4}".
    std::string share(int k, int c) const {
        return fill_in(R"(@{f}^{\text{side}}_{##})", n_.physics.unknowns[c].subscript, tag(k));
    }
    /// The line that gives this share.
    Terms outcome(int k, int c, const Substitution& line) const {
        return n_.worked_out(id(Step::edge_f), {components() * nodes_[k] + c, 0}, line);
    }
    /// The straight line through the load's first and last values, at ζ.
    Amount along_line(const Amount& zeta, int c) const {
        const int last = static_cast<int>(table_.rows()) - 1;
        const Amount value = (load(0, c) + load(last, c)) / 2 +
                             zeta * (load(last, c) - load(0, c)) / (2 * cell(last, edge_column::zeta));
        const bool is_noise = std::abs(value.value()) <= 1e-12 * largest(table_.col(edge_column::value + c));
        return is_noise ? Amount(0.0, value.formula()) : value;
    }
    bool is_linear(int c) const {
        for (int p = 0; p < table_.rows(); ++p) {
            if (std::abs(along_line(cell(p, edge_column::zeta), c).value() - load(p, c).value()) >
                1e-11 * largest(table_.col(edge_column::value + c))) {
                return false;
            }
        }
        return true;
    }
    /// The components that are not zero all along.
    std::vector<int> acting() const {
        std::vector<int> found;
        for (int c = 0; c < components(); ++c) {
            if (largest(table_.col(edge_column::value + c)) > 0) {
                found.push_back(c);
            }
        }
        return found;
    }

    Table point_rows(const Narrator& m) const {
        Table table{{index_letter("p"), R"($\zeta$)", "$w_p$", in_body(m, "$&x$"), in_body(m, "$&y$"),
                     R"($d\ell / d\zeta$)", math(symbol(0))},
                    {},
                    ""};
        if (components() == 2 || has_convection()) {
            table.header.push_back(math(has_convection() ? "h" : symbol(1)));
        }
        const Id points = id(Step::edge_points);
        for (int p = 0; p < table_.rows(); ++p) {
            table.rows.push_back({std::to_string(p + 1)});
            for (int j = 0; j + 1 < count(table.header); ++j) {
                const bool is_position = j == edge_column::x || j == edge_column::y;
                table.rows.back().push_back(math(m.is_box(points, p, j)   ? empty_box
                                                 : is_position            ? worked_coordinate(m, cell(p, j))
                                                 : j == edge_column::zeta ? master_coordinate(m, cell(p, j))
                                                                          : m.entry(points, p, j)));
            }
            for (int k = 0; k < count(nodes_); ++k) {
                table.rows.back().push_back(math(m.number(shape(k, p))));
            }
        }
        for (const int node : nodes_) {
            table.header.push_back(fill_in("$N_#$", node + 1));
        }
        if (measure_varies(m, e_)) {
            table.header.push_back(in_body(m, "$&t$"));
            for (int p = 0; p < table_.rows(); ++p) {
                table.rows[p].push_back(math(measure(m, p)));
            }
        }
        return table;
    }

    void share_out() const {
        const bool linear = nodes_.size() == 2;
        n_.why(linear
                   ? R"(The load is uniform, and both shape functions have the mean $\tfrac{1}{2}$, so each end takes
                  half:)"
                   : R"(The load is uniform, so each node takes the mean of its shape function: $\tfrac{1}{6}$ at each
                  end, and $\tfrac{2}{3}$ in the middle:)");
        for (const int c : acting()) {
            for (int k = 1; k < count(nodes_); ++k) {
                const std::string part = linear ? R"(\tfrac{1}{2})" : k == 1 ? R"(\tfrac{1}{6})" : R"(\tfrac{2}{3})";
                n_.working(Terms{(k == 1 ? share(0, c) + " = " : "") + share(k, c),
                                 fill_in(R"(= #\, t \ell \, #)", part, symbol(c))} +
                           outcome(k, c, [&](const Narrator& m) -> Terms {
                               return {product_of({part, thickness_in(m, e_), length(m), m.number(load(0, c))})};
                           }));
            }
        }
    }

    void share_out_by_radius() const {
        n_.why(
            fill_in(R"(The load is uniform, and $r$ is linear along the side. So with $j$ for the other end, $@{f}_i =
                       \frac{# \ell \, #}{6} (2 r_i + r_j)$:)",
                    sector_symbol(n_), symbol()));
        for (const int c : acting()) {
            for (int k = 0; k < 2; ++k) {
                n_.working(Terms{share(k, c)} + outcome(k, c, [&](const Narrator& m) {
                               return times_sum(
                                   fill_in(R"(\frac{#}{6})", sector_times(m, {length(m), m.number(load(0, c))})),
                                   {product_of({"2", radius(m, k)}), radius(m, 1 - k)});
                           }));
            }
        }
    }

    void tell_ring_matrix() const {
        n_.why(
            "With a constant $h$, and the radii $r_i$ and $r_j$ of the side's first and last node, their entries are:");
        const auto pattern = [](const std::string& thrice, const std::string& i, const std::string& j) {
            return formula_grid({{thrice + i + " + " + j, i + " + " + j}, {i + " + " + j, i + " + " + thrice + j}});
        };
        const auto in_numbers = [&](const Narrator& k) -> Terms {
            return {
                fill_in(R"(\frac{#}{12})", sector_times(k, {k.given(cell(0, edge_column::second_value)), length(k)})),
                pattern(R"(3 \cdot )", radius(k, 0), radius(k, 1))};
        };
        n_.working(Terms{fill_in(R"(\frac{# h \ell}{12})", sector_symbol(n_)), pattern("3", "r_i", "r_j")} +
                   n_.substituted(block_of(n_.amounts(id(Step::edge_K)), nodes_, nodes_), in_numbers));
    }

    void share_out_linear() const {
        n_.why(R"(The load varies linearly. Each end then takes $t \ell / 6$ times the sum of twice its own value and
               that of the other end)" +
               n_.cite(", as in #", "linear-edge") + ":");
        for (const int c : acting()) {
            for (int k = 0; k < 2; ++k) {
                n_.working(Terms{share(k, c)} + outcome(k, c, [&](const Narrator& m) {
                               return times_sum(fill_in(R"(\frac{#}{6})", product_of({thickness_in(m, e_), length(m)})),
                                                {product_of({"2", m.number(along_line(2 * k - 1, c))}),
                                                 m.number(along_line(1 - 2 * k, c))});
                           }));
            }
        }
    }

    void sum_over_points() const {
        if (!n_.is_full()) {
            return;
        }
        const bool is_inside = measure_varies(n_, e_); // Whether the measure stands inside the sum.
        n_.say(fill_in(R"(The # along the side, so the integral is a Gauss sum, $@{f}_i = # w_p \, (d\ell /
                       d\zeta) \, N_i \, #$. The ratio $d\ell / d\zeta$ turns master length into real length. A line
                       has Gauss rules of its own, and this one, of # points, is exact up to degree # (#):)",
                       !is_even()  ? "map stretches unevenly"
                       : is_inside ? in_body(n_, "factor $&t$ is taken point by point")
                                   : "load varies",
                       in_body(n_, is_inside ? R"(\sum_p &t\,)" : R"(t \sum_p)"), symbol(), table_.rows(),
                       2 * table_.rows() - 1, n_.id_text(id(Step::edge_points))));
        const Narrator summing = tell_points();
        n_.say(fill_in("The share of node #, which is local node #, and then all the shares:", tag(0), nodes_[0] + 1));
        for (const int c : acting()) {
            n_.formula(Terms{share(0, c)} +
                       summing.worked_out(id(Step::edge_f), {components() * nodes_[0] + c, 0}, [&](const Narrator& k) {
                           const auto at = [&](int p, Index column) {
                               return k.entry(id(Step::edge_points), p, column);
                           };
                           std::vector<std::string> terms;
                           for (int p = 0; p < table_.rows(); ++p) {
                               terms.push_back((is_inside ? bracketed(measure(k, p)) + R"( \cdot )" : "") +
                                               product_of({at(p, edge_column::w), at(p, edge_column::stretch),
                                                           k.number(shape(0, p)), at(p, edge_column::value + c)}));
                           }
                           return is_inside ? Terms() + sum_of(terms) : times_sum(thickness_in(k, e_), terms);
                       }));
        }
    }

    const Narrator& n_;
    int e_;
    int side_;
    const std::vector<int>& nodes_;
    Matrix table_;
};

} // namespace

bool convects(const Narrator& n, int e) {
    const std::vector<std::vector<int>>& sides = n.mesh.master(e).sides;
    return std::ranges::any_of(sides, [&](const std::vector<int>& side) {
        return n.has({Step::edge_K, e, static_cast<int>(&side - sides.data())});
    });
}

void tell_convection_matrix(const Narrator& n, int e, int side) {
    const LoadedSide loaded(n, e, side);
    loaded.introduce();
    loaded.tell_matrix();
}

void tell_edge_load(const Narrator& n, int e, int side, bool explained) {
    const LoadedSide loaded(n, e, side);
    if (explained) {
        loaded.has_convection() ? n.say(fill_in("Side # has convection, whose known part is a load.", side + 1))
                                : loaded.introduce();
        loaded.explain();
        loaded.integrate();
    }
    n.result(loaded.id(Step::edge_f), fill_in(R"(@f_{\text{side #}})", side + 1));
}

} // namespace longhand
