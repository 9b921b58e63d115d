#include "longhand/formula/expression.hpp"

#include "distorted.hpp"

#include <numbers>

using namespace longhand;
using namespace longhand::testing;

namespace {

constexpr double trial_x = 1.5;
constexpr double trial_y = -0.75;

double evaluated(const std::string& text) { return Expression(text, {{"L", 4}}, {"x", "y"}, {})(trial_x, trial_y); }

/// A random formula, with the value that C++ gives it.
std::pair<std::string, double> random_formula(int depth, SeededDraws& draws) {
    const int choice = static_cast<int>(draws.between(0, 5));
    if (depth == 0) {
        return std::array<std::pair<std::string, double>, 5>{
            {{"x", trial_x}, {"y", trial_y}, {"L", 4}, {"3", 3}, {"-0.5", -0.5}}}[choice];
    }
    const auto [left, a] = random_formula(depth - 1, draws);
    const auto [right, b] = random_formula(static_cast<int>(draws.between(0, depth)), draws);
    if (choice == 4) {
        return {"(-(" + left + ")^2)", -a * a};
    }
    const int operation = choice == 3 && std::abs(b) < 0.1 ? 0 : choice;
    return {fmt::format("({} {} {})", left, "+-*/"[operation], right),
            std::array{a + b, a - b, a * b, a / b}[operation]};
}

} // namespace

TEST_CASE("expressions follow the rules of written mathematics") {
    for (const auto& [text, expected] :
         std::vector<std::pair<std::string, double>>{{"1/3", 1.0 / 3},
                                                     {"-x^2", -2.25},
                                                     {"-2^2", -4},
                                                     {"2^3^2", 512},
                                                     {"2^-1", 0.5},
                                                     {"2^-x^2", std::pow(2, -2.25)},
                                                     {"2*-L", -8},
                                                     {"2^-1*3", 1.5},
                                                     {"8/-2*2", -8},
                                                     {"8/-2/2", -2},
                                                     {"(-2)^2", 4},
                                                     {"y^3", -0.421875},
                                                     {"1 - -2", 3},
                                                     {"1 + +2", 3},
                                                     {"--2", 2},
                                                     {"+x", 1.5},
                                                     {"8/2/2", 2},
                                                     {"x**2", 2.25},
                                                     {".5 + 3.", 3.5},
                                                     {"1E3", 1000},
                                                     {"sin (pi/6)", 0.5},
                                                     {"-sin(pi/6)^2", -0.25},
                                                     {"log(exp(2)) + ln(exp(1)) + log10(1000)", 6},
                                                     {"atan2(1, -1)", 0.75 * std::numbers::pi},
                                                     {"max(x, y, 1) + min(x, y) + abs(y) + sign(y)", 0.5},
                                                     {"−3×10^7", -3e7},
                                                     {"2·10⁻³", 2e-3},
                                                     {"π*x²", 2.25 * std::numbers::pi}}) {
        INFO(text);
        CHECK(std::abs(evaluated(text) - expected) <= 1e-14 * std::abs(expected));
    }
}

TEST_CASE("random formulas have the value that C++ gives them") {
    SeededDraws draws(1);
    for (int trial = 0; trial < 500; ++trial) {
        const auto [text, expected] = random_formula(1 + trial % 4, draws);
        INFO(text);
        CHECK(std::abs(evaluated(text) - expected) <= 1e-12 * (1 + std::abs(expected)));
    }
}

TEST_CASE("a slip in an expression is named") {
    for (const auto& [text, words] : std::vector<std::pair<std::string, std::string>>{
             {"30 GPa", "like a unit"},
             {"0,3", "decimal comma"},
             {"2x", "operator is missing"},
             {"1 000", "operator is missing"},
             {"sine(x)", "did you mean \"sin\""},
             {"l + 1", "did you mean \"L\""},
             {"e^x", "exp("},
             {"(1 + 2", "do not match"},
             {"", "empty"},
             {"1 +", "cannot read"},
             {"2*-", "nothing follows its last sign"},
             {"1.2.3", "cannot read"},
             {"x = 1", "cannot stand"},
             {"1/0", "not a finite number"},
             {"sqrt(y)", "not a finite number at x = 1.5, y = -0.75"},
             {std::string(16'001, '1'), "longer than 16000"},
             {std::string(51, '(') + "1" + std::string(51, ')'), "nest more than 50"}}) {
        const std::string& formula = text;
        CHECK_SAYS(refusal_of([&] { evaluated(formula); }), words);
    }
}
