#include "longhand/narrate/symbols/letters.hpp"

#include "longhand/document/latex_text.hpp"
#include "longhand/narrate/names.hpp"
#include "longhand/narrate/wording.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// One spelling for `q_0`, `q_{0}` and `{q}_{0}`.
std::string spelling_of(std::string_view tex) {
    std::string bare(tex);
    std::erase_if(bare, [](char c) { return c == '{' || c == '}' || c == ' '; });
    return bare;
}

/// What each of the report's letters stands for in this problem, as it was typed.
class Meanings {
public:
    Meanings(const Problem& problem, const ClosedForms* exact) : problem_(problem) {
        add_materials();
        add_loads();
        for (int e = 0; exact != nullptr && problem.physics().is_of_lines() && e < problem.mesh.element_count(); ++e) {
            const Formulas* length = exact->of(Id{Step::e_length, e});
            texts_["L"].insert(length == nullptr ? "" : (*length)[0][0]);
        }
    }

    /// Whether the letter stands for this parameter and nothing else.
    bool is_just(const std::string& letter, const std::string& name) const {
        const auto found = texts_.find(letter);
        return found != texts_.end() && found->second == std::set{name};
    }

private:
    void add(std::string_view letter, const std::optional<Expression>& datum) {
        if (datum && !datum->is_zero()) {
            texts_[spelling_of(letter)].insert(trimmed(datum->text()));
        }
    }

    void add(const std::string& letter, const Field& field) {
        for (int c = 0; c < count(field.components); ++c) {
            if (const Unknown& unknown = problem_.physics().unknowns[c]; !unknown.is_rotation) {
                add(unknown.component_of(letter), field[c]);
            }
        }
    }

    void add_materials() {
        for (const Material& material : problem_.materials) {
            add("E", material.E);
            add("\\nu", material.nu);
            add("k", material.k);
            add("k", material.stiffness);
            add("I", material.I);
            add("c", material.c);
            add("\\alpha", material.alpha);
            if (problem_.physics().is_of_lines()) {
                add("A", material.stiffness ? Expression() : material.A);
            } else if (problem_.physics().body != Body::ring) {
                add("t", problem_.thickness_of(material));
            }
        }
        for (const Spring& spring : problem_.springs) {
            for (int c = 0; c < count(spring.stiffness.components); ++c) {
                add(spring_symbol(problem_.physics().unknowns[c]), spring.stiffness[c]);
            }
        }
    }

    void add_loads() {
        const auto& symbols = wording_for(problem_.physics()).symbols;
        for (const PointLoad& load : problem_.point_loads) {
            add(symbols.point_load, load.value);
        }
        for (const InnerLoad& load : problem_.inner_loads) {
            add(symbols.point_load, load.value);
        }
        for (const EdgeLoad& load : problem_.edge_loads) {
            load.h ? add("u_\\infty", load.value[0]) : add(symbols.edge_load, load.value);
            add("h", load.h);
            add("p", load.pressure);
        }
        for (const BodyLoad& load : problem_.body_loads) {
            add(symbols.body_load, load.value);
        }
        for (const DistributedLoad& load : problem_.distributed_loads) {
            for (const Expression* part : {&load.axial, &load.transverse, &load.qx, &load.qy, &load.q}) {
                add("q", *part);
            }
            add("q_x", load.qx);
            add("q_y", load.qy);
        }
        for (const Fin& fin : problem_.fins) {
            add("h", fin.h);
            add("P", fin.perimeter);
            add("u_\\infty", fin.ambient);
        }
        for (const Temperature& temperature : problem_.temperatures) {
            add("\\Delta T", temperature.change);
        }
    }

    const Problem& problem_;
    std::map<std::string, std::set<std::string>> texts_;
};

/// The subscript that sets a letter apart: e for what belongs to an element, and p for a Gauss point's weight.
std::string subscript_for(const std::string& letter, const Physics& physics) {
    const std::string_view of_elements =
        physics.is_of_lines() ? " L A E I k c h q a b P m \\alpha \\DeltaT " : " A E t k c h \\nu \\alpha \\DeltaT ";
    return letter == "w" ? "p" : of_elements.find(" " + letter + " ") != std::string_view::npos ? "e" : "";
}

/// Whether a command makes a new letter or a word of its argument.
bool restyles_argument(std::string_view command) {
    return command.starts_with("\\math") || command.starts_with("\\text") || command == "\\boldsymbol" ||
           command == "\\hat" || command == "\\bar" || command == "\\tilde";
}

/// Whether a subscript after this TeX is a limit or a place, and no part of a name.
bool takes_limits(std::string_view before) {
    return before.ends_with("int") || before.ends_with('|') || before.ends_with(']');
}

} // namespace

bool mentions_any(std::string_view formula, const std::set<std::string>& names) {
    return !formula.empty() &&
           std::ranges::any_of(names_in(formula, {}), [&](const std::string& name) { return names.contains(name); });
}

std::set<std::string> names_in_symbols(const Problem& problem) {
    std::set<std::string> names(problem.symbols.begin(), problem.symbols.end());
    for (std::size_t known = 0; known != names.size();) {
        known = names.size();
        for (const auto& [name, typed] : problem.parameters_as_typed) {
            if (mentions_any(typed.text(), names)) {
                names.insert(name);
            }
        }
    }
    return names;
}

Letters::Letters(const Problem& problem, const ClosedForms* exact) : in_symbols_(names_in_symbols(problem)) {
    const Meanings meanings(problem, exact);
    std::set<std::string> taken;
    for (const std::string& name : in_symbols_) {
        const std::string letter = spelling_of(tex_symbol(name));
        taken.insert(letter);
        if (!meanings.is_just(letter, name)) {
            subscripts_[letter];
        }
        // With one symbol EI, the modulus E is not the E in it.
        for (const char part : name.size() <= 3 && std::ranges::all_of(letter, is_letter) ? letter : "") {
            if (const std::string own(1, part); !meanings.is_just(own, own)) {
                subscripts_[own];
            }
        }
    }
    for (const char* kept : {"d", "e", "i", "j"}) { // A differential, and indices.
        subscripts_.erase(kept);
    }
    for (auto& [letter, subscript] : subscripts_) {
        subscript = subscript_for(letter, problem.physics());
        subscript = taken.contains(fill_in("#_#", letter, subscript)) ? "" : subscript;
    }
    for (const auto& [name, value] : problem.parameters) {
        if (name.size() > 1 || subscripts_.contains(name)) {
            to_guard_.insert(name);
        }
    }
}

bool Letters::depends_on_symbols(std::string_view formula) const { return mentions_any(formula, in_symbols_); }

std::string Letters::renamed(std::string_view tex, std::size_t start, std::size_t end) const {
    const std::string base(tex.substr(start, end - start));
    std::string index;
    for (std::size_t at = end; at < tex.size() && std::string_view("^_'").find(tex[at]) != std::string_view::npos;) {
        const std::size_t next = end_of_argument(tex, at + 1);
        const std::string script = spelling_of(tex.substr(at, next - at));
        if (tex[at] == '\'' || script == "^e" || script.starts_with("^(")) { // That is another name already.
            return base;
        }
        index = tex[at] == '_' ? tex.substr(at, next - at) : index;
        at = next;
    }
    const auto clash = subscripts_.find(spelling_of(base + index));
    if (clash == subscripts_.end()) {
        return base;
    }
    const std::string letter =
        clash->second.empty() ? fill_in(R"(\tilde{#})", base) : fill_in("#_{#}", base, clash->second);
    renamed_so_far_[base + index] = letter + index;
    return start > 0 && (tex[start - 1] == '^' || tex[start - 1] == '_') ? "{" + letter + "}" : letter;
}

std::string Letters::apart(std::string_view tex) const {
    std::string result;
    for (std::size_t at = 0; at < tex.size();) {
        std::size_t end = tex[at] == '{' ? at + 1 : end_of_argument(tex, at);
        const std::string_view word = tex.substr(at, end - at);
        const bool is_name = is_letter(word[0]) || (word[0] == '\\' && is_greek_name(word.substr(1)));
        if (restyles_argument(word) || (word == "_" && !takes_limits(tex.substr(0, at)))) {
            end = end_of_argument(tex, tex.find_first_not_of(' ', end));
        } else if (word == "\\Delta" && end + 1 < tex.size() && tex[end] == ' ' && is_letter(tex[end + 1])) {
            end += 2;
        }
        result += is_name ? renamed(tex, at, end) : std::string(tex.substr(at, end - at));
        at = end;
    }
    return result;
}

} // namespace longhand
