/**
 * The potential in and around an electrolyte that is held still, in the plane. With χ the share of liquid,
 *
 *   −∇·(ε∇φ) + Sφ = q,   ε = εg + (εl − εg)χ,   S = εl χ/λ².
 *
 * That is Debye and Hückel's equation in the liquid and Laplace's in the vapour. As εg/εl → 0 the free surface
 * becomes an insulator. The force on the fluid, less the gradient of the ions' pressure ½Sφ², is
 *
 *   −g∇χ,   g = ½εl φ²/λ² + ½(εl − εg)|∇φ|².
 *
 * n is the number of cells per unit of length.
 *
 * Fields: `phi`; and where χ is given as a smooth field, `force`, which need hold only away from the sides.
 */
import type { ScalarField, Sided } from "../fields.ts";
import type { Box } from "../geometry.ts";

export interface Screening {
  /** εl inside, and εg outside. */
  readonly permittivity: Sided<number>;
  /** λ. */
  readonly debyeLength: number;
  /** q; none if left out. */
  readonly charge?: ScalarField;
}

export type PotentialSide =
  | { readonly type: "periodic" | "mirror" }
  /** φ, or ε ∂φ/∂n along the normal that leaves the box. */
  | { readonly type: "potential" | "flux"; readonly data: ScalarField };

/** One [lower, upper] pair per coordinate. */
export type PotentialSides = readonly (readonly [PotentialSide, PotentialSide])[];

export interface CurvedElectrode {
  /** From its surface; negative in the metal. */
  readonly distance: ScalarField;
  readonly potential: number;
}

export interface ScreenedPotentialProblem extends Screening {
  readonly kind: "screened-potential";
  readonly box: Box;
  readonly sides: PotentialSides;
  /** χ itself, or the distance out of a liquid with a sharp surface. All is liquid if left out. */
  readonly liquid?: { readonly share: ScalarField } | { readonly distance: ScalarField };
  readonly electrode?: CurvedElectrode;
}
