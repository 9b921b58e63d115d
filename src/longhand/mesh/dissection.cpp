#include "longhand/mesh/dissection.hpp"

#include "longhand/support/second_core.hpp"

#include <algorithm>
#include <tuple>

namespace longhand {
namespace {

struct Centre {
    std::array<float, 2> at;
    int element;
};

/// A block mesh is cut along its own grid lines, however its map bends them; any other along x and y.
std::vector<Centre> element_centres(const Mesh& mesh) {
    std::vector<Centre> centres;
    centres.reserve(mesh.element_count());
    if (const auto [columns, rows] = mesh.divisions; columns > 0) {
        const int per_cell = mesh.element_count() / (columns * rows);
        for (int j = 0; j < rows; ++j) {
            for (int i = 0; i < columns; ++i) {
                for (int k = 0; k < per_cell; ++k) {
                    centres.push_back({{static_cast<float>(i), static_cast<float>(j)}, count(centres)});
                }
            }
        }
        return centres;
    }
    const Point origin = mesh.nodes.front();
    const double size = mesh.size();
    for (int e = 0; e < mesh.element_count(); ++e) {
        Point at = Point::Zero();
        for (const int node : mesh.nodes_of(e)) {
            at += (mesh.nodes[node] - origin) / (size * count(mesh.nodes_of(e)));
        }
        centres.push_back({{static_cast<float>(at.x()), static_cast<float>(at.y())}, e});
    }
    return centres;
}

/// Cuts across the direction in which the centres spread most, through their mean. Returns how many are in the lower
/// piece, which now comes first; or 0, for a piece that is not worth cutting.
std::size_t cut_once(std::span<Centre> piece, int smallest) {
    if (count(piece) <= smallest) {
        return 0;
    }
    Point sum = Point::Zero();
    Point squares = Point::Zero();
    for (const Centre& centre : piece) {
        const Point offset(centre.at[0] - piece[0].at[0], centre.at[1] - piece[0].at[1]);
        sum += offset;
        squares += offset.cwiseAbs2();
    }
    const Point mean = sum / count(piece);
    const Point spread = squares / count(piece) - mean.cwiseAbs2();
    const int axis = spread.y() > spread.x() ? 1 : 0;
    const double middle = piece[0].at[axis] + mean[axis];
    const std::size_t lower =
        std::partition(piece.begin(), piece.end(), [&](const Centre& c) { return c.at[axis] < middle; }) -
        piece.begin();
    return lower == piece.size() ? 0 : lower;
}

/// Dissects one half of the mesh. A node is numbered with the smallest piece that holds all its elements.
class HalfDissector {
public:
    /// `degrees` holds the number of each node's elements.
    HalfDissector(const Mesh& mesh, const std::vector<int>& degrees, int smallest)
        : mesh_(mesh), smallest_(smallest), unmet_(degrees), first_seen_(degrees.size(), -1) {}

    void dissect(std::span<Centre> piece) {
        const int start = count(elements);
        const std::size_t pending_before = complete_.size();
        if (const std::size_t lower = cut_once(piece, smallest_); lower > 0) {
            dissect(piece.first(lower));
            dissect(piece.subspan(lower));
        } else {
            for (const Centre& centre : piece) {
                cover(centre.element);
            }
        }
        // Of the nodes whose elements have all been met, those that were first met in this piece lie within it.
        const auto inside = std::partition(complete_.begin() + static_cast<std::ptrdiff_t>(pending_before),
                                           complete_.end(), [&](int node) { return first_seen_[node] < start; });
        std::sort(inside, complete_.end());
        order.insert(order.end(), inside, complete_.end());
        complete_.erase(inside, complete_.end());
    }

    /// The elements with a node that has some in the other half too.
    std::vector<int> elements_on_cut() const {
        std::vector<int> found;
        std::ranges::copy_if(elements, std::back_inserter(found), [&](int e) {
            return std::ranges::any_of(mesh_.nodes_of(e), [&](int node) { return unmet_[node] > 0; });
        });
        return found;
    }

    std::vector<int> order;
    std::vector<int> elements;

private:
    void cover(int element) {
        for (const int node : mesh_.nodes_of(element)) {
            first_seen_[node] = first_seen_[node] < 0 ? count(elements) : first_seen_[node];
            if (--unmet_[node] == 0) {
                complete_.push_back(node);
            }
        }
        elements.push_back(element);
    }

    const Mesh& mesh_;
    int smallest_;
    std::vector<int> unmet_;      ///< For each node, how many of its elements are still to come.
    std::vector<int> first_seen_; ///< The place in `elements` of each node's first.
    std::vector<int> complete_;   ///< Nodes whose elements have all been met, and that wait for their piece to end.
};

} // namespace

Dissection dissect(const Mesh& mesh, int smallest) {
    std::vector<Centre> centres;
    std::size_t lower = 0;
    std::vector<int> degrees(mesh.nodes.size());
    const bool shared = is_worth_sharing(mesh.element_count());
    const auto cut_in_two = [&] {
        centres = element_centres(mesh);
        lower = cut_once(centres, smallest);
    };
    const auto count_degrees = [&] {
        for (int e = 0; e < mesh.element_count(); ++e) {
            for (const int node : mesh.nodes_of(e)) {
                ++degrees[node];
            }
        }
    };
    run_both(shared, cut_in_two, count_degrees);

    Dissection dissection;
    std::array<std::vector<int>, 2> orders;
    std::array<std::vector<int>, 2> on_cut;
    for_both_halves(shared, [&](int half) {
        HalfDissector dissector(mesh, degrees, smallest);
        dissector.dissect(half == 0 ? std::span(centres).first(lower) : std::span(centres).subspan(lower));
        on_cut[half] = dissector.elements_on_cut();
        orders[half] = std::move(dissector.order);
        dissection.elements[half] = std::move(dissector.elements);
    });

    std::vector<bool> is_numbered(mesh.nodes.size());
    dissection.order.reserve(mesh.nodes.size());
    for (int half = 0; half < 2; ++half) {
        for (const int node : orders[half]) {
            is_numbered[node] = true;
            dissection.order.push_back(node);
        }
        dissection.half_ends[half] = count(dissection.order);
        dissection.on_cut.insert(dissection.on_cut.end(), on_cut[half].begin(), on_cut[half].end());
    }
    for (int node = 0; node < mesh.node_count(); ++node) { // The cut, and any node that no element uses.
        if (!is_numbered[node]) {
            dissection.order.push_back(node);
        }
    }

    return dissection;
}

} // namespace longhand
