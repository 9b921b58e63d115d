#include "longhand/marking/mistakes/mistake_builders.hpp"

#include "longhand/element/mapping.hpp"
#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/method/rollers.hpp"
#include "longhand/trace/load_tables.hpp"

#include <algorithm>
#include <numeric>

namespace longhand::builders {
namespace {

/// Builds the global `whole` again from the elements' `part`s: by overwriting, or at sorted degrees of freedom.
Rewrite reassembly(Step part, Step whole, bool overwrite) {
    return [=, parts = std::vector<Matrix>()](Passing& s) mutable {
        if (s.id.step == part) {
            parts.resize(s.problem.mesh.element_count());
            parts[s.id.owner] = s.value;
        }
        if (s.id.step != whole) {
            return;
        }
        s.value.setZero();
        for (int e = 0; e < count(parts); ++e) {
            const ElementDofs own = s.problem.dofs_of(e);
            const std::vector<int> dofs = overwrite ? std::vector(own.begin(), own.end()) : ascending(own);
            for (Index j = 0; j < parts[e].cols(); ++j) {
                for (Index i = 0; i < parts[e].rows(); ++i) {
                    double& entry = s.value(dofs[i], s.value.cols() > 1 ? dofs[j] : 0);
                    entry = (overwrite ? 0 : entry) + parts[e](i, j);
                }
            }
        }
        if (whole == Step::K) {
            add_ground_springs(s, 1);
        }
        if (whole == Step::f && when::point_loads(s.problem)) {
            s.value += when::inner_loads(s.problem) ? Matrix(loads_at_nodes(s.problem)) : s[Step::f_point];
        }
    };
}

/// Listens to another calculation, and gives one of an element's steps the value that it has there.
class Restorer : public Recorder {
public:
    explicit Restorer(Passing& step) : step_(step) {}

    bool follows(Scope scope, int owner) const override { return scope == Scope::element && owner == step_.id.owner; }
    void pass(const Id& id, Value value) override {
        if (id == step_.id) {
            step_.value = value;
        }
    }

private:
    Passing& step_;
};

} // namespace

Rewrite times(double factor) {
    return [factor](Passing& s) { s.value *= factor; };
}

Eigen::Map<Matrix> by_node(Passing& s) {
    const Index per_node = s.problem.dofs.per_node();
    return {s.value.data(), per_node, s.value.size() / per_node};
}

Spot spot_of(const Passing& s) {
    if (info(s.id.step).scope == Scope::probe) {
        const Probe& probe = s.problem.probes[s.id.owner];
        return {probe.locations.front().element, probe.at};
    }
    const int element = belongs_to_element(s.id.step) ? s.id.owner : 0;
    const Coordinates xy = s.problem.mesh.xy(element);
    const MasterElement& master = s.problem.mesh.master(element);
    if (info(s.id.step).scope == Scope::edge) {
        const std::vector<int>& ends = master.sides[s.id.part];
        return {element, (xy.row(ends[0]) + xy.row(ends[master.is_line() ? 0 : 1])) / 2};
    }
    const bool is_at_point = info(s.id.step).scope == Scope::point;
    if (is_at_point && !master.is_line()) {
        return {element, s[Step::gp_xy]};
    }
    const Point xi =
        is_at_point ? Point(rule_for(master, s.problem.rule_size(master))[s.id.part].xi, 0) : master.centre();
    return {element, xy.transpose() * master.values(xi)};
}

double thickness_at(const Passing& s) {
    const Expression& t = s.problem.thickness_of(s.problem.material_in(belongs_to_element(s.id.step) ? s.id.owner : 0));
    if (t.is_constant() && info(s.id.step).scope != Scope::probe) {
        return t();
    }
    const Spot spot = spot_of(s);
    return spot(s.problem.thickness_of(s.problem.material_in(spot.element)));
}

void without_thickness(Passing& s) { s.value /= thickness_at(s); }

void with_thickness(Passing& s) { s.value *= thickness_at(s); }

void add_ground_springs(Passing& s, double multiple) {
    for (const auto& [dof, k] : s.problem.spring_stiffness) {
        s.value(dof, dof) += multiple * k;
    }
}

void redo_with(Passing& s, const std::vector<const Alteration*>& alterations) {
    Restorer restorer(s);
    replay(s.problem, alterations, restorer, s.id.step);
}

Rewrite edge_shares(double end, double middle) {
    return [=](Passing& s) {
        const Vector total = by_node(s).rowwise().sum();
        const std::vector<int>& nodes = s.master().sides[s.id.part];
        for (int i = 0; i < count(nodes); ++i) {
            by_node(s).col(nodes[i]) = (i < 2 ? end : middle) * total;
        }
    };
}

Alteration edge_load_on_end(int end) {
    return rewriting(Step::edge_f,
                     [end](Passing& s) {
                         const Vector total = by_node(s).rowwise().sum();
                         s.value.setZero();
                         by_node(s).col(s.master().sides[s.id.part][end]) = total;
                     })
        .only_if(when::edge_loads);
}

Alteration projected_edge(bool is_longer) {
    return rewriting(Step::edge_length,
                     [is_longer](Passing& s) {
                         const std::vector<int>& ends = s.master().sides[s.id.part];
                         const Point sides = (s[Step::e_xy].row(ends[1]) - s[Step::e_xy].row(ends[0])).cwiseAbs();
                         const bool is_slanted = sides.minCoeff() > 1e-9 * sides.maxCoeff();
                         s.value(0) = is_longer || !is_slanted ? sides.maxCoeff() : sides.minCoeff();
                     })
        .only_if(when::edge_loads);
}

Alteration moving_square_points(double (*to)(double)) {
    return rewriting(Step::gp_xi,
                     [to](Passing& s) {
                         if (!s.master().is_triangle() && s.id.part >= 0) {
                             s.value = s.value.unaryExpr(to);
                         }
                     })
        .only_if(when::quadrilaterals);
}

std::vector<Alteration> misplaced_square_points(double (*to)(double)) {
    const Alteration throughout = moving_square_points(to);
    Alteration in_stiffness = throughout;
    in_stiffness.rewrite = [move = throughout.rewrite](Passing& s) {
        move(s);
        if (s.id.step == Step::e_f_body) {
            redo_with(s, {});
        }
    };
    return {throughout,
            in_stiffness.only_if([](const Problem& p) { return when::quadrilaterals(p) && when::body_loads(p); })};
}

Alteration body_resultant_over(double (*divisor)(double, double)) {
    return rewriting(Step::e_f_body,
                     [divisor](Passing& s) {
                         const double area = element_area(s.master(), s.problem.mesh.xy(s.id.owner));
                         const Vector each = by_node(s).rowwise().sum() / divisor(area, thickness_at(s));
                         by_node(s).colwise() = each;
                     })
        .only_if(when::body_loads);
}

Alteration triangle_weights(double in_loads) {
    return rewriting({Step::gp_w, Step::e_f_body},
                     [in_loads](Passing& s) {
                         if (s.master().is_triangle() && s.id.step == Step::gp_w) {
                             s.value *= 2;
                         } else if (s.master().is_triangle() && largest(s.value) > 0) {
                             s.value *= in_loads / s[Step::e_body_points].col(body_column::w).sum();
                         }
                     })
        .only_if(when::triangles);
}

Alteration reusing_first_point(Step step) {
    return rewriting(step,
                     [first = Matrix()](Passing& s) mutable {
                         if (s.id.part == 0) {
                             first = s.value;
                         } else if (s.id.part > 0) {
                             s.value = first;
                         }
                     })
        .only_if(when::several_points);
}

Alteration misassembled(bool overwrite, bool loads_too) {
    Alteration alteration;
    std::vector terms{reassembly(Step::e_K_conduction, Step::K_conduction, overwrite),
                      reassembly(Step::e_K, Step::K, overwrite)};
    if (loads_too) {
        terms.insert(terms.end(),
                     {reassembly(Step::e_f_body, Step::f_body, overwrite),
                      reassembly(Step::e_f_edge, Step::f_edge, overwrite), reassembly(Step::e_f, Step::f, overwrite)});
    }
    alteration.from = Step::K_conduction;
    alteration.rewrite = [terms](Passing& s) {
        for (const Rewrite& term : terms) {
            term(s);
        }
    };
    return alteration.only_if(overwrite ? when::assembled_in_full : when::written_out);
}

std::vector<Alteration> reactions_plus_loads(double multiple) {
    const Rewrite at_supports = [multiple](Passing& s) {
        const Vector loads = in_roller_axes(s.problem, s[Step::f]);
        Vector held = Vector::Zero(loads.size());
        for (const auto& [dof, value] : s.problem.constraints) {
            held[dof] = loads[dof];
        }
        s.value += multiple * in_global_axes(s.problem, held);
    };
    const Rewrite in_every_row = [multiple](Passing& s) { s.value += multiple * s[Step::f]; };
    return {rewriting(Step::r, at_supports).only_if(when::supports),
            rewriting(Step::r, in_every_row).only_if(when::supports)};
}

Alteration without_hinges() {
    const auto weld = [](Problem& p) {
        for (const auto& [e, ends] : p.hinged_ends) {
            for (const int dof : p.material_in(e).I ? p.dofs_of(e) : ElementDofs()) {
                std::erase(p.idle_dofs, dof);
            }
        }
        p.hinged_ends.clear();
    };
    return editing(Step::e_K_local, weld).only_if(when::hinges);
}

std::vector<Index> released_places(const Passing& s) {
    std::vector<Index> rows;
    for (int end = 0; end < 2; ++end) {
        if (s.problem.hinges_of(s.id.owner)[end]) {
            rows.push_back((end + 1) * s.value.rows() / 2 - 1);
        }
    }
    return rows;
}

std::vector<int> ascending(const ElementDofs& dofs) {
    std::vector<int> sorted(dofs.begin(), dofs.end());
    std::ranges::sort(sorted);
    return sorted;
}

Vector loads_at_nodes(const Problem& problem) {
    Vector f = Vector::Zero(problem.dofs.size());
    for (const PointLoad& load : problem.point_loads) {
        for (const int node : load.nodes) {
            f.segment(problem.dofs.at(node, 0), problem.dofs.per_node()) += load.value.at(problem.mesh.nodes[node]);
        }
    }
    return f;
}

Vector free_loads(const Passing& s) {
    return entries_at(s[when::rollers(s.problem) ? Step::f_rotated : Step::f], s.problem.free_dofs());
}

Expression negated(const Expression& value, const Problem& problem) {
    return value.is_constant()
               ? Expression(-value())
               : Expression("-(" + value.text() + ")", problem.parameters, problem.coordinates, problem.origin);
}

void relist_nodes(Problem& problem, Numbering numbering, const std::function<std::vector<int>(int)>& order) {
    Mesh mesh;
    mesh.nodes = problem.mesh.nodes;
    mesh.node_tags = problem.mesh.node_tags;
    mesh.numbering = numbering;
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        std::vector<int> nodes = order(e);
        for (int& node : nodes) {
            node = problem.mesh.nodes_of(e)[node];
        }
        mesh.add_element(problem.mesh.kind(e), nodes);
    }
    problem.mesh = std::move(mesh);
}

void list_clockwise(Problem& p) {
    relist_nodes(p, p.mesh.numbering, [&](int e) { return reversed_order(p.mesh.master(e)); });
    for (EdgeLoad& load : p.edge_loads) {
        load.pressure = negated(load.pressure, p);
        for (Side& side : load.sides) {
            side.side = count(p.mesh.master(side.element).sides) - 1 - side.side;
        }
    }
    for (InnerLoad& load : p.inner_loads) {
        std::swap(load.xi[0], load.xi[1]);
    }
    for (Probe& probe : p.probes) {
        for (Location& location : probe.locations) {
            std::swap(location.xi[0], location.xi[1]);
        }
    }
}

void list_from_corner(Problem& p, int element, int turns) {
    const MasterElement& master = p.mesh.master(element);
    const int corners = count(master.sides);
    std::vector<int> order(master.nodes.size());
    std::iota(order.begin(), order.end(), 0);
    for (int side = 0; side < corners; ++side) {
        for (int k = 0; k < count(master.sides[side]); ++k) {
            order[master.sides[side][k]] = master.sides[(side + turns) % corners][k];
        }
    }
    relist_nodes(p, p.mesh.numbering, [&](int e) {
        std::vector<int> unchanged(p.mesh.nodes_of(e).size());
        std::iota(unchanged.begin(), unchanged.end(), 0);
        return e == element ? order : unchanged;
    });
    for (EdgeLoad& load : p.edge_loads) {
        for (Side& side : load.sides) {
            side.side = side.element == element ? (side.side + corners - turns) % corners : side.side;
        }
    }
    for (InnerLoad& load : p.inner_loads) {
        if (load.elements.front() == element) {
            load.xi = master_coordinates(master, p.mesh.xy(element), load.at).value_or(load.xi);
        }
    }
    for (Probe& probe : p.probes) {
        for (Location& at : probe.locations) {
            if (at.element == element) {
                at.xi = master_coordinates(master, p.mesh.xy(element), probe.at).value_or(at.xi);
            }
        }
    }
}

} // namespace longhand::builders
