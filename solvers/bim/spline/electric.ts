/**
 * The field of a drop, as a single layer of density s = [Eₙ] (Baygents, Rivette and Stone 1998):
 *
 *   φ = −E∞·x + ∫ s G dS,   Eₙ± = E∞·n − Ws ± s/2,   Ws = PV∫ s n₀·∇₀G dS.
 *
 * The condition Eₙ⁺ − kEₙ⁻ = c gives ½(1 + k)s − (1 − k)Ws = c − (1 − k)E∞·n. With instant relaxation k = R
 * and c = 0; with a charge that is carried along, k = Q and c = q.
 */
import type { Point } from "../../../problems/geometry.ts";
import { DenseMatrix } from "../../numerics/dense/matrix.ts";
import { addScaled, dot } from "../../numerics/vectors.ts";
import { laplaceKernel, SINGLE, TARGET_NORMAL, TARGET_TANGENT } from "./laplace-kernel.ts";
import { addProduct, assemble } from "./layers.ts";
import type { Mesh } from "./mesh.ts";
import { type Located, weightsOffSurface } from "./off-surface.ts";

/** At the nodes. */
export interface NormalField {
  readonly density: Float64Array;
  readonly inside: Float64Array;
  readonly outside: Float64Array;
}

/** Above this k, Eₙ⁻ = (s − c)/(k − 1) is used, since the integral would find it as a small difference. */
const LARGE_RATIO = 2;

export class ElectricEquation {
  private readonly layers: readonly Float64Array[];
  private readonly matrix: DenseMatrix;

  constructor(
    private readonly mesh: Mesh,
    private readonly k: number,
  ) {
    const { size, weights, area } = mesh;
    this.layers = assemble(mesh, laplaceKernel(mesh));
    const matrix = new DenseMatrix(size);
    addScaled(matrix.entries, k - 1, this.layers[TARGET_NORMAL]);
    for (let i = 0; i < size; i++) matrix.entries[i * size + i] += (1 + k) / 2;
    // The net charge has the eigenvalue 1 where others have about k. Gauss's law, ∮s = ∮c, deflates it.
    matrix.addOuter(k / area, new Float64Array(size).fill(1), weights);
    this.matrix = matrix.factor();
  }

  solve([Ex, Ey]: Point, c: Float64Array): NormalField {
    const { mesh, k } = this;
    const applied = mesh.map((node) => Ex * mesh.nx[node] + Ey * mesh.ny[node]);
    const netCharge = k * mesh.mean(c);
    const density = this.matrix.solve(mesh.map((node) => c[node] + (k - 1) * applied[node] + netCharge));
    const inside =
      k > LARGE_RATIO
        ? mesh.map((node) => (density[node] - c[node]) / (k - 1))
        : addProduct(applied, -1, this.layers[TARGET_NORMAL], density).map(
            (value, node) => value - density[node] / 2,
          );
    return { density, inside, outside: mesh.map((node) => c[node] + k * inside[node]) };
  }

  /** Eₜ = −∂φ/∂s, from the spline through φ at the markers. */
  tangentialField([Ex, Ey]: Point, density: Float64Array): Float64Array {
    const { mesh } = this;
    const induced = addProduct(new Float64Array(mesh.size), 1, this.layers[SINGLE], density);
    const { ds } = mesh.interpolate(mesh.atMarkers(induced));
    return mesh.map((node) => Ex * mesh.ny[node] - Ey * mesh.nx[node] - ds[node]);
  }
}

export interface ElectricField {
  readonly potential: (point: Located) => number;
  readonly field: (point: Located) => [number, number];
}

export function electricField(mesh: Mesh, [Ex, Ey]: Point, density: Float64Array): ElectricField {
  const weightsAt = weightsOffSurface(mesh, laplaceKernel(mesh));
  return {
    potential: (point) => dot(weightsAt(point)[SINGLE], density) - Ex * point.x - Ey * point.y,
    field: (point) => {
      const rows = weightsAt(point);
      return [Ex - dot(rows[TARGET_NORMAL], density), Ey + dot(rows[TARGET_TANGENT], density)];
    },
  };
}
