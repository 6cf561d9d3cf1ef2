/**
 * ∇²ψ + s = f by central fluxes: over each node's volume,  Σ (area/length)(ψ_neighbour − ψ) + volume·s = known.
 * Node k's ψ is x[k·stride], so that the same rows serve inside a coupled system.
 */
import { BandedMatrix } from "../../numerics/banded.ts";
import type { Balance } from "./balance.ts";
import type { Mesh } from "./mesh.ts";

/** What flows into each node's volume along the edges, plus volume·s. */
export function poissonSums(
  mesh: Mesh,
  x: Float64Array,
  stride: number,
  s: Float64Array,
  out: Float64Array,
): void {
  const { from, to, conductance, volumes } = mesh;
  for (let k = 0; k < mesh.size; k++) out[k * stride] = volumes[k] * s[k];
  for (let e = 0; e < from.length; e++) {
    const flux = conductance[e] * (x[to[e] * stride] - x[from[e] * stride]);
    out[from[e] * stride] += flux;
    out[to[e] * stride] -= flux;
  }
}

export function poissonResidual(
  mesh: Mesh,
  { isFixed, known }: Balance,
  x: Float64Array,
  stride: number,
  s: Float64Array,
  out: Float64Array,
): void {
  poissonSums(mesh, x, stride, s, out);
  for (let k = 0; k < mesh.size; k++)
    out[k * stride] = (isFixed[k] ? x[k * stride] : out[k * stride]) - known[k];
}

/** The residual's derivatives by ψ at fixed s. */
export function addLaplacian(matrix: BandedMatrix, mesh: Mesh, { isFixed }: Balance, stride: number): void {
  const { from, to, conductance } = mesh;
  const addEnd = (node: number, neighbour: number, value: number): void => {
    if (isFixed[node]) return;
    matrix.add(node * stride, node * stride, -value);
    matrix.add(node * stride, neighbour * stride, value);
  };
  for (let k = 0; k < mesh.size; k++) if (isFixed[k]) matrix.add(k * stride, k * stride, 1);
  for (let e = 0; e < from.length; e++) {
    addEnd(from[e], to[e], conductance[e]);
    addEnd(to[e], from[e], conductance[e]);
  }
}

/** The linear problem for a given s, with the balance already loaded. */
export function solvePoisson(mesh: Mesh, balance: Balance, s: Float64Array): Float64Array {
  const matrix = new BandedMatrix(mesh.size, mesh.reach, mesh.reach);
  addLaplacian(matrix, mesh, balance, 1);
  matrix.factor();
  const solution = balance.known.map((known, k) =>
    balance.isFixed[k] ? known : known - mesh.volumes[k] * s[k],
  );
  matrix.solve(solution);
  return solution;
}
