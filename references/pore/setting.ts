/** What the pore cases share. */
import { constantField, type ScalarField } from "../../problems/fields.ts";
import type { WallCondition, Walls } from "../../problems/geometry.ts";

export const PAPER = "James, Stillman and Williams 1995";

export const PORE_MODEL = {
  family: "Charged pore",
  equations: [
    String.raw`\nabla^2\Psi = -\tfrac12\rho, \quad \rho = \sum_h z_h C_h, \quad \Phi = \Psi - EZ`,
    String.raw`\nabla\cdot\left(C_h\mathbf V - (\nabla C_h + z_h C_h\nabla\Phi)/Pe_h\right) = 0`,
    String.raw`\nabla^2\mathbf V - \nabla P - \rho\nabla\Phi = 0, \quad \nabla\cdot\mathbf V = 0`,
  ],
} as const;

export const AT_REST = [constantField(0), constantField(0)];
export const NO_FLUX: WallCondition = { type: "neumann", data: constantField(0) };

export function held(value: number): WallCondition {
  return { type: "dirichlet", data: constantField(value) };
}

/** Ψ is given on the wall, and has no slope at the ends. */
export function chargedWalls(zeta: ScalarField): Walls {
  return [
    [{ type: "axis" }, { type: "dirichlet", data: zeta }],
    [NO_FLUX, NO_FLUX],
  ];
}
