/// \file
/// What all the elements of one solve share.
#pragma once

#include "longhand/element/mapping.hpp"
#include "longhand/physics/physics.hpp"

#include <map>

namespace longhand {

/// The body loads that act on one element.
struct ActingLoads {
    std::vector<const BodyLoad*> loads;
    bool varies = false;       ///< Whether any of them differs from point to point.
    bool interpolates = false; ///< Whether any is to be interpolated from the nodes.
};

/// Tables of one sort, each of which acts on its `elements`, or without any on all. An element finds its own at once.
template <typename Table> class ByElement {
public:
    /// The tables must outlive it.
    explicit ByElement(const std::vector<Table>& tables) {
        for (const Table& table : tables) {
            if (table.elements.empty()) {
                everywhere_.push_back(&table);
            }
            for (const int element : table.elements) {
                own_.emplace(element, &table);
            }
        }
    }

    /// Whether any acts on an element.
    bool act_on(int element) const { return !everywhere_.empty() || own_.contains(element); }

    /// Those that do.
    std::vector<const Table*> on(int element) const {
        std::vector<const Table*> tables = everywhere_;
        for (auto [table, last] = own_.equal_range(element); table != last; ++table) {
            tables.push_back(table->second);
        }
        return tables;
    }

private:
    std::vector<const Table*> everywhere_;
    std::multimap<int, const Table*> own_;
};

/// The shape functions of one kind of element, at the points of its rules.
struct Tabulation {
    std::vector<Sample> stiffness;    ///< Results are reported at these too.
    std::vector<Sample> uniform_load; ///< Exact, on straight sides, for a constant body load.
    std::vector<Sample> varying_load; ///< Likewise for one of degree 2.
    Matrix extrapolation;             ///< From the points of the stiffness to the nodes.
};

/// The problem's data as the recorder has let them pass, sorted so that each element finds its own at once.
class Setup {
public:
    /// Passes `nodes`, and `D` if the mesh is plane and has one material whose D does not vary.
    Setup(const Problem& given, Recorder* listener);

    const Problem& problem;
    Recorder* recorder;
    Tap global; ///< The line for the global steps.

    std::vector<MaterialMatrix> D; ///< For each material.

    /// For each element with a loaded side: side → the loads on it.
    std::map<int, std::map<int, std::vector<const EdgeLoad*>>> loaded_sides;

    ByElement<InnerLoad> inner_loads{problem.inner_loads};
    ByElement<DistributedLoad> distributed_loads{problem.distributed_loads};
    ByElement<Temperature> temperatures{problem.temperatures};
    ByElement<Fin> fins{problem.fins};

    /// ΔT of an element at the point x.
    double temperature_change(int element, const Point& x) const;
    /// Where a node is.
    const Point& node(int index) const { return (moved_nodes_.empty() ? problem.mesh.nodes : moved_nodes_)[index]; }
    /// The line for the steps of an element.
    Tap line_of(int element) const { return {recorder, Scope::element, element}; }
    /// The body loads on an element.
    const ActingLoads& body_loads(int element) const { return load_sets_[set_of_.empty() ? 0 : set_of_[element]]; }
    /// The tabulation of a plane kind that occurs in the mesh.
    const Tabulation& points(Kind kind) const { return *points_[static_cast<std::size_t>(kind)]; }

private:
    void pass_nodes();
    void add_body_load(const BodyLoad& load);

    std::vector<Point> moved_nodes_; ///< Empty unless the recorder has moved one.

    std::vector<ActingLoads> load_sets_{1}; ///< Each combination that some element has.
    std::vector<int> set_of_;               ///< For each element, its combination; empty if all have the first.
    std::array<const Tabulation*, every_kind.size()> points_{};
};

} // namespace longhand
