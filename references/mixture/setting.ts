/** What the mixture cases share. */
import { z } from "zod";
import { MIXTURE_EQUATIONS } from "../../mms/cases/mixture.ts";
import { constantField, type VectorField } from "../../problems/fields.ts";
import type { MixtureProblem } from "../../problems/kinds/mixture.ts";
import type { Outline } from "../../problems/solution.ts";

export const MIXTURE = { family: "Mixture", equations: MIXTURE_EQUATIONS } as const;

/** σ/(Kα). */
export const TENSION = (2 * Math.SQRT2) / 3;

export function sliding(speed: number): VectorField {
  return [constantField(speed), constantField(0)];
}

export const STILL: VectorField = sliding(0);

/** Two like fluids in a closed unit square. A case states how it differs. */
export const MATCHED: Omit<MixtureProblem, "initialPhase" | "endTime"> = {
  kind: "mixture",
  box: [
    [0, 1],
    [0, 1],
  ],
  sides: [
    [STILL, STILL],
    [STILL, STILL],
  ],
  contrast: 0,
  thickness: 1,
  capillarity: 1,
  viscosity: [1, 1],
  mobility: 1,
  isDegenerate: true,
  gravity: [0, 0],
};

export function between(
  least: number,
  most: number,
  usual: number,
  description: string,
): z.ZodDefault<z.ZodNumber> {
  return z.number().min(least).max(most).default(usual).describe(description);
}

export function verticesOf({ points }: Outline): [number, number][] {
  return Array.from({ length: points.length / 2 }, (_, k) => [points[2 * k], points[2 * k + 1]]);
}
