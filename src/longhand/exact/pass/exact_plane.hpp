/// \file
/// An isoparametric element in exact numbers.
#pragma once

#include "longhand/exact/pass/exact_element.hpp"
#include "longhand/exact/pass/exact_physics.hpp"

namespace longhand {

/// Its stiffness and results are in exact_plane.cpp, its loads in exact_plane_loads.cpp, and its map in
/// exact_plane_map.cpp.
class ExactPlaneElement : public ExactElement {
public:
    /// Passes every step up to `K` and `f`.
    ExactPlaneElement(const ExactData& shared, int index, std::unique_ptr<ExactPhysics> physics);

    ExactMatrix recover(const ExactMatrix& d_e) override;
    std::vector<Exact> measure_stresses() const override;
    ExactPointResult at(const ExactPlace& place, const Point& near) const override;
    std::array<Exact, 2> squared_errors() const override;

private:
    /// The element at one point.
    struct Mapped {
        ExactMatrix N;
        ExactPlace x;
        ExactMatrix J;
        Exact detJ;
        Exact dV;           ///< The measure, times the weight and det J.
        ExactMatrix B = {}; ///< Only where it is needed, as D is.
        ExactMatrix D = {};
    };

    Mapped placed(const GaussPointOf<Exact>& p, ExactTap at_point = {}) const;
    Mapped mapped(const GaussPointOf<Exact>& p, ExactTap at_point = {}) const;
    const RuleOf<Exact>& rule_of(Index points) const;
    ExactMatrix D_at(const ExactPlace& x) const;
    Exact measure(const ExactPlace& x) const;
    Exact expansion(const ExactPlace& x) const;
    ExactMatrix stress_at(const Mapped& p, const ExactMatrix& strain) const;

    void show_geometry() const;
    ExactMatrix coefficients_in_xi(const Exact& polynomial) const;
    Exact over_master(const Exact& polynomial) const;
    ExactMatrix master_coordinates(const ExactPlace& place, const Point& near) const;

    ExactMatrix reaction_matrix() const;
    ExactMatrix side_loads();
    ExactMatrix side_load(int side, const std::vector<const EdgeLoad*>& loads);
    ExactMatrix body_load() const;
    ExactMatrix point_load() const;
    ExactMatrix thermal_load() const;

    const std::unique_ptr<ExactPhysics> physics_;
    const ExactMatrix xy_;
    std::vector<Mapped> points_; ///< Those of the stiffness.
    ExactMatrix d_;
    std::vector<ExactMatrix> stresses_; ///< At those points.
};

} // namespace longhand
