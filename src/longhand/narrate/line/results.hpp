/// \file
/// What the steps after the solve of line elements share: final results in closed form, and the forces at a cut.
#pragma once

#include "longhand/narrate/line/parts.hpp"

namespace longhand {

/// One cell of a table of results.
struct ResultCell {
    Prose text;
    Prose in_decimals = {};      ///< What takes its place where there is no room; empty unless it is a closed form.
    std::string decimal = {};    ///< The TeX that follows it: "≈ 7.057".
    bool is_long_number = false; ///< Whether it is the decimal of a closed form without symbols that is too long.
};

/// The cell of an amount that is printed as `tex`, which may be a box.
ResultCell result_cell(const Narrator& n, const Amount& amount, const std::string& tex);
/// The cell of an entry of a recorded quantity.
ResultCell result_cell(const Narrator& n, const Id& id, Index row = 0);

/// The table with these rows. Decimals stand beside their closed forms if the page has room, and else in a row below.
/// If it is still too wide, the longest closed forms give way to their decimals.
Table fitted_table(Table heading, std::vector<std::vector<ResultCell>> rows);

/// "= line = result" for an amount that is printed as `tex`. Where the line is too long for symbols but the result is
/// not, the line follows the result in decimals.
Terms worked_result(const Narrator& n, const Amount& amount, const std::string& tex, const Substitution& line);
/// The same for an entry of a recorded quantity.
Terms worked_result(const Narrator& n, const Id& id, Index row, const Substitution& line);

/// Whether an amount has the same sign for all positive values of the symbols. In doubt, it has not.
bool keeps_its_sign(const Narrator& n, const Amount& amount);

/// These words, if the report is in symbols; else nothing.
inline Prose if_in_symbols(const Narrator& n, const char* words) { return n.uses_symbols() ? words : ""; }

/// A figure of results, whose caption says that it is drawn at the given values of any symbols.
void show_result_figure(const Narrator& n, const std::string& name, const Prose& caption,
                        std::function<Drawing()> draw);

/// N, V and M between two neighbouring point loads.
struct CutForces {
    Amount from;
    Amount to;
    std::array<PolynomialInS, 3> of_s;
};

/// One for each stretch of the member; none unless its distributed loads are polynomials.
std::vector<CutForces> cut_forces(const Narrator& n, const LineData& line);

/// The root of a polynomial that lies at about this distance; only that distance, if the root has no closed form.
Amount root_near(const LineData& line, const PolynomialInS& p, double distance);

/// An extreme value of N, V or M at a station of an element, and its x, y and s, in closed form where they have one.
std::pair<Amount, std::array<Amount, 3>> extreme_at(const Narrator& n, int e, double Station::*force,
                                                    const Station& at);

/// N, V and M of a member at a distance from its first node, each as a line of numbers.
void tell_forces_at(const Narrator& n, const LineData& line, const Amount& distance, const Id& result);

/// The stress or the flux of a bar or a rod at a distance from its first node, as a line of numbers.
Terms stress_numbers(const Narrator& n, const LineData& line, const Amount& distance);

} // namespace longhand
