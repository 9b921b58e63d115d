#include "longhand/export/vtu.hpp"

#include "longhand/export/number_stream.hpp"
#include "longhand/physics/physics.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// VTK's number for each Kind. Its cells list their nodes corners first, as ours do by default.
constexpr std::array<int, all_kinds.size()> vtk_cell_types{5, 9, 22, 23, 28};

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
        : problem_(solved.problem), mesh_(problem_.mesh), solution_(solved.solution), out_(sink) {
        for (int node = 0; node < mesh_.node_count(); ++node) {
            points_.push_back({node, -1});
        }
        for (int e = 0; e < mesh_.element_count(); ++e) {
            const int material = problem_.material_of[e];
            for (const int node : mesh_.nodes_of(e)) {
                if (points_[node].material < 0) {
                    points_[node].material = material;
                } else if (points_[node].material != material &&
                           copies_.emplace(std::pair(node, material), count(points_)).second) {
                    points_.push_back({node, material});
                }
            }
        }
    }

    void write() {
        out_.text("<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"0.1\">\n<UnstructuredGrid>\n");
        out_.text(fmt::format("<Piece NumberOfPoints=\"{}\" NumberOfCells=\"{}\">\n<Points>\n", count(points_),
                              mesh_.element_count()));
        at_points("Float64", "position", 3, [&](VtuPoint p) { in_space(mesh_.nodes[p.node]); });
        out_.text("</Points>\n<Cells>\n");
        write_cells();
        out_.text("</Cells>\n<PointData>\n");
        write_solution();
        write_stresses();
        at_points("Int32", "node", 1, [&](VtuPoint p) { put(mesh_.tag(p.node)); });
        write_groups(false);
        out_.text("</PointData>\n<CellData>\n");
        at_cells("Int32", "element", [&](int e) { put(e + 1); });
        at_cells("Int32", "material", [&](int e) { put(problem_.material_of[e] + 1); });
        write_groups(true);
        out_.text("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
        out_.flush();
    }

private:
    /// A node as one material sees it; the material is −1 at a node that no element uses.
    struct VtuPoint {
        int node;
        int material;
    };

    void put(double value) {
        out_.text(" ");
        out_.number(value);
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
                   const std::function<void(VtuPoint)>& write_item, const std::vector<std::string>& labels = {}) {
        std::string attributes = fmt::format(R"(type="{}" Name="{}")", type, attribute_text(name));
        attributes += components > 1 ? fmt::format(R"( NumberOfComponents="{}")", components) : "";
        for (int c = 0; c < count(labels); ++c) {
            attributes += fmt::format(R"( ComponentName{}="{}")", c, labels[c]);
        }
        data_array(attributes, count(points_), [&](int i) { write_item(points_[i]); });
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
                put(points_[node].material == material ? node : copies_.at({node, material}));
            }
        });
        int end = 0;
        at_cells("Int32", "offsets", [&](int e) { put(end += count(mesh_.nodes_of(e))); });
        at_cells("UInt8", "types", [&](int e) { put(vtk_cell_types[static_cast<int>(mesh_.kind(e))]); });
    }

    void write_solution() {
        if (!solution_.is_solved()) {
            return;
        }
        const bool elastic = problem_.is_elastic();
        const auto nodal = [&](std::string_view name, const Vector& values) {
            at_points("Float64", name, elastic ? 3 : 1, [&](VtuPoint p) {
                elastic ? in_space(values.segment<2>(Index{2} * p.node)) : put(values[p.node]);
            });
        };
        nodal(elastic ? "displacement" : "u", solution_.d);
        nodal("reaction", solution_.r);
    }

    Components stress_at(VtuPoint p) const {
        return p.material < 0 ? Components(Components::Zero(problem_.is_elastic() ? 3 : 2))
                              : Components(solution_.averages[p.material].values.row(p.node));
    }

    void write_stresses() {
        if (solution_.averages.empty()) {
            return;
        }
        if (!problem_.is_elastic()) {
            at_points("Float64", "flux", 3, [&](VtuPoint p) { in_space(stress_at(p)); });
            return;
        }
        const auto put_all = [&](const auto& values) { std::ranges::for_each(values, [&](double v) { put(v); }); };
        at_points("Float64", "stress", 3, [&](VtuPoint p) { put_all(stress_at(p)); }, {"xx", "yy", "xy"});
        at_points("Float64", "principal", 2, [&](VtuPoint p) { put_all(principal_stresses(stress_at(p))); },
                  {"1", "2"});
        const auto ratio = [&](const Material& material) { return out_of_plane_ratio(material, problem_.analysis); };
        if (std::ranges::all_of(problem_.materials, [&](const Material& m) { return ratio(m).has_value(); })) {
            at_points("Float64", "von_mises", 1, [&](VtuPoint p) {
                put(von_mises_of(stress_at(p), ratio(problem_.materials[std::max(p.material, 0)]).value_or(0)));
            });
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
                          [&](VtuPoint p) { put(std::ranges::binary_search(group.nodes, p.node) ? 1 : 0); });
            }
        }
    }

    const Problem& problem_;
    const Mesh& mesh_;
    const Solution& solution_;
    NumberStream out_;
    std::vector<VtuPoint> points_;              ///< The nodes in their order, and then the copies.
    std::map<std::pair<int, int>, int> copies_; ///< (node, material) → its place in `points_`.
};

} // namespace

void write_vtu(const SolvedProblem& solved, const Sink& sink) { VtuWriter(solved, sink).write(); }

} // namespace longhand
