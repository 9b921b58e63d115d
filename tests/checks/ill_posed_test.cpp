// Models that have no solution are refused in a teacher's words, at any scale of units.

#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

/// Checks the refusal of a plane-stress model in several systems of units. In `mesh`, lengths are in units of L.
void check_refused_at_any_scale(const std::string& mesh, const std::string& rest,
                                const std::vector<std::string>& phrases) {
    for (const auto& [length, modulus] : {std::pair(1.0, 1.0), {1e-6, 3e19}, {1e3, 3e-9}, {1e-9, 1e-9}, {1e7, 2e11}}) {
        const std::string text =
            fmt::format("analysis = 'plane-stress'\n[parameters]\nL = {}\n[material]\nE = {}\nnu = 0.3\n"
                        "[mesh]\n{}\n{}",
                        length, modulus, mesh, rest);
        INFO(text);
        CHECK_SAYS(refusal(text), phrases);
    }
}

std::string typed_in(const std::string& nodes, const std::string& elements) {
    return fmt::format("nodes = 'L * [{}]'\nelements = {}", nodes, elements);
}

std::string beam_of(const std::string& element, int cells) {
    return fmt::format("element = '{}'\ndivisions = [{}, {}]\ncorners = 'L * [0 0; 2 0; 2 1; 0 1]'", element, cells,
                       cells);
}

const std::string square_corners = "0 0; 1 0; 1 1; 0 1";
const std::string pin_at_1 = "[[fixed]]\nnodes = [1]\nux = 0\nuy = 0\n";
const std::string pin_and_roller = pin_at_1 + "[[fixed]]\nnodes = [2]\nuy = 0\n";

/// The warnings of a Poisson problem that is held at node 1.
std::string warnings_of(const std::string& tables) {
    const SolvedProblem solved(problem_from("analysis = 'poisson'\n" + tables + "\n[[fixed]]\nnodes = [1]\nu = 0"));
    solved.require_success();
    std::string text;
    for (const Diagnostic& warning : solved.warnings()) {
        text += describe(warning, "warning");
    }
    return text;
}

} // namespace

TEST_CASE("too few supports are refused with the free motion and a restraint") {
    for (const int cells : {1, 5}) {
        const std::string beam = beam_of("Q4", cells);
        check_refused_at_any_scale(beam, pin_at_1, {"free to rotate about node 1 at (0, 0)", "uy at node"});
        check_refused_at_any_scale(beam, "[[fixed]]\ngroup = 'left'\nux = 0",
                                   {"free to translate along y", "uy at node 1"});
        check_refused_at_any_scale(beam, "[[fixed]]\ngroup = 'bottom'\nuy = 0",
                                   {"free to translate along x", "ux at node 1"});
        check_refused_at_any_scale(beam, "[[traction]]\ngroup = 'right'\ntx = 1",
                                   {"translate along x, translate along y and rotate"});
        // Many supports, whose lines of action all pass through one corner.
        check_refused_at_any_scale(beam, "[[fixed]]\ngroup = 'top'\nux = 0\n[[fixed]]\ngroup = 'left'\nuy = 0",
                                   {"rotate about node"});
    }
    check_refused_at_any_scale(typed_in("0 0; 1 0; 0 1", "[[1, 2, 3]]"),
                               "[[fixed]]\nnodes = [2]\nuy = 0\n[[fixed]]\nnodes = [3]\nux = 0",
                               {"rotate about the point"});
    CHECK_SAYS(refusal("analysis = 'poisson'\n" + block_table("T3", 2, 2) + "[[body]]\nsource = 1"),
               "any constant can be added");
    CHECK_SAYS(refusal("analysis = 'poisson'\n" + block_table("T3", 2, 2) +
                       "[[convection]]\ngroup = 'top'\nh = 0\nambient = 1"),
               "any constant");
}

TEST_CASE("the motion that comes with a refusal costs no energy, and leaves the supports alone") {
    const std::string head = "analysis = 'plane-strain'\n[parameters]\nL = 1\n[material]\nE = 1\nnu = 0.3\n[mesh]\n";
    for (const std::string& model :
         {beam_of("T6", 1) + "\n" + pin_at_1, beam_of("Q4", 1) + "\n" + pin_and_roller + "[quadrature]\nquad = 1",
          typed_in("0 0; 1 0; 0 1; 2 0; 2 1", "[[1, 2, 3], [2, 4, 5]]") + "\n" + pin_and_roller}) {
        const SolvedProblem solved(problem_from(head + model));
        const Vector motion = solved.failure.value().motion;
        CHECK(largest(value(solved, "K") * motion) < 1e-9 * largest(motion));
        CHECK(largest(motion.head(2)) == 0);
    }
}

TEST_CASE("a mechanism, a loose part and an hourglass mode are told apart") {
    const std::string two_triangles = "0 0; 1 0; 0 1; 2 0; 2 1; 3 0";
    check_refused_at_any_scale(typed_in(two_triangles, "[[1, 2, 3], [2, 4, 5]]"), pin_and_roller,
                               {"mechanism", "only at node 2"});
    check_refused_at_any_scale(typed_in(two_triangles, "[[1, 2, 3], [4, 6, 5]]"), pin_and_roller,
                               {"loose part (nodes 4, 5 and 6)"});
    // An arch whose three hinges lie on one line.
    check_refused_at_any_scale(typed_in(two_triangles, "[[1, 2, 3], [2, 4, 5]]"),
                               "[[fixed]]\nnodes = [1, 4]\nux = 0\nuy = 0", {"mechanism"});
    for (const int cells : {1, 6}) {
        const std::string supports = pin_at_1 + "[[fixed]]\non = 'x = 2*L and y = 0'\nuy = 0\n[quadrature]\n";
        check_refused_at_any_scale(beam_of("Q4", cells), supports + "quad = 1", {"hourglass"});
        check_refused_at_any_scale(beam_of("Q9", cells), supports + "quad = 2", {"hourglass"});
        check_refused_at_any_scale(beam_of("T6", cells), supports + "triangle = 1", {"hourglass"});
    }
    check_refused_at_any_scale(beam_of("Q8", 1), pin_and_roller + "[quadrature]\nquad = 2", {"hourglass"});
    CHECK_SAYS(refusal("analysis = 'poisson'\n" + block_table("Q4", 3, 3) +
                       "[[fixed]]\nnodes = [1]\nu = 0\n[quadrature]\nquad = 1"),
               "hourglass");
}

TEST_CASE("a badly typed element is refused with what is wrong with it") {
    const auto refused = [](const std::string& nodes, const std::string& elements,
                            const std::vector<std::string>& phrases) {
        check_refused_at_any_scale(typed_in(nodes, elements), "", phrases);
        check_refused_at_any_scale(typed_in(nodes, elements), "[[probe]]\nat = ['0.9*L', '0.5*L']", phrases);
    };
    refused(square_corners, "[[1, 4, 3, 2]]", {"problem:9:", "element 1 is numbered clockwise", "[1, 2, 3, 4]"});
    refused(square_corners, "[[1, 2, 3], [1, 4, 3]]", {"element 2 is numbered clockwise", "[1, 3, 4]"});
    refused(square_corners, "[[1, 2, 4, 3]]", {"bow tie", "[1, 2, 3, 4]"});
    check_refused_at_any_scale(typed_in(square_corners, "[[1, 2, 4, 3]]"), "[[traction]]\nedges = [[2, 3]]\ntx = 1",
                               {"bow tie"});
    refused("0 0; 1 0; 0.3 0.3; 0 1", "[[1, 2, 3, 4]]", {"re-entrant", "at node 3"});
    refused("0 0; 0.1 0.3; 0.3 0.9", "[[1, 2, 3]]", {"zero area"});
    refused(square_corners, "[[1, 2, 3, 3]]", {"lists node 3 twice"});
    refused("0 0; 1 0; 1 1; 1 1", "[[1, 2, 3, 4]]", {"corners coincide"});
    refused(square_corners, "[[0, 1, 2, 3]]", {"nodes count from 1"});
    refused(square_corners, "[[1, 2, 3, 5]]", {"no node 5", "numbered 1 to 4"});
    refused(square_corners, "[[1, 1, 2, 3, 4]]", {"has 5 nodes", "without the element's own number"});
    refused(square_corners, "[[1, 2, 3], [2, 3, 1]]", {"elements 1 and 2 overlap"});

    const std::string t6 = "0 0; 1 0; 1 1; 0.5 0; 1 0.5; 0.5 0.5";
    refused(t6, "[[1, 3, 2, 6, 5, 4]]", {"clockwise", "[1, 2, 3, 4, 5, 6]"});
    refused(t6, "[[1, 2, 3, 5, 6, 4]]", {"mid-side node", "misplaced"});
    refused(replaced(t6, "0.5 0;", "0.1 0;"), "[[1, 2, 3, 4, 5, 6]]", {"mid-side node 4 is misplaced"});
    refused(t6 + "; 0 1", "[[1, 2, 3, 4, 5, 6], [1, 3, 7]]", {"linear and quadratic"});
    refused(t6 + "; 0 1; 0.5 0.5; 0.5 1; 0 0.5", "[[1, 2, 3, 4, 5, 6], [1, 3, 7, 8, 9, 10]]",
            {"different mid-side nodes, 6 and 8"});
    refused(square_corners + "; 0.5 0; 1 0.5; 0.5 1; 0 0.5; 0.95 0.95", "[[1, 2, 3, 4, 5, 6, 7, 8, 9]]",
            {"centre node 9 is misplaced"});
}

TEST_CASE("a block that is inverted is refused in terms of the block") {
    const std::string block = "element = 'Q4'\ndivisions = [3, 3]\n";
    check_refused_at_any_scale(block + "corners = 'L * [0 0; 0 1; 1 1; 1 0]'", "",
                               {"clockwise", "swap the second and the fourth"});
    check_refused_at_any_scale(block + "map = ['L*t', 'L*s']", "", {"clockwise", "swap s and t"});
    check_refused_at_any_scale(block + "corners = 'L * [0 0; 1 0; 0 1; 1 1]'", "", {"the block's corners"});
    check_refused_at_any_scale(block + "map = ['L*s*cos(t)', 'L*s*sin(t)']", "",
                               {"degenerate", "the block's corners or its map"});
}

TEST_CASE("a doubtful mesh is solved, with a warning") {
    const auto mesh = [](const std::string& nodes, const std::string& elements) {
        return "[parameters]\nL = 1e-6\n[mesh]\n" + typed_in(nodes, elements) + "\n";
    };
    CHECK(warnings_of(mesh(square_corners, "[[1, 2, 3], [1, 3, 4]]")).empty());
    CHECK_SAYS(warnings_of(mesh(square_corners, "[[1, 2, 3]]")), "node 4 is unused");
    CHECK_SAYS(warnings_of(mesh(square_corners + "; 1 1", "[[1, 2, 3], [1, 5, 4]]")), "nodes 3 and 5 are coincident");
    CHECK_SAYS(warnings_of(mesh(square_corners + "; 0.5 0.5", "[[1, 2, 3], [1, 5, 4], [5, 3, 4]]")),
               "node 5 is a hanging node", "element 1");
    CHECK_SAYS(warnings_of(mesh("0 0; 1 0; 2 0; 0 1", "[[1, 2, 3, 4]]") + "[[probe]]\nat = ['L', 0]"),
               "flat corner at node 2");
    CHECK_SAYS(
        warnings_of(mesh(square_corners, "[[1, 2, 3], [1, 3, 4]]") + "[[flux]]\nedges = [[1, 3], [1, 2]]\ng = 1"),
        "edges inside the mesh");
    CHECK_SAYS(warnings_of(block_table("Q4", 3, 1) + "[[force]]\non = 'x*(x - 0.333) = 0'\nq = 1"),
               "narrowly misses nodes 2 and 6");
    CHECK_SAYS(warnings_of(block_table("Q4", 1, 1) + "[[material]]\nk = 2\nelements = [1]\n[[material]]\nk = 1"),
               "leave this material no element");
    CHECK_SAYS(warnings_of(block_table("Q4", 1, 1) + "[[probe]]\nat = [1.01, 0.5]"), "just outside");
}

TEST_CASE("one quadratic element against two is a seam with hanging nodes") {
    CHECK_SAYS(warnings_of("[mesh]\nnodes = '0 0; 4 0; 0 4; 2 0; 2 2; 0 2; 4 4; 4 2; 3 3; 3 1; 2 4; 1 3'\n"
                           "elements = [[1, 2, 3, 4, 5, 6], [2, 7, 5, 8, 9, 10], [5, 7, 3, 9, 11, 12]]"),
               "hanging node", "side 2-3 of element 1");
}

TEST_CASE("a load on a fixed direction draws a warning, and one along a roller does not") {
    const std::string text = "analysis = 'plane-stress'\n[material]\nE = 1\nnu = 0\n" + block_table("Q4", 1, 1) +
                             pin_at_1 + "[[fixed]]\ngroup = 'left'\nux = 0\n[[traction]]\ngroup = 'left'\n";
    CHECK(solve(problem_from(text + "ty = 1")).warnings.empty());
    for (const char* load : {"tx = 1", "pressure = 1"}) {
        CHECK_SAYS(solve(problem_from(text + load)).warnings.at(0).cause, "where ux is fixed");
    }
}

TEST_CASE("poor conditioning draws a warning, and the loss of every digit a refusal") {
    for (const int cells : {2, 30}) { // A good conductor that hangs on a poor one.
        const auto wall = [&](double k) {
            return fmt::format("analysis = 'poisson'\n{}[[material]]\nk = 1\n[[material]]\nk = {}\nelements = [1]\n"
                               "[[fixed]]\ngroup = 'left'\nu = 0\n[[flux]]\ngroup = 'right'\ng = 1",
                               block_table("Q4", cells, 1), k);
        };
        CHECK_SAYS(solve(problem_from(wall(1e-11))).warnings.at(0).cause, "poorly conditioned");
        CHECK_SAYS(refusal(wall(1e-20)), "singular to working precision");
    }
}
