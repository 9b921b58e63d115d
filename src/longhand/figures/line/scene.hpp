/// \file
/// A figure of a structure while it is drawn, and the parts that such figures share.
#pragma once

#include "longhand/figures/line/layout.hpp"
#include "longhand/figures/symbols.hpp"
#include "longhand/figures/typed_labels.hpp"
#include "longhand/graphics/labels.hpp"

namespace longhand {

/// A drawing that knows which sides of each node are still free, and that places its labels last.
class Scene {
public:
    /// The problem must outlive it.
    Scene(const Problem& given, Placement places);

    const Problem& problem;
    const Placement layout;
    Drawing drawing;
    bool shows_symbols = false; ///< Whether loads are labelled as they were typed. Beside results they are numbers.

    /// The label of a load that has this value, and of which `typed` is the only datum.
    std::string label_of_load(const Expression& typed, double value, Unit unit) const;

    /// The directions in which members and symbols leave a node.
    const std::vector<Point>& taken_at(int node) const { return taken_[node]; }
    /// The cosine of the least angle between a direction and those; −1 if there are none.
    double crowding(int node, const Point& way) const;
    /// The first of these directions that is clear, or else the clearest.
    Point clearest(int node, const std::vector<Point>& ways) const;
    /// The direction that is furthest from all that are taken.
    Point open_side(int node) const;
    /// Notes that a symbol leaves a node in this direction.
    void take(int node, const Point& way) { taken_[node].push_back(way); }

    /// How far the lanes of a node's elements reach to either side of it.
    double reach(int node) const { return reach_[node]; }
    /// Half the width with which an element is drawn, at a share of its length.
    double half_width(int element, double share) const;
    /// Half the height of all that is drawn at a node on the x axis.
    double half_height(int node) const { return half_height_[node]; }
    /// The point of the problem at a share of an element's length, and its distance s from the first node.
    std::pair<Point, double> point_of(int element, double share) const;

    /// Asks for a label near a point, by preference in the direction `way`.
    void note(const Point& at, const Point& way, const std::string& text, Colour hue, double size = 8);
    /// Places the labels that were asked for; of very many, only the first that find room.
    void place_notes();
    /// Places them, and gives the drawing in its frame.
    Drawing finished();

private:
    double area_at(int element, double share) const;

    std::vector<std::vector<Point>> taken_;
    std::vector<double> reach_;
    std::vector<double> half_height_;
    double largest_area_ = 0;
    std::vector<std::pair<Caption, Point>> notes_;
};

/// A value with the problem's unit, if it has named one. Only the letters and digits of the name are kept.
std::string with_unit(const Problem& problem, double value, Unit unit);
/// The size of a load, likewise. A bare number could be taken for a node's, so it then follows "F = ", "M = " or "q =
/// ".
std::string load_label(const Problem& problem, double value, Unit unit);
/// That unit alone; empty if there is none.
std::string unit_label(const Problem& problem, Unit unit);

/// A name, and after it in brackets that unit.
std::string name_with_unit(const Problem& problem, const std::string& name, Unit unit);

/// Adds the x axis, with its ticks, at this height under a mesh that lies on it.
void add_ruler(Drawing& drawing, const Problem& problem, const Placement& layout, double y);
/// Adds the elements as lines, or springs, with this pen.
void add_skeleton(Scene& scene, const Pen& pen);
/// Adds the elements as the structure's own figure has them: bars and rods have a width.
void add_members(Scene& scene);
/// Adds one bar or rod, whose width follows its area.
void add_solid_bar(Scene& scene, int element);
/// Adds the nodes at these places: open circles for hinges and the joints of a truss, and dots for the others.
/// `inside` gives the point of an element that lies so many points from one of its ends (0 or 1).
void add_joints(Scene& scene, const std::vector<Point>& nodes, Colour hue,
                const std::function<Point(int element, int end, double distance)>& inside);
/// The same for the structure at rest.
void add_joints(Scene& scene, Colour hue = colour::ink);
/// Asks for the numbers of the nodes, if there is room.
void note_node_numbers(Scene& scene, Colour hue = colour::ink);
/// The point of a member at which a label of this half size is clearest of the other members and labels, and how clear.
std::pair<Point, double> spot_on_member(const Scene& scene, int element, const Point& half);

/// How a node is held.
enum class Hold {
    value,  ///< Its unknown does not move it.
    pin,    ///< It can only turn.
    roller, ///< It can turn, and slide along one line.
    wall,   ///< It can neither move nor turn.
    guide,  ///< It can slide along one line, but not turn.
    lock    ///< It can move, but not turn.
};
/// How each node with a prescribed value is held.
std::map<int, Hold> holds_of(const Problem& problem);
/// Adds the supports and the springs to the ground: in colour and with their values, or in grey without.
void add_supports(Scene& scene, bool in_full);

/// Adds an arrow of this force at a node, on whichever side is free, and asks for its label.
void add_force_at_node(Scene& scene, int node, const Point& way, const std::string& label, Colour hue);
/// Adds these loads, one for each unknown of a node, each with its size after `prefix`. In a scene that shows symbols,
/// they must be the node's point loads.
void add_nodal_loads(Scene& scene, int node, const Components& loads, Colour hue, const std::string& prefix = "");
/// The sum of the point loads at each node that has one.
std::map<int, Components> point_loads_by_node(const Problem& problem);
/// Adds the point loads that lie inside these elements.
void add_inner_loads(Scene& scene, const std::vector<int>& elements);
/// Adds what is distributed along these elements, with their body loads.
void add_distributed_loads(Scene& scene, const std::vector<int>& elements);
/// Adds the changes of temperature of these elements.
void add_temperatures(Scene& scene, const std::vector<int>& elements);
/// Adds the fluxes and the convection of a conducting rod.
void add_heat_exchange(Scene& scene);

} // namespace longhand
