#include "longhand/trace/ids.hpp"

#include "longhand/mesh/mesh.hpp"
#include "longhand/support/text.hpp"

#include <charconv>
#include <fmt/format.h>

namespace longhand {

const std::vector<StepInfo>& all_steps() {
    using enum Axis;
    constexpr Scope global = Scope::global;
    constexpr Scope element = Scope::element;
    constexpr Scope point = Scope::point;
    constexpr Scope edge = Scope::edge;
    // clang-format off
    static const std::vector<StepInfo> steps{
        {Step::nodes, global, "nodes", nodes, xy, "the node coordinates"},
        {Step::D, global, "D", stress, strain, "the material matrix"},
        {Step::e_xy, element, "xy", local_nodes, xy, "the node coordinates"},
        {Step::e_D, element, "D", stress, strain, "the material matrix"},
        {Step::e_a, element, "a", local_nodes, none, "the constants a_i = x_j y_k - x_k y_j"},
        {Step::e_b, element, "b", local_nodes, none, "the constants b_i = y_j - y_k"},
        {Step::e_c, element, "c", local_nodes, none, "the constants c_i = x_k - x_j"},
        {Step::e_area, element, "area", none, none, "the area"},
        {Step::gp_xi, point, "xi", xi, none, "the master coordinates"},
        {Step::gp_w, point, "w", none, none, "the weight"},
        {Step::gp_N, point, "N", local_nodes, none, "the values of the shape functions"},
        {Step::gp_xy, point, "xy", xy, none, "the position"},
        {Step::gp_dNdxi, point, "dNdxi", d_dxi, local_nodes, "the shape functions' master derivatives"},
        {Step::gp_J, point, "J", d_dxi, xy, "the Jacobian matrix J"},
        {Step::gp_detJ, point, "detJ", none, none, "the determinant of J"},
        {Step::gp_invJ, point, "invJ", d_dxy, xi, "the inverse of J"},
        {Step::gp_dNdx, point, "dNdx", d_dxy, local_nodes, "the shape functions' derivatives in x and y"},
        {Step::gp_B, point, "B", strain, local_dofs, "the matrix B"},
        {Step::gp_K, point, "K", local_dofs, local_dofs, "the term of the stiffness sum"},
        {Step::edge_length, edge, "length", none, none, "the length"},
        {Step::edge_points, edge, "points", counting, edge_table, "the table of integration points"},
        {Step::edge_K, edge, "K", local_dofs, local_dofs, "the convection matrix"},
        {Step::edge_f, edge, "f", local_dofs, none, "the nodal loads"},
        {Step::e_K, element, "K", local_dofs, local_dofs, "the stiffness matrix"},
        {Step::e_body_nodal, element, "body_nodal", local_nodes, load, "the nodal values of the body load"},
        {Step::e_body_points, element, "body_points", counting, body_table, "the body load's integration points"},
        {Step::e_f_body, element, "f_body", local_dofs, none, "the body load vector"},
        {Step::e_f_edge, element, "f_edge", local_dofs, none, "the edge load vector"},
        {Step::e_f, element, "f", local_dofs, none, "the load vector"},
        {Step::K, global, "K", dofs, dofs, "the assembled stiffness matrix"},
        {Step::f_point, global, "f_point", dofs, none, "the point loads"},
        {Step::f, global, "f", dofs, none, "the assembled load vector"},
        {Step::free, global, "free", free_dofs, none, "the numbers of the unknowns"},
        {Step::K_F, global, "K_F", free_dofs, free_dofs, "the reduced stiffness matrix"},
        {Step::rhs_F, global, "rhs_F", free_dofs, none, "the reduced right-hand side"},
        {Step::penalty, global, "penalty", none, none, "the penalty number"},
        {Step::K_mod, global, "K_mod", dofs, dofs, "the modified stiffness matrix"},
        {Step::rhs_mod, global, "rhs_mod", dofs, none, "the modified right-hand side"},
        {Step::d_F, global, "d_F", free_dofs, none, "the unknown nodal values"},
        {Step::d, global, "d", dofs, none, "all the nodal values"},
        {Step::r, global, "r", dofs, none, "the reactions"},
        {Step::energy, global, "energy", none, none, "the stored energy"},
        {Step::e_d, element, "d", local_dofs, none, "the nodal values"},
        {Step::gp_strain, point, "strain", strain, none, "the strain"},
        {Step::gp_stress, point, "stress", stress, none, "the stress"},
        {Step::gp_stress_zz, point, "stress_zz", none, none, "the out-of-plane stress"},
        {Step::gp_principal, point, "principal", principal, none, "the principal stresses"},
        {Step::gp_angle, point, "angle", none, none, "the first principal direction, in degrees from x,"},
        {Step::gp_von_mises, point, "von_mises", none, none, "the von Mises stress"},
        {Step::gp_grad, point, "grad", strain, none, "the gradient of u"},
        {Step::gp_flux, point, "flux", stress, none, "the flux"},
        {Step::e_extrapolation, element, "extrapolation", local_nodes, points, "the extrapolation matrix"},
        {Step::e_nodal_stress, element, "nodal_stress", local_nodes, stress, "the stresses extrapolated to the nodes"},
        {Step::e_nodal_flux, element, "nodal_flux", local_nodes, stress, "the fluxes extrapolated to the nodes"},
        {Step::n_stress, Scope::node, "stress", stress, none, "the averaged stress"},
        {Step::n_flux, Scope::node, "flux", stress, none, "the averaged flux"},
        {Step::max_von_mises, global, "max_von_mises", none, none, "the largest von Mises stress at a Gauss point"},
        {Step::safety_factor, global, "safety_factor", none, none, "the safety factor against yield"},
        {Step::p_u, Scope::probe, "u", unknown, none, "the solution"},
        {Step::p_stress, Scope::probe, "stress", stress, none, "the stress"},
        {Step::p_flux, Scope::probe, "flux", stress, none, "the flux"},
        {Step::error_nodal, global, "error_nodal", dofs, none, "the computed less the exact nodal values"},
        {Step::error_max, global, "error_max", none, none, "the largest nodal error"},
        {Step::error_L2, global, "error_L2", none, none, "the error in the L2 norm"},
        {Step::error_energy, global, "error_energy", none, none, "the error in the energy norm"}};
    // clang-format on
    return steps;
}

const StepInfo& info(Step step) { return all_steps()[static_cast<int>(step)]; }

std::string name_of(const Id& id, const Mesh& mesh) {
    const std::string_view name = info(id.step).name;
    switch (info(id.step).scope) {
    case Scope::element: return fmt::format("e{}.{}", id.owner + 1, name);
    case Scope::point: return fmt::format("e{}.gp{}.{}", id.owner + 1, id.part + 1, name);
    case Scope::edge: return fmt::format("e{}.edge{}.{}", id.owner + 1, id.part + 1, name);
    case Scope::probe: return fmt::format("p{}.{}", id.owner + 1, name);
    case Scope::node:
        return fmt::format("n{}.{}{}", mesh.tag(id.owner), id.part < 0 ? "" : fmt::format("m{}.", id.part + 1), name);
    default: return std::string(name);
    }
}

std::optional<int> number_after(std::string_view letters, std::string_view word) {
    if (!word.starts_with(letters) || word.size() == letters.size() || !is_digit(word[letters.size()])) {
        return std::nullopt;
    }
    int number = 0;
    const auto [end, error] = std::from_chars(word.data() + letters.size(), word.data() + word.size(), number);
    return error == std::errc() && end == word.data() + word.size() ? std::optional(number) : std::nullopt;
}

std::optional<Id> parse_id(std::string_view name, const Mesh& mesh) {
    const std::vector<std::string> words = split(name, '.');
    // Take the numbers from wherever they stand; the right step is the one that gives the name back.
    const auto number_in = [&](int word) {
        const std::string_view text = word + 1 < count(words) ? std::string_view(words[word]) : "";
        return number_after(text.substr(0, text.find_first_of("0123456789")), text).value_or(0);
    };
    for (const StepInfo& step : all_steps()) {
        if (step.name != words.back()) {
            continue;
        }
        const int owner = step.scope == Scope::node ? mesh.node_tagged(number_in(0)).value_or(-1) : number_in(0) - 1;
        const Id id{step.step, owner, number_in(1) - 1};
        const bool needs_part = step.scope == Scope::point || step.scope == Scope::edge;
        if ((step.scope == Scope::global || owner >= 0) && (!needs_part || id.part >= 0) && name_of(id, mesh) == name) {
            return id;
        }
    }
    return std::nullopt;
}

std::string meaning_of(const Id& id, const Mesh& mesh) {
    const std::string_view meaning = info(id.step).meaning;
    switch (info(id.step).scope) {
    case Scope::element: return fmt::format("{} of element {}", meaning, id.owner + 1);
    case Scope::point: return fmt::format("{} at Gauss point {} of element {}", meaning, id.part + 1, id.owner + 1);
    case Scope::edge: return fmt::format("{} of side {} of element {}", meaning, id.part + 1, id.owner + 1);
    case Scope::probe: return fmt::format("{} at probe {}", meaning, id.owner + 1);
    case Scope::node:
        return fmt::format("{} at node {}{}", meaning, mesh.tag(id.owner),
                           id.part < 0 ? "" : fmt::format(" in material {}", id.part + 1));
    default: return std::string(meaning);
    }
}

bool lies_below(std::string_view name, std::string_view prefix) {
    return name.starts_with(prefix) && (name.size() == prefix.size() || name[prefix.size()] == '.');
}

} // namespace longhand
