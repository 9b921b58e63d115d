// The Moodle export, against a small model of how Moodle reads, stores, shows and marks a numerical cloze field.

#include "longhand/classroom/moodle/moodle_fields.hpp"
#include "longhand/classroom/moodle/moodle_weights.hpp"
#include "longhand/marking/sheets/exercise_table.hpp"
#include "testing.hpp"

#include <numeric>

namespace longhand::testing {
namespace {

/// A number as PHP writes it with Moodle's 14 digits: 0, 0.000125, 1.0E-5, 1.25E+20.
std::string as_php_writes(double value) {
    const std::vector<std::string> parts = split(fmt::format("{:.14G}", value), 'E');
    return parts.size() == 1
               ? parts[0]
               : fmt::format("{}{}E{:+}", parts[0], contains(parts[0], ".") ? "" : ".0", std::stoi(parts[1]));
}

/// What is left of `{weight:NUMERICAL:=value:tolerance~%share%value:tolerance}` after an import.
struct ImportedField {
    struct Alternative {
        double share;
        double value;
        double tolerance;
    };
    long weight;
    std::vector<Alternative> alternatives;

    /// That of the longest stored answer. Moodle adds up to 15% at random.
    std::size_t width() const {
        std::size_t longest = 1;
        for (const Alternative& answer : alternatives) {
            longest = std::max(longest, as_php_writes(answer.value).size());
        }
        return longest;
    }

    /// The first answer that fits decides.
    double share_for(double typed) const {
        for (const Alternative& answer : alternatives) {
            if (std::abs(typed - answer.value) <= answer.tolerance) {
                return answer.share;
            }
        }
        return 0;
    }
};

std::vector<ImportedField> imported_fields(const std::string& html) {
    const std::string type = ":NUMERICAL:";
    std::vector<ImportedField> fields;
    for (const std::string& piece : split(html.substr(html.find('{')), '{')) {
        const std::size_t digits = piece.find_first_not_of("0123456789");
        if (digits == std::string::npos || piece.compare(digits, type.size(), type) != 0) {
            continue;
        }
        fields.push_back({std::stol(piece), {}});
        for (const std::string& text : split(piece.substr(0, piece.find('}')).substr(digits + type.size()), '~')) {
            const double share = text.starts_with('=') ? 1 : std::stod(text.substr(1)) / 100;
            fields.back().alternatives.push_back({share, std::stod(text.substr(text.find_last_of("=%") + 1)),
                                                  std::stod(text.substr(text.find(':') + 1))});
        }
    }
    return fields;
}

long weight_of_fields(std::span<const ImportedField> fields) {
    return std::accumulate(fields.begin(), fields.end(), 0L,
                           [](long sum, const ImportedField& field) { return sum + field.weight; });
}

std::string cloze_for(const std::string& problem, const std::string& exercise) {
    const Entry file = parse_toml(problem + "\n[exercise]\n" + exercise, "problem");
    const SolvedProblem solved(read_problem(file));
    return cloze_answers(solved, read_exercise(file, solved));
}

} // namespace

TEST_CASE("Moodle gets a field for each entry, with the right value") {
    const Scratch folder;
    folder.write("panel.toml", replaced(replaced(case_text("panel"), "Trapezoidal", "<b> & ]]> {1:NUMERICAL:=1} a/b"),
                                        "-20", "'-q'") +
                                   "[parameters]\nq = 20\n[variants]\nq = [24, 36]\n[exercise]\nweights = { K_F = 4 }\n"
                                   "ask = ['e1.gp1.B', 'f', 'K_F', 'd_F', 'e1.gp1.stress']");
    REQUIRE(folder.run("longhand handout panel.toml --count 2 --moodle -o quiz --format json").status == 0);
    CHECK((!has_tool("xmllint") || folder.run("xmllint --noout quiz/moodle.xml").status == 0));
    const std::string xml = contents(folder / "quiz/moodle.xml");
    const std::size_t start = xml.find("<questiontext");
    const std::string first = xml.substr(start, xml.find("</questiontext>") - start);
    CHECK((!has_tool("gnuplot") || contains(first, "encoding=\"base64\">PD94bWwg"))); // "<?xml ".
    CHECK(contains(xml, "Supports and solution"));

    const std::vector<ImportedField> fields = imported_fields(first);
    REQUIRE(fields.size() == 24 + 8 + 10 + 4 + 3);
    const Matrix d_F =
        value(SolvedProblem(problem_from(contents(folder / "quiz/solutions/variant-001/problem.toml"))), "d_F");
    for (int k = 0; k < 4; ++k) {
        const double allowed = std::max(0.01 * std::abs(d_F(k)), 0.001 * largest(d_F));
        CHECK(std::abs(fields[42 + k].alternatives[0].value / d_F(k) - 1) < 1e-7);
        CHECK(fields[42 + k].share_for(d_F(k) + 0.99 * allowed) == 1);
        CHECK(fields[42 + k].share_for(d_F(k) + 1.01 * allowed) == 0);
    }
    CHECK(10 * fields[32].weight == 4 * 8 * fields[24].weight); // K_F is worth four times f.
}

TEST_CASE("Moodle's boxes are equally wide, whatever they are for") {
    for (const std::string modulus : {"3e7", "3e13", "3e-4", "3e110"}) {
        int zeros = 0;
        for (const ImportedField& field :
             imported_fields(cloze_for(replaced(case_text("panel"), "3e7", modulus), "ask = ['e1.gp1', 'K', 'd']"))) {
            zeros += field.alternatives[0].value == 0 ? 1 : 0;
            CHECK(field.width() == 16);
            CHECK(field.share_for(field.alternatives[0].value) == 1);
            CHECK(field.share_for(field.alternatives[1].value) == 0);
        }
        CHECK(zeros >= 12);
    }
}

TEST_CASE("Moodle asks for a single entry, states the digits, and does not name the unknowns") {
    const std::string html = cloze_for(case_text("panel"), "ask = ['K(5,2)', 'free', 'd_F']\ndigits = 6");
    CHECK_SAYS(html, "Entry (5,2) of", "row ux3, column uy1", "at least 6 significant digits");
    CHECK_FALSE(contains(html, "u_{"));
    const std::vector<ImportedField> fields = imported_fields(html);
    REQUIRE(fields.size() == 1 + 4 + 4);
    CHECK(fields[0].share_for(value(SolvedProblem(problem_from(case_text("panel"))), "K")(4, 1)) == 1);
    CHECK(fields[1].share_for(5) == 1);
    CHECK(fields[1].share_for(5.01) == 0);
}

TEST_CASE("Moodle's weights are the least that are exact, or else the nearest that fit") {
    CHECK(moodle_weights({{1, 24}, {4, 10}, {0.5, 1}}).value() == std::vector<long>{120, 480, 60});
    CHECK(moodle_weights({{1e6, 1}, {1e-300, 36}}).value() == std::vector<long>{99'963, 36});

    const std::vector<ImportedField> fields = imported_fields(
        cloze_for(case_text("panel"), "ask = ['K', 'd', 'energy']\nweights = { K = 1, d = 'pi', energy = 1000 }"));
    REQUIRE(fields.size() == 36 + 8 + 1);
    CHECK(weight_of_fields(fields) == 99'999);
    const double per_point = 99'999 / 1004.14159265;
    CHECK(weight_of_fields(std::span(fields).first(36)) == std::lround(per_point));
    CHECK(weight_of_fields(std::span(fields).subspan(36, 8)) == std::lround(3.14159265 * per_point));
}

TEST_CASE("Moodle's export refuses fields that cannot be weighed") {
    CHECK(moodle_weights({{1, 99'999}}).has_value());
    CHECK_FALSE(moodle_weights({{1, 100'000}}).has_value());
    const std::string mesh = "analysis = 'poisson'\n" + block_table("Q9", 4, 4);
    CHECK_SAYS(refusal_of([&] { cloze_for(mesh, "ask = ['K', 'e1.area']\nweights = { e1.area = 1000 }"); }),
               "these 3322 fields", "99999", "single entries");
}

} // namespace longhand::testing
