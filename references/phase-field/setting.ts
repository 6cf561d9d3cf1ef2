/** What the phase-field cases share. */
import { z } from "zod";
import { PHASE_FIELD_EQUATIONS } from "../../mms/cases/phase-field.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import type { WallCondition } from "../../problems/geometry.ts";
import type { PhaseFieldProblem } from "../../problems/kinds/phase-field.ts";
import type { Solution, Trace } from "../../problems/solution.ts";

export const LINGA = "Linga, Bolet and Mathiesen 2019";
export const METZGER = "Metzger 2015";

export const PHASE_FIELD = { family: "Phase field", equations: PHASE_FIELD_EQUATIONS } as const;
export const PLANE = ["x", "y"];

/** Two like fluids at rest, with nothing switched on. A case states how it differs. */
export const PLAIN: Omit<PhaseFieldProblem, "box" | "endTime"> = {
  kind: "phase-field",
  density: [1, 1],
  viscosity: [1, 1],
  permittivity: [1, 1],
  tension: 1,
  thickness: 1,
  mobility: 1,
  isDegenerate: false,
  solutes: [],
  blocks: { phase: false, field: false, flow: false },
  initialPhase: constantField(1),
  settles: false,
};

export const EVERYTHING = { phase: true, field: true, flow: true };
export const NO_ANSWER = (): { coordinates: string[] } => ({ coordinates: PLANE });
export const STILL = [constantField(0), constantField(0)];

export function endTime(fallback: number, longest: number): z.ZodDefault<z.ZodNumber> {
  return z.number().min(1e-6).max(longest).default(fallback).describe("End time");
}

export const CLOSED: WallCondition = { type: "axis" };

export function held(value: number | ScalarField): WallCondition {
  return { type: "dirichlet", data: typeof value === "number" ? constantField(value) : value };
}

/** The flat interface at equilibrium, at a signed distance into phase 1. */
export function profile(distance: number, thickness: number): number {
  return Math.tanh(distance / (Math.SQRT2 * thickness));
}

/** The mean of f(φ, x, y) over the fluid, from any solver's samples of a field. */
export function meanOver(
  { fields }: Solution,
  name: string,
  f: (value: number, x: number, y: number) => number,
): number {
  const { values, positions, weights } = fields[name];
  const weightAt = (k: number): number => weights?.[k] ?? 1;
  const total = values.reduce(
    (sum, value, k) => sum + weightAt(k) * f(value, positions[2 * k], positions[2 * k + 1]),
    0,
  );
  return total / values.reduce((sum, _, k) => sum + weightAt(k), 0);
}

/** By the trapezoid rule. */
export function rootMeanSquare({ x, y }: Trace): number {
  const total = y.reduce(
    (sum, value, k) => (k === 0 ? 0 : sum + ((x[k] - x[k - 1]) * (value * value + y[k - 1] ** 2)) / 2),
    0,
  );
  return Math.sqrt(total / x[x.length - 1]);
}
