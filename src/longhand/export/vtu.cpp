#include "longhand/export/vtu.hpp"
#include "longhand/solver/profiles.hpp"

#include "longhand/export/number_stream.hpp"
#include "longhand/physics/physics.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// VTK's number for a kind of cell. Its cells list their nodes corners first, as ours do by default.
int vtk_cell_type(Kind kind) {
    switch (kind) {
    case Kind::T3: return 5;
    case Kind::Q4: return 9;
    case Kind::T6: return 22;
    case Kind::Q8: return 23;
    case Kind::Q9: return 28;
    case Kind::L2: return 3;
    case Kind::L3: return 21;
    }
    return 0;
}

/// Text for an attribute. VTK finds the end of a tag by looking for `>`, so that is escaped too.
std::string attribute_text(std::string_view text) {
    std::string safe;
    for (const char32_t c : code_points(text)) {
        const bool is_markup = c == '&' || c == '<' || c == '>' || c == '"';
        safe += is_markup                                     ? fmt::format("&#{};", static_cast<int>(c))
                : is_control(c) || c == 0xFFFE || c == 0xFFFF ? " "
                                                              : utf8(c);
    }
    return safe;
}

/// A mesh file's group is known by its name and by its number. One of the two is enough here.
bool repeats_named_group(const Mesh& mesh, const std::string& name, const Group& group) {
    const auto is_number = [](const std::string& text) { return std::ranges::all_of(text, is_digit); };
    return is_number(name) && std::ranges::any_of(mesh.groups, [&](const auto& other) {
               return !is_number(other.first) && other.second.nodes == group.nodes &&
                      other.second.elements == group.elements;
           });
}

class VtuWriter {
public:
    VtuWriter(const SolvedProblem& solved, const Sink& sink)
        : solved_(solved), problem_(solved.problem), mesh_(problem_.mesh), solution_(solved.solution), out_(sink),
          sites_(problem_) {}

    void write() {
        out_.text("<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"0.1\">\n<UnstructuredGrid>\n");
        out_.text(fmt::format("<Piece NumberOfPoints=\"{}\" NumberOfCells=\"{}\">\n<Points>\n", count(sites_),
                              mesh_.element_count()));
        at_points("Float64", "position", 3, [&](Site p) { in_space(mesh_.nodes[p.node]); });
        out_.text("</Points>\n<Cells>\n");
        write_cells();
        out_.text("</Cells>\n<PointData>\n");
        write_solution();
        write_stresses();
        at_points("Int32", "node", 1, [&](Site p) { put(mesh_.tag(p.node)); });
        write_groups(false);
        out_.text("</PointData>\n<CellData>\n");
        at_cells("Int32", "element", [&](int e) { put(e + 1); });
        at_cells("Int32", "material", [&](int e) { put(problem_.material_of[e] + 1); });
        write_line_results();
        write_groups(true);
        out_.text("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
        out_.flush();
    }

private:
    void put(double value) {
        out_.text(" ");
        out_.number(value);
    }

    void put_all(const Components& values) {
        for (Index c = 0; c < values.size(); ++c) {
            put(values[c]);
        }
    }

    /// ParaView's vectors have three components.
    void in_space(const Point& vector) {
        put(vector.x());
        put(vector.y());
        put(0);
    }

    void data_array(std::string_view attributes, int size, const std::function<void(int)>& write_item) {
        out_.text(fmt::format("<DataArray {} format=\"ascii\">\n", attributes));
        for (int i = 0; i < size; ++i) {
            write_item(i);
            out_.text("\n");
        }
        out_.text("</DataArray>\n");
    }

    void at_points(std::string_view type, std::string_view name, int components,
                   const std::function<void(Site)>& write_item, const std::vector<std::string>& labels = {}) {
        std::string attributes = fmt::format(R"(type="{}" Name="{}")", type, attribute_text(name));
        attributes += components > 1 ? fmt::format(R"( NumberOfComponents="{}")", components) : "";
        for (int c = 0; c < count(labels); ++c) {
            attributes += fmt::format(R"( ComponentName{}="{}")", c, labels[c]);
        }
        data_array(attributes, count(sites_), [&](int i) { write_item(sites_[i]); });
    }

    void at_cells(std::string_view type, std::string_view name, const std::function<void(int)>& write_item) {
        data_array(fmt::format(R"(type="{}" Name="{}")", type, attribute_text(name)), mesh_.element_count(),
                   write_item);
    }

    void write_cells() {
        at_cells("Int32", "connectivity", [&](int e) {
            const std::vector<int>& standard = mesh_.master(e).standard;
            const int material = problem_.material_of[e];
            for (int k = 0; k < count(standard); ++k) {
                const int node = mesh_.nodes_of(e)[std::ranges::find(standard, k) - standard.begin()];
                put(sites_.number_of(node, material));
            }
        });
        int end = 0;
        at_cells("Int32", "offsets", [&](int e) { put(end += count(mesh_.nodes_of(e))); });
        at_cells("UInt8", "types", [&](int e) { put(vtk_cell_type(mesh_.kind(e))); });
    }

    void write_solution() {
        if (!solution_.is_solved()) {
            return;
        }
        const DofMap& dofs = problem_.dofs;
        const auto nodal = [&](std::string_view name, const Vector& values) {
            at_points("Float64", name, dofs.moves_nodes() ? 3 : dofs.per_node(), [&](Site p) {
                const Components own = values.segment(dofs.at(p.node, 0), dofs.per_node());
                dofs.moves_nodes() ? in_space(dofs.in_plane(own)) : put_all(own);
            });
        };
        nodal(problem_.physics().solution_name, solution_.d);
        nodal("reaction", solution_.r);
        if (const std::optional<int> rotation = dofs.rotation()) {
            at_points("Float64", "rotation", 1, [&](Site p) { put(solution_.d[dofs.at(p.node, *rotation)]); });
            at_points("Float64", "reaction_moment", 1, [&](Site p) { put(solution_.r[dofs.at(p.node, *rotation)]); });
        }
    }

    /// What acts within each line element: at its middle, or for bending at its two ends and where it is largest.
    void write_line_results() {
        const Physics& physics = problem_.physics();
        if (!solution_.is_solved() || !(physics.stretches || physics.bends)) {
            return;
        }
        const std::vector<Profile> profiles = profiles_of(solved_, problem_.distributed_loads.empty() ? 2 : 8);
        const auto of_cells = [&](std::string_view name, const std::function<double(const Profile&, int)>& value) {
            at_cells("Float64", name, [&](int e) { put(value(profiles[e], e)); });
        };
        const auto middle = [](const Profile& profile) {
            return *std::ranges::min_element(profile.stations, {},
                                             [&](const Station& at) { return std::abs(2 * at.s - profile.length); });
        };
        if (physics.stretches) {
            of_cells("axial_force", [&](const Profile& profile, int e) {
                const Material& material = problem_.material_in(e);
                const Station at = middle(profile);
                return material.stiffness ? at.N : at.stress * physics.measure(problem_, material, at.x);
            });
            of_cells("axial_stress", [&](const Profile& profile, int) { return middle(profile).stress; });
        }
        if (!physics.bends) {
            return;
        }
        for (const auto& [name, member] : {std::pair("shear", &Station::V), {"moment", &Station::M}}) {
            const auto force = member;
            of_cells(fmt::format("{}_first", name),
                     [&](const Profile& profile, int) { return profile.stations.front().*force; });
            of_cells(fmt::format("{}_second", name),
                     [&](const Profile& profile, int) { return profile.stations.back().*force; });
            of_cells(fmt::format("{}_largest", name), [&](const Profile& profile, int) {
                return *std::ranges::max_element(profile.stations, {}, [&](const Station& at) {
                    return std::abs(at.*force);
                }).*force;
            });
        }
    }

    void write_stresses() {
        if (!solution_.averages) {
            return;
        }
        for (const DerivedField& field : problem_.physics().derived_fields(problem_)) {
            const auto write_item = [&](Site p) {
                const Components stress = solution_.averages->values.row(sites_.number_of(p.node, p.material));
                put_all(field.of(problem_.materials[std::max(p.material, 0)], stress));
            };
            at_points("Float64", field.name, field.size, write_item, field.components);
        }
    }

    /// 1 inside a group and 0 outside: on the cells for a group of surfaces, else on the points.
    void write_groups(bool of_cells) {
        for (const auto& named : mesh_.groups) {
            const Group& group = named.second;
            if (repeats_named_group(mesh_, named.first, group)) {
                continue;
            }
            const std::string name = "group " + named.first;
            if (of_cells && !group.elements.empty()) {
                at_cells("UInt8", name, [&](int e) { put(std::ranges::binary_search(group.elements, e) ? 1 : 0); });
            } else if (!of_cells && (group.elements.empty() || !group.edges.empty())) {
                at_points("UInt8", name, 1,
                          [&](Site p) { put(std::ranges::binary_search(group.nodes, p.node) ? 1 : 0); });
            }
        }
    }

    const SolvedProblem& solved_;
    const Problem& problem_;
    const Mesh& mesh_;
    const Solution& solution_;
    NumberStream out_;
    Sites sites_; ///< The points of the file.
};

} // namespace

void write_vtu(const SolvedProblem& solved, const Sink& sink) { VtuWriter(solved, sink).write(); }

} // namespace longhand
