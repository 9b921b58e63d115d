#include "longhand/classroom/result_pages.hpp"

#include "longhand/classroom/papers.hpp"
#include "longhand/document/numbers.hpp"
#include "longhand/graphics/drawing.hpp"
#include "longhand/marking/diagnosis/slips.hpp"
#include "longhand/marking/feedback.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <numeric>

namespace longhand {
namespace {

/// How many students made a mistake.
struct Frequency {
    Cause cause;
    int students = 0;
};

std::vector<Frequency> commonest_mistakes(const std::vector<Result>& results) {
    std::vector<Frequency> all;
    for (const Result& result : results) {
        for (const Diagnosis& diagnosis : result.diagnoses) {
            for (const Cause& cause : diagnosis.likeliest) {
                const auto known =
                    std::ranges::find_if(all, [&](const Frequency& f) { return f.cause.name == cause.name; });
                ++(known == all.end() ? all.emplace_back(Frequency{cause}) : *known).students;
            }
        }
    }
    std::ranges::sort(all, {}, [](const Frequency& f) { return std::pair(-f.students, f.cause.name); });
    return all;
}

Drawing draw_frequencies(const std::vector<Frequency>& frequencies) {
    constexpr double axis = 130;
    constexpr double longest = 200;
    constexpr double pitch = 15;
    const int bars = std::min(count(frequencies), 12);
    Drawing drawing;
    drawing.width = axis + longest + 30;
    drawing.height = pitch * (bars + 1);
    for (int k = 0; k < bars; ++k) {
        const double y = pitch * (bars - k);
        const double end = axis + longest * frequencies[k].students / frequencies.front().students;
        drawing.patches.push_back({rectangle({axis, y - 5}, {end, y + 5}), colour::blue, {}});
        drawing.captions.push_back({{axis - 5, y}, frequencies[k].cause.name, Caption::right});
        drawing.captions.push_back({{end + 4, y}, std::to_string(frequencies[k].students), Caption::left});
    }
    drawing.line({{axis, pitch / 2}, {axis, drawing.height - pitch / 2}});
    return drawing;
}

Prose scores_in_brief(const std::vector<Result>& results) {
    std::vector<double> percents;
    for (const Result& result : results) {
        if (result.is_marked()) {
            percents.push_back(result.percent());
        }
    }
    if (percents.empty()) {
        return "";
    }
    std::ranges::sort(percents);
    const auto text = [](double percent) { return points_text(std::round(10 * percent) / 10) + "%"; };
    return fill_in(" Over the marked sheets the mean is #, the median #, the lowest # and the highest #.",
                   text(std::accumulate(percents.begin(), percents.end(), 0.0) / count(percents)),
                   text((percents[percents.size() / 2] + percents[(percents.size() - 1) / 2]) / 2),
                   text(percents.front()), text(percents.back()));
}

Table verdicts_by_question(const std::vector<Result>& results) {
    constexpr std::array verdicts{Verdict::right, Verdict::carried, Verdict::wrong, Verdict::blank};
    Table table{{"question", "right", "carried", "wrong", "blank"}, {}, "l"};
    for (const std::string& name : question_names(results)) {
        table.rows.push_back({"`" + name + "`"});
        for (const Verdict verdict : verdicts) {
            table.rows.back().push_back(std::to_string(std::ranges::count_if(results, [&](const Result& result) {
                return result.is_marked() && result.verdict_on(name) == verdict;
            })));
        }
    }
    return table;
}

/// Each remark once, after the answers that it is about.
List remarks_on_rounding(const std::vector<Mark>& marks, const Mesh& mesh) {
    std::map<std::string, std::vector<std::string>> answers;
    for (const Mark& mark : marks) {
        if (mark.verdict == Verdict::carried && !mark.causes.empty() && mark.causes[0].name == slip::too_few_digits) {
            answers[mark.causes[0].hint].push_back("`" + mark.target().name(mesh) + "`");
        }
    }
    List list;
    for (const auto& [hint, names] : answers) {
        list.items.push_back(fill_in("#: #", listed(names), literal(hint)));
    }
    return list;
}

/// Where each student's sheet was found, if not as NAME.toml.
List sheets_under_other_names(const std::vector<Result>& results) {
    List list;
    for (const Result& result : results) {
        if (result.status != Status::stray && !result.sheet.empty() && result.sheet != result.student.file + ".toml") {
            list.items.push_back(fill_in("**#**: #", literal(result.student.label()), literal(result.sheet)));
        }
    }
    return list;
}

} // namespace

Document feedback_page(const Result& result, const std::vector<Mark>& marks, const SolvedProblem& solved,
                       const Style& style, bool reveal) {
    const std::string& title = solved.problem.title;
    Document page{
        "Feedback" + (title.empty() ? "" : ": " + literal(title)), style.page.byline, style.page.paper, false, {}};

    page.add(Paragraph{fill_in("**Score: # out of #.**", points_text(result.points()), points_text(result.out_of()))});
    for (const std::string& note : result.notes) {
        page.add(Aside{Aside::Kind::warning, "Your sheet", {literal(capitalised(note)) + "."}});
    }
    if (result.is_marked()) {
        Table table{{"quantity", "id", "verdict", "points", "of"}, {}, "lllrr"};
        for (const Earned& earned : result.earned) {
            table.rows.push_back({wording_of(earned.question.target(), solved), "`" + earned.name + "`",
                                  std::string(name_of(earned.verdict)), points_text(earned.points),
                                  points_text(earned.question.weight)});
        }
        add_long_table(page, table);
    }
    if (std::ranges::count(marks, Verdict::carried, &Mark::verdict) > 0) {
        page.add(Paragraph{"A *carried* answer is not right, but follows correctly from your earlier work."});
    }
    if (const List rounded = remarks_on_rounding(marks, solved.problem.mesh); !rounded.items.empty()) {
        page.add(Heading{3, "Rounding"});
        page.add(rounded);
    }
    for (const Mark& mark : marks) {
        if (mark.verdict == Verdict::wrong) {
            page.add(Heading{3, fill_in("#: `#`", &mark == first_wrong(marks) ? "First wrong step" : "Also wrong",
                                        mark.target().name(solved.problem.mesh))});
            List remarks;
            std::ranges::transform(full_remarks(mark, solved), std::back_inserter(remarks.items), literal);
            page.add(remarks);
        }
    }
    for (const Earned& earned : result.earned) {
        if (reveal && (earned.verdict != Verdict::right || earned.points < earned.question.weight)) {
            page.add(Heading{3, fill_in("The right value of `#`", earned.name)});
            add_value(page, solved, style, earned.question.target());
        }
    }
    return addressed(std::move(page), result.student);
}

Document class_summary(const std::vector<Result>& results, const std::string& title, const Page& page) {
    Document summary{
        "Class summary" + (title.empty() ? "" : ": " + literal(title)), page.byline, page.paper, false, {}};
    summary.add(Paragraph{tally_of(results) + "." + scores_in_brief(results)});
    if (std::ranges::any_of(results, &Result::is_marked)) {
        summary.add(Heading{1, "The questions"});
        add_long_table(summary, verdicts_by_question(results));
    }
    summary.add(Heading{1, "The commonest mistakes"});
    const std::vector<Frequency> frequencies = commonest_mistakes(results);
    if (frequencies.empty()) {
        summary.add(Paragraph{"No known mistake was found."});
    } else {
        summary.add(Figure{"mistakes",
                           "How many students made each mistake. Where several would give a student's numbers, the "
                           "likeliest is counted.",
                           [frequencies] { return draw_frequencies(frequencies); }});
        List list;
        for (const Frequency& frequency : frequencies) {
            list.items.push_back(fill_in("`#`, #. #", frequency.cause.name, counted(frequency.students, "student"),
                                         literal(frequency.cause.hint)));
        }
        summary.add(list);
    }
    List attention;
    for (const Result& result : results) {
        if (!result.notes.empty()) {
            attention.items.push_back(fill_in(
                "**#** (#): #.", literal(result.status == Status::stray ? result.sheet : result.student.label()),
                name_of(result.status), literal(join(result.notes, ". "))));
        }
    }
    if (!attention.items.empty()) {
        summary.add(Heading{1, "To look at"});
        summary.add(attention);
    }
    if (const List sheets = sheets_under_other_names(results); !sheets.items.empty()) {
        summary.add(Heading{1, "Sheets under other names"});
        summary.add(sheets);
    }
    return summary;
}

} // namespace longhand
