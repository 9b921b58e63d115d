// The shape functions of the line elements.

#include "longhand/figures/line/figures.hpp"
#include "longhand/graphics/labels.hpp"
#include "longhand/physics/line/formulas.hpp"

namespace longhand {
namespace {

/// One shape function over its element, with a dot at each node.
Drawing shape_panel(const std::string& name, const std::function<double(double)>& N, const std::vector<double>& nodes,
                    const std::vector<std::string>& places, double height) {
    constexpr double width = 104;
    Outline curve;
    for (int k = 0; k <= 40; ++k) {
        curve.emplace_back(width * k / 40, height * N(k / 40.0));
    }
    Drawing panel;
    Outline area = curve;
    area.insert(area.end(), {{width, 0}, {0, 0}});
    panel.patches.push_back({area, colour::paper, {}});
    panel.line({{0, 0}, {width, 0}}, {colour::ink, 1});
    panel.line(curve, {colour::blue, 1.4});
    for (int i = 0; i < count(nodes); ++i) {
        const Point at(width * nodes[i], 0);
        panel.dot(at, 2, colour::ink);
        panel.captions.push_back(
            {at - Point(0, N(0.7) < -0.13 ? 19 : 12), places[i], Caption::centre, colour::grey, 7});
        if (N(nodes[i]) > 0.5) {
            panel.line({at, at + Point(0, height)}, {colour::grey, 0.5, true});
            panel.captions.push_back({at + Point(0, height + 7), "1"});
        }
    }
    panel.captions.push_back({{width / 2, 58}, name, Caption::centre, colour::blue, 9});
    return panel;
}

} // namespace

Drawing draw_line_shape_functions(const MasterElement& master, bool bends) {
    Drawing all;
    const int functions = bends ? 4 : master.node_count();
    std::vector<double> nodes;
    std::vector<std::string> places;
    for (const Point& node : master.nodes) {
        nodes.push_back((node.x() + 1) / 2);
        places.push_back("node " + std::to_string(count(nodes)));
    }
    for (int i = 0; i < functions; ++i) {
        const auto N = [&](double t) { return bends ? hermite(t, 1.0)(0, i) : master.values({2 * t - 1, 0})[i]; };
        const bool is_slope = bends && i % 2 == 1;
        Drawing panel =
            shape_panel((bends ? "H_{" : "N_{") + std::to_string(i + 1) + "}", N, nodes, places, is_slope ? 104 : 38);
        if (is_slope) {
            const Point node(i == 1 ? 0 : 104, 0);
            panel.line({node, node + Point(20, 20)}, {colour::grey, 0.6, true});
            panel.captions.push_back({node + Point(20, 27), "slope 1"});
        }
        all.place(panel, bends ? Point(165 * (i % 2), i < 2 ? 92 : 0) : Point(142 * i, 0));
    }
    return cropped(all);
}

} // namespace longhand
