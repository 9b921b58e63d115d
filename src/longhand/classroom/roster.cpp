#include "longhand/classroom/roster.hpp"

#include "longhand/classroom/file_names.hpp"
#include "longhand/classroom/roster_layout.hpp"
#include "longhand/input/toml/decode.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <set>

namespace longhand {
namespace {

using enum roster_column::Role;

std::string cell_at(const CsvRow& row, int column) { return column < count(row.cells) ? row.cells[column] : ""; }

/// Without the ".0" that it gets in a column of real numbers.
std::string as_id(std::string cell) {
    if (cell.ends_with(".0") && cell.find_first_not_of("0123456789") + 2 == cell.size()) {
        cell.resize(cell.size() - 2);
    }
    return cell;
}

class RosterReader {
public:
    explicit RosterReader(std::shared_ptr<const SourceFile> file)
        : file_(std::move(file)), layout_(find_layout(file_)) {}

    Roster read() {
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
        if (layout_.header < 0) {
            doubt(layout_.rows.front(), "there is no header row, so every line is taken as a name, this one too",
                  "put a line \"name\" above the first student");
        } else if (layout_.recognised == count(layout_.columns[student_id])) {
            doubt(layout_.rows[layout_.header], "no column of names is recognised, so students go by their ids",
                  "head that column \"name\"");
        }
        doubt_unknown_ids();
        return std::move(roster_);
    }

private:
    Origin at(const CsvRow& row) const { return {file_, row.line, 1}; }

    void doubt(const CsvRow& row, std::string cause, std::string remedy) {
        roster_.warnings.push_back({at(row), std::move(cause), std::move(remedy)});
    }

    /// The cell of the best column for this role that has one filled in.
    std::string cell(const CsvRow& row, roster_column::Role role) const {
        for (const int column : layout_.columns[role]) {
            if (!cell_at(row, column).empty()) {
                return row.cells[column];
            }
        }
        return "";
    }

    /// The cells of the other columns of ids.
    std::vector<std::string> other_ids_in(const CsvRow& row, const std::string& id) const {
        std::vector<std::string> ids;
        for (const int column : layout_.columns[student_id]) {
            if (const std::string other = as_id(cell_at(row, column)); !other.empty() && other != id) {
                ids.push_back(other);
            }
        }
        return ids;
    }

    /// Canvas lists the account with which a teacher sees the course as a student does.
    bool is_test_student(const Student& student) const {
        const auto is_of_canvas = [](const std::string& heading) { return heading.starts_with("SIS "); };
        return student.name == "Student, Test" ||
               (student.name == "Test Student" && layout_.header >= 0 &&
                std::ranges::any_of(layout_.rows[layout_.header].cells, is_of_canvas));
    }

    /// Whether most students have something like an id in this column, and no two the same.
    bool seems_to_hold_ids(int column) const {
        const std::string heading = matching_key(layout_.rows[layout_.header].cells[column]);
        const bool says_number =
            heading.ends_with("id") || heading.ends_with("nr") || heading.find("num") != std::string::npos;
        std::set<std::string> seen;
        for (const CsvRow* row : enrolled_) {
            const std::string id = as_id(cell_at(*row, column));
            const bool is_code = std::ranges::any_of(id, is_digit) && (id.size() > 3 || says_number) &&
                                 id.find_first_of(" .,:%") == std::string::npos;
            if (!id.empty() && (!(is_code || says_number) || !seen.insert(id).second)) {
                return false;
            }
        }
        return 2 * seen.size() > enrolled_.size();
    }

    /// It matters only where the students have no id, or a mere address.
    void doubt_unknown_ids() {
        const auto has_id = [](const Student& s) { return !s.id.empty() && s.id.find('@') == std::string::npos; };
        if (layout_.header < 0 || std::ranges::any_of(roster_.students, has_id)) {
            return;
        }
        const CsvRow& header = layout_.rows[layout_.header];
        for (int column = 0; column < count(header.cells); ++column) {
            const auto has_it = [&](const std::vector<int>& columns) {
                return std::ranges::count(columns, column) > 0;
            };
            if (std::ranges::none_of(layout_.columns, has_it) && seems_to_hold_ids(column)) {
                doubt(header,
                      fmt::format(
                          "the column \"{}\" seems to hold ids, but its heading is not recognised, so it is not used",
                          header.cells[column]),
                      "if it does, head it \"student id\"");
            }
        }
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
        student.id = as_id(cell(row, student_id));
        student.other_ids = other_ids_in(row, student.id);
        student.name = name_in(row).empty() ? student.id : name_in(row);
        // Canvas puts a row of points under its header, and long listings repeat theirs.
        if ((layout_.header >= 0 && row.cells == header) || student.name == "Points Possible") {
            return;
        }
        if (used_width(row) > count(header)) {
            throw InputError(
                at(row), fmt::format("this row has {} cells, and the header has {}", used_width(row), header.size()),
                "put a name that holds a comma in quotes, and give every column a heading");
        }
        const std::string key = matching_key(student.name);
        if (student.name.empty() || (student.id.empty() && (key == "total" || key == "average" || key == "mean"))) {
            doubt(row, "this row names no student, and is left out", "fill in the name, or remove the row");
            return;
        }
        if (is_test_student(student)) {
            doubt(row, fmt::format("\"{}\" is Canvas's test account, and is left out", student.name),
                  "remove the row, or change the name if this is a real student");
            return;
        }
        if (count(code_points(student.name + student.id)) > limits::label_length) {
            throw InputError(at(row), fmt::format("this name is longer than {} characters", limits::label_length),
                             "look for a stray quote, which joins rows together");
        }
        if (!is_listed_already(student, row)) {
            roster_.students.push_back(student);
            enrolled_.push_back(&row);
        }
        if (count(roster_.students) > limits::students) {
            throw InputError(at(row), fmt::format("the roster lists more than {} students", limits::students),
                             "split the class");
        }
    }

    bool is_listed_already(const Student& student, const CsvRow& row) {
        if (student.id.empty()) {
            if (!layout_.columns[student_id].empty() && used_width(row) == 1) {
                doubt(row, "this row has no id, but is taken as a student", "remove it if it is a note or a total");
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
            doubt(row, fmt::format("this student is on line {} too, and gets one handout", line),
                  "remove one of the rows");
        }
        return !is_new;
    }

    std::shared_ptr<const SourceFile> file_;
    RosterLayout layout_;

    std::map<std::string, std::pair<std::string, int>> ids_; ///< The name and the line of each id.
    std::vector<const CsvRow*> enrolled_;                    ///< The row of each student.
    Roster roster_;
};

} // namespace

Roster read_roster(std::string_view bytes, const std::string& name) {
    const auto file = std::make_shared<const SourceFile>(SourceFile{name, decode_text(bytes)});
    if (bytes.starts_with("PK\x03\x04") || file->text.find('\0') != std::string::npos) {
        throw InputError(Origin::named(name), "this is not a text file; it may be a spreadsheet's own",
                         "save it as CSV");
    }
    Roster roster = RosterReader(file).read();
    // UTF-16 has zero bytes. What is neither that nor UTF-8 does not say which code page it is in.
    const bool is_guessed =
        bytes.find('\0') == std::string_view::npos && code_points(bytes).find(U'\uFFFD') != std::u32string::npos;
    const auto accented = std::ranges::find_if(
        roster.students, [](const Student& s) { return code_points(s.name).size() != s.name.size(); });
    if (is_guessed && accented != roster.students.end()) {
        roster.warnings.push_back(
            {{file},
             fmt::format("this is not UTF-8, so it is read as Windows-1252, which gives the name \"{}\"",
                         accented->name),
             "if that is misspelt, save the roster as \"CSV UTF-8\""});
    }
    return roster;
}

} // namespace longhand
