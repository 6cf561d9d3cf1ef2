/**
 * Dirichlet's problem inside or around bodies of revolution, for data with no symmetry:
 *
 *   ∇²φ + k²φ = 0,   φ = f on every body.
 *
 * Far away φ → 0, as an outgoing wave if k > 0. It is then complex, and has two components.
 *
 * n is the number of panels on each meridian.
 *
 * Fields: `phi` at the probes.
 */
import type { VectorField } from "../fields.ts";
import type { Vector } from "../space.ts";

export interface Meridian {
  /**
   * (r, z), smooth, 2π-periodic and clockwise. Unless it is a ring's, it runs from the north pole (s = 0) to
   * the south pole (s = π), and returns as its mirror image.
   */
  readonly at: (s: number) => readonly [number, number];
  /** True if it never meets the axis, as for a torus. */
  readonly isRing: boolean;
}

export interface BodyOfRevolution {
  /** Congruent bodies share one. */
  readonly meridian: Meridian;
  /** Where r = z = 0. */
  readonly centre: Vector;
  /** The unit vector along z. */
  readonly axis: Vector;
}

export interface RevolutionDirichletProblem {
  readonly kind: "revolution-dirichlet";
  /** They do not touch. An interior has one. */
  readonly bodies: readonly BodyOfRevolution[];
  readonly region: "interior" | "exterior";
  /** k ≥ 0. */
  readonly wavenumber: number;
  /** f, or its real and imaginary parts if k > 0. It has meaning on the bodies only. */
  readonly data: VectorField;
  readonly probes: readonly Vector[];
}
