#include "longhand/document/layout.hpp"

#include "longhand/document/typeset.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace longhand {
namespace {

/// Measures one atom or group at a time, from the front of the text.
class TexRuler {
public:
    explicit TexRuler(std::string_view tex) : rest_(tex) {}

    double group() {
        double width = 0;
        for (bool first = true; !rest_.empty() && rest_[0] != '}'; first = false) {
            width += first && rest_[0] == '-' ? atom() - 0.44 : atom(); // A leading minus is a sign.
        }
        rest_.remove_prefix(rest_.empty() ? 0 : 1);
        return width;
    }

private:
    double atom() {
        if (rest_.empty()) {
            return 0;
        }
        const char c = rest_[0];
        rest_.remove_prefix(1);
        switch (c) {
        case '{': return group();
        case '\\': return command();
        case '^':
        case '_': {
            const double script = 0.75 * atom();
            const bool stacked = rest_.starts_with('^') || rest_.starts_with('_');
            return stacked ? std::max(script, atom()) : script;
        }
        case ' ': return 0;
        case '.': return 0.28;
        case '(':
        case ')':
        case ',': return 0.4;
        case '+':
        case '-': return 1.22;
        case '=': return 1.34;
        default: return is_digit(c) ? 0.5 : c >= 'A' && c <= 'Z' ? 0.82 : 0.52;
        }
    }

    double command() {
        const std::size_t length = std::ranges::find_if_not(rest_, is_letter) - rest_.begin();
        const std::string_view name = rest_.substr(0, std::max<std::size_t>(length, 1));
        rest_.remove_prefix(name.size());
        if (name.ends_with("frac")) {
            const double above = atom();
            return (name == "tfrac" ? 0.75 : 1) * std::max(above, atom()) + 0.25;
        }
        static const std::map<std::string_view, double> widths{
            {"mathbf", 0.05}, {"mathsf", 0},   {"mathrm", 0},     {"boldsymbol", 0.05}, {"text", 0.3},
            {"left", 0.1},    {"right", 0.1},  {"bar", 0},        {"hat", 0},           {"quad", 1},
            {"qquad", 2},     {"times", 1.22}, {"det", 1.6},      {"sum", 1.6},         {"int", 1.2},
            {"sqrt", 1},      {",", 0.17},     {"sin", 1.4},      {"cos", 1.5},         {"cdot", 0.72},
            {"approx", 1.34}, {"boxed", 0.5},  {"mathnormal", 0}, {"tilde", 0}};
        const auto known = widths.find(name);
        return known == widths.end() ? 0.6 : known->second;
    }

    std::string_view rest_;
};

constexpr double matrix_scale = 0.92; ///< Matrices are set a size smaller than the text.
constexpr double label_scale = 0.78;

std::vector<double> column_widths(const Grid& grid) {
    std::vector<double> widths(grid.cells.empty() ? 0 : grid.cells[0].size());
    for (int j = 0; j < count(widths); ++j) {
        widths[j] = grid.column_labels.empty() ? 0 : label_scale * tex_width(grid.column_labels[j]);
        for (int i = 0; i < count(grid.cells); ++i) {
            const bool strong = !grid.marks.empty() && grid.marks[i][j] == Grid::Mark::strong;
            widths[j] = std::max(widths[j], (strong ? 1.12 : 1) * tex_width(grid.cells[i][j]));
        }
        widths[j] = matrix_scale * widths[j] + 0.7;
    }
    return widths;
}

Grid columns_of(Grid grid, int first, int last) {
    const int total = count(grid.cells[0]);
    const auto trim = [&](auto& row) {
        if (!row.empty()) {
            row = {row.begin() + first, row.begin() + last};
        }
    };
    std::ranges::for_each(grid.cells, trim);
    std::ranges::for_each(grid.marks, trim);
    std::ranges::for_each(grid.notes, trim);
    trim(grid.column_labels);
    grid.opens = first == 0;
    grid.closes = last == total;
    return grid;
}

/// The fewest equal blocks of columns that fit. Blocks hold an even number, to keep a node's x and y together.
std::vector<Grid> pieces_of(const Grid& grid, double room) {
    room *= 1.2; // Set a little smaller, a matrix reads better than cut once more.
    const int total = grid.cells.empty() ? 0 : count(grid.cells[0]);
    for (int parts = 1; parts <= total; ++parts) {
        int size = (total + parts - 1) / parts;
        size += size > 2 ? size % 2 : 0;
        std::vector<Grid> pieces;
        for (int first = 0; first < total; first += size) {
            pieces.push_back(columns_of(grid, first, std::min(first + size, total)));
        }
        if (size == 1 || std::ranges::all_of(pieces, [&](const Grid& piece) { return width_of(piece) <= room; })) {
            return pieces;
        }
    }
    return {grid};
}

double lines_of_text(const Prose& prose, double per_line = line_width) {
    return std::max(1.0, std::ceil(prose_width(prose) / per_line));
}

double lines_of_texts(const std::vector<Prose>& texts) {
    return std::transform_reduce(texts.begin(), texts.end(), 0.4, std::plus(),
                                 [](const Prose& text) { return lines_of_text(text); });
}

bool is_double_row(const std::vector<std::string>& row) { return has_box(row) || has_tall_fraction(row); }

/// Whether this is "≈" and the decimal of what went before.
bool gives_decimal(std::string_view tex) {
    return tex.starts_with("\\approx") && tex.find_first_not_of(' ', 7) == tex.find_first_of("-0123456789");
}

bool begins_clause(const Term& term) {
    const std::string* tex = std::get_if<std::string>(&term);
    return tex != nullptr && (tex->starts_with('=') || tex->starts_with("\\qquad") || gives_decimal(*tex));
}

/// Fills lines from left to right.
struct LineFiller {
    double room;
    std::vector<std::vector<Term>> lines{{}};
    double used = 0;

    /// Breaks unless there is room, or the line holds so little that it would look lost.
    void make_room(double wanted) {
        if (used + wanted > room && used > 4.5) {
            break_line();
        }
    }
    void break_line() {
        lines.emplace_back();
        used = 1;
    }
    void put(Term term) {
        if (std::string* tex = std::get_if<std::string>(&term);
            tex != nullptr && lines.back().empty() && tex->starts_with("\\qquad")) {
            tex->erase(0, 6);
        }
        used += width_of(term);
        lines.back().push_back(std::move(term));
    }
};

} // namespace

double tex_width(std::string_view tex) { return TexRuler(tex).group(); }

double prose_width(const Prose& prose) {
    double width = 0;
    for (const Span& span : spans_of(prose)) {
        width += span.kind == Span::math ? tex_width(span.content) : 0.47 * count(span.content);
    }
    return width;
}

double width_of(const Term& term) {
    if (const std::string* tex = std::get_if<std::string>(&term)) {
        return tex_width(*tex);
    }
    const Grid& grid = std::get<Grid>(term);
    double labels = 0;
    for (const std::string& label : grid.row_labels) {
        labels = std::max(labels, label_scale * tex_width(label));
    }
    const std::vector<double> widths = column_widths(grid);
    return std::accumulate(widths.begin(), widths.end(), tex_width(grid.factor) + labels + (grid.closes ? 1.5 : 3));
}

std::vector<std::vector<Term>> lines_of(const std::vector<Term>& terms, double width) {
    LineFiller filler{width};
    for (auto term = terms.begin(); term != terms.end(); ++term) {
        if (begins_clause(*term)) {
            const auto end = std::find_if(term + 1, terms.end(), begins_clause);
            const double clause = std::transform_reduce(term, end, 0.0, std::plus(), width_of);
            // A long sum breaks anyway, so it may as well begin here.
            const bool all_text =
                std::none_of(term, end, [](const Term& t) { return std::holds_alternative<Grid>(t); });
            filler.make_room(all_text && clause > width ? width_of(*term) + 8 : clause);
        }
        const Grid* grid = std::get_if<Grid>(&*term);
        if (grid == nullptr) {
            filler.make_room(width_of(*term));
            filler.put(*term);
            continue;
        }
        for (const Grid& piece : pieces_of(*grid, width - 1)) {
            const bool multiplies = term != terms.begin() && std::holds_alternative<Grid>(*(term - 1));
            // A product of matrices reads better a little smaller than on two lines.
            piece.opens ? filler.make_room(width_of(piece) - (multiplies ? 0.15 * width : 0)) : filler.break_line();
            if (multiplies && filler.lines.back().empty() && piece.opens && piece.factor.empty()) {
                filler.put(R"({}\cdot)");
            }
            filler.put(piece);
        }
    }
    return filler.lines;
}

double least_width(const Table& table) {
    const std::string alignment = table.full_alignment();
    double total = 0;
    for (std::size_t j = 0; j < table.header.size(); ++j) {
        double widest = prose_width(table.header[j]);
        for (const std::vector<Prose>& row : table.rows) {
            widest = std::max(widest, prose_width(row[j]));
        }
        total += 1.3 + (alignment[j] == 'p' ? 11 : widest);
    }
    return total;
}

bool fits_the_page(const Table& table) {
    return least_width(table) <= 1.12 * line_width; // Tables are set in smaller type.
}

bool starts_afresh(const std::vector<Term>& line) {
    const Grid* grid = std::get_if<Grid>(&line.front());
    return grid != nullptr ? !grid->opens : begins_clause(line.front());
}

bool has_box(const std::vector<std::string>& row) {
    return std::ranges::any_of(row, [](const std::string& cell) { return cell.find(empty_box) != std::string::npos; });
}

std::string with_tall_fractions(std::string tex) {
    for (std::size_t at = 0; at < tex.size(); at = end_of_argument(tex, at)) {
        if (tex.compare(at, 5, "\\frac") == 0) {
            tex.insert(at + 1, "d");
        }
    }
    return tex;
}

bool has_tall_fraction(const std::vector<std::string>& row) {
    return std::ranges::any_of(row, [](const std::string& cell) { return cell.find("\\dfrac") != std::string::npos; });
}

std::string strut_for(const std::vector<std::string>& row) {
    return has_tall_fraction(row) ? "\\rule[-1em]{0em}{2.7em}" : "";
}

double height_in_lines(const std::vector<Term>& line) {
    double height = 1.6;
    for (const Term& term : line) {
        if (const Grid* grid = std::get_if<Grid>(&term)) {
            const int rows = count(grid->cells) + static_cast<int>(std::ranges::count_if(grid->cells, is_double_row));
            height = std::max(height, rows + (grid->column_labels.empty() ? 0.6 : 1.6));
        }
    }
    return height;
}

double height_in_lines(const Content& block) {
    double height = 0;
    if (const Paragraph* paragraph = std::get_if<Paragraph>(&block)) {
        height = lines_of_texts({paragraph->text});
    } else if (const List* list = std::get_if<List>(&block)) {
        height = lines_of_texts(list->items);
    } else if (const Aside* aside = std::get_if<Aside>(&block)) {
        height = lines_of_texts(aside->paragraphs);
    } else if (const Table* table = std::get_if<Table>(&block)) {
        height = 2.9;
        for (const std::vector<Prose>& row : table->rows) {
            height += is_double_row(row) ? 2 : 1.05 * lines_of_text(row.back(), 0.8 * line_width);
        }
    } else if (const Equation* equation = std::get_if<Equation>(&block)) {
        for (const std::vector<Term>& line : lines_of(equation->terms)) {
            height += height_in_lines(line);
        }
    } else {
        height = std::holds_alternative<Figure>(block) ? 12 : 2;
    }
    return height;
}

double height_in_lines(const Document& document) {
    double height = document.title.empty()
                        ? 0
                        : 1 + 2 * lines_of_text(document.title, line_width / 2) + (document.byline.empty() ? 0 : 1);
    for (const Content& block : document.blocks) {
        height += height_in_lines(block);
    }
    return height;
}

} // namespace longhand
