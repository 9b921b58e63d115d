/// \file
/// A report as a list of blocks. It knows nothing of finite elements, and nothing of any output format.
#pragma once

#include "longhand/document/prose.hpp"

#include <functional>
#include <variant>

namespace longhand {

struct Drawing;

/// A matrix whose cells and labels are TeX.
struct Grid {
    /// How a cell stands out.
    enum class Mark { none, strong, underlined };

    std::vector<std::vector<std::string>> cells;
    std::vector<std::string> row_labels;    ///< Empty, or one for each row.
    std::vector<std::string> column_labels; ///< Empty, or one for each column.
    std::vector<std::vector<Mark>> marks;   ///< Empty, or one for each cell.
    std::vector<std::vector<Prose>> notes;  ///< Empty, or for each cell where it comes from. Only HTML shows them.
    std::string factor;                     ///< What stands in front, such as a power of ten.
    bool transposed = false;                ///< A column, written as a row to save room.
    bool centred = false;                   ///< Formulas are centred; numbers stand flush right.
    bool opens = true;                      ///< False for a later piece of a matrix too wide for one line.
    bool closes = true;                     ///< False for any piece but the last.
};

/// A piece of a formula: TeX, or a matrix. A line may break between terms, and prefers to before `=`.
using Term = std::variant<std::string, Grid>;

/// The blocks after a heading that a reader of HTML can fold away. No fold lies within another.
struct Fold {
    int blocks = 0;
    bool is_open = true; ///< At first.
};

/// What with_references() gives a section, an equation or a figure.
struct Number {
    std::string text;   ///< "3" or "3.1"; empty for a block that has none.
    std::string anchor; ///< Where links to it lead; empty if none does.
};

/// The heading of a section (level 1), of a subsection (2), or of a step within one (3).
struct Heading {
    int level = 1;
    Prose text;
    std::string id = {}; ///< The beginning that the ids below it share, such as "e1.gp2"; or nothing.
    Fold fold = {};
    Number number = {};

    /// The number, if there is one, and the text.
    Prose numbered_text() const { return number.text.empty() ? text : number.text + " " + text; }
};

/// The list of the sections.
struct Contents {
    std::vector<Heading> headings; ///< with_references() fills them in.
};

/// A paragraph.
struct Paragraph {
    Prose text;
};

/// A list, with bullets or numbers.
struct List {
    std::vector<Prose> items;
    bool numbered = false;
};

/// What stands in a formula in place of a number that the reader is to write in.
inline constexpr const char* empty_box = R"(\boxed{\qquad?\qquad})";

/// A displayed formula, with the id and the unit of its result, if it has them. One without an id gets a number.
struct Equation {
    std::vector<Term> terms;
    std::string id;
    Prose unit;
    std::string label = {};  ///< What `{eq:LABEL}` calls it.
    bool is_compact = false; ///< Set small, and beside its compact neighbours where there is room.
    Number number = {};
};

/// A table.
struct Table {
    std::vector<Prose> header;
    std::vector<std::vector<Prose>> rows;
    std::string alignment;      ///< A letter for each column: l, r, or p for text that wraps. Missing ones are r.
    std::size_t part_width = 0; ///< Where parts stand side by side, the columns of each; else 0.

    /// `alignment`, with the missing letters filled in.
    std::string full_alignment() const;
};

/// A picture. It is drawn only if pictures are wanted, so the text must make sense without it.
struct Figure {
    std::string name; ///< Its file name, without folder or extension.
    Prose caption;
    std::function<Drawing()> draw;
    Number number = {};
};

/// Text set off from the rest.
struct Aside {
    /// A check of the step before it; a remark; or something amiss.
    enum class Kind { check, note, warning };
    Kind kind = Kind::note;
    Prose title;
    std::vector<Prose> paragraphs;
};

/// Lines of a file or a command, exactly as typed.
struct Listing {
    std::string language;
    std::string text;
};

/// The start of a new page, in formats that have pages.
struct PageBreak {};

/// Any of them.
using Content = std::variant<Heading, Contents, Paragraph, List, Equation, Table, Figure, Aside, Listing, PageBreak>;

/// The size of a printed page.
enum class Paper { a4, letter };

/// A whole report.
struct Document {
    Prose title;
    std::vector<Prose> byline; ///< Course, author and date, as far as they are given.
    Paper paper = Paper::a4;
    bool numbered = true; ///< Whether sections and equations carry numbers.
    std::vector<Content> blocks;
    std::vector<std::string> chapter_folders = {}; ///< Where `{ch:1}` and so on lead, if chapters lie beside this one.

    /// Appends a block. A figure whose name is taken gets a number after it.
    void add(Content block);
    /// The figures, in order.
    std::vector<const Figure*> figures() const;
    /// Whether an equation so far has this label.
    bool has_equation(std::string_view label) const;
    /// Whether there is a list of contents.
    bool has_contents() const;
};

/// The table with its rows dealt into so many side-by-side parts, to save height.
Table side_by_side(const Table& table, int parts);

} // namespace longhand
