// A 2 x 1 plate in two halves, with a hole of radius 1/4 in the left one. `make` meshes it in several ways.
DefineConstant[quads = 0, clockwise = 0]; // quads: 0 for none, 1 for the right half, 2 for both.
Point(1) = {0, 0, 0, 0.6};
Point(2) = {1, 0, 0, 0.6};
Point(3) = {2, 0, 0, 0.6};
Point(4) = {2, 1, 0, 0.6};
Point(5) = {1, 1, 0, 0.6};
Point(6) = {0, 1, 0, 0.6};
Point(7) = {0.5, 0.5, 0};
Point(8) = {0.75, 0.5, 0};
Point(9) = {0.5, 0.75, 0};
Point(10) = {0.25, 0.5, 0};
Point(11) = {0.5, 0.25, 0};
For i In {1 : 6}
  Line(i) = {i, i % 6 + 1};
EndFor
Line(7) = {2, 5};
For i In {0 : 3}
  Circle(8 + i) = {8 + i, 7, 8 + (i + 1) % 4};
EndFor
Transfinite Curve{1 : 11} = 3;
Curve Loop(1) = {1, 7, 5, 6};
Curve Loop(2) = {8 : 11};
Curve Loop(3) = {2, 3, 4, -7};
Plane Surface(1) = {1, 2};
Plane Surface(2) = {3};
Transfinite Surface{2};
If (quads > 0)
  Recombine Surface{2};
EndIf
If (quads > 1)
  Recombine Surface{1};
EndIf
If (clockwise)
  ReverseMesh Surface{1, 2};
EndIf

Physical Point("origin", 1) = {1};
Physical Point("centre of hole", 2) = {7}; // A node that no element uses.
Physical Curve("left", 11) = {6};
Physical Curve("right", 12) = {3};
Physical Curve("hole", 13) = {8 : 11};
Physical Curve("outline", 14) = {1 : 6, 8 : 11};
Physical Curve(15) = {1, 2};
Physical Surface("plate", 21) = {1, 2};
Physical Surface("solid half", 22) = {2};
