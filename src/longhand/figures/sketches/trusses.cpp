#include "longhand/figures/sketches/trusses.hpp"

#include "longhand/figures/symbols.hpp"
#include "longhand/graphics/labels.hpp"

namespace longhand {
namespace {

constexpr double sketched_slope = 30;

/// The end of a sloping bar at the origin, with its axis carried on and its angle marked.
Drawing sloping_bar_end() {
    const Point way = direction_at(sketched_slope);
    const Point start = -62 * way;
    Drawing drawing;
    drawing.line({start, Point::Zero()}, {colour::ink, 1.8});
    drawing.line({Point::Zero(), 128 * way}, {colour::grey, 0.5, true});
    drawing.captions.push_back({135 * way, "x'", Caption::centre, colour::grey, 9});
    drawing.line({start, start + Point(46, 0)}, {colour::grey, 0.5, true});
    add_curved_arrow(drawing, start, 34, direction_at(sketched_slope / 2), sketched_slope, {colour::ink, 0.5});
    drawing.captions.push_back({start + 42 * direction_at(sketched_slope / 2), "φ", Caption::centre, colour::ink, 9});
    drawing.dot(Point::Zero(), 2.7, colour::white, colour::ink);
    return drawing;
}

/// The arrows of a vector's two components, one after the other.
void add_two_components(Drawing& drawing, const Point& vector, const std::string& x, const std::string& y, Colour hue) {
    drawing.arrow(Point::Zero(), {vector.x(), 0}, {hue, 0.9});
    drawing.arrow({vector.x(), 0}, vector, {hue, 0.9});
    drawing.captions.push_back({{vector.x() / 2, -9}, x, Caption::centre, hue, 9});
    drawing.captions.push_back({{vector.x() + 4, 13}, y, Caption::left, hue, 9});
}

} // namespace

Drawing sketch_bar_in_own_axes() {
    Drawing drawing;
    drawing.line({{0, 0}, {170, 0}}, {colour::ink, 1.8});
    drawing.captions.push_back({{85, -10}, "E, A, L", Caption::centre, colour::ink, 9});
    for (int end = 0; end < 2; ++end) {
        const Point at(170 * end, 0);
        const std::string number = std::to_string(end + 1);
        const Point tail = at + Point(end == 0 ? -38 : 4, 0);
        drawing.dot(at, 2.7, colour::white, colour::ink);
        drawing.captions.push_back({at - Point(0, 11), number});
        drawing.arrow(tail, tail + Point(34, 0), {colour::red, 1.3});
        drawing.captions.push_back(
            {tail + Point(end == 0 ? -9 : 43, 0), "F_{" + number + "}", Caption::centre, colour::red, 9});
        drawing.line({at + Point(0, 5), at + Point(0, 18)}, {colour::blue, 0.5});
        drawing.arrow(at + Point(0, 14), at + Point(24, 14), {colour::blue, 1});
        drawing.captions.push_back({at + Point(28, 15), "u'_{" + number + "}", Caption::left, colour::blue, 9});
    }
    add_axis_arrows(drawing, {240, 0}, {1, 0}, 22, "x'", "");
    return cropped(drawing);
}

Drawing sketch_projection_and_resolution() {
    const Point way = direction_at(sketched_slope);
    const Point across = left_of(way);
    const Point moved(72, 84);
    Drawing motion = sloping_bar_end();
    add_two_components(motion, moved, "u_{x}", "u_{y}", colour::blue);
    // The shadows of the two components lie end to end along the axis.
    const std::array<Point, 3> corners{Point::Zero(), {moved.x(), 0}, moved};
    const std::array<std::string, 2> names{"C u_{x}", "S u_{y}"};
    const auto shadow = [&](int k) { return Point(corners[k].dot(way) * way); };
    for (int k = 1; k <= 2; ++k) {
        motion.line({corners[k], shadow(k)}, {colour::grey, 0.5, true});
        motion.arrow(shadow(k - 1), shadow(k), {colour::purple, 1.3});
        motion.captions.push_back({(shadow(k - 1) + shadow(k)) / 2 + (k == 1 ? 13 * across : Point(22, -4)),
                                   names[k - 1], Caption::centre, colour::purple, 9});
    }
    motion.dot(moved, 2.7, colour::white, colour::blue);

    Drawing force = sloping_bar_end();
    force.arrow(Point::Zero(), 100 * way, {colour::red, 1.5});
    force.captions.push_back({50 * way + 10 * across, "F", Caption::centre, colour::red, 9});
    add_two_components(force, 100 * way, "C F", "S F", colour::red);
    motion.place(force, {215, 0});
    add_axis_arrows(motion, {-95, -31}, {1, 0}, 20, "x", "y");
    return cropped(motion);
}

} // namespace longhand
