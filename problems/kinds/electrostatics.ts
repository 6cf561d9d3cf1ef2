/**
 * Gauss's law in a square or a cube, with electrodes on its sides or inside it:
 *
 *   ∇·(ε∇V) = −ρ,   E = −∇V.
 *
 * ε may jump. n is the number of cells along a side.
 *
 * Fields: `V` and `E` over the box. What they hold inside a body has no meaning.
 */
import type { ScalarField } from "../fields.ts";
import type { Box } from "../geometry.ts";

export type ElectricBoundary =
  /** V repeats, or is even or odd across the side. An even side is an insulator. */
  | { readonly type: "periodic" | "even" | "odd" }
  /** V, or its derivative along the normal that leaves the box. */
  | { readonly type: "potential" | "slope"; readonly data: ScalarField }
  /** V where `covered`, and an insulator between. */
  | {
      readonly type: "electrodes";
      readonly data: ScalarField;
      readonly covered: (x: number, y: number, z: number) => boolean;
    };

/** One [lower, upper] pair per coordinate. */
export type ElectricBoundaries = readonly (readonly [ElectricBoundary, ElectricBoundary])[];

export interface Body {
  /** Negative in the body. */
  readonly levelSet: ScalarField;
  /** V on the surface of an electrode. Without it the body is an insulator, with ∂V/∂n = 0. */
  readonly potential?: ScalarField;
}

export interface ElectrostaticsProblem {
  readonly kind: "electrostatics";
  readonly box: Box;
  /** ε > 0. */
  readonly permittivity: ScalarField;
  /** ρ; none if left out. */
  readonly charge?: ScalarField;
  readonly boundaries: ElectricBoundaries;
  /** It keeps clear of the sides. */
  readonly body?: Body;
}
