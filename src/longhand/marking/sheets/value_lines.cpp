#include "longhand/marking/sheets/value_lines.hpp"

#include "longhand/formula/tokens.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

using ValueLines = std::span<const std::string_view>;

std::string_view unindented(std::string_view line) {
    return line.substr(std::min(line.find_first_not_of(" \t"), line.size()));
}

/// How many words a line has, leaving out functions, exponents and LaTeX's commands.
int words_on_line(const std::string& line) {
    int words = 0;
    for (std::size_t at = 0, end = 0; at < line.size(); at = std::max(end, at + 1)) {
        for (end = at; is_letter(line[end]);) {
            ++end;
        }
        const bool is_code = std::string_view("([.").find(line[end]) != std::string_view::npos &&
                             (line[end] != '.' || is_letter(line[end + 1]));
        const bool is_latex = (at > 0 && line[at - 1] == '\\') || line[end] == '}';
        const bool is_member = at > 1 && line[at - 1] == '.' && is_letter(line[at - 2]);
        words += end > at + 1 && !is_code && !is_member && !is_latex && line.compare(at, end - at, "pi") != 0 ? 1 : 0;
    }
    return words;
}

bool is_row_of_numbers(const std::string& line) {
    const bool is_garbled = std::ranges::any_of(code_points(line), [](char32_t c) {
        const bool is_tall_bracket = c >= U'⎛' && c <= U'⎦';
        return (is_control(c) && c != '\t') || (c > 0x7F && c != U'°' && !is_tall_bracket) || c == ':' || c == '@';
    });
    const bool has_no_entry = line.find_first_not_of("?;$⎢⎥ \t") == std::string::npos || line.starts_with('\\');
    return !is_garbled && words_on_line(line) == 0 && (holds_number(line) || has_no_entry);
}

bool is_prose(const std::string& line) {
    return line.find('\t') == std::string::npos && (words_on_line(line) > 2 || line.find(": ") != std::string::npos);
}

int brackets_left_open(const std::string& line) {
    const std::string text = replaced(replaced(line, "\\begin", "("), "\\end", ")");
    const auto among = [&](std::string_view set) {
        return std::ranges::count_if(text, [&](char c) { return set.find(c) != std::string_view::npos; });
    };
    return static_cast<int>(among("([{") - among(")]}"));
}

/// A value that is never closed takes the lines up to the next table.
std::size_t lines_of_unclosed(ValueLines lines) {
    const auto is_table = [](std::string_view line) { return begins_with_owner(table_on_line(line).value_or("")); };
    return static_cast<std::size_t>(std::find_if(lines.begin() + 1, lines.end(), is_table) - lines.begin());
}

std::size_t lines_of_quoted(ValueLines lines, std::size_t first, const std::string& quotes) {
    for (std::size_t k = first; k < lines.size(); ++k) {
        const std::string line = with_straight_quotes(lines[k]);
        const std::size_t from = k == first ? line.find(quotes) + quotes.size() : 0;
        const bool may_close = k == first || quotes.size() == 3 || !says_nothing(line);
        if (may_close && line.find(quotes, from) != std::string::npos) {
            return k + 1;
        }
    }
    return lines_of_unclosed(lines);
}

/// Follows a value without quotes from line to line.
class BareValue {
public:
    explicit BareValue(ValueForm form) : form_(form) {}

    bool is_open() const { return depth_ > 0; }
    bool has_begun() const { return has_begun_; }

    /// Whether the value goes on with this line.
    bool continues_with(const std::string& line, bool is_next_line) const {
        if (!has_begun_) {
            const bool has_entries = holds_number(line) || line == "?" || brackets_left_open(line) > 0;
            return has_entries && !is_command(line) && (!is_prose(line) || begins_with_prompt(line));
        }
        if (is_closed_) { // Only another row, or more arithmetic.
            const bool is_row = form_ == ValueForm::matrix && is_next_line && brackets_left_open(line) == 0 &&
                                std::string_view("[({").find(line[0]) != std::string_view::npos;
            const bool is_arithmetic = std::string_view("*/x\\$").find(line[0]) != std::string_view::npos ||
                                       line.starts_with("+ ") || line.starts_with("- ");
            return is_row_of_numbers(line) && (is_row || is_arithmetic);
        }
        const bool is_labelled_row = is_labelled_ && is_next_line && holds_number(line) && !is_prose(line);
        return is_row_of_numbers(line) || line.starts_with("Column") || is_labelled_row;
    }

    void take(const std::string& line) {
        if (line.empty() || is_command(line)) {
            is_first_line_ = false;
            return;
        }
        depth_ += brackets_left_open(line);
        is_closed_ = is_closed_ || (!is_open() && ends_with(line));
        has_begun_ = has_begun_ || is_closed_ || (holds_number(line) && !line.ends_with('*'));
        is_first_line_ = false;
        is_labelled_ = is_letter(line[0]) || !is_row_of_numbers(line);
    }

private:
    /// Whether a value that is not open is complete with this line.
    bool ends_with(const std::string& line) const {
        const std::string text = line.substr(0, line.find_last_not_of(";'") + 1);
        if (form_ == ValueForm::number && is_first_line_ && !text.empty() && is_digit(text.back())) {
            return true;
        }
        const bool has_list_commas = text.find(',') != std::string::npos && text.find('\t') == std::string::npos;
        const bool ends_list = (text.ends_with(')') || text.ends_with('}')) && has_list_commas;
        const bool ends_brackets = text.ends_with(']') && text.find("Sqrt[") == std::string::npos;
        return ends_list || ends_brackets || (text == "?" && !has_begun_);
    }

    ValueForm form_;
    int depth_ = 0;
    bool is_first_line_ = true;
    bool has_begun_ = false;
    bool is_closed_ = false;
    bool is_labelled_ = false;
};

std::size_t lines_of_bare(ValueLines lines, ValueForm form) {
    BareValue value(form);
    std::size_t taken = 0;
    for (std::size_t k = 0; k < lines.size(); ++k) {
        const std::string line = plain_arithmetic(before_comment(lines[k]));
        if (k > 0 && !value.is_open() && table_on_line(line)) {
            break;
        }
        if (k == 0 || value.is_open() || (!line.empty() && value.continues_with(line, k == taken))) {
            value.take(line);
            taken = k + 1;
        } else if (!line.empty() && value.has_begun()) {
            break;
        }
    }
    return value.is_open() ? lines_of_unclosed(lines) : taken;
}

} // namespace

std::size_t lines_of_value(std::span<const std::string_view> lines, ValueForm form) {
    const auto first = std::ranges::find_if_not(lines, says_nothing);
    const std::string quotes = first == lines.end() ? "" : opening_quotes(*first);
    return quotes.empty() ? lines_of_bare(lines, form)
                          : lines_of_quoted(lines, static_cast<std::size_t>(first - lines.begin()), quotes);
}

std::string_view before_comment(std::string_view line) {
    line = line.substr(0, line.find(" // "));
    const std::size_t mark = line.find_first_of("#%");
    if (mark == std::string_view::npos) {
        return line;
    }
    const std::string before = trimmed(line.substr(0, mark));
    const std::string_view after = unindented(line.substr(mark + 1));
    const bool is_per_cent =
        line[mark] == '%' && !before.empty() && is_digit(before.back()) && (after.empty() || !is_letter(after[0]));
    return line.substr(0, is_per_cent ? line.find('#') : mark);
}

bool says_nothing(std::string_view line) {
    const std::string_view text = unindented(before_comment(line));
    return text.empty() || (static_cast<unsigned char>(text[0]) >= 0x80 && plain_arithmetic(text).empty());
}

bool holds_number(std::string_view text) {
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (is_digit(text[at]) && (at == 0 || !is_name_character(text[at - 1]))) {
            return true;
        }
    }
    return false;
}

std::string_view after_prompt(std::string_view line) {
    const std::string_view text = unindented(line);
    std::size_t end = std::string_view::npos;
    if (text.starts_with(">>")) {
        end = std::min(text.find_first_not_of('>'), text.size()) - 1;
    } else if (text.starts_with("octave:")) {
        end = text.find('>');
    } else if (text.starts_with("In[") || text.starts_with("In [") || text.starts_with("Out[")) {
        end = text.find_first_of(":=");
        end += end != std::string_view::npos && text.substr(end).starts_with(":=") ? 1 : 0;
    }
    return end == std::string_view::npos ? line : text.substr(end + 1);
}

bool begins_with_prompt(std::string_view line) { return after_prompt(line).size() < line.size(); }

bool is_command(std::string_view line) { return begins_with_prompt(line) && !unindented(line).starts_with("Out"); }

std::string with_straight_quotes(std::string_view text) {
    std::string straight;
    for (const char32_t c : code_points(text)) {
        const auto is_among = [c](std::u32string_view set) { return c > 0x7F && set.find(c) != set.npos; };
        straight += utf8(is_among(U"“”„‟«»") ? U'"' : is_among(U"‘’‚") ? U'\'' : c);
    }
    return straight;
}

std::string opening_quotes(std::string_view text) {
    const std::string start = with_straight_quotes(plain_arithmetic(unindented(text).substr(0, 60)));
    if (!start.starts_with('"') && !start.starts_with('\'')) {
        return "";
    }
    const std::string three(3, start[0]);
    return start.starts_with(three) ? three : start.substr(0, 1);
}

} // namespace longhand
