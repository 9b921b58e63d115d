// What must hold for every element, on any shape.

#include "distorted.hpp"
#include "longhand/element/mapping.hpp"
#include "longhand/math/dense.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

const std::string elastic_head = "analysis = 'plane-strain'\nthickness = 0.3\n[material]\nE = 70\nnu = 0.3\n";
const std::string poisson_head = "analysis = 'poisson'\nthickness = 0.3\n[material]\nk = [[3, 1], [1, 2]]\n";

/// A patch that is solved on full matrices, and one that is solved on sparse ones.
constexpr std::array<std::array<int, 2>, 2> patch_sizes{{{2, 2}, {7, 3}}};

std::string whole_boundary(const Mesh& mesh) {
    std::vector<int> nodes;
    for (const auto& named : mesh.groups) {
        nodes.insert(nodes.end(), named.second.nodes.begin(), named.second.nodes.end());
    }
    return nodes_key(nodes);
}

/// Held on the left, pressed on the right, and with a load at a corner and one throughout. Vectors are turned by R.
std::string cantilever_text(const Mesh& mesh, const Matrix2& R = Matrix2::Identity()) {
    const Point force = R * Point(0.4, -1);
    const Point body = R * Point(0.5, 2);
    return elastic_head + mesh_table(mesh) +
           fmt::format("[[fixed]]\n{}ux = 0\nuy = 0\n[[traction]]\n{}pressure = 3\n[[force]]\n{}fx = {}\nfy = {}\n"
                       "[[body]]\nbx = {}\nby = {}\n",
                       nodes_key(mesh.groups.at("left").nodes), nodes_key(mesh.groups.at("right").nodes),
                       nodes_key({mesh.groups.at("top").nodes.back()}), force.x(), force.y(), body.x(), body.y());
}

/// One column for each node.
Matrix by_node(const Vector& values) { return values.reshaped(2, values.size() / 2); }

/// Node i becomes node `number[i]`; the elements are shuffled, and each starts from its second corner.
Mesh renumbered_mesh(const Mesh& mesh, const std::vector<int>& number, SeededDraws& draws) {
    Mesh other;
    other.nodes.resize(mesh.nodes.size());
    for (int node = 0; node < mesh.node_count(); ++node) {
        other.nodes[number[node]] = mesh.nodes[node];
    }
    for (const int e : draws.permutation(mesh.element_count())) {
        std::vector<int> nodes;
        const int corners = count(mesh.master(e).sides);
        for (int i = 0; i < count(mesh.nodes_of(e)); ++i) {
            nodes.push_back(number[mesh.nodes_of(e)[i == 8 ? i : i - i % corners + (i + 1) % corners]]);
        }
        other.add_element(mesh.kind(e), nodes);
    }
    for (const auto& [name, group] : mesh.groups) {
        for (const int node : group.nodes) {
            other.groups[name].nodes.push_back(number[node]);
        }
    }
    return other;
}

} // namespace

TEST_CASE("an element's stiffness is symmetric, and only rigid motions cost it no energy") {
    for_each_kind_and_seed(4, [](Kind kind, SeededDraws& draws) {
        const Mesh mesh = distorted_mesh(kind, {1, 1}, true, draws);
        for (const bool elastic : {true, false}) {
            const Matrix K =
                value(SolvedProblem(problem_from((elastic ? elastic_head : poisson_head) + mesh_table(mesh))), "e1.K");
            CHECK(mismatch(K, K.transpose()) < 1e-14);
            CHECK(zero_energy_modes(K) == (elastic ? 3 : 1));
            CHECK(spectrum(K).values[elastic ? 3 : 1] > 1e-3 * largest(K));

            const Point shift = draws.offset(1);
            const Coordinates xy = mesh.xy(0);
            Vector rigid = Vector::Ones(K.rows());
            for (Index i = 0; elastic && i < xy.rows(); ++i) {
                rigid.segment(2 * i, 2) = shift + Point(-xy(i, 1), xy(i, 0));
            }
            CHECK(largest(K * rigid) < 1e-14 * largest(K));
        }
    });
}

TEST_CASE("reduced integration leaves the known numbers of spurious modes") {
    for (const auto& [element, rule, modes] :
         {std::tuple("Q4", "quad = 1", 5), {"Q8", "quad = 2", 4}, {"Q9", "quad = 2", 6}, {"T6", "triangle = 1", 9}}) {
        const SolvedProblem solved(
            problem_from(fmt::format("{}{}[quadrature]\n{}", elastic_head, block_table(element, 1, 1), rule)));
        CHECK(zero_energy_modes(value(solved, "e1.K")) == modes);
    }
}

TEST_CASE("a distorted patch reproduces a linear field, and its constant stress, exactly") {
    for_each_kind_and_seed(2, [](Kind kind, SeededDraws& draws) {
        for (const std::array<int, 2> size : patch_sizes) {
            const Mesh mesh = distorted_mesh(kind, size, true, draws);
            const std::string held = mesh_table(mesh) + "[[probe]]\nat = [1, 1]\n[[fixed]]\n" + whole_boundary(mesh);

            const std::string field = "ux = '1 + 2*x - y'\nuy = '3*x + 4*y'\n";
            const SolvedProblem elastic(problem_from(elastic_head + held + field + "[exact]\n" + field));
            const Matrix stress = 70 / 0.52 * column({0.7 * 2 + 0.3 * 4, 0.3 * 2 + 0.7 * 4, 0.2 * 2});
            CHECK(elastic.number({Step::error_max}) == 0);
            CHECK(elastic.number({Step::error_energy}) == 0);
            CHECK(mismatch(value(elastic, "e1.gp1.strain"), column({2, 4, 2})) < 1e-12);
            CHECK(mismatch(value(elastic, "p1.stress"), stress) < 1e-12);
            CHECK(mismatch(elastic.solution.averages->values, stress.transpose().replicate(mesh.node_count(), 1)) <
                  1e-11);

            const SolvedProblem heat(problem_from(poisson_head + held + "u = '1 + 2*x - y'\n"));
            CHECK(mismatch(value(heat, "p1.u"), column({2})) < 1e-12);
            CHECK(mismatch(heat.solution.averages->values, matrix({{-5, 0}}).replicate(mesh.node_count(), 1)) < 1e-11);
        }
    });
}

TEST_CASE("a pressure all round a curved patch gives a uniform stress and no reactions") {
    for_each_kind_and_seed(2, [](Kind kind, SeededDraws& draws) {
        const Mesh mesh = distorted_mesh(kind, {3, 2}, true, draws);
        const SolvedProblem solved(problem_from(
            elastic_head + mesh_table(mesh) + "[[fixed]]\nnodes = [1]\nux = 0\nuy = 0\n[[fixed]]\nuy = 0\n" +
            nodes_key({mesh.groups.at("bottom").nodes.back()}) + "[[traction]]\npressure = 5\n" +
            nodes_key(draws.permutation(mesh.node_count()))));
        CHECK(mismatch(solved.solution.averages->values, matrix({{-5, -5, 0}}).replicate(mesh.node_count(), 1)) <
              1e-11);
        CHECK(largest(solved[{Step::r}]) == 0);
    });
}

TEST_CASE("reactions balance the loads in force and moment, and the loads do twice the stored energy") {
    for_each_kind_and_seed(2, [](Kind kind, SeededDraws& draws) {
        for (const std::array<int, 2> size : patch_sizes) {
            const Mesh mesh = distorted_mesh(kind, size, true, draws);
            const Solution solution = solve(problem_from(cantilever_text(mesh)));

            double area = 0;
            for (int e = 0; e < mesh.element_count(); ++e) {
                area += element_area(mesh.master(e), mesh.xy(e));
            }
            const std::vector<int>& right = mesh.groups.at("right").nodes;
            const Point chord = mesh.nodes[right.back()] - mesh.nodes[right.front()];
            const Point load = Point(0.4, -1) + 0.3 * area * Point(0.5, 2) - 0.3 * 3 * Point(chord.y(), -chord.x());
            CHECK(mismatch(by_node(solution.r).rowwise().sum(), -load) < 1e-10);

            double moment = 0;
            const Matrix total = by_node(solution.f + solution.r);
            for (int node = 0; node < mesh.node_count(); ++node) {
                moment += cross(mesh.nodes[node], total.col(node));
            }
            CHECK(std::abs(moment) < 1e-10 * largest(total));
            CHECK(std::abs(solution.f.dot(solution.d) / solution.energy - 2) < 1e-10);
        }
    });
}

TEST_CASE("turning a model turns its solution") {
    for_each_kind_and_seed(2, [](Kind kind, SeededDraws& draws) {
        Mesh mesh = distorted_mesh(kind, {2, 2}, true, draws);
        const Solution before = solve(problem_from(cantilever_text(mesh)));
        const double angle = draws.between(0, 6);
        const Matrix2 R = matrix({{std::cos(angle), -std::sin(angle)}, {std::sin(angle), std::cos(angle)}});
        for (Point& node : mesh.nodes) {
            node = R * node + Point(5, -7);
        }
        const Solution after = solve(problem_from(cantilever_text(mesh, R)));
        CHECK(mismatch(by_node(after.d), R * by_node(before.d)) < 1e-10);
        CHECK(mismatch(by_node(after.r), R * by_node(before.r)) < 1e-10);
        CHECK(std::abs(after.max_von_mises->value / before.max_von_mises->value - 1) < 1e-10);
    });
}

TEST_CASE("renumbering nodes and elements only reorders the solution") {
    for_each_kind_and_seed(2, [](Kind kind, SeededDraws& draws) {
        for (const std::array<int, 2> size : patch_sizes) {
            const Mesh mesh = distorted_mesh(kind, size, true, draws);
            const std::vector<int> number = draws.permutation(mesh.node_count());
            const Solution before = solve(problem_from(cantilever_text(mesh)));
            const Solution after = solve(problem_from(cantilever_text(renumbered_mesh(mesh, number, draws))));
            CHECK(mismatch(submatrix(by_node(after.d), {0, 1}, number), by_node(before.d)) < 1e-10);
            CHECK(mismatch(submatrix(after.averages->values, number, {0, 1, 2}), before.averages->values) < 1e-9);
        }
    });
}

TEST_CASE("the three ways to impose a value agree") {
    for_each_kind_and_seed(1, [](Kind kind, SeededDraws& draws) {
        for (const std::array<int, 2> size : patch_sizes) {
            const Mesh mesh = distorted_mesh(kind, size, true, draws);
            const std::string text =
                replaced(cantilever_text(mesh), "ux = 0", "ux = '0.1*y^2'") + "[solver]\nmethod = ";
            const Solution partition = solve(problem_from(text + "'partition'"));
            for (const auto& [method, tolerance] : {std::pair("'row replacement'", 1e-10), {"'penalty'", 1e-6}}) {
                const Solution other = solve(problem_from(text + method));
                CHECK(mismatch(other.d, partition.d) < tolerance);
                CHECK(mismatch(other.r, partition.r) < tolerance);
                CHECK(std::abs(other.energy / partition.energy - 1) < tolerance);
                CHECK(other.warnings.empty());
            }
        }
    });
}
