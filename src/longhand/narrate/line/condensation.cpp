// A hinge by static condensation: of the matrix, of the loads, and the member's own rotation afterwards.

#include "longhand/narrate/line/parts.hpp"

namespace longhand {
namespace {

/// The removal of one rotation from a member's equations.
struct Release {
    int h;          ///< Its row.
    int node;       ///< The user's number of its node.
    Amounts before; ///< The matrix.
    Amounts after;
};

/// One for each hinge whose rotation still has some stiffness when its turn comes.
std::vector<Release> releases_of(const Narrator& n, const LineData& line) {
    const Amounts rigid = n.amounts(line.id(Step::e_K_rigid));
    Amounts K = rigid;
    std::vector<Release> releases;
    for (int end = 0; end < 2; ++end) {
        const int h = (end + 1) * n.problem.dofs.per_node() - 1;
        if (line.hinges[end] && K[h][h].value() != 0) {
            Amounts after = K;
            for (int i = 0; i < count(K); ++i) {
                for (int j = 0; j < count(K); ++j) {
                    after[i][j] =
                        line.settled(K[i][j] - K[i][h] * K[h][j] / K[h][h], 1e-11 * std::abs(rigid[i][j].value()));
                }
            }
            releases.push_back({h, n.mesh.tag(n.mesh.nodes_of(line.e)[end]), K, after});
            K = after;
        }
    }
    return releases;
}

std::string rigid_entry(const Narrator& n, const LineData& line, const Amount& value) {
    return shown_unless_blank(n, {line.id(Step::e_K_rigid)}, value);
}

void tell_release(const Narrator& n, const LineData& line, const Release& release, const std::vector<Id>& results) {
    const int h = release.h;
    const int v = n.physics.stretches ? 1 : 0;
    const Amounts& K = release.before;
    const auto numbers = [&](const Narrator& k) {
        return fill_in(R"(# - \frac{#}{#})", rigid_entry(k, line, K[v][v]),
                       product_of({rigid_entry(k, line, K[v][h]), rigid_entry(k, line, K[h][v])}),
                       rigid_entry(k, line, K[h][h]));
    };
    n.why(fill_in(R"(For the hinge at node #, $h = #$. For example, entry $(#, #)$ becomes:)", release.node, h + 1,
                  v + 1, v + 1));
    n.working(Terms{fill_in(R"(K_{##} - \frac{K_{##} K_{##}}{K_{##}})", v + 1, v + 1, v + 1, h + 1, h + 1, v + 1, h + 1,
                            h + 1)} +
              worked_terms(n, results, release.after[v][v], numbers));
}

/// θₕ from row h of a matrix and of its loads, where every other entry of d is known.
void tell_rotation_from_row(const Narrator& n, const LineData& line, const Release& release, const Amount& load) {
    const Id d = line.id(Step::e_d_hinged);
    const Amounts values = n.amounts(d);
    const int h = release.h;
    const auto numbers = [&](const Narrator& k) {
        std::vector<std::string> terms;
        for (int j = 0; j < count(values); ++j) {
            if (j != h && !vanishes(release.before[h][j]) && (!vanishes(values[j][0]) || k.is_box(d, j))) {
                const bool is_own = j == count(values) - 1 && line.hinges[1];
                terms.push_back(product_of(
                    {rigid_entry(k, line, release.before[h][j]), k.entry(is_own ? d : line.id(Step::e_d_local), j)}));
            }
        }
        return Terms{fill_in(R"(\frac{# - [#]}{#})", shown_unless_blank(k, {line.id(Step::e_f_local)}, load),
                             join(sum_of(terms), " "), rigid_entry(k, line, release.before[h][h]))};
    };
    n.working(Terms{fill_in(R"(\theta_{#}^{(#)})", release.node, line.e + 1)} + n.worked_out(d, {h, 0}, numbers));
}

double largest_load(const std::vector<Amount>& f) {
    double most = 0;
    for (const Amount& load : f) {
        most = std::max(most, std::abs(load.value()));
    }
    return most;
}

std::vector<Amount> released(const LineData& line, const Release& release, const std::vector<Amount>& f) {
    const int h = release.h;
    std::vector<Amount> after(f.size());
    for (int i = 0; i < count(f); ++i) {
        after[i] = line.settled(f[i] - f[h] / release.before[h][h] * release.before[i][h], 1e-12 * largest_load(f));
    }
    return after;
}

} // namespace

void tell_hinge(const Narrator& n, int e, bool explained) {
    const LineData line(n, e);
    if (!n.has(line.id(Step::e_K_rigid))) {
        return;
    }
    if (explained) {
        n.why(R"(That matrix holds for ends that are joined rigidly to their nodes. At a *hinge*, the member's end turns
              by an angle of its own and carries no moment. Let $h$ be the row of that rotation. Its equation, with a
              moment of zero, gives the angle in terms of the other displacements. Putting that into the other rows
              removes it from them, which is called *static condensation*:)");
        n.working({R"(K_{ij} \to K_{ij} - \frac{K_{ih} K_{hj}}{K_{hh}})",
                   R"(\qquad @{f}_i \to @{f}_i - \frac{K_{ih}}{K_{hh}} @{f}_h)"});
    }
    const std::vector<Id> ids = line.is_aligned ? std::vector{line.id(Step::e_K), line.id(Step::e_K_local)}
                                                : std::vector{line.id(Step::e_K_local)};
    const std::vector<Release> releases = releases_of(n, line);
    for (const Release& release : releases) {
        const bool is_last = &release == &releases.back();
        tell_release(n, line, release, is_last ? ids : std::vector<Id>());
        if (!is_last) {
            n.why("With every entry so changed, the second hinge starts from:");
            n.working({grid_unless_blank(n, {line.id(Step::e_K_rigid)}, release.after)});
        }
    }
    tell_equals(n, ids, line.local("@K"));
    const Matrix K = n.solved[line.id(Step::e_K_local)];
    if (explained && !releases.empty() && !n.blanks.touches(ids.front()) && !n.blanks.touches(ids.back())) {
        n.check(largest(K.row(releases.back().h)) == 0,
                "The row and the column of a hinge are zero: turning its node takes no moment, and moves nothing.");
    }
}

std::vector<Amount> rigid_load_amounts(const Narrator& n, const LineData& line) {
    std::vector<Amount> sum(n.solved.trace[line.id(Step::e_f_local)].size());
    for (int kind = 0; kind < 3; ++kind) {
        if (const WorkingId id{Working::local_load, line.e, kind}; n.solved.trace.has_working(id)) {
            const Amounts part = n.working_amounts(id);
            for (int i = 0; i < count(sum); ++i) {
                sum[i] += part[i][0];
            }
        }
    }
    const double floor = 1e-13 * largest_load(sum);
    for (Amount& load : sum) {
        load = line.settled(load, floor);
    }
    return sum;
}

void tell_condensed_loads(const Narrator& n, const LineData& line, const std::vector<Id>& ids, bool explained) {
    n.why(explained ? R"(These loads hold for clamped ends, and must be condensed like the matrix. A hinge cannot take
                      the moment $@{f}_h$, so column $h$ of the matrix hands it on to the other rows:)"
                    : "The loads are condensed like the matrix:");
    std::vector<Amount> f = rigid_load_amounts(n, line);
    const std::vector<Release> releases = releases_of(n, line);
    Terms steps;
    for (const Release& release : releases) {
        const auto numbers = [&](const Narrator& k) {
            const int h = release.h;
            Amounts column;
            for (const std::vector<Amount>& row : release.before) {
                column.push_back({row[h]});
            }
            return Terms{k.grid(as_column(f)),
                         fill_in(R"(- \frac{#}{#})", k.number(f[h]), rigid_entry(k, line, release.before[h][h])),
                         after_number(grid_unless_blank(k, {line.id(Step::e_K_rigid)}, column))};
        };
        steps = n.substituted(as_column(released(line, release, f)), numbers);
        f = released(line, release, f);
        if (&release != &releases.back()) {
            n.working(Terms{R"(@f_{\text{first hinge}})"} + steps + Terms{"=", n.grid(as_column(f))});
        }
    }
    tell_equals(n, ids, line.local("@f"), steps);
}

void tell_own_rotations(const Narrator& n, const LineData& line, bool explained) {
    n.why(explained ? R"(At a hinge, the member's end does not turn with its node. Its own rotation comes from the
                      equation that condensation set aside, $\theta_h = (@{f}_h - \sum_{j \ne h} K_{hj} @{d}_j) /
                      K_{hh}$, with the matrix and the loads as they were before that:)"
                    : "The member's own rotation at a hinge comes from the equation that was set aside:");
    const std::vector<Release> releases = releases_of(n, line);
    const std::vector<Amount> f = rigid_load_amounts(n, line);
    if (releases.size() == 2) { // The second was removed last, so it is found first.
        tell_rotation_from_row(n, line, releases[1], released(line, releases[0], f)[releases[1].h]);
    }
    if (count(releases) == (line.hinges[0] ? 1 : 0) + (line.hinges[1] ? 1 : 0)) {
        tell_rotation_from_row(n, line, releases[0], f[releases[0].h]);
    }
    n.result(line.id(Step::e_d_hinged), R"(@d_{\text{hinged}})");
}

} // namespace longhand
