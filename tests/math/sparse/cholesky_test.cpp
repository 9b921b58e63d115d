// Both libraries, and CHOLMOD's way with two halves, against exact answers.

#include "longhand/platform/cholmod.hpp"
#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

constexpr std::array both_backends{Backend::fastest, Backend::eigen};

/// The worst nodal error where the elements hold the exact solution, u = x² + xy.
double error_of_quadratic(const std::string& mesh, Backend backend) {
    const Problem problem = problem_from("analysis = 'poisson'\n" + mesh +
                                         "[[body]]\nsource = -2\n"
                                         "[[fixed]]\non = 'x*(1 - x)*y*(1 - y) = 0'\nu = 'x^2 + x*y'");
    Vector error = solve(problem, nullptr, {.averages = false, .backend = backend, .progress = {}}).d;
    for (int node = 0; node < problem.mesh.node_count(); ++node) {
        error[node] -= problem.mesh.nodes[node].x() * problem.mesh.nodes[node].sum();
    }
    return largest(error);
}

} // namespace

TEST_CASE("both backends solve a definite matrix, and refuse an indefinite one") {
    CHECK((find_cholmod() != nullptr || std::getenv("LONGHAND_REQUIRE_TOOLS") == nullptr));
    for (const bool by_cholmod : {false, find_cholmod() != nullptr}) {
        const auto factor_of = [&](SparseSymmetric A) {
            return by_cholmod ? find_cholmod()(A) : factorise(std::move(A), Backend::eigen);
        };
        const auto factor = factor_of({{0, 2, 4, 5}, {0, 1, 1, 2, 2}, {2, -1, 2, -1, 2}, {}});
        REQUIRE(factor);
        CHECK(mismatch(factor->solve(column({0, 0, 4})), column({1, 2, 3})) < 1e-14);
        CHECK(!factor_of({{0, 2, 3}, {0, 1, 1}, {1, 2, 1}, {}}));
    }
}

TEST_CASE("both backends solve a sparse system, and refuse an hourglass mode in one", "[slow]") {
    for (const Backend backend : both_backends) {
        CHECK(error_of_quadratic(block_table("T6", 33, 27), backend) < 1e-11);
        const Problem loose = problem_from("analysis = 'poisson'\n" + block_table("Q4", 110, 110) +
                                           "[quadrature]\nquad = 1\n[[fixed]]\nnodes = [1]\nu = 1");
        CHECK_SAYS(refusal_of([&] { solve(loose, nullptr, {.backend = backend, .progress = {}}); }), "hourglass");
    }
}

TEST_CASE("the command solves a large system") {
    const Scratch scratch;
    scratch.write("p.toml", replaced(contents(source_path("bench/poisson-1m.toml")), "1000", "104"));
    CHECK_SAYS(scratch.run("longhand show p.toml p1.u").out, "0.07367");
}

TEST_CASE("both backends solve a system large enough for two cores") {
    for (const Backend backend : both_backends) {
        CHECK(error_of_quadratic(block_table("Q4", 150, 72), backend) < 1e-11);
    }
}
