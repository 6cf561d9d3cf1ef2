/** A case's answer. Only the runner reads it. */
import type { ScalarField, Sided, VectorField } from "./fields.ts";
import type { Point } from "./geometry.ts";

export type Norm = "l1" | "l2" | "max";

/** A field that jumps across the zero set of `levelSet`, which itself counts as inside. */
export interface PiecewiseField extends Sided<ScalarField | VectorField> {
  readonly levelSet: ScalarField;
}

export interface ExactField {
  readonly exact: ScalarField | VectorField | PiecewiseField;
  /** The solution's field that this is compared with, if its name differs. */
  readonly samples?: string;
  /** Only samples in this region count. */
  readonly region?: (x: number, y: number, z: number) => boolean;
  /** The solver must sample exactly these points, in this order. */
  readonly probes?: readonly Point[];
  /** For a pressure: the mean difference is removed first. */
  readonly upToConstant?: boolean;
}

/** What a simplified theory predicts. Its distance from the answer is model error, and gates nothing. */
export interface Approximation {
  readonly quantity: string;
  readonly source: string;
  readonly value: number;
}

/** Any part may be missing: a quantity with no answer is judged by successive grids. */
export interface Reference {
  /** Names of the coordinates, such as ["r", "z"]. */
  readonly coordinates: readonly string[];
  /** Where the fields hold. `exact --at` refuses other points, quoting `description`. */
  readonly domain?: {
    readonly description: string;
    readonly contains: (x: number, y: number, z: number) => boolean;
  };
  /** The time at which solutions are compared; 0 if left out. */
  readonly time?: number;
  readonly fields?: Readonly<Record<string, ExactField>>;
  readonly values?: Readonly<Record<string, number>>;
  /** Absolute uncertainty of a value that is tabled or computed to fewer digits than a double holds. */
  readonly uncertainty?: Readonly<Record<string, number>>;
  readonly approximations?: readonly Approximation[];
}
