#include "longhand/input/problem/page_table.hpp"

#include "longhand/input/problem/statement.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/narrate/symbols/letters.hpp"
#include "longhand/support/text.hpp"

namespace longhand {

std::vector<Entry> blank_entries(const Entry& file) {
    const Entry* page = file.find("page");
    const Entry* blanks = page == nullptr ? nullptr : page->find("blanks");
    if (blanks == nullptr) {
        return {};
    }
    std::vector<Entry> entries = blanks->type == Entry::Type::list ? blanks->items : std::vector{*blanks};
    for (Entry& entry : entries) {
        if (entry.type != Entry::Type::text) {
            entry.refuse_type(R"(a list of ids, as in ["e1.gp1.B", "d_F"])");
        }
        entry.text = trimmed(entry.text);
    }
    return entries;
}

Page read_page(const Entry& file, const Problem& problem) {
    Page page;
    const Entry* table = file.find("page");
    if (table == nullptr) {
        return page;
    }
    table->allow_only({"statement", "course", "author", "date", "paper", "detail", "blanks"});
    if (const Entry* statement = table->find("statement")) {
        page.statement = read_statement(*statement, problem.parameters, names_in_symbols(problem));
    }
    for (const char* key : {"course", "author", "date"}) {
        if (const Entry* entry = table->find(key); entry != nullptr && !read_label(*entry).empty()) {
            page.byline.push_back(literal(read_label(*entry)));
        }
    }
    if (const Entry* paper = table->find("paper")) {
        page.paper = read_choice<Paper>(*paper, {{"a4", Paper::a4}, {"letter", Paper::letter}});
    }
    if (const Entry* detail = table->find("detail")) {
        page.detail = read_choice<Detail>(*detail, {{"full", Detail::full},
                                                    {"brief", Detail::brief},
                                                    {"answers", Detail::answers},
                                                    {"answers-only", Detail::answers}});
    }
    for (const Entry& entry : blank_entries(file)) {
        page.blanks.push_back(entry.text);
    }
    return page;
}

} // namespace longhand
