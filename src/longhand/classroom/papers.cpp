#include "longhand/classroom/papers.hpp"

#include "longhand/classroom/variants.hpp"
#include "longhand/narrate/narrator.hpp"

namespace longhand {
namespace {

Prose size_of(const Question& asked, const SolvedProblem& solved) {
    if (asked.entry) {
        return "1 number";
    }
    const Matrix& value = solved.trace[asked.id];
    return value.cols() > 1 ? fill_in(R"($# \times #$)", value.rows(), value.cols()) : counted(value.rows(), "number");
}

} // namespace

Prose wording_of(const Target& target, const SolvedProblem& solved) {
    return literal(capitalised(target.meaning(solved.problem.mesh)));
}

void add_long_table(Document& document, const Table& table) {
    constexpr int most_rows = 30;
    for (int first = 0; first < count(table.rows); first += most_rows) {
        const int last = std::min(first + most_rows, count(table.rows));
        document.add(Table{table.header, {table.rows.begin() + first, table.rows.begin() + last}, table.alignment});
    }
}

Document addressed(Document document, const Student& student) {
    if (!student.name.empty()) {
        document.byline.insert(document.byline.begin(), "**" + literal(student.label()) + "**");
    }
    return document;
}

Document question_paper(Document paper, const SolvedProblem& solved, const Exercise& exercise, const Student& student) {
    paper.add(Heading{3, "Find"});
    Table table{{"", "quantity", "id", "size", "points"}, {}, "rlllr"};
    for (const Question& asked : exercise.questions) {
        table.rows.push_back({std::to_string(table.rows.size() + 1), wording_of(asked.target(), solved),
                              "`" + asked.target().name(solved.problem.mesh) + "`", size_of(asked, solved),
                              plain_number(asked.weight, 6)});
    }

    paper.add(Paragraph{
        literal(advice_on_numbers(solved.problem, exercise)) + " Write each answer after its id in `answers.toml`." +
        (student.name.empty()
             ? ""
             : " Hand that file in as " + literal(student.file) +
                   ".toml. Or open `question.html` in a browser, type the answers there, and let it save that file.")});
    add_long_table(paper, table);
    return addressed(std::move(paper), student);
}

void add_paper(Document& all, const Document& paper) {
    if (!all.blocks.empty()) {
        all.add(PageBreak{});
    }
    all.paper = paper.paper;
    all.numbered = false;
    all.add(Heading{1, paper.title});
    if (!paper.byline.empty()) {
        all.add(Paragraph{join(paper.byline, " · ")});
    }
    for (const auto& block : paper.blocks) {
        all.add(block);
    }
}

void add_value(Document& document, const SolvedProblem& solved, const Style& style, const Target& target) {
    Style plain = style;
    plain.page.blanks.clear();
    Narrator(solved, plain, document).value(target.id, target.entry);
}

void add_key(Document& all, const SolvedProblem& solved, const Style& style, const Exercise& exercise,
             const Student& student) {
    if (all.blocks.empty()) {
        all = {"Keys" + (solved.problem.title.empty() ? "" : ": " + literal(solved.problem.title)),
               style.page.byline,
               style.page.paper,
               false,
               {}};
    } else {
        all.add(PageBreak{});
    }
    if (!student.name.empty()) {
        all.add(Heading{1, literal(student.label())});
        all.add(Paragraph{literal(text_of(student.values))});
    }
    for (int q = 0; q < count(exercise.questions); ++q) {
        all.add(Heading{3, fill_in("#. #", q + 1, wording_of(exercise.questions[q].target(), solved))});
        add_value(all, solved, style, exercise.questions[q].target());
    }
}

} // namespace longhand
