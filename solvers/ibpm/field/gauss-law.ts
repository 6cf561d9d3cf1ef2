/**
 * ∇·(ε∇V) = −ρ in flux form, factored once. It replaces the thesis's Eq. 3.18, which does not conserve charge.
 *
 * A conductor's cells take its potential, and the cells beside it trade their balance for a row of E.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import { factorCholesky } from "../../numerics/sparse/cholesky.ts";
import { factorSparseLU } from "../../numerics/sparse/lu.ts";
import { SparseBuilder, type SparseMatrix } from "../../numerics/sparse/matrix.ts";
import { applyRow, positionOf } from "../immersed/one-sided.ts";
import type { Conductor } from "./conductor.ts";
import { type Face, facesOf, fluxThrough, type Medium, WALL } from "./faces.ts";
import type { Mesh } from "./mesh.ts";

/** The faces, the matrix and its factors, measured at 10⁵ cells. */
export const GAUSS_BYTES_PER_CELL = 2000;

export class GaussLaw {
  readonly permittivity: Float64Array;
  private readonly resistivity: Float64Array;
  private readonly faces: readonly Face[];
  /** For each cell that has no balance of fluxes, the point at which the conductor's potential is imposed. */
  private readonly held = new Map<number, readonly number[]>();
  private readonly invert: (b: Float64Array) => void;

  constructor(
    readonly mesh: Mesh,
    private readonly medium: Medium,
    private readonly conductor?: Conductor,
  ) {
    this.permittivity = mesh.sample(medium.permittivity);
    this.resistivity = this.permittivity.map((eps) => 1 / eps);
    const builder = new SparseBuilder(mesh.size);
    if (conductor !== undefined) this.addConductor(conductor, builder);
    this.faces = facesOf(mesh, medium, this.resistivity);
    const matrix = this.withBalances(builder);
    this.invert = conductor === undefined ? factorCholesky(matrix) : factorSparseLU(matrix);
  }

  /** V in each cell, with the conductor, if there is one, at the given potential. */
  solve(potential?: ScalarField): Float64Array {
    const { charge } = this.medium;
    const V = this.mesh.sample(
      (x, y, width, height) => width * height * (charge?.(x, y, width, height) ?? 0),
    );
    for (const { lower, upper, fixed } of this.faces) {
      if (lower === WALL) V[upper] += fixed;
      if (upper === WALL) V[lower] -= fixed;
    }
    for (const [cell, [x, y]] of this.held) V[cell] = potential?.(x, y, 0, 0) ?? 0;
    this.invert(V);
    return V;
  }

  /** The flux out of the conductor and the cells beside it. */
  conductorCharge(V: Float64Array): number {
    return this.outflow(V, (cell) => this.held.has(cell));
  }

  /** The flux out through the walls: all the charge within them. */
  totalCharge(V: Float64Array): number {
    return this.outflow(V, (cell) => cell !== WALL);
  }

  /** The two components of E: the mean flux of a cell's faces over its ε, or beside a conductor the interpolant's slope. */
  field(V: Float64Array): Float64Array[] {
    const E = [new Float64Array(V.length), new Float64Array(V.length)];
    for (const face of this.faces) {
      const { axis, lower, upper, area } = face;
      const half = fluxThrough(face, V) / (2 * area);
      if (lower !== WALL) E[axis][lower] += half * this.resistivity[lower];
      if (upper !== WALL) E[axis][upper] += half * this.resistivity[upper];
    }
    for (const { cell, atCell } of this.conductor?.markers ?? []) {
      E[0][cell] = -applyRow(atCell.dx, V);
      E[1][cell] = -applyRow(atCell.dy, V);
    }
    return E;
  }

  private outflow(V: Float64Array, isWithin: (cell: number) => boolean): number {
    let sum = 0;
    for (const face of this.faces)
      sum += (Number(isWithin(face.lower)) - Number(isWithin(face.upper))) * fluxThrough(face, V);
    return sum;
  }

  private addConductor({ lattice, markers }: Conductor, builder: SparseBuilder): void {
    lattice.sides.forEach((side, cell) => {
      if (side >= 0) return;
      this.resistivity[cell] = 0;
      this.held.set(cell, positionOf(lattice, cell));
      builder.add(cell, cell, 1);
    });
    for (const { cell, x, y, atSurface } of markers) {
      this.held.set(cell, [x, y]);
      atSurface.value.nodes.forEach((other, k) => builder.add(cell, other, atSurface.value.weights[k]));
    }
  }

  private withBalances(builder: SparseBuilder): SparseMatrix {
    const addOutflow = (cell: number, other: number, conductance: number): void => {
      if (cell === WALL || this.held.has(cell)) return;
      builder.add(cell, cell, conductance);
      if (other !== WALL) builder.add(cell, other, -conductance);
    };
    for (const { lower, upper, conductance } of this.faces) {
      addOutflow(lower, upper, conductance);
      addOutflow(upper, lower, conductance);
    }
    return builder.build();
  }
}
