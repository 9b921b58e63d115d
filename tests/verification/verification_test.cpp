// Published and closed-form results. Each test prints its rows of docs/verification.md.

#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

/// One of the files here, with this element and n × n cells.
Solution solved_benchmark(const std::string& name, const std::string& element, int n) {
    const std::string text = contents(source_path("tests/verification/" + name + ".toml"));
    return solve(problem_from(replaced(text, "\"Q9\"", '"' + element + '"'), {{"n", std::to_string(n)}}));
}

void publish_row(const std::vector<std::string>& cells) {
    const std::string row = "| " + join(cells, " | ") + " |";
    fmt::print("{}\n", row);
    INFO("docs/verification.md lacks the row " << row);
    CHECK(contains(contents(source_path("docs/verification.md")), row));
}

} // namespace

TEST_CASE("errors fall at the theoretical orders", "[verification][slow]") {
    for (const Kind kind : plane_kinds) {
        const MasterElement& master = master_element(kind);
        const int degree = master.is_quadratic() ? 2 : 1;
        std::vector<std::string> row{master.name, fmt::format("{}, {}", degree + 1, degree)};
        for (const char* name : {"manufactured", "lame"}) {
            const ErrorNorms coarse = solved_benchmark(name, master.name, 32).errors.value();
            const ErrorNorms fine = solved_benchmark(name, master.name, 64).errors.value();
            const double L2 = std::log2(coarse.L2 / fine.L2);
            const double energy = std::log2(coarse.energy / fine.energy);
            CHECK(std::abs(L2 - (degree + 1)) < 0.1);
            CHECK(std::abs(energy - degree) < 0.1);
            row.push_back(fmt::format("{:.2f}, {:.2f}", L2, energy));
        }
        publish_row(row);
    }
}

TEST_CASE("Cook's membrane matches the published table to its digits", "[verification][slow]") {
    for (const auto& [n, published] :
         {std::pair(2, "11.845"), {4, "18.299"}, {8, "22.079"}, {16, "23.430"}, {32, "23.818"}}) {
        const double v = solved_benchmark("cook", "Q4", n).probes[0].u[1];
        CHECK(fmt::format("{:.3f}", v) == published);
        publish_row({fmt::format("{0} × {0}", n), published, fmt::format("{:.5f}", v)});
    }
}

TEST_CASE("Kirsch's stresses, NAFEMS LE1 and NAFEMS T4 are met within 1%", "[verification][slow]") {
    struct Target {
        const char* file;
        const char* quantity;
        int n;
        int probe;
        int component; ///< Of the stress; −1 for u.
        double value;
    };
    for (const Target& target : {Target{"kirsch", "σxx at the top of the hole", 32, 0, 0, 3},
                                 {"kirsch", "σyy at its side", 32, 1, 1, -1},
                                 {"nafems-le1", "σyy at (2, 0)", 32, 0, 1, 92.7},
                                 {"nafems-t4", "u at (0.6, 0.2)", 30, 0, -1, 18.25}}) {
        std::vector<std::string> row{fmt::format("`{}`", target.file), target.quantity,
                                     fmt::format("{0} × {0}", target.n), fmt::format("{}", target.value)};
        for (const char* element : {"T6", "Q8", "Q9"}) {
            const PointResult probe = solved_benchmark(target.file, element, target.n).probes[target.probe];
            const double found = target.component < 0 ? probe.u[0] : probe.stress[target.component];
            CHECK(std::abs(found / target.value - 1) < 0.01);
            row.push_back(fmt::format("{:#.4g}", found));
        }
        publish_row(row);
    }
}

TEST_CASE("MacNeal and Harder's patch has their stresses at every Gauss point", "[verification]") {
    const SolvedProblem solved(problem_from(contents(source_path("tests/verification/patch.toml"))));
    for (int point = 0; point < 20; ++point) {
        CHECK(mismatch(solved.trace[{Step::gp_stress, point / 4, point % 4}], column({4000, 4000, 1200}) / 3) < 1e-12);
    }
}
