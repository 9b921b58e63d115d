import assert from "node:assert/strict";
import { test } from "node:test";
import { doubtAbout, plainEntry } from "../sheet/entry_text.ts";
import { readPaste } from "../sheet/paste.ts";
import { withPaste } from "../sheet/placing.ts";
import type { Answer, Question } from "../sheet/question.ts";
import { sheetText } from "../sheet/sheet_text.ts";
import { panel, verdicts } from "./commands.ts";

function question(rows: number, columns: number, id = "X", symmetric = false): Question {
  return {
    id,
    meaning: "",
    unit: "",
    shape: "",
    points: 1,
    rows,
    columns,
    symmetric,
    labels: { rows: [], columns: [] },
  };
}

function pasted(text: string, into: Question, at: [number, number] = [0, 0], before?: Answer): Answer {
  return withPaste(into, before ?? { factor: "", cells: [] }, readPaste(text, into), at);
}

/** The values, where the entries and the factor are plain numbers. */
function values({ factor, cells }: Answer): number[][] {
  return cells.map((row) => row.map((cell) => (cell === "" ? NaN : Number(cell) * Number(factor || 1))));
}

test("a matrix is read as each program prints it", () => {
  const printouts = [
    "[1500 -250 0; 125 2000 -500]",
    "K = [1500, -250, 0; ...\n 125, 2000, -500];",
    ">> K\n\nK =\n\n   1.0e+03 *\n\n    1.5000   -0.2500         0\n    0.1250    2.0000   -0.5000\n\n>> ",
    "K = 2×3\n\n 1500 -250 0\n 125 2000 -500",
    "ans =\n\n   1.0e+03 *\n\n  Columns 1 through 2\n\n 1.5 -0.25\n 0.125 2\n\n  Column 3\n\n 0\n -0.5\n",
    "K =\n\n Columns 1 and 2:\n\n 1.5000e+03 -2.5000e+02\n 1.2500e+02 2.0000e+03\n\n Column 3:\n\n 0\n -5.0000e+02\n",
    "[1500, -250,    0]\n[ 125, 2000, -500]",
    "[[1500. -250.    0.]\n [ 125. 2000. -500.]]",
    "[[ 1.50e+03 -2.50e+02\n   0.00e+00]\n [ 1.25e+02  2.00e+03\n  -5.00e+02]]",
    "Out[3]: \narray([[1500., -250.,    0.],\n       [ 125., 2000., -500.]], dtype=float32)",
    "[[np.float64(1500.0), np.float64(-250.0), 0], [125, 2000, -500]]",
    "Matrix([[1500, -250, 0], [125, 2000, -500]])",
    "{{1.5*^3, -250., 0}, {125., 2.*^3, -500.}}",
    "1e3 * [1.5 −0.25 0; 0.125 2 −0.5]",
    "[1.5 -0.25 0; 0.125 2 -0.5] * 1e3",
    "[1500 125; -250 2000; 0 -500]'",
    "1500\t-250\t0\r\n125\t2000\t-500\r\n",
    "1,500.00\t-250.00\t0.00\n125.00\t2,000.00\t-500.00\n",
    "1,50E+03\t-2,50E+02\t0\n125,0\t2.000,00\t-500\n",
    "\tux\tuy\tuz\nexx\t1500\t-250\t0\neyy\t125\t2000\t-500\n",
    "1500,0\t(250)\t0\t\n125\t2.000\t-500\t\n\t\t\t\n",
    ">> K = A([1 2], 1:3)\\f(5:8)\n\nK =\n\n 1500 -250 0\n 125 2000 -500\n",
    ">> K = [1500 -250 0\n125 2000 -500]",
    "K: the matrix of element 1\n  1e3 *\n  x  y  z\n  d/dxi  1.5  -0.25  0\n  d/deta  0.125  2  -0.5\n",
    "\\begin{bmatrix} 1500 & -250 & 0 \\\\\n 125 & 2000 & -500 \\end{bmatrix}",
    "1500,-250,0\n125,2000,-500\n",
  ];
  for (const text of printouts) {
    assert.deepEqual(
      values(pasted(text, question(2, 3))),
      [
        [1500, -250, 0],
        [125, 2000, -500],
      ],
      text,
    );
  }
});

test("a vector may be a row, a column or wrapped, and a number may have its name before it", () => {
  for (const text of [
    "0.5\n-2\n3\n",
    "[ 0.5 -2.\n  3. ]",
    "0,5\r\n-2\r\n3\r\n",
    "0.5, -2, 3",
    "[[0.5], [-2], [3]]",
    "a = 0.5\nσ_y = -2\nc = 3",
  ]) {
    assert.deepEqual(values(pasted(text, question(3, 1))), [[0.5, -2, 3]], text);
  }
  for (const text of ["detJ =\n\n    0.4472\n", "0,4472\r\n", "np.float64(0.4472)\n"]) {
    assert.deepEqual(values(pasted(text, question(1, 1))), [[0.4472]], text);
  }
  assert.deepEqual(pasted("\r\n-20\r\n\r\n5\r\n", question(4, 1)).cells, [["", "-20", "", "5"]]);
  assert.deepEqual(pasted("f =\n\n  -20\n    5\n\n", question(4, 1)).cells, [["-20", "5", "", ""]]);
  assert.deepEqual(pasted("[1 - 2, 3 -4 atan2(1, 2)]", question(4, 1)).cells, [["1-2", "3", "-4", "atan2(1,2)"]]);
});

test("triangles and blocks go to their places, and a factor never reaches entries that it did not come with", () => {
  assert.deepEqual(pasted("1 2\n3", question(2, 2, "K", true)).cells, [
    ["1", "2"],
    ["", "3"],
  ]);
  assert.deepEqual(pasted("1\t2\n\t3\n", question(2, 2, "K", true)).cells, [
    ["1", "2"],
    ["", "3"],
  ]);
  const block = pasted("1e3 * [5 6]", question(2, 3), [1, 1], { factor: "", cells: [["7"]] });
  assert.deepEqual(block, {
    factor: "",
    cells: [
      ["7", "", ""],
      ["", "5*1e3", "6*1e3"],
    ],
  });
  const scaled = pasted("1e3 * [1 2]", question(2, 1));
  assert.equal(pasted("1000 2000", question(2, 1), [0, 0], scaled).factor, "");
  assert.equal(pasted("1 2", question(2, 1), [0, 0], { factor: "1e3", cells: [] }).factor, "1e3");
});

test("what does not fit is refused, with the reason", () => {
  assert.throws(() => pasted("[1 2; 3 4; 5 6]", question(2, 3)), /transposed/);
  assert.throws(() => pasted("1 2 3 4", question(3, 1)), /4 numbers/);
  assert.throws(() => pasted("[1 2 3] mm", question(3, 1)), /no unit/);
  assert.throws(() => pasted("[[1 2]\n [3 4]", question(2, 2)), /brackets/);
  assert.throws(() => pasted("[[1. 2. ... 5.]\n ...\n [1. 2. ... 5.]]", question(4, 4)), /NumPy/);
  assert.throws(() => pasted("  (2,1)  -20\n  (4,1)  -20", question(4, 1)), /sparse/);
  assert.throws(() => pasted("see my notes", question(3, 1)), /no numbers/);
});

test("an entry that could be read in two ways is pointed out, not guessed", () => {
  assert.equal(plainEntry("1,234"), "1,234");
  for (const text of ["1,234", "3 mm", "1 2", "2(3)", "1e", "(1", "1;2"]) {
    assert.match(doubtAbout(text) ?? "", /may not be read/, text);
  }
  for (const text of ["", "-.5", "0,375", "1.49E+07", "25/48", "-sqrt(3)/24", "3×10⁻⁷", "2*pi", "10^(-6)"]) {
    assert.equal(doubtAbout(text), undefined);
  }
  assert.match(doubtAbout("-2.356 × 10−6") ?? "", /write 10\^-6/);
  assert.match(doubtAbout("107", true) ?? "", /write 10\^7/);
  assert.deepEqual(
    [doubtAbout("107"), doubtAbout("1000", true), doubtAbout("×10⁻⁶", true)],
    [undefined, undefined, undefined],
  );
});

test("the command reads the sheet that is written, and one odd entry spoils no other answer", () => {
  const questions = [question(3, 3, "D", true), question(1, 1, "e1.gp1.detJ"), question(4, 1, "rhs_F")];
  const answers = {
    D: {
      factor: "3e7/0.91",
      cells: [
        ["1", "0,3", "0"],
        ["", "1.", "0"],
        ["", "", ".35"],
      ],
    },
    "e1.gp1.detJ": { factor: "", cells: [["3/8 + sqrt(3)/24"]] },
    rhs_F: { factor: "", cells: [["0", "", "00", "−20"]] },
  };
  const sheet = sheetText("A\nb = 1", questions, answers);
  assert.deepEqual(verdicts(panel, sheet), { D: "right", "e1.gp1.detJ": "right", rhs_F: "right" });
  const odd = sheetText("", questions, { ...answers, "e1.gp1.detJ": { factor: "", cells: [['"” \\\nD = 1']] } });
  assert.deepEqual(verdicts(panel, odd), { D: "right", rhs_F: "right" });
});

test("a single entry is saved under a quoted key", () => {
  const sheet = sheetText("", [question(1, 1, "f(8)")], { "f(8)": { factor: "", cells: [["-20"]] } });
  assert.match(sheet, /^"f\(8\)" = -20$/m);
  assert.deepEqual(verdicts(panel, sheet), { "f(8)": "right" });
});

test("formulas in a problem's symbols pass through as text", () => {
  const symbols = ["E", "I", "L", "P", "nu"];
  const into = (rows: number, columns: number): Question => ({ ...question(rows, columns), symbols });
  assert.deepEqual(pasted("r =\n \n  P\nL*P\n", into(2, 1)).cells, [["P", "L*P"]]);
  assert.deepEqual(pasted("P\tPL", into(2, 1)).cells, [["P", "PL"]]);
  assert.deepEqual(pasted("{P, L P}", into(2, 1)).cells, [["P", "L P"]]);
  assert.deepEqual(pasted("-5/8 P L", into(1, 1)).cells, [["-5/8 P L"]]);
  assert.deepEqual(pasted("Matrix([[L**2, E/(1 - nu**2)]])", into(2, 1)).cells, [["L^2", "E/(1-nu^2)"]]);
  assert.deepEqual(pasted("\\begin{bmatrix} \\nu \\\\ \\frac{P L^{2}}{2} \\end{bmatrix}", into(2, 1)).cells, [
    ["nu", "((P L^2)/(2))"],
  ]);
  const { factor, cells } = pasted("EI/L^3 [12 6L; 6L 4L^2]", into(2, 2));
  assert.deepEqual([factor, cells.flat()], ["EI/L^3", ["12", "6L", "6L", "4L^2"]]);
  assert.deepEqual(
    ["-PL³/3EI", "Eν", "2√3/6", "3 mm"].map((typed) => doubtAbout(typed, false, symbols) !== undefined),
    [false, false, false, true],
  );
  assert.match(doubtAbout("PL") ?? "", /may not be read/);
});
