/** The exact solve of a network by sparse Cholesky: for a plane whose conductances stay the same for many solves. */
import { factorCholesky } from "../sparse/cholesky.ts";
import type { SparseSolve } from "../sparse/fronts.ts";
import { SparseBuilder } from "../sparse/matrix.ts";
import type { Network } from "./level.ts";

/** With no wall and no mass, b must sum to zero, and x is 0 in the last cell. */
export function factorNetwork({ shape, faces, wall, mass }: Network): SparseSolve {
  const size = wall.length;
  const matrix = new SparseBuilder(size);
  for (let p = 0; p < size; p++) matrix.add(p, p, wall[p] + mass[p]);
  let strongest = 0;
  for (let axis = 0, stride = 1; axis < 3; stride *= shape[axis++]) {
    for (let p = 0; p < size; p++) {
      const conductance = faces[axis][p];
      if (conductance === 0) continue;
      const below = p + stride * (Math.floor(p / stride) % shape[axis] === 0 ? shape[axis] - 1 : -1);
      matrix.add(p, p, conductance);
      matrix.add(below, below, conductance);
      matrix.add(p, below, -conductance);
      matrix.add(below, p, -conductance);
      strongest = Math.max(strongest, conductance);
    }
  }
  if (wall.every((value, p) => value + mass[p] === 0)) matrix.add(size - 1, size - 1, strongest);
  return factorCholesky(matrix.build());
}
