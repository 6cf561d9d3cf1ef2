/**
 * The liquid and its vapour on one D2Q9 lattice (Xu et al. 2023, §II A and B).
 *
 *   F = −ρ∇μ + ∇ρ/3 + f,   μ = k²μ₀(ρ) − κ∇²ρ
 *
 * The mesh coefficient k is the cell's width h, and a step lasts h². So velocities on the lattice are h times the
 * problem's, pressures h² times, forces h³ times, and viscosities the same. Arguments and results here are in the
 * problem's units, and have no ghosts.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { Substance } from "../../../problems/kinds/liquid-vapour.ts";
import { createArena } from "../../numerics/arena.ts";
import { CX, CY, velocityTerms, WEIGHTS } from "../directions.ts";
import { DEPTH, type FluidSides, Ghosts } from "./ghosts.ts";
import type { Cells } from "./grid.ts";
import { BINARY } from "./mrt.generated.ts";
import { coexistence, type Phases } from "./peng-robinson.ts";

type Kernels = Record<
  | "copyGhosts"
  | "averageGhosts"
  | "sumDensity"
  | "chemicalPotential"
  | "subtractPull"
  | "sumForce"
  | "collide",
  (...addressesAndNumbers: number[]) => void
>;

/**
 * How the field acts. "interface" is the force −g∇χ. "potential" adds −gχ′ to μ, which gives that force plus
 * ∇(ρgχ′): the electrostriction of the interface itself, without which no drop in a field comes to rest.
 */
export type ElectricForce = "potential" | "interface";

/** Two sets of populations, two vectors and five scalars. */
export const FLUID_PLANES = 27;
/** The paper's rates for the two moments that no transport coefficient fixes. */
const RATES = { square: 1.54, flux: 1.7 };

function kept(viscosity: number): number {
  return 1 - 1 / (0.5 + 3 * viscosity);
}

export class Fluid {
  readonly phases: Phases;
  private readonly ghosts: Ghosts;
  private readonly kernels: Kernels;
  private populations: Float64Array;

  private spare: Float64Array;
  private readonly planes: Record<
    "force" | "body" | "rho" | "mu" | "g" | "third" | "stiffness",
    Float64Array
  >;
  private readonly lists: Record<"populations" | "repeats" | "solids", Int32Array>;
  private electric?: ElectricForce;

  constructor(
    readonly substance: Substance,
    readonly cells: Cells,
    sides: FluidSides,
  ) {
    this.phases = coexistence(substance);
    this.ghosts = new Ghosts(cells, sides);
    const { plane, populations, repeats, solids } = this.ghosts;
    const listed = populations.length + repeats.length + solids.length;
    const arena = createArena<Kernels>(BINARY, 8 * FLUID_PLANES * plane + 4 * listed);
    this.kernels = arena.kernels;
    const take = (count: number): Float64Array => arena.float64(count * plane);
    [this.populations, this.spare] = [take(9), take(9)];
    const [force, body, rho, mu, g, third, stiffness] = [2, 2, 1, 1, 1, 1, 1].map(take);
    this.planes = { force, body, rho, mu, g, third: third.fill(1 / 3), stiffness: stiffness.fill(1 / 3) };
    const inBytes = (indices: number[]): Int32Array => {
      const list = arena.int32(indices.length);
      list.set(indices.map((index) => 8 * index));
      return list;
    };
    this.lists = { populations: inBytes(populations), repeats: inBytes(repeats), solids: inBytes(solids) };
  }

  /** Fixes μ in the walls, at this much above its value at coexistence. More makes them drier. */
  setWallPotential(excess: number): void {
    const { solids } = this.ghosts;
    const mu = this.cells.h ** 2 * (this.phases.potential + excess);
    for (let k = 0; k < solids.length; k += 4) this.planes.mu[solids[k]] = mu;
  }

  setBodyForce(components: readonly Float64Array[]): void {
    components.forEach((f, axis) => this.write(f, this.cells.h ** 3, this.planes.body, axis));
  }

  /** g is held until the next call, while χ follows the density at every step. */
  setElectricPressure(g: Float64Array, form: ElectricForce): void {
    this.write(g, this.cells.h ** 2, this.planes.g);
    this.electric = form;
  }

  /** Starts at equilibrium. The velocity includes half the force (Eq. 17), which a trial step finds. */
  start(rho: Float64Array, velocity?: readonly Float64Array[]): void {
    const { h, size } = this.cells;
    const [u, v] = velocity ?? [new Float64Array(size), new Float64Array(size)];
    this.place(rho, u, v);
    this.advance(1);
    const [fx, fy] = this.force();
    const lessHalf = (w: Float64Array, f: Float64Array): Float64Array =>
      w.map((value, p) => value - (h * h * f[p]) / (2 * rho[p]));
    this.place(rho, lessHalf(u, fx), lessHalf(v, fy));
    this.advance(1);
  }

  /** Each step pulls, finds ρ, μ and F, and collides. Fields that are read afterwards are those before collision. */
  advance(steps: number): void {
    const { kernels, substance, lists, phases, electric } = this;
    const { nx, ny, h } = this.cells;
    const [row, plane] = [8 * this.ghosts.row, 8 * this.ghosts.plane];
    const { force, body, rho, mu, g, third, stiffness } = this.planes;
    const [F, f, R, M, G, S] = [force, body, rho, mu, g, stiffness].map(({ byteOffset }) => byteOffset);
    const [T, a] = [h * h * substance.temperature, h * h * substance.attraction];
    const [keepEnergy, keepStress] = [kept(substance.bulkViscosity), kept(substance.viscosity)];
    const [first, span] = [DEPTH * row, phases.liquid - phases.vapour];
    const [pulled, unpulled] = electric === "potential" ? [M, M] : [S, third.byteOffset];
    const [repeats, solids, images] = [lists.repeats, lists.solids, lists.populations];

    for (let step = 0; step < steps; step++) {
      const [from, to] = [this.populations, this.spare];
      kernels.sumDensity(from.byteOffset, R, plane, row, nx, ny);
      kernels.copyGhosts(R, repeats.byteOffset, repeats.length / 2);
      kernels.averageGhosts(R, solids.byteOffset, solids.length / 4);
      kernels.chemicalPotential(R, M, row, nx, ny, T, a, substance.covolume, substance.capillarity);
      if (electric !== undefined)
        kernels.subtractPull(
          pulled + first,
          unpulled + first,
          R + first,
          G + first,
          ny * row,
          phases.vapour,
          span,
        );
      kernels.copyGhosts(M, repeats.byteOffset, repeats.length / 2);
      kernels.sumForce(F, R, M, S, f, 8, row, nx, ny);
      kernels.sumForce(F + plane, R, M, S, f + plane, row, row, nx, ny);
      kernels.collide(
        from.byteOffset,
        to.byteOffset,
        F,
        plane,
        row,
        nx,
        ny,
        keepEnergy,
        1 - RATES.square,
        1 - RATES.flux,
        keepStress,
      );
      kernels.copyGhosts(to.byteOffset, images.byteOffset, images.length / 2);
      this.populations = to;
      this.spare = from;
    }
  }

  /** Stops the solve if a density has left the range of the equation of state. */
  density(out: Float64Array = new Float64Array(this.cells.size)): Float64Array {
    this.read(this.planes.rho, 0, 1, out);
    const densest = 1 / this.substance.covolume;
    for (let p = 0; p < out.length; p++) {
      if (out[p] > 0 && out[p] < densest) continue;
      const cells = (this.phases.width / this.cells.h).toFixed(1);
      throw new SolveStopped(
        "diverged",
        `The density left the range of the equation of state, with ${cells} cells across the interface. Raise n or the temperature, or lower the voltage or the speed.`,
      );
    }
    return out;
  }

  force(): Float64Array[] {
    return [0, 1].map((axis) => this.read(this.planes.force, axis, this.cells.h ** -3));
  }

  /** The mean of the momenta before and after collision, over the density (Eq. 17). */
  velocity(): Float64Array[] {
    const rho = this.density();
    return [CX, CY].map((along, axis) => {
      const momentum = this.read(this.planes.force, axis, -0.5);
      along.forEach((c, d) => this.read(this.populations, d, c).forEach((part, p) => (momentum[p] += part)));
      return momentum.map((j, p) => j / (rho[p] * this.cells.h));
    });
  }

  /** Writes each equilibrium population where its node will pull it from. */
  private place(rho: Float64Array, u: Float64Array, v: Float64Array): void {
    const { nx, h } = this.cells;
    WEIGHTS.forEach((weight, d) => {
      for (let p = 0; p < rho.length; p++) {
        const at = d * this.ghosts.plane + this.ghosts.at((p % nx) - CX[d], Math.floor(p / nx) - CY[d]);
        this.populations[at] = weight * rho[p] * (1 + velocityTerms(d, h * u[p], h * v[p]));
      }
    });
  }

  private write(values: Float64Array, scale: number, planes: Float64Array, index: number = 0): void {
    const { nx, ny } = this.cells;
    for (let j = 0; j < ny; j++) {
      const first = index * this.ghosts.plane + this.ghosts.at(0, j);
      for (let i = 0; i < nx; i++) planes[first + i] = scale * values[j * nx + i];
    }
  }

  private read(
    planes: Float64Array,
    index: number,
    scale: number,
    out: Float64Array = new Float64Array(this.cells.size),
  ): Float64Array {
    const { nx, ny } = this.cells;
    for (let j = 0; j < ny; j++) {
      const first = index * this.ghosts.plane + this.ghosts.at(0, j);
      for (let i = 0; i < nx; i++) out[j * nx + i] = scale * planes[first + i];
    }
    return out;
  }
}
