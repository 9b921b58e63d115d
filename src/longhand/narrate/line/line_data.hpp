/// \file
/// What the steps of a line element share: its facts, its symbols, and small pieces of working.
#pragma once

#include "longhand/element/line_map.hpp"
#include "longhand/narrate/line/polynomial_in_s.hpp"
#include "longhand/narrate/line/steps.hpp"

namespace longhand {

/// The facts of one line element that decide how it is told.
struct LineData {
    /// Gathers them.
    LineData(const Narrator& n, int element);

    int e;
    const Material& material;
    LineMap map;
    std::array<bool, 2> hinges;
    bool is_heat;     ///< Whether it is a conducting rod, and no member of a structure.
    bool is_in_plane; ///< Whether it belongs to a truss or a frame.
    bool is_spring;
    bool bends;
    bool is_aligned;          ///< Whether T is the identity, so that local and global quantities are the same.
    bool has_closed_forms;    ///< Whether constant data need no integration.
    std::string s;            ///< The symbol of the distance from its first node.
    const ClosedForms* exact; ///< The narrator's.

    Id id(Step step, int part = -1) const { return {step, e, part}; } ///< One of its quantities.
    bool has_hinge() const { return hinges[0] || hinges[1]; }         ///< At either end.
    int node_count() const { return map.master.node_count(); }        ///< 2 or 3.
    int end_node(int end) const { return map.master.sides[end][0]; }  ///< The local number of end 0 or 1.
    /// Its length, as that narrator prints it.
    std::string L(const Narrator& n) const { return n.entry(id(Step::e_length)); }
    /// A symbol marked as this element's in global axes: "@K^{(2)}".
    std::string global(std::string_view symbol) const { return fill_in("#^{(#)}", symbol, e + 1); }
    /// The same in its own axes, where those differ.
    std::string local(std::string_view symbol) const {
        return is_aligned ? global(symbol) : fill_in(R"(#_{\text{local}})", symbol);
    }
    /// The value of a formula at a distance from its first node.
    double value(const Expression& formula, double distance) const;

    Amount length() const;                      ///< L.
    std::array<Amount, 2> start() const;        ///< x and y of its first node.
    std::array<Amount, 2> direction() const;    ///< C and S.
    Amount node_distance(int node) const;       ///< sᵢ of the node with this local number.
    Amount distance_at(const Amount& xi) const; ///< s(ξ).
    Amount jacobian_at(const Amount& xi) const; ///< ds/dξ.
    Amount xi_at(const Amount& distance) const; ///< ξ(s).
    /// The amount of a formula at a distance from its first node.
    Amount amount(const Expression& formula, const Amount& distance = 0) const;
    /// An amount with its formula simplified, and with the value 0 where that is 0 or the value is at most `floor`.
    Amount settled(const Amount& amount, double floor = 0) const;
    /// Likewise each coefficient, where the floor is for the size of its term at the far end.
    PolynomialInS settled(const PolynomialInS& p, double floor = 0) const;
};

/// Whether a table of loads, whose empty list of elements means all, acts on this one.
template <typename Load> bool reaches(const Load& load, int e) {
    return load.elements.empty() || std::ranges::binary_search(load.elements, e);
}

/// The elements whose steps were recorded, ascending.
std::vector<int> recorded_lines(const Narrator& n);

/// What a report explains once, at the first element that needs it.
enum class LineTopic {
    spring,
    two_nodes,
    three_nodes,
    off_centre,
    pin_ended,
    turned,
    integrated,
    hinge,
    spread_load,
    point_load,
    temperature,
    reaction_term,
    fin,
    loaded_end,
    end_of_list
};

/// Whether this element is the first of the recorded ones to need the topic.
bool introduces(const Narrator& n, int e, LineTopic topic);

/// Whether a quantity of this element that lies between these steps is left to be filled in.
bool has_blank_between(const Narrator& n, int e, Step first, Step last);

/// The elements whose steps from `first` to `last` are worked: all of a few; of many, the traced ones, those with a
/// blank, and those that bring something new.
std::vector<int> lines_in_full(const Narrator& n, Step first, Step last);

/// Whether a picture of the motion would give a blank away.
bool motion_is_secret(const Narrator& n);
/// The same for the forces, stresses or fluxes within the elements.
bool forces_are_secret(const Narrator& n);

/// A line of numbers, as that narrator prints them.
using Numbers = std::function<std::string(const Narrator&)>;

/// "`symbol` = numbers = value", for a recorded number.
void tell_worked(const Narrator& n, const Id& id, const std::string& symbol, const Numbers& numbers);

/// The same for a factor such as EA/L. Where that is its value too, its `name` stands in for the symbol.
void tell_factor(const Narrator& n, const Id& id, const char* name, const std::string& symbol, const Numbers& numbers);

/// A number that is, but for its sign, an entry of these quantities; a box if it is left blank in any of them.
std::string shown_unless_blank(const Narrator& n, const std::vector<Id>& holders, double value);
/// The same in closed form, where it has one.
std::string shown_unless_blank(const Narrator& n, const std::vector<Id>& holders, const Amount& amount);

/// "= numbers = value" for such a number.
Terms worked_terms(const Narrator& n, const std::vector<Id>& holders, const Amount& amount, const Numbers& numbers);
/// The same for one that has no closed form.
inline Terms worked_terms(const Narrator& n, const std::vector<Id>& holders, double value, const Numbers& numbers) {
    return worked_terms(n, holders, Amount(value), numbers);
}

/// A matrix of such numbers.
Grid grid_unless_blank(const Narrator& n, const std::vector<Id>& holders, const Matrix& values);
/// The same in closed form, where they have one.
Grid grid_unless_blank(const Narrator& n, const std::vector<Id>& holders, const Amounts& values);

/// Whether "`symbol` = `value`" would say nothing, as where the problem's own symbols are E and A, and both are EA.
bool is_its_own_value(const Narrator& n, const std::string& symbol, const std::string& value);

/// A number that stands first in a product. A sum gets brackets, but a minus sign does not.
std::string as_coefficient(const std::string& tex);

/// Some amounts as one column.
Amounts as_column(const std::vector<Amount>& entries);

/// Prints one of several quantities that are equal, and names the others. It is one that is left blank, if any is.
void tell_equals(const Narrator& n, const std::vector<Id>& ids, const std::string& symbol, const Terms& steps = {});

/// A matrix that follows a number, with a dot before its power of ten if it has one.
Grid after_number(Grid grid);

/// An id in brackets after a space, if results carry their ids.
Prose id_in_brackets(const Narrator& n, const Id& id);

/// A recorded column as a row that is marked as transposed, without labels.
Grid column_as_row(const Narrator& n, const Id& id);

/// A symmetric pattern or a column of whole numbers, whose nodes are end, end, middle, in the order of this master.
Grid pattern_grid(const MasterElement& master, const Matrix& pattern);

/// The matrix that EI/L³ multiplies, with these texts for 6L, 4L² and 2L².
Grid bending_pattern(const std::string& six = "6L", const std::string& four = "4L^2", const std::string& two = "2L^2");

/// The closed form of ∫ a BᵀB ds, where `k` is a/L.
Terms stiffness_pattern(const MasterElement& master, const std::string& k);
/// The closed form of ∫ a NᵀN ds, where `aL` is the product of a and L.
Terms overlap_pattern(const MasterElement& master, const std::string& aL);

/// The sum of the products of the entries in a row of a recorded matrix with those of a recorded column. Products with
/// a zero are left out.
std::vector<std::string> row_times_column(const Narrator& n, const Id& matrix, Index row, const Id& column);

/// The user's numbers of an element's nodes: "2, 3".
std::string node_list(const Narrator& n, int e);

} // namespace longhand
