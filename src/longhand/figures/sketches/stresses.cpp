// Small pieces of an elastic body, with their strains and with the stresses on their faces.

#include "longhand/figures/sketches/sketches.hpp"

namespace longhand {
namespace {

constexpr Pen normal_stress{colour::blue, 1.1};
constexpr Pen shear_stress{colour::green, 1.1};

/// An arrow with its name just beyond its tip.
void add_named_arrow(Drawing& drawing, const Point& tail, const Point& shaft, const Pen& pen, const std::string& name) {
    drawing.arrow(tail, tail + shaft, pen);
    const Point way = shaft.normalized();
    const Caption::Anchor anchor = way.x() > 0.5 ? Caption::left : way.x() < -0.5 ? Caption::right : Caption::centre;
    drawing.captions.push_back({tail + shaft + (anchor == Caption::centre ? 8 : 3) * way, name, anchor, pen.colour, 9});
}

/// The positive normal and shear stress on the face whose outward normal is `out`, along x or y.
void add_face_stresses(Drawing& drawing, const Point& middle, const Point& out) {
    const Point along(out.y(), out.x());
    add_named_arrow(drawing, middle + 9 * out, 20 * out, normal_stress, out.x() != 0 ? "σ_{xx}" : "σ_{yy}");
    drawing.arrow(middle + 5 * out - 15 * along, middle + 5 * out + 15 * along, shear_stress);
    drawing.captions.push_back({middle + 16 * out + 19 * along, "σ_{xy}", Caption::centre, colour::green, 9});
}

void add_directions(Drawing& drawing) {
    add_named_arrow(drawing, {8, 8}, {18, 0}, {colour::grey, 0.6}, "x");
    add_named_arrow(drawing, {8, 8}, {0, 18}, {colour::grey, 0.6}, "y");
}

/// A rectangle as a dashed outline, and the shape into which it is deformed.
Drawing deformed_rectangle(const Outline& after) {
    Drawing drawing{200, 112, {{after, colour::paper, colour::blue}}, {}, {}, {}};
    drawing.line({{50, 22}, {130, 22}, {130, 82}, {50, 82}, {50, 22}}, {colour::grey, 0.7, true});
    drawing.captions = {{{90, 13}, "Δx", Caption::centre, colour::ink, 9},
                        {{46, 52}, "Δy", Caption::right, colour::ink, 9}};
    return drawing;
}

} // namespace

Drawing sketch_strains() {
    const Pen motion{colour::red, 0.9};
    Drawing stretch = deformed_rectangle(rectangle({50, 22}, {152, 82}));
    add_directions(stretch);
    add_named_arrow(stretch, {130, 52}, {22, 0}, motion, "Δu_{x}");
    Drawing shear = deformed_rectangle({{50, 22}, {130, 38}, {148, 98}, {68, 82}});
    shear.arrow({130, 22}, {130, 38}, motion);
    shear.arrow({50, 82}, {68, 82}, motion);
    shear.captions.push_back({{135, 29}, "Δu_{y}", Caption::left, colour::red, 9});
    shear.captions.push_back({{58, 92}, "Δu_{x}", Caption::centre, colour::red, 9});
    return in_rows({stretch, shear}, 2);
}

Drawing sketch_stress_and_traction() {
    Drawing square{205, 156, {}, {}, {}, {}};
    const Point centre(105, 78);
    square.patches.push_back({rectangle(centre - Point(34, 34), centre + Point(34, 34)), colour::paper, colour::ink});
    for (const Point& out : {Point(1, 0), Point(0, 1), Point(-1, 0), Point(0, -1)}) {
        add_face_stresses(square, centre + 34 * out, out);
    }
    add_directions(square);

    Drawing wedge{205, 156, {}, {}, {}, {}};
    const Outline corners{{66, 44}, {146, 44}, {66, 134}};
    wedge.patches.push_back({corners, colour::paper, colour::ink});
    add_face_stresses(wedge, (corners[0] + corners[2]) / 2, {-1, 0});
    add_face_stresses(wedge, (corners[0] + corners[1]) / 2, {0, -1});
    const Point face = (corners[1] + corners[2]) / 2;
    add_named_arrow(wedge, face, 30 * Point(90, 80).normalized(), {colour::ink, 0.8}, "(n_{x}, n_{y})");
    add_named_arrow(wedge, face, {46, 8}, {colour::red, 1.4}, "(t_{x}, t_{y})");
    wedge.captions.push_back({{86, 124}, "Δs", Caption::left, colour::ink, 9});
    return in_rows({square, wedge}, 2);
}

Drawing sketch_equilibrium() {
    Drawing drawing{290, 112, {{rectangle({80, 22}, {180, 92}), colour::paper, colour::ink}}, {}, {}, {}};
    add_named_arrow(drawing, {78, 57}, {-22, 0}, normal_stress, "σ_{xx}");
    add_named_arrow(drawing, {182, 57}, {30, 0}, normal_stress, "σ_{xx} + Δσ_{xx}");
    add_named_arrow(drawing, {148, 15}, {-36, 0}, shear_stress, "σ_{xy}");
    add_named_arrow(drawing, {106, 101}, {48, 0}, shear_stress, "σ_{xy} + Δσ_{xy}");
    add_named_arrow(drawing, {118, 60}, {22, 0}, {colour::red, 1.1}, "b_{x}");
    drawing.captions.push_back({{130, 29}, "Δx", Caption::centre, colour::ink, 9});
    drawing.captions.push_back({{84, 57}, "Δy", Caption::left, colour::ink, 9});
    add_directions(drawing);
    return drawing;
}

} // namespace longhand
