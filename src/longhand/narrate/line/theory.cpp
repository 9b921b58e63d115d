// The line elements in symbols, once for a whole report.

#include "longhand/figures/line/figures.hpp"
#include "longhand/narrate/line/line_data.hpp"

#include <algorithm>

namespace longhand {
namespace {

bool some_material(const Narrator& n, const std::function<bool(const Material&)>& is_so) {
    return std::ranges::any_of(n.problem.materials_in_use(), [&](int m) { return is_so(n.problem.materials[m]); });
}

bool has_more_than_springs(const Narrator& n) {
    return some_material(n, [](const Material& material) { return !material.stiffness; });
}

bool has_bending(const Narrator& n) {
    return some_material(n, [](const Material& material) { return material.I.has_value(); });
}

bool is_heat_on_line(const Narrator& n) { return !n.physics.stretches && !n.physics.bends; }

bool has_span_loads(const Narrator& n) {
    const Problem& p = n.problem;
    return !p.distributed_loads.empty() || !p.body_loads.empty() || !p.inner_loads.empty() || !p.temperatures.empty();
}

void tell_linear_shapes(const Narrator& n, const std::string& s) {
    n.why(fill_in(R"(A two-node element (L2) takes # to vary linearly between its nodes. Each *shape function* $N_i$ is
                  1 at its own node and 0 at the other, and $@B$ holds their slopes:)",
                  is_heat_on_line(n) ? "$u$" : "the displacement along its axis"));
    n.law("line-L2", {"@N =", formula_grid({{fill_in(R"(1 - \frac{#}{L})", s), fill_in(R"(\frac{#}{L})", s)}}),
                      fill_in(R"(\qquad @B = \frac{d@N}{d#} = \frac{1}{L})", s), formula_grid({{"-1", "1"}})});
}

void tell_quadratic_shapes(const Narrator& n, const MasterElement& master, const std::string& s) {
    std::vector<std::string> places;
    std::vector<std::string> N;
    std::vector<std::string> slopes;
    for (int i = 0; i < 3; ++i) {
        places.push_back(math(n.number(master.nodes[i].x())));
        N.push_back(tex_polynomial(master.N[i], {4, true}));
        slopes.push_back(tex_polynomial(master.dN[0][i], {4, true}));
    }
    n.why(fill_in(R"(A three-node element (L3) takes the solution to be a parabola. Its shape functions are simplest in
                  a *master coordinate* $\xi$, which runs from $-1$ at one end to $1$ at the other. In the order in
                  which they are listed, its nodes lie at $\xi =$ #. Each $N_i$ is 1 at its own node and 0 at the other
                  two:)",
                  listed(places)));
    n.law("line-L3", {"@N =", formula_grid({N}), R"(\qquad \frac{d@N}{d\xi} =)", formula_grid({slopes})});
    n.why(R"(The same functions map $\xi$ to the distance along the element. The *Jacobian* $J$ is the stretch of that
          map, and is $L/2$ if the middle node lies halfway. By the chain rule, it turns slopes in $\xi$ into real
          ones:)");
    n.formula({fill_in(R"(# = \sum_i N_i #_i)", s, s), fill_in(R"(\qquad J = \frac{d#}{d\xi})", s),
               fill_in(R"(\qquad @B = \frac{d@N}{d#} = \frac{1}{J} \frac{d@N}{d\xi})", s)});
}

void tell_hermite_shapes(const Narrator& n) {
    n.why(R"(A member that bends has a deflection $v'$ across its axis and a rotation $\theta = dv'/ds$ at each end.
          These four values fix one cubic, $v' = H_1 v'_1 + H_2 \theta_1 + H_3 v'_2 + H_4 \theta_2$. Each *Hermite
          function* $H_i$ is the shape in which its own value is 1 and the other three are 0. With $t = s/L$:)");
    n.law("hermite", {"H_1 = 1 - 3t^2 + 2t^3", R"(\qquad H_2 = L (t - 2t^2 + t^3))", R"(\qquad H_3 = 3t^2 - 2t^3)",
                      R"(\qquad H_4 = L (t^3 - t^2))"});
    n.why(R"(The *curvature* $d^2 v' / ds^2$ takes the place of the strain. So for bending, $@B$ holds the second
          derivatives:)");
    n.formula({R"(@B = \frac{d^2 @H}{ds^2} = \frac{1}{L^2})",
               formula_grid({{"12t - 6", "L (6t - 4)", "6 - 12t", "L (6t - 2)"}})});
}

void tell_rod_matrices(const Narrator& n) {
    const bool is_heat = is_heat_on_line(n);
    n.why(is_heat ? R"(Putting the shape functions into the weak form gives the *conduction matrix*. Where the
                    conductivity $k$ and the area $A$ are constant, its integral has a closed form:)"
                  : R"(The strain is $@B$ times the nodal displacements along the axis, and the axial force is $EA$
                    times the strain. Virtual work then gives the stiffness against stretching. Where the modulus $E$
                    and the area $A$ are constant, its integral has a closed form:)");
    const std::string a = is_heat ? "kA" : "EA";
    for (const Kind kind : n.mesh.kinds()) {
        const MasterElement& master = master_element(kind, n.mesh.numbering);
        const std::string symbol = is_heat ? "conduction" : n.physics.bends ? "axial" : "local";
        n.law("line-matrix-" + master.name,
              Terms{fill_in(R"(@K_{\text{#}} = \int_0^L @B@T # \, @B \, d#)", symbol, a, is_heat ? R"(\bar{x})" : "s"),
                    "="} +
                  stiffness_pattern(master, fill_in(R"(\frac{#}{L})", a)));
    }
}

void tell_frame_matrix(const Narrator& n) {
    n.why(R"(While displacements are small, stretching and bending do not affect each other. So a member's matrix is
          these two, each in its own rows and columns:)");
    const std::string a = "EA/L";
    const std::string b = "12EI/L^3";
    const std::string c = "6EI/L^2";
    Grid K = formula_grid({{a, "0", "0", "-" + a, "0", "0"},
                           {"0", b, c, "0", "-" + b, c},
                           {"0", c, "4EI/L", "0", "-" + c, "2EI/L"},
                           {"-" + a, "0", "0", a, "0", "0"},
                           {"0", "-" + b, "-" + c, "0", b, "-" + c},
                           {"0", c, "2EI/L", "0", "-" + c, "4EI/L"}});
    K.row_labels = K.column_labels = {"u'_1", "v'_1", R"(\theta_1)", "u'_2", "v'_2", R"(\theta_2)"};
    n.law("frame-matrix", {R"(@K_{\text{local}} =)", K});
}

} // namespace

bool has_line_theory(const Narrator& n) { return has_more_than_springs(n) || n.physics.body == Body::framework; }

void tell_line_shape_functions(const Narrator& n) {
    const std::string s = is_heat_on_line(n) ? R"(\bar{x})" : "s";
    n.why(is_heat_on_line(n) ? R"(Within an element of length $L$, let $\bar{x}$ be the distance from its first node.)"
                             : R"(Each element is first worked in its own *local* axes, which a prime marks. The axis
                               $x'$ runs from its first node to its other end, and $s$ is the distance along it, from 0
                               to the length $L$.)");
    for (const Kind kind : n.physics.stretches || !n.physics.bends ? n.mesh.kinds() : std::vector<Kind>()) {
        const MasterElement& master = master_element(kind, n.mesh.numbering);
        kind == Kind::L2 ? tell_linear_shapes(n, s) : tell_quadratic_shapes(n, master, s);
        if (n.physics.body == Body::rod) {
            n.figure("shape-functions-" + master.name, fill_in("The shape functions of the #.", master.name),
                     [&master] { return draw_line_shape_functions(master, false); });
        }
    }
    if (has_bending(n)) {
        tell_hermite_shapes(n);
        n.figure("hermite-functions", "The four Hermite functions. Each has a value or a slope of 1 at one end.",
                 [] { return draw_line_shape_functions(master_element(Kind::L2), true); });
    }
}

void tell_line_matrix_formula(const Narrator& n) {
    if (n.physics.stretches || !n.physics.bends) {
        tell_rod_matrices(n);
    }
    if (!has_bending(n)) {
        return;
    }
    n.why(R"(The bending moment is $EI$ times the curvature, where $E$ is the modulus and $I$ the second moment of the
          section's area. Virtual work gives the stiffness against bending, for $(v'_1, \theta_1, v'_2, \theta_2)$.
          Where $EI$ is constant, its integral has a closed form:)");
    n.law("beam-matrix",
          {fill_in(R"(@K_{\text{#}} = \int_0^L @B@T EI \, @B \, ds)", n.physics.stretches ? "bending" : "local"),
           R"(= \frac{EI}{L^3})", bending_pattern()});
    if (n.physics.stretches) {
        tell_frame_matrix(n);
    }
}

void tell_rotation_formula(const Narrator& n) {
    if (n.physics.body != Body::framework) {
        return;
    }
    n.why(fill_in(R"(The members at a joint have different directions, so their matrices can be added only in
                  the *global* axes $x$ and $y$. Let $\varphi$ be the angle from $x$ to a member's own $x'$,
                  counter-clockwise. Its *direction cosines* are $C = \cos\varphi$ and $S = \sin\varphi$. A node that
                  moves by $(u_x, u_y)$ moves along the member by $u' = C u_x + S u_y$#. For both nodes together:)",
                  n.physics.bends ? ", and across it by $v' = -S u_x + C u_y$; its rotation is the same in both axes"
                                  : ""));
    const Grid T = n.physics.bends ? formula_grid({{"C", "S", "0", "0", "0", "0"},
                                                   {"-S", "C", "0", "0", "0", "0"},
                                                   {"0", "0", "1", "0", "0", "0"},
                                                   {"0", "0", "0", "C", "S", "0"},
                                                   {"0", "0", "0", "-S", "C", "0"},
                                                   {"0", "0", "0", "0", "0", "1"}})
                                   : formula_grid({{"C", "S", "0", "0"}, {"0", "0", "C", "S"}});
    n.law("rotation", {R"(@d_{\text{local}} = \mathbf{T} \, @d^e)", R"(\qquad \mathbf{T} =)", T});
    n.why(R"(A force does the same work in either axes, so forces go back from local to global by the transpose
          $\mathbf{T}@T$. The global matrix thus turns the displacements, applies the local stiffness, and turns the
          forces back:)");
    Terms law{R"(@K^e = \mathbf{T}@T @K_{\text{local}} \, \mathbf{T})"};
    if (!n.physics.bends) {
        law = law + Terms{has_more_than_springs(n) ? R"(= \frac{EA}{L})" : "= k",
                          formula_grid({{"C^2", "CS", "-C^2", "-CS"},
                                        {"CS", "S^2", "-CS", "-S^2"},
                                        {"-C^2", "-CS", "C^2", "CS"},
                                        {"-CS", "-S^2", "CS", "S^2"}})};
    }
    n.law("rotated-matrix", law);
}

void tell_line_load_formula(const Narrator& n) {
    if (!has_span_loads(n)) {
        return;
    }
    if (is_heat_on_line(n)) {
        n.why(R"(Heat that enters between the nodes is shared out among them. By the weak form, each node takes the
              part that its own shape function weighs. For a supply $p$ on each unit of length, and $Q$ at a point:)");
        n.law("line-loads", {R"(@f^e = \int_0^L @N@T p \, d\bar{x} + \sum @N@T Q)"});
        return;
    }
    n.why(R"(The equations know only the nodes. So loads between the nodes are replaced by *equivalent nodal loads*,
          which do the same work in every motion that the shape functions allow. For a load $q$ on each unit of length,
          and a force $P$ at a point:)");
    const std::string shapes = n.physics.stretches ? "@N" : "@H";
    n.law("line-loads", {fill_in(R"(@f_{\text{local}} = \int_0^L #@T q \, ds + \sum #@T P)", shapes, shapes)});
    n.why(fill_in(
        R"(#If both ends of a uniform member were clamped, the clamps would exert $-@f_{\text{local}}$ on it. Courses
                  in structures call those the *fixed-end forces*, so the equivalent loads are the fixed-end forces with
                  their signs reversed.)",
        n.physics.stretches && has_bending(n)
            ? "For a load across a member that bends, the Hermite functions $@H$ take the place of $@N$. "
            : ""));
}

void tell_line_theory(const Narrator& n) {
    if (has_more_than_springs(n)) {
        n.heading(3, "Shape functions");
        tell_line_shape_functions(n);
        n.heading(3, is_heat_on_line(n) ? "The element's matrix" : "The local stiffness matrix");
        tell_line_matrix_formula(n);
    }
    if (n.physics.body == Body::framework) {
        n.heading(3, "From local to global axes");
        tell_rotation_formula(n);
    }
    if (has_span_loads(n)) {
        n.heading(3, "Loads between the nodes");
        tell_line_load_formula(n);
    }
}

} // namespace longhand
