#include "longhand/exact/pass/symbol_order.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// What a name is used for. Whatever is used for nothing else is taken for a load.
enum class SymbolRole { load, modulus, ratio, section, expansion, temperature, length };

class SymbolRoles {
public:
    explicit SymbolRoles(const Problem& problem) : problem_(problem) {}

    SymbolRole operator()(const std::string& name) const {
        return roles_.contains(name) ? roles_.at(name) : SymbolRole::load;
    }

    /// Of two uses, the later in the order counts: L is a length, though A = A0 (1 − x/L) holds it.
    void note(const std::optional<Expression>& typed, SymbolRole role) {
        for (const std::string& name :
             typed && !typed->text().empty() ? names_in(typed->text(), {}) : std::vector<std::string>()) {
            if (problem_.parameters.contains(name) && (*this)(name) < role) {
                roles_[name] = role;
                if (std::ranges::count(problem_.symbols, name) == 0) {
                    note(problem_.parameters_as_typed.at(name), role);
                }
            }
        }
    }

private:
    const Problem& problem_;
    std::map<std::string, SymbolRole> roles_;
};

} // namespace

std::vector<std::string> symbols_in_order(const Problem& problem) {
    using enum SymbolRole;
    SymbolRoles roles(problem);
    for (const Material& material : problem.materials) {
        for (const std::optional<Expression>& typed : {{material.E}, {material.k}, {material.c}, material.stiffness}) {
            roles.note(typed, modulus);
        }
        for (const Expression& typed : material.given_as_typed) {
            roles.note(typed, modulus);
        }
        for (const std::optional<Expression>& typed : {{material.A}, material.I, {problem.thickness_of(material)}}) {
            roles.note(typed, section);
        }
        roles.note(material.nu, ratio);
        roles.note(material.alpha, expansion);
    }
    for (const Temperature& heated : problem.temperatures) {
        roles.note(heated.change, temperature);
    }
    for (const Fin& fin : problem.fins) {
        roles.note(fin.perimeter, section);
        roles.note(fin.ambient, temperature);
    }
    for (const EdgeLoad& side : problem.edge_loads) {
        roles.note(side.h ? std::optional(side.value[0]) : std::nullopt, temperature);
    }
    for (const InnerLoad& inner : problem.inner_loads) {
        roles.note(inner.typed_at[0], length);
        roles.note(inner.typed_at[1], length);
    }
    for (const Expression& typed : problem.mesh.typed) {
        roles.note(typed, length);
    }
    std::vector<std::string> symbols = problem.symbols;
    std::ranges::stable_sort(symbols, {}, [&](const std::string& name) { return roles(name); });
    return symbols;
}

} // namespace longhand
