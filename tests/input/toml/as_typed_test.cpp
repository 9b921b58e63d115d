// Files as they are really saved and typed give the clean file's result.

#include "longhand/input/toml/decode.hpp"
#include "longhand/input/toml/matrix_text.hpp"
#include "testing.hpp"

using namespace longhand;
using namespace longhand::testing;

namespace {

void check_same_as_panel(const std::string& bytes) {
    INFO(bytes);
    CHECK(mismatch(solve(problem_from(bytes)).d, solve(problem_from(case_text("panel"))).d) < 1e-13);
}

std::string as_utf16(std::u16string_view text, bool big_endian) {
    std::string bytes;
    for (const char16_t unit : text) {
        bytes += {static_cast<char>(big_endian ? unit >> 8 : unit), static_cast<char>(big_endian ? unit : unit >> 8)};
    }
    return bytes;
}

/// The factor and the entries of a matrix string, with bars between the entries.
std::string cut_up(const std::string& text) {
    const MatrixText matrix = parse_matrix_text(text, {});
    std::string pieces = matrix.factor;
    for (const std::vector<std::string>& row : matrix.rows) {
        pieces += " ; " + join(row, "|");
    }
    return pieces;
}

} // namespace

TEST_CASE("any common encoding and line end gives the same problem") {
    const std::string text = case_text("panel");
    check_same_as_panel("\xEF\xBB\xBF" + text);
    check_same_as_panel(replaced(text, "\n", "\r\n") + "\x1A");
    check_same_as_panel(replaced(text, "\n", "\r"));
    check_same_as_panel("```toml\n" + text + "```");
    for (const bool big_endian : {false, true}) {
        const std::u16string wide(text.begin(), text.end());
        check_same_as_panel(as_utf16(wide, big_endian));
        check_same_as_panel(as_utf16(u"\uFEFF" + wide, big_endian));
        CHECK(decode_text(as_utf16(u"\uFEFFé−𝜈\r\n", big_endian)) == "é−𝜈\n");
    }
    check_same_as_panel(replaced(replaced(text, "\"plane-stress\"", "\x93plane\x96stress\x94"), "= -20",
                                 "=\xA0\x96"
                                 "20"));
    CHECK(decode_text("Lam\xE9, 5 \x80") == "Lamé, 5 €");
    CHECK(decode_text("a\r\n\r\nb\r\rc\r\r\nd") == "a\n\nb\n\nc\nd");
}

TEST_CASE("what is typed loosely, or pasted from a PDF, gives the same problem") {
    for (const auto& [from, to] : std::vector<std::pair<std::string, std::string>>{
             {"plane-stress", "Plane Stress"},
             {"plane-stress", " PLANE_STRESS "},
             {"plane-stress", "plane\u00A0stress"},
             {"plane-stress", "plane\u00AD-stress"},
             {"\"plane-stress\"", "“plane–stress”"},
             {"\"plane-stress\"", "‘plane-stress’ # Cook's"},
             {"\"plane-stress\"", "\"plane-stress”"},
             {"-20", "−20"},
             {"-20", "\"− 20\""},
             {"-20", "-20."},
             {"-20", "'－２０'"},
             {"-20", "-200e−1"},
             {" = ", "\u00A0=\u2009\u200B"},
             {" = ", "\u2005=\u200E "},
             {"3e7", "\"3×10^7\""},
             {"3e7", "\"3 × 10⁷\""},
             {"3e7", "\"3 x 10^7\""},
             {"3e7", "3.E+07"},
             {"3e7", "30_000_000"},
             {"0.3", ".3"},
             {"0.3", "+.30"},
             {"0.5]", ".5,]"},
             {"[[0, 1], [0, 0], [2, 0.5], [2, 1]]", "\"[0 1; 0 0; 2 .5; 2 1]\""},
             {"[[0, 1], [0, 0], [2, 0.5], [2, 1]]", "\"[0 0 2 2; 1 0 1/2 1]'\""},
             {"[[0, 1], [0, 0], [2, 0.5], [2, 1]]", "\"\"\"\n0\t1\n0\t0\n2\t0.5\n2\t1\n\"\"\""},
             {"[[0, 1], [0, 0], [2, 0.5], [2, 1]]", "\"\"\"[0 1 % node 1\n0 0 % node 2\n2 0.5\n2 1];\"\"\""},
             {"[[1, 2, 3, 4]]", "\"[1, 2, 3, 4];\""},
             {"[[1, 2, 3, 4]]", "[1, 2, 3, 4]"},
             {"[[1, 4]]", "[4, 1]"},
             {"[[traction]]", "[traction]"},
             {"[material]", "[[material]]"}}) {
        REQUIRE(contains(case_text("panel"), from));
        check_same_as_panel(replaced(case_text("panel"), from, to));
    }
}

TEST_CASE("what is ambiguous gets a message that names the cause") {
    for (const auto& [from, to, cause] : std::vector<std::array<std::string, 3>>{
             {"0.3", "0,3", "decimal comma"},
             {"0.3", "\"0,3\"", "decimal comma"},
             {"3e7", "30,000,000", "thousands separator"},
             {"3e7", "30 000 000", "without spaces"},
             {"[2, 0.5]", "[2, 0,5]", "decimal comma"},
             {"[[0, 1], [0, 0], [2, 0.5], [2, 1]]", "'0 1; 0 0; 2 0,5; 2 1'", "decimal comma"},
             {"3e7", "\"30 GPa\"", "converts no units"},
             {"3e7", "30 GPa", "converts no units"},
             {"3e7", "\"30 N/mm²\"", "converts no units"},
             {"3e7", "3*10^7", "in quotes"},
             {"3e7", "3×10^7", "in quotes"},
             {"0.3", "0.3;", "remove the ;"},
             {"element\"", "\x95\x5C\"", "save it as UTF-8"}, // In Shift JIS, this character ends in a backslash.
             {"nu = 0.3", "[nu = 0.3", "[table]"},
             {"\"plane-stress\"", "plane-stress", "in quotes"},
             {"\"plane-stress\"", "\"plane-stress", "close the quotes"},
             {"[[1, 2, 3, 4]]", "[1 2 3 4]", "put a comma"},
             {"[[traction]]", "[fixed]", "double brackets"},
             {"title =", "{\\rtf1 title =", "not a plain text file"}}) {
        const std::string message = refusal(replaced(case_text("panel"), from, to));
        const std::string words = cause;
        CHECK_SAYS(message, words);
    }
}

TEST_CASE("a title keeps its characters") {
    CHECK(problem_from(replaced(case_text("panel"), "Trapezoidal panel, one Q4 element", "Cook’s “membrane” − .5 # 1"))
              .title == "Cook’s “membrane” − .5 # 1");
}

TEST_CASE("letters of any alphabet come through the TOML parser, in keys, text and messages") {
    CHECK(parse_toml("'þ' = \"\"\"Lamé ν Ж 応\"\"\"", "p").require("þ", "").text == "Lamé ν Ж 応");
    CHECK_SAYS(refusal("a = -9þ"), "problem:1:7", "saw 'þ'");
    CHECK_SAYS(refusal("〰 = 1"), "problem:1:1", "saw '〰'");
}

TEST_CASE("matrix strings are cut as MATLAB cuts them") {
    CHECK(cut_up("1e7 * [1.49 -0.74; -0.74 2.75]") == "(1e7) ; 1.49|-0.74 ; -0.74|2.75");
    CHECK(cut_up("[1 - 2, 3 -4 max(5, 6)]/7") == "1/7 ; 1-2|3|-4|max(5, 6)");
    CHECK(cut_up("-[1 ...\n 2]'") == "-1 ; 1 ; 2");
    CHECK(cut_up("[[1, 2], [3, ?]]") == "1 ; 1|2 ; 3|?");
    CHECK(cut_up("25/48") == "1 ; 25/48");
    CHECK_SAYS(refusal_of([] { cut_up("[1 2"); }), "do not match");
    CHECK_SAYS(refusal_of([] { cut_up("[1 2] mm"); }), "like a unit");
    CHECK_SAYS(refusal_of([] { cut_up("[]"); }), "no entries");
}
