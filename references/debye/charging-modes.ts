/**
 * Linear charging of a 1:1 electrolyte between blocking electrodes at x = ±H (Bazant, Thornton and Ajdari
 * 2004). With q = (C₊ − C₋)/2,
 *
 *   ∂q/∂t = q″ − q,   ψ″ = −q,   q′ + ψ′ = 0 and ψ = ±V at x = ±H.
 *
 * For V = 0 the odd modes are q = e^(st) sinh(mx)/m, with μ = m² = 1 + s and tanh mH = mH(1 − m²). One m is real
 * if H > √3, and the rest are imaginary. Written in Stumpff's functions c_k(μx²), every formula holds for
 * either sign of μ, and the false root m = 0 is divided out.
 */
import { InputError } from "../../problems/errors.ts";
import { findCrossing, findRoot } from "../special/roots.ts";

/** c_k(z) = Σ zⁿ/(2n + k)!, so that c₀ = cosh √z and c₁ = sinh √z/√z. */
function stumpff(k: number, z: number): number {
  let inverseFactorial = 1;
  for (let i = 2; i <= k; i++) inverseFactorial /= i;
  if (Math.abs(z) < 4) {
    let sum = 1;
    for (let n = 14; n >= 1; n--) sum = 1 + (sum * z) / ((2 * n + k) * (2 * n + k - 1));
    return sum * inverseFactorial;
  }
  const root = Math.sqrt(Math.abs(z));
  if (k === 0) return z > 0 ? Math.cosh(root) : Math.cos(root);
  if (k === 1) return (z > 0 ? Math.sinh(root) : Math.sin(root)) / root;
  return (stumpff(k - 2, z) - k * (k - 1) * inverseFactorial) / z;
}

export interface Charging {
  readonly q: (x: number, t: number) => number;
  readonly psi: (x: number, t: number) => number;
  /** ψ′(H). */
  readonly sigma: (t: number) => number;
}

interface Mode extends Charging {
  /** s. */
  readonly rate: number;
  /** The residue with which it enters the response to a unit step in V. */
  readonly share: number;
}

function eigenvalue(H: number, index: number): number {
  if (index > 0) {
    // m = iθ/H, with tan θ = θ(1 + θ²/H²).
    const start = index * Math.PI;
    const mismatch = (theta: number): number => theta - start - Math.atan(theta * (1 + (theta / H) ** 2));
    return -((findCrossing(mismatch, start, start + Math.PI / 2) / H) ** 2);
  }
  const mismatch = (z: number): number => stumpff(0, z) + H * H * (stumpff(3, z) - stumpff(2, z));
  // The root is just above z = −(π/2)² in a narrow cell, so the bracket starts a little lower.
  return findRoot(mismatch, -3, H * H) / (H * H);
}

export function chargingMode(H: number, index: number): Mode {
  const mu = eigenvalue(H, index);
  const rate = mu - 1;
  const z = mu * H * H;
  const [, c1, c2, c3, c4, c5] = [0, 1, 2, 3, 4, 5].map((k) => stumpff(k, z));
  // cosh mH, from the eigenvalue's own equation: it is close to a zero of the cosine for fast modes.
  const c0 = -c1 / rate;
  return {
    rate,
    share: -2 / (rate * H ** 3 * (c1 + H * H * (3 * c4 - 3 * c5 - c3))),
    q: (x, t) => Math.exp(rate * t) * x * stumpff(1, mu * x * x),
    psi: (x, t) => -Math.exp(rate * t) * x * (x * x * stumpff(3, mu * x * x) - H * H * c2 + c0),
    sigma: (t) => -Math.exp(rate * t) * c0,
  };
}

/** Modes are summed until they have decayed by e to this power. */
const DECAYED = 40;
const MOST_MODES = 200_000;

/** The response to V = 1, switched on at t = 0 over uniform concentrations. */
export function stepResponse(H: number): Charging {
  const modes: Mode[] = [];
  const transient = (t: number, term: (mode: Mode) => number): number => {
    const count = 2 + Math.ceil((H / Math.PI) * Math.sqrt(DECAYED / t));
    if (!(count <= MOST_MODES)) {
      const earliest = DECAYED * (H / (Math.PI * MOST_MODES)) ** 2;
      throw new InputError(
        `The step response is known at t = 0 and from t = ${earliest.toPrecision(2)} on, not at ${t}.`,
      );
    }
    while (modes.length < count) modes.push(chargingMode(H, modes.length));
    let sum = 0;
    for (let j = count - 1; j >= 0; j--) sum += modes[j].share * term(modes[j]);
    return sum;
  };
  const settled = (x: number): number => Math.sinh(x) / Math.sinh(H);
  return {
    q: (x, t) => (t === 0 ? 0 : transient(t, (mode) => mode.q(x, t)) - settled(x)),
    psi: (x, t) => (t === 0 ? x / H : transient(t, (mode) => mode.psi(x, t)) + settled(x)),
    sigma: (t) => (t === 0 ? 1 / H : transient(t, (mode) => mode.sigma(t)) + 1 / Math.tanh(H)),
  };
}
