#include "longhand/algebra/functions.hpp"

#include "longhand/formula/expression.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numbers>

namespace longhand {
namespace {

using CosSin = std::array<Exact, 2>;

/// (cos, sin) of the angles so far, by their texts in degrees.
std::map<std::string, CosSin>& known_angles() {
    static std::map<std::string, CosSin> angles;
    return angles;
}

std::string as_operand(const std::string& text) {
    return std::ranges::all_of(text, is_name_character) ? text : "(" + text + ")";
}

/// The letter that stands for a call. Its value is that of the call at the arguments' values.
Exact letter_for(const std::string& name, const Exact& argument, const Exact& exponent = {}) {
    static std::map<std::string, Exact> letters;
    const std::string inside = argument.text();
    const auto call = [&](const std::string& first, const std::string& second) {
        return name == "^" ? "(" + as_operand(first) + "^" + as_operand(second) + ")" : name + "(" + first + ")";
    };
    const double value = Expression(call("x", "y"), {}, {"x", "y"}, {}).unchecked(argument.value(), exponent.value());
    if (inside.empty() || !std::isfinite(value)) {
        return Exact::gap(gaps::undefined);
    }
    const auto [known, is_new] = letters.try_emplace(call(inside, exponent.text()));
    return is_new ? known->second = Exact(the_algebra().letter(known->first, value)) : known->second;
}

/// The whole number that an exact one is, if it is a small one.
std::optional<int> as_whole(const Exact& number) {
    const double nearest = std::round(number.value());
    return std::abs(nearest) <= 1000 && number == static_cast<int>(nearest) ? std::optional(static_cast<int>(nearest))
                                                                            : std::nullopt;
}

bool is_rational(const Exact& number) { return number.text().find_first_not_of("-0123456789/") == std::string::npos; }

/// The cosine is a letter and the sine a root of 1 − cos², so that cos² + sin² comes to 1.
CosSin new_direction(const Exact& degrees) {
    const Exact radians = degrees * exact_pi() / 180;
    const bool in_degrees = degrees.text().size() <= radians.text().size();
    const Exact& angle = in_degrees ? degrees : radians;
    const Exact cosine = letter_for(in_degrees ? "cosd" : "cos", angle);
    if (cosine.gap_reason() != nullptr) {
        return {cosine, cosine};
    }
    const std::string name = (in_degrees ? "sind(" : "sin(") + angle.text() + ")";
    return {cosine,
            Exact(the_algebra().named_root(name, (1 - cosine * cosine).number(), std::sin(radians.value()) < 0))};
}

CosSin direction_of(const Exact& degrees) {
    const double value = degrees.value();
    if (!std::isfinite(value) || std::abs(value) > 1e9) {
        return {Exact::gap(gaps::undefined), Exact::gap(gaps::undefined)};
    }
    if (const auto known = known_angles().find(degrees.text()); known != known_angles().end()) {
        return known->second;
    }
    if (value < 0) {
        const auto [c, s] = direction_of(-degrees);
        return {c, -s};
    }
    if (is_rational(degrees) && value > 45) { // Each quarter turn changes (c, s) into (−s, c).
        const auto quarters = static_cast<int>(std::ceil(value / 90 - 0.5));
        CosSin turned = direction_of(degrees - 90 * quarters);
        for (int i = 0; i < quarters % 4; ++i) {
            turned = {-turned[1], turned[0]};
        }
        return turned;
    }
    const auto root = [](int square) { return sqrt(Exact(square)); };
    switch (as_whole(degrees).value_or(-1)) {
    case 0: return {1, 0};
    case 15: return {(root(6) + root(2)) / 4, (root(6) - root(2)) / 4};
    case 30: return {root(3) / 2, Exact(1) / 2};
    case 45: return {root(2) / 2, root(2) / 2};
    default: return known_angles()[degrees.text()] = new_direction(degrees);
    }
}

/// The angle in degrees, from −180 to 180, from the x axis to (x, y).
Exact angle_towards(const Exact& y, const Exact& x) {
    if (y.is_zero() || x.is_zero()) {
        return y.is_zero() ? (x.value() < 0 ? 180 : 0) : (y.value() < 0 ? -90 : 90);
    }
    const Exact slope = abs(y / x);
    Exact acute = 180 / exact_pi() * letter_for("atan", slope);
    if (const double nearest = 15 * std::round(acute.value() / 15); std::abs(acute.value() - nearest) < 1e-9) {
        const auto [c, s] = direction_of(static_cast<int>(nearest));
        acute = s == slope * c ? Exact(static_cast<int>(nearest)) : acute;
    }
    const Exact above = x.value() < 0 ? 180 - acute : acute;
    return y.value() < 0 ? -above : above;
}

/// The same, for an angle whose cosine and sine may be asked for later.
Exact remembered_angle(const Exact& y, const Exact& x) {
    Exact degrees = angle_towards(y, x);
    if (!is_rational(degrees) && x.text().size() + y.text().size() < 30) {
        known_angles()[degrees.text()] = {x / hypot(x, y), y / hypot(x, y)};
    }
    return degrees;
}

Exact circular(const std::string& name, const std::vector<Exact>& arguments) {
    const Exact& a = arguments[0];
    const Exact degree = name.ends_with('d') ? 1 : exact_pi() / 180;
    if (name.starts_with("atan")) {
        return degree * remembered_angle(a, arguments.size() > 1 ? arguments[1] : 1);
    }
    if (name.starts_with('a')) {
        const Exact other = sqrt(1 - a * a);
        return degree * (name.starts_with("asin") ? remembered_angle(a, other) : remembered_angle(other, a));
    }
    const auto [c, s] = direction_of(a / degree);
    return name.starts_with("cos") ? c : name.starts_with("sin") ? s : s / c;
}

Exact power_of(const Exact& base, const Exact& exponent) {
    if (const std::optional<int> halves = as_whole(2 * exponent)) {
        return *halves % 2 == 0 ? pow(base, *halves / 2) : pow(sqrt(base), *halves);
    }
    if (base.varies() || exponent.varies()) {
        return Exact::gap(gaps::not_polynomial);
    }
    return base.is_zero() || base == 1 ? base : letter_for("^", base, exponent);
}

} // namespace

const Exact& exact_pi() {
    static const Exact pi(the_algebra().letter("pi", std::numbers::pi));
    return pi;
}

Exact exact_function(const std::string& name, const std::vector<Exact>& arguments) {
    const auto gap = std::ranges::find_if(arguments, &Exact::gap_reason);
    if (gap != arguments.end()) {
        return *gap;
    }
    const Exact& a = arguments.at(0);
    if (name == "^") {
        return power_of(a, arguments.at(1));
    }
    if (std::ranges::any_of(arguments, &Exact::varies)) {
        return Exact::gap(gaps::not_polynomial);
    }
    if (name == "sqrt" || name == "abs") {
        return name == "sqrt" ? sqrt(a) : abs(a);
    }
    if (name == "min" || name == "max") {
        return name == "min" ? std::ranges::min(arguments, {}, &Exact::value)
                             : std::ranges::max(arguments, {}, &Exact::value);
    }
    if (name == "sign") {
        return a.is_zero() ? 0 : a.value() < 0 ? -1 : 1;
    }
    if (name.starts_with('l')) {
        return a == 1 ? 0 : letter_for(name == "ln" ? "log" : name, a);
    }
    if (name == "exp" || name.ends_with('h')) {
        return !a.is_zero() ? letter_for(name, a) : name == "exp" || name == "cosh" ? 1 : 0;
    }
    return circular(name, arguments);
}

} // namespace longhand
