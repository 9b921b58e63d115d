#include "longhand/document/calculator.hpp"

#include "longhand/document/numbers.hpp"
#include "longhand/document/typeset.hpp"
#include "longhand/support/text.hpp"

#include <cmath>
#include <cstdlib>
#include <numbers>

namespace longhand {
namespace {

/// Recursive descent over the TeX, in which a `?` stands for each matrix. What cannot be read comes to NaN.
class Calculator {
public:
    Calculator(const std::vector<Term>& line, const Parameters& letters) : letters_(letters) {
        for (const Term& term : line) {
            if (const Grid* grid = std::get_if<Grid>(&term)) {
                text_ += grid->factor + "?";
                grids_.push_back(grid);
            } else {
                text_ += std::get<std::string>(term) + " ";
            }
        }
        text_ = replaced(replaced(text_, "\\,", " "), "\\ ", " ");
        if (reads_closed_forms()) {
            text_ = unguarded(text_);
            for (const char* unspoken : {"\\left", "\\right", "\\bigg", "{}"}) {
                text_ = replaced(text_, unspoken, "");
            }
        }
    }

    Reckoning whole() {
        const Matrix value = sum();
        return {is_at_end() ? value : scalar(NAN), largest_term_};
    }

private:
    static Matrix scalar(double value) { return Matrix::Constant(1, 1, value); }

    bool reads_closed_forms() const { return !letters_.empty(); }

    bool is_at_end() {
        at_ = std::min(text_.find_first_not_of(' ', at_), text_.size());
        return at_ == text_.size();
    }
    bool take(std::string_view token) {
        const bool is_next = !is_at_end() && std::string_view(text_).substr(at_).starts_with(token);
        at_ += is_next ? token.size() : 0;
        return is_next;
    }

    Matrix added(const Matrix& a, const Matrix& b) {
        largest_term_ = std::max({largest_term_, largest(a), largest(b)});
        return a.rows() == b.rows() && a.cols() == b.cols() ? Matrix(a + b) : scalar(NAN);
    }

    Matrix multiplied(const Matrix& a, const Matrix& b) {
        if (a.size() == 1 || b.size() == 1) {
            return a.size() == 1 ? a(0, 0) * b : b(0, 0) * a;
        }
        if (a.cols() != b.rows()) {
            return scalar(NAN);
        }
        largest_term_ = std::max(largest_term_, largest(Matrix(a.cwiseAbs()) * Matrix(b.cwiseAbs())));
        return a * b;
    }

    Matrix sum() {
        Matrix total = product();
        while (true) {
            if (take("+")) {
                total = added(total, product());
            } else if (take("-")) {
                total = added(total, -product());
            } else if (take("\\pm")) {
                const double radius = product()(0, 0);
                total = added(Point::Constant(total(0, 0)), Point(radius, -radius));
            } else {
                return total;
            }
        }
    }

    Matrix product() {
        Matrix total = power();
        while (true) {
            if (take("/")) {
                total /= power()(0, 0);
            } else if (take("\\cdot") || take("\\times") ||
                       (!is_at_end() && std::string_view("+-)]},").find(text_[at_]) == std::string_view::npos &&
                        text_.compare(at_, 3, "\\pm") != 0 && text_.compare(at_, 6, "\\rvert") != 0)) {
                total = multiplied(total, power());
            } else {
                return total;
            }
        }
    }

    Matrix power() {
        if (take("-")) {
            return -power();
        }
        const Matrix base = operand();
        if (reads_closed_forms() && (take("^{\\circ}") || take("^\\circ"))) {
            return base * (std::numbers::pi / 180);
        }
        return take("^") ? scalar(std::pow(base(0, 0), operand()(0, 0))) : base;
    }

    /// The value of the longest letter that comes next, if one does.
    std::optional<double> letter() {
        const std::pair<const std::string, double>* longest = nullptr;
        for (const auto& known : letters_) {
            if (!is_at_end() && std::string_view(text_).substr(at_).starts_with(known.first)) {
                longest = &known; // The names are sorted, so a later match is a longer one.
            }
        }
        return longest != nullptr && take(longest->first) ? std::optional(longest->second) : std::nullopt;
    }

    /// A function of one argument, as tex_expression() writes it.
    std::optional<double> function() {
        if (!reads_closed_forms() || is_at_end() || text_[at_] != '\\') {
            return {};
        }
        for (const std::string name : {"sinh", "cosh", "tanh", "sin", "cos", "tan", "ln", "exp"}) {
            if (take("\\" + name)) {
                const double exponent = take("^") ? operand()(0, 0) : 1;
                return std::pow(Expression(name + "(x)", {}, {"x"}, {}).unchecked(power()(0, 0), 0), exponent);
            }
        }
        if (take("\\lvert")) {
            const double inside = sum()(0, 0);
            return take("\\rvert") ? std::abs(inside) : NAN;
        }
        for (const std::string& name : function_names()) {
            if (!name.starts_with("atan2") && take("\\mathrm{" + name + "}")) {
                return Expression(name + "(x)", {}, {"x"}, {}).unchecked(operand()(0, 0), 0);
            }
        }
        return {};
    }

    Matrix operand() {
        if (const std::optional<double> value = letter()) {
            return scalar(*value);
        }
        if (take("(") || take("[") || take("{")) {
            const Matrix inside = sum();
            return take(")") || take("]") || take("}") ? inside : scalar(NAN);
        }
        if (take("\\frac") || take("\\tfrac") || take("\\dfrac")) {
            const Matrix above = operand();
            return above / operand()(0, 0);
        }
        if (take("\\sqrt")) {
            return scalar(std::sqrt(operand()(0, 0)));
        }
        if (take("\\mathrm{atan2}(")) {
            const double y = sum()(0, 0);
            const double x = take(",") ? sum()(0, 0) : NAN;
            return scalar(take(")") ? std::atan2(y, x) * 180 / std::numbers::pi : NAN);
        }
        if (const std::optional<double> value = function()) {
            return scalar(*value);
        }
        if (take("?") && next_grid_ < count(grids_)) {
            return entries_of(*grids_[next_grid_++]);
        }
        const std::size_t end = std::min(text_.find_first_not_of("0123456789.", at_), text_.size());
        const double number = end == at_ ? NAN : std::strtod(text_.substr(at_, end - at_).c_str(), nullptr);
        at_ = end == at_ ? text_.size() : end;
        return scalar(number);
    }

    Matrix entries_of(const Grid& grid) const {
        Matrix entries(count(grid.cells), count(grid.cells[0]));
        for (int i = 0; i < entries.rows(); ++i) {
            for (int j = 0; j < entries.cols(); ++j) {
                entries(i, j) = Calculator({grid.cells[i][j]}, letters_).whole().value(0, 0);
            }
        }
        return grid.transposed ? Matrix(entries.transpose()) : entries;
    }

    const Parameters& letters_; ///< By their TeX.
    std::string text_;
    std::vector<const Grid*> grids_;
    std::size_t at_ = 0;
    int next_grid_ = 0;
    double largest_term_ = 0;
};

} // namespace

bool Reckoning::gives(const Matrix& result, int digits) const {
    if (value.size() != result.size()) {
        return false;
    }
    const double unseen = 0.5 * std::pow(10.0, -digits) * largest_term;
    for (Index k = 0; k < result.size(); ++k) {
        // A result that lies exactly half-way can be missed on the wrong side however many digits go in.
        const bool agrees = plain_number(value(k), digits) == plain_number(result(k), digits) ||
                            std::abs(value(k) / result(k) - 1) < 1e-4 * std::pow(10.0, -digits);
        if (result(k) == 0 ? std::abs(value(k)) > unseen : !agrees) {
            return false;
        }
    }
    return true;
}

std::optional<Reckoning> reckon(const std::vector<Term>& line, const Parameters& letters) {
    Parameters by_tex;
    for (const auto& [name, value] : letters) {
        by_tex[tex_name(name)] = value;
        by_tex[tex_symbol(name)] = value;
    }
    if (letters.contains("pi")) {
        by_tex["\\pi"] = letters.at("pi");
    }
    const Reckoning reckoning = Calculator(line, by_tex).whole();
    return reckoning.value.allFinite() ? std::optional(reckoning) : std::nullopt;
}

} // namespace longhand
