#include "longhand/marking/symbols/vocabulary.hpp"

#include "longhand/document/latex_text.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

using Spellings = std::vector<std::vector<std::string>>;

/// The plain letters or the digit for a character of a word; empty if it belongs in no word.
std::string in_plain_letters(char32_t c) {
    if (c < 0x80) {
        return is_name_character(static_cast<char>(c)) ? utf8(c) : "";
    }
    if (c >= U'₀' && c <= U'₉') {
        return utf8(U'0' + (c - U'₀'));
    }
    if (c >= U'𝐴' && c <= U'𝑧') { // An equation editor's italics.
        return utf8(c < U'𝑎' ? U'A' + (c - U'𝐴') : U'a' + (c - U'𝑎'));
    }
    const char32_t greek = c == U'µ' ? U'μ' : c == U'∆' ? U'Δ' : c >= U'𝛼' && c <= U'𝜔' ? U'α' + (c - U'𝛼') : c;
    const std::string command = math_command(greek);
    return c == U'ℎ' ? "h" : !command.empty() && is_greek_name(command.substr(1)) ? command.substr(1) : "";
}

/// What the ways to write one name have in common: q₀, q_0 and q0; ε, epsilon and eps.
std::string common_spelling(std::string_view word) {
    std::string plain;
    for (const char32_t c : code_points(word)) {
        plain += c == '_' ? "" : in_plain_letters(c);
    }
    plain = replaced(replaced(replaced(plain, "varphi", "phi"), "vartheta", "theta"), "varepsilon", "eps");
    return replaced(plain, "epsilon", "eps");
}

/// ΔT stands for a parameter dT or deltaT too.
std::vector<std::string> ways_to_write(const std::string& name) {
    std::vector<std::string> ways{common_spelling(name)};
    const std::size_t rest = ways[0].starts_with("delta") ? 5 : ways[0].starts_with('d') ? 1 : 0;
    if (rest > 0 && rest < ways[0].size() && ways[0][rest] >= 'A' && ways[0][rest] <= 'Z') {
        ways.push_back("Delta" + ways[0].substr(rest));
    }
    return ways;
}

Spellings spellings_with(const std::string& word, std::vector<std::string> names) {
    names.insert(names.end(), {"pi", "sqrt", "sin", "cos", "tan"});
    std::vector<std::pair<std::string, std::string>> ways;
    for (const std::string& name : names) {
        for (const std::string& way : ways_to_write(name)) {
            ways.emplace_back(way, name);
        }
    }
    std::vector<Spellings> up_to(word.size() + 1);
    up_to[0].emplace_back();
    for (std::size_t at = 0; at < word.size(); ++at) {
        for (const auto& [way, name] : ways) {
            const bool fits = !way.empty() && word.compare(at, way.size(), way) == 0;
            for (std::size_t k = 0; fits && k < up_to[at].size() && up_to[at + way.size()].size() < 2; ++k) {
                up_to[at + way.size()].emplace_back(up_to[at][k]).push_back(name);
            }
        }
    }
    return up_to.back();
}

std::size_t end_of_numeral(const std::u32string& text, std::size_t at) {
    at = std::min(text.find_first_not_of(U"0123456789.", at), text.size());
    if (text[at] != 'e' && text[at] != 'E') {
        return at;
    }
    const std::size_t digits = at + (text[at + 1] == '+' || text[at + 1] == '-' ? 2 : 1);
    const std::size_t end = std::min(text.find_first_not_of(U"0123456789", digits), text.size());
    return end > digits ? end : at;
}

} // namespace

std::vector<Scrap> scraps_of(std::string_view text) {
    const std::u32string all = code_points(text);
    const auto has_digit = [&](std::size_t at) { return all[at] >= '0' && all[at] <= '9'; };
    std::vector<Scrap> scraps;
    for (std::size_t at = 0; at < all.size();) {
        Scrap scrap{Scrap::other, ""};
        std::size_t end = at + 1;
        if (has_digit(at) || (all[at] == '.' && has_digit(at + 1))) {
            scrap.kind = Scrap::number;
            end = end_of_numeral(all, at);
        } else if (!in_plain_letters(all[at]).empty()) {
            scrap.kind = Scrap::word;
            while (!in_plain_letters(all[end]).empty()) {
                ++end;
            }
        }
        for (; at < end; ++at) {
            scrap.text += utf8(all[at]);
        }
        scraps.push_back(std::move(scrap));
    }
    return scraps;
}

Vocabulary::Vocabulary(const Entry& file) {
    if (const Entry* table = file.find("parameters")) {
        std::ranges::transform(table->items, std::back_inserter(parameters_), &Entry::key);
    }
    if (const Entry* list = file.find("symbols")) {
        std::ranges::transform(list->items, std::back_inserter(symbols_), &Entry::text);
    }
    if (!symbols_.empty()) {
        find_angles(file);
    }
}

/// A name is in degrees if it is a roller's `angle`, or stands in cosd(a), a° or a*pi/180.
void Vocabulary::find_angles(const Entry& entry) {
    for (const Entry& item : entry.items) {
        find_angles(item);
    }
    if (entry.type != Entry::Type::text) {
        return;
    }
    const std::vector<Scrap> scraps = scraps_of(replaced(plain_arithmetic(entry.text), " ", "") + "    ");
    for (int k = 0; k + 4 < count(scraps); ++k) {
        const std::string after = scraps[k + 1].text + scraps[k + 2].text + scraps[k + 3].text + scraps[k + 4].text;
        const bool is_argument = k > 1 && scraps[k - 1].text == "(" && works_in_degrees(scraps[k - 2].text) &&
                                 !scraps[k - 2].text.starts_with('a');
        const bool is_roller = entry.key == "angle" && entry.text.find_first_of("(/") == std::string::npos;
        if (scraps[k].kind == Scrap::word &&
            (is_argument || is_roller || after.starts_with(degree_sign) || after == "*pi/180")) {
            in_degrees_.insert(scraps[k].text);
        }
    }
}

std::vector<std::vector<std::string>> Vocabulary::spellings(const std::string& word) const {
    constexpr std::size_t longest = 120;
    if (std::ranges::count(parameters_, word) > 0 || std::ranges::count(function_names(), word) > 0) {
        return {{word}};
    }
    const std::string plain = common_spelling(word);
    if (plain.empty() || plain.size() > longest) {
        return {};
    }
    const Spellings in_symbols = spellings_with(plain, symbols_);
    return in_symbols.empty() ? spellings_with(plain, parameters_) : in_symbols;
}

bool Vocabulary::occur_in(std::string_view text) const {
    return text.find(root_sign) != std::string_view::npos ||
           (!symbols_.empty() && std::ranges::any_of(scraps_of(text), [&](const Scrap& scrap) {
               return scrap.kind == Scrap::word && !spellings(scrap.text).empty();
           }));
}

bool Vocabulary::make_up(std::string_view text) const {
    return occur_in(text) && std::ranges::none_of(scraps_of(text), [&](const Scrap& scrap) {
               return scrap.kind == Scrap::word && spellings(scrap.text).empty();
           });
}

std::string Vocabulary::masked(std::string_view line) const {
    if (!occur_in(line)) {
        return std::string(line);
    }
    const bool is_row = trimmed(line).starts_with('[') && line.find(',') != std::string_view::npos;
    const std::vector<Scrap> scraps = scraps_of(" " + std::string(line) + " ");
    std::string text;
    int other_words = 0;
    for (int k = 1; k + 1 < count(scraps); ++k) {
        const bool is_word = scraps[k].kind == Scrap::word;
        const bool is_ours = scraps[k].text == root_sign || (is_word && (is_row || !spellings(scraps[k].text).empty()));
        const bool is_code = scraps[k - 1].text == "\\" || scraps[k + 1].text.find_first_of("([{}.") == 0;
        other_words += is_word && !is_ours && !is_code ? 1 : 0;
        text += is_ours ? "1" : scraps[k].text;
    }
    return other_words > 1 ? std::string(line) : text;
}

} // namespace longhand
