#include "longhand/graphics/axes.hpp"

#include "longhand/document/numbers.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace longhand {

Drawing add_axes(const Drawing& drawing, const Point& from, const Point& to, const std::array<Ticks, 2>& ticks,
                 const std::array<std::string, 2>& names) {
    double widest = 0;
    for (const auto& [at, text] : ticks[1]) {
        widest = std::max(widest, Caption{{}, text, Caption::right, colour::grey, 7}.width());
    }
    const bool named_below = Caption{{}, names[0]}.width() > 14;
    const Point origin(widest + 8, named_below ? 26 : 15);
    Drawing all;
    all.place(drawing, origin);
    all.line({origin + Point(from.x(), 0), origin + Point(to.x(), 0)}, axis_pen);
    all.line({origin + Point(0, from.y()), origin + Point(0, to.y())}, axis_pen);
    for (const auto& [at, text] : ticks[0]) {
        all.line({origin + Point(at, 0), origin + Point(at, -3)}, axis_pen);
        all.captions.push_back({origin + Point(at, -9), text, Caption::centre, colour::grey, 7});
        all.width = std::max(all.width, origin.x() + at + all.captions.back().width() / 2);
    }
    for (const auto& [at, text] : ticks[1]) {
        all.line({origin + Point(0, at), origin + Point(-3, at)}, axis_pen);
        all.captions.push_back({origin + Point(-5, at), text, Caption::right, colour::grey, 7});
    }
    all.captions.push_back(
        {origin + (named_below ? Point((from.x() + to.x()) / 2, -20) : Point(to.x() + 8, 1)), names[0]});
    all.captions.push_back({origin + Point(-2, to.y() + 9), names[1], Caption::left});
    all.width = std::max(all.width, origin.x() + to.x() + 14);
    all.height = std::max(all.height, origin.y() + to.y() + 16);
    return all;
}

Ticks linear_ticks(double low, double high, double start, double length, bool horizontal) {
    const double widest = Caption{{}, tick_label(high, (high - low) / 5)}.width();
    const int most = static_cast<int>(length / (horizontal ? std::max(34.0, widest + 10) : 26)) + 1;
    std::vector<double> values = round_ticks(low, high, most);
    if (values.size() < 2 && length > (horizontal ? 4 * widest : 40)) { // One tick gives no scale.
        values = round_ticks(low, high, 2 * most);
    }
    Ticks ticks;
    for (const double value : length < 14 ? std::vector{low} : values) {
        ticks.emplace_back(start + length * (value - low) / (high - low),
                           tick_label(value, (high - low) / count(values)));
    }
    return ticks;
}

namespace {

/// `low` and `high` are logarithms. A short range gets ticks at 2 and 5 as well.
Ticks logarithmic_ticks(double low, double high, double length) {
    Ticks ticks;
    const int stride = static_cast<int>((high - low) / 9) + 1;
    for (int power = static_cast<int>(std::floor(low)); power <= high; power += stride) {
        for (const double lead : high - low < 2.2 ? std::vector{1.0, 2.0, 5.0} : std::vector{1.0}) {
            if (const double at = power + std::log10(lead); at >= low && at <= high) {
                ticks.emplace_back(length * (at - low) / (high - low), plain_number(std::pow(10.0, at), 3));
            }
        }
    }
    return ticks;
}

/// Curves differ in their markers as well as their colours.
void add_marker(Drawing& drawing, const Point& at, int series, Colour fill) {
    if (series % 3 == 0) {
        drawing.dot(at, 2.2, fill);
    } else if (series % 3 == 1) {
        drawing.symbols.push_back({rectangle(at - Point(2, 2), at + Point(2, 2)), fill, {}});
    } else {
        drawing.symbols.push_back({{at + Point(0, 3), at + Point(-2.7, -2), at + Point(2.7, -2)}, fill, {}});
    }
}

} // namespace

std::vector<double> round_ticks(double low, double high, int most) {
    const double rough = (high - low) / std::max(most, 1);
    if (!(rough > 1e-14 * std::abs(low)) || rough < 1e-290) {
        return {low};
    }
    const double decade = std::pow(10.0, std::floor(std::log10(rough)));
    const double lead = rough / decade;
    const double step = decade * (lead <= 1.001 ? 1 : lead <= 2.001 ? 2 : lead <= 5.001 ? 5 : 10);
    const double first = std::ceil(low / step - 1e-6);
    std::vector<double> ticks;
    for (int k = 0; (first + k) * step <= high + 1e-6 * step; ++k) {
        ticks.push_back((first + k) * step);
    }
    return ticks.empty() ? std::vector{low} : ticks;
}

std::string tick_label(double value, double step) {
    const double ratio = step > 0 ? std::abs(value) / step : 1;
    return ratio < 1e-9 ? "0" : plain_number(value, std::clamp(static_cast<int>(std::log10(ratio)) + 2, 4, 12));
}

View::View(const Point& low, const Point& high, const Point& room, double margin)
    : low_(low), high_(high), corner_(margin, margin) {
    const double size = std::max((high - low).maxCoeff(), 1e-280);
    high_ = high.cwiseMax(low + Point::Constant(1e-4 * size)); // A mesh of no area is drawn too.
    scale_ = room.cwiseQuotient((high - low).cwiseMax(1e-4 * size)).minCoeff();
}

Outline View::operator()(Outline points) const {
    std::ranges::transform(points, points.begin(), [&](const Point& point) { return (*this)(point); });
    return points;
}

Drawing View::canvas() const {
    const Point size = (*this)(high_) + corner_;
    return {size.x(), size.y(), {}, {}, {}, {}};
}

Drawing View::with_axes(const Drawing& drawing, const std::string& x_name, const std::string& y_name) const {
    const Point length = scale_ * (high_ - low_);
    return add_axes(drawing, corner_, corner_ + length,
                    {linear_ticks(low_.x(), high_.x(), corner_.x(), length.x(), true),
                     linear_ticks(low_.y(), high_.y(), corner_.y(), length.y(), false)},
                    {x_name, y_name});
}

Drawing draw_chart(const Chart& chart, const Point& size) {
    std::vector<Outline> curves;
    Point low = Point::Constant(HUGE_VAL);
    Point high = -low;
    for (const Series& series : chart.series) {
        curves.emplace_back();
        for (const Point& point : series.points) {
            if (!chart.logarithmic || point.minCoeff() > 0) {
                curves.back().push_back(chart.logarithmic ? Point(std::log10(point.x()), std::log10(point.y()))
                                                          : point);
                low = low.cwiseMin(curves.back().back());
                high = high.cwiseMax(curves.back().back());
            }
        }
    }
    if (low.x() > high.x()) {
        low = high = Point::Zero();
    }
    const Point pad = (0.06 * (high - low)).cwiseMax(chart.logarithmic ? 0.1 : 1e-6 * largest(high) + 1e-280);
    low -= pad;
    high += pad;

    std::array<Ticks, 2> ticks;
    Drawing drawing{size.x(), size.y(), {}, {}, {}, {}};
    for (int c = 0; c < 2; ++c) {
        ticks[c] = chart.logarithmic ? logarithmic_ticks(low[c], high[c], size[c])
                                     : linear_ticks(low[c], high[c], 0, size[c], c == 0);
        for (const auto& [at, text] : ticks[c]) {
            drawing.line({at * Point::Unit(c), at * Point::Unit(c) + size[1 - c] * Point::Unit(1 - c)},
                         {colour::faint, 0.4});
        }
    }
    constexpr std::array colours{colour::blue, colour::red, colour::green, colour::purple, colour::orange, colour::sky};
    for (int i = 0; i < count(curves); ++i) {
        const bool reference = chart.first_is_reference && i == 0;
        const int style = chart.first_is_reference ? i - 1 : i;
        const Pen pen{reference ? colour::ink : colours[style % count(colours)], 1, reference};
        const Point key(size.x() + 10, size.y() - 8 - 12 * i);
        for (Point& point : curves[i]) {
            point = (point - low).cwiseQuotient(high - low).cwiseProduct(size);
        }
        drawing.line(curves[i], pen);
        drawing.line({key, key + Point(16, 0)}, pen);
        curves[i].emplace_back(key + Point(8, 0));
        for (const Point& point : reference ? Outline() : curves[i]) {
            add_marker(drawing, point, style, pen.colour);
        }
        drawing.captions.push_back({key + Point(20, 0), chart.series[i].name, Caption::left});
        drawing.width = std::max(drawing.width, key.x() + 24 + drawing.captions.back().width());
    }
    return add_axes(drawing, Point::Zero(), size, ticks, {chart.x_name, chart.y_name});
}

} // namespace longhand
