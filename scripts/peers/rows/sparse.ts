/** Ordering, factorisation and one solve, for diffusion (Cholesky) and for drift with diffusion (LU). */
import { factorCholesky } from "../../../solvers/numerics/sparse/cholesky.ts";
import { factorSparseLU } from "../../../solvers/numerics/sparse/lu.ts";
import { multiply, SparseBuilder, type SparseMatrix } from "../../../solvers/numerics/sparse/matrix.ts";
import { meshCircles } from "../../../solvers/numerics/triangles/circles.ts";
import { distanceFrom, noise, type Row, timed } from "../row.ts";

const SIDE = 300;
/** Edges round each hole, for about as many vertices as the grid has. */
const SEGMENTS = 256;
/** Half the Péclet number of a link, which makes the matrix unsymmetric. */
const DRIFT = 0.2;

/** The flux from unknown i to unknown j, by central differences. */
function link(matrix: SparseBuilder, i: number, j: number, conductance: number, drift: number): void {
  const [forward, backward] = [conductance * (1 + drift), conductance * (1 - drift)];
  matrix.add(i, i, forward);
  matrix.add(i, j, -backward);
  matrix.add(j, i, -forward);
  matrix.add(j, j, backward);
}

/** Five points, with zero on the walls. */
function onGrid(drift: number): SparseMatrix {
  const matrix = new SparseBuilder(SIDE * SIDE);
  for (let at = 0; at < SIDE * SIDE; at++) {
    for (const step of [1, SIDE]) {
      const index = Math.floor(at / step) % SIDE;
      if (index < SIDE - 1) link(matrix, at, at + step, 1, drift);
      if (index === 0 || index === SIDE - 1) matrix.add(at, at, 1);
    }
  }
  return matrix.build();
}

/** Linear elements on a mesh graded towards a wire and a cylinder, leaking through the boundaries. */
function onTriangles(drift: number): SparseMatrix {
  const holes = [
    { centre: [-1, 0], radius: 0.02 },
    { centre: [1, 0], radius: 0.3 },
  ] as const;
  const { count, corners, edges, boundary, place } = meshCircles(
    holes,
    { centre: [0, 0], radius: 5 },
    SEGMENTS,
  );
  const matrix = new SparseBuilder(1 + corners.reduce((most, vertex) => Math.max(most, vertex)));
  for (let t = 0; t < count; t++) {
    const points = [place(t, [0, 0]), place(t, [1, 0]), place(t, [0, 1])];
    for (let side = 0; side < 3; side++) {
      const [p, q, apex] = [0, 1, 2].map((k) => points[(side + k) % 3]);
      const [ux, uy, vx, vy] = [p[0] - apex[0], p[1] - apex[1], q[0] - apex[0], q[1] - apex[1]];
      const cotangent = (ux * vx + uy * vy) / (ux * vy - uy * vx);
      const alongX = (q[0] - p[0]) / Math.hypot(q[0] - p[0], q[1] - p[1]);
      const [from, to] = [corners[3 * t + side], corners[3 * t + ((side + 1) % 3)]];
      link(matrix, from, to, cotangent / 2, drift * alongX);
      if (boundary[edges[3 * t + side]] >= 0) matrix.add(from, from, 1);
    }
  }
  return matrix.build();
}

const METHODS = [
  { title: "Sparse Cholesky", mode: "cholesky", factor: factorCholesky, drift: 0 },
  { title: "Sparse pivoted LU", mode: "lu", factor: factorSparseLU, drift: DRIFT },
];
const MESHES = { [`${SIDE}² grid`]: onGrid, "triangle mesh": onTriangles };

export const rows: Row[] = METHODS.flatMap(({ title, mode, factor, drift }) =>
  Object.entries(MESHES).map(
    ([mesh, assemble]): Row => ({
      name: `${title}, ${mesh}`,
      peer: "SuperLU",
      target: 1,
      tolerance: 1e-9,
      prepare(bench) {
        const matrix = assemble(drift);
        const [x, side] = [noise(matrix.size), new Float64Array(matrix.size)];
        multiply(matrix, x, side);
        for (const name of ["rowStart", "columns", "values"] as const) bench.write(name, matrix[name]);
        bench.write("side", side);
        const theirs = bench.python("superlu.py", [mode], ["scipy"]);
        const solve = (): Float64Array => {
          const answer = side.slice();
          factor(matrix)(answer);
          return answer;
        };
        return { ours: () => timed(solve), theirs, error: distanceFrom(x) };
      },
    }),
  ),
);
