/**
 * An equation of the user's own, with manufactured sources. Only the user's solvers know what it means.
 *
 * n is whatever that solver refines by, such as cells along each side of the domain.
 */
import type { ScalarField } from "../fields.ts";
import type { Box } from "../geometry.ts";
import type { Settings } from "../settings.ts";

export interface ManufacturedProblem {
  readonly kind: "manufactured";
  readonly domain: Box;
  readonly parameters: Settings;
  /** The solution is compared at this time. */
  readonly endTime: number;
  /** `source`, or `source_x`, `source_momentum_y` and the like: one function per component. */
  readonly sources: Readonly<Record<string, ScalarField>>;
  /** The fields, by name and component, for boundary and initial data. Inside the domain after t = 0 they are NaN. */
  readonly data: Readonly<Record<string, ScalarField>>;
  /** The sources, and the fields as `exact_NAME`, as code in one of the languages of `mms --emit`. */
  readonly code: (language: string) => string;
}
