#include "longhand/exact/pass/exact_data.hpp"

#include "longhand/exact/pass/symbol_order.hpp"

namespace longhand {
namespace {

/// The point of a block at (s, t), each from 0 to 1.
std::vector<Exact> block_point(const Mesh& mesh, const ExactReader& read, const Exact& s, const Exact& t) {
    const auto between = [](const Exact& a, const Exact& b, const Exact& share) { return a + share * (b - a); };
    const auto typed = [&](int index) { return read(mesh.typed[index], {s, t, 0}); };
    if (mesh.is_of_lines()) {
        return {between(typed(0), typed(1), s), 0};
    }
    const auto bilinear = [&](int c) {
        return between(between(typed(c), typed(2 + c), s), between(typed(6 + c), typed(4 + c), s), t);
    };
    return mesh.typed.size() == 2 ? std::vector{typed(0), typed(1)} : std::vector{bilinear(0), bilinear(1)};
}

ExactMatrix exact_nodes(const Mesh& mesh, const ExactReader& read) {
    if (mesh.divisions[0] == 0) { // Typed one by one; or from a mesh file, whose decimals are taken as they stand.
        return ExactMatrix::of(mesh.node_count(), 2, [&](Index node, Index c) {
            return read(mesh.typed.empty() ? Expression(mesh.nodes[node][c]) : mesh.typed[2 * node + c]);
        });
    }
    const int order = mesh.master(0).is_quadratic() ? 2 : 1;
    const int last_column = order * mesh.divisions[0];
    const int last_row = mesh.is_of_lines() ? 0 : order * mesh.divisions[1];
    ExactMatrix nodes(mesh.node_count(), 2);
    for (int j = 0, node = 0; j <= last_row; ++j) {
        for (int i = 0; i <= last_column; ++i) {
            if (mesh.kind(0) != Kind::Q8 || i % 2 == 0 || j % 2 == 0) {
                nodes.set_row(node++,
                              block_point(mesh, read, Exact(i) / last_column, Exact(j) / std::max(last_row, 1)));
            }
        }
    }
    return nodes;
}

} // namespace

ExactData::ExactData(const SolvedProblem& decimal, ExactRecorder& listener)
    : solved(decimal), problem(decimal.problem), physics(problem.physics()), setup(problem, nullptr),
      read(problem.parameters_as_typed, symbols_in_order(problem)), xi(the_algebra().variable("xi")),
      eta(the_algebra().variable("eta")), global{&listener},
      nodes(global(Step::nodes, exact_nodes(problem.mesh, read))) {}

ExactMatrix ExactData::at(const Field& field, const ExactPlace& place) const {
    return ExactMatrix::of(count(field.components), 1,
                           [&](Index c, Index /*only*/) { return read(field.components[c], place); });
}

Exact ExactData::temperature_change(int element, const ExactPlace& place) const {
    Exact change;
    for (const Temperature* temperature : setup.temperatures.on(element)) {
        change += read(temperature->change, place);
    }
    return change;
}

ExactMatrix ExactData::nodal_body_loads(int element) const {
    const std::span<const int> own = problem.mesh.nodes_of(element);
    ExactMatrix nodal(count(own), problem.dofs.per_node());
    for (const BodyLoad* load : setup.body_loads(element).loads) {
        for (int i = 0; load->interpolate && i < count(own); ++i) {
            nodal.set_row(i, (nodal.row(i) + at(load->value, place_of(own[i]))).entries());
        }
    }
    return nodal;
}

ExactMatrix ExactData::body_load(int element, const ExactMatrix& N, const ExactPlace& place) const {
    ExactMatrix b = nodal_body_loads(element).transpose() * N;
    for (const BodyLoad* load : setup.body_loads(element).loads) {
        b += load->interpolate ? ExactMatrix() : at(load->value, place);
    }
    return b;
}

} // namespace longhand
