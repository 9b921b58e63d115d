/// \file
/// Random structures of line elements, as data that a test can turn, reverse or divide before it is typed.
#pragma once

#include "testing.hpp"

#include <random>

namespace longhand::testing {

/// One member, with its own data. `q` is a load in global axes that grows linearly from its first end to its second.
struct RandomMember {
    int first;
    int second;
    double E;
    double A;
    double I; ///< 0 for a pin-ended bar.
    std::array<Point, 2> q;
    Point force; ///< At `share` of its length.
    double moment;
    double share;
    double heating;
    std::array<bool, 2> hinges{};
};

/// A strip of triangles, or for a `bar` and a `beam` a row, pinned at node 1 and on a roller at its last node.
struct RandomStructure {
    std::string analysis;
    std::vector<Point> nodes;
    std::vector<RandomMember> members;
    double roller_angle = 0;

    RandomStructure(std::string kind, unsigned seed, int node_count = 5) : analysis(std::move(kind)) {
        std::mt19937 engine(seed);
        const auto between = [&](double a, double b) {
            return a + (b - a) * static_cast<double>(engine() % 1000) / 999;
        };
        const auto any_point = [&] {
            const double x = between(-3, 3);
            return Point(analysis == "beam" ? 0 : x, analysis == "bar" ? 0 : between(-3, 3));
        };
        for (int i = 0; i < node_count; ++i) {
            const double x = 2 * i + between(-0.5, 0.5);
            nodes.emplace_back(x, is_plane() ? 3 * (i % 2) + between(-0.5, 0.5) : 0);
            for (int j = std::max(0, i - (is_plane() ? 2 : 1)); j < i; ++j) {
                const bool has_I = analysis == "beam" || (analysis == "frame" && engine() % 4 != 0);
                members.push_back({j,
                                   i,
                                   between(100, 300),
                                   between(1, 2),
                                   has_I ? between(0.1, 0.5) : 0,
                                   {any_point(), any_point()},
                                   any_point(),
                                   bends() ? between(-2, 2) : 0,
                                   between(0.1, 0.9),
                                   between(-20, 20)});
                members.back().hinges = {analysis == "frame" && engine() % 3 == 0,
                                         analysis == "frame" && engine() % 3 == 0};
            }
        }
        roller_angle = is_plane() ? between(-30, 30) : 0;
    }

    bool is_plane() const { return analysis == "truss" || analysis == "frame"; }
    bool bends() const { return analysis == "beam" || analysis == "frame"; }
    Point where(const RandomMember& m) const { return nodes[m.first] + m.share * (nodes[m.second] - nodes[m.first]); }
    double length(const RandomMember& m) const { return (nodes[m.second] - nodes[m.first]).norm(); }

    std::string typed(const Point& at) const {
        return is_plane() ? fmt::format("[{}, {}]", at.x(), at.y()) : fmt::format("{}", at.x());
    }

    /// The keys for those of x and y that a node moves in.
    std::string along_axes(const std::string& letter, const std::string& x, const std::string& y) const {
        return (analysis == "beam" ? "" : letter + "x = \"" + x + "\"\n") +
               (analysis == "bar" ? "" : letter + "y = \"" + y + "\"\n");
    }

    /// The analysis, the mesh, the materials and the hinges.
    std::string body() const {
        std::vector<std::string> places;
        std::vector<std::string> ends;
        std::string tables;
        for (const Point& node : nodes) {
            places.push_back(typed(node));
        }
        for (const RandomMember& m : members) {
            ends.push_back(fmt::format("[{}, {}]", m.first + 1, m.second + 1));
            tables +=
                fmt::format("[[material]]\nelements = [{}]\nE = {}\nA = {}\n{}{}", ends.size(), m.E, m.A,
                            m.I > 0 ? fmt::format("I = {}\n", m.I) : "", analysis == "beam" ? "" : "alpha = 1e-3\n");
            for (int end = 0; end < 2; ++end) {
                tables += !m.hinges[end] ? ""
                                         : fmt::format("[[hinge]]\nnodes = [{}]\nelements = [{}]\n",
                                                       1 + (end == 0 ? m.first : m.second), ends.size());
            }
        }
        return fmt::format("analysis = '{}'\n[mesh]\nnodes = [{}]\nelements = [{}]\n{}", analysis, join(places, ", "),
                           join(ends, ", "), tables);
    }

    std::string supports() const {
        return "[[fixed]]\nnodes = [1]\n" + along_axes("u", "0", "0") +
               fmt::format("[[fixed]]\nnodes = [{}]\n", nodes.size()) +
               (is_plane() ? fmt::format("angle = {}\nun = 0.01\n", roller_angle) : along_axes("u", "0.01", "0.01"));
    }

    std::string loads() const {
        std::string text;
        for (int e = 0; e < count(members); ++e) {
            const RandomMember& m = members[e];
            const auto q = [&](int c) {
                return fmt::format("{} + ({})*s", m.q[0][c], (m.q[1][c] - m.q[0][c]) / length(m));
            };
            text += fmt::format("[[distributed]]\nelements = [{}]\n{}", e + 1, along_axes("q", q(0), q(1)));
            text += fmt::format("[[force]]\nelements = [{}]\nat = {}\n{}{}", e + 1, typed(where(m)),
                                along_axes("f", fmt::format("{}", m.force.x()), fmt::format("{}", m.force.y())),
                                bends() ? fmt::format("m = {}\n", m.moment) : "");
            text += analysis == "beam"
                        ? ""
                        : fmt::format("[[temperature]]\nelements = [{}]\nchange = {}\n", e + 1, m.heating);
        }
        return text;
    }

    std::string text() const { return body() + supports() + loads(); }
};

/// The four analyses of members.
inline const std::vector<std::string> member_analyses{"bar", "truss", "beam", "frame"};

} // namespace longhand::testing
