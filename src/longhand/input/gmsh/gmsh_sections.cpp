#include "longhand/input/gmsh/gmsh_sections.hpp"

#include "longhand/input/gmsh/gmsh_scanner.hpp"
#include "longhand/input/toml/decode.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <set>

namespace longhand {
namespace {

struct GmshType {
    int number;
    int dimension;
    int nodes;
};

/// The point, the two lines, and T3, Q4, T6, Q8 and Q9. Gmsh, too, lists the corners first.
constexpr std::array<GmshType, 8> gmsh_types{
    {{15, 0, 1}, {1, 1, 2}, {8, 1, 3}, {2, 2, 3}, {3, 2, 4}, {9, 2, 6}, {16, 2, 8}, {10, 2, 9}}};

class SectionReader {
public:
    SectionReader(std::string_view bytes, const std::string& name) : in_(bytes, name) {}

    GmshSections read() {
        bool has_elements = false;
        for (std::string section = in_.begin_section(); !section.empty(); section = in_.begin_section()) {
            has_elements = has_elements || section == "Elements";
            if (read_section(section)) {
                in_.end_section();
            } else {
                in_.skip_section();
            }
        }
        if (!has_elements) {
            in_.refuse("the file has no $Elements: it is truncated, or was saved before meshing",
                       "mesh the geometry and save it, as with gmsh -2 plate.geo -o plate.msh");
        }
        file_.repeats_elements = version_ == 2;
        for (const auto& [entity, groups] : groups_of_) {
            if (entity.first == 2 && groups.empty() && !saved_.contains(entity) && !is_partitioned_) {
                file_.unsaved_surfaces.push_back(entity.second);
            }
        }
        return std::move(file_);
    }

private:
    /// Returns whether the section is one that matters.
    bool read_section(const std::string& section) {
        if (section == "MeshFormat") {
            read_format();
        } else if (section == "PhysicalNames") {
            read_names();
        } else if (version_ == 4 && (section == "Entities" || section == "PartitionedEntities")) {
            read_entities(section == "PartitionedEntities");
        } else if (version_ == 4 && section == "Nodes") {
            read_node_blocks();
        } else if (version_ == 4 && section == "Elements") {
            read_element_blocks();
        } else if (version_ == 2 && (section == "Nodes" || section == "ParametricNodes")) {
            read_node_list(section == "ParametricNodes");
        } else if (version_ == 2 && section == "Elements") {
            read_element_list();
        } else {
            return false;
        }
        return true;
    }

    void read_format() {
        const std::string_view version = in_.word();
        if (version != "4.1" && version != "2" && !version.starts_with("2.")) {
            in_.refuse(fmt::format("MSH version {} is not supported", version.substr(0, 10)),
                       "save the mesh as version 4.1 or 2.2, as with gmsh -2 -format msh41");
        }
        version_ = version[0] - '0';
        const bool binary = in_.integer() != 0;
        const int data_size = in_.integer();
        if (binary && data_size != 8 && (data_size != 4 || version_ == 2)) {
            in_.refuse_damage(fmt::format("a data size of {} is impossible", data_size));
        }
        if (binary) {
            in_.start_binary(data_size);
        }
    }

    void read_names() {
        for (int left = in_.possible(in_.integer(), "names"); left > 0; --left) {
            const int dimension = in_.integer();
            const int tag = in_.integer();
            std::string name = trimmed(decode_text(in_.rest_of_line().substr(0, limits::label_length)));
            std::erase(name, '"');
            file_.names[{dimension, tag}] = trimmed(name);
        }
    }

    std::vector<int> tags(int number) {
        std::vector<int> list(in_.possible(number, "tags"));
        std::ranges::generate(list, [&] { return in_.integer(); });
        return list;
    }

    void skip_reals(int number) {
        for (int i = 0; i < number; ++i) {
            in_.real();
        }
    }

    /// In version 4.1 an element belongs to a part of the geometry, and that belongs to the groups.
    void read_entities(bool partitioned) {
        in_.begin_data();
        if (partitioned) {
            is_partitioned_ = true;
            in_.size();
            tags(2 * in_.possible(in_.size(), "ghost entities"));
        }
        const std::array<int, 4> counts{in_.size(), in_.size(), in_.size(), in_.size()};
        for (int dimension = 0; dimension < 4; ++dimension) {
            for (int left = in_.possible(counts[dimension], "entities"); left > 0; --left) {
                const int tag = in_.integer();
                const int parent_dimension = partitioned ? tags(2)[0] : dimension;
                tags(partitioned ? in_.size() : 0);
                skip_reals(dimension == 0 ? 3 : 6);
                const std::vector<int> groups = tags(in_.size());
                if (parent_dimension == dimension) { // The seam between two partitions is in no group.
                    groups_of_[{dimension, tag}] = groups;
                }
                tags(dimension > 0 ? in_.size() : 0);
            }
        }
    }

    int room_for_nodes(int number) const { return in_.possible(number, "nodes", limits::nodes - count(file_.nodes)); }

    int room_for_elements(int number) {
        elements_ += in_.possible(number, "elements", limits::elements - elements_);
        return number;
    }

    void expect_total(long long found, int declared, std::string_view things) const {
        if (found != declared) {
            in_.refuse_damage(
                fmt::format("the count of {} {} is impossible: the section holds {}", declared, things, found));
        }
    }

    void read_node_blocks() {
        in_.begin_data();
        const std::array<int, 4> head{in_.size(), in_.size(), in_.size(), in_.size()}; // Blocks, nodes, range of tags.
        const int before = count(file_.nodes);
        room_for_nodes(head[1]);
        for (int left = in_.possible(head[0], "blocks"); left > 0; --left) {
            const std::vector<int> block = tags(3); // Dimension, entity, and whether it is parametric.
            const int first = count(file_.nodes);
            for (int nodes = room_for_nodes(in_.size()); nodes > 0; --nodes) {
                file_.nodes.push_back({in_.size(), {}});
            }
            for (int node = first; node < count(file_.nodes); ++node) {
                file_.nodes[node].at = {in_.real(), in_.real(), in_.real()};
                skip_reals(block[2] != 0 ? block[0] : 0);
            }
        }
        expect_total(count(file_.nodes) - before, head[1], "nodes");
    }

    void read_node_list(bool parametric) {
        const int nodes = room_for_nodes(in_.integer());
        in_.begin_data();
        for (int left = nodes; left > 0; --left) {
            file_.nodes.push_back({in_.integer(), {in_.real(), in_.real(), in_.real()}});
            skip_reals(parametric ? tags(2)[0] % 3 : 0);
        }
    }

    GmshType supported_type(int number) const {
        const auto type = std::ranges::find(gmsh_types, number, &GmshType::number);
        if (type != gmsh_types.end()) {
            return *type;
        }
        if (number >= 4 && number <= 19) {
            in_.refuse(fmt::format("this is a 3D mesh: it has volume elements (Gmsh's type {})", number),
                       "Longhand is two-dimensional: draw a surface in the x-y plane, and mesh it with gmsh -2");
        }
        in_.refuse(fmt::format("Gmsh's element type {} is not supported", number),
                   "mesh with gmsh -2 and -order 1 or 2, which give T3, Q4, T6, Q8 and Q9");
    }

    void read_element_blocks() {
        in_.begin_data();
        const std::array<int, 4> head{in_.size(), in_.size(), in_.size(), in_.size()};
        const int before = elements_;
        in_.possible(head[1], "elements", limits::elements);
        for (int left = in_.possible(head[0], "blocks"); left > 0; --left) {
            const DimTag entity{in_.integer(), in_.integer()};
            const GmshType type = supported_type(in_.integer());
            saved_.insert(entity);
            GmshSections::Run run{type.dimension, type.nodes, groups_of_[entity], {}};
            for (int elements = room_for_elements(in_.size()); elements > 0; --elements) {
                in_.size();
                std::generate_n(std::back_inserter(run.node_tags), type.nodes, [&] { return in_.size(); });
            }
            file_.runs.push_back(std::move(run));
        }
        expect_total(elements_ - before, head[1], "elements");
    }

    /// In version 2.2 an element's first tag is its group, or 0.
    void read_listed_element(const GmshType& type, int tag_count) {
        std::vector<int> groups = tags(tag_count);
        groups.resize(groups.empty() || groups[0] == 0 ? 0 : 1);
        const GmshSections::Run* last = file_.runs.empty() ? nullptr : &file_.runs.back();
        if (last == nullptr || last->dimension != type.dimension || last->nodes_each != type.nodes ||
            last->groups != groups) {
            file_.runs.push_back({type.dimension, type.nodes, groups, {}});
        }
        std::generate_n(std::back_inserter(file_.runs.back().node_tags), type.nodes, [&] { return in_.integer(); });
    }

    void read_element_list() {
        int left = room_for_elements(in_.integer());
        in_.begin_data();
        while (left > 0) {
            if (!in_.is_binary()) {
                in_.integer();
                const GmshType type = supported_type(in_.integer());
                read_listed_element(type, in_.integer());
                --left;
                continue;
            }
            const GmshType type = supported_type(in_.integer());
            const int elements = in_.possible(in_.integer(), "elements");
            const int tag_count = in_.integer();
            for (int i = 0; i < elements && left > 0; ++i, --left) {
                in_.integer();
                read_listed_element(type, tag_count);
            }
        }
    }

    GmshScanner in_;
    GmshSections file_;
    int version_ = 0;
    int elements_ = 0;
    bool is_partitioned_ = false;
    std::map<DimTag, std::vector<int>> groups_of_;
    std::set<DimTag> saved_; ///< The parts of the geometry whose elements are in the file.
};

} // namespace

GmshSections read_gmsh_sections(std::string_view bytes, const std::string& name) {
    // Gmsh writes no byte-order mark, but an editor that has touched the file may.
    const bool marked = bytes.starts_with("\xEF\xBB") || bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
    const std::string decoded = marked ? decode_text(bytes) : "";
    const std::string_view plain = marked ? decoded : bytes;
    if (plain.find("$MeshFormat") == std::string_view::npos) {
        throw InputError(Origin::named(name), "this is not a Gmsh mesh of version 2.2 or 4.1: it has no $MeshFormat",
                         "mesh the geometry and save it, as with gmsh -2 plate.geo -o plate.msh");
    }
    return SectionReader(plain, name).read();
}

} // namespace longhand
