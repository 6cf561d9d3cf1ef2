/** One factorisation and one solve of a random matrix. */
import { DenseMatrix } from "../../../solvers/numerics/dense/matrix.ts";
import { dot } from "../../../solvers/numerics/vectors.ts";
import { distanceFrom, noise, type Row, timed } from "../row.ts";

const N = 1500;

export const rows: Row[] = [
  {
    name: `Dense LU, n = ${N}`,
    peer: "OpenBLAS",
    target: 0.3,
    tolerance: 1e-9,
    prepare(bench) {
      const [entries, x] = [noise(N * N), noise(N, 2)];
      const side = x.map((_, i) => dot(entries.subarray(i * N, (i + 1) * N), x));
      bench.write("matrix", entries);
      bench.write("side", side);
      const matrix = new DenseMatrix(N);
      return {
        theirs: bench.c("dense-lu.c", [N], ["openblas"]),
        ours() {
          matrix.entries.set(entries);
          return timed(() => matrix.factor().solve(side.slice()));
        },
        error: distanceFrom(x),
      };
    },
  },
];
