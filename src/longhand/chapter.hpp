/// \file
/// Write a chapter of your own: a program whose output is a lesson, with Longhand's worked steps between your prose.
///
/// This is the library's whole public interface. It needs only the standard library.
///
/// **Prose** may hold `$math$`, `**bold**`, `*emphasis*` and `` `code` ``. In math, `@K` is a bold K, and likewise any
/// letter; `@sigma` and `@eps` are bold Greek; `@T` marks a transpose. Elements, points, rows and columns count from 1.
///
/// **References** in prose print a number: `{eq:LABEL}` that of an equation(), `{sec:TITLE}` that of a section, and
/// `{fig:NAME}` that of the figure whose file has this name. `{ch:5}` marks a chapter's number.
///
/// Bad input throws an exception that run_chapter() reports.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace longhand {

/// A solved problem within a chapter. Each `tell` adds the same steps that `longhand solve` would print.
class Example {
public:
    /// The parts of a worked solution.
    enum class Part {
        given,           ///< The table of data, and the figure of the mesh.
        answers,         ///< The final results, briefly.
        conventions,     ///< Signs, numbering, and the meaning of the ids.
        mesh,            ///< The tables of nodes and elements.
        material,        ///< D; nothing for line elements.
        shape_functions, ///< N, its derivatives, the form of B, and the Gauss rule.
        elements,        ///< Every element, from its coordinates to its matrix and loads.
        assembly,        ///< K and f.
        supports,        ///< The system that imposes the prescribed values.
        solution,        ///< The nodal values.
        solution_plots,  ///< The deformed shape, and the contours of the solution.
        reactions,       ///< The reactions, their balance, and the energy.
        stresses,        ///< Strains and stresses, or gradients and fluxes, at the Gauss points.
        nodal_stresses,  ///< Their averages at the nodes.
        stress_plots,    ///< The contours of those averages.
        probes,          ///< The results at the probes.
        errors,          ///< The errors against `[exact]`.
        failure          ///< Why the problem has no solution, if it has none.
    };
    /// The steps within one element. For a line element, `stiffness` tells them all, and the others nothing.
    enum class ElementPart {
        coordinates,  ///< Its nodes, and its picture beside the master element.
        map,          ///< J, det J and J⁻¹ as functions; for a T3, aᵢ, bᵢ, cᵢ, 2A and B.
        gauss_points, ///< B and the term of the stiffness at each point; for a T3, nothing.
        stiffness,    ///< Its matrix.
        loads         ///< Its load vector.
    };

    /// Adds a part.
    void tell(Part part) const;
    /// Adds one step of one element. Of a mesh with more than 20 plane or 100 line elements, only the first is
    /// recorded.
    void tell(ElementPart part, int element) const;
    /// Adds the formula "`symbol` = value" for the quantity with this id.
    void show(std::string_view symbol, std::string_view id) const;
    /// An entry of a quantity.
    double value(std::string_view id, int row = 1, int column = 1) const;
    /// The same as prose, to the report's digits.
    std::string text(std::string_view id, int row = 1, int column = 1) const;

    /// Whether its steps are told in closed form. That needs `symbols` in its problem, and a build with GiNaC.
    bool is_exact() const;
    /// The same example, but told in decimals.
    Example in_decimals() const { return Example(*state_, true); }
    /// An entry as prose: its closed form, or the decimal if there is none that is short enough.
    std::string exact_text(std::string_view id, int row = 1, int column = 1) const;
    /// The same with the decimal after a closed form: "$\\frac{621}{88} \\approx 7.057$".
    std::string exact_and_decimal(std::string_view id, int row = 1, int column = 1) const;
    /// If closed forms were asked for and some are missing, adds a remark that says why. Part::given includes it.
    void tell_missing_forms() const;

    /// What the library keeps.
    struct State;

private:
    friend class Chapter;
    friend struct ChapterAccess;
    explicit Example(const State& state, bool is_decimal = false) : state_(&state), is_decimal_(is_decimal) {}
    const State* state_;
    bool is_decimal_;
};

/// The lesson being written. Its examples last as long as it does.
class Chapter {
public:
    /// What the library keeps.
    struct State;

    /// Starts a section.
    void section(std::string_view title);
    /// Starts a subsection.
    void subsection(std::string_view title);
    /// Adds a paragraph. Each `#` stands for the next of the values, if any are given.
    void say(std::string_view prose, const std::vector<std::string>& values = {});
    /// Adds the list of all the sections, at this place.
    void contents();
    /// Adds a displayed formula, which is numbered. A long one may break between its pieces.
    void formula(const std::vector<std::string>& pieces);
    /// The same, with a label by which prose can refer to it.
    void equation(std::string_view label, const std::vector<std::string>& pieces);
    /// Adds a list.
    void list(const std::vector<std::string>& items, bool numbered = false);
    /// Adds a table of prose.
    void table(const std::vector<std::string>& header, const std::vector<std::vector<std::string>>& rows);
    /// Adds a remark that is set off from the text. Each `#` stands for the next of the values, if any are given.
    void box(std::string_view title, std::string_view prose, const std::vector<std::string>& values = {});
    /// Adds lines of a file or of commands, exactly as given.
    void listing(std::string_view language, std::string_view text);
    /// A number as prose, to the report's digits.
    std::string text(double number) const;

    /// Solves the problem that this text of a problem file describes. The first example of a chapter is its main one:
    /// it is saved as `problem.toml`, it gives `results.json`, and only its results carry their ids.
    Example work(std::string_view problem_file);

private:
    friend struct ChapterAccess;
    explicit Chapter(State& state) : state_(&state) {}
    State* state_;
};

/// The `main` of a chapter. Reads the command line, lets `lesson` write, and saves the report, by default in
/// `reports/NAME/`. Returns the exit status.
int run_chapter(int argc, char** argv, std::string_view name, std::string_view title,
                const std::function<void(Chapter&)>& lesson);

} // namespace longhand
