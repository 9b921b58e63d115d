// What must hold of any structure, on seeded random ones with hinges, pin-ended bars, rollers and every kind of load.

#include "longhand/solver/profiles.hpp"
#include "method/line/structures.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

Point turned_by(double degrees, const Point& v) {
    const Point t = direction_at(degrees);
    return {t.x() * v.x() - t.y() * v.y(), t.y() * v.x() + t.x() * v.y()};
}

/// The vector in the plane that a global column has at a node.
Point vector_at(const SolvedProblem& solved, const Vector& values, int node) {
    const DofMap& dofs = solved.problem.dofs;
    return dofs.in_plane(values.segment(dofs.at(node, 0), dofs.per_node()));
}

double rotation_at(const SolvedProblem& solved, const Vector& values, int node) {
    const std::optional<int> rotation = solved.problem.dofs.rotation();
    return rotation ? values[solved.problem.dofs.at(node, *rotation)] : 0;
}

void for_random_structures(const std::function<void(const RandomStructure&)>& check) {
    for (const std::string& analysis : member_analyses) {
        for (unsigned seed = 1; seed <= (analysis == "frame" ? 4U : 1U); ++seed) {
            INFO(analysis << ", seed " << seed);
            check(RandomStructure(analysis, seed, 4));
        }
    }
}

} // namespace

TEST_CASE("a rigid motion of a structure costs no force") {
    for_random_structures([](const RandomStructure& structure) {
        const SolvedProblem solved(problem_from(structure.body()));
        const DofMap& dofs = solved.problem.dofs;
        const Matrix K = solved.trace[{Step::K}];
        Vector d(dofs.size());
        for (int dof = 0; dof < dofs.size(); ++dof) {
            const Point& at = structure.nodes[dofs.node_of(dof)];
            const Eigen::Vector3d motion(0.3 - 0.2 * at.y(), -0.7 + 0.2 * at.x(), 0.2);
            d[dof] = motion[dofs.unknown_of(dof).axis.value_or(2)];
        }
        CHECK(largest(K * d) <= 1e-12 * largest(K));
        CHECK(mismatch(K.transpose(), K) <= 1e-13);
    });
}

TEST_CASE("turning a whole structure turns its displacements and reactions, and leaves its end forces") {
    for_random_structures([](const RandomStructure& structure) {
        if (!structure.is_plane()) {
            return;
        }
        const double angle = 37 + 90 * structure.members.front().share * 3;
        RandomStructure turned = structure;
        turned.roller_angle += angle;
        for (Point& node : turned.nodes) {
            node = turned_by(angle, node);
        }
        for (RandomMember& m : turned.members) {
            m.q = {turned_by(angle, m.q[0]), turned_by(angle, m.q[1])};
            m.force = turned_by(angle, m.force);
        }
        const SolvedProblem before(problem_from(structure.text()));
        const SolvedProblem after(problem_from(turned.text()));
        for (const auto values : {&Solution::d, &Solution::r}) {
            const Vector& old_values = before.solution.*values;
            const Vector& new_values = after.solution.*values;
            for (int node = 0; node < count(structure.nodes); ++node) {
                CHECK((turned_by(angle, vector_at(before, old_values, node)) - vector_at(after, new_values, node))
                          .norm() <= 1e-9 * largest(old_values));
                CHECK(std::abs(rotation_at(before, old_values, node) - rotation_at(after, new_values, node)) <=
                      1e-9 * largest(old_values));
            }
        }
        for (int e = 0; e < count(structure.members); ++e) {
            CHECK(mismatch(after[{Step::e_end_forces, e}], before[{Step::e_end_forces, e}]) <= 1e-9);
        }
    });
}

TEST_CASE("listing a member the other way round changes nothing but the sense of its own axes") {
    for_random_structures([](const RandomStructure& structure) {
        RandomStructure reversed = structure;
        for (RandomMember& m : reversed.members) {
            std::swap(m.first, m.second);
            std::swap(m.q[0], m.q[1]);
            std::swap(m.hinges[0], m.hinges[1]);
            m.share = 1 - m.share;
        }
        const SolvedProblem before(problem_from(structure.text()));
        const SolvedProblem after(problem_from(reversed.text()));
        for (const Step step : {Step::K, Step::f, Step::d, Step::r}) {
            CHECK(mismatch(after[{step}], before[{step}]) <= 1e-9);
        }
        const std::vector<Profile> forwards = profiles_of(before, 2);
        const std::vector<Profile> backwards = profiles_of(after, 2);
        for (int e = 0; e < count(forwards); ++e) { // The side that a positive moment stretches changes with the axes.
            const Station& a = forwards[e].stations.front();
            const Station& b = backwards[e].stations.back();
            CHECK(mismatch(column({b.N, b.V, -b.M}), column({a.N, a.V, a.M})) <= 1e-8);
        }
    });
}

TEST_CASE("the reactions balance the loads as they were given, and a member's diagrams end on its end forces") {
    for_random_structures([](const RandomStructure& structure) {
        const SolvedProblem solved(problem_from(structure.text()));
        Eigen::Vector3d sum = Eigen::Vector3d::Zero();
        const auto add = [&](const Point& at, const Point& force, double moment) {
            sum += Eigen::Vector3d(force.x(), force.y(), cross(at, force) + moment);
        };
        for (const RandomMember& m : structure.members) { // A trapezium is two triangles, each acting at its third.
            const Point& a = structure.nodes[m.first];
            const Point& b = structure.nodes[m.second];
            add((2 * a + b) / 3, m.q[0] * structure.length(m) / 2, 0);
            add((a + 2 * b) / 3, m.q[1] * structure.length(m) / 2, 0);
            add(structure.where(m), m.force, m.moment);
        }
        for (int node = 0; node < count(structure.nodes); ++node) {
            add(structure.nodes[node], vector_at(solved, solved.solution.r, node),
                rotation_at(solved, solved.solution.r, node));
        }
        CHECK(sum.norm() <= 1e-9 * largest(solved.solution.r));
        const int last = count(structure.nodes) - 1;
        if (structure.is_plane()) {
            CHECK(std::abs(vector_at(solved, solved.solution.r, last).dot(direction_at(structure.roller_angle))) <=
                  1e-10);
            CHECK(std::abs(vector_at(solved, solved.solution.d, last).dot(direction_at(structure.roller_angle + 90)) -
                           0.01) <= 1e-12);
        }
        for (const Profile& profile : profiles_of(solved, 4)) {
            const Station& end = profile.stations.back();
            const Index per_node = profile.end_forces.size() / 2;
            const Vector all = column({end.N, -end.V, end.M});
            CHECK(largest(profile.end_forces.tail(per_node) - (structure.bends() ? all.tail(per_node) : all.head(1))) <=
                  1e-8);
        }
    });
}

TEST_CASE("a structure that is free to expand does so without any force") {
    for_random_structures([](RandomStructure structure) {
        if (structure.analysis == "beam") {
            return;
        }
        const Point chord = structure.nodes.back() - structure.nodes.front();
        const std::string roller = fmt::format("[[fixed]]\nnodes = [{}]\nangle = 'atan2d({}, {})'\n",
                                               structure.nodes.size(), chord.y(), chord.x());
        const SolvedProblem solved(
            problem_from(structure.body() + "[[fixed]]\nnodes = [1]\n" + structure.along_axes("u", "0", "0") +
                         (structure.is_plane() ? roller : "") + "[[temperature]]\nchange = 30\n"));
        for (int node = 0; node < count(structure.nodes); ++node) {
            CHECK((vector_at(solved, solved.solution.d, node) - 0.03 * (structure.nodes[node] - structure.nodes[0]))
                      .norm() <= 1e-12);
        }
        CHECK(largest(solved[{Step::r}]) == 0);
        for (int e = 0; e < count(structure.members); ++e) {
            CHECK(std::abs(solved.number({Step::e_strain, e}) - 0.03) <= 1e-12);
            CHECK(solved.number({Step::e_stress, e}) == 0);
            CHECK(solved.number({Step::e_axial, e}) == 0);
            CHECK(largest(solved[{Step::e_end_forces, e}]) == 0);
        }
    });
}

TEST_CASE("a large structure is solved as a small one is, with its rollers, springs and idle rotations") {
    for (const std::string method : {"partition", "penalty"}) {
        const RandomStructure structure("frame", 7, 4);
        const std::string extras =
            "[[spring]]\nnodes = [2, 4]\nkx = 30\nky = 10\n[solver]\nmethod = '" + method + "'\n";
        RandomStructure padded = structure; // Unused nodes put it past the size at which K is written out.
        padded.nodes.resize(70, Point::Zero());
        const SolvedProblem small(problem_from(structure.text() + extras));
        const SolvedProblem large(problem_from(padded.body() + structure.supports() + structure.loads() + extras));
        REQUIRE_FALSE(large.trace.has({Step::K}));
        for (const Step step : {Step::f_point, Step::f, Step::d, Step::r, Step::spring_forces}) {
            CHECK(mismatch(large[{step}].topRows(12), small[{step}]) <= 1e-6);
        }
        CHECK(mismatch(large[{Step::energy}], small[{Step::energy}]) <= 1e-6);
    }
}
