#include "longhand/figures/line/scene.hpp"

#include "longhand/support/text.hpp"

#include <set>

namespace longhand {
namespace {

/// What of a unit's name is safe in a label.
std::string plain_unit(const std::string& name) {
    std::string kept;
    for (const char32_t c : code_points(name)) {
        const bool is_plain = c < 128 && (is_letter(static_cast<char>(c)) || is_digit(static_cast<char>(c)));
        kept += is_plain || c == U'µ' || c == U'μ' ? utf8(c) : "";
    }
    return kept.size() <= 8 ? kept : "";
}

} // namespace

Scene::Scene(const Problem& given, Placement places)
    : problem(given), layout(std::move(places)), taken_(layout.nodes.size()), reach_(layout.nodes.size()),
      half_height_(layout.nodes.size()) {
    const Mesh& mesh = problem.mesh;
    const bool has_widths = lies_on_axis(problem) && !problem.physics().bends;
    for (int e = 0; has_widths && e < mesh.element_count(); ++e) {
        for (int k = 0; k <= 4; ++k) {
            largest_area_ = std::max(largest_area_, area_at(e, k / 4.0));
        }
    }
    for (int e = 0; e < mesh.element_count(); ++e) {
        const DrawnElement& span = layout.spans[e];
        const std::array<int, 2> ends = mesh.ends_of(e);
        for (const int node : span.length() > 0 ? mesh.nodes_of(e) : std::span<const int>()) {
            const double share = node == ends[0] ? 0 : node == ends[1] ? 1 : 0.5;
            const double aside = std::abs(cross(span.way(), layout.nodes[node] - span.from));
            reach_[node] = std::max(reach_[node], aside < 0.5 ? 0 : aside);
            half_height_[node] = std::max(half_height_[node], aside + half_width(e, share));
            if (share < 1) {
                take(node, span.way());
            }
            if (share > 0) {
                take(node, -span.way());
            }
        }
    }
}

double Scene::crowding(int node, const Point& way) const {
    double cosine = -1;
    for (const Point& other : taken_[node]) {
        cosine = std::max(cosine, other.dot(way));
    }
    return cosine;
}

Point Scene::clearest(int node, const std::vector<Point>& ways) const {
    return *std::ranges::min_element(ways, {}, [&](const Point& way) { return std::max(0.55, crowding(node, way)); });
}

Point Scene::open_side(int node) const {
    Point best(0, 1);
    for (int k = 1; k < 16; ++k) {
        const Point way = direction_at(90 + 22.5 * k);
        best = crowding(node, way) < crowding(node, best) - 1e-6 ? way : best;
    }
    return best;
}

std::pair<Point, double> Scene::point_of(int element, double share) const {
    const auto [a, b] = problem.mesh.ends_of(element);
    const Point step = share * (problem.mesh.nodes[b] - problem.mesh.nodes[a]);
    return {problem.mesh.nodes[a] + step, std::hypot(step.x(), step.y())};
}

double Scene::area_at(int element, double share) const {
    const auto [x, s] = point_of(element, share);
    const double area = is_spring(problem, element) ? 0 : problem.material_in(element).A.unchecked(x.x(), x.y(), s);
    return std::isfinite(area) ? std::max(area, 0.0) : 0;
}

double Scene::half_width(int element, double share) const {
    if (is_spring(problem, element)) {
        return share == 0 || share == 1 ? 0 : 4;
    }
    return largest_area_ > 0 ? std::clamp(9 * (area_at(element, share) / largest_area_), 1.2, 11.0) : 1;
}

void Scene::note(const Point& at, const Point& way, const std::string& text, Colour hue, double size) {
    const bool repeats =
        layout.is_numbered && std::ranges::any_of(notes_, [&](const auto& other) {
            return other.first.text == text && (other.first.at - at).norm() < 10 && other.second.dot(way) > 0.99;
        });
    if (!repeats) {
        notes_.push_back({{at, text, Caption::centre, hue, size}, way});
    }
}

std::string Scene::label_of_load(const Expression& typed, double value, Unit unit) const {
    const std::optional<std::string> size = shows_symbols ? typed_size(problem, typed, value < 0) : std::nullopt;
    return size.value_or(load_label(problem, value, unit));
}

void Scene::place_notes() {
    if (!layout.is_numbered) { // In a crowded figure, each text stands once.
        std::set<std::string> said;
        std::erase_if(notes_, [&](const auto& note) { return !said.insert(note.first.text).second; });
    }
    for (int i = 0; i < std::min(count(notes_), layout.is_numbered ? 300 : 24); ++i) {
        const bool is_needed = layout.is_numbered || count(notes_) <= 8;
        if (label_towards(drawing, notes_[i].first, notes_[i].second, is_needed) && !layout.is_numbered) {
            const Caption& label = drawing.captions.back(); // It may have to stand on a dense mesh.
            drawing.symbols.push_back(
                {rectangle(label.at - half_size(label), label.at + half_size(label)), colour::white, {}});
        }
    }
    notes_.clear();
}

Drawing Scene::finished() {
    place_notes();
    return cropped(drawing);
}

std::string unit_label(const Problem& problem, Unit unit) {
    const std::string force = plain_unit(problem.notation.force_unit);
    const std::string length = plain_unit(problem.notation.length_unit);
    if ((unit.force != 0 && force.empty()) || (unit.length != 0 && length.empty())) {
        return "";
    }
    if (unit.force == 0 || unit.length == 0) {
        return unit.force != 0 ? force : unit.length == 1 ? length : "";
    }
    return force + (unit.length > 0 ? "·" : "/") + length + (std::abs(unit.length) == 2 ? "²" : "");
}

std::string name_with_unit(const Problem& problem, const std::string& name, Unit unit) {
    const std::string label = unit_label(problem, unit);
    return label.empty() ? name : name + " (" + label + ")";
}

void add_ruler(Drawing& drawing, const Problem& problem, const Placement& layout, double y) {
    const double width = std::ranges::max(layout.nodes, {}, [](const Point& p) { return p.x(); }).x();
    drawing.arrow({0, y}, {width + 18, y}, axis_pen);
    drawing.captions.push_back({{width + 21, y}, name_with_unit(problem, "x", {0, 1}), Caption::left, colour::grey});
    for (const auto& [at, text] : ticks_along(problem, layout)) {
        drawing.line({{at, y + 2}, {at, y - 2}}, axis_pen);
        drawing.captions.push_back({{at, y - 8}, text, Caption::centre, colour::grey, 7});
    }
}

std::string load_label(const Problem& problem, double value, Unit unit) {
    const std::string size = with_unit(problem, std::abs(value), unit);
    const std::string name = unit.force == 0 || unit.length < 0 ? "q" : unit.length > 0 ? "M" : "F";
    return unit_label(problem, unit).empty() ? name + " = " + size : size;
}

std::string with_unit(const Problem& problem, double value, Unit unit) {
    return trimmed(label_number(value) + " " + unit_label(problem, unit));
}

} // namespace longhand
