// The matrix and the loads of an element that conducts heat along a line.

#include "longhand/narrate/line/parts.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// One term of an element's matrix or of its load vector.
struct RodTerm {
    std::vector<Id> ids;
    std::string symbol;
};

/// Where the term is the only one, it is the `total` too.
std::vector<Id> with_total(const RodTerm& term, const std::vector<RodTerm>& all, const Id& total) {
    std::vector<Id> ids = term.ids;
    if (all.size() == 1) {
        ids.insert(ids.begin(), total);
    }
    return ids;
}

void tell_rod_sum(const Narrator& n, const std::vector<RodTerm>& terms, const Id& total, const std::string& symbol) {
    std::vector<std::string> symbols(terms.size());
    std::ranges::transform(terms, symbols.begin(), &RodTerm::symbol);
    if (terms.size() > 1) {
        n.result(total, symbol + " = " + join(symbols, " + "));
    }
}

/// h P of every fin on the element; or h P u∞.
Along fin_along(const Narrator& n, const LineData& line, bool times_ambient) {
    Along sum;
    for (const Fin& fin : n.problem.fins) {
        if (reaches(fin, line.e)) {
            const Along hP = datum_along(n, line, fin.h) * datum_along(n, line, fin.perimeter);
            sum = sum + (times_ambient ? hP * datum_along(n, line, fin.ambient) : hP);
        }
    }
    return sum;
}

void tell_conduction_term(const Narrator& n, const LineData& line, const std::vector<Id>& ids,
                          const std::string& symbol, bool explained) {
    const Along kA = datum_along(n, line, line.material.k) * datum_along(n, line, line.material.A);
    if (const Id conductance = line.id(Step::e_conductance); n.has(conductance)) {
        if (explained) {
            n.why("Its *conductance* is the heat that flows through it for each unit by which its two ends differ:");
        }
        tell_factor(n, conductance, "conductance", R"(\frac{kA}{L})",
                    [&](const Narrator& k) { return fill_in(R"(\frac{#}{#})", kA.tex(k), line.L(k)); });
        tell_equals(n, ids, symbol, Terms{"="} + stiffness_pattern(line.map.master, R"(\frac{kA}{L})"));
        return;
    }
    explained = explained || introduces(n, line.e, LineTopic::integrated);
    if (n.problem.line_rule) {
        tell_equals(n, ids, symbol, {"= " + tell_line_gauss_points(n, line, {{"kA", kA}}, explained)});
        return;
    }
    if (explained) {
        n.why(R"(The closed form does not hold here, so we go back to the integral, with $B_i = dN_i / d\bar{x}$.)" +
              how_integrated(n, line, kA));
    }
    tell_datum(n, line, "kA", kA);
    tell_matrix_integrals(n, line, "kA", kA, nodal_shapes(line, 1), {0, 1}, ids);
    tell_equals(n, ids, symbol);
}

/// ∫ a NᵀN dx, where a is called `name`.
void tell_overlap_term(const Narrator& n, const LineData& line, const RodTerm& term, const std::string& name,
                       const Along& a) {
    const std::string symbol = term.symbol + fill_in(R"( = \int_0^L # \, @N@T @N \, d\bar{x})", name);
    if (!a.is_constant() || !line.has_closed_forms) {
        tell_datum(n, line, name, a);
        tell_matrix_integrals(n, line, name, a, nodal_shapes(line), {0, 1}, term.ids);
        n.result(term.ids[0], symbol);
        return;
    }
    const auto numbers = [&](const Narrator& k) {
        return overlap_pattern(line.map.master,
                               (a * constant_along(1, [&](const Narrator& m) { return line.L(m); })).tex(k));
    };
    n.result(term.ids[0], symbol,
             Terms{"="} + overlap_pattern(line.map.master, name + " L") + n.substituted(term.ids[0], numbers));
}

/// What the tables at one end give: h, g and h u∞, each times the area there.
std::array<Along, 3> end_data(const Narrator& n, const LineData& line, int end) {
    const auto here = [&](const Expression& formula) {
        return given_along(line, line.amount(formula, end * line.length()));
    };
    std::array<Along, 3> sums;
    for (const EdgeLoad& load : n.problem.edge_loads) {
        if (std::ranges::count(load.sides, Side{line.e, end}) == 0) {
            continue;
        }
        if (load.h) {
            sums[0] = sums[0] + here(line.material.A) * here(*load.h);
            sums[2] = sums[2] + here(line.material.A) * here(*load.h) * here(load.value[0]);
        } else {
            sums[1] = sums[1] + here(line.material.A) * here(load.value[0]);
        }
    }
    return sums;
}

int end_tag(const Narrator& n, const LineData& line, int end) { return n.mesh.tag(n.mesh.ends_of(line.e)[end]); }

void tell_end_product(const Narrator& n, const std::string& symbol, const Along& product,
                      const std::vector<Id>& holders) {
    if (!is_its_own_value(n, symbol, shown_unless_blank(n, holders, product.amount(0)))) {
        n.working(Terms{symbol} + worked_terms(n, holders, product.amount(0), product.tex));
    }
}

void tell_end_matrix(const Narrator& n, const LineData& line, const RodTerm& term) {
    const int end = term.ids[0].part;
    const Along Ah = end_data(n, line, end)[0];
    n.why(fill_in(R"(The end at node # loses $A h (u - u_\infty)$ by convection. The part with the unknown $u$ goes into
                  the matrix, on that node's diagonal:)",
                  end_tag(n, line, end)));
    tell_end_product(n, "A h", Ah, term.ids);
    n.result(term.ids[0], term.symbol);
}

void tell_end_load(const Narrator& n, const LineData& line, int end, const std::vector<Id>& ids) {
    const std::array<Along, 3> data = end_data(n, line, end);
    const bool convects = n.has(line.id(Step::edge_K, end));
    const bool has_flux = !convects || !data[1].is_zero();
    const Along total = data[1] + data[2];
    n.why(fill_in("At node #, ###. It goes to that node alone:", end_tag(n, line, end),
                  has_flux ? "the given flux $g$ enters through the area $A$" : "",
                  has_flux && convects ? ", and " : "",
                  convects ? R"(the known part of the convection is $A h u_\infty$)" : ""));
    tell_end_product(n, !convects ? "A g" : has_flux ? R"(A g + A h u_\infty)" : R"(A h u_\infty)", total, ids);
}

/// Works ∫ p Nᵀ dx, and returns the steps that lead on to its vector.
Terms tell_rod_supply(const Narrator& n, const LineData& line, const std::string& meaning, const Along& p,
                      const std::vector<Id>& ids) {
    tell_datum(n, line, "p = " + meaning, p);
    Grid row = formula_grid({tell_shares(n, line, "p", p, nodal_shapes(line), ids)});
    row.transposed = true;
    const Terms integral{R"(= \int_0^L @N@T p \, d\bar{x})"};
    return row.cells[0].empty() ? integral : integral + Terms{"=", row};
}

Terms tell_rod_sources(const Narrator& n, const LineData& line, const std::vector<Id>& ids, bool explained) {
    const Along body = body_load_along(n, line, 0);
    const Along spread = distributed_along(n, line, &DistributedLoad::q);
    if (explained || introduces(n, line.e, LineTopic::spread_load)) {
        const bool is_closed = (body + spread).is_constant() && line.has_closed_forms;
        n.why(
            fill_in("Let $p$ be the heat supplied to each unit of length.##",
                    body.is_zero() ? "" : " The source $s$ is given for a unit of volume, so it is multiplied by $A$.",
                    is_closed ? "" : how_integrated(n, line, body + spread)));
    }
    return tell_rod_supply(n, line, body.is_zero() ? "q" : spread.is_zero() ? "A s" : "A s + q", body + spread, ids);
}

Terms tell_rod_point_sources(const Narrator& n, const LineData& line) {
    std::vector<std::string> places;
    const std::vector<InnerSource> sources = inner_sources(n, line);
    for (const InnerSource& source : sources) {
        places.push_back(math("x = " + n.coordinate(source.x)));
    }
    n.why(
        fill_in("Heat $Q$ that enters at # is shared out by the values of the shape functions there:", listed(places)));
    const auto numbers = [&](const Narrator& k) {
        Terms terms;
        for (const InnerSource& source : sources) {
            const Grid weights = k.grid(as_column(nodal_shapes(line).at(source.distance)));
            terms.emplace_back((terms.empty() ? "" : "+ ") + bracketed(k.given(source.values[0])));
            terms.emplace_back(after_number(weights));
        }
        return terms;
    };
    return Terms{R"(= \sum Q \, @N@T)"} + n.substituted(line.id(Step::e_f_point), numbers);
}

} // namespace

void tell_rod_matrix(const Narrator& n, const LineData& line, bool explained) {
    std::vector<RodTerm> terms{{{line.id(Step::e_K_conduction)}, R"(@K_{\text{conduction}})"},
                               {{line.id(Step::e_K_reaction)}, R"(@K_{\text{reaction}})"},
                               {{line.id(Step::e_K_fin)}, R"(@K_{\text{fin}})"},
                               {{line.id(Step::edge_K, 0)}, R"(@K_{\text{end 1}})"},
                               {{line.id(Step::edge_K, 1)}, R"(@K_{\text{end 2}})"}};
    std::erase_if(terms, [&](const RodTerm& term) { return !n.has(term.ids[0]); });
    const Id K = line.id(Step::e_K);
    for (const RodTerm& term : terms) {
        const Step step = term.ids[0].step;
        if (step == Step::e_K_conduction) {
            tell_conduction_term(n, line, with_total(term, terms, K),
                                 terms.size() == 1 ? line.global("@K") : term.symbol, explained);
        } else if (step == Step::e_K_reaction) {
            if (explained || introduces(n, line.e, LineTopic::reaction_term)) {
                n.why("The term $c u$ depends on the unknown itself, and not on its slope. So its matrix is made of "
                      "$@N$ in place of $@B$:");
            }
            tell_overlap_term(n, line, term, "A c",
                              datum_along(n, line, line.material.A) * datum_along(n, line, line.material.c));
        } else if (step == Step::e_K_fin) {
            if (explained || introduces(n, line.e, LineTopic::fin)) {
                n.why(
                    R"(Each unit of length loses $h P (u - u_\infty)$ through its side, where $P$ is the perimeter, $h$
                      the convection coefficient and $u_\infty$ the ambient value. The part with the unknown $u$ goes
                      into the matrix:)");
            }
            tell_overlap_term(n, line, term, "h P", fin_along(n, line, false));
        } else {
            tell_end_matrix(n, line, term);
        }
    }
    tell_rod_sum(n, terms, K, line.global("@K"));
}

void tell_rod_loads(const Narrator& n, const LineData& line, bool explained) {
    const Id f = line.id(Step::e_f);
    const Id edges = line.id(Step::e_f_edge);
    std::vector<RodTerm> terms{{{line.id(Step::e_f_fin)}, R"(@f_{\text{fin}})"},
                               {{line.id(Step::edge_f, 0)}, R"(@f_{\text{end 1}})"},
                               {{line.id(Step::edge_f, 1)}, R"(@f_{\text{end 2}})"}};
    std::erase_if(terms, [&](const RodTerm& term) { return !n.has(term.ids[0]); });
    const std::vector<RodTerm> through_surface = terms;
    if (terms.size() == 1) {
        terms[0].ids.push_back(edges);
    }
    const Id body = line.id(Step::e_f_body);
    if (!(body_load_along(n, line, 0) + distributed_along(n, line, &DistributedLoad::q)).is_zero() ||
        n.blanks.touches(body)) {
        terms.insert(terms.begin(), {{body}, R"(@f_{\text{source}})"});
    }
    if (n.has(line.id(Step::e_f_point))) {
        terms.push_back({{line.id(Step::e_f_point)}, R"(@f_{\text{point}})"});
    }
    for (const RodTerm& term : terms) {
        const std::vector<Id> ids = with_total(term, terms, f);
        const Id& own = term.ids[0];
        Terms steps;
        if (own.step == Step::e_f_body) {
            steps = tell_rod_sources(n, line, ids, explained);
        } else if (own.step == Step::e_f_fin) {
            if (explained || introduces(n, line.e, LineTopic::fin)) {
                n.why("The known part of the loss through the side acts as a supply $p$ to each unit of length:");
            }
            steps = tell_rod_supply(n, line, R"(h P u_\infty)", fin_along(n, line, true), ids);
        } else if (own.step == Step::edge_f) {
            tell_end_load(n, line, own.part, ids);
        } else {
            steps = tell_rod_point_sources(n, line);
        }
        tell_equals(n, ids, terms.size() == 1 ? line.global("@f") : term.symbol, steps);
    }
    tell_rod_sum(n, through_surface, edges, R"(@f_{\text{surface}})");
    if (through_surface.empty() && n.blanks.touches(edges)) {
        n.result(edges, R"(@f_{\text{surface}})");
    }
    tell_rod_sum(n, terms, f, line.global("@f"));
    if (terms.empty() && n.blanks.touches(f)) {
        n.result(f, line.global("@f"));
    }
}

} // namespace longhand
