// What acts all along a member: distributed loads, body loads and changes of temperature.

#include "longhand/figures/line/scene.hpp"
#include "longhand/graphics/thinning.hpp"
#include "longhand/method/setup.hpp"

#include <set>

namespace longhand {
namespace {

constexpr double tallest_load = 19;

/// The directions in which a load is drawn: across and along its member, and on a sloping one the global axes too.
enum Bearing { across_member, along_member, global_x, global_y, bearing_count };

/// The load of one bearing on one element, at evenly spaced points from its first node to its last.
struct LoadBlock {
    int element;
    std::vector<double> values;
    double lift = 0; ///< How far it stands from the member, to be clear of other blocks.

    double share(int k) const { return static_cast<double>(k) / (count(values) - 1); }
    double peak() const {
        return std::abs(std::ranges::max(values, {}, [](double q) { return std::abs(q); }));
    }
};

/// Gathers the blocks, and draws them all to one scale.
class SpanLoadPainter {
public:
    SpanLoadPainter(Scene& scene, const std::vector<int>& elements)
        : scene_(scene), problem_(scene.problem), distributed_(problem_.distributed_loads), body_(problem_.body_loads) {
        for (const int e : elements) {
            if (distributed_.act_on(e) || body_.act_on(e)) {
                gather(e);
            }
        }
    }

    void draw() {
        for (const Bearing bearing : {across_member, global_y, global_x, along_member}) {
            std::vector<Outline> crests;
            Spacer spacer(scene_.layout.is_numbered ? 3 : lies_on_axis(problem_) ? 11 : 20);
            for (LoadBlock& block : blocks_[bearing]) {
                block.lift = lifts_[block.element];
                lifts_[block.element] += bearing == along_member ? 0 : tallest_load * block.peak() / greatest_ + 12;
                bearing == along_member ? add_chain(block, spacer) : crests.push_back(add_comb(block, bearing, spacer));
            }
            if (blocks_[bearing].size() <= 2000 || lies_on_axis(problem_)) {
                add_thinned(scene_.drawing, crests, pen);
            }
            note_values(bearing);
        }
    }

private:
    using Sample = std::pair<const LoadBlock*, int>;
    static constexpr Pen pen{colour::red, 0.55};

    std::array<double, bearing_count> intensities(int e, double share) const {
        const auto [x, s] = scene_.point_of(e, share);
        const auto value = [&, at = x, distance = s](const Expression& q) {
            return q.unchecked(at.x(), at.y(), distance);
        };
        Point local = Point::Zero();
        Point global = Point::Zero();
        for (const DistributedLoad* load : distributed_.on(e)) {
            local += Point(value(load->axial), value(load->transverse));
            global += Point(value(load->qx), value(load->qy) - value(load->q));
        }
        for (const BodyLoad* load : body_.on(e)) {
            const Components b = load->value.unchecked(x);
            global += value(problem_.material_in(e).A) *
                      (problem_.dofs.moves_nodes() ? problem_.dofs.in_plane(b) : Point(0, -b[0]));
        }
        const Point way = scene_.layout.spans[e].way();
        if (std::min(std::abs(way.x()), std::abs(way.y())) < 1e-9) {
            local += Point(way.dot(global), cross(way, global));
            global.setZero();
        }
        return {local.y(), local.x(), global.x(), global.y()};
    }

    void gather(int e) {
        const int parts = 4 * std::max(1, static_cast<int>(std::lround(scene_.layout.spans[e].length() / 13)));
        const int samples = scene_.layout.spans[e].length() < 4 ? 1 : parts;
        std::array<LoadBlock, bearing_count> blocks;
        for (int k = 0; k <= samples; ++k) {
            const std::array<double, bearing_count> q = intensities(e, static_cast<double>(k) / samples);
            for (int b = 0; b < bearing_count; ++b) {
                blocks[b].values.push_back(std::isfinite(q[b]) ? q[b] : 0);
            }
        }
        for (int b = 0; b < bearing_count; ++b) {
            if (blocks[b].peak() > 0) {
                blocks[b].element = e;
                greatest_ = std::max(greatest_, blocks[b].peak());
                blocks_[b].push_back(std::move(blocks[b]));
            }
        }
    }

    /// The tip and the tail of the arrow at one of a block's points.
    std::array<Point, 2> arrow_at(const LoadBlock& block, Bearing bearing, int k) const {
        const DrawnElement& span = scene_.layout.spans[block.element];
        const double half = scene_.half_width(block.element, block.share(k));
        const double q = block.values[k];
        if (bearing == along_member) {
            const Point up = upper_side(span.way());
            const Point at = span.at(block.share(k));
            const bool is_inside = lies_on_axis(problem_) && !is_spring(problem_, block.element);
            return {at + (is_inside        ? 0
                          : block.lift > 0 ? -5
                                           : 5) *
                             up,
                    at + (is_inside        ? half
                          : block.lift > 0 ? -7
                                           : 7) *
                             up};
        }
        const Point way =
            bearing == across_member ? left_of(span.way()) : Point(Point::Unit(bearing == global_x ? 0 : 1));
        // A small load beside a great one is drawn larger than it is, so that its arrows have heads.
        const double scale =
            tallest_load /
            std::min(greatest_, scene_.layout.is_numbered && is_uniform(block) ? 3 * block.peak() : greatest_);
        const Point back = (q > 0 ? -1 : 1) * way;
        const bool is_heat = !problem_.dofs.moves_nodes();
        const Point side = is_heat ? Point(0, 1) : back;
        const Point foot = span.at(block.share(k)) + (q == 0 && !is_heat ? 0 : half + 0.5 + block.lift) * side;
        return {foot, foot + scale * std::abs(q) * side};
    }

    static bool is_uniform(const LoadBlock& block) {
        return std::ranges::max(block.values) - std::ranges::min(block.values) <= 1e-9 * block.peak();
    }

    /// Arrows that stand on the member. Returns the line through their tails.
    Outline add_comb(const LoadBlock& block, Bearing bearing, Spacer& spacer) {
        Outline crest;
        for (int k = 0; k < count(block.values); ++k) {
            const auto [foot, top] = arrow_at(block, bearing, k);
            crest.push_back(top);
            const bool is_end = k == 0 || k + 1 == count(block.values);
            if (k % 4 == 0 && (top - foot).norm() > 3.5 &&
                (spacer.admits(foot) || (is_end && scene_.layout.is_numbered))) {
                const bool flows_out =
                    !problem_.dofs.moves_nodes() && block.values[k] * scene_.layout.spans[block.element].way().x() > 0;
                scene_.drawing.arrow(flows_out ? foot : top, flows_out ? top : foot, pen);
            }
            if (is_end && top != foot && scene_.layout.is_numbered) { // Labels at this node should keep clear of it.
                const Point inward = (k == 0 ? 1 : -1) * scene_.layout.spans[block.element].way();
                scene_.take(problem_.mesh.ends_of(block.element)[k == 0 ? 0 : 1],
                            ((top - foot).normalized() + 1.7 * inward).normalized());
            }
        }
        return crest;
    }

    /// Arrows one behind another, along the member.
    void add_chain(const LoadBlock& block, Spacer& spacer) {
        const Point way = scene_.layout.spans[block.element].way();
        for (int k = count(block.values) > 2 ? 2 : 0; k < count(block.values); k += 4) {
            const Point middle = arrow_at(block, along_member, k)[0];
            const double q = block.values[k] / (is_uniform(block) ? block.peak() : greatest_);
            const Point half = std::copysign(2 + 3 * std::abs(q), q) * way;
            if (q != 0 && spacer.admits(middle)) {
                scene_.drawing.arrow(middle - half, middle + half, pen);
            }
        }
    }

    /// Whether the load runs on from one block into the next without a jump.
    bool continues(const LoadBlock& block, const LoadBlock& next) const {
        const DrawnElement& a = scene_.layout.spans[block.element];
        const DrawnElement& b = scene_.layout.spans[next.element];
        return (a.to - b.from).norm() < 1e-6 && a.way().dot(b.way()) > 0.9 &&
               std::abs(block.values.back() - next.values.front()) <= 1e-9 * greatest_;
    }

    /// The datum of an element's load, if the scene shows symbols and there is only one.
    Expression typed_on(int e) const {
        std::vector<Expression> data;
        if (scene_.shows_symbols && !body_.act_on(e)) {
            for (const DistributedLoad* load : distributed_.on(e)) {
                data.insert(data.end(), {load->axial, load->transverse, load->qx, load->qy, load->q});
            }
        }
        return only_datum(data);
    }

    /// The size of the load as it was typed, if that holds for all of these samples.
    std::optional<std::string> typed_along(const std::vector<Sample>& run) const {
        const Expression typed = typed_on(run.front().first->element);
        std::set<bool> signs;
        for (const auto& [block, k] : typed.is_zero() ? std::vector<Sample>() : run) {
            const auto [x, s] = scene_.point_of(block->element, block->share(k));
            if (k == 0 && typed_on(block->element).text() != typed.text()) {
                return {};
            }
            if (std::abs(block->values[k]) > 1e-9 * greatest_) {
                signs.insert(typed.unchecked(x.x(), x.y(), s) < 0);
            }
        }
        return signs.size() == 1 ? typed_size(problem_, typed, *signs.begin()) : std::nullopt;
    }

    /// Labels each run of blocks: once if it is uniform or in symbols, and else at its ends and its peak.
    void note_values(Bearing bearing) {
        const std::vector<LoadBlock>& blocks = blocks_[bearing];
        const auto size = [](const Sample& at) { return std::abs(at.first->values[at.second]); };
        std::vector<Sample> run;
        for (int i = 0; i < count(blocks); ++i) {
            for (int k = 0; k < count(blocks[i].values); ++k) {
                run.emplace_back(&blocks[i], k);
            }
            if (i + 1 < count(blocks) && continues(blocks[i], blocks[i + 1])) {
                continue;
            }
            const auto [least, most] = std::ranges::minmax(run, {}, size);
            const std::optional<std::string> typed = typed_along(run);
            std::vector<Sample> marked{run.front(), run.back()};
            if (size(most) - size(least) <= 1e-9 * size(most)) {
                marked = {run[has_inner_load(blocks[i].element) ? run.size() / 4 : run.size() * 2 / 5]};
            } else if (typed) {
                marked = {most};
            } else if (size(most) > 1.02 * std::max(size(run.front()), size(run.back()))) {
                marked.push_back(most);
            }
            for (const Sample& at : marked) {
                if (const auto [foot, top] = arrow_at(*at.first, bearing, at.second); size(at) > 1e-9 * size(most)) {
                    const Unit unit = problem_.dofs.moves_nodes() ? Unit{1, -1} : Unit{};
                    scene_.note(top, (top - foot).normalized(), typed.value_or(load_label(problem_, size(at), unit)),
                                colour::red);
                }
            }
            run.clear();
        }
    }

    bool has_inner_load(int e) const { return inner_.act_on(e); }

    Scene& scene_;
    const Problem& problem_;
    ByElement<DistributedLoad> distributed_;
    ByElement<BodyLoad> body_;
    ByElement<InnerLoad> inner_{problem_.inner_loads};
    std::array<std::vector<LoadBlock>, bearing_count> blocks_;
    std::map<int, double> lifts_; ///< For each element, how high its blocks have been stacked.
    double greatest_ = 0;
};

} // namespace

void add_distributed_loads(Scene& scene, const std::vector<int>& elements) { SpanLoadPainter(scene, elements).draw(); }

void add_temperatures(Scene& scene, const std::vector<int>& elements) {
    const ByElement<Temperature> temperatures(scene.problem.temperatures);
    std::vector<Outline> halos;
    std::map<std::string, std::vector<int>> by_label;
    for (const int e : elements) {
        if (!temperatures.act_on(e) || !scene.problem.material_in(e).alpha) {
            continue;
        }
        const std::vector<const Temperature*> acting = temperatures.on(e);
        double change = 0;
        for (const Temperature* temperature : acting) {
            change += temperature->change.is_constant() ? temperature->change() : std::nan("");
        }
        const Expression typed = scene.shows_symbols && acting.size() == 1 ? acting[0]->change : Expression();
        by_label[std::isnan(change) ? "ΔT varies" : named_label(scene.problem, "ΔT", typed, label_number(change))]
            .push_back(e);
        halos.push_back({scene.layout.spans[e].from, scene.layout.spans[e].to});
    }
    Drawing below; // The members are drawn over their halos.
    add_thinned(below, halos, {blend(colour::white, colour::orange, 0.45), scene.layout.is_numbered ? 6.0 : 2.5});
    scene.drawing.strokes.insert(scene.drawing.strokes.begin(), below.strokes.begin(), below.strokes.end());
    for (const auto& [label, heated] : by_label) {
        for (const int e :
             by_label.size() > 1 && heated.size() <= 4 ? heated : std::vector{heated[heated.size() / 2]}) {
            const DrawnElement& span = scene.layout.spans[e];
            const Point up = upper_side(span.way());
            const double share = lies_on_axis(scene.problem) ? 0.5 : 0.7;
            scene.note(span.at(share) + (scene.half_width(e, share) + 1) * up, up, label,
                       blend(colour::orange, colour::ink, 0.25));
        }
    }
}

} // namespace longhand
