// The integrals that bars, beams and conducting rods have in common, and the loads that enter them.

#include "longhand/narrate/line/along.hpp"

namespace longhand {

void tell_shapes(const Narrator& n, const LineData& line, const Shapes& shapes) {
    if (!line.map.is_even() || n.blanks.touches(line.id(Step::e_length))) {
        return;
    }
    Terms terms;
    for (int i = 0; i < count(shapes.functions); ++i) {
        terms.emplace_back(
            fill_in("##_# = #", i == 0 ? "" : R"(\qquad )", shapes.letter, i + 1, shapes.functions[i].tex(n)));
    }
    n.working(terms);
}

void tell_matrix_integrals(const Narrator& n, const LineData& line, const std::string& name, const Along& a,
                           const Shapes& shapes, const std::vector<int>& places, const std::vector<Id>& holders) {
    if (!n.is_full()) {
        return;
    }
    tell_shapes(n, line, shapes);
    const int size = count(shapes.functions);
    std::vector<Cell> cells{{0, 0}};
    if (size > 2 || shapes.letter == "N") { // The slopes of an L2 differ only in sign, so one entry tells all.
        cells.insert(cells.end(), {{0, 1}, {1, 1}});
    }
    for (const auto& [i, j] : cells) {
        const std::string symbols = fill_in(R"(# \, #_# #_#)", name, shapes.letter, i + 1, shapes.letter, j + 1);
        const std::vector factors{simplified(line, a), shapes.functions[i], shapes.functions[j]};
        n.formula(Terms{fill_in("K_{##} =", places[i] + 1, places[j] + 1)} +
                  integral_terms(n, line, symbols, factors, holders));
    }
}

std::vector<std::string> tell_shares(const Narrator& n, const LineData& line, const std::string& name, const Along& q,
                                     const Shapes& shapes, const std::vector<Id>& holders) {
    if (!q.is_constant() || !line.has_closed_forms) {
        tell_shapes(n, line, shapes);
        for (int i = 0; n.is_full() && i < count(shapes.functions); ++i) {
            n.formula(integral_terms(n, line, fill_in(R"(# \, #_#)", name, shapes.letter, i + 1),
                                     {simplified(line, q), shapes.functions[i]}, holders));
        }
        return {};
    }
    Terms worked;
    const auto share = [&](int times, int power, int divisor) {
        const std::string factor = times == 1 ? "" : std::to_string(times);
        const std::string square = power == 1 ? "" : "^2";
        const std::string symbol = fill_in(R"(\frac{## L#}{#})", factor, name, square, divisor);
        const auto numbers = [&](const Narrator& k) {
            return fill_in(R"(\frac{## \cdot #}{#})", times == 1 ? "" : factor + R"( \cdot )",
                           bracketed(k.number(q.amount(0))), power == 1 ? bracketed(line.L(k)) : raised(line.L(k), 2),
                           divisor);
        };
        worked = worked + Terms{(worked.empty() ? "" : R"(\qquad )") + symbol} +
                 worked_terms(n, holders, times * q.amount(0) * pow(line.length(), power) / divisor, numbers);
        return replaced(symbol, R"(\frac)", R"(\tfrac)");
    };
    const std::string at_end = share(1, 1, line.node_count() == 2 ? 2 : 6);
    std::vector<std::string> shares(shapes.functions.size(), at_end);
    if (shares.size() == 4) {
        shares[1] = share(1, 2, 12);
        shares[3] = "-" + shares[1];
    } else if (shares.size() == 3) {
        shares[3 - line.end_node(1)] = share(2, 1, 3);
    }
    n.working(worked);
    return shares;
}

Along body_load_along(const Narrator& n, const LineData& line, int component) {
    Along sum;
    for (const BodyLoad& load : n.problem.body_loads) {
        if (!reaches(load, line.e)) {
            continue;
        }
        const Expression& b = load.value[component];
        if (!load.interpolate || b.is_constant()) {
            sum = sum + datum_along(n, line, b);
            continue;
        }
        const Shapes N = nodal_shapes(line);
        for (int i = 0; i < line.node_count(); ++i) {
            const Amount nodal = line.settled(line.amount(b, line.node_distance(i)));
            sum = sum + constant_along(nodal, [=](const Narrator& k) { return k.number(nodal); }) * N.functions[i];
        }
    }
    return datum_along(n, line, line.material.A) * sum;
}

Along distributed_along(const Narrator& n, const LineData& line, Expression DistributedLoad::*key) {
    Along sum;
    for (const DistributedLoad& load : n.problem.distributed_loads) {
        if (reaches(load, line.e)) {
            sum = sum + datum_along(n, line, load.*key);
        }
    }
    return sum;
}

} // namespace longhand
