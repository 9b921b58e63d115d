#include "longhand/input/gmsh/gmsh.hpp"

#include "longhand/input/gmsh/gmsh_sections.hpp"
#include "longhand/support/sorting.hpp"
#include "longhand/support/text.hpp"

#include <fmt/format.h>
#include <utility>

namespace longhand {
namespace {

/// Adds one physical group to those of the same name. Groups come by rising dimension, and a surface gives its
/// nodes only if there are no others: a support on "1" means the curve, and a material on "1" the surface.
void join_group(Group& whole, const Group& part, int dimension) {
    if (dimension < 2 || whole.nodes.empty()) {
        whole.nodes.insert(whole.nodes.end(), part.nodes.begin(), part.nodes.end());
    }
    whole.edges.insert(whole.edges.end(), part.edges.begin(), part.edges.end());
    whole.elements.insert(whole.elements.end(), part.elements.begin(), part.elements.end());
    sort_without_repeats(whole.nodes);
    sort_without_repeats(whole.elements);
}

class GmshMeshBuilder {
public:
    GmshMeshBuilder(GmshSections file, const std::string& name, Numbering numbering) : file_(std::move(file)) {
        mesh_.origin = Origin::named(name);
        mesh_.numbering = numbering;
    }

    Mesh build(std::vector<Diagnostic>& warnings) {
        place_nodes();
        for (const GmshSections::Run& run : file_.runs) {
            add_run(run);
        }
        if (mesh_.element_count() == 0) {
            refuse("the mesh has no triangles or quadrilaterals",
                   "mesh with gmsh -2. Once there is any physical group, Gmsh saves only what is in one: add a "
                   "Physical Surface");
        }
        require_plane();
        name_groups();
        warn_of_missing_surface(warnings);
        if (reoriented_ > 0) {
            warnings.push_back(
                {mesh_.origin,
                 fmt::format("reoriented {} that the file lists clockwise", counted(reoriented_, "element")),
                 "the results are unaffected; ReverseMesh Surface{...} in the .geo file avoids this note"});
        }
        return std::move(mesh_);
    }

private:
    [[noreturn]] void refuse(const std::string& cause, const std::string& remedy) const {
        throw InputError(mesh_.origin, cause, remedy);
    }

    [[noreturn]] void refuse_damage(const std::string& cause) const {
        refuse(cause, "the file is damaged: save the mesh again from Gmsh");
    }

    void place_nodes() {
        std::ranges::sort(file_.nodes, {}, &GmshSections::Node::tag);
        for (const auto& [tag, at] : file_.nodes) {
            if (tag <= (mesh_.node_tags.empty() ? 0 : mesh_.node_tags.back())) {
                refuse_damage(fmt::format("node tag {} {}", tag, tag < 1 ? "is not positive" : "is given twice"));
            }
            if (!std::isfinite(at[0] + at[1] + at[2])) {
                refuse_damage(fmt::format("a coordinate of node {} is not a finite number", tag));
            }
            mesh_.node_tags.push_back(tag);
            mesh_.nodes.emplace_back(at[0], at[1]);
        }
    }

    void require_plane() const {
        const std::vector<bool> used = mesh_.used_nodes();
        const int first = mesh_.nodes_of(0)[0];
        const double tolerance = 1e-6 * mesh_.size();
        for (int node = 0; node < mesh_.node_count(); ++node) {
            if (used[node] && std::abs(file_.nodes[node].at[2] - file_.nodes[first].at[2]) > tolerance) {
                refuse(fmt::format("this is a 3D mesh: node {} has z = {:.6g}, but node {} has z = {:.6g}",
                                   mesh_.tag(first), file_.nodes[first].at[2], mesh_.tag(node),
                                   file_.nodes[node].at[2]),
                       "Longhand is two-dimensional: draw a surface in the x-y plane, and mesh it with gmsh -2");
            }
        }
    }

    int node_of(int tag) const {
        if (tag >= 1 && tag <= mesh_.node_count() && mesh_.tag(tag - 1) == tag) { // No gaps so far, so no search.
            return tag - 1;
        }
        const std::optional<int> node = mesh_.node_tagged(tag);
        if (!node) {
            refuse_damage(fmt::format("an element uses node {}, which the file does not have", tag));
        }
        return *node;
    }

    /// Whether the polygon through the nodes of the sides has a negative area.
    bool is_clockwise(const MasterElement& master, const std::vector<int>& nodes) const {
        const auto at = [&](int local) -> Point { return mesh_.nodes[nodes[local]] - mesh_.nodes[nodes[0]]; };
        double twice_area = 0;
        for (const std::vector<int>& side : master.sides) {
            twice_area += cross(at(side[0]), at(side.back())) + cross(at(side.back()), at(side[1]));
        }
        return twice_area < 0;
    }

    /// Adds an element unless it has come before, and returns its index.
    int add_element(Kind kind, const std::vector<int>& nodes) {
        if (file_.repeats_elements) {
            int& latest = latest_from_[std::ranges::min(nodes)];
            for (int e = latest; e >= 0; e = previous_[e]) {
                if (std::ranges::is_permutation(mesh_.nodes_of(e), nodes)) {
                    return e;
                }
            }
            previous_.push_back(std::exchange(latest, mesh_.element_count()));
        }
        const MasterElement& master = master_element(kind);
        if (is_clockwise(master, nodes)) {
            std::vector<int> turned = reversed_order(master);
            std::ranges::transform(turned, turned.begin(), [&](int local) { return nodes[local]; });
            mesh_.add_standard_element(kind, turned);
            ++reoriented_;
        } else {
            mesh_.add_standard_element(kind, nodes);
        }
        return mesh_.element_count() - 1;
    }

    void add_run(const GmshSections::Run& run) {
        latest_from_.resize(mesh_.nodes.size(), -1);
        const Kind kind = kind_with(run.nodes_each).value_or(Kind::T3);
        Group members;
        std::vector<int> nodes(run.nodes_each);
        for (auto tags = run.node_tags.begin(); tags != run.node_tags.end(); tags += run.nodes_each) {
            std::transform(tags, tags + run.nodes_each, nodes.begin(), [&](int tag) { return node_of(tag); });
            members.nodes.insert(members.nodes.end(), nodes.begin(), nodes.end());
            if (run.dimension == 1) {
                members.edges.push_back({nodes[0], nodes[1]});
            } else if (run.dimension == 2) {
                members.elements.push_back(add_element(kind, nodes));
            }
        }
        sort_without_repeats(members.nodes);
        for (const int tag : run.groups) { // A minus sign only turns the orientation.
            Group& group = physical_[{run.dimension, std::abs(tag)}];
            group.nodes.insert(group.nodes.end(), members.nodes.begin(), members.nodes.end());
            group.edges.insert(group.edges.end(), members.edges.begin(), members.edges.end());
            group.elements.insert(group.elements.end(), members.elements.begin(), members.elements.end());
        }
    }

    void name_groups() {
        std::map<std::string, Group> numbered;
        for (const auto& [key, group] : physical_) {
            const auto [dimension, tag] = key;
            if (const auto name = file_.names.find(key); name != file_.names.end() && !name->second.empty()) {
                join_group(mesh_.groups[name->second], group, dimension);
            }
            join_group(numbered[std::to_string(tag)], group, dimension);
            if (physical_.count({0, tag}) + physical_.count({1, tag}) + physical_.count({2, tag}) > 1) {
                constexpr std::array words{"point", "curve", "surface"};
                join_group(numbered[fmt::format("{} {}", words[dimension], tag)], group, dimension);
            }
        }
        mesh_.groups.merge(numbered); // A group that is named "2" keeps that name.
        for (const auto& [key, name] : file_.names) {
            if (!mesh_.groups.contains(name)) {
                mesh_.empty_groups.push_back(name);
            }
        }
        mesh_.may_have_lost_groups = file_.repeats_elements && physical_.empty();
    }

    /// Version 4.1 lists the surfaces of the geometry. In 2.2 only a curve that borders no element shows that one is
    /// gone.
    void warn_of_missing_surface(std::vector<Diagnostic>& warnings) const {
        std::vector<std::string> surfaces;
        for (const int tag : file_.unsaved_surfaces) {
            surfaces.push_back(std::to_string(tag));
        }
        const std::vector<bool> used = mesh_.used_nodes();
        const auto is_stray = [&](const std::array<int, 2>& edge) { return !used[edge[0]] || !used[edge[1]]; };
        const bool has_stray_curve = std::ranges::any_of(
            physical_, [&](const auto& group) { return std::ranges::any_of(group.second.edges, is_stray); });
        if (physical_.empty() ||
            (surfaces.empty() && !has_stray_curve)) { // Without groups, Gmsh saves all that it has meshed.
            return;
        }
        warnings.push_back(
            {mesh_.origin,
             surfaces.empty()
                 ? "a physical curve borders no element: most likely a surface is in no physical group, so that Gmsh "
                   "has not saved it"
                 : fmt::format(
                       "a surface is in no physical group, so Gmsh has not saved its elements, and the body lacks {}",
                       named("surface", surfaces)),
             "if it is part of the body, add it to a Physical Surface in the .geo file, and mesh again"});
    }

    GmshSections file_;
    Mesh mesh_;
    std::map<DimTag, Group> physical_;
    int reoriented_ = 0;
    /// The elements that have the same lowest node form a chain, in which a repeat is looked for.
    std::vector<int> latest_from_;
    std::vector<int> previous_;
};

} // namespace

Mesh read_gmsh(std::string_view bytes, const std::string& name, Numbering numbering,
               std::vector<Diagnostic>& warnings) {
    return GmshMeshBuilder(read_gmsh_sections(bytes, name), name, numbering).build(warnings);
}

} // namespace longhand
