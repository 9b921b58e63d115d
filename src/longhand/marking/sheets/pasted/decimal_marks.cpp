#include "longhand/marking/sheets/pasted/decimal_marks.hpp"

#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

/// The digits and marks with which an entry begins, after its sign.
std::string mantissa_in(const std::string& cell) {
    const std::size_t first = std::min(cell.find_first_not_of("+-("), cell.size());
    return cell.substr(first, cell.find_first_not_of("0123456789.,", first) - first);
}

/// Whether an entry is a proper number where `decimal` is the decimal mark, and the other one parts thousands.
bool suits_mark(const std::string& cell, char decimal) {
    const char other = decimal == '.' ? ',' : '.';
    const std::string mantissa = mantissa_in(cell);
    if (std::ranges::count(cell, other) != std::ranges::count(mantissa, other)) {
        return false;
    }
    const std::vector<std::string> halves = split(mantissa, decimal);
    const std::vector<std::string> groups = split(halves[0], other);
    const bool has_exponent = cell.find_first_of("eE^") != std::string::npos;
    const bool is_grouped =
        !has_exponent && !groups[0].empty() && groups[0].size() <= 3 && groups[0][0] != '0' &&
        std::all_of(groups.begin() + 1, groups.end(), [](auto& group) { return group.size() == 3; });
    return (groups.size() == 1 || is_grouped) &&
           (halves.size() == 1 || (halves.size() == 2 && halves[1].find(other) == std::string::npos));
}

/// Whether an entry such as 1,234 or 1.234 is a number under either mark.
bool reads_both_ways(const std::string& cell) {
    return mantissa_in(cell).find_first_of(".,") != std::string::npos && suits_mark(cell, '.') && suits_mark(cell, ',');
}

char decimal_mark_of(const std::vector<std::string*>& cells, bool is_uniform) {
    const auto all_suit = [&](char mark) {
        return std::ranges::all_of(cells, [&](const std::string* cell) { return suits_mark(*cell, mark); });
    };
    const bool by_point = all_suit('.');
    const char mark = by_point ? '.' : ',';
    const char other = by_point ? ',' : '.';
    const auto has = [](char c) { return [c](const std::string* cell) { return cell->find(c) != std::string::npos; }; };
    const auto parts_thousands = [&](const std::string* cell) { return has(other)(cell) && !reads_both_ways(*cell); };
    const bool is_settled =
        is_uniform || std::ranges::none_of(cells, has(other)) || std::ranges::any_of(cells, parts_thousands);
    if (by_point == all_suit(',') || !is_settled) {
        throw InputError({},
                         fmt::format("{} has a comma: a decimal comma, or a thousands separator?",
                                     (*std::ranges::find_if(cells, has(',')))->substr(0, 60)),
                         "write decimals with a point and thousands with nothing, as in 0.3 and 12000");
    }
    return mark;
}

} // namespace

MatrixText with_decimal_points(MatrixText matrix, bool is_uniform) {
    std::vector<std::string*> cells{&matrix.factor};
    for (std::vector<std::string>& row : matrix.rows) {
        for (std::string& cell : row) {
            cells.push_back(&cell);
        }
    }
    // The comma of min(1, 2) is no mark.
    std::erase_if(cells, [](const std::string* cell) { return !cell->empty() && is_letter(cell->front()); });
    if (std::ranges::none_of(cells, [](const std::string* cell) { return cell->find(',') != std::string::npos; })) {
        return matrix;
    }
    const char mark = decimal_mark_of(cells, is_uniform);
    for (std::string* cell : cells) {
        std::erase(*cell, mark == '.' ? ',' : '.');
        std::ranges::replace(*cell, ',', '.');
    }
    return matrix;
}

} // namespace longhand
