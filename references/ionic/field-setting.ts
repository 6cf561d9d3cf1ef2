/** What the cases of ions with kernels share. */
import { z } from "zod";
import type { ScalarField } from "../../problems/fields.ts";
import type { Box } from "../../problems/geometry.ts";
import type { IonicFieldProblem, Kernel } from "../../problems/kinds/ionic-field.ts";

export const PAPER = "Liu, Wang, Zhao and Zhou 2021";

export const FIELD_MODEL = {
  family: "Ions of finite size",
  equations: [
    String.raw`\partial_t c_m = \nabla\cdot(c_m\nabla\psi_m), \quad \rho = \sum_m z_m c_m, \quad \theta = \sum_m c_m`,
    String.raw`\psi_m = 1 + \ln c_m + z_m(K*\rho + V_\text{el}) + W*\theta + V`,
  ],
  headline: { quantity: "C_1", norm: "max" },
} as const;

export const VALENCES = [1, -1];

export const dimensionsParameter = z.int().min(1).max(2).default(1).describe("Number of coordinates");

export function stericParameters(
  eps: number,
  least: number,
): Record<"eta" | "eps", z.ZodDefault<z.ZodNumber>> {
  return {
    eta: z.number().min(0).max(2).default(1).describe("Strength of the steric kernel η/(r² + ε²)"),
    eps: z.number().min(least).max(3).default(eps).describe("Its width; cells should be under half of it"),
  };
}

export function centredBox(half: number, dimensions: number): Box {
  return Array.from({ length: dimensions }, () => [-half, half] as const);
}

export function coordinatesOf(dimensions: number): string[] {
  return ["x", "y"].slice(0, dimensions);
}

const well: ScalarField = (x, y) => (x * x + y * y) / 2;

/** The paper's kernels, its well V = r²/2 and a uniform field. */
export function paperMedium(
  dimensions: number,
  { eta, eps, field = 0 }: { eta: number; eps: number; field?: number },
): Omit<IonicFieldProblem, "box" | "species" | "endTime"> {
  const electrostatic: Kernel =
    dimensions === 1 ? (r) => Math.exp(-r) : (r) => -Math.log(r * r + eps * eps) / (4 * Math.PI);
  return {
    kind: "ionic-field",
    electrostatic,
    steric: (r) => eta / (r * r + eps * eps),
    confinement: well,
    applied: (x) => field * x,
  };
}
