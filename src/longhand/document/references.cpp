#include "longhand/document/references.hpp"

#include "longhand/support/error.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <cstdlib>

namespace longhand {
namespace {

/// A block that prose can refer to.
struct Citable {
    std::string label; ///< As in a reference: "eq:weak-form".
    int block;
    Number* number;
    std::string anchor;
};

/// Gives out the numbers. A formula that has an id goes by that.
std::vector<Citable> number_blocks(Document& document) {
    std::vector<Citable> targets;
    int section = 0;
    int subsection = 0;
    int equations = 0;
    int figures = 0;
    for (int b = 0; b < count(document.blocks); ++b) {
        const auto give = [&](Number& number, const std::string& text, const char* kind, const std::string& label) {
            number.text = text;
            targets.push_back({label, b, &number, fill_in("#-#", kind, text)});
        };
        Content& block = document.blocks[b];
        if (Figure* figure = std::get_if<Figure>(&block)) {
            give(figure->number, std::to_string(++figures), "figure", "fig:" + figure->name);
        } else if (Equation* equation = std::get_if<Equation>(&block);
                   equation != nullptr && document.numbered && equation->id.empty() && !equation->is_compact) {
            give(equation->number, std::to_string(++equations), "equation", "eq:" + equation->label);
        } else if (Heading* heading = std::get_if<Heading>(&block);
                   heading != nullptr && document.numbered && heading->level < 3) {
            subsection = heading->level == 1 ? 0 : subsection + 1;
            give(heading->number, heading->level == 1 ? std::to_string(++section) : fill_in("#.#", section, subsection),
                 "section", "sec:" + heading->text);
        }
    }
    return targets;
}

/// The sections, and the subsections too unless that makes a long list.
std::vector<Heading> list_headings(Document& document, const std::vector<Citable>& targets) {
    constexpr int most = 26;
    const auto is_heading = [](const Citable& target) { return target.label.starts_with("sec:"); };
    const int depth = std::ranges::count_if(targets, is_heading) > most ? 1 : 2;
    std::vector<Heading> headings;
    for (const Citable& target : targets) {
        if (is_heading(target) && std::get<Heading>(document.blocks[target.block]).level <= depth) {
            target.number->anchor = target.anchor;
            headings.push_back(std::get<Heading>(document.blocks[target.block]));
        }
    }
    return headings;
}

std::vector<Prose*> prose_in(Content& block) {
    std::vector<Prose*> found;
    const auto add = [&](std::vector<Prose>& texts) {
        std::ranges::transform(texts, std::back_inserter(found), [](Prose& text) { return &text; });
    };
    if (Paragraph* paragraph = std::get_if<Paragraph>(&block)) {
        found.push_back(&paragraph->text);
    } else if (Figure* figure = std::get_if<Figure>(&block)) {
        found.push_back(&figure->caption);
    } else if (List* list = std::get_if<List>(&block)) {
        add(list->items);
    } else if (Aside* aside = std::get_if<Aside>(&block)) {
        add(aside->paragraphs);
    } else if (Table* table = std::get_if<Table>(&block)) {
        add(table->header);
        std::ranges::for_each(table->rows, add);
    }
    return found;
}

Prose chapter_link(const Document& document, const std::string& number) {
    const int index = static_cast<int>(std::strtol(number.c_str(), nullptr, 10)) - 1;
    return index < 0 || index >= count(document.chapter_folders) || document.chapter_folders[index].empty()
               ? literal(number)
               : link_to(document.chapter_folders[index], number);
}

Prose link_for(const std::string& label, int block, const std::vector<Citable>& targets, bool with_figures) {
    const Citable* meant = nullptr;
    for (const Citable& target : targets) {
        if (target.label == label &&
            (meant == nullptr || std::abs(target.block - block) < std::abs(meant->block - block))) {
            meant = &target;
        }
    }
    if (meant == nullptr) {
        throw InputError({}, fill_in("the reference {#} leads nowhere", label),
                         "give the label of an equation, the name of a figure or the title of a section");
    }
    const std::string& number = meant->number->text;
    if (label.starts_with("fig:") && !with_figures) {
        return number + " (not drawn)";
    }
    meant->number->anchor = meant->anchor;
    return link_to(meant->anchor, label.starts_with("eq:") ? "(" + number + ")" : number);
}

} // namespace

Document with_references(Document document, bool with_figures) {
    const std::vector<Citable> targets = number_blocks(document);
    for (int b = 0; b < count(document.blocks); ++b) {
        if (Contents* contents = std::get_if<Contents>(&document.blocks[b])) {
            contents->headings = list_headings(document, targets);
        }
        for (Prose* text : prose_in(document.blocks[b])) {
            *text = with_references_replaced(*text, [&](const std::string& label) {
                return label.starts_with("ch:") ? chapter_link(document, label.substr(3))
                                                : link_for(label, b, targets, with_figures);
            });
        }
    }
    return document;
}

} // namespace longhand
