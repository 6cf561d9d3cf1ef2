/**
 * The potential lattice with a coefficient σ that changes across a plane diffuse layer.
 *
 * Any scalar σ(φ) errs by O(ℓ), since a layer's two fluids lie side by side for a current along it and in
 * series for one across it. The "tensor" rule gives it both: σ_t is the arithmetic mean and σ_n the harmonic
 * one, which leaves O(ℓ²). The "scalar" rule is the arithmetic mean alone.
 */
import type { Sided } from "../../../problems/fields.ts";
import type { Walls } from "../../../problems/geometry.ts";
import { layerConductivityD2Q9 } from "../kernels/d2q9.ts";
import type { Lattice } from "../lattice.ts";
import { coefficientScale, PotentialLattice } from "../potential.ts";
import { type PotentialSide, potentialLinks, type PotentialSides } from "../potential-links.ts";

export type MixingRule = "tensor" | "scalar";

/** Beyond this contrast the tail of the layer in the poor conductor outweighs that fluid on any usual lattice. */
const LARGEST_CONTRAST = 1000;

export function whyNotThisContrast(
  ratio: number,
  name: string,
  largest: number = LARGEST_CONTRAST,
): string | undefined {
  const isTooLarge = Math.max(ratio, 1 / ratio) > largest * (1 + 1e-9);
  return isTooLarge ? `its diffuse layer takes ${name} that differ by at most ${largest} times` : undefined;
}

/** A problem's wall as a side of the potential lattice, whose σ there is `sigma`. */
export function sideOf(wall: Walls[number][number], sigma: number): PotentialSide {
  if (wall.type === "axis") return { type: "even" };
  if (wall.type === "dirichlet") return { type: "value", data: wall.data };
  return { type: "flux", data: (x, y, z, t) => sigma * wall.data(x, y, z, t) };
}

export class Conductor {
  readonly h: PotentialLattice;
  /** The lattice's σ over the problem's, and the lattice's σ. */
  readonly scale: number;
  readonly sigma: Sided<number>;
  readonly laminar: 0 | 1;
  /** Planes of H, σ_n, n_x² and n_x n_y. */
  readonly structure: Float64Array;

  /** `sides` is given the lattice's σ in the outer fluid. */
  constructor(
    readonly lattice: Lattice,
    { inside, outside }: Sided<number>,
    rule: MixingRule,
    sides: (sigma: number) => PotentialSides,
  ) {
    this.scale = coefficientScale(inside, outside);
    this.sigma = { inside: this.scale * inside, outside: this.scale * outside };
    this.laminar = rule === "tensor" ? 1 : 0;
    this.structure = lattice.planes(4);
    const links = potentialLinks(lattice, sides(this.sigma.outside));
    this.h = new PotentialLattice(lattice, links, this.scale * Math.min(inside, outside));
  }

  /** H must have its ghosts. */
  takeShare(share: Float64Array): void {
    const { h, structure, sigma, laminar, lattice } = this;
    layerConductivityD2Q9(
      h.response,
      structure,
      share,
      sigma.inside,
      sigma.outside,
      laminar,
      lattice.nx,
      lattice.ny,
    );
  }
}
