/// \file
/// From a problem's coordinates to a drawing's, and the scales that show how.
#pragma once

#include "longhand/graphics/drawing.hpp"

#include <array>

namespace longhand {

/// Round numbers from `low` to `high`, at most about `most` of them.
std::vector<double> round_ticks(double low, double high, int most);

/// A tick's label, with as many digits as it takes to tell it from one `step` away.
std::string tick_label(double value, double step);

/// Where each tick stands along its axis, and what it reads.
using Ticks = std::vector<std::pair<double, std::string>>;

/// The pen of axes and their ticks.
inline constexpr Pen axis_pen{colour::grey, 0.5};

/// Ticks from `low` to `high` on an axis that begins at `start` and has this length.
Ticks linear_ticks(double low, double high, double start, double length, bool horizontal);

/// The drawing with two axes. Each runs along one of its edges, from `from` to `to`.
Drawing add_axes(const Drawing& drawing, const Point& from, const Point& to, const std::array<Ticks, 2>& ticks,
                 const std::array<std::string, 2>& names);

/// A view with equal scales in x and y.
class View {
public:
    /// Fits the box from `low` to `high` into `room`, and leaves `margin` all round it.
    View(const Point& low, const Point& high, const Point& room, double margin);

    /// Where a point is drawn.
    Point operator()(const Point& point) const { return corner_ + scale_ * (point - low_); }
    /// Where these points are drawn.
    Outline operator()(Outline points) const;
    /// Printer's points for each unit of length.
    double scale() const { return scale_; }
    /// An empty drawing of the right size.
    Drawing canvas() const;
    /// The drawing, with an x axis added below it and a y axis to its left.
    Drawing with_axes(const Drawing& drawing, const std::string& x_name = "x", const std::string& y_name = "y") const;

private:
    Point low_;
    Point high_;
    Point corner_;
    double scale_;
};

/// One curve of a chart.
struct Series {
    std::string name;
    Outline points;
};

/// Curves against labelled axes.
struct Chart {
    std::string x_name;
    std::string y_name;
    bool logarithmic = false; ///< Both axes; points that are not positive are then left out.
    std::vector<Series> series;
    bool first_is_reference = false; ///< The first curve is dashed, and has no markers.
};

/// Draws a chart, with each curve's name in a legend at its right.
Drawing draw_chart(const Chart& chart, const Point& size = {240, 150});

} // namespace longhand
