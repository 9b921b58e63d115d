#include "longhand/figures/sketches/bar_slice.hpp"

namespace longhand {

Drawing sketch_bar_slice() {
    constexpr double axis = 48;
    constexpr Pen load{colour::red, 1};
    constexpr Pen tension{colour::blue, 1.2};
    const auto piece = [](double left, double right) { // The bar tapers.
        const auto half = [](double x) { return 20 - 0.05 * x; };
        return Outline{{left, axis - half(left)},
                       {right, axis - half(right)},
                       {right, axis + half(right)},
                       {left, axis + half(left)}};
    };
    Drawing drawing{400, 84, {}, {}, {}, {}};
    drawing.patches.push_back({piece(14, 194), colour::paper, colour::ink});
    drawing.patches.push_back({piece(96, 110), colour::sky, colour::ink});
    drawing.patches.push_back({rectangle({8, axis - 28}, {14, axis + 28}), colour::green, {}});
    for (const double x : {24, 48, 72, 118, 142, 166}) {
        drawing.arrow({x, axis}, {x + 16, axis}, load);
    }
    drawing.arrow({194, axis}, {226, axis}, {colour::red, 1.6});
    drawing.arrow({14, 12}, {54, 12}, {colour::grey, 0.7});
    drawing.patches.push_back({rectangle({304, axis - 20}, {340, axis + 20}), colour::sky, colour::ink});
    drawing.arrow({304, axis}, {272, axis}, tension);
    drawing.arrow({340, axis}, {376, axis}, tension);
    drawing.arrow({312, axis}, {332, axis}, load);
    drawing.captions = {{{56, axis + 8}, "q", Caption::centre, colour::red, 9},
                        {{214, axis + 9}, "P", Caption::centre, colour::red, 9},
                        {{60, 12}, "x", Caption::left, colour::ink, 9},
                        {{103, axis - 24}, "dx", Caption::centre, colour::ink, 9},
                        {{322, axis - 29}, "dx", Caption::centre, colour::ink, 9},
                        {{322, axis + 28}, "q dx", Caption::centre, colour::red, 9},
                        {{286, axis + 9}, "N", Caption::centre, colour::blue, 9},
                        {{346, axis + 9}, "N + dN", Caption::left, colour::blue, 9}};
    return drawing;
}

} // namespace longhand
