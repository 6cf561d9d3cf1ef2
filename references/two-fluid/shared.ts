/** What the two-fluid cases share. Fluid 1 is the inner one. */
import { z } from "zod";
import { constantField, type ScalarField, type Sided } from "../../problems/fields.ts";
import { type Box, onWall } from "../../problems/geometry.ts";
import type { ElectricBoundaries, ElectricBoundary } from "../../problems/kinds/electrostatics.ts";

export const FAMILY = "Two ohmic fluids";
export const PAPER = "López-Herrera, Popinet and Herrada 2011";

export const CHARGE_EQUATIONS: readonly string[] = [
  String.raw`\partial_t\rho_e + \nabla\cdot(\rho_e\mathbf u + K\mathbf E) = 0, \qquad \nabla\cdot(\varepsilon\nabla\phi) = -\rho_e`,
];
export const COUPLED_EQUATIONS: readonly string[] = [
  String.raw`\rho\frac{D\mathbf u}{Dt} = -\nabla p + \nabla\cdot\mu(\nabla\mathbf u + \nabla\mathbf u^T) - \gamma\kappa\delta_s\mathbf n + \nabla\cdot\varepsilon(\mathbf E\mathbf E - \tfrac12E^2 I), \qquad \nabla\cdot\mathbf u = 0`,
  ...CHARGE_EQUATIONS,
];

export const ZERO: ScalarField = constantField(0);

export function alike<T>(value: T): Sided<T> {
  return { inside: value, outside: value };
}

/** For a problem in which the forces move nothing. */
export const PASSIVE = {
  kind: "two-fluid",
  density: alike(1),
  viscosity: alike(1),
  tension: 0,
  probes: [],
} as const;

export function within(
  lower: number,
  upper: number,
  fallback: number,
  description: string,
): z.ZodDefault<z.ZodNumber> {
  return z.number().min(lower).max(upper).default(fallback).describe(description);
}

export const planeGeometry = z
  .enum(["planar", "axisymmetric"])
  .describe("a cylinder in the plane, or a sphere");

export function electrode(phi: ScalarField, axis: number, position: number): ElectricBoundary {
  return { type: "potential", data: onWall(phi, axis, position) };
}

/** φ given on every side. */
export function electrodesRound(box: Box, phi: ScalarField): ElectricBoundaries {
  return box.map(([lower, upper], axis) => [electrode(phi, axis, lower), electrode(phi, axis, upper)]);
}

/** For a box from the origin out: φ is odd along the field, even across it, and given on the far sides. */
export function symmetricElectrodes(box: Box, fieldAxis: number, phi: ScalarField): ElectricBoundaries {
  return box.map(([, upper], axis) => [
    { type: axis === fieldAxis ? "odd" : "even" },
    electrode(phi, axis, upper),
  ]);
}
