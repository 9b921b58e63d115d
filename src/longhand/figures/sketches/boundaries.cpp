// Bodies with the conditions on their boundaries, and what must hold between elements.

#include "longhand/figures/sketches/sketches.hpp"
#include "longhand/graphics/axes.hpp"

namespace longhand {
namespace {

/// The triangular plate, or its left half, with what they share: the base, the weight and the push at the apex.
Drawing triangular_plate(const View& view, double height, bool is_half) {
    const Point apex = view(Point(0, height));
    const Outline base = view(Outline{{-height, 0}, {is_half ? 0 : height, 0}});
    Drawing drawing = view.canvas();
    drawing.patches.push_back({{base[0], base[1], apex}, colour::paper, colour::ink});
    drawing.line(base, {colour::green, 2.4});
    drawing.captions.push_back(
        {(base[0] + base[1]) / 2 - Point(0, 9), "fixed: u_{x} = u_{y} = 0", Caption::centre, colour::green});
    drawing.arrow(apex + Point(0, 22), apex + Point(0, 1), {colour::orange, 1.5});
    drawing.captions.push_back({apex + Point(-6, 14), "u_{y} = −δ", Caption::right});
    const Point middle = view(Point(is_half ? -0.3 * height : 0, 0.3 * height));
    drawing.arrow(middle + Point(0, 9), middle - Point(0, 9), {colour::grey, 0.9});
    drawing.captions.push_back({middle + Point(4, 0), "ρg", Caption::left});
    drawing.captions.push_back({(base[0] + apex) / 2 + Point(-4, 6), "free", Caption::right});
    return drawing;
}

/// A graph of u over two elements, above one of its slope.
Drawing two_elements(double jump) {
    Drawing drawing{190, 118, {}, {}, {}, {}};
    for (const auto& [y, name] : {std::pair(66.0, "u_{x}"), {14.0, "ε_{xx}"}}) {
        drawing.arrow({24, y}, {164, y}, {colour::grey, 0.6});
        drawing.arrow({24, y}, {24, y + 44}, {colour::grey, 0.6});
        drawing.captions.push_back({{20, y + 38}, name, Caption::right});
        drawing.captions.push_back({{167, y}, "x", Caption::left});
    }
    drawing.line({{88, 14}, {88, 110}}, {colour::faint, 0.6, true});
    drawing.captions.push_back({{56, 6}, "element 1"});
    drawing.captions.push_back({{120, 6}, "element 2"});
    const Pen pen{colour::blue, 1.3};
    drawing.line({{24, 70}, {88, 90}}, pen);
    drawing.line({{88, 90 + jump}, {152, 98 + jump}}, pen);
    drawing.line({{24, 34}, {88, 34}}, pen);
    drawing.line({{88, 22}, {152, 22}}, pen);
    if (jump != 0) {
        drawing.arrow({88, 22}, {88, 60}, {colour::red, 1.3});
        drawing.captions.push_back({{93, 50}, "infinite", Caption::left, colour::red});
    }
    return drawing;
}

} // namespace

Drawing sketch_dirichlet_and_neumann(const Point& size) {
    const View view(Point::Zero(), size, {200, 100}, 24);
    const Outline corner = view(rectangle(Point::Zero(), size));
    const auto middle = [&](int side) { return Point((corner[side] + corner[(side + 1) % 4]) / 2); };
    Drawing drawing = view.canvas();
    drawing.width += 16;
    drawing.patches.push_back({corner, colour::paper, {}});
    drawing.line({corner[1], corner[2], corner[3]}, {colour::red, 2.2});
    drawing.line({corner[3], corner[0], corner[1]}, {colour::green, 2.2});
    drawing.captions = {{view(Point(size / 2)), "Ω", Caption::centre, colour::ink, 12},
                        {middle(0) - Point(0, 10), "Γ_{D}", Caption::centre, colour::green, 10},
                        {middle(3) - Point(5, 0), "Γ_{D}", Caption::right, colour::green, 10},
                        {middle(1) + Point(6, -16), "Γ_{N}", Caption::left, colour::red, 10},
                        {middle(2) + Point(0, 11), "Γ_{N}", Caption::centre, colour::red, 10},
                        {middle(1) + Point(27, 16), "n", Caption::left, colour::ink, 10}};
    drawing.arrow(middle(1) + Point(0, 16), middle(1) + Point(24, 16), {colour::ink, 0.9});
    return view.with_axes(drawing);
}

Drawing sketch_symmetric_plate(double height) {
    const View whole({-height, 0}, {height, height}, {170, 85}, 24);
    const View half({-height, 0}, {0, height}, {85, 85}, 24);
    Drawing left = triangular_plate(half, height, true);
    left.width += 30;
    left.line(half(Outline{{0, 0}, {0, height}}), {colour::blue, 1.6, true});
    const Point cut = half(Point(0, height / 2));
    left.captions.push_back({cut + Point(6, 6), "u_{x} = 0", Caption::left, colour::blue});
    left.captions.push_back({cut + Point(6, -6), "σ_{xy} = 0", Caption::left, colour::blue});
    Drawing both = whole.with_axes(triangular_plate(whole, height, false));
    both.place(half.with_axes(left), {both.width, 0});
    return both;
}

Drawing sketch_continuity() { return in_rows({two_elements(0), two_elements(12)}, 2); }

} // namespace longhand
