#include "longhand/marking/sheets/sheet_keys.hpp"

#include "longhand/formula/tokens.hpp"
#include "longhand/input/toml/entry.hpp"
#include "longhand/marking/sheets/value_lines.hpp"
#include "longhand/support/text.hpp"
#include "longhand/trace/ids.hpp"

#include <algorithm>

namespace longhand {
namespace {

constexpr std::size_t longest_key = 200;

/// The text without the "3.", "b)" or "-" of a list in front of it.
std::string without_list_mark(const std::string& text) {
    const std::size_t space = text.find(' ');
    if (space > 4) {
        return text;
    }
    const std::string mark = text.substr(0, space);
    const bool is_mark = mark == "-" || mark == "*" || mark == "•" || (is_digit(mark[0]) && mark.ends_with('.')) ||
                         (mark.ends_with(')') && mark.find('(', 1) == std::string::npos);
    return is_mark ? trimmed(text.substr(space)) : text;
}

std::string with_escapes_resolved(const std::string& key) {
    try {
        std::vector<std::string> words;
        const Entry file = parse_toml(key + " = 0", "");
        for (const Entry* level = &file; !level->items.empty(); level = &level->items.front()) {
            words.push_back(level->items.front().key);
        }
        return join(words, ".");
    } catch (const InputError&) {
        return key;
    }
}

/// The name that a key spells; empty if the text is no key, as in a row of numbers.
std::string name_in_key(std::string_view typed) {
    std::string name = without_list_mark(plain_arithmetic(typed));
    if (name.size() > longest_key) {
        return "";
    }
    name = name.find('\\') == std::string::npos ? name : with_escapes_resolved(name);
    for (const char* quote : {"\"", "'", "“", "”", "„", "‟", "«", "»", "‘", "’", "‚"}) {
        name = replaced(name, quote, "");
    }
    std::ranges::replace(name, '\t', ' ');
    const std::size_t open = std::min(name.find_first_of("(["), name.size());
    std::string subscripts = name.substr(open);
    std::erase(subscripts, ' ');
    std::vector<std::string> words = split(name.substr(0, open), '.');
    std::ranges::transform(words, words.begin(), trimmed);
    name = join(words, ".");
    const auto is_beyond_ascii = [](char c) { return static_cast<unsigned char>(c) >= 0x80; };
    const bool is_name =
        !name.empty() && (is_letter(name[0]) || is_beyond_ascii(name[0])) && std::ranges::all_of(name, [&](char c) {
            return is_name_character(c) || is_beyond_ascii(c) || c == '.' || c == ' ' || c == '-' || c == ',' ||
                   c == '/' || c == '^';
        });
    const bool is_closed = subscripts.find_first_of(")]") + 1 == subscripts.size() || subscripts.ends_with(']');
    return is_name && (subscripts.empty() || is_closed || has_form_of_id(name)) ? name + subscripts : "";
}

std::string_view without_subscripts(std::string_view name) { return name.substr(0, name.find_first_of("([")); }

bool fits_scope(const std::vector<std::string>& words, Scope scope) {
    const auto is = [&](int k, std::string_view letters) { return number_after(letters, words[k]).has_value(); };
    const bool at_most_material = words.size() == 2 || (words.size() == 3 && is(1, "m"));
    switch (scope) {
    case Scope::element: return words.size() == 2 && is(0, "e");
    case Scope::point: return words.size() == 3 && is(0, "e") && is(1, "gp");
    case Scope::edge: return words.size() == 3 && is(0, "e") && is(1, "edge");
    case Scope::probe: return at_most_material && is(0, "p");
    case Scope::node: return at_most_material && is(0, "n");
    default: return words.size() == 1;
    }
}

/// Whether a name is one under which people note who they are, or what the problem gives.
bool names_a_note(const std::string& name) {
    const std::string word = folded(name);
    const auto is_within = [&](std::string_view part) { return word.find(part) != std::string::npos; };
    return std::ranges::count(split("e nu v t thickness id no nr", ' '), word) > 0 ||
           std::ranges::any_of(split("name student date course class group section title mail homework assignment "
                                     "problem exercise question variant version attempt year note comment unit",
                                     ' '),
                               is_within);
}

const StepInfo* step_named(std::string_view name) {
    const std::vector<std::string> words = split(without_subscripts(name), '.');
    const auto step = std::ranges::find_if(
        all_steps(), [&](const StepInfo& info) { return info.name == words.back() && fits_scope(words, info.scope); });
    return step == all_steps().end() ? nullptr : &*step;
}

/// "e1.area: 1.5", or the title that `show` prints above a value.
std::optional<SheetKey> key_before_colon(std::string_view line, std::size_t colon) {
    const std::string name = name_in_key(line.substr(0, colon));
    const StepInfo* step = step_named(name);
    if (step == nullptr && !(name.find('.') != std::string::npos && resembles_id(name))) {
        return {};
    }
    const std::string rest = trimmed(line.substr(colon + 1));
    const bool is_title =
        rest.starts_with("the ") || rest.starts_with("entry ") || (step != nullptr && rest.starts_with(step->meaning));
    return SheetKey{name, is_title ? line.size() : colon + 1};
}

/// "e1.area 1.5", or with another sign for the equals sign. A lone letter may as well be an entry of a row.
std::optional<SheetKey> key_without_equals(std::string_view line) {
    for (const std::string_view sign : {"≈", "＝"}) {
        if (const std::size_t at = line.find(sign); at != std::string_view::npos) {
            const std::string name = name_in_key(line.substr(0, at));
            return resembles_id(name) ? std::optional(SheetKey{name, at + sign.size()}) : std::nullopt;
        }
    }
    const std::size_t end = line.find_first_of(" \t");
    const std::size_t value = line.find_first_not_of(" \t", end);
    const std::string_view name = line.substr(0, end);
    const bool is_key = value != std::string_view::npos && !is_letter(line[value]) && is_letter(line[0]) &&
                        name.find_first_of("._") != std::string_view::npos && has_form_of_id(name) &&
                        holds_number(line.substr(value));
    return is_key ? std::optional(SheetKey{std::string(name), value}) : std::nullopt;
}

} // namespace

std::optional<SheetKey> key_on_line(std::string_view line) {
    const std::size_t sign = std::min(line.find_first_of("=:#%"), line.size());
    if (begins_with_prompt(line)) {
        return {};
    }
    const std::size_t length = line.substr(sign).starts_with(":=") ? 2 : line.substr(sign).starts_with('=') ? 1 : 0;
    if (length == 0) {
        return line.substr(sign).starts_with(':') ? key_before_colon(line, sign)
                                                  : key_without_equals(line.substr(0, sign));
    }
    const std::string name = name_in_key(line.substr(0, sign));
    const bool ends_array = name == "dtype" || name == "shape"; // NumPy may wrap these onto a line of their own.
    return name.empty() || ends_array ? std::nullopt : std::optional(SheetKey{name, sign + length});
}

std::optional<std::string> table_on_line(std::string_view line) {
    if (line.find('[') == std::string_view::npos) {
        return {};
    }
    std::string text = plain_arithmetic(line.substr(0, line.find('#')));
    if (!text.starts_with('[') || !text.ends_with(']')) {
        return {};
    }
    const std::size_t brackets = text.starts_with("[[") && text.ends_with("]]") ? 2 : 1;
    text = name_in_key(text.substr(brackets, text.size() - 2 * brackets));
    return text.empty() || text.find_first_of("([,/^") != std::string::npos ? std::nullopt : std::optional(text);
}

bool has_form_of_id(std::string_view name) { return step_named(name) != nullptr; }

ValueForm form_of_value(std::string_view name) {
    const StepInfo* step = step_named(name);
    if (step == nullptr) {
        return ValueForm::matrix;
    }
    if (step->rows == Axis::none || name.ends_with(')')) {
        return ValueForm::number;
    }
    return step->columns == Axis::none ? ValueForm::vector : ValueForm::matrix;
}

bool begins_with_owner(std::string_view name) {
    return name.size() > 1 && std::string_view("enpENP").find(name[0]) != std::string_view::npos && is_digit(name[1]);
}

bool resembles_id(std::string_view name) {
    name = without_subscripts(name);
    if (has_form_of_id(name) || (begins_with_owner(name) && name.find_first_of("._ ,-") != std::string_view::npos)) {
        return true;
    }
    if (std::ranges::count(name, ' ') > 1) {
        return false;
    }
    const std::string word = folded(name.substr(name.find_last_of(". ") + 1));
    return std::ranges::any_of(all_steps(), [&](const StepInfo& step) {
        const bool is_near = word.size() > 3 && word[0] == step.name[0] && word.size() <= step.name.size() + 2;
        return folded(step.name) == word || (is_near && !nearest(word, {std::string(step.name)}).empty());
    });
}

bool is_meant_as_answer(const std::string& name, std::string_view value) {
    if (has_form_of_id(name) || begins_with_owner(name)) {
        return true;
    }
    if (names_a_note(name)) {
        return false;
    }
    const std::size_t first = std::min(value.find_first_not_of("\"' \t\n"), value.size());
    const std::string_view text = value.substr(first, value.find_last_not_of("\"' \t\n") + 1 - first);
    const bool is_serial_number = text.size() > 5 && std::ranges::all_of(text, is_digit);
    const bool is_numbers = holds_number(text) && (!is_letter(text[0]) || text.find('[') != std::string_view::npos);
    return resembles_id(name) || (is_numbers && !is_serial_number && std::ranges::count(name, ' ') < 2);
}

} // namespace longhand
