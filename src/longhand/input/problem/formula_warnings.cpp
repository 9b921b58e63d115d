#include "longhand/input/problem/formula_warnings.hpp"
#include "longhand/physics/physics.hpp"

#include "longhand/formula/tokens.hpp"
#include "longhand/input/toml/lone_factors.hpp"
#include "longhand/input/toml/lost_exponents.hpp"
#include "longhand/input/toml/matrix_text.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <set>

namespace longhand {
namespace {

using Names = std::set<std::string>;

/// A text that is read as a formula, or as a matrix of them.
struct Formula {
    std::string text;
    Origin origin;
    std::string parameter; ///< The one that it gives a value, if any.
    bool is_only_shown;    ///< Whether it stands in the statement.
    bool is_map = false;   ///< Whether s and t are a block's coordinates in it.
};

bool is_one_of(const std::string& key, std::initializer_list<std::string_view> keys) {
    return std::ranges::count(keys, key) > 0;
}

void collect_formulas(const Entry& entry, const std::string& parameter, std::vector<Formula>& formulas) {
    if (parameter.empty() &&
        is_one_of(entry.key, {"title", "analysis", "notation", "file", "element", "group", "method", "interpolate",
                              "ask", "course", "author", "date", "paper", "detail", "blanks"})) {
        return;
    }
    if (parameter.empty() && entry.key == "statement") {
        for (std::size_t at = entry.text.find("{{"); at != std::string::npos; at = entry.text.find("{{", at + 1)) {
            const std::size_t end = entry.text.find_first_of("{}", at + 2);
            formulas.push_back({entry.text.substr(at + 2, end - at - 2), entry.origin, "", true});
        }
    } else if (entry.type == Entry::Type::text) {
        formulas.push_back({entry.text, entry.origin, parameter, false, parameter.empty() && entry.key == "map"});
    }
    for (const Entry& item : entry.items) {
        collect_formulas(item, parameter, formulas);
    }
}

/// Every word of a text. A matrix is no expression, so tokenise() cannot serve.
Names words_in(const std::string& text) {
    std::string plain = plain_arithmetic(without_comments(text));
    std::ranges::replace_if(
        plain, [](char c) { return !is_name_character(c); }, ' ');
    const std::vector<std::string> words = split(plain, ' ');
    return {words.begin(), words.end()};
}

/// The words of the formulas that count, and of the parameters that those lead to.
Names names_in_use(const std::vector<Formula>& formulas, bool counts_statement) {
    std::multimap<std::string, const Formula*> by_parameter;
    for (const Formula& formula : formulas) {
        if (counts_statement || !formula.is_only_shown) {
            by_parameter.emplace(formula.parameter, &formula);
        }
    }
    Names used{""};
    for (std::vector<std::string> waiting{""}; !waiting.empty();) {
        const auto [first, last] = by_parameter.equal_range(waiting.back());
        waiting.pop_back();
        for (auto formula = first; formula != last; ++formula) {
            for (const std::string& word : words_in(formula->second->text)) {
                if (!(formula->second->is_map && is_one_of(word, {"s", "t"})) && used.insert(word).second) {
                    waiting.push_back(word);
                }
            }
        }
    }
    return used;
}

void warn_of_unused_parameters(const Entry& file, const Entry& parameters, const std::vector<Formula>& formulas,
                               bool is_plate, std::vector<Diagnostic>& warnings) {
    const Names in_the_work = names_in_use(formulas, false);
    const Names anywhere = names_in_use(formulas, true);
    std::vector<std::string> unused;
    const Entry* first = nullptr;
    for (const Entry& parameter : parameters.items) {
        const std::string& name = parameter.key;
        if ((folded(name) == "thickness" || name == "t") && file.find("thickness") == nullptr && is_plate &&
            !in_the_work.contains(name)) {
            warnings.push_back(
                {parameter.key_origin,
                 fmt::format("the parameter \"{}\" is not used in the calculation, so the thickness is still 1", name),
                 fmt::format("thickness is a top-level key: write thickness = \"{}\" at the top of the file, above the "
                             "first [table]",
                             name)});
        } else if (!anywhere.contains(name)) {
            first = first == nullptr ? &parameter : first;
            unused.push_back("\"" + name + "\"");
        }
    }
    if (first != nullptr) {
        warnings.push_back(
            {first->key_origin,
             fmt::format("the {} {} not used, and {} nothing", named("parameter", unused),
                         unused.size() == 1 ? "is" : "are", unused.size() == 1 ? "changes" : "change"),
             fmt::format("a parameter acts only where a formula names it, as in KEY = \"{}\"; use it, or remove it",
                         first->key)});
    }
}

/// Each name and degree sign of a formula, with the unit in which it is taken; none for a matrix.
std::vector<std::pair<std::string, AngleUnit>> uses_in(const std::string& text) {
    std::vector<std::pair<std::string, AngleUnit>> uses;
    try {
        const std::vector<Token> tokens = tokenise(plain_arithmetic(text), {});
        const std::vector<AngleUnit> units = angle_units(tokens);
        for (int i = 0; i < count(tokens); ++i) {
            if (tokens[i].kind == Token::name || tokens[i].text == degree_sign) {
                uses.emplace_back(tokens[i].text, units[i]);
            }
        }
    } catch (const InputError&) {
        return {};
    }
    return uses;
}

/// A parameter that is typed as 30° holds radians, which suits neither cosd nor a temperature.
void warn_of_angles(const Problem& problem, const std::vector<Formula>& formulas, std::vector<Diagnostic>& warnings) {
    Names angles;
    for (const auto& [name, value] : problem.parameters_as_typed) {
        if (std::ranges::count(uses_in(value.text()), std::pair(std::string(degree_sign), AngleUnit::none)) > 0) {
            angles.insert(name);
        }
    }
    for (auto formula = formulas.begin(); !angles.empty() && formula != formulas.end(); ++formula) {
        for (const auto& [name, unit] : uses_in(formula->text)) {
            const bool is_misread =
                unit == AngleUnit::degrees || (unit == AngleUnit::none && formula->parameter.empty());
            if (is_misread && angles.erase(name) > 0) {
                warnings.push_back(
                    {formula->origin,
                     fmt::format("{} is typed with a degree sign, so it holds an angle in radians, "
                                 "{:.6g}, and that is the number used here",
                                 name, problem.parameters.at(name)),
                     "give such an angle to sin, cos or tan; for sind, cosd, tand, a roller or a temperature, "
                     "leave the degree sign out"});
            }
        }
    }
}

} // namespace

std::vector<Diagnostic> formula_warnings(const Entry& file, const Overrides& overrides, const Problem& problem) {
    std::vector<Formula> formulas;
    for (const auto& [name, text] : overrides) {
        formulas.push_back({text, Origin::named("--set " + name), name, false});
    }
    for (const Entry& table : file.items) {
        if (is_one_of(table.key, {"parameters", "variants"})) {
            for (const Entry& entry : table.items) {
                collect_formulas(entry, entry.key, formulas);
            }
        } else {
            collect_formulas(table, "", formulas);
        }
    }

    std::vector<Diagnostic> warnings;
    for (const Formula& formula : formulas) {
        if (const std::optional<Diagnostic> lost = lost_exponent(formula.text, formula.origin)) {
            warnings.push_back(*lost);
        }
        if (const std::optional<Diagnostic> lone = lone_factor(formula.text, formula.origin)) {
            warnings.push_back(*lone);
        }
    }
    if (const Entry* parameters = file.find("parameters")) {
        warn_of_unused_parameters(file, *parameters, formulas, problem.physics().body == Body::plate, warnings);
        warn_of_angles(problem, formulas, warnings);
    }
    return warnings;
}

} // namespace longhand
