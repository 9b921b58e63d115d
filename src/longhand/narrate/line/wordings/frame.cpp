// What a report says of plane frames.

#include "longhand/narrate/line/wordings/member_wording.hpp"

namespace longhand {
namespace {

MemberWords frame_words() {
    return {.analysis = "plane frame",
            .nodal_values = "displacements and rotations",
            .results_title = "End forces",
            .conventions =
                {R"(Displacements, loads and reactions are positive along $x$ and $y$, the *global* axes. Angles,
                 rotations $\theta$, in radians, and the moments that act on a node or on the end of a member are
                 positive counter-clockwise.)",
                 R"(Each member has *local* axes: $x'$ runs from its first node to its second, and $y'$ lies 90°
                 counter-clockwise from $x'$. A prime marks what is measured in them.)",
                 R"(Inside a member, the axial force $N$ is positive in tension. The bending moment $M$ is positive
                 where it stretches the side of negative $y'$, and the shear force is $V = dM/dx'$.)"},
            .conventions_in_brief =
                R"(Rotations, in radians, and moments are positive counter-clockwise. A member's own $x'$ runs
                 from its first node to its second, and $y'$ lies 90° counter-clockwise from it. End forces are those
                 that act on the member, in these axes. )",
            .blocks =
                R"(Write $@K^{(e)}_{ij}$ for the $3 \times 3$ block of element $e$ that joins its local nodes $i$ and
                 $j$.)",
            .energy_norm = R"(\left[E A \, (\varepsilon^h - \varepsilon)^2 + E I \, (\kappa^h - \kappa)^2\right])",
            .chapter = "ch10_beams_frames"};
}

class FrameWording : public MemberWording {
public:
    FrameWording() : MemberWording(frame_words()) {}

    void tell_equation(const Narrator& n) const override {
        const bool is_heated = !n.problem.temperatures.empty();
        n.why(R"(A *frame* is made of straight *members* whose joints can pass on a moment. Each member is a bar and
              a beam at once. Its displacement $u'$ along its own axis $x'$ gives the axial force $N$, and its
              deflection $v'$ across that axis gives the bending moment $M$ and the shear force $V$. Here $E$ is
              Young's modulus, $A$ the area of the section and $I$ its second moment of area:)");
        n.working(
            {is_heated ? R"(N = EA \left(\frac{du'}{dx'} - \alpha \, \Delta T\right))" : R"(N = EA \frac{du'}{dx'})",
             R"(\qquad M = EI \frac{d^2v'}{{dx'}^2})", R"(\qquad V = \frac{dM}{dx'})"});
        tell_direct_stiffness(n);
    }
};

} // namespace

const Wording& frame_wording() {
    static const FrameWording wording;
    return wording;
}

} // namespace longhand
