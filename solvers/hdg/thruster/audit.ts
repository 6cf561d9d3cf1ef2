/** Checks of the linear algebra behind a Newton step, for small meshes. */
import { factorSparseLU } from "../../numerics/sparse/lu.ts";
import { multiply, SparseBuilder, type SparseMatrix } from "../../numerics/sparse/matrix.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import type { CondensedSystem } from "./condensation.ts";
import type { Space } from "./space.ts";

/** At a solution the jumps are tiny and would hide their terms, so the state is disturbed by this much. */
const DISTURBANCE = 0.01;
/** Balances the truncation and round-off of a central difference, below the width of the laws' corners. */
const STEP = 1e-6;

function wholeJacobian(space: Space, system: CondensedSystem, x: Float64Array): SparseMatrix {
  const builder = new SparseBuilder(space.size);
  for (let triangle = 0; triangle < space.setting.mesh.count; triangle++) {
    const { entries, stride } = system.elementJacobian(triangle, x);
    space.indices.forEach((column, j) =>
      space.indices.forEach((row, i) => builder.add(row, column, entries[i + j * stride])),
    );
  }
  return builder.build();
}

function relativeGap(a: Float64Array, b: Float64Array): number {
  return maxAbs(a.map((value, i) => value - b[i])) / maxAbs(b);
}

/** The Jacobian against differences of the residual, and a condensed step against one of the whole system. */
export function audit(
  space: Space,
  system: CondensedSystem,
  solution: Float64Array,
): { jacobianError: number; condensationError: number } {
  const x = solution.map((value, i) => value + DISTURBANCE * Math.sin(i * i));
  const direction = x.map((_, i) => Math.cos(i ** 3));
  const residualAt = (step: number): Float64Array => {
    const residual = new Float64Array(x.length);
    system.residual(
      x.map((value, i) => value + step * direction[i]),
      residual,
    );
    return residual;
  };
  const [ahead, behind] = [residualAt(STEP), residualAt(-STEP)];
  const jacobian = wholeJacobian(space, system, x);
  const product = new Float64Array(x.length);
  multiply(jacobian, direction, product);

  const [condensed, whole] = [residualAt(0), residualAt(0)];
  system.linearise(x)(condensed);
  factorSparseLU(jacobian)(whole);
  return {
    jacobianError: relativeGap(
      ahead.map((value, i) => (value - behind[i]) / (2 * STEP)),
      product,
    ),
    condensationError: relativeGap(condensed, whole),
  };
}
