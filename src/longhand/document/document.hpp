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

/// The heading of a section (level 1), of a subsection (2), or of a step within one (3).
struct Heading {
    int level = 1;
    Prose text;
    std::string id = {}; ///< The beginning that the ids below it share, such as "e1.gp2"; or nothing.
    Fold fold = {};
};

/// Counts the sections and subsections of a document.
class SectionNumbers {
public:
    /// If they are not `shown`, every number is empty.
    explicit SectionNumbers(bool shown) : shown_(shown) {}
    /// What stands before the next heading: "3 ", "3.1 ", or nothing for a step.
    std::string next(int level);

private:
    bool shown_;
    int section_ = 0;
    int subsection_ = 0;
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

/// A displayed formula, with the id and the unit of its result, if it has them.
struct Equation {
    std::vector<Term> terms;
    std::string id;
    Prose unit;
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

/// A picture. It is drawn only if pictures are wanted, so no text may depend on its being there.
struct Figure {
    std::string name; ///< Its file name, without folder or extension.
    Prose caption;
    std::function<Drawing()> draw;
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
using Content = std::variant<Heading, Paragraph, List, Equation, Table, Figure, Aside, Listing, PageBreak>;

/// The size of a printed page.
enum class Paper { a4, letter };

/// A whole report.
struct Document {
    Prose title;
    std::vector<Prose> byline; ///< Course, author and date, as far as they are given.
    Paper paper = Paper::a4;
    bool numbered = true; ///< Whether sections carry numbers.
    std::vector<Content> blocks;

    /// Appends a block. A figure whose name is taken gets a number after it.
    void add(Content block);
    /// The figures, in order.
    std::vector<const Figure*> figures() const;
};

/// The table with its rows dealt into so many side-by-side parts, to save height.
Table side_by_side(const Table& table, int parts);

} // namespace longhand
