#include "longhand/io/roster.hpp"

#include "longhand/exercise/file_names.hpp"
#include "longhand/io/csv.hpp"
#include "longhand/io/decode.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <array>
#include <fmt/format.h>

namespace longhand {
namespace {

enum Role : std::size_t { whole_name, given_name, family_name, student_id };

/// The headings of each Role, as matching_key() gives them. Where a roster has several, the earliest here is taken.
const std::array<std::vector<std::string>, 4>& roster_headings() {
    static const std::array<std::vector<std::string>, 4> headings{
        split("fullname studentname name nom nombre nome naam student displayname namesurname nameofstudent "
              "lastnamefirstname sortablename participant learner names students",
              ' '),
        split("firstname givenname first forename firstnames givennames vorname prenom voornaam", ' '),
        split("lastname surname familyname last nachname familienname nomdefamille apellidos apellido cognome "
              "achternaam",
              ' '),
        split("studentid studentnumber studentno idnumber sisuserid orgdefinedid matrikelnummer matriculationnumber "
              "rollno rollnumber id userid netid username login sisloginid email emailaddress",
              ' ')};
    return headings;
}

/// One line of text: no control characters, and single spaces.
std::string tidied_cell(std::string_view cell) {
    if (cell.starts_with("=\"") && cell.ends_with('"') && cell.size() > 2) { // How exports keep leading zeros.
        cell = cell.substr(2, cell.size() - 3);
    }
    std::string text;
    for (const char32_t c : code_points(cell)) {
        const bool is_gap = is_control(c) || c == ' ' || c == U'\u00A0' || c == U'\u2028' || c == U'\u2029';
        const bool is_unseen = c == U'\u200B' || (c >= 0x202A && c <= 0x202E) || c == 0xFFFE || c == 0xFFFF;
        text += is_gap ? (text.ends_with(' ') ? "" : " ") : is_unseen ? "" : utf8(c);
    }
    return trimmed(text);
}

/// How many cells a row has, without the empty ones at its end.
int width_of(const CsvRow& row) {
    return static_cast<int>(row.cells.rend() - std::find_if_not(row.cells.rbegin(), row.cells.rend(),
                                                                [](const std::string& cell) { return cell.empty(); }));
}

/// The rows that hold something.
std::vector<CsvRow> filled_rows(std::string_view text, char separator) {
    std::vector<CsvRow> rows = parse_csv(text, separator);
    for (CsvRow& row : rows) {
        std::ranges::transform(row.cells, row.cells.begin(), tidied_cell);
    }
    std::erase_if(rows, [](const CsvRow& row) { return width_of(row) == 0 && !row.is_unclosed; });
    return rows;
}

/// A way to read the file.
struct RosterLayout {
    std::vector<CsvRow> rows;
    int header = -1;                         ///< The index of the header among the rows.
    std::array<std::vector<int>, 4> columns; ///< For each Role, the columns that have it, the best first.
    int recognised = 0;                      ///< How many they are.
    bool is_split = false;                   ///< Whether the header's line holds the separator.

    /// The higher, the likelier this is the right separator.
    int merit() const { return 2 * recognised + (is_split ? 1 : 0); }
};

RosterLayout layout_with(std::string_view text, char separator) {
    constexpr int most_title_rows = 30;
    RosterLayout layout;
    layout.rows = filled_rows(text, separator);
    for (int r = 0; r < std::min(count(layout.rows), most_title_rows); ++r) {
        std::vector<std::string> keys;
        std::ranges::transform(layout.rows[r].cells, std::back_inserter(keys), matching_key);
        std::array<std::vector<int>, 4> columns;
        int recognised = 0;
        for (std::size_t role = 0; role < columns.size(); ++role) {
            for (const std::string& heading : roster_headings()[role]) {
                if (const auto found = std::ranges::find(keys, heading); found != keys.end()) {
                    columns[role].push_back(static_cast<int>(found - keys.begin()));
                    ++recognised;
                }
            }
        }
        // A title such as "Students" may stand right above the header.
        const bool follows_title = recognised > 0 && recognised == layout.recognised && r == layout.header + 1 &&
                                   width_of(layout.rows[r - 1]) == 1;
        if (recognised > layout.recognised || follows_title) {
            layout.header = r;
            layout.columns = columns;
            layout.recognised = recognised;
            layout.is_split = layout.rows[r].cells.size() > 1;
        }
    }
    return layout;
}

class RosterReader {
public:
    explicit RosterReader(std::shared_ptr<const SourceFile> file) : file_(std::move(file)) {}

    Roster read() {
        choose_layout();
        for (const CsvRow& row : layout_.rows) {
            if (row.is_unclosed) {
                throw InputError(at(row), "a quote opens here and never closes",
                                 "close it, or write a quote within a name twice");
            }
        }
        for (int r = layout_.header + 1; r < count(layout_.rows); ++r) {
            read_row(layout_.rows[r]);
        }
        if (roster_.students.empty()) {
            throw InputError({file_}, "the roster lists no students", "put one on each row, below the header");
        }
        return std::move(roster_);
    }

private:
    Origin at(const CsvRow& row) const { return {file_, row.line, 1}; }

    void choose_layout() {
        // NUL is in no text, so it reads each line whole: the one column of a list of "Family, Given".
        for (const char separator : {'\0', ',', ';', '\t', '|'}) {
            RosterLayout other = layout_with(file_->text, separator);
            if (separator == '\0' || other.merit() > layout_.merit()) {
                layout_ = std::move(other);
            }
        }
        if (layout_.header >= 0 || layout_.rows.empty()) {
            return;
        }
        for (const char separator : {',', ';', '\t', '|'}) {
            for (const CsvRow& row : filled_rows(file_->text, separator)) {
                if (width_of(row) > 1) {
                    throw InputError(at(row), "no header row says which column holds the names",
                                     "head it \"name\", or head two columns \"first name\" and \"last name\"; a "
                                     "column \"id\" may go with them");
                }
            }
        }
        layout_.columns[whole_name] = {0};
        roster_.warnings.push_back({at(layout_.rows.front()),
                                    "there is no header row, so every line is taken as a name, this one too",
                                    "put a line \"name\" above the first student"});
    }

    /// The cell of the best column for this role that has one filled in.
    std::string cell(const CsvRow& row, Role role) const {
        for (const int column : layout_.columns[role]) {
            if (column < count(row.cells) && !row.cells[column].empty()) {
                return row.cells[column];
            }
        }
        return "";
    }

    /// Beside one part of a name, "Name", "Nom" or "Nombre" is the other part, unless it holds both.
    std::string name_in(const CsvRow& row) const {
        const std::string whole = cell(row, whole_name);
        const std::string given = cell(row, given_name);
        const std::string family = cell(row, family_name);
        const std::string part = given.empty() ? family : given;
        const bool has_both = !given.empty() && !family.empty();
        if (has_both || whole.empty()) {
            return trimmed(given + " " + family);
        }
        const bool holds_part =
            part.empty() || (" " + replaced(whole, ",", " ") + " ").find(" " + part + " ") != std::string::npos;
        return holds_part ? whole : given.empty() ? whole + " " + family : given + " " + whole;
    }

    void read_row(const CsvRow& row) {
        const std::vector<std::string>& header = layout_.header < 0 ? row.cells : layout_.rows[layout_.header].cells;
        Student student;
        student.id = cell(row, student_id);
        student.name = name_in(row).empty() ? student.id : name_in(row);
        // Canvas puts a row of points under its header, and long listings repeat theirs.
        if ((layout_.header >= 0 && row.cells == header) || student.name == "Points Possible") {
            return;
        }
        if (width_of(row) > count(header)) {
            throw InputError(at(row),
                             fmt::format("this row has {} cells, and the header has {}", width_of(row), header.size()),
                             "put a name that holds a comma in quotes, and give every column a heading");
        }
        if (student.name.empty()) {
            roster_.warnings.push_back({at(row), "this row has no name, and is left out", "fill it in, or remove it"});
            return;
        }
        if (count(code_points(student.name + student.id)) > limits::label_length) {
            throw InputError(at(row), fmt::format("this name is longer than {} characters", limits::label_length),
                             "look for a stray quote, which joins rows together");
        }
        if (!is_listed_already(student, row)) {
            roster_.students.push_back(student);
        }
        if (count(roster_.students) > limits::students) {
            throw InputError(at(row), fmt::format("the roster lists more than {} students", limits::students),
                             "split the class");
        }
    }

    bool is_listed_already(const Student& student, const CsvRow& row) {
        if (student.id.empty()) {
            if (!layout_.columns[student_id].empty() && width_of(row) == 1) {
                roster_.warnings.push_back(
                    {at(row), "this row has no id, but is taken as a student", "remove it if it is a note or a total"});
            }
            return false;
        }
        const auto [earlier, is_new] = ids_.try_emplace(student.id, student.name, row.line);
        const auto& [name, line] = earlier->second;
        if (name != student.name) {
            throw InputError(at(row), fmt::format("the id {} is also that of {}, on line {}", student.id, name, line),
                             "give each student their own id; a spreadsheet may have rounded long ones");
        }
        if (!is_new) {
            roster_.warnings.push_back({at(row),
                                        fmt::format("this student is on line {} too, and gets one handout", line),
                                        "remove one of the rows"});
        }
        return !is_new;
    }

    std::shared_ptr<const SourceFile> file_;
    RosterLayout layout_;

    std::map<std::string, std::pair<std::string, int>> ids_; ///< The name and the line of each id.
    Roster roster_;
};

} // namespace

Roster read_roster(std::string_view bytes, const std::string& name) {
    const auto file = std::make_shared<const SourceFile>(SourceFile{name, decode_text(bytes)});
    if (bytes.starts_with("PK\x03\x04") || file->text.find('\0') != std::string::npos) {
        throw InputError(Origin::named(name), "this is not a text file; it may be a spreadsheet's own",
                         "save it as CSV");
    }
    return RosterReader(file).read();
}

} // namespace longhand
