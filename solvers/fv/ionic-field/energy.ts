/** The discrete energy (Liu, Wang, Zhao and Zhou 2021, Eqs. 3.13 and 3.29, with the external part that they omit). */
import type { Trace } from "../../../problems/solution.ts";
import { dot } from "../../numerics/vectors.ts";
import type { Ions } from "./ions.ts";

export type EnergyParts = Record<"energy" | "entropy" | "electric" | "steric" | "external", number>;

/** Points of the energy's trace. */
const TRACED = 200;

export function massOf({ cells }: Ions, c: Float64Array): number {
  return cells.volume * c.reduce((sum, value) => sum + value);
}

export function energyOf(ions: Ions): EnergyParts {
  const { rho, theta, c, psi } = ions;
  const { volume } = ions.cells;
  const electric = (volume * dot(rho, ions.electric)) / 2;
  const steric = (volume * dot(theta, ions.steric)) / 2;
  const external = volume * (dot(theta, ions.confinement) + dot(rho, ions.applied));
  // Σcψ holds every part, so the logarithms need not be taken again.
  const whole = volume * c.reduce((sum, values, m) => sum + dot(values, psi[m]), 0);
  const entropy = whole - massOf(ions, theta) - 2 * electric - 2 * steric - external;
  return { energy: entropy + electric + steric + external, entropy, electric, steric, external };
}

/** Looks at every step for a rise of the energy, and for a breach of dF/dt ≤ −D (their Theorems 3.2 and 3.4). */
export class EnergyWatch {
  energyRise = 0;
  dissipationExcess = -Infinity;
  readonly trace = { against: "t", x: [] as number[], y: [] as number[] } satisfies Trace;
  private previous = Infinity;

  constructor(
    private readonly ions: Ions,
    private readonly endTime: number,
  ) {}

  look(t: number): void {
    const { ions, trace } = this;
    const { energy } = energyOf(ions);
    const slope = ions.cells.volume * ions.psi.reduce((sum, psi, m) => sum + dot(psi, ions.rates[m]), 0);
    this.energyRise = Math.max(this.energyRise, energy - this.previous);
    this.dissipationExcess = Math.max(this.dissipationExcess, slope + ions.dissipation);
    this.previous = energy;
    if (t * TRACED < trace.x.length * this.endTime) return;
    trace.x.push(t);
    trace.y.push(energy);
  }
}
