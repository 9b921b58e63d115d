#include "longhand/document/document.hpp"

#include "longhand/support/count.hpp"

#include <algorithm>

namespace longhand {

std::string Table::full_alignment() const {
    std::string letters = alignment;
    letters.resize(header.size(), 'r');
    return letters;
}

void Document::add(Content block) {
    if (Figure* figure = std::get_if<Figure>(&block)) {
        const std::vector<const Figure*> earlier = figures();
        const std::string wanted = figure->name;
        for (int n = 2; std::ranges::count(earlier, figure->name, &Figure::name) > 0; ++n) {
            figure->name = fill_in("#-#", wanted, n);
        }
    }
    blocks.push_back(std::move(block));
}

std::vector<const Figure*> Document::figures() const {
    std::vector<const Figure*> all;
    for (const Content& block : blocks) {
        if (const Figure* figure = std::get_if<Figure>(&block)) {
            all.push_back(figure);
        }
    }
    return all;
}

bool Document::has_equation(std::string_view label) const {
    return std::ranges::any_of(blocks, [&](const Content& block) {
        const Equation* equation = std::get_if<Equation>(&block);
        return equation != nullptr && equation->label == label;
    });
}

bool Document::has_contents() const {
    return std::ranges::any_of(blocks, [](const Content& block) { return std::holds_alternative<Contents>(block); });
}

Table side_by_side(const Table& table, int parts) {
    const int height = (count(table.rows) + parts - 1) / parts;
    Table wide{{}, std::vector<std::vector<Prose>>(height), "", table.header.size()};
    for (int first = 0; first < count(table.rows); first += height) {
        wide.header.insert(wide.header.end(), table.header.begin(), table.header.end());
        wide.alignment += table.full_alignment();
        for (int i = 0; i < height; ++i) {
            if (first + i < count(table.rows)) {
                wide.rows[i].insert(wide.rows[i].end(), table.rows[first + i].begin(), table.rows[first + i].end());
            }
            wide.rows[i].resize(wide.header.size());
        }
    }
    return wide;
}

} // namespace longhand
