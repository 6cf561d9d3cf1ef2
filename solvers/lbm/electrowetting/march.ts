/** Steps the fluid, and solves for the potential whenever the liquid has moved. */
import type { Solution } from "../../../problems/solution.ts";
import { addScaled, mean, setScaled } from "../../numerics/vectors.ts";
import type { DoubleLayer } from "./double-layer.ts";
import { FLUID_PLANES, type Fluid } from "./fluid.ts";
import { liquidShare } from "./peng-robinson.ts";

/** Steps between looks at the density. The fastest drop that the lattice can carry moves one cell in them. */
const STRIDE = 10;
/** Steps after which the potential is solved again in any case, so that a drop at rest has its own. */
const LONGEST_LAG = 200;
/** The residual of a moving drop's potential, over the right-hand side. The lag leaves a hundred times more. */
const TOLERANCE = 1e-4;

/** The fluid, the links and multigrid, and the solution. */
export const BYTES_PER_NODE = 8 * (FLUID_PLANES + 80);

export class March {
  /** The present density. */
  readonly rho: Float64Array;
  steps = 0;
  private readonly mass: number;
  private readonly chi: Float64Array;
  private readonly rhoWhenSolved: Float64Array;
  private stepWhenSolved = 0;
  private solves = 0;
  private strength = 0;

  /** `strength` multiplies the field's pressure: the square of the voltage, if the layer's is 1. */
  constructor(
    readonly fluid: Fluid,
    start: {
      readonly rho: Float64Array;
      readonly velocity?: readonly Float64Array[];
      readonly strength?: number;
    },
    private readonly layer?: DoubleLayer,
  ) {
    [this.rho, this.chi, this.rhoWhenSolved] = [0, 1, 2].map(() => start.rho.slice());
    this.mass = mean(start.rho);
    this.setStrength(start.strength ?? 0);
    fluid.start(start.rho, start.velocity);
  }

  setStrength(strength: number): void {
    if (strength === this.strength) return;
    this.strength = strength;
    this.solvePotential();
  }

  stepsIn(duration: number): number {
    return Math.round(duration / this.fluid.cells.h ** 2);
  }

  advance(steps: number): void {
    // With no field there is only divergence to look for.
    const stride = this.strength === 0 ? LONGEST_LAG : STRIDE;
    for (let left = steps; left > 0; left -= stride) {
      this.fluid.advance(Math.min(stride, left));
      this.steps += Math.min(stride, left);
      this.fluid.density(this.rho);
      if (this.strength !== 0 && this.isStale()) this.solvePotential();
    }
  }

  /** Advances, and returns the mean density over the last share of those steps, weighted by sin² to damp sound. */
  settle(steps: number, share: number): Float64Array {
    const looks = Math.floor((share * steps) / STRIDE);
    this.advance(steps - looks * STRIDE);
    if (looks < 2) {
      this.advance(looks * STRIDE);
      return this.rho.slice();
    }
    const sum = new Float64Array(this.rho.length);
    for (let look = 0; look < looks; look++) {
      this.advance(STRIDE);
      addScaled(sum, Math.sin((Math.PI * (look + 0.5)) / looks) ** 2, this.rho);
    }
    setScaled(sum, 2 / looks, sum);
    return sum;
  }

  /** The fields and diagnostics that every run reports. */
  report(rho: Float64Array): Pick<Solution, "fields" | "diagnostics"> {
    const { fluid, layer, steps, solves } = this;
    const { cells } = fluid;
    const fields = { rho: cells.samples(rho), u: cells.samples(...fluid.velocity()) };
    const diagnostics = { steps, unknowns: cells.size, massDrift: Math.abs(mean(this.rho) / this.mass - 1) };
    if (layer === undefined || solves === 0) return { fields, diagnostics };
    return {
      fields: { phi: cells.samples(layer.potential.phi), ...fields },
      diagnostics: { ...diagnostics, solves, iterations: layer.potential.iterations },
    };
  }

  private isStale(): boolean {
    if (this.steps - this.stepWhenSolved >= LONGEST_LAG) return true;
    const { rho, rhoWhenSolved } = this;
    const { liquid, vapour } = this.fluid.phases;
    const allowed = (this.layer?.scheme.lag ?? 0) * (liquid - vapour);
    for (let p = 0; p < rho.length; p++) if (Math.abs(rho[p] - rhoWhenSolved[p]) > allowed) return true;
    return false;
  }

  private solvePotential(): void {
    const { layer, fluid, rho, chi } = this;
    if (layer === undefined) return;
    for (let p = 0; p < rho.length; p++) chi[p] = liquidShare(fluid.phases, rho[p]);
    layer.solve(chi, TOLERANCE);
    fluid.setElectricPressure(layer.pressure(this.strength), layer.scheme.force);
    this.rhoWhenSolved.set(rho);
    this.stepWhenSolved = this.steps;
    this.solves++;
  }
}
