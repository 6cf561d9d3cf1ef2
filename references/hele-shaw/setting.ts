/** What the Hele-Shaw cases share: the cell, the equations, and the way from an exact flow to a problem. */
import { z } from "zod";
import type { ScalarField } from "../../problems/fields.ts";
import { type Box, dirichletWalls } from "../../problems/geometry.ts";
import type { HeleShawProblem, HeleShawStage } from "../../problems/kinds/hele-shaw.ts";
import type { ExactField } from "../../problems/reference.ts";
import type { ExactFlow } from "./flows.ts";

export const CELL: Box = [
  [0, 1],
  [0, 1],
];

/** Off the lines and the symmetries of any grid. */
export const CENTRE = [0.4871, 0.5137] as const;

export const FAMILY = "Hele-Shaw drop";

export const EQUATIONS: readonly string[] = [
  String.raw`\mathbf u = -\nabla p \text{ inside}, \quad \mathbf u = -\nabla p/\eta \text{ outside}, \quad \nabla\cdot\mathbf u = 0`,
  String.raw`p_\text{in} - p_\text{out} = \kappa + g, \quad [\mathbf u\cdot\mathbf n] = 0`,
];

export function viscosityRatio(fallback: number = 0.1): z.ZodDefault<z.ZodNumber> {
  return z.number().min(1e-3).max(1e3).default(fallback).describe("Viscosity outside over that inside");
}

export function radius(fallback: number, largest: number): z.ZodDefault<z.ZodNumber> {
  return z.number().min(0.05).max(largest).default(fallback).describe("Of the drop, in a cell of side 1");
}

/** A field given about the drop's first centre, in the cell's coordinates. */
export function placed(field: ScalarField): ScalarField {
  return (x, y, z, t) => field(x - CENTRE[0], y - CENTRE[1], z, t);
}

/** The walls carry the outer pressure, so that the cell stands for an unbounded one. */
export function problemOf(
  flow: ExactFlow,
  eta: number,
  tension: 0 | 1,
  stage: HeleShawStage,
): HeleShawProblem {
  const levelSet = placed(flow.levelSet);
  return {
    kind: "hele-shaw",
    viscosityRatio: eta,
    tension,
    wetting: placed(flow.wetting),
    levelSet: (x, y) => levelSet(x, y, 0, 0),
    stage,
    box: CELL,
    walls: dirichletWalls(CELL, placed(flow.p.outside)),
  };
}

export function pressureOf({ levelSet, p }: ExactFlow): ExactField {
  return { exact: { levelSet: placed(levelSet), inside: placed(p.inside), outside: placed(p.outside) } };
}
