/**
 * A unit sphere that turns about x in a unit field along z (Jones 1984). Its charge stays a dipole,
 * q = (Q + 2) p·x, and with time in units of the Maxwell–Wagner time τ,
 *
 *   dp/dt = Ω × p − p − (ε̄ − σ̄) e_z,   ε̄ = (Q − 1)/(Q + 2),   σ̄ = (R − 1)/(R + 2).
 *
 * It disturbs the potential by P·x inside and P·x/r³ outside, with P = p + ε̄ e_z. If the sphere is free to
 * turn, the torques balance at Ω = τ p_y/2. That is Quincke rotation, which sets in at τ = 2/(ε̄ − σ̄).
 */
import { cross, inner, scaled, shifted, type Vector } from "../../problems/space.ts";
import { ALONG_Z, type Centred } from "./setting.ts";

export interface Fluids {
  readonly R: number;
  readonly Q: number;
}

/** p against t/τ. */
export type DipoleHistory = (time: number) => Vector;

/** ε̄ − σ̄, positive if the drop's charge relaxes more slowly than its surroundings'. */
export function polarisabilityGap({ R, Q }: Fluids): number {
  return (3 * (Q - R)) / ((Q + 2) * (R + 2));
}

export function electricReynolds({ R, Q }: Fluids, tau: number): number {
  return (tau * (R + 2)) / (Q + 2);
}

/** From p = 0 at the constant rate Ωτ = `spin`: p_z + i p_y = −(ε̄ − σ̄)(1 − e^(−(1 + iΩτ)t))/(1 + iΩτ). */
export function drivenDipole(fluids: Fluids, spin: number): DipoleHistory {
  const size = -polarisabilityGap(fluids) / (1 + spin * spin);
  return (time) => {
    const real = 1 - Math.exp(-time) * Math.cos(spin * time);
    const imaginary = Math.exp(-time) * Math.sin(spin * time);
    return [0, size * (imaginary - spin * real), size * (real + spin * imaginary)];
  };
}

/** Runge–Kutta steps per τ at the threshold. They leave an error below 1e-11. */
const STEPS_PER_TAU = 200;

/** From p = `seed` e_y, turned by its own torque. */
export function freeDipole(fluids: Fluids, tau: number, seed: number): DipoleHistory {
  const gap = polarisabilityGap(fluids);
  const rate = (p: Vector): Vector =>
    shifted(shifted(cross([(tau * p[1]) / 2, 0, 0], p), -1, p), -gap, ALONG_Z);
  const advance = (p: Vector, dt: number): Vector => {
    const k1 = rate(p);
    const k2 = rate(shifted(p, dt / 2, k1));
    const k3 = rate(shifted(p, dt / 2, k2));
    const k4 = rate(shifted(p, dt, k3));
    return shifted(p, dt / 6, shifted(shifted(k1, 1, k4), 2, shifted(k2, 1, k3)));
  };
  const step = 1 / (STEPS_PER_TAU * Math.max(1, (tau * Math.max(gap, Math.abs(seed))) / 2));
  const table: Vector[] = [[0, seed, 0]];
  // Walls ask for one time at many points.
  let last = { time: 0, p: table[0] };
  return (time) => {
    if (time === last.time) return last.p;
    const index = Math.max(0, Math.floor(time / step));
    while (table.length <= index) table.push(advance(table[table.length - 1], step));
    last = { time, p: advance(table[index], time - index * step) };
    return last.p;
  };
}

/** The disturbance of the potential inside and outside. */
export function dipolePotential(
  { Q }: Fluids,
  tau: number,
  dipole: DipoleHistory,
): readonly [Centred<number>, Centred<number>] {
  const inside: Centred<number> = (x, t) => inner(shifted(dipole(t / tau), (Q - 1) / (Q + 2), ALONG_Z), x);
  return [inside, (x, t) => inside(x, t) / inner(x, x) ** 1.5];
}

/** The flow outside a sphere that turns about x. */
export function rotlet(rate: (t: number) => number): Centred<Vector> {
  return (x, t) => scaled(inner(x, x) ** -1.5, cross([rate(t), 0, 0], x));
}
