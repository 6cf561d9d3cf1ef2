/**
 * The numerical fluxes through a side (Dexter 2015, Eq. 3.18, with the sign of τ that damps):
 *
 *   Ê·n = E·n + τ_φ (φ − φ̂),   ĵ·n = D C·n + ρ̂ Ê·n + τ_ρ (ρ − ρ̂),
 *
 * with τ_φ = 1 and τ_ρ = |Ê·n| + D in units of the gap. That τ_ρ makes the drift upwind.
 */
import { CX, CY, EX, EY, Linearised, PHI, PHI_HAT, RHO, RHO_HAT } from "./form.ts";
import type { Space } from "./space.ts";

/** On a side along a field line |Ê·n| vanishes and has a corner, so it is rounded off by this share of |E|. */
const ROUNDING = 0.1;
/** Keeps τ_ρ positive where there is no field at all. */
const WEAKEST_FIELD = 1e-6;

export class Fluxes {
  readonly field = new Linearised();
  readonly current = new Linearised();

  /** At the point of a side that the space has just visited. */
  update({ form: { state }, geometry: { nx, ny }, setting: { diffusivity } }: Space): void {
    const a = state[EX] * nx + state[EY] * ny + state[PHI] - state[PHI_HAT];
    this.field.set(a).and(EX, nx).and(EY, ny).and(PHI, 1).and(PHI_HAT, -1);

    const speed = Math.sqrt(a * a + ROUNDING ** 2 * (state[EX] ** 2 + state[EY] ** 2) + WEAKEST_FIELD ** 2);
    const tau = speed + diffusivity;
    const jump = state[RHO] - state[RHO_HAT];
    this.current
      .set(diffusivity * (state[CX] * nx + state[CY] * ny) + state[RHO_HAT] * a + tau * jump)
      .through(this.field, state[RHO_HAT] + (jump * a) / speed)
      .and(EX, (jump * ROUNDING ** 2 * state[EX]) / speed)
      .and(EY, (jump * ROUNDING ** 2 * state[EY]) / speed)
      .and(CX, diffusivity * nx)
      .and(CY, diffusivity * ny)
      .and(RHO, tau)
      .and(RHO_HAT, a - tau);
  }
}
