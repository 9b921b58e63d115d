#include "longhand/export/results_json.hpp"

#include "longhand/exact/closed_forms.hpp"
#include "longhand/export/number_stream.hpp"
#include "longhand/physics/labels.hpp"
#include "longhand/support/second_core.hpp"
#include "longhand/support/text.hpp"
#include <utility>

namespace longhand {
namespace {

/// Rows `first` up to `last` of a matrix; or, if they are not `nested`, entries of a vector.
void write_rows(NumberStream& json, const Matrix& value, bool nested, Index first, Index last) {
    for (Index i = first; i < std::min(last, value.rows()); ++i) {
        if (i > 0) {
            json.text(", ");
        }
        if (nested) {
            json.text("[");
        }
        for (Index j = 0; j < value.cols(); ++j) {
            if (j > 0) {
                json.text(", ");
            }
            json.number(value(i, j));
        }
        if (nested) {
            json.text("]");
        }
    }
}

/// Finding the digits is slow, so every second batch of rows is prepared while the one before it is written.
void write_array(NumberStream& json, const Sink& sink, const Matrix& value, bool nested) {
    constexpr Index batch = 50'000;
    json.text("[");
    if (value.rows() <= batch) {
        write_rows(json, value, nested, 0, batch);
        json.text("]");
        return;
    }
    std::string prepared;
    const Sink keep = [&](std::string_view text) { prepared += text; };
    NumberStream ahead(keep);
    for (Index first = 0; first < value.rows(); first += 2 * batch) {
        prepared.clear();
        run_both(
            is_worth_sharing(value.rows() - first - batch),
            [&] { write_rows(ahead, value, nested, first + batch, first + 2 * batch); },
            [&] { write_rows(json, value, nested, first, first + batch); });
        ahead.flush();
        json.flush();
        sink(prepared);
    }
    json.text("]");
}

/// A quantity's closed forms in the shape of its decimals. They hold nothing that JSON would have to escape.
std::string forms_as_json(const SolvedProblem& solved, const Target& target, const Formulas& forms) {
    const auto [rows, columns] = axes_of(target.id.step, solved.problem);
    if (target.entry || rows == Axis::none) {
        const auto [i, j] = target.entry.value_or(Cell());
        return '"' + forms[i][j] + '"';
    }
    std::vector<std::string> lines;
    for (const std::vector<std::string>& row : forms) {
        const std::string entries = '"' + join(row, "\", \"") + '"';
        lines.push_back(columns == Axis::none ? entries : "[" + entries + "]");
    }
    return "[" + join(lines, ", ") + "]";
}

} // namespace

void write_results(const SolvedProblem& solved, const std::vector<Target>& targets, const Sink& sink) {
    NumberStream json(sink);
    json.text(R"({"format": 1, "quantities": {)");
    for (const Target& target : targets) {
        json.text(fmt::format("{}\n \"{}\": ", &target == targets.data() ? "" : ",", target.name(solved.problem.mesh)));
        const Matrix& value = solved.trace[target.id];
        const auto [rows, columns] = axes_of(target.id.step, solved.problem);
        if (target.entry) {
            json.number(value(target.entry->first, target.entry->second));
        } else if (rows == Axis::none) {
            json.number(value(0, 0));
        } else {
            write_array(json, sink, value, columns != Axis::none);
        }
    }
    if (const ClosedForms* exact = closed_forms_of(solved)) {
        json.text("\n}, \"exact\": {");
        for (const char* comma = ""; const Target& target : targets) {
            if (const Formulas* forms = exact->of(target.id)) {
                json.text(fmt::format("{}\n \"{}\": ", std::exchange(comma, ","), target.name(solved.problem.mesh)));
                json.text(forms_as_json(solved, target, *forms));
            }
        }
    }
    json.text("\n}}\n");
    json.flush();
}

void write_results(const SolvedProblem& solved, const Sink& sink) {
    std::vector<Target> targets;
    for (const Trace::Entry& entry : solved.trace.entries()) {
        targets.push_back({entry.id});
    }
    write_results(solved, targets, sink);
}

} // namespace longhand
