/// \file
/// A picture as plain data. Lengths are printer's points, with y upwards.
#pragma once

#include "longhand/math/matrix.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace longhand {

/// 0xRRGGBB.
using Colour = std::uint32_t;

/// Greys, and colours that captions can name. They come from Okabe and Ito's set for colour-blind readers, but for
/// the red and the purple, whose counterparts there are seen as orange and pink.
namespace colour {
inline constexpr Colour ink = 0x202020;
inline constexpr Colour grey = 0x808080;
inline constexpr Colour faint = 0xD8D8D8;
inline constexpr Colour white = 0xFFFFFF;
inline constexpr Colour paper = 0xEAF2F8;
inline constexpr Colour blue = 0x0072B2;
inline constexpr Colour sky = 0x56B4E9;
inline constexpr Colour green = 0x009E73;
inline constexpr Colour orange = 0xE69F00;
inline constexpr Colour red = 0xCC1F1A;
inline constexpr Colour purple = 0x9A3FA8;
} // namespace colour

/// The viridis colour scale, from dark at 0 to light at 1.
Colour viridis(double share);
/// A colour between two others.
Colour blend(Colour from, Colour to, double share);

/// Points joined in order.
using Outline = std::vector<Point>;

/// How a line is drawn.
struct Pen {
    Colour colour = colour::ink;
    double width = 0.7;
    bool dashed = false;
    bool operator==(const Pen&) const = default; ///< The same in every way.
};

/// A filled polygon.
struct Patch {
    Outline outline;
    Colour fill = colour::paper;
    std::optional<Colour> border;
};

/// An open line.
struct Stroke {
    Outline points;
    Pen pen;
};

/// A label, centred in height on its point. `_{..}` lowers and `^{..}` raises, so it must not hold a user's text.
struct Caption {
    /// Which part of the text stands at the point.
    enum Anchor { left, centre, right };
    Point at;
    std::string text;
    Anchor anchor = centre;
    Colour colour = colour::ink;
    double size = 8;

    double width() const; ///< About how wide it is.
};

/// A region that leads to a place in the report, where a format can do that.
struct Link {
    Outline outline;
    std::string id;    ///< Of that place.
    std::string label; ///< For a pointer that rests on it, and for a screen reader.
};

/// The pixels of a screen for each printer's point.
inline constexpr double screen_zoom = 1.5;

/// Four layers, painted in the order of the members, and the links above them.
struct Drawing {
    double width = 0;
    double height = 0;
    std::vector<Patch> patches;
    std::vector<Stroke> strokes;
    std::vector<Patch> symbols;
    std::vector<Caption> captions;
    std::vector<Link> links = {};

    /// Adds a line.
    void line(Outline points, const Pen& pen = {}) { strokes.push_back({std::move(points), pen}); }
    /// Adds a round symbol.
    void dot(const Point& centre, double radius, Colour fill, std::optional<Colour> border = {});
    /// Adds an arrow.
    void arrow(const Point& tail, const Point& tip, const Pen& pen);
    /// Adds a label near a point, where it is clearest of the lines, symbols and labels so far.
    void label_near(const Point& point, Caption caption);
    /// Adds another drawing with its lower left corner here, and grows to hold it.
    void place(const Drawing& other, const Point& corner);
};

/// A rectangle from two opposite corners.
Outline rectangle(const Point& low, const Point& high);

/// The drawings in rows of so many.
Drawing in_rows(const std::vector<Drawing>& panels, int per_row);

} // namespace longhand
