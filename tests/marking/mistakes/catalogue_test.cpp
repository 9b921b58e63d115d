// Commits each catalogued mistake on random problems, and expects the marker to name it. This tests the search, on
// every kind of element. That the catalogue's formulas are the mistakes which it says is left to students_test.cpp.

#include "longhand/marking/mistakes/catalogue.hpp"
#include "longhand/marking/sheets/questions.hpp"
#include "marking/course_problems.hpp"
#include "marking/student.hpp"

#include <algorithm>

namespace longhand::testing {
namespace {

/// The sheets that students hand in: the main steps, all of one element, or one final answer alone.
std::vector<std::vector<Id>> usual_sheets(const SolvedProblem& solved) {
    using enum Step;
    const Step stress = solved.problem.physics().steps.stress;
    std::vector<Id> long_form;
    for (const Trace::Entry& entry : solved.trace.entries()) {
        const Id& id = entry.id;
        if (id.owner <= 0 && (info(id.step).scope != Scope::point || id.part < 2) && id.step != K_mod) {
            long_form.push_back(id);
        }
    }
    return {main_steps(solved), long_form, {{d_F}}, {{r}}, {{stress, 0, 0}}};
}

/// The answers of a student who alters the calculation so; empty if that leads nowhere.
std::string sheet_with(const Trace& altered, const SolvedProblem& solved, const std::vector<Id>& ids, int digits) {
    std::string sheet;
    for (const Id& id : ids) {
        if (altered.has(id) && altered[id].allFinite() && altered[id].rows() == solved.trace[id].rows() &&
            altered[id].cols() == solved.trace[id].cols()) {
            sheet += sheet_line(name_of(id, solved.problem.mesh), altered[id], digits);
        }
    }
    return sheet;
}

/// Whether the mistake is named at the first wrong step, and nothing else is wrong. One answer alone cannot tell other
/// units from a plain power of ten.
bool is_found(const Mistake& mistake, const std::vector<Mark>& marks) {
    if (std::ranges::count(marks, Verdict::wrong, &Mark::verdict) != 1) {
        return false;
    }
    const std::vector<std::string> names = first_wrong(marks)->mistakes();
    return std::ranges::count(names, mistake.name) > 0 ||
           (mistake.name == "other-units" && marks.size() == 1 && names == std::vector<std::string>{"power-of-ten"});
}

struct Detection {
    int showed = 0; ///< Sheets on which the mistake changes an answer beyond tolerance.
    int found = 0;
    std::string misses;
};

/// Hands in each of the first so many kinds of sheet once for each form, on the next problem where the form shows on
/// it.
Detection commit_each_form(const Mistake& mistake, const std::vector<std::unique_ptr<SolvedProblem>>& problems,
                           int kinds, int& turn) {
    Detection detection;
    const auto shows = [&](const Alteration& form, const SolvedProblem& solved, int kind) {
        Trace altered;
        replay(solved.problem, {&form}, altered);
        const std::vector<Mark> marks = marks_of(solved, sheet_with(altered, solved, usual_sheets(solved)[kind], 4));
        if (first_wrong(marks) == nullptr) {
            return false;
        }
        ++detection.showed;
        detection.found += is_found(mistake, marks) ? 1 : 0;
        detection.misses += is_found(mistake, marks) ? "" : verdicts(solved, marks) + "\n";
        return true;
    };
    for (const Alteration& form : mistake.forms) {
        for (int kind = 0; kind < kinds; ++kind) {
            for (int tried = 0; tried < count(problems); ++tried) {
                const SolvedProblem& solved = *problems[turn++ % count(problems)];
                if (form.applies_to(solved.problem) && shows(form, solved, kind)) {
                    break;
                }
            }
        }
    }
    return detection;
}

/// Goes on from every step with only so many digits, as someone does who copies each result from paper.
class RoundingEveryStep : public Trace {
public:
    void pass(const Id& id, Value value) override {
        const bool has_id = id.part >= 0 || info(id.step).scope != Scope::point; // A probe's own B is on no sheet.
        for (Index k = 0; has_id && k < value.size(); ++k) {
            value(k) = std::stod(fmt::format("{:.2e}", value(k)));
        }
        Trace::pass(id, value);
    }
};

std::vector<std::unique_ptr<SolvedProblem>> plane_homework() {
    std::vector<std::unique_ptr<SolvedProblem>> problems;
    for (unsigned seed = 0; seed < 15; ++seed) {
        problems.push_back(std::make_unique<SolvedProblem>(problem_from(random_homework(seed))));
    }
    return problems;
}

/// The mistakes and conventions that can arise in that homework; or the others.
std::vector<const Mistake*> mistakes_for_plane_homework(bool can_arise) {
    const std::vector<std::unique_ptr<SolvedProblem>> problems = plane_homework();
    const auto applies = [&](const Alteration& form) {
        return std::ranges::any_of(problems, [&](const auto& solved) { return form.applies_to(solved->problem); });
    };
    std::vector<const Mistake*> mistakes;
    for (const std::vector<Mistake>* list : {&catalogue(), &conventions()}) {
        for (const Mistake& mistake : *list) {
            if (std::ranges::any_of(mistake.forms, applies) == can_arise) {
                mistakes.push_back(&mistake);
            }
        }
    }
    return mistakes;
}

void expect_each_named(const std::vector<const Mistake*>& mistakes,
                       const std::vector<std::unique_ptr<SolvedProblem>>& problems, int kinds) {
    int turn = 0;
    for (const Mistake* mistake : mistakes) {
        const Detection detection = commit_each_form(*mistake, problems, kinds, turn);
        INFO(mistake->name << "\n" << detection.misses);
        CHECK(detection.showed > 0);
        CHECK(detection.found >= 0.95 * detection.showed);
    }
}

} // namespace

TEST_CASE("each catalogued mistake is named, and costs one wrong answer", "[slow]") {
    expect_each_named(mistakes_for_plane_homework(true), plane_homework(), 5);
}

TEST_CASE("each mistake of line elements, temperature and rings is named, and costs one wrong answer", "[slow]") {
    std::vector<std::unique_ptr<SolvedProblem>> problems;
    problems.reserve(course_problems.size());
    for (const char* text : course_problems) {
        problems.push_back(std::make_unique<SolvedProblem>(problem_from(text)));
    }
    expect_each_named(mistakes_for_plane_homework(false), problems, 2);
}

TEST_CASE("correct work rounded to three digits is right") {
    for (unsigned seed = 0; seed < 15; ++seed) {
        const SolvedProblem solved(problem_from(random_homework(seed)));
        std::vector<Id> ids;
        for (const Trace::Entry& entry : solved.trace.entries()) {
            ids.push_back(entry.id);
        }
        const std::vector<Mark> marks = marks_of(solved, sheet_with(solved.trace, solved, ids, 3));
        INFO(seed);
        CHECK(std::ranges::count(marks, Verdict::right, &Mark::verdict) == count(ids));
    }
}

TEST_CASE("correct work that goes on with three digits, and shows every step, is never wrong", "[slow]") {
    for (unsigned seed = 0; seed < 30; ++seed) {
        const SolvedProblem solved(problem_from(random_homework(seed)));
        RoundingEveryStep rounded;
        replay(solved.problem, {}, rounded);
        std::vector<Id> ids;
        for (const Trace::Entry& entry : solved.trace.entries()) {
            ids.push_back(entry.id);
        }
        std::vector<Mark> marks = marks_of(solved, sheet_with(rounded, solved, ids, 3));
        std::erase_if(marks, [](const Mark& mark) { return mark.verdict != Verdict::wrong; });
        INFO("problem " << seed << ": " << verdicts(solved, marks));
        CHECK(marks.empty());
    }
}

} // namespace longhand::testing
