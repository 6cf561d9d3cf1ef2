/** One solve of Poisson's equation between Dirichlet walls, with the plans made beforehand on both sides. */
import { createPoissonSolver } from "../../../solvers/numerics/fast-poisson.ts";
import { type Centring, createAxis } from "../../../solvers/numerics/grid.ts";
import { distanceFrom, noise, type Row, timed } from "../row.ts";

/** With h = 1, on n unknowns along each axis. Beyond a wall, u is `mirror` times its value inside. */
function laplacian(u: Float64Array, n: number, mirror: number): Float64Array {
  return u.map((value, at) => {
    let sum = 0;
    for (let stride = 1; stride < u.length; stride *= n) {
      const i = Math.floor(at / stride) % n;
      sum +=
        (i > 0 ? u[at - stride] : mirror * value) - 2 * value + (i < n - 1 ? u[at + stride] : mirror * value);
    }
    return sum;
  });
}

function poisson(cells: number, dimensions: 2 | 3, centring: Centring): Row {
  return {
    name: `Fast Poisson, ${cells}${dimensions === 2 ? "²" : "³"}${centring === "node" ? " on nodes" : ""}`,
    peer: "FFTW",
    target: 1,
    tolerance: 1e-10,
    prepare(bench) {
      const axis = createAxis([0, cells], cells, centring, ["dirichlet", "dirichlet"]);
      const solve = createPoissonSolver({ axes: Array.from({ length: dimensions }, () => axis) });
      const u = noise(axis.points.length ** dimensions);
      const side = laplacian(u, axis.points.length, centring === "cell" ? -1 : 0);
      bench.write("side", side);
      const answer = side.slice();
      return {
        theirs: bench.c("poisson.c", [dimensions, cells, centring], ["fftw3"]),
        ours() {
          answer.set(side);
          return timed(() => {
            solve(answer);
            return answer;
          });
        },
        error: distanceFrom(u),
      };
    },
  };
}

export const rows: Row[] = [
  poisson(1024, 2, "cell"),
  poisson(1024, 2, "node"),
  poisson(1000, 2, "cell"),
  // A prime.
  poisson(1009, 2, "cell"),
  poisson(128, 3, "cell"),
];
