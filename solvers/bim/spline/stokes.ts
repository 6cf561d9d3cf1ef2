/**
 * Stokes flow of two fluids, from the jumps [f] in traction and [u] in velocity (Rallison and Acrivos 1978):
 *
 *   ½(u⁺ + λu⁻) − K(u⁺ − λu⁻) = −S[f],   Ku = PV∫ u·T·n dS,   Sf = ∫ S·f dS.
 *
 * Write it as A u⁻ = b. Where the other eigenvalues of A are about 1 + λ, that of a change in volume is λ
 * and those of rigid motions are 1, so both are deflated (Pozrikidis 1992, §5.4). A term in the flux
 * ∮u·n dS, which is zero, raises the first. For the others, with P the projection on rigid motions and
 * AP = P, we solve (A + cP)w = b with c = λ − 1, and then u⁻ = w + cPw.
 *
 * A vector on the surface is its normal component at every node, followed by its tangential one.
 */
import { DenseMatrix } from "../../numerics/dense/matrix.ts";
import { addScaled, dot, maxAbs } from "../../numerics/vectors.ts";
import { addProduct, assemble } from "./layers.ts";
import type { Mesh } from "./mesh.ts";
import { EXTRA, stokesKernel } from "./stokes-kernel.ts";

export function halves(vector: Float64Array): [Float64Array, Float64Array] {
  return [vector.subarray(0, vector.length / 2), vector.subarray(vector.length / 2)];
}

/** A surface vector from its x and y components at each node. */
export function resolved(mesh: Mesh, at: (node: number) => readonly number[]): Float64Array {
  const vector = new Float64Array(2 * mesh.size);
  for (let node = 0; node < mesh.size; node++) {
    const [x, y] = at(node);
    vector[node] = x * mesh.nx[node] + y * mesh.ny[node];
    vector[mesh.size + node] = x * mesh.ny[node] - y * mesh.nx[node];
  }
  return vector;
}

/** x and y of a surface vector at a node. */
export function cartesian({ nx, ny, size }: Mesh, vector: Float64Array, node: number): [number, number] {
  const [normal, tangential] = [vector[node], vector[size + node]];
  return [normal * nx[node] + tangential * ny[node], normal * ny[node] - tangential * nx[node]];
}

/** A surface vector, and the row that gives its amplitude in any other. */
interface Mode {
  readonly shape: Float64Array;
  readonly amplitude: Float64Array;
}

function modeOf(mesh: Mesh, at: (node: number) => readonly number[]): Mode {
  const shape = resolved(mesh, at);
  const weighted = shape.map((value, k) => value * mesh.weights[k % mesh.size]);
  const squareNorm = dot(shape, weighted);
  return { shape, amplitude: weighted.map((value) => value / squareNorm) };
}

/** Turning about the centroid of the surface is orthogonal to the translations. */
function rigidModes(mesh: Mesh): Mode[] {
  const axial = modeOf(mesh, () => [0, 1]);
  if (mesh.geometry === "axisymmetric") return [axial];
  const [x0, y0] = [mesh.mean(mesh.x), mesh.mean(mesh.y)];
  return [axial, modeOf(mesh, () => [1, 0]), modeOf(mesh, (k) => [y0 - mesh.y[k], mesh.x[k] - x0])];
}

/** `factor` times the matrix with these four blocks, plus the projection on the normal. */
export function withFluxTerm(mesh: Mesh, factor: number, blocks: readonly Float64Array[]): DenseMatrix {
  const { size } = mesh;
  const matrix = new DenseMatrix(2 * size);
  blocks.forEach((block, c) => {
    for (let i = 0; i < size; i++) {
      const at = ((c >> 1) * size + i) * 2 * size + (c & 1) * size;
      for (let j = 0; j < size; j++) matrix.entries[at + j] = factor * block[i * size + j];
    }
  });
  const { shape, amplitude } = modeOf(mesh, (node) => [mesh.nx[node], mesh.ny[node]]);
  matrix.addOuter(1, shape, amplitude);
  return matrix;
}

function addBlockProduct(
  out: Float64Array,
  factor: number,
  blocks: readonly Float64Array[],
  x: Float64Array,
): void {
  const [rows, columns] = [halves(out), halves(x)];
  blocks.forEach((block, c) => {
    if (maxAbs(columns[c & 1]) !== 0) addProduct(rows[c >> 1], factor, block, columns[c & 1]);
  });
}

export class StokesEquation {
  /** The four blocks of S. */
  readonly single: readonly Float64Array[];
  private readonly double: readonly Float64Array[];
  private readonly rigid: readonly Mode[];
  /** None at λ = 1, where A is the identity. */
  private readonly matrix: DenseMatrix | undefined;

  /** `velocityJump` is [u]; zero if left out. */
  constructor(
    readonly mesh: Mesh,
    readonly lambda: number,
    readonly velocityJump?: Float64Array,
  ) {
    const blocks = assemble(mesh, stokesKernel(mesh, lambda === 1 && !velocityJump ? "none" : "stress"));
    this.single = blocks.slice(0, EXTRA);
    this.double = blocks.slice(EXTRA);
    this.rigid = lambda > 1 ? rigidModes(mesh) : [];
    if (lambda === 1) return;
    const matrix = withFluxTerm(mesh, lambda - 1, this.double);
    for (let i = 0; i < matrix.size; i++) matrix.entries[i * matrix.size + i] += (1 + lambda) / 2;
    for (const { shape, amplitude } of this.rigid) matrix.addOuter(lambda - 1, shape, amplitude);
    this.matrix = matrix.factor();
  }

  /** u⁻ under the traction jump `load`. */
  solve(load: Float64Array): Float64Array {
    const u = this.solveDeflated(load);
    const amplitudes = this.rigid.map(({ amplitude }) => dot(amplitude, u));
    this.rigid.forEach(({ shape }, k) => addScaled(u, (this.lambda - 1) * amplitudes[k], shape));
    return u;
  }

  /** w, which deforms the surface as u⁻ does, but moves it as a whole no faster than that. */
  solveDeflated(load: Float64Array): Float64Array {
    const { mesh, velocityJump } = this;
    // A uniform pressure moves nothing, and at small Ca its quadrature error would swamp the rest.
    const pressure = mesh.mean(halves(load)[0]);
    const driving = load.slice();
    for (let node = 0; node < mesh.size; node++) driving[node] -= pressure;
    const u = new Float64Array(load.length);
    addBlockProduct(u, -1, this.single, driving);
    if (velocityJump !== undefined) {
      addScaled(u, -0.5, velocityJump);
      addBlockProduct(u, 1, this.double, velocityJump);
    }
    return this.matrix?.solve(u) ?? u;
  }
}
