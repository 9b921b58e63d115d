// The diagrams of axial force, shear force and bending moment.

#include "longhand/figures/line/figures.hpp"
#include "longhand/figures/line/scene.hpp"
#include "longhand/graphics/thinning.hpp"

namespace longhand {
namespace {

/// One value of a diagram.
struct Ordinate {
    Point foot;   ///< On the member.
    Point normal; ///< The side on which positive values are drawn.
    double value;
    Point lean = Point::Zero(); ///< The way along the member in which its label should lean.
};

/// The ordinates of one member, from its first node to its last.
using Ribbon = std::vector<Ordinate>;

std::vector<Ribbon> ribbons_of(const Problem& problem, const Layout& layout, const std::vector<Profile>& profiles,
                               InternalForce force) {
    std::vector<Ribbon> ribbons;
    for (int e = 0; e < count(profiles); ++e) {
        const Profile& profile = profiles[e];
        const Span& span = layout.spans[e];
        const bool is_on_axis = lies_on_axis(problem);
        const double sagging = is_on_axis && profile.direction.x() < 0 ? -1 : 1;
        Ribbon& ribbon = ribbons.emplace_back();
        for (int k = 0; k < count(profile.stations); ++k) {
            const Station& at = profile.stations[k];
            const Point foot =
                span.at(profile.length > 0 ? at.s / profile.length : k / (count(profile.stations) - 1.0));
            const double value = force == InternalForce::N ? at.N : force == InternalForce::V ? at.V : sagging * at.M;
            ribbon.push_back({is_on_axis ? Point(foot.x(), 0) : foot, is_on_axis ? Point(0, 1) : left_of(span.way()),
                              std::isfinite(value) ? value : 0});
        }
    }
    return ribbons;
}

/// One diagram, drawn on its members.
class Diagram {
public:
    /// The whole range of values takes `depth` points.
    Diagram(std::vector<Ribbon> ribbons, double depth, bool shares_depth) : ribbons_(std::move(ribbons)) {
        for (const Ribbon& ribbon : ribbons_) {
            for (const Ordinate& at : ribbon) {
                least_ = std::min(least_, at.value);
                most_ = std::max(most_, at.value);
            }
        }
        size_ = std::max(most_, -least_);
        depth_ = size_ > 0 && shares_depth ? depth / (most_ / size_ - least_ / size_) : depth;
    }

    bool is_zero() const { return size_ == 0; }

    void add_areas(Drawing& drawing) const {
        std::vector<Outline> crests;
        for (int e = 0; !is_zero() && e < count(ribbons_); ++e) {
            const Ribbon& ribbon = ribbons_[e];
            Outline& crest = crests.emplace_back();
            if (e > 0 && runs_on(e)) {
                crests[e - 1].pop_back();
                crest.push_back(tip(ribbons_[e - 1].back()));
            } else {
                crest.push_back(ribbon.front().foot);
            }
            for (const Ordinate& at : ribbon) {
                crest.push_back(tip(at));
            }
            crest.push_back(ribbon.back().foot);
            if (count(ribbons_) <= 400) {
                add_fill(drawing, ribbon);
            }
        }
        add_thinned(drawing, crests, {colour::blue, count(ribbons_) <= 400 || is_straight() ? 1 : 0.3});
    }

    /// Labels the greatest and the least value, and if `in_full` all the other ends, jumps and peaks that have room.
    void add_values(Drawing& drawing, bool in_full) const {
        std::vector<Ordinate> marks;
        for (const Ribbon& ribbon : ribbons_) {
            add_marks(ribbon, marks);
        }
        if (marks.empty()) {
            return;
        }
        const auto [least, most] = std::ranges::minmax(marks, {}, &Ordinate::value);
        std::vector<Ordinate> done;
        const auto add = [&](const Ordinate& at, bool is_needed) {
            const bool repeats = std::ranges::any_of(done, [&](const Ordinate& other) {
                return label_number(other.value) == label_number(at.value) && (tip(other) - tip(at)).norm() < 14;
            });
            const Point way = ((at.value > 0 ? 1 : -1) * at.normal + 0.5 * at.lean).normalized();
            if (!repeats && label_towards(drawing, {tip(at), label_number(at.value), Caption::centre, colour::ink, 7.5},
                                          way, is_needed)) {
                done.push_back(at);
            }
        };
        add(most, true);
        add(least, true);
        std::ranges::stable_sort(marks, {}, [](const Ordinate& at) { return -std::abs(at.value); });
        for (int i = 0; in_full && i < std::min(count(marks), 80); ++i) {
            add(marks[i], false);
        }
    }

private:
    Point tip(const Ordinate& at) const { return at.foot + (is_zero() ? 0 : at.value / size_ * depth_) * at.normal; }

    /// Whether a member carries on from the one before it, in the same line.
    bool runs_on(int e) const {
        const Ordinate& before = ribbons_[e - 1].back();
        return (before.foot - ribbons_[e].front().foot).norm() < 1e-6 &&
               before.normal.dot(ribbons_[e].front().normal) > 0.999;
    }

    bool is_straight() const {
        return std::ranges::all_of(ribbons_,
                                   [&](const Ribbon& ribbon) { return ribbon[0].foot.y() == ribbons_[0][0].foot.y(); });
    }

    /// A patch for each stretch of one sign.
    void add_fill(Drawing& drawing, const Ribbon& ribbon) const {
        Outline area{ribbon.front().foot};
        double sign = 0;
        const auto close = [&](const Point& foot) {
            area.push_back(foot);
            if (sign != 0) {
                drawing.patches.push_back(
                    {area, blend(colour::white, sign > 0 ? colour::blue : colour::red, 0.17), {}});
            }
            area = {foot};
        };
        for (int k = 0; k < count(ribbon); ++k) {
            const double value = size_ > 0 ? ribbon[k].value / size_ : 0;
            if (value * sign < 0) {
                const double before = ribbon[k - 1].value / size_;
                close(ribbon[k - 1].foot + before / (before - value) * (ribbon[k].foot - ribbon[k - 1].foot));
            }
            sign = value == 0 ? sign : std::copysign(1, value);
            area.push_back(tip(ribbon[k]));
        }
        close(ribbon.back().foot);
    }

    /// Between jumps: the middle of a constant stretch, or else its ends and its peaks.
    void add_marks(const Ribbon& ribbon, std::vector<Ordinate>& marks) const {
        const double noise = 1e-9 * size_;
        const Point way = (ribbon.back().foot - ribbon.front().foot).stableNormalized();
        const auto mark = [&](const Ordinate& at, const Point& foot, double lean) {
            if (std::abs(at.value) > noise) {
                marks.push_back({foot, at.normal, at.value, lean * way});
            }
        };
        for (int first = 0, last = 0; first < count(ribbon); first = ++last) {
            while (last + 1 < count(ribbon) && (ribbon[last + 1].foot != ribbon[last].foot || way.isZero())) {
                ++last;
            }
            const auto [least, most] =
                std::ranges::minmax(std::span(ribbon).subspan(first, last - first + 1), {}, &Ordinate::value);
            if (most.value - least.value <= noise) {
                mark(most, (ribbon[first].foot + ribbon[last].foot) / 2, 0);
                continue;
            }
            mark(ribbon[first], ribbon[first].foot, 1);
            mark(ribbon[last], ribbon[last].foot, -1);
            for (int k = first + 1; k < last; ++k) {
                const double rise = ribbon[k].value - ribbon[k - 1].value;
                const double fall = ribbon[k].value - ribbon[k + 1].value;
                if ((rise > 0 && fall >= 0) || (rise < 0 && fall <= 0)) {
                    mark(ribbon[k], ribbon[k].foot, 0);
                }
            }
        }
    }

    std::vector<Ribbon> ribbons_;
    double least_ = 0;
    double most_ = 0;
    double size_ = 0;  ///< The greatest magnitude.
    double depth_ = 0; ///< The points that it takes.
};

/// A short piece of a member round the origin, under the positive force.
Drawing sign_sketch(InternalForce force) {
    const Pen pen{colour::ink, 0.7};
    Drawing sketch;
    sketch.patches.push_back({rectangle({-8, -5}, {8, 5}), colour::paper, colour::ink});
    sketch.captions.push_back({Point::Zero(), "+"});
    for (const double side : {-1.0, 1.0}) {
        if (force == InternalForce::N) {
            sketch.arrow({9 * side, 0}, {22 * side, 0}, pen);
        } else if (force == InternalForce::V) {
            sketch.arrow({12 * side, 8 * side}, {12 * side, -8 * side}, pen);
        } else {
            add_curved_arrow(sketch, {6 * side, 0}, 10, {side, 0}, 125 * side, pen);
        }
    }
    return sketch;
}

std::string diagram_title(const Problem& problem, InternalForce force) {
    constexpr std::array names{"Axial force N", "Shear force V", "Bending moment M"};
    return name_with_unit(problem, names[static_cast<std::size_t>(force)], {1, force == InternalForce::M ? 1 : 0});
}

/// The diagrams of a beam, under a sketch of it and over one x axis.
Drawing stacked_diagrams(const Problem& problem, const std::vector<Profile>& profiles,
                         const std::vector<InternalForce>& forces) {
    constexpr double width = 310;
    Scene scene(problem, lay_out(problem, {width, 0}, false));
    add_members(scene);
    add_supports(scene, false);
    add_joints(scene);
    Drawing all = scene.drawing;
    double floor = extent_of(all)[0].y();
    const double top = floor - 2;
    for (const InternalForce force : forces) {
        const Diagram diagram(ribbons_of(problem, scene.layout, profiles, force), 62, true);
        Drawing panel;
        diagram.add_areas(panel);
        panel.line({{0, 0}, {width, 0}}, {colour::ink, 0.7});
        diagram.add_values(panel, count(profiles) <= 12);
        if (diagram.is_zero()) {
            panel.captions.push_back({{width / 2, 8}, "0 everywhere"});
        }
        panel.place(sign_sketch(force), {width + 58, 0});
        const auto [low, high] = extent_of(panel);
        panel.captions.push_back({{4, high.y() + 7}, diagram_title(problem, force), Caption::left, colour::blue, 8.5});
        all.place(panel, {0, floor - high.y() - 20});
        floor -= high.y() - low.y() + 20;
    }
    Drawing below;
    for (const auto& [at, text] : ticks_along(problem, scene.layout)) {
        below.line({{at, top}, {at, floor - 6}}, {colour::faint, 0.4});
    }
    add_ruler(below, problem, scene.layout, floor - 6);
    below.place(all, Point::Zero());
    return cropped(below);
}

/// One diagram of a frame, on its members. An arrowhead shows the way in which each runs.
Drawing frame_diagram(const Problem& problem, const std::vector<Profile>& profiles, InternalForce force,
                      const Point& room) {
    Scene scene(problem, lay_out(problem, room));
    const Layout& layout = scene.layout;
    const double longest = std::ranges::max(layout.spans, {}, &Span::length).length();
    const double depth = count(profiles) <= 6 ? 24 : std::clamp(0.3 * longest, 8.0, 20.0);
    const Diagram diagram(ribbons_of(problem, layout, profiles, force), depth, false);
    diagram.add_areas(scene.drawing);
    add_skeleton(scene, {colour::ink, layout.is_numbered ? 1.2 : count(profiles) <= 1000 ? 0.6 : 0.15});
    for (int e = 0; layout.is_numbered && force != InternalForce::N && e < count(profiles); ++e) {
        const Span& span = layout.spans[e];
        if (member_bends(problem, e)) {
            scene.drawing.arrow(span.at(0.5) - 3 * span.way(), span.at(0.5) + 3 * span.way(), {colour::ink, 1.2});
        }
    }
    add_joints(scene);
    diagram.add_values(scene.drawing, layout.is_numbered);
    const auto [low, high] = extent_of(scene.drawing);
    const Caption title{{low.x(), high.y() + 16},
                        diagram_title(problem, force) + (diagram.is_zero() ? ": 0 everywhere" : ""),
                        Caption::left,
                        colour::blue,
                        8.5};
    scene.drawing.captions.push_back(title);
    Drawing sketch = sign_sketch(force);
    if (force != InternalForce::N) {
        sketch.captions.clear();
        sketch.arrow({-5, 0}, {5, 0}, {colour::ink, 1.2});
        sketch.captions.push_back({{0, 10}, "+"});
    }
    scene.drawing.place(sketch, title.at + Point(title.width() + 20, 0));
    return cropped(scene.drawing, 6);
}

} // namespace

Drawing draw_diagrams(const Problem& problem, const std::vector<Profile>& profiles,
                      const std::vector<InternalForce>& forces) {
    if (lies_on_axis(problem)) {
        return stacked_diagrams(problem, profiles, forces);
    }
    const auto [low, high] = problem.mesh.bounds();
    const bool is_wide = high.x() - low.x() > 2.2 * (high.y() - low.y());
    const bool are_paired = forces.size() > 1 && !is_wide && count(profiles) <= 8;
    const Point room = are_paired ? Point(125, 115) : Point(300, forces.size() > 1 ? 125 : 160);
    std::vector<Drawing> panels;
    for (const InternalForce force : forces) {
        panels.push_back(frame_diagram(problem, profiles, force, room));
    }
    const bool fit_in_pairs = std::ranges::all_of(panels, [](const Drawing& panel) { return panel.width <= 235; });
    return in_rows(panels, fit_in_pairs ? 2 : 1);
}

} // namespace longhand
