#include "longhand/input/problem/statement.hpp"

#include "longhand/document/checked_math.hpp"
#include "longhand/document/numbers.hpp"
#include "longhand/document/typeset.hpp"
#include "longhand/narrate/symbols/letters.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <utility>

namespace longhand {
namespace {

constexpr int longest_statement = 20'000;

class StatementReader {
public:
    StatementReader(const Entry& entry, const Parameters& parameters, const std::set<std::string>& in_symbols)
        : entry_(entry), parameters_(parameters), in_symbols_(in_symbols) {}

    Prose paragraph(std::string_view text) const {
        Prose prose;
        std::string run;
        bool in_math = false;
        for (std::size_t at = 0; at < text.size(); ++at) {
            const std::size_t end = text.substr(at).starts_with("{{") ? text.find("}}", at) : std::string::npos;
            const std::string_view inside = end == std::string::npos ? "" : text.substr(at + 2, end - at - 2);
            if (text.substr(at).starts_with("\\$") && !in_math) {
                run += text[++at];
            } else if (text[at] == '$') {
                if (in_math && trimmed(run).empty()) {
                    entry_.refuse("the statement has $$, or a formula with nothing in it",
                                  "write a formula between single signs, as in $E = 3$");
                }
                prose += in_math ? formula(run) : literal(run);
                run.clear();
                in_math = !in_math;
            } else if (end != std::string::npos && inside.find_first_of("{\\") == std::string::npos) {
                const std::string number = placeholder(inside);
                if (in_math) {
                    run += "{" + number + "}";
                } else {
                    prose += literal(std::exchange(run, "")) + "$" + number + "$";
                }
                at = end + 1;
            } else {
                run += text[at];
            }
        }
        if (in_math) {
            entry_.refuse("a formula in the statement has no closing $",
                          "close it within its paragraph, or write \\$ for a dollar sign");
        }
        return prose + literal(run);
    }

private:
    std::string placeholder(std::string_view text) const {
        const Expression value(text, parameters_, {}, entry_.origin);
        if (!mentions_any(value.text(), in_symbols_)) {
            return tex_number(value(), 10);
        }
        const std::string tex = tex_expression(value.text(), Products::close);
        return is_sum(tex) ? "(" + tex + ")" : tex;
    }

    Prose formula(const std::string& tex) const { return "$" + checked_math(tex, entry_.origin) + "$"; }

    const Entry& entry_;
    const Parameters& parameters_;
    const std::set<std::string>& in_symbols_;
};

} // namespace

std::vector<Prose> read_statement(const Entry& entry, const Parameters& parameters,
                                  const std::set<std::string>& in_symbols) {
    if (entry.type != Entry::Type::text) {
        entry.refuse_type("text between ''' and '''");
    }
    if (count(entry.text) > longest_statement) {
        entry.refuse(fill_in("the statement is longer than # characters", longest_statement), "shorten it");
    }
    // In double quotes TOML reads \nu as a new line and "u", \tau as a tab and "au", and so on.
    for (const std::string_view eaten :
         {"\nu", "\tau", "\times", "\theta", "\text", "\rho", "\frac", "\beta", "\bar", "\nabla"}) {
        const std::size_t at = entry.text.find(eaten);
        const std::size_t end = at + eaten.size();
        if (at != std::string::npos &&
            std::count(entry.text.begin(), entry.text.begin() + static_cast<std::ptrdiff_t>(at), '$') % 2 == 1 &&
            (eaten != "\nu" || (entry.text[end] != '_' && !is_letter(entry.text[end]) &&
                                (entry.text[at - 1] == '$' || entry.text[at - 1] == ' ')))) {
            entry.refuse("TOML has read a backslash in the statement's math as a control character",
                         "put the statement between ''' and ''', where a backslash stays a backslash");
        }
    }
    const StatementReader reader(entry, parameters, in_symbols);
    std::vector<Prose> paragraphs;
    std::string lines;
    for (const std::string& line : split(entry.text + "\n", '\n')) {
        if (!trimmed(line).empty()) {
            lines += trimmed(line) + " ";
        } else if (!lines.empty()) {
            paragraphs.push_back(reader.paragraph(trimmed(std::exchange(lines, ""))));
        }
    }
    return paragraphs;
}

} // namespace longhand
