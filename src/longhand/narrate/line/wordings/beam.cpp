// What a report says of Euler-Bernoulli beams.

#include "longhand/narrate/line/wordings/member_wording.hpp"

namespace longhand {
namespace {

MemberWords beam_words() {
    return {.analysis = "Euler-Bernoulli beam",
            .nodal_values = "deflections and rotations",
            .results_title = "End forces",
            .conventions =
                {R"(Deflections $u_y$, loads and reactions are positive upwards, along $y$. Rotations $\theta$, in
                 radians, and the moments that act on a node or on the end of an element are positive
                 counter-clockwise.)",
                 R"(Inside the beam, the bending moment $M$ is positive where the beam sags, and the shear force is
                 $V = dM/dx$.)"},
            .conventions_in_brief =
                R"(Deflections and forces are positive upwards; rotations, in radians, and moments are positive
                 counter-clockwise. End forces are those that act on the element. )",
            .blocks =
                R"(Write $@K^{(e)}_{ij}$ for the $2 \times 2$ block of element $e$ that joins its local nodes $i$ and
                 $j$.)",
            .energy_norm = R"(E I \left(\frac{d^2u^h}{dx^2} - \frac{d^2u}{dx^2}\right)^2)",
            .chapter = "ch10_beams_frames"};
}

class BeamWording : public MemberWording {
public:
    BeamWording() : MemberWording(beam_words()) {}

    void tell_equation(const Narrator& n) const override {
        n.why(R"(A *beam* carries loads across its axis by bending. We look for its deflection $v(x)$, which at a
              node is called $u_y$. In Euler-Bernoulli theory a section stays plane and at right angles to the axis,
              so it turns by the slope $\theta$. The bending moment $M$ is the curvature times $EI$, where $E$ is
              Young's modulus and $I$ the second moment of area. With the shear force $V$, it must balance the load
              $q$ on each unit of length:)");
        n.working({R"(\theta = \frac{dv}{dx})", R"(\qquad M = EI \frac{d^2v}{dx^2})", R"(\qquad V = \frac{dM}{dx})",
                   R"(\qquad \frac{dV}{dx} = q)"});
        tell_direct_stiffness(n);
    }
};

} // namespace

const Wording& beam_wording() {
    static const BeamWording wording;
    return wording;
}

} // namespace longhand
