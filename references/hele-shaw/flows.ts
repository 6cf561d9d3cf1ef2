/** Exact flows round a drop in an unbounded Hele-Shaw cell, in coordinates from the drop's first centre. */
import { rememberingLast, type ScalarField, type Sided } from "../../problems/fields.ts";
import { findRoot } from "../special/roots.ts";

export interface ExactFlow {
  /** Negative inside. */
  readonly levelSet: ScalarField;
  readonly p: Sided<ScalarField>;
  /** The g that drives it. */
  readonly wetting: ScalarField;
}

/** A circle with p_in − p_out = A cos nθ, by separation of variables. It has no tension. */
export function circleMode(R: number, eta: number, n: number, A: (t: number) => number): ExactFlow {
  const wave: ScalarField = (x, y, _z, t) => A(t) * Math.cos(n * Math.atan2(y, x));
  return {
    levelSet: (x, y) => Math.hypot(x, y) - R,
    wetting: wave,
    p: {
      inside: (x, y, z, t) => (wave(x, y, z, t) * (Math.hypot(x, y) / R) ** n) / (1 + eta),
      outside: (x, y, z, t) => (-eta * wave(x, y, z, t) * (R / Math.hypot(x, y)) ** n) / (1 + eta),
    },
  };
}

/** With g = −Gx a circle keeps its shape, and moves at U = G/(1 + η). */
export function translation(R: number, eta: number, G: number): ExactFlow {
  const U = G / (1 + eta);
  return {
    levelSet: (x, y, _z, t) => Math.hypot(x - U * t, y) - R,
    wetting: (x) => -G * x,
    p: {
      inside: (x, _y, _z, t) => 1 / R - U * (x - U * t) - G * U * t,
      outside: (x, y, _z, t) => (eta * U * R * R * (x - U * t)) / ((x - U * t) ** 2 + y * y),
    },
  };
}

/** G t when the semi-axes are R e^(±m). */
export function stretchingTime(eta: number, m: number): number {
  return m + (eta / 2) * Math.atan(Math.sinh(2 * m));
}

/** Re 1/(z + z√(1 − c²/z²))², which decays outside the ellipses whose foci are at ±c. */
function quadrupole(x: number, y: number, c2: number): number {
  const r4 = (x * x + y * y) ** 2;
  const [re, im] = [1 - (c2 * (x * x - y * y)) / r4, (2 * c2 * x * y) / r4];
  const [size, angle] = [Math.sqrt(Math.hypot(re, im)), Math.atan2(im, re) / 2];
  const [s, t] = [1 + size * Math.cos(angle), size * Math.sin(angle)];
  const [u, v] = [x * s - y * t, x * t + y * s];
  return (u * u - v * v) / (u * u + v * v) ** 2;
}

/**
 * An ellipse of constant area, stretched by g = −G(x² − y²)/2 − κₑ. κₑ is the curvature that it will have, so
 * tension acts on errors alone. Inside, u = α(x, −y) with α = G/(1 + η sech 2m).
 */
export function stretching(R: number, eta: number, G: number): ExactFlow {
  const state = rememberingLast((t) => {
    const m = t === 0 ? 0 : findRoot((guess) => stretchingTime(eta, guess) - G * t, 0, G * t);
    const [a1, a2] = [R * Math.exp(m), R * Math.exp(-m)];
    return { a1, a2, c2: a1 * a1 - a2 * a2, alpha: G / (1 + eta / Math.cosh(2 * m)) };
  });
  type State = ReturnType<typeof state>;
  const field =
    (at: (x: number, y: number, now: State) => number): ScalarField =>
    (x, y, _z, t) =>
      at(x, y, state(t, 0, 0));
  const curvature = (x: number, y: number, { a1, a2 }: State): number =>
    ((x * x) / a1 ** 4 + (y * y) / a2 ** 4) ** -1.5 / (a1 * a2) ** 2;
  return {
    levelSet: field((x, y, { a1, a2 }) => R * (Math.hypot(x / a1, y / a2) - 1)),
    wetting: field((x, y, now) => (-G * (x * x - y * y)) / 2 - curvature(x, y, now)),
    p: {
      inside: field((x, y, { alpha, c2 }) => (-alpha * (x * x - y * y)) / 2 + ((alpha - G) * c2) / 4),
      outside: field(
        (x, y, { a1, a2, c2, alpha }) => 0.5 * eta * alpha * a1 * a2 * (a1 + a2) ** 2 * quadrupole(x, y, c2),
      ),
    },
  };
}

/**
 * A circle with g lower by Δ beyond x₀. The step's Fourier series gives the outer pressure, of which its
 * first term alone moves the centroid.
 */
export function electrodeEdge(
  R: number,
  eta: number,
  Delta: number,
  x0: number,
): { outside: ScalarField; speed: number } {
  const edge = Math.acos(x0 / R);
  // Σ sⁿ sin(nψ)/n.
  const series = (s: number, psi: number): number => Math.atan2(s * Math.sin(psi), 1 - s * Math.cos(psi));
  const outside: ScalarField = (x, y) => {
    const [s, theta] = [R / Math.hypot(x, y), Math.atan2(y, x)];
    return ((eta * Delta) / (Math.PI * (1 + eta))) * (series(s, edge + theta) + series(s, edge - theta));
  };
  return { outside, speed: (2 * Delta * Math.sin(edge)) / (Math.PI * (1 + eta) * R) };
}
