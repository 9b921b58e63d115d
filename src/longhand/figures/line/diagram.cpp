#include "longhand/figures/line/diagram.hpp"

#include "longhand/graphics/labels.hpp"
#include "longhand/graphics/thinning.hpp"

#include <algorithm>

namespace longhand {
namespace {

constexpr int most_filled = 400;

/// The same without the ordinates that lie too close to the last to be seen, unless they differ from it visibly.
Ribbon coarsened_ribbon(const Ribbon& ribbon, double size) {
    Ribbon kept{ribbon.front()};
    for (const Ordinate& at : ribbon) {
        if ((at.foot - kept.back().foot).norm() > 1 || std::abs(at.value - kept.back().value) > 0.02 * size) {
            kept.push_back(at);
        }
    }
    kept.push_back(ribbon.back());
    return kept;
}

} // namespace

Diagram::Diagram(std::vector<Ribbon> ribbons, double depth, bool shares_depth) {
    double least = 0;
    double most = 0;
    for (Ribbon& ribbon : ribbons) {
        for (const Ordinate& at : ribbon) {
            least = std::min(least, at.value);
            most = std::max(most, at.value);
        }
        if (!ribbons_.empty() && (ribbons_.back().back().foot - ribbon.front().foot).norm() < 1e-9 &&
            ribbons_.back().back().normal.dot(ribbon.front().normal) > 1 - 1e-9) {
            ribbons_.back().insert(ribbons_.back().end(), ribbon.begin(), ribbon.end());
        } else {
            ribbons_.push_back(std::move(ribbon));
        }
    }
    size_ = std::max(most, -least);
    depth_ = size_ > 0 && shares_depth ? depth / (most / size_ - least / size_) : depth;
}

Point Diagram::tip(const Ordinate& at) const {
    return at.foot + (is_zero() ? 0 : at.value / size_ * depth_) * at.normal;
}

void Diagram::add_areas(Drawing& drawing) const {
    if (is_zero()) {
        return;
    }
    std::vector<Outline> crests;
    std::vector<Ribbon> coarse;
    int ordinates = 0;
    for (const Ribbon& ribbon : ribbons_) {
        Outline& crest = crests.emplace_back(1, ribbon.front().foot);
        for (const Ordinate& at : ribbon) {
            crest.push_back(tip(at));
        }
        crest.push_back(ribbon.back().foot);
        ordinates += count(coarse.emplace_back(coarsened_ribbon(ribbon, size_)));
    }
    const bool is_legible = count(ribbons_) <= most_filled && ordinates <= 15 * most_filled;
    for (const Ribbon& ribbon : is_legible ? coarse : std::vector<Ribbon>()) {
        add_fill(drawing, ribbon);
    }
    add_thinned(drawing, crests, {colour::blue, is_legible ? 1 : 0.3});
}

void Diagram::add_shades(Drawing& drawing) const {
    constexpr int shades = 5;
    std::array<std::vector<Outline>, shades> lines;
    for (const Ribbon& ribbon : ribbons_) {
        for (int first = 0, last = 0; !is_zero() && first < count(ribbon); first = ++last) {
            double peak = std::abs(ribbon[first].value); // Of the stretch up to the next node or point load.
            while (last + 1 < count(ribbon) && (ribbon[last + 1].foot - ribbon[last].foot).norm() > 1e-9) {
                peak = std::max(peak, std::abs(ribbon[++last].value));
            }
            lines[std::min(static_cast<int>(shades * (peak / size_)), shades - 1)].push_back(
                {ribbon[first].foot, ribbon[last].foot});
        }
    }
    for (int shade = 1; shade < shades; ++shade) {
        add_thinned(drawing, lines[shade], {blend(colour::white, colour::blue, (shade + 1.0) / shades), 0.5});
    }
}

/// A patch for each stretch of one sign.
void Diagram::add_fill(Drawing& drawing, const Ribbon& ribbon) const {
    Outline area{ribbon.front().foot};
    double sign = 0;
    const auto close = [&](const Point& foot) {
        area.push_back(foot);
        if (sign != 0) {
            drawing.patches.push_back({area, blend(colour::white, sign > 0 ? colour::blue : colour::red, 0.17), {}});
        }
        area = {foot};
    };
    for (int k = 0; k < count(ribbon); ++k) {
        const double value = ribbon[k].value / size_;
        if (value * sign < 0) {
            const double before = ribbon[k - 1].value / size_;
            close(ribbon[k - 1].foot + before / (before - value) * (ribbon[k].foot - ribbon[k - 1].foot));
        }
        sign = value == 0 ? sign : std::copysign(1, value);
        area.push_back(tip(ribbon[k]));
    }
    close(ribbon.back().foot);
}

/// Between nodes and point loads: the middle of a constant stretch, or else its ends and its peaks.
std::vector<Ordinate> Diagram::marks(bool at_nodes) const {
    const double noise = 1e-9 * size_;
    std::vector<Ordinate> found;
    for (Ribbon ribbon : ribbons_) {
        const auto is_repeat = [&](const Ordinate& a, const Ordinate& b) {
            return !at_nodes && (a.foot - b.foot).norm() < 1e-9 && std::abs(a.value - b.value) <= 1e-4 * size_;
        };
        ribbon.erase(std::unique(ribbon.begin(), ribbon.end(), is_repeat), ribbon.end());
        const Point way = (ribbon.back().foot - ribbon.front().foot).stableNormalized();
        const auto mark = [&](int k, const Point& foot, double lean) {
            if (std::abs(ribbon[k].value) > noise) {
                found.push_back({foot, ribbon[k].normal, ribbon[k].value, lean * way});
            }
        };
        const auto stays = [&](int k) {
            return k + 1 < count(ribbon) && (ribbon[k + 1].foot - ribbon[k].foot).norm() < 1e-9;
        };
        const auto is_level = [&](int k, int other) {
            return std::abs(ribbon[k].value - ribbon[other].value) <= noise;
        };
        for (int first = 0, last = 0; first < count(ribbon); first = ++last) {
            while (last + 1 < count(ribbon) && is_level(last + 1, first)) {
                ++last;
            }
            if (last > first && (last + 1 == count(ribbon) || stays(last))) {
                mark(first, (ribbon[first].foot + ribbon[last].foot) / 2, 0);
                continue;
            }
            mark(first, ribbon[first].foot, first > 0 && is_level(first, first - 1) ? 0 : 1);
            for (; last + 1 < count(ribbon) && !stays(last); ++last) {
                const double rise = last > first ? ribbon[last].value - ribbon[last - 1].value : 0;
                const double fall = ribbon[last].value - ribbon[last + 1].value;
                if ((rise > 0 && fall >= 0) || (rise < 0 && fall <= 0)) {
                    mark(last, ribbon[last].foot, 0);
                }
            }
            mark(last, ribbon[last].foot, stays(last) && is_level(last, last + 1) ? 0 : -1);
        }
    }
    return found;
}

/// A label that has to stand away from its ordinate is tied to it by a thin line.
bool Diagram::add_label(Drawing& drawing, const Ordinate& at, bool is_needed) const {
    const Point way = ((at.value > 0 ? 1 : -1) * at.normal + 0.5 * at.lean).normalized();
    if (!label_towards(drawing, {tip(at), label_number(at.value), Caption::centre, colour::ink, 7.5}, way, is_needed)) {
        return false;
    }
    const Caption& label = drawing.captions.back();
    const Point nearest = tip(at).cwiseMax(label.at - half_size(label)).cwiseMin(label.at + half_size(label));
    if ((nearest - tip(at)).norm() > 5) {
        drawing.line({tip(at), nearest + (tip(at) - nearest).normalized()}, {colour::ink, 0.35});
    }
    drawing.dot(tip(at), 1.1, colour::blue);
    return true;
}

void Diagram::add_values(Drawing& drawing, bool at_nodes) const {
    std::vector<Ordinate> all = marks(at_nodes);
    if (all.empty()) {
        return;
    }
    std::vector<Ordinate> done;
    const auto add = [&](const Ordinate& at, bool is_needed) {
        const bool repeats = std::ranges::any_of(done, [&](const Ordinate& other) {
            return label_number(other.value) == label_number(at.value) && (tip(other) - tip(at)).norm() < 14;
        });
        if (!repeats && add_label(drawing, at, is_needed)) {
            done.push_back(at);
        }
    };
    const auto [least, most] = std::ranges::minmax(all, {}, &Ordinate::value);
    if (most.value > 0) {
        add(most, true);
    }
    if (least.value < 0) {
        add(least, true);
    }
    if (at_nodes || count(all) <= 16) {
        std::ranges::stable_sort(all, {}, [](const Ordinate& at) { return -std::abs(at.value); });
        for (int i = 0; i < std::min(count(all), 80); ++i) {
            add(all[i], false);
        }
    }
}

} // namespace longhand
