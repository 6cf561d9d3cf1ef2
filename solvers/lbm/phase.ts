/**
 * The phase lattice g, in lattice units (Swift et al. 1996; Ruiz-Gutiérrez et al., Eqs. 3, 9, 29, 30):
 *
 *   ∂φ/∂t + ∇·(φu) = M∇²ϑ,   ϑ = A(φ³ − φ − ℓ²∇²φ),   A = 3γ/(√8 ℓ).
 *
 * Every moment relaxes at rate 1. Walls pass no ϑ, and set the slope of φ by their contact angle.
 */
import { bounceBack, type Ends, haloOf, type Side } from "./edges.ts";
import { chemicalPotentialD2Q9, collidePhaseD2Q9, streamPhaseD2Q9 } from "./kernels/d2q9.ts";
import { chemicalPotentialD3Q15 } from "./kernels/d3q15-chemical-potential.ts";
import { collidePhaseD3Q15, streamPhaseD3Q15 } from "./kernels/d3q15-phase.ts";
import type { Lattice } from "./lattice.ts";
import type { Links } from "./links.ts";

export interface PhaseModel {
  /** ℓ. */
  readonly width: number;
  /** A. */
  readonly energy: number;
  /** M. */
  readonly mobility: number;
  /** In radians, through the fluid φ = +1; a right angle if left out. */
  readonly contactAngle?: (side: Side) => number;
}

export function energyScale(tension: number, width: number): number {
  return (3 * tension) / (Math.sqrt(8) * width);
}

/**
 * The largest M·A that a step takes, with a margin of a sixth. The shortest wave has −∇² = 16/3 in the plane
 * and 28/3 in space, and is stable while M·A·|∇²|(2 + ℓ²|∇²|) < 2.
 */
export function largestDiffusion(width: number, dimension: number): number {
  const shortest = dimension === 2 ? 16 / 3 : 28 / 3;
  return 5 / 3 / (shortest * (2 + width * width * shortest));
}

/** ∂φ/∂n into the solid (Eqs. 8 and 15, with the sign that measures the angle through φ = +1). */
function wettingSlope(angle: number, width: number): number {
  const cosine = Math.cos(Math.acos(Math.sin(angle) ** 2) / 3);
  return (Math.sign(Math.PI / 2 - angle) * Math.sqrt(2 * cosine * (1 - cosine))) / width;
}

export class PhaseLattice {
  /** φ and ϑ, with their ghosts filled. */
  readonly phi: Float64Array;
  readonly chemical: Float64Array;
  private readonly populations: Float64Array;
  private readonly links: Links;
  private readonly phiHalo: Links;
  private readonly chemicalHalo: Links;

  constructor(
    private readonly lattice: Lattice,
    ends: Ends,
    readonly model: PhaseModel,
    initial: Float64Array,
  ) {
    const { contactAngle, width } = model;
    this.phi = lattice.planes(1);
    this.phi.set(initial);
    this.chemical = lattice.planes(1);
    this.populations = lattice.planes(lattice.stencil.weights.length);
    this.links = bounceBack(lattice, ends).links;
    this.phiHalo = haloOf(lattice, ends, {
      slope: contactAngle && ((side) => wettingSlope(contactAngle(side), width)),
    });
    this.chemicalHalo = haloOf(lattice, ends);
    this.updateChemical();
  }

  /** Lets the walls carry fluid of one φ. `gains` come from the flow lattice; they sum to 0, so Σφ is kept. */
  moveWalls(gains: readonly number[], phi: number): void {
    gains.forEach((gain, link) => this.links.setConstant(link, gain * phi));
  }

  collide(velocity: Float64Array, mobility: number = this.model.mobility): void {
    const { nx, ny, nz, dimension } = this.lattice;
    if (dimension === 2)
      collidePhaseD2Q9(this.populations, this.phi, this.chemical, velocity, mobility, nx, ny);
    else collidePhaseD3Q15(this.populations, this.phi, this.chemical, velocity, mobility, nx, ny, nz);
  }

  /** Adds a plane of sources to the populations at rest. It belongs between `collide` and `stream`. */
  add(source: Float64Array): void {
    for (let at = 0; at < source.length; at++) this.populations[at] += source[at];
  }

  stream(): void {
    const { nx, ny, nz, dimension } = this.lattice;
    this.links.apply(this.populations);
    if (dimension === 2) streamPhaseD2Q9(this.populations, this.phi, nx, ny);
    else streamPhaseD3Q15(this.populations, this.phi, nx, ny, nz);
    this.updateChemical();
  }

  /** Diffusion alone, at the largest stable rate, for long enough to give the layer the lattice's own profile. */
  relaxProfile(): void {
    const { width, energy } = this.model;
    const diffusion = largestDiffusion(width, this.lattice.dimension);
    const atRest = this.lattice.planes(this.lattice.dimension);
    for (let step = 0; step < (2 * width * width) / diffusion; step++) {
      this.collide(atRest, diffusion / energy);
      this.stream();
    }
  }

  private updateChemical(): void {
    const { nx, ny, nz, dimension } = this.lattice;
    const { energy, width } = this.model;
    this.phiHalo.apply(this.phi);
    if (dimension === 2) chemicalPotentialD2Q9(this.phi, this.chemical, energy, width, nx, ny);
    else chemicalPotentialD3Q15(this.phi, this.chemical, energy, width, nx, ny, nz);
    this.chemicalHalo.apply(this.chemical);
  }
}
