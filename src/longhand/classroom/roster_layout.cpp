#include "longhand/classroom/roster_layout.hpp"

#include "longhand/classroom/file_names.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// The headings of each role, as matching_key() gives them. Where a roster has several, the earliest here is taken.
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
              "rollno rollnumber idnummer matrikelnr matrnr matrikel numerodidentification numeroetudiant "
              "numerodetudiant numerodeid numerodeidentificacion numerodeidentificacao codiceidentificativo matricola "
              "matricula studentnummer studentnr id userid netid username login sisloginid benutzername anmeldename "
              "nomdutilisateur nombredeusuario gebruikersnaam email emailaddress emailadresse emailadres "
              "adressedecourriel courriel direcciondecorreo correoelectronico indirizzoemail",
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

/// The rows that hold something.
std::vector<CsvRow> filled_rows(std::string_view text, char separator) {
    std::vector<CsvRow> rows = parse_csv(text, separator);
    for (CsvRow& row : rows) {
        std::ranges::transform(row.cells, row.cells.begin(), tidied_cell);
    }
    std::erase_if(rows, [](const CsvRow& row) { return used_width(row) == 0 && !row.is_unclosed; });
    return rows;
}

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
                                   used_width(layout.rows[r - 1]) == 1;
        if (recognised > layout.recognised || follows_title) {
            layout.header = r;
            layout.columns = columns;
            layout.recognised = recognised;
            layout.is_split = layout.rows[r].cells.size() > 1;
        }
    }
    return layout;
}

} // namespace

int used_width(const CsvRow& row) {
    return static_cast<int>(row.cells.rend() - std::find_if_not(row.cells.rbegin(), row.cells.rend(),
                                                                [](const std::string& cell) { return cell.empty(); }));
}

RosterLayout find_layout(const std::shared_ptr<const SourceFile>& file) {
    constexpr std::string_view separators = ",;\t|";
    // NUL is in no text, so it reads each line whole: the one column of a list of "Family, Given".
    RosterLayout best = layout_with(file->text, '\0');
    for (const char separator : separators) {
        RosterLayout other = layout_with(file->text, separator);
        if (std::pair(other.recognised, other.is_split) > std::pair(best.recognised, best.is_split)) {
            best = std::move(other);
        }
    }
    if (best.header >= 0) {
        return best;
    }
    for (const char separator : separators) {
        for (const CsvRow& row : filled_rows(file->text, separator)) {
            if (used_width(row) > 1) {
                throw InputError(
                    {file, row.line, 1}, "no header row says which column holds the names",
                    R"(head it "name", or head two columns "first name" and "last name"; a column "id" may go with them)");
            }
        }
    }
    best.columns[roster_column::whole_name] = {0};
    return best;
}

} // namespace longhand
