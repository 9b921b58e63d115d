#include "longhand/marking/sheets/sheet_reader.hpp"

#include "longhand/formula/tokens.hpp"
#include "longhand/input/toml/lost_exponents.hpp"
#include "longhand/input/toml/matrix_text.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/marking/sheets/exercise_table.hpp"
#include "longhand/marking/sheets/questions.hpp"
#include "longhand/physics/labels.hpp"
#include "longhand/solver/lookup.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <limits>

namespace longhand {
namespace {

/// One entry as it was typed; by default, a blank.
struct TypedNumber {
    double value = std::numeric_limits<double>::quiet_NaN();
    double last_digit = 0;
};

using TypedRows = std::vector<std::vector<TypedNumber>>;

bool is_blank_text(std::string_view text) {
    return plain_arithmetic(text).find_first_not_of("? \t\n") == std::string::npos;
}

/// One unit of the last digit of a decimal such as -1.49, 1.49e7 or 1.49*10^7; 0 for any other expression.
double unit_of_last_digit(std::string text) {
    std::erase_if(text, [](char c) { return is_space(c) || c == '(' || c == ')'; });
    text = replaced(replaced(replaced(text, "*10^", "e"), "*1e", "e"), "E", "e");
    const std::vector<std::string> parts = split(text, 'e');
    const auto is_decimal = [](const std::string& part) {
        return !part.empty() &&
               part.find_first_not_of("0123456789.", part[0] == '-' || part[0] == '+' ? 1 : 0) == std::string::npos;
    };
    if (parts.size() > 2 || !std::ranges::all_of(parts, is_decimal)) {
        return 0;
    }
    const std::size_t point = parts[0].find('.');
    const double decimals = point == std::string::npos ? 0 : static_cast<double>(parts[0].size() - point - 1);
    return std::pow(10, (parts.size() == 2 ? std::strtod(parts[1].c_str(), nullptr) : 0) - decimals);
}

/// A sheet has no `[parameters]` of its own, so the usual remedy for an unknown name would mislead.
double read_answer_number(const Entry& entry, const Parameters& parameters) {
    try {
        return read_real(entry, parameters);
    } catch (const InputError& error) {
        if (error.diagnostic().remedy.find("[parameters]") == std::string::npos) {
            throw;
        }
        throw InputError(error.diagnostic().origin, error.diagnostic().cause,
                         "put its value in; an answer is numbers alone");
    }
}

TypedNumber read_typed(const Entry& entry, const Parameters& parameters) {
    if (entry.type == Entry::Type::text && is_blank_text(entry.text)) {
        return {};
    }
    const double value = read_answer_number(entry, parameters);
    return {value, unit_of_last_digit(plain_arithmetic(entry.text))};
}

TypedRows rows_of_text(const Entry& entry, const Parameters& parameters) {
    const MatrixText matrix = parse_matrix_text(entry.text, entry.origin);
    Entry cell = entry;
    cell.text = matrix.factor;
    const double factor = read_answer_number(cell, parameters);
    TypedRows rows;
    for (const std::vector<std::string>& texts : matrix.rows) {
        rows.emplace_back();
        for (const std::string& text : texts) {
            cell.text = text;
            const TypedNumber number = read_typed(cell, parameters);
            if (std::isinf(factor * number.value)) {
                entry.refuse(fmt::format("an entry of \"{}\" is past 1e308", entry.key), "check the exponents");
            }
            rows.back().push_back({factor * number.value, std::abs(factor) * number.last_digit});
        }
    }
    return rows;
}

TypedRows typed_rows(const Entry& entry, const Parameters& parameters) {
    if (entry.type == Entry::Type::text) {
        return rows_of_text(entry, parameters);
    }
    if (entry.type == Entry::Type::number) {
        return {{read_typed(entry, parameters)}};
    }
    if (entry.type != Entry::Type::list) {
        entry.refuse_type("a number, a list, or a matrix in quotes such as \"[1 2; 3 4]\"");
    }
    TypedRows rows;
    for (const Entry& row : read_rows(entry)) {
        rows.emplace_back();
        for (const Entry& item : row.items) {
            rows.back().push_back(read_typed(item, parameters));
        }
    }
    return rows;
}

/// Whether there are so many rows, the first of length `first` and each `change` longer than the one above.
bool has_lengths(const TypedRows& rows, Index number, Index first, Index change) {
    for (int i = 0; i < count(rows); ++i) {
        if (count(rows[i]) != first + change * i) {
            return false;
        }
    }
    return count(rows) == number;
}

/// The likely reason for a wrong shape, followed by "; ", or nothing.
std::string likely_shape_slip(const TypedRows& rows, const Id& id, const SolvedProblem& solved) {
    const Matrix& truth = solved.trace[id];
    const Problem& problem = solved.problem;
    Index total = 0;
    for (const auto& row : rows) {
        total += count(row);
    }
    if (truth.cols() > 1 && has_lengths(rows, truth.cols(), truth.rows(), 0)) {
        return "it looks transposed, so swap its rows and columns; ";
    }
    if (truth.cols() > 1 && total == truth.size()) {
        return "the number of entries is right, so check where the rows end; ";
    }
    const bool is_vector = info(id.step).columns == Axis::none;
    const Index side = is_vector ? total : count(rows);
    if (info(id.step).rows == Axis::free_dofs && side == problem.dofs.size()) {
        return "leave out the prescribed degrees of freedom; ";
    }
    if (info(id.step).rows == Axis::dofs && side < problem.dofs.size() &&
        (side == count(problem.constraints) || side == count(problem.free_dofs()))) {
        return "include every degree of freedom, free or prescribed; ";
    }
    if (total == 2 * truth.size()) {
        return "write decimals with a point, not a comma; ";
    }
    return "";
}

[[noreturn]] void refuse_shape(const Entry& entry, const TypedRows& rows, const Id& id, const SolvedProblem& solved) {
    std::vector<std::string> lengths;
    for (const auto& row : rows) {
        lengths.push_back(std::to_string(row.size()));
    }
    const bool even = has_lengths(rows, count(rows), count(rows[0]), 0);
    const std::string found = rows.size() == 1 ? counted(count(rows[0]), "number")
                              : even           ? fmt::format("{} rows of {}", rows.size(), lengths[0])
                                               : fmt::format("rows of {} numbers", listed(lengths));
    entry.refuse(fmt::format("\"{}\" has the wrong shape: {}", entry.key, found),
                 fmt::format("{}the shape wanted is {}", likely_shape_slip(rows, id, solved), shape_of(id, solved)));
}

Answer read_answer(const Entry& entry, const Id& id, const SolvedProblem& solved) {
    const Matrix& truth = solved.trace[id];
    const Index n = truth.rows();
    Answer answer{id, Matrix::Constant(n, truth.cols(), TypedNumber().value), Matrix::Zero(n, truth.cols())};
    const bool is_text = entry.type == Entry::Type::text;
    if ((is_text && is_blank_text(replaced(entry.text, "[]", ""))) ||
        (entry.type == Entry::Type::list && entry.items.empty())) {
        return answer;
    }
    const TypedRows rows = typed_rows(entry, solved.problem.parameters);
    const bool symmetric = is_symmetric(id.step) || (id.step == Step::K_mod && truth.isApprox(truth.transpose()));
    const bool is_row = truth.cols() == 1 && has_lengths(rows, 1, n, 0);
    const bool is_upper = symmetric && has_lengths(rows, n, n, -1);
    const bool is_lower = symmetric && has_lengths(rows, n, 1, 1);
    if (!is_row && !is_upper && !is_lower && !has_lengths(rows, n, truth.cols(), 0)) {
        refuse_shape(entry, rows, id, solved);
    }
    for (int i = 0; i < count(rows); ++i) {
        for (int j = 0; j < count(rows[i]); ++j) {
            const Index k = is_row ? j : i + n * (is_upper ? i + j : j);
            answer.value(k) = rows[i][j].value;
            answer.last_digit(k) = rows[i][j].last_digit;
        }
    }
    for (Index i = 0; symmetric && i < n; ++i) {
        for (Index j = 0; j < n; ++j) {
            if (!answer.gives(i, j)) {
                answer.value(i, j) = answer.value(j, i);
                answer.last_digit(i, j) = answer.last_digit(j, i);
            }
        }
    }
    return answer;
}

Id id_of_key(const Entry& entry, const SolvedProblem& solved) {
    const Mesh& mesh = solved.problem.mesh;
    if (const std::optional<Id> id = parse_id(entry.key, mesh); id && solved.trace.has(*id)) {
        return *id;
    }
    const Origin line_start{entry.key_origin.file, entry.key_origin.line, 1};
    if (entry.key == "analysis" || entry.key == "title") {
        throw InputError(line_start, "this looks like a problem file, not an answer sheet",
                         "a sheet holds only id = value lines; the order is longhand check PROBLEM ANSWERS");
    }
    const std::vector<Id> below = look_up(entry.key, solved, line_start);
    throw InputError(line_start, fmt::format("\"{}\" is only the beginning of an id", entry.key),
                     fmt::format("name one quantity, such as {}", name_of(below.back(), mesh)));
}

} // namespace

std::vector<std::string> names_on_sheet(const Entry& sheet) {
    std::vector<std::string> names;
    for (const Entry& entry : flattened(sheet)) {
        names.push_back(entry.key);
    }
    return names;
}

std::vector<Diagnostic> sheet_warnings(const Entry& sheet) {
    std::vector<Diagnostic> warnings;
    if (const std::optional<Diagnostic> lost = lost_exponent(sheet.text, sheet.origin)) {
        warnings.push_back(*lost);
    }
    for (auto item = sheet.items.begin(); item != sheet.items.end() && warnings.size() < 5; ++item) {
        std::ranges::copy(sheet_warnings(*item), std::back_inserter(warnings));
    }
    return warnings;
}

std::vector<Answer> read_answers(const Entry& sheet, const SolvedProblem& solved, std::vector<Diagnostic>* skipped) {
    constexpr int most_skipped = 200; // Past this it is no answer sheet, and each line costs a search for the id meant.
    std::vector<Answer> answers;
    std::map<Id, int> lines;
    for (const Entry& entry : flattened(sheet)) {
        if (solved.withholds(entry.key)) {
            continue;
        }
        try {
            const Id id = id_of_key(entry, solved);
            if (const auto [earlier, is_new] = lines.emplace(id, entry.key_origin.line); !is_new) {
                throw InputError(entry.key_origin, fmt::format("\"{}\" is answered twice", entry.key),
                                 fmt::format("remove this answer, or the one on line {}", earlier->second));
            }
            answers.push_back(read_answer(entry, id, solved));
        } catch (const InputError& error) {
            if (skipped == nullptr) {
                throw;
            }
            skipped->push_back(error.diagnostic());
            if (count(*skipped) == most_skipped) {
                break;
            }
        }
    }
    return answers;
}

} // namespace longhand
