/**
 * The three lattices coupled, in lattice units (Ruiz-Gutiérrez et al., Eqs. 2 and 3):
 *
 *   Du/Dt = −∇p + ∇·μ(∇u + ∇uᵀ) − φ∇ϑ + F,   ∂φ/∂t + ∇·(φu) = M∇²ϑ,
 *
 * with F the electric force. The capillary force is −φ∇ϑ and not the paper's pressure tensor (Eq. 27): it
 * vanishes wherever ϑ is uniform, so a drop at rest drives no current.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { Sided } from "../../../problems/fields.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import type { Ends } from "../edges.ts";
import { FIXED_POINT_VECTORS } from "../fixed-point.ts";
import { FlowLattice, relaxationRate } from "../flow.ts";
import { gradientForceD2Q9 } from "../kernels/d2q9.ts";
import { gradientForceD3Q15 } from "../kernels/d3q15-gradient-force.ts";
import { mixViscosity } from "../kernels/mixing.ts";
import { type Lattice, paddedSize } from "../lattice.ts";
import type { PhaseLattice } from "../phase.ts";
import type { Mixing } from "./layer.ts";

/** The potential lattice with the force that its field exerts. */
export interface Electric {
  readonly force: Float64Array;
  /** Takes the present blend of the fluids, sweeps once, and renews the force. */
  readonly follow: (blend: Float64Array) => void;
}

/** force = base − a∇b. */
export function gradientForce(
  lattice: Lattice,
  force: Float64Array,
  base: Float64Array,
  a: Float64Array,
  b: Float64Array,
): void {
  const { nx, ny, nz, dimension } = lattice;
  if (dimension === 2) gradientForceD2Q9(force, base, a, b, nx, ny);
  else gradientForceD3Q15(force, base, a, b, nx, ny, nz);
}

/** Bytes of the three lattices, their fields and a copy of those for the Solution. */
export function latticeMemory(counts: readonly number[]): number {
  const directions = counts.length === 2 ? 9 : 15;
  return 8 * paddedSize(counts) * (directions * (7 + FIXED_POINT_VECTORS) + 60);
}

/** The interface moves under a hundredth of a cell a step, so what depends on it is renewed only this often. */
const STEPS_PER_SWEEP = 4;
/** Beyond these the state means nothing: φ is near ±1, and the speed of sound is 0.58. */
const LARGEST = { phi: 2, speed: 0.4 };

export class TwoFluids {
  readonly flow: FlowLattice;
  /** H, as of the last sweep. */
  readonly share: Float64Array;
  private readonly blend: Float64Array;
  steps = 0;
  stepsPerSweep = STEPS_PER_SWEEP;
  private readonly electric: Electric;

  constructor(
    readonly lattice: Lattice,
    ends: Ends,
    readonly phase: PhaseLattice,
    private readonly mixing: Mixing,
    private readonly viscosity: Sided<number>,
    electric?: Electric,
  ) {
    this.share = lattice.planes(1);
    this.blend = lattice.planes(1);
    this.flow = new FlowLattice(lattice, ends);
    this.flow.rate.fill(relaxationRate(viscosity.outside));
    this.electric = electric ?? { force: lattice.planes(lattice.dimension), follow: () => {} };
  }

  /** Starts the flow from the velocity and pressure that it holds, once `settle` has relaxed the potential. */
  start(settle?: () => void): void {
    this.renew();
    settle?.();
    this.renew();
    this.load();
    this.flow.start();
  }

  step(phaseSource?: Float64Array): void {
    this.phase.collide(this.flow.velocity);
    if (phaseSource !== undefined) this.phase.add(phaseSource);
    this.phase.stream();
    if (++this.steps % this.stepsPerSweep === 0) this.renew();
    this.load();
    this.flow.step();
  }

  /** The pressure of the sharp model, which takes in the part of −φ∇ϑ that is a gradient. */
  pressure(): Float64Array {
    const { phi, chemical } = this.phase;
    return this.flow.pressure.map((p, at) => p + phi[at] * chemical[at]);
  }

  requireBounded(): void {
    if (maxAbs(this.phase.phi) < LARGEST.phi && maxAbs(this.flow.velocity) < LARGEST.speed) return;
    throw new SolveStopped(
      "diverged",
      `The lattices have blown up by step ${this.steps}. Raise n, or take shorter steps.`,
    );
  }

  /** Renews H and all that depends on it. */
  renew(): void {
    const { flow, share, blend, viscosity } = this;
    this.mixing.share(share, this.phase);
    this.mixing.blend(blend, share);
    this.electric.follow(blend);
    if (viscosity.inside !== viscosity.outside)
      mixViscosity(flow.rate, blend, viscosity.inside, viscosity.outside);
  }

  private load(): void {
    const { lattice, flow, phase, electric } = this;
    gradientForce(lattice, flow.force, electric.force, phase.phi, phase.chemical);
  }
}
