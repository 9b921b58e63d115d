/// \file
/// The loads between a member's nodes, and the nodal loads that do the same work.
#pragma once

#include "longhand/method/line/member.hpp"

namespace longhand {

/// The loads of one member, in its own axes. Each vector of nodal loads has (Fx, Fy, M) for every node.
class SpanLoads {
public:
    /// A force and a moment at one point.
    struct Concentrated {
        double xi;
        Eigen::Vector3d load; ///< (Fx, Fy, M).
    };

    /// Gathers them, and passes `thermal_strain` if the temperature changes. The member must outlive it.
    explicit SpanLoads(const Member& member);

    std::vector<Concentrated> concentrated;

    bool is_distributed() const;                  ///< Whether any load is spread along it.
    bool is_heated() const { return is_heated_; } ///< Whether it has a thermal strain.
    bool varies() const;                          ///< Whether what is spread differs from point to point.

    /// What is spread over each unit of length at a point: along the member, and across it.
    Point q(const LinePoint& p) const;

    /// ε₀ at a point.
    double thermal_strain(const LinePoint& p) const;

    Vector of_distributed() const;  ///< ∫ Nᵀq ds.
    Vector of_concentrated() const; ///< Σ NᵀP.
    Vector of_temperature() const;  ///< ∫ Bᵀ EA ε₀ ds.

private:
    const Member& member_;
    std::vector<const DistributedLoad*> distributed_;
    bool is_heated_;
    double thermal_change_ = 0; ///< What the recorder has added to ε₀.
};

} // namespace longhand
