#include "longhand/marking/sheets/sheet.hpp"

#include "longhand/input/toml/decode.hpp"
#include "longhand/marking/sheets/exercise_table.hpp"
#include "longhand/marking/sheets/sheet_keys.hpp"
#include "longhand/marking/sheets/value_lines.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <array>
#include <fmt/format.h>
#include <list>

namespace longhand {
namespace {

/// Markdown's code fences become empty lines.
std::vector<std::string_view> lines_of_sheet(std::string_view text) {
    std::vector<std::string_view> lines;
    for (std::size_t start = 0; start <= text.size();) {
        const std::string_view line = text.substr(start, text.find('\n', start) - start);
        lines.push_back(line.starts_with("```") ? std::string_view() : line);
        start += line.size() + 1;
    }
    return lines;
}

std::optional<Entry> value_in_toml(const std::string& text, const Vocabulary& letters) {
    // Between double quotes, TOML would take the beginnings of these for escapes.
    const auto has = [&](const std::string& command) {
        return command.size() > 1 && before_comment(text).find("\\" + command) != std::string_view::npos;
    };
    const auto has_greek = [&](const std::string& symbol) {
        return has(symbol.substr(0, symbol.find_first_of("_0123456789")));
    };
    const bool is_latex = std::ranges::any_of(std::array{"times", "frac", "tfrac", "begin"}, has) ||
                          std::ranges::any_of(letters.symbols(), has_greek);
    const std::string value = trimmed(text);
    if (is_latex || value.empty() || is_letter(value[0])) {
        return {};
    }
    try {
        Entry file = parse_toml("value = " + value, "");
        return file.items.size() == 1 ? std::optional(std::move(file.items[0])) : std::nullopt;
    } catch (const InputError&) {
        return {};
    }
}

class SheetCutter {
public:
    SheetCutter(std::shared_ptr<const SourceFile> file, const Vocabulary& letters)
        : file_(std::move(file)), lines_(lines_of_sheet(file_->text)), sheet_{{}, {}, letters} {}

    Sheet cut() {
        for (std::size_t at = 0; at < lines_.size();) {
            if (const std::optional<SheetKey> key = key_on_line(lines_[at])) {
                at = take_value(at, *key);
                continue;
            }
            if (const std::optional<std::string> table = table_on_line(lines_[at])) {
                table_ = *table;
            } else if (!says_nothing(after_prompt(lines_[at]))) {
                pass_over(at);
            }
            ++at;
        }
        refuse_problem_file();
        warn_of_lines_passed_over();
        return std::move(sheet_);
    }

private:
    Origin place_of(std::size_t at) const { return {file_, static_cast<int>(at) + 1, 1}; }

    std::size_t next_key(std::size_t at) const {
        while (at < lines_.size() && !key_on_line(lines_[at])) {
            ++at;
        }
        return at;
    }

    /// Whether the key on line `next` is only what a program printed above its value, such as `ans =`.
    bool is_echo(const std::string& name, std::size_t at, std::size_t next) const {
        std::string between;
        bool follows_command = false;
        for (std::size_t k = at; k < next; ++k) {
            const std::string line = trimmed(with_straight_quotes(before_comment(lines_[k])));
            const std::string quotes = between.empty() ? opening_quotes(line) : "";
            const bool was_typed = is_command(line.substr(quotes.size()));
            between += was_typed ? quotes : line;
            follows_command = follows_command || was_typed;
        }
        if (between == R"(""")" || between == "'''") {
            const std::span rest(lines_.data() + next, next_key(next + 1) - next);
            const std::string_view first = rest[0].substr(key_on_line(rest[0]).value_or(SheetKey{}).value_at);
            const auto closes = [&](std::string_view line) {
                return with_straight_quotes(line).find(between) != std::string::npos;
            };
            return opening_quotes(first).empty() && std::ranges::any_of(rest, closes);
        }
        const SheetKey echo = key_on_line(lines_[next]).value_or(SheetKey{});
        const bool is_own_name = name.ends_with("." + echo.name) && (follows_command || !has_form_of_id(echo.name));
        const bool stands_alone = says_nothing(lines_[next].substr(echo.value_at)) && !resembles_id(echo.name);
        return between.empty() && (echo.name == "ans" || is_own_name || stands_alone);
    }

    /// How many of the lines from `at` up to `limit` hold the value. A formula counts as a number there.
    std::size_t extent_of_value(std::size_t at, std::size_t limit, ValueForm form) const {
        std::vector<std::string_view> lines(lines_.data() + at, lines_.data() + limit);
        std::list<std::string> masked;
        for (std::string_view& line : lines) {
            if (sheet_.letters.occur_in(before_comment(line))) {
                line = masked.emplace_back(sheet_.letters.masked(before_comment(line)));
            }
        }
        return lines_of_value(lines, form);
    }

    /// Returns the line after the value.
    std::size_t take_value(std::size_t at, const SheetKey& key) {
        lines_[at].remove_prefix(key.value_at);
        std::size_t limit = next_key(at + 1);
        const std::size_t echo = limit;
        if (limit < lines_.size() && is_echo(key.name, at, limit)) {
            lines_[echo].remove_prefix(key_on_line(lines_[echo]).value_or(SheetKey{}).value_at);
            limit = next_key(echo + 1);
        }
        const std::size_t taken = extent_of_value(at, limit, form_of_value(key.name));
        std::string text;
        for (std::size_t k = at; k < at + taken; ++k) {
            text.append(k == at ? "" : "\n").append(lines_[k]);
        }
        text.erase(0, text.find_first_not_of(" \t"));
        add(key.name, at, std::move(text));
        return at + taken;
    }

    void add(const std::string& name, std::size_t at, std::string text) {
        std::optional<Entry> toml = value_in_toml(text, sheet_.letters);
        if (!toml || toml->type != Entry::Type::table || (toml->items.empty() && has_form_of_id(name))) {
            add_answer({name, place_of(at), std::move(text), std::move(toml)});
            return;
        }
        for (const Entry& leaf : flattened(*toml)) {
            add_answer({name + "." + leaf.key, place_of(at + leaf.key_origin.line - 1), leaf.text, leaf});
        }
    }

    void add_answer(TypedAnswer answer) {
        const std::string in_table = table_.empty() ? answer.name : table_ + "." + answer.name;
        has_mesh_ = has_mesh_ || in_table.starts_with("mesh.");
        if (answer.name == "analysis" && !analysis_) {
            analysis_ = answer.origin;
        }
        if (has_form_of_id(in_table) || !has_form_of_id(answer.name)) {
            answer.name = in_table;
        } else if (!begins_with_owner(answer.name) && !has_warned_of_table_) {
            has_warned_of_table_ = true;
            sheet_.warnings.push_back({answer.origin,
                                       fmt::format(R"("{}" is no id, so this is read as "{}")", in_table, answer.name),
                                       fmt::format("give each id in full, and remove the line [{}]", table_)});
        }
        if (is_meant_as_answer(answer.name, answer.text)) {
            sheet_.answers.push_back(std::move(answer));
        } else {
            pass_over(answer.origin.line - 1);
        }
    }

    void pass_over(std::size_t at) { passed_over_.push_back(at); }

    void refuse_problem_file() const {
        if (analysis_ && (has_mesh_ || sheet_.answers.empty())) {
            throw InputError(*analysis_, "this looks like a problem file, not an answer sheet",
                             "a sheet holds only id = value lines; the order is longhand check PROBLEM ANSWERS");
        }
    }

    void warn_of_lines_passed_over() {
        std::vector<std::string> numbers;
        for (const std::size_t at : passed_over_) {
            if (numbers.empty() || numbers.back() != std::to_string(at + 1)) {
                numbers.push_back(std::to_string(at + 1));
            }
        }
        if (!numbers.empty()) {
            sheet_.warnings.push_back(
                {place_of(passed_over_.front()),
                 fmt::format("{} {} passed over", named("line", numbers),
                             numbers.size() == 1 ? "is no answer, and is" : "are no answers, and are"),
                 "write an answer as id = value; a line that begins with # draws no warning"});
        }
    }

    std::shared_ptr<const SourceFile> file_;
    std::vector<std::string_view> lines_;
    Sheet sheet_;
    std::string table_;
    std::vector<std::size_t> passed_over_;
    std::optional<Origin> analysis_;
    bool has_mesh_ = false;
    bool has_warned_of_table_ = false;
};

} // namespace

Sheet parse_sheet(std::string_view bytes, const std::string& name, const Vocabulary& letters) {
    const auto file = std::make_shared<const SourceFile>(SourceFile{name, decode_line_by_line(bytes)});
    const bool is_document = std::ranges::any_of(std::array{"{\\rtf", "%PDF-", "PK\3\4", "\xD0\xCF\x11\xE0"},
                                                 [&](const char* start) { return bytes.starts_with(start); });
    Sheet sheet = is_document ? Sheet() : SheetCutter(file, letters).cut();
    // A few stray bytes cost only their line; but among many, a line "d=" comes about by chance.
    const auto is_sound = [](const TypedAnswer& answer) {
        const auto is_stray = [](char c) { return !is_space(c) && static_cast<unsigned char>(c) < 0x20; };
        return has_form_of_id(answer.name) && !answer.text.empty() && std::ranges::none_of(answer.text, is_stray);
    };
    if (is_document || (file->text.find('\0') != std::string::npos && std::ranges::none_of(sheet.answers, is_sound))) {
        throw InputError(Origin::named(name), "this is not a plain text file",
                         "save it from a text editor as plain text, not as a word processor's document");
    }
    return sheet;
}

std::vector<std::string> names_on_sheet(const Sheet& sheet) {
    std::vector<std::string> names;
    for (const TypedAnswer& answer : sheet.answers) {
        names.push_back(answer.name.substr(0, answer.name.find('(')));
    }
    return names;
}

} // namespace longhand
