#include "longhand/document/latex_text.hpp"

#include "longhand/support/text.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

constexpr std::u32string_view greek_letters = U"αβγδεϵζηθϑικλμνξπρστυφϕχψωΓΔΘΛΞΠΣΥΦΨΩ";
constexpr std::string_view greek_names =
    " alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota kappa "
    "lambda mu nu xi pi rho sigma tau upsilon varphi phi chi psi omega Gamma Delta "
    "Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega ";

bool fonts_have(char32_t c) {
    const auto among = [c](std::u32string_view set) { return set.find(c) != std::u32string_view::npos; };
    return (c >= 0xA0 && c <= 0x17E && !among(U"ĦħĸĿŀŉŦŧ")) || among(U"ȘșȚț–—‘’‚“”„…€‰•†‡™‹›");
}

std::string latex_character(char32_t c) {
    switch (c) {
    case '\\': return "\\textbackslash{}";
    case '^': return "\\textasciicircum{}";
    case '~': return "\\textasciitilde{}";
    case '<': return "\\textless{}";
    case '>': return "\\textgreater{}";
    case '|': return "\\textbar{}";
    case '`': return "\\textasciigrave{}";
    case '[': return "{[}"; // After \\ or \item, a bracket would open an optional argument.
    case ']': return "{]}";
    case '*': return "{*}";
    default: break;
    }
    if (c < 0x80) {
        const bool special = std::u32string_view(U"#$%&_{}").find(c) != std::u32string_view::npos;
        return is_control(c) ? " " : (special ? "\\" : "") + utf8(c);
    }
    if (const std::string command = math_command(c); !command.empty()) {
        return "\\ensuremath{" + command + "}";
    }
    return fonts_have(c) ? utf8(c) : fmt::format("{{[}}U+{:04X}{{]}}", static_cast<unsigned>(c));
}

} // namespace

std::string math_command(char32_t character) {
    if (const std::size_t at = greek_letters.find(character); at != std::u32string_view::npos) {
        return "\\" + split(greek_names, ' ')[at + 1];
    }
    if (const std::size_t at = std::u32string_view(U"₀₁₂₃₄₅₆₇₈₉").find(character); at != std::u32string_view::npos) {
        return fmt::format("{{}}_{}", at);
    }
    if (const std::size_t at = std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻").find(character); at != std::u32string_view::npos) {
        return fmt::format("{{}}^{{{}}}", "0123456789-"[at]);
    }
    const std::size_t at = std::u32string_view(U"−×·±≤≥≠≈∞∂∇→∫").find(character);
    return at == std::u32string_view::npos
               ? ""
               : split(R"(- \times \cdot \pm \leq \geq \neq \approx \infty \partial \nabla \to \int)", ' ')[at];
}

bool is_greek_name(std::string_view name) {
    return greek_names.find(fmt::format(" {} ", name)) != std::string_view::npos;
}

std::string latex_text(std::string_view text) {
    std::string safe;
    char32_t previous = 0;
    int unbroken = 0;
    for (const char32_t c : code_points(text)) {
        safe += c == previous && (c == '-' || c == '\'' || c == ',') ? "{}" : ""; // No ligatures.
        safe += latex_character(c);
        unbroken = c == ' ' ? 0 : unbroken + (c < 0x180 ? 1 : 4);
        safe += unbroken > 24 ? "\\allowbreak{}" : ""; // An endless word must not run over the margin.
        previous = c;
    }
    return safe;
}

} // namespace longhand
