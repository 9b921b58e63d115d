#include "longhand/formula/locus.hpp"

#include "longhand/formula/tokens.hpp"
#include "longhand/support/text.hpp"

#include <cmath>
#include <fmt/format.h>

namespace longhand {

std::vector<Locus::Clause> Locus::clauses_of(std::string_view text) {
    std::vector<Clause> clauses;
    for (const std::string& part : split(replaced(text, " and ", "&"), '&')) {
        const std::size_t first = std::min(part.find_first_of("<=>"), part.size());
        const std::size_t last = std::min(part.find_first_not_of("<=>", first), part.size());
        clauses.push_back(
            {trimmed(part.substr(0, first)), part.substr(first, last - first), trimmed(part.substr(last))});
    }
    return clauses;
}

Locus::Locus(std::string_view text, const Parameters& parameters, const Origin& origin)
    : text_(plain_arithmetic(text)) {
    for (const auto& [from, to] : {std::pair("==", "="), {"&&", "&"}, {" AND ", " and "}, {"≤", "<="}, {"≥", ">="}}) {
        text_ = replaced(text_, from, to);
    }
    for (const auto& [left, relation, right] : clauses_of(text_)) {
        const bool known =
            relation == "=" || relation == "<" || relation == ">" || relation == "<=" || relation == ">=";
        if (!known || right.find_first_of("<=>") != std::string::npos || differences_.size() >= 20) {
            throw InputError(origin, fmt::format("\"{}\" is not an equation", text_.substr(0, 100)),
                             R"(write one such as "x = 0", or a few joined as in "x = 0 and y < 2")");
        }
        for (const std::string& side : {left, right}) { // Each alone first, so that a message quotes what was typed.
            static_cast<void>(Expression(side, parameters, {"x", "y"}, origin));
        }
        differences_.emplace_back(relation,
                                  Expression(fmt::format("({})-({})", left, right), parameters, {"x", "y"}, origin));
    }
}

double Locus::distance(const Point& at, double step) const {
    double farthest = 0;
    for (const auto& [relation, g] : differences_) {
        const double value = g.unchecked(at.x(), at.y());
        double change = 0; // Over one step in x and one in y; backwards where g ends, as a root does.
        for (const Point& along : {Point(step, 0), Point(0, step)}) {
            double next = g.unchecked(at.x() + along.x(), at.y() + along.y());
            next = std::isfinite(next) ? next : g.unchecked(at.x() - along.x(), at.y() - along.y());
            change += std::isfinite(next) ? std::abs(next - value) : 0;
        }
        const double gap = value == 0 ? 0 : std::abs(value) / change * step;
        const bool on_its_side = relation[0] == '<' ? value < 0 : value > 0;
        if (!std::isfinite(value) ||
            (relation != "=" && (relation.size() == 1 ? !on_its_side || gap <= step : !on_its_side && gap > step))) {
            return HUGE_VAL;
        }
        farthest = relation == "=" ? std::max(farthest, gap) : farthest;
    }
    return farthest;
}

} // namespace longhand
