/**
 * The fluid's energy, up to a constant: ½ρ|v|² + Σ n(ln n − 1)/N + ½Σξ_ij n_i n_j + ½Σγ|∇n|² and the electric part.
 * With the walls' potential held, that part is ρ_e Φ − ½ε|∇Φ|², which differs from the paper's by a constant.
 */
import { dot } from "../../numerics/vectors.ts";
import { conditionAt } from "./boundary.ts";
import type { FluidEquations, State } from "./equations.ts";
import type { Differentiable } from "../../numerics/differentiable.ts";

function mixing({ value }: Differentiable): number {
  return value.reduce((sum, n) => sum + n * (Math.log(n) - 1), 0);
}

export function energyOf(equations: FluidEquations, state: State): number {
  const { grid, fluid, faces, setting } = equations;
  const { n, Phi, v } = state;
  const halfSquaredSlope = (f: Differentiable): number =>
    grid.gradient(f).reduce((sum, { value }) => sum + dot(value, value), 0) / 2;

  const rho = grid.onFaces(equations.density(state));
  let energy = v.reduce((sum, part, axis) => sum + dot(part.times(part).value, rho[axis].value) / 2, 0);
  if (fluid.hasSolvent) energy += mixing(equations.solvent(state));
  fluid.ions.forEach(({ chain, gamma, valence }, i) => {
    energy += mixing(n[i]) / chain + gamma * halfSquaredSlope(n[i]) + valence * dot(n[i].value, Phi.value);
    energy += n.reduce((sum, other, j) => sum + fluid.xi[i][j] * dot(n[i].value, other.value), 0) / 2;
  });
  energy -= fluid.permittivity * halfSquaredSlope(Phi);
  for (const face of faces) {
    const { type, value } = conditionAt(setting.walls === "periodic" ? [] : setting.walls, face, 0);
    const [h, beside] = [grid.cells.spacings[face.axis], Phi.value[face.cell]];
    energy +=
      fluid.permittivity * (type === "dirichlet" ? -(((value - beside) / h) ** 2) : (value * beside) / h);
  }
  return energy * grid.cells.volume;
}
