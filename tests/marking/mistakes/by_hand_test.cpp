// The nine fixed mistakes, made by a textbook program that shares no code with the solver or the catalogue.

#include "longhand/math/dense.hpp"
#include "marking/student.hpp"

#include <algorithm>

namespace longhand::testing {
namespace {

constexpr std::string_view bracket_problem = R"(
analysis = "plane-stress"
thickness = 0.4
material = { E = 2e5, nu = 0.3 }
mesh = { nodes = [[0, 0], [4, 1], [3.5, 3], [0.5, 2]], elements = [[1, 2, 3, 4]] }
fixed = [{ nodes = [1], ux = 0, uy = 0 }, { nodes = [4], ux = 0.002, uy = 0 }]
traction = [{ edges = [[3, 4]], ty = -30 }]
)";

Matrix textbook_B(const Matrix& xy, double xi, double eta, bool from_transpose, double& detJ) {
    const Matrix dN = matrix({{eta - 1, 1 - eta, 1 + eta, -1 - eta}, {xi - 1, -1 - xi, 1 + xi, 1 - xi}}) / 4;
    const Matrix J = from_transpose ? Matrix((dN * xy).transpose()) : Matrix(dN * xy);
    detJ = J(0, 0) * J(1, 1) - J(0, 1) * J(1, 0);
    const Matrix g = matrix({{J(1, 1), -J(0, 1)}, {-J(1, 0), J(0, 0)}}) / detJ * dN;
    return matrix({{g(0, 0), 0, g(0, 1), 0, g(0, 2), 0, g(0, 3), 0},
                   {0, g(1, 0), 0, g(1, 1), 0, g(1, 2), 0, g(1, 3)},
                   {g(1, 0), g(0, 0), g(1, 1), g(0, 1), g(1, 2), g(0, 2), g(1, 3), g(0, 3)}});
}

/// The bracket's answers, with one mistake or none.
std::map<std::string, Matrix> bracket_by_hand(const std::string& mistake) {
    const double E = 2e5;
    const double nu = 0.3;
    const Matrix xy = matrix({{0, 0}, {4, 1}, {3.5, 3}, {0.5, 2}});
    Matrix D = E / (1 - nu * nu) * matrix({{1, nu, 0}, {nu, 1, 0}, {0, 0, (1 - nu) / 2}});
    if (mistake == "plane-swapped") {
        D = E / (1 + nu) / (1 - 2 * nu) * matrix({{1 - nu, nu, 0}, {nu, 1 - nu, 0}, {0, 0, 0.5 - nu}});
    }
    D(2, 2) *= mistake == "tensor-shear" ? 2 : 1;
    const double g = 1 / std::sqrt(3.0);
    double detJ = 0;
    Matrix K = Matrix::Zero(8, 8);
    for (const double xi : {-g, g}) {
        for (const double eta : {-g, g}) {
            const Matrix B = textbook_B(xy, xi, eta, mistake == "jacobian-transposed", detJ);
            const Matrix Bt = B.transpose();
            K += Bt * D * B * (mistake == "detj-omitted" ? 1 : detJ) * (mistake.starts_with("thickness") ? 1 : 0.4);
        }
    }
    Matrix f = Matrix::Zero(8, 1);
    f(5) = f(7) =
        -30 * std::sqrt(10.0) * (mistake == "thickness-omitted" ? 1 : 0.4) / (mistake == "edge-load-unshared" ? 1 : 2);
    Matrix d = column({0, 0, 0, 0, 0, 0, 0.002, 0});
    const Matrix rhs = (mistake == "prescribed-omitted" ? f : Matrix(f - K * d)).middleRows(2, 4);
    d.middleRows(2, 4) = solve_dense(K.block(2, 2, 4, 4), rhs).value();
    Matrix r = mistake == "reaction-load-omitted" ? Matrix(K * d) : Matrix(K * d - f);
    r.middleRows(2, 4).setZero();
    const Matrix B = textbook_B(xy, -g, -g, mistake == "jacobian-transposed", detJ);
    const Matrix stress = D * B * d;
    const double radius = std::hypot((stress(0) - stress(1)) / 2, stress(2));
    const double s1 = (stress(0) + stress(1)) / 2 + radius;
    const double s2 = s1 - 2 * radius;
    const double mises = std::sqrt(s1 * s1 + s2 * s2 - (mistake == "von-mises-cross-term" ? 2 : 1) * s1 * s2);
    return {{"D", D},
            {"e1.gp1.B", B},
            {"e1.K", K},
            {"f", f},
            {"rhs_F", rhs},
            {"d_F", d.middleRows(2, 4)},
            {"r", r},
            {"e1.gp1.stress", stress},
            {"e1.gp1.von_mises", column({mises})}};
}

std::string whole_sheet(const std::map<std::string, Matrix>& answers) {
    std::string sheet;
    for (const auto& [name, values] : answers) {
        sheet += sheet_line(name, values, 4);
    }
    return sheet;
}

} // namespace

TEST_CASE("the nine fixed mistakes are named from numbers that were worked out apart") {
    const SolvedProblem solved(problem_from(bracket_problem));
    CHECK(all_right(marks_of(solved, whole_sheet(bracket_by_hand("none")))));

    struct Made {
        std::string mistake;
        std::string first_step;
        std::vector<std::string> final_answers;
    };
    const std::vector<std::string> finals{"d_F", "r", "e1.gp1.stress"};
    for (const Made& made : std::vector<Made>{{"plane-swapped", "D", finals},
                                              {"tensor-shear", "D", finals},
                                              {"thickness-omitted", "e1.K", {"r"}},
                                              {"thickness-omitted from K", "e1.K", {"d_F", "e1.gp1.stress"}},
                                              {"jacobian-transposed", "e1.gp1.B", finals},
                                              {"detj-omitted", "e1.K", {"d_F", "e1.gp1.stress"}},
                                              {"edge-load-unshared", "f", finals},
                                              {"prescribed-omitted", "rhs_F", finals},
                                              {"reaction-load-omitted", "r", {"r"}},
                                              {"von-mises-cross-term", "e1.gp1.von_mises", {"e1.gp1.von_mises"}}}) {
        const std::string name = split(made.mistake, ' ').front();
        const std::map<std::string, Matrix> answers = bracket_by_hand(made.mistake);
        const std::vector<Mark> marks = marks_of(solved, whole_sheet(answers));
        INFO(made.mistake << ": " << verdicts(solved, marks));
        REQUIRE(std::ranges::count(marks, Verdict::wrong, &Mark::verdict) == 1);
        CHECK(name_of(first_wrong(marks)->id, solved.problem.mesh) == made.first_step);
        CHECK(first_wrong(marks)->mistakes().front() == name);
        for (const std::string& id : made.final_answers) {
            const std::string alone = verdicts(solved, sheet_line(id, answers.at(id), 4));
            INFO(alone);
            CHECK((contains(alone, " wrong (") && contains(alone, name)));
        }
    }
}

} // namespace longhand::testing
