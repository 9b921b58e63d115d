// The mistakes of a member's axes, its matrix and its forces.

#include "longhand/marking/mistakes/lists.hpp"

#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/marking/mistakes/mistake_builders.hpp"
#include "longhand/marking/mistakes/restatements.hpp"
#include "longhand/physics/line/formulas.hpp"

#include <algorithm>
#include <numbers>

namespace longhand::builders {
namespace {

/// A frame's loads keep the components along and across the member that the drawing shows, whatever T has become.
void keep_own_loads(Passing& s) {
    if (largest(s.value) > 0) {
        const Coordinates xy = s.problem.mesh.xy(s.id.owner);
        const Point along = (xy.row(1) - xy.row(0)).normalized();
        const Matrix right = node_rotation(along.x(), along.y());
        const Matrix back = s[Step::e_T].topLeftCorner(3, 3).transpose();
        redo_with(s, {});
        by_node(s) = back * Matrix(right * Matrix(by_node(s)));
    }
}

/// Takes each of these for (c, s). A load that is given along x and y is then resolved with them, or from the drawing.
std::vector<Alteration> redirecting(const std::vector<Point (*)(double c, double s)>& directions) {
    std::vector<Alteration> forms;
    for (const auto to : directions) {
        const Rewrite rewrite = [to](Passing& s) {
            if (s.id.step == Step::e_cs) {
                s.value = to(s.value(0), s.value(1));
            } else {
                keep_own_loads(s);
            }
        };
        forms.push_back(rewriting(Step::e_cs, rewrite).only_if(when::framework));
        forms.push_back(rewriting({Step::e_cs, Step::e_f_body, Step::e_f_point}, rewrite).only_if([](const Problem& p) {
            const auto is_global = [](const DistributedLoad& load) { return !load.qx.is_zero() || !load.qy.is_zero(); };
            return when::framework(p) && when::bending(p) && when::written_out(p) &&
                   (when::inner_loads(p) || when::body_loads(p) || std::ranges::any_of(p.distributed_loads, is_global));
        }));
    }
    return forms;
}

/// (cos, sin) on a calculator that is set to radians, of an angle in degrees from `least` on.
Point read_as_radians(double c, double s, double least) {
    const double degrees = std::atan2(s + 0.0, c) * 180 / std::numbers::pi;
    const double typed = degrees < least ? degrees + 360 : degrees;
    return {std::cos(typed), std::sin(typed)};
}

/// The T that stands in for Tᵀ. A truss bar's has lost the rows of v′, so the sines change their signs instead.
Matrix turned_back(Matrix T) {
    if (T.rows() == T.cols()) {
        return T.transpose();
    }
    T(0, 1) *= -1;
    T(1, 3) *= -1;
    return T;
}

/// The T of a member along x.
Matrix unturned(const Matrix& T) {
    Matrix level = Matrix::Zero(T.rows(), T.cols());
    for (Index i = 0; i < T.rows(); ++i) {
        level(i, i * T.cols() / T.rows()) = 1;
    }
    return level;
}

/// Works some of the steps that use T with another matrix in its place.
Alteration with_other_rotation(std::vector<Step> steps, const std::function<Matrix(const Matrix&)>& other) {
    return rewriting(std::move(steps),
                     [other](Passing& s) {
                         const Matrix T = other(s.id.step == Step::e_T ? Matrix(s.value) : s[Step::e_T]);
                         const Matrix back = T.transpose();
                         switch (s.id.step) {
                         case Step::e_K: s.value = back * Matrix(s[Step::e_K_local] * T); break;
                         case Step::e_f:
                             s.value += Matrix(back - Matrix(s[Step::e_T].transpose())) * s[Step::e_f_local];
                             break;
                         case Step::e_d_local: s.value = T * s[Step::e_d]; break;
                         default: s.value = T;
                         }
                     })
        .only_if(when::framework);
}

Mistakes direction_mistakes() {
    using enum Step;
    const auto with_loads = [](const Problem& p) { return when::framework(p) && when::member_loads(p); };
    return {
        {"sin-cos-swapped",
         "The sine and the cosine are swapped. The angle is measured from x: c = (x2 - x1)/L and s = (y2 - y1)/L.",
         redirecting({[](double c, double s) { return Point(s, c); }}),
         Masking{e_cs, p_forces, p_forces, "take a member that does not lie at 45 degrees"}},
        {"angle-from-wrong-end",
         "The direction is taken from the second node to the first, so c and s both change sign. A bar's K is blind "
         "to that, but its elongation is not.",
         redirecting({[](double c, double s) { return Point(-c, -s); }})},
        {"direction-sign",
         "c or s has the wrong sign. Take x2 - x1 and y2 - y1 with their signs, rather than an acute angle from the "
         "drawing.",
         redirecting({[](double c, double s) { return Point(std::abs(c), std::abs(s)); },
                      [](double c, double s) { return Point(c, -s); }})},
        {"degrees-as-radians",
         "The angle is in degrees, but its sine and cosine are taken in radians. c and s follow from the coordinates "
         "without any angle.",
         redirecting({[](double c, double s) { return read_as_radians(c, s, -180); },
                      [](double c, double s) { return read_as_radians(c, s, 0); }})},
        {"rotation-transposed",
         "T and its transpose have changed places. T takes global to local: d_local = T d, K = T^T K_local T and "
         "f = T^T f_local.",
         {with_other_rotation({e_T}, turned_back), with_other_rotation({e_K}, turned_back),
          with_other_rotation({e_K, e_f}, turned_back).only_if(with_loads),
          with_other_rotation({e_f}, turned_back).only_if(with_loads), with_other_rotation({e_d_local}, turned_back)}},
        {"rotation-omitted",
         "A member's matrix or load is assembled in its own axes. Turn it first: K = T^T K_local T and f = T^T "
         "f_local.",
         {with_other_rotation({e_K, e_f}, unturned), with_other_rotation({e_f}, unturned).only_if(with_loads)}}};
}

/// Multiplies EI/L³ by a power of L.
Alteration bending_factor_times_length(int power) {
    return rewriting(Step::e_bending_stiffness,
                     [power](Passing& s) { s.value *= std::pow(s.number(Step::e_length), power); })
        .only_if(when::bending);
}

void drop_inner_lengths(Passing& s) { scale_turning_entries(s, s.number(Step::e_length), true); }

void strike_hinged_rows(Passing& s) {
    if (s.problem.hinged_ends.contains(s.id.owner) && s.problem.material_in(s.id.owner).I) {
        s.value = s[Step::e_K_rigid];
        for (const Index row : released_places(s)) {
            s.value.row(row).setZero();
            s.value.col(row).setZero();
        }
    }
}

Mistakes beam_matrix_mistakes() {
    return {
        {"bending-length-power",
         "The beam's matrix has EI/L^2 or EI/L in front. With 12, 6L and 4L^2 inside, the factor is EI/L^3.",
         {bending_factor_times_length(1), bending_factor_times_length(2)},
         Masking{Step::e_bending_stiffness, Step::p_forces, Step::p_forces, "take a member whose length is not 1",
                 [](const Problem& p) {
                     return !p.line_rule && std::ranges::none_of(p.materials, &Material::has_formula);
                 }}},
        {"bending-lengths-dropped",
         "The L's inside the beam's matrix are left out. Each row and each column of a rotation has one: 12, 6L, "
         "4L^2 and 2L^2.",
         {rewriting(Step::e_K_local, drop_inner_lengths).only_if(when::bending),
          rewriting({Step::e_K_rigid, Step::e_K_local},
                    [](Passing& s) { // The loads are then condensed with it too.
                        if (s.id.step == Step::e_K_rigid || !s.problem.hinged_ends.contains(s.id.owner)) {
                            drop_inner_lengths(s);
                        }
                    })
              .only_if(when::hinges)}},
        {"hinge-ignored",
         "The hinge is ignored, so that end carries a moment. Set the moment to 0, and condense its rotation out.",
         {without_hinges()}},
        {"hinge-not-condensed",
         "The hinge's row and column are only struck out, which clamps that end. Condense the rotation out: the other "
         "entries change too.",
         {rewriting(Step::e_K_local, strike_hinged_rows).only_if(when::hinges)}}};
}

Alteration end_forces_plus_loads(double multiple) {
    return rewriting(Step::e_end_forces, [multiple](Passing& s) { s.value += multiple * s[Step::e_f_local]; })
        .only_if(when::member_loads);
}

Mistakes member_force_mistakes() {
    using enum Step;
    const auto reversed = [](Passing& s) { // A spring has no strain.
        s.value *= s.id.step == e_strain || s.problem.material_in(s.id.owner).stiffness ? -1 : 1;
    };
    const auto as_stress = [](Passing& s) {
        s.value(0) = s.problem.material_in(s.id.owner).stiffness ? s.value(0) : s.number(e_stress);
    };
    return {{"global-for-local",
             "The global displacements are used as the member's own. Turn them first: d_local = T d.",
             {with_other_rotation({e_d_local}, unturned)}},
            {"end-forces-without-loads",
             "The end forces are taken as K d alone. The member's own loads count: they are K_local d_local - f_local.",
             {end_forces_plus_loads(1)}},
            {"end-forces-loads-added",
             "The equivalent nodal loads are added to the end forces. Subtract them; it is their opposites, the "
             "fixed-end forces, that are added.",
             {end_forces_plus_loads(2)}},
            {"axial-sign",
             "Tension and compression are swapped. The elongation is u' at the second node less u' at the first, and "
             "tension is positive.",
             {rewriting({e_strain, e_axial}, reversed).only_if(when::stretching),
              rewriting(e_axial, times(-1)).only_if(when::stretching)}},
            {"elongation-for-strain",
             "The change of length is taken for the strain. Divide it by L.",
             {rewriting(e_strain, [](Passing& s) { s.value *= s.number(e_length); }).only_if(when::stretching)}},
            {"stress-for-force",
             "The stress is given for the axial force. Multiply it by the area.",
             {rewriting(e_axial, as_stress).only_if(when::stretching)}}};
}

} // namespace

MistakeList member_mistakes() {
    return {.mapping = direction_mistakes(),
            .quadrature = beam_matrix_mistakes(),
            .recovery = member_force_mistakes(),
            .can_arise = when::members};
}

} // namespace longhand::builders
