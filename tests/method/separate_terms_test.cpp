// The terms of K and f apart, and where a probe lies, against closed forms.

#include "longhand/solver/lookup.hpp"
#include "testing.hpp"

#include <nlohmann/json.hpp>

namespace longhand::testing {
namespace {

/// The unit square with k = 6, a source of 8, and convection on the side from node 2 to node 3.
constexpr const char* cooled_square = R"(
analysis = "poisson"
material = {k = 6}
mesh = {nodes = [[0, 0], [1, 0], [1, 1], [0, 1]], elements = [[2, 3, 4, 1]]}
body = [{source = 8}]
convection = [{edges = [[2, 3]], h = 12, ambient = 5}]
force = [{nodes = [4], q = 7}]
)";

std::string why_not(const std::string& problem, const std::string& name) {
    return refusal_of([&] { look_up(name, SolvedProblem(problem_from(problem))); });
}

} // namespace

TEST_CASE("the terms apart are those of a square by hand") {
    const SolvedProblem solved(problem_from(cooled_square));
    const Matrix conduction = matrix({{4, -1, -2, -1}, {-1, 4, -1, -2}, {-2, -1, 4, -1}, {-1, -2, -1, 4}});
    const Matrix convection = matrix({{0, 0, 0, 0}, {0, 4, 2, 0}, {0, 2, 4, 0}, {0, 0, 0, 0}});
    CHECK(mismatch(value(solved, "e1.K_conduction"), conduction) < 1e-13);
    CHECK(mismatch(value(solved, "K_conduction"), conduction) < 1e-13);
    CHECK(mismatch(value(solved, "K"), conduction + convection) < 1e-13);
    CHECK(mismatch(value(solved, "f_body"), column({2, 2, 2, 2})) < 1e-13);
    CHECK(mismatch(value(solved, "f_edge"), column({0, 30, 30, 0})) < 1e-13);
    CHECK(mismatch(value(solved, "f"), column({2, 32, 32, 9})) < 1e-13);
}

TEST_CASE("the terms apart add up the element loads of an independent solver") {
    for (const std::string name : {"panel", "poisson", "symmetry"}) {
        const SolvedProblem solved(problem_from(case_text(name)));
        const nlohmann::json theirs = nlohmann::json::parse(contents(source_path("tests/cases/" + name + ".json")));
        Matrix sum = Matrix::Zero(solved.problem.dofs.size(), 2);
        for (int e = 0; e < solved.problem.mesh.element_count(); ++e) {
            const ElementDofs dofs = solved.problem.dofs_of(e);
            for (int i = 0; i < count(dofs); ++i) {
                sum(dofs[i], 0) += theirs["quantities"].at(fmt::format("e{}.f_body", e + 1))[i].get<double>();
                sum(dofs[i], 1) += theirs["quantities"].at(fmt::format("e{}.f_edge", e + 1))[i].get<double>();
            }
        }
        CHECK(largest(value(solved, "f_body") - sum.col(0)) < 1e-9 * largest(sum));
        CHECK(largest(value(solved, "f_edge") - sum.col(1)) < 1e-9 * largest(sum));
    }
}

TEST_CASE("a probe has its element, its master coordinates and its shape functions") {
    const SolvedProblem solved(
        problem_from(case_text("poisson") + "[[probe]]\nat = [1.75, 0.125]\n[[probe]]\nat = [2, 1]"));
    CHECK(value(solved, "p1.element")(0) == 2);
    CHECK(mismatch(value(solved, "p1.xi"), column({0.5, -0.5})) < 1e-9);
    CHECK(mismatch(value(solved, "p1.N"), column({3, 9, 3, 1}) / 16) < 1e-9);
    CHECK(mismatch(value(solved, "p1.N").transpose() * value(solved, "e2.d"), value(solved, "p1.u")) < 1e-12);
    CHECK(value(solved, "p2.element")(0) == 5); // The first of 5, 6, 8 and 9.
    CHECK(mismatch(value(solved, "p2.N"), column({0, 0, 1, 0})) < 1e-9);
}

TEST_CASE("a term or a probe that a problem lacks is refused with the true reason") {
    const std::string square = "analysis = 'poisson'\n";
    const std::string large = square + block_table("Q4", 5, 5) + "[[fixed]]\ngroup = 'left'\nu = 0";
    CHECK_SAYS(why_not(case_text("panel"), "K_conduction"), "only a scalar problem", "the stiffness is K");
    CHECK_SAYS(why_not(case_text("panel"), "e1.K_conduction"), "the stiffness is e1.K");
    CHECK_SAYS(why_not(large, "K_conduction"), "never written out in full");
    CHECK_SAYS(why_not(large, "f_edge"), "nor the terms of f apart");
    CHECK_SAYS(why_not(square + block_table("Q4", 1, 1), "f_body"), "the work ends after K");
    CHECK_SAYS(why_not(case_text("panel"), "p1.N"), "has no probe");
    CHECK_SAYS(why_not(case_text("panel") + "[[probe]]\nat = [1, 1]", "p2.xi"), "the problem has 1");
}

} // namespace longhand::testing
