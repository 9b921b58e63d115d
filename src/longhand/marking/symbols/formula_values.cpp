#include "longhand/marking/symbols/formula_values.hpp"

#include "longhand/marking/sheets/pasted/typed_numbers.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// A number in a formula, other than an exponent.
struct TypedCoefficient {
    int token;
    double value;
    bool is_decimal;
    bool is_divisor;
};

std::vector<TypedCoefficient> coefficients_among(const std::vector<Token>& tokens) {
    std::vector<TypedCoefficient> found;
    std::vector<std::string> roles{""}; // For each open bracket: "/" in a divisor, "^" in an exponent.
    for (int k = 0; k < count(tokens); ++k) {
        const std::string& text = tokens[k].text;
        const bool has_own_role = k > 0 && (tokens[k - 1].text == "^" || tokens[k - 1].text == "/");
        const std::string role = has_own_role && roles.back() != "^" ? tokens[k - 1].text : roles.back();
        if (text == "(") {
            roles.push_back(role);
        } else if (text == ")") {
            roles.pop_back();
        } else if (tokens[k].kind == Token::number && role != "^") {
            found.push_back(
                {k, std::strtod(text.c_str(), nullptr), text.find_first_of(".eE") != std::string::npos, role == "/"});
        }
    }
    return found;
}

/// A long whole number may be rounded too, and MATLAB turns a decimal into a fraction: 177/500, or 7071/10000.
bool may_be_rounded(const std::vector<TypedCoefficient>& all) {
    const auto is_inexact = [](const TypedCoefficient& c) {
        return c.is_decimal || (c.value > 0 && std::fmod(c.value, 1e4) == 0);
    };
    const auto is_long = [](const TypedCoefficient& c) { return c.value >= 100; };
    const auto makes_fraction = [](const TypedCoefficient& c) { return c.is_divisor && std::fmod(1e4, c.value) != 0; };
    return std::ranges::any_of(all, is_inexact) ||
           (std::ranges::any_of(all, is_long) && std::ranges::none_of(all, makes_fraction));
}

/// One unit of the last digit of the finest coefficient, as a share of it.
double fineness_of(const std::vector<Token>& tokens, const std::vector<TypedCoefficient>& all) {
    double finest = 1;
    for (const TypedCoefficient& c : all) {
        finest = c.value > 0 ? std::min(finest, unit_of_last_digit(tokens[c.token].text) / c.value) : finest;
    }
    return finest;
}

std::optional<double> value_of_tokens(const std::vector<Token>& tokens, const Problem& problem) {
    std::string text;
    for (const Token& token : tokens) {
        text += token.text;
    }
    try {
        return value_of_formula(text, problem);
    } catch (const InputError&) {
        return {};
    }
}

/// How far rounding each coefficient to three digits can move a sum. Where its terms all but cancel, that is more
/// than the usual allowance.
double play_of_sum(std::vector<Token> tokens, const std::vector<TypedCoefficient>& all, double value,
                   const Problem& problem) {
    constexpr int most_terms = 40;
    const auto is_sign = [](const Token& token) { return token.text == "+" || token.text == "-"; };
    if (count(all) > most_terms || std::none_of(tokens.begin() + 1, tokens.end(), is_sign)) {
        return 0;
    }
    double play = 0;
    for (const TypedCoefficient& c : all) {
        if (c.is_decimal || c.value >= 100) {
            const std::string typed = tokens[c.token].text;
            tokens[c.token].text = "(1.005*" + typed + ")";
            play += std::abs(value_of_tokens(tokens, problem).value_or(value) - value);
            tokens[c.token].text = typed;
        }
    }
    return play;
}

bool leads_to_symbol(const std::string& formula, const Problem& problem, std::set<std::string>& seen) {
    return !formula.empty() && std::ranges::any_of(names_in(formula, {}), [&](const std::string& name) {
        const auto definition = problem.parameters_as_typed.find(name);
        return std::ranges::count(problem.symbols, name) > 0 ||
               (definition != problem.parameters_as_typed.end() && seen.insert(name).second &&
                leads_to_symbol(definition->second.text(), problem, seen));
    });
}

} // namespace

bool depends_on_symbols(const std::string& formula, const Problem& problem) {
    std::set<std::string> seen;
    return !problem.symbols.empty() && leads_to_symbol(formula, problem, seen);
}

double value_of_formula(const std::string& formula, const Problem& problem) {
    const auto value_beside = [&](double step) {
        Parameters nearby = problem.parameters;
        for (int k = 0; k < count(problem.symbols); ++k) {
            nearby[problem.symbols[k]] *= 1 + step * std::sqrt(k + 2);
        }
        return read_typed_number(formula, nearby).value;
    };
    try {
        return read_typed_number(formula, problem.parameters).value;
    } catch (const InputError&) {
        const double above = value_beside(1e-5);
        const double below = value_beside(-1e-5);
        if (std::abs(value_beside(1e-6)) > 2 * std::abs(above)) { // A pole.
            throw;
        }
        return (above + below) / 2;
    }
}

bool has_rounded_coefficient(const std::string& formula) {
    return may_be_rounded(coefficients_among(tokenise(formula, {})));
}

Answer worked_out_for(Answer answer, const SolvedProblem& solved) {
    const Matrix truth = solved[answer.id];
    for (const auto& [cell, formula] : answer.formulas) {
        const auto [i, j] = cell;
        const std::vector<Token> tokens = tokenise(formula.plain, {});
        const std::vector<TypedCoefficient> all = coefficients_among(tokens);
        // A formula that has no value here keeps the one that it had.
        double value = value_of_tokens(tokens, solved.problem).value_or(answer.value(i, j));
        const bool is_rounded = may_be_rounded(all);
        const double error = std::abs(value - truth(i, j));
        if (is_rounded && error > 0.005 * std::abs(truth(i, j)) &&
            error <= play_of_sum(tokens, all, value, solved.problem)) {
            value = truth(i, j);
        }
        answer.value(i, j) = value;
        answer.last_digit(i, j) = is_rounded ? std::abs(value) * fineness_of(tokens, all) : 0;
    }
    return answer;
}

std::vector<Cell> unequal_formulas(const Answer& answer, const SolvedProblem& solved, bool is_exact, double scale) {
    const Matrix truth = solved[answer.id];
    const Tolerance tolerance = tolerance_for(answer.id, solved, scale);
    const Matrix sizes = tolerance.sizes_in(truth);
    const Matrix usual = allowance(answer, truth, tolerance);
    std::vector<Cell> cells;
    for (const auto& [cell, formula] : answer.formulas) {
        const auto [i, j] = cell;
        const double round_off = 1e-7 * std::abs(truth(i, j)) + 1e-10 * sizes(i, j) + tolerance.floor;
        const double error = answer.value(i, j) - truth(i, j);
        if (std::abs(answer.id.step == Step::gp_angle ? std::remainder(error, 180) : error) >
            (is_exact ? std::min(round_off, usual(i, j)) : (1 + 1e-9) * usual(i, j))) {
            cells.push_back(cell);
        }
    }
    return cells;
}

} // namespace longhand
