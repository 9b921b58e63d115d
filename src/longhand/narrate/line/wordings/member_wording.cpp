#include "longhand/narrate/line/wordings/member_wording.hpp"

#include "longhand/narrate/steps.hpp"
#include "longhand/narrate/system/balance.hpp"

namespace longhand {
namespace {

Nouns member_nouns(const MemberWords& words) {
    return {.analysis = words.analysis,
            .field = "displacement",
            .nodal_values = words.nodal_values,
            .solution = words.nodal_values,
            .energy = "strain energy",
            .point_results = "forces",
            .results_title = words.results_title,
            .supports = "Supports",
            .point_load = "force",
            .point_loads = "Loads at the nodes",
            .edge_load = "traction",
            .body_load = "body force"};
}

Symbols member_symbols(const MemberWords& words) {
    return {.point_load = "P",
            .edge_load = R"(\bar t)",
            .body_load = "b",
            .strain = R"(\varepsilon)",
            .stress = R"(\sigma)",
            .law_sign = "=",
            .block = words.blocks.empty() ? "K" : "@K",
            .energy_norm = words.energy_norm};
}

Sentences member_sentences(const MemberWords& words) {
    return {.conventions = words.conventions,
            .conventions_in_brief = words.conventions_in_brief,
            .load_arrows = "Red arrows are loads.",
            .material = R"(Young's modulus $E$ turns the strain into the stress, $\sigma = E \varepsilon$)",
            .B = R"(The row $@B$ gives the strain from an element's nodal displacements, $\varepsilon = @B @d^e$.)",
            .blocks = words.blocks.empty()
                          ? "Write $K^{(e)}_{ij}$ for the entry of element $e$ that joins its local nodes $i$ and $j$."
                          : words.blocks,
            .reactions = R"(A reaction is what a support must add to hold its node. $@K @d$ is all that acts on each
                node from outside, so any load applied there has to be taken off: $@r = @K @d - @f$. In the free rows
                this is zero.)",
            .energy = "The strain energy $U$ is half the work of the loads and the reactions:",
            .strain = "The strain is $@B$ times the element's displacements:"};
}

} // namespace

MemberWording::MemberWording(const MemberWords& words)
    : Wording(member_nouns(words), member_symbols(words), member_sentences(words), all_taught_in(words.chapter)) {}

std::vector<Prose> MemberWording::material_data(const Narrator& n, const Material& material) const {
    if (material.stiffness) {
        return {"a spring of stiffness " + assignment(n, "k", *material.stiffness)};
    }
    // The first to have a number gives it its name.
    const Material& first = n.problem.materials.front();
    const bool is_first = &material == &first;
    const auto datum = [&](bool is_new, std::string_view name, std::string_view symbol, const Expression& value) {
        return (is_first || is_new ? std::string(name) + " " : "") + assignment(n, symbol, value);
    };
    std::vector<Prose> parts{datum(first.stiffness.has_value(), "Young's modulus", "E", material.E)};
    if (!material.A.is_zero()) {
        parts.push_back(datum(first.A.is_zero(), "area", "A", material.A));
    }
    if (material.I) {
        parts.push_back(datum(!first.I, "second moment of area", "I", *material.I));
    }
    if (material.alpha) {
        parts.push_back(datum(!first.alpha, "coefficient of thermal expansion", R"(\alpha)", *material.alpha));
    }
    if (n.physics.bends && !material.I) {
        parts.emplace_back("no $I$ (a pin-ended bar)");
    }
    return parts;
}

void MemberWording::check_balance(const Narrator& n, const Balance& balance) const { check_equilibrium(n, balance); }

void MemberWording::tell_direct_stiffness(const Narrator& n) {
    n.why(fill_in(R"(The *direct stiffness method* collects the # of all the nodes in a column $@d$. It
        writes what acts on the ends of each element as a matrix times the element's part of $@d$. Elements that meet
        at a node move together there, and the node must be in equilibrium. That gives $@K @d = @f + @r$, with the
        *stiffness matrix* $@K$, the loads $@f$, and the reactions $@r$ of the supports.)",
                  n.wording.nouns.nodal_values));
}

} // namespace longhand
