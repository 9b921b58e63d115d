#include "longhand/app/chapter/chapter_access.hpp"

namespace longhand {
namespace {

Prose chapter_prose(std::string_view text, const std::vector<std::string>& values = {}) {
    if (!values.empty() && std::ranges::count(text, '#') != count(values)) {
        throw InputError({}, fill_in("the text \"#\" is given #", text.substr(0, 40), counted(count(values), "value")),
                         "give one value for each #");
    }
    return unguarded(with_symbols(values.empty() ? std::string(text) : filled(text, values)));
}

std::vector<Prose> each_as_prose(std::vector<std::string> texts) {
    for (std::string& text : texts) {
        text = chapter_prose(text);
    }
    return texts;
}

} // namespace

void Chapter::section(std::string_view title) { state_->document.add(Heading{1, chapter_prose(title)}); }

void Chapter::subsection(std::string_view title) { state_->document.add(Heading{2, chapter_prose(title)}); }

void Chapter::say(std::string_view prose, const std::vector<std::string>& values) {
    state_->document.add(Paragraph{chapter_prose(prose, values)});
}

void Chapter::contents() { state_->document.add(Contents{}); }

void Chapter::formula(const std::vector<std::string>& pieces) { equation("", pieces); }

void Chapter::equation(std::string_view label, const std::vector<std::string>& pieces) {
    Equation equation{{}, "", "", std::string(label)};
    for (const std::string& piece : pieces) {
        std::vector<std::string> lines = split(chapter_prose(piece), '\n');
        std::ranges::transform(lines, lines.begin(), trimmed);
        equation.terms.emplace_back(join(lines, " "));
    }
    state_->document.add(std::move(equation));
}

void Chapter::list(const std::vector<std::string>& items, bool numbered) {
    if (!items.empty()) {
        state_->document.add(List{each_as_prose(items), numbered});
    }
}

void Chapter::table(const std::vector<std::string>& header, const std::vector<std::vector<std::string>>& rows) {
    Table table{each_as_prose(header), {}, std::string(header.size(), 'r')};
    for (const std::vector<std::string>& row : rows) {
        if (row.size() != header.size()) {
            throw InputError(
                {},
                fill_in("a table has # and a row of #", counted(count(header), "heading"), counted(count(row), "cell")),
                "give every row a cell for each heading");
        }
        table.rows.push_back(each_as_prose(row));
        for (int j = 0; j < count(row); ++j) { // Numbers stand flush right, words flush left, and sentences wrap.
            const bool words = !row[j].empty() && is_letter(row[j][0]);
            table.alignment[j] = table.alignment[j] == 'p' || (words && row[j].size() > 70) ? 'p'
                                 : words                                                    ? 'l'
                                                                                            : table.alignment[j];
        }
    }
    state_->document.add(std::move(table));
}

void Chapter::box(std::string_view title, std::string_view prose, const std::vector<std::string>& values) {
    state_->document.add(Aside{Aside::Kind::note, chapter_prose(title), {chapter_prose(prose, values)}});
}

void Chapter::listing(std::string_view language, std::string_view text) {
    state_->document.add(Listing{std::string(language), std::string(text)});
}

std::string Chapter::text(double number) const { return math(tex_number(number, state_->options.digits)); }

Example Chapter::work(std::string_view problem_file) {
    const Style style{{}, state_->options.digits, {}, state_->examples.empty()};
    return Example(state_->examples.emplace_back(problem_file, style, state_->document));
}

} // namespace longhand
