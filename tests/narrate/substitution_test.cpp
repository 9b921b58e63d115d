// Every line of numbers in a report is worked out again from its printed digits, by the reader of users' expressions.

#include "longhand/document/calculator.hpp"
#include "longhand/narrate/report.hpp"
#include "testing.hpp"

#include <random>

using namespace longhand;
using namespace longhand::testing;

namespace {

/// The value of TeX that holds only numbers and operators.
std::optional<double> keyed_in(std::string tex) {
    for (const auto& [from, to] : {std::pair(R"({}\cdot)", ""),
                                   {R"(\times)", "*"},
                                   {R"(\cdot)", "*"},
                                   {R"(\sqrt)", "sqrt"},
                                   {R"(\tfrac)", ""},
                                   {R"(\frac)", ""},
                                   {"}{", ")/("},
                                   {"} [", ")*("},
                                   {"{", "("},
                                   {"}", ")"},
                                   {"[", "("},
                                   {"]", ")"}}) {
        tex = replaced(tex, from, to);
    }
    tex = trimmed(replaced(tex, ")(", ")*("));
    tex += tex.empty() || tex.ends_with('*') || tex.ends_with('-') ? "1" : "";
    if (replaced(tex, "sqrt", "").find_first_not_of("0123456789.+-*/^() ") != std::string::npos) {
        return {};
    }
    return Expression(tex, {}, {}, {})();
}

std::optional<Matrix> keyed_in(const Grid& grid) {
    Matrix values(grid.cells.size(), grid.cells[0].size());
    for (Index k = 0; k < values.size(); ++k) {
        values(k) = keyed_in(grid.cells[k % values.rows()][k / values.rows()]).value_or(NAN);
    }
    values *= keyed_in(grid.factor).value();
    return values.allFinite() ? std::optional(grid.transposed ? Matrix(values.transpose()) : values) : std::nullopt;
}

/// What stands between two equals signs: numbers alone, or products of a number and matrices, added together.
std::optional<Matrix> keyed_in(const std::vector<Term>& clause) {
    std::string text;
    std::vector<Matrix> products;
    for (const Term& term : clause) {
        if (term.index() == 0) {
            text += std::get<0>(term);
            continue;
        }
        const std::optional<double> factor = keyed_in(text);
        const std::optional<Matrix> matrix = keyed_in(std::get<Grid>(term));
        if (!factor || !matrix) {
            return {};
        }
        if (products.empty() || !trimmed(text).empty()) {
            products.emplace_back(*factor * *matrix);
        } else {
            products.back() = products.back() * *matrix;
        }
        text.clear();
    }
    if (products.empty()) {
        const std::optional<double> number = trimmed(text).empty() ? std::nullopt : keyed_in(text);
        return number ? std::optional<Matrix>(Matrix::Constant(1, 1, *number)) : std::nullopt;
    }
    return products.size() == 1 ? products[0] : Matrix(products[0] + products[1]);
}

std::vector<std::vector<Term>> clauses_of(const Equation& equation) {
    std::vector<std::vector<Term>> clauses(1);
    for (const Term& term : equation.terms) {
        if (term.index() == 1) {
            clauses.back().push_back(term);
            continue;
        }
        const std::vector<std::string> pieces = split(replaced(std::get<0>(term), R"(\qquad)", "=?"), '=');
        for (int i = 0; i < count(pieces); ++i) {
            clauses.resize(clauses.size() + (i > 0 ? 1 : 0));
            clauses.back().emplace_back(pieces[i]);
        }
    }
    return clauses;
}

/// Checks that each line of numbers gives the result after it to half a unit of its last digit, and counts the lines.
int check_lines(const std::string& toml, int digits) {
    const SolvedProblem solved(problem_from(toml));
    int lines = 0;
    for (const Content& block : worked_solution(solved, {{}, digits, {}}).blocks) {
        const Equation* equation = std::get_if<Equation>(&block);
        const auto clauses = equation == nullptr ? std::vector<std::vector<Term>>() : clauses_of(*equation);
        for (int c = 1; c < count(clauses); ++c) {
            const std::optional<Matrix> line = keyed_in(clauses[c - 1]);
            const std::optional<Matrix> result = keyed_in(clauses[c]);
            for (Index k = 0; line && result && k < result->size(); ++k) {
                const double printed = (*result)(k);
                INFO(toml << "\n" << equation->id << ", in\n" << *line << "\nagainst\n" << *result);
                const double unit = std::pow(10.0, std::floor(std::log10(std::abs(printed)) + 1e-9) + 1 - digits);
                REQUIRE((printed == 0 || std::abs((*line)(k)-printed) <= 0.501 * unit));
            }
            lines += line && result ? 1 : 0;
        }
    }
    return lines;
}

} // namespace

TEST_CASE("The panel's reaction, which four digits make 32.09, carries the digits that give 32.03") {
    CHECK(check_lines(case_text("panel"), 4) >= 14);
    CHECK(check_lines(case_text("symmetry"), 4) >= 12);
    CHECK(check_lines(case_text("poisson"), 4) >= 12);
}

TEST_CASE("Every substituted line gives its printed result, for every element and analysis", "[slow]") {
    std::mt19937 random(13);
    const auto some = [&] { return fmt::format("{:.3f}", std::uniform_real_distribution(0.6, 1.4)(random)); };
    int variant = 0;
    for (const std::string element : {"T3", "Q4", "T6", "Q8", "Q9"}) {
        for (const std::string analysis : {"poisson", "plane-stress", "plane-strain"}) {
            const std::string rest =
                analysis == "poisson"
                    ? fmt::format("material.k = {}\nfixed = [{{group = 'left', u = {}}}]\nbody = [{{source = 'x'}}]\n"
                                  "convection = [{{group = 'right', h = {}, ambient = 20}}]\n",
                                  some(), some(), some())
                    : fmt::format("material = {{E = {}e7, nu = '1/3', yield = 50}}\nbody = [{{by = -{}}}]\n"
                                  "fixed = [{{group = 'left', ux = '1e-7*y', uy = 0}}]\n"
                                  "traction = [{{group = 'top', pressure = 'x'}}, {{group = 'right', ty = {}}}]\n",
                                  some(), some(), some());
            const std::string toml =
                fmt::format("analysis = '{}'\nthickness = {}\n{}probe = [{{at = [0.7, 0.4]}}]\nmesh = {{element = "
                            "'{}', divisions = "
                            "[1, 1], corners = [[0, 0], ['2*{}', 0.1], ['2*{}', {}], [0, 'sqrt(2)']]}}\n",
                            analysis, some(), rest, element, some(), some(), some());
            CHECK(check_lines(toml, 3 + variant++ % 4) >= 10);
        }
    }
}

TEST_CASE("The calculator reads Mohr's circle and its angle, and gives up on a box") {
    CHECK(mismatch(reckon({R"(\frac{7 + 1}{2})", R"(\pm \sqrt{[(7 - 1) / 2]^2 + (-4)^2})"}).value().value,
                   column({9, -1})) < 1e-15);
    CHECK(reckon({R"(\tfrac{1}{2}\, \mathrm{atan2}(2 \cdot (-1),\ 1 - 3))"}).value().gives(column({-67.5}), 6));
    CHECK_FALSE(reckon({"0.3333 \\cdot 3"}).value().gives(column({1}), 4));
    CHECK_FALSE(reckon({"2 \\cdot", empty_box}));
}
