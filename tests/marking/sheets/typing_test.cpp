// Values as programs print them, and sheets with slips in them.

#include "marking/student.hpp"

namespace longhand::testing {
namespace {

using SheetCases = std::vector<std::pair<std::string, std::string>>;

const SolvedProblem& typed_panel() {
    static const SolvedProblem panel(problem_from(case_text("panel")));
    return panel;
}

SheetAnswers read_on_panel(const std::string& sheet) {
    return read_answers(parse_sheet(sheet, "a.toml"), typed_panel());
}

/// "e1.gp1.J: 1 2; 3 ?" for each answer, and "unread 3" for the line of each that was not read.
std::string as_read(const std::string& sheet) {
    const SheetAnswers read = read_on_panel(sheet);
    std::vector<std::string> parts;
    for (const Answer& answer : read.answers) {
        std::string text = answer.target().name(typed_panel().problem.mesh) + ":";
        for (Index i = 0; i < answer.value.rows() && !answer.is_blank(); ++i) {
            text += i > 0 && answer.value.cols() > 1 && !answer.entry ? ";" : "";
            for (Index j = 0; j < answer.value.cols(); ++j) {
                text += answer.gives(i, j) ? fmt::format(" {:.8g}", answer.value(i, j)) : answer.entry ? "" : " ?";
            }
        }
        parts.push_back(text);
    }
    for (const Diagnostic& fault : read.unread) {
        parts.push_back(fmt::format("unread {}", fault.origin.line));
    }
    return join(parts, " | ");
}

/// Each value must be read alike after the key, below it, and between triple quotes, with a neighbour on either side.
void check_spellings(const std::string& id, const std::string& numbers, const std::vector<std::string>& values) {
    for (const std::string& value : values) {
        for (const std::string& typed : {value, "\n" + value, "\"\"\"\n" + value + "\n\"\"\""}) {
            const std::string sheet = fmt::format("e1.area = 1\n{} = {}\n\n# Next.\nenergy = 2\n", id, typed);
            INFO(sheet);
            CHECK(as_read(sheet) == fmt::format("e1.area: 1 | {}: {} | energy: 2", id, numbers));
            CHECK(read_on_panel(sheet).warnings.empty());
        }
    }
}

} // namespace

TEST_CASE("a space before a root or pi multiplies, unless it parts two entries") {
    check_spellings("e1.gp1.detJ", "6", {R"(3 \sqrt{4})", R"(\frac{12 \pi}{2 \pi})", "(4 + 4 sqrt(4))/2"});
    check_spellings("e1.gp1.J", "6 1; 0 5",
                    {R"(\left[\begin{matrix}3 \sqrt{4} & 1\\0 & \frac{5 \sqrt{9}}{3}\end{matrix}\right])"});
    check_spellings("e1.gp1.xi", "3 2", {"3 sqrt(4)", "[3 sqrt(4)]"});
    CHECK(as_read("e1.gp1.xi = [1 3 sqrt(4)]") == "unread 1");
}

TEST_CASE("the sheets that were refused for their typing are marked right") {
    for (const char* name :
         {"braces", "factor-after", "matlab-columns", "matlab-printout", "numpy-array", "numpy-wrapped"}) {
        INFO(name);
        CHECK(verdicts(typed_panel(), fault_text(fmt::format("typing/{}", name))).ends_with(" right"));
    }
    CHECK(verdicts(typed_panel(), fault_text("typing/unquoted")) ==
          "e1.area right, e1.gp1.w blank, f right, e1.gp1.stress right, e1.gp1.angle right");
    const SheetAnswers read = read_on_panel(fault_text("typing/factor-no-brackets"));
    REQUIRE(read.warnings.size() == 1);
    CHECK_SAYS(describe(read.warnings[0], "warning"), "a.toml:1", "only the first entry", "1e-6 * [...]");
    CHECK(read_on_panel("d_F = 1e-6 * -1.178 -9.670 2.674 -9.935").warnings.size() == 1);
}

TEST_CASE("a matrix is read as programs print it") {
    check_spellings(
        "e1.gp1.J", "1500 -2000; 0 250",
        {"[1500 -2000; 0 250];",
         "1500 -2000\n0 250",
         "[1500, ...\n -2000; 0, 250]",
         "[1500 0; -2000 250].'",
         "ans =\n\n   1.0e+03 *\n\n    1.5000   -2.0000\n         0    0.2500",
         ">> J = dN * X\n\nJ =\n\n   1.5000e+03  -2.0000e+03\n            0   2.5000e+02\n\n>> ",
         ">> format short e\n>> J\nJ =\n  2×2 double\n  1500 -2000\n  0 250",
         "J = 2×2\n  1500 -2000\n  0 250",
         "octave:3> J\nJ =\n\n Column 1:\n\n 1500\n 0\n\n Column 2:\n\n -2000\n 250",
         "   1.0e+03   *\n\n  Column 1\n\n 1.5\n 0\n\n  Column 2\n\n -2\n 0.25",
         "    3000/2     -2000\n       0        500/2",
         "[1500, -2000]\n[   0,   250]",
         "[[ 1500. -2000.]\n [    0.   250.]]",
         ">>> J\narray([[ 1.5e+03,\n  -2.0e+03],\n       [ 0.0e+00,  2.5e+02]],\n      dtype=float32)",
         "Out[3]: np.array([[1500., 0.], [-2000., 250.]], shape=(2, 2)).T",
         "[[np.float64(1500.0), np.float64(-2000.0)], [np.float64(0.0), np.float64(250.0)]]",
         "Matrix([\n[1500, -2000],\n[   0, 1000/2**2]])",
         "⎡1500  -2000⎤\n⎢           ⎥\n⎣ 0     250 ⎦",
         "((1500, -2000), (0, 250))",
         "Out[7]= {{1.5*^3, -2000.`}, {0, 2.5`20.*^2}}",
         "{{500 Sqrt[9], -2000}, {0, 1000/(2 Sqrt[4])}}",
         "Out[2]//MatrixForm=\n1500\t-2000\n0\t250",
         "( {\n  {1500, -2000},\n  {0, 250}\n} )",
         "$10^{3} \\begin{bmatrix} 1.5 & -2 \\\\\n 0 & \\frac{1}{4} \\end{bmatrix}$",
         "\\left(\\begin{array}{cc} 1.5 \\times 10^{3} & -1000\\sqrt{4} \\\\ 0 & 250 \\\\ \\end{array}\\right)",
         "e1.gp1.J: the Jacobian matrix J\n  1e3 *\n          x     y\n   d/dxi  1.5  -2\n  d/deta  0  0.25",
         "1.5E+03\t-2.0E+03\n0\t2.5E+02",
         "1,5E+03\t-2000\n0\t250,0",
         "1,500.00\t-2,000\n0\t250",
         "1.500,00\t-2.000,00\n0\t250",
         "1 500,0\t(2000)\n0\t250",
         "1500,0;-2000\n0;250",
         "\tfirst\tsecond\nupper\t1500\t-2000\nlower\t0\t250",
         "[1.5 -2; 0 0.25] x 10^3",
         "[1500,0 -2000; 0 250,0]"});
    check_spellings("D", "1 2 3; 2 4 5; 3 5 6",
                    {"1\t2\t3\n\t4\t5\n\t\t6", "1\t\t\n2\t4\t\n3\t5\t6", "1;2;3\n;4;5\n;;6", "[1 2 3\n 4 5\n 6]"});
    check_spellings("e1.gp1.J", "1 0; 0 2", {"Diagonal Matrix\n\n   1   0\n   0   2"});
    check_spellings("e1.gp1.J", "0.5 ?; 1 2", {"       1/2            *       \n       1              2"});
}

TEST_CASE("a vector and a number are read as programs print them") {
    check_spellings("d_F", "1.5 -2 0 4",
                    {"(1.5, -2, 0, 4)", "(1.5 -2 0 4)", "0.5 * (3; -4; 0; 8)", "(1.5, -2, 0, 4)^T", "{1.5, -2, 0, 4}",
                     "1.5 -2 0 4", "1.5\n-2\n0\n4", "1,5\n-2\n0\n4", "1,5; -2; 0; 4", "[ 1.5 -2.\n  0.   4. ]",
                     "array([1.5, -2., 0.,\n 4.])", "[15 -20 0 40]' × 10⁻¹", "[15 -20 0 40]e-1",
                     "  ux3  1.5\n  uy3  -2\n  ux4  0\n  uy4  4", "ux3\tuy3\tux4\tuy4\n1.5\t-2\t0\t4",
                     "  Columns 1 through 3\n\n 1.5 -2 0\n\n  Column 4\n\n 4", "[\"3/2\" -2 0 4]"});
    check_spellings("e1.gp1.detJ", "1.5",
                    {"3/2", "1,5", "1.5;", "3/2 % by hand", "3/2 # by hand", "ans = 1.5000", "np.float64(1.5)",
                     "Sqrt[9]/2", "\\frac{3}{2}", "15 x 10^-1", "15 \\times 10^{-1}"});
    check_spellings("e1.gp1.angle", "-38.4", {"-38.4°", "−38.4 °", "-38.4^\\circ"});
}

TEST_CASE("each notation keeps the last digit that was typed") {
    for (const char* value : {"1.25e3", "1,25E+03", "1.25*^3", "1.25`16*^3", "np.float64(1.25e+03)",
                              "1.25 \\times 10^{3}", "[1.25] x 10^3", "1.0e+03 *\n 1.25", "array([1.25e3])"}) {
        INFO(value);
        const SheetAnswers read = read_on_panel(fmt::format("energy = {}", value));
        REQUIRE(read.answers.size() == 1);
        CHECK(std::abs(read.answers[0].last_digit(0) - 10) < 1e-9);
    }
    CHECK(read_on_panel("energy = 5/4").answers.at(0).last_digit(0) == 0);
}

TEST_CASE("what could be read in two ways is refused") {
    for (const auto& [sheet, reason] :
         SheetCases{{"energy = 1,234", "thousands separator"},
                    {"d_F = [1.234 0,5 1 2]", "thousands separator"},
                    {"d_F = 1,5\t2.5\t1\t2", "thousands separator"},
                    {"e1.gp1.xy = 1 -2; 3 -4", "wrong shape"},
                    {"d_F = [1 2; 3 4]", "wrong shape"},
                    {"d_F = 1; 2; 3;", "wrong shape"},
                    {"d_F = [1 2 ... 4]", "left out"},
                    {"d_F =\n (1,1)  3\n (2,1)  4", "sparse"},
                    {"d_F =\n ux3 1\n ux4 2\n uy3 3\n uy4 4", "\"ux4\" stands where uy3 belongs"},
                    {"d_F =\n mm\n 1\n 2\n 3\n 4", "\"mm\" stands among the numbers"},
                    {"r =\n Columns 5 through 8\n 1 2 3 4", "does not fit"},
                    {"energy =\nQuestion 2", "\"Question\" stands among the numbers"},
                    {"energy = 2*3 = 6", "equals sign"},
                    {"energy = 5 %", "%"},
                    {"energy = 30°", "degree sign"},
                    {"energy = 1.5 J", "unit"},
                    {"energy = \"1.5\" J", "unit"},
                    {"energy = \"1 + 2\" * 3", "follows the quotes"},
                    {"d_F = 1 2 3 4 mm", "unit"},
                    {"d_F = [1 2 3 4] mm", "unit"},
                    {"d_F = (1, 2, 3, 4) x 10^-6 m", "unit"},
                    {"d_F = \"[1 2 3 4]", "not closed"},
                    {"d[2] = 1", "count from 0 or from 1"},
                    {"d(9) = 1", "d(1) to d(8)"},
                    {"d(2) = [1 2]", "one number"},
                    {"dF = [1 2 3 4]", "d_F"},
                    {"sigma = 12.5", "unknown id"}}) {
        INFO(sheet);
        const SheetAnswers read = read_on_panel(sheet);
        CHECK(read.answers.empty());
        REQUIRE(read.unread.size() == 1);
        CHECK_SAYS(describe(read.unread[0], "error"), "a.toml:1:", reason, "help:");
    }
}

TEST_CASE("a sheet is read answer by answer") {
    for (const auto& [sheet, read] : SheetCases{
             {"D = [1 2\nenergy = 2", "energy: 2 | unread 1"},
             {"D = \"\"\"[1 2\n# Next.\nenergy = 2\nd_F = \"\"\"1 2 3 4\"\"\"", "energy: 2 | d_F: 1 2 3 4 | unread 1"},
             {"D = \"\"\"\nd_F = \"\"\"\n1 2 3 4\"\"\"", "d_F: 1 2 3 4 | unread 1"},
             {std::string("\0x\xFF\x01\nenergy = −2", 18), "energy: -2"},
             {"energy = 2\nI am not sure of this one.\n3", "energy: 2"},
             {"energy =\nI could not do part 2.\ne1.area = 1", "energy: | e1.area: 1"},
             {"energy =\ne1.gp1.detj = 1", "energy: | unread 2"},
             {"e1.K =\nd_F =\n 1 2 3 4", "e1.K: | d_F: 1 2 3 4"},
             {"energy = \"?\"\nenergy = 2\nenergy = ?\nenergy = 4/2", "energy: 2"},
             {"energy = 2\ne1.area = 1\nenergy = 3", "e1.area: 1 | unread 3"},
             {"energy = \"?\"\nenergy = 2 J", "unread 2"},
             {"1. energy = 2\nb) e1.area: 1", "energy: 2 | e1.area: 1"},
             {"energy = 2\n1 2 3\nd_F = (1, 2, 3, 4)\n[5, 6", "energy: 2 | d_F: 1 2 3 4"},
             {"e1.area 1 // mine\nenergy ≈ 2", "e1.area: 1 | energy: 2"},
             {"d(1): entry 1 of all the nodal values\n 3\nd: all the nodal values\n 1 2 3 4 5 6 7 8",
              "d(1): 3 | d: 1 2 3 4 5 6 7 8"},
             {"r = [1 2 3 4]", "r: 1 2 3 4 ? ? ? ?"},
             {"r = 1\t2\t\t\t3\t4\t\t", "r: 1 2 ? ? 3 4 ? ?"},
             {"K(5,2) = 3\n\"K(2, 5)\" = 4\nd(3) = 1/2\ne1.K(1,2) = ?\n[e1]\n'K(2,2)' = 7",
              "K(5,2): 3 | K(2,5): 4 | d(3): 0.5 | e1.K(1,2): | e1.K(2,2): 7"},
             {"d_F(1) = 5\nd_F = [1 2 3 4]", "d_F(1): 5 | d_F: 1 2 3 4"}}) {
        INFO(sheet);
        CHECK(as_read(sheet) == read);
    }
    CHECK_SAYS(read_on_panel("energy = 2\n\nenergy = 3").unread.at(0).cause, "lines 1 and 3");
}

TEST_CASE("a sheet may use all of TOML") {
    for (const auto& [sheet, read] :
         SheetCases{{"[e1]\narea = 1\n[ e1 . \"gp2\" ] # Here.\nw = 0x10\n'xy' = [1_000, +2]",
                     "e1.area: 1 | e1.gp2.w: 16 | e1.gp2.xy: 1000 2"},
                    {"e1 = { area = 1, gp1 = { xy = [\n1, # x = [\n'pi/pi'\n], w = 2 } }",
                     "e1.area: 1 | e1.gp1.xy: 1 1 | e1.gp1.w: 2"},
                    {"e1.gp1.xy = [\n[1],\n['?']\n]", "e1.gp1.xy: 1 ?"},
                    {"\"\\u0065nergy\" = \"\\u0031\\t+ 1\"", "energy: 2"},
                    {"d_F = \"\"\"1 2 \\\n   3 4\"\"\"\nenergy = '''\n% a = 3\n2'''", "d_F: 1 2 3 4 | energy: 2"},
                    {"```toml\n\u00A0energy\u00A0=\u00A0“−2”\n```", "energy: -2"},
                    {std::string("\xFF\xFE"
                                 "d\0(\0"
                                 "1\0)\0=\0"
                                 "2\0",
                                 14),
                     "d(1): 2"}}) {
        INFO(sheet);
        CHECK(as_read(sheet) == read);
        CHECK(read_on_panel(sheet).warnings.empty());
    }
}

TEST_CASE("lines that are no answers draw one warning") {
    const SheetAnswers read =
        read_on_panel("Name: Student One\nname = 'One'\nid = 1001\nE = 3e7\nenergy = 2\n-----\nThanks!");
    CHECK(read.answers.size() == 1);
    CHECK(read.unread.empty());
    REQUIRE(read.warnings.size() == 1);
    CHECK_SAYS(read.warnings[0].cause, "lines 1, 2, 3, 4, 6 and 7 are no answers");
    CHECK_SAYS(read_on_panel("[answers]\nenergy = 2").warnings.at(0).cause, "read as \"energy\"");
    CHECK_SAYS(refusal_of([] { parse_sheet(case_text("panel"), "a"); }), "problem file");
    CHECK_SAYS(refusal_of([] { parse_sheet(std::string("\x89PNG\r\n\0\0", 8), "a"); }), "not a plain text file");
}

TEST_CASE("damage to one answer leaves its neighbours as they were") {
    const std::vector<std::string> pieces{"\"", "\"\"\"", "'", "[",  "]",    "(", "{", "\n",  "\t",
                                          ",",  "=",      "#", "\\", "\xFF", "x", "*", "...", std::string(1, '\0')};
    std::mt19937 random(12);
    for (const char* name : {"braces", "factor-after", "matlab-printout", "numpy-array", "numpy-wrapped"}) {
        const std::string sound = fault_text(fmt::format("typing/{}", name));
        for (int trial = 0; trial < 40; ++trial) {
            std::string damaged = sound;
            for (int k = 0; k < 3; ++k) {
                const std::size_t at = random() % damaged.size();
                const std::size_t length = random() % 3;
                damaged.replace(at, length, pieces[random() % pieces.size()]);
            }
            INFO(damaged);
            const std::string read = as_read("e1.area = 7\ne1.gp1.w = 1\n" + damaged + "\nenergy = −2\n");
            CHECK(read.starts_with("e1.area: 7 |"));
            CHECK(contains(read, "energy: -2"));
        }
    }
}

} // namespace longhand::testing
