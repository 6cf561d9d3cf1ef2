/**
 * Nodal quadrature, and the legs of each right triangle. With B = [x₁ − x₀, x₂ − x₀] and x₀ the right angle, the
 * matrix Ξ = B⁻ᵀ diag(ξ) Bᵀ is Σ ξ_k ê_k ê_kᵀ over the legs. On any other triangle it could be indefinite.
 */
import type { Side } from "../../numerics/elements/mesh.ts";
import { Quadrature } from "../../numerics/elements/quadrature.ts";
import { TRIANGLE } from "../../numerics/elements/shapes.ts";
import type { Field } from "../../numerics/elements/space.ts";
import type { Domain } from "../phase-field/domain.ts";

const AT_VERTICES = { points: TRIANGLE.vertices, weights: [1 / 6, 1 / 6, 1 / 6] };
const AT_CENTROID = { points: [[1 / 3, 1 / 3]], weights: [1 / 2] };
const AT_ENDS = { points: [[0], [1]], weights: [1 / 2, 1 / 2] };

export class Triangles {
  /** Over the fluid: ∫I_h, and the rule for what is constant in a cell. */
  readonly vertices: Quadrature;
  readonly centroids: Quadrature;
  /** x and y of each cell's two legs. */
  private readonly legs: Float64Array;

  constructor(private readonly domain: Domain) {
    const { mesh, fluidCells } = domain;
    this.vertices = new Quadrature(mesh, AT_VERTICES, fluidCells);
    this.centroids = new Quadrature(mesh, AT_CENTROID, fluidCells);
    this.legs = new Float64Array(4 * mesh.count);
    for (const cell of fluidCells) {
      const [corner, ...ends] = TRIANGLE.vertices.map((at) => mesh.place(cell, at));
      this.legs.set(
        ends.flatMap(([x, y]) => [x - corner[0], y - corner[1]]),
        4 * cell,
      );
    }
  }

  /** ∫I_h over sides. */
  onEnds(sides: readonly Side[]): Quadrature {
    const { mesh } = this.domain;
    return new Quadrature({ ...mesh, shape: { ...mesh.shape, sideRule: () => AT_ENDS } }, sides);
  }

  /** A linear field's values at a cell's vertices, from its window on the centroid. */
  corners({ value, grad }: Field, cell: number, out: Float64Array): Float64Array {
    const { legs } = this;
    const first = grad[0] * legs[4 * cell] + grad[1] * legs[4 * cell + 1];
    const second = grad[0] * legs[4 * cell + 2] + grad[1] * legs[4 * cell + 3];
    out[0] = value - (first + second) / 3;
    out[1] = out[0] + first;
    out[2] = out[0] + second;
    return out;
  }

  /** Adds the part along one leg of the gradient of a linear function, which rises by `rise` on it. */
  addAlong(cell: number, leg: number, rise: number, vector: Float64Array): void {
    const [x, y] = [this.legs[4 * cell + 2 * leg], this.legs[4 * cell + 2 * leg + 1]];
    vector[0] += (rise * x) / (x * x + y * y);
    vector[1] += (rise * y) / (x * x + y * y);
  }
}
